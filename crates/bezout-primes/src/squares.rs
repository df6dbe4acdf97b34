//! Sums of squares. A sum of two is the norm of a Gaussian integer.

use alloc::string::ToString;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use bezout::{BigInt, BigUint, Complex, display, power};
use num_traits::{One, Zero};

use crate::effort::Effort;
use crate::error::is_short_list;
use crate::gaussian::Gaussian;
use crate::ordinary::{is_prime_within, ordinary_factors};
use crate::primes::prime_over;

/// Why a number was not written as a sum of squares.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SquaresError {
    /// The number is negative.
    Negative,
    /// Two squares do not do. This divisor is 3 modulo 4, and coprime to the rest of the number.
    NeedsMore(BigUint),
    /// The effort ran out, with this part of the number left.
    OutOfEffort(BigUint),
    /// The list of all the ways would pass about 500 MB.
    TooMany,
}

impl fmt::Display for SquaresError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let text = |number: &BigUint| display(&BigInt::from(number.clone())).to_string();
        match self {
            Self::Negative => f.write_str("a negative number is no sum of squares"),
            Self::TooMany => f.write_str("the number of ways passes the limit of a list"),
            Self::NeedsMore(divisor) => {
                write!(f, "no sum of two squares: the factor {} is 3 modulo 4", text(divisor))
            }
            Self::OutOfEffort(left) => {
                write!(f, "the search reached its effort limit, with {} left", text(left))
            }
        }
    }
}

impl core::error::Error for SquaresError {}

fn natural<T: Clone + Into<BigInt>>(n: &T) -> Result<BigUint, SquaresError> {
    n.clone().into().try_into().map_err(|_| SquaresError::Negative)
}

fn is_three_modulo_four(n: &BigUint) -> bool {
    n.bit(0) && n.bit(1)
}

fn falling<const N: usize>(mut numbers: [BigUint; N]) -> [BigUint; N] {
    numbers.sort_by(|a, b| b.cmp(a));
    numbers
}

fn parts(z: Gaussian) -> [BigUint; 2] {
    [z.re, z.im].map(|part| part.into_parts().1)
}

/// Two numbers whose squares add up to `n`, the larger first.
///
/// There are such numbers unless a prime that is 3 modulo 4 divides `n` to an odd power (Fermat).
///
/// ```
/// use bezout_primes::{Effort, SquaresError, two_squares};
///
/// assert_eq!(two_squares(&9801, Effort::default()), Ok([99u8.into(), 0u8.into()]));
/// assert_eq!(two_squares(&21, Effort::default()), Err(SquaresError::NeedsMore(3u8.into())));
/// ```
///
/// # Errors
///
/// If there are none, or the effort runs out before `n` is factored.
pub fn two_squares<T: Clone + Into<BigInt>>(n: &T, mut effort: Effort) -> Result<[BigUint; 2], SquaresError> {
    two_within(&natural(n)?, &mut effort).map(falling)
}

fn two_within(n: &BigUint, effort: &mut Effort) -> Result<[BigUint; 2], SquaresError> {
    if n.is_zero() {
        return Ok(Default::default());
    }
    // The small primes alone often settle it, and cost no effort.
    let (mut product, mut left) = (Gaussian::one(), n.clone());
    for effort in [&mut Effort::new(0), effort] {
        let found;
        (found, left) = ordinary_factors(&left, effort);
        for (prime, times) in found {
            let factor = match (is_three_modulo_four(&prime), times % 2) {
                (true, 1) => {
                    return Err(SquaresError::NeedsMore(power(&BigInt::from(prime), times).into_parts().1));
                }
                (true, _) => power(&BigInt::from(prime), times / 2).into(),
                (false, _) => power(&prime_over::<Gaussian>(&prime), times),
            };
            product *= factor;
        }
        if is_three_modulo_four(&left) {
            return Err(SquaresError::NeedsMore(left));
        }
        // A square, or a square and a little one, needs no factors.
        let root = left.sqrt();
        let rest = &left - &root * &root;
        if rest.sqrt().pow(2) == rest {
            return Ok(parts(product * Complex::new(BigInt::from(root), rest.sqrt().into())));
        }
    }
    Err(SquaresError::OutOfEffort(left))
}

/// All pairs x ≥ y ≥ 0 with x² + y² = `n`, the largest x first. There may be none.
///
/// ```
/// let ways = bezout_primes::all_two_squares(&325, Default::default())?;
/// assert_eq!(ways, [[18u8, 1], [17, 6], [15, 10]].map(|pair| pair.map(Into::into)));
/// # Ok::<(), bezout_primes::SquaresError>(())
/// ```
///
/// # Errors
///
/// If `n` is negative, the effort runs out before `n` is factored, or the list would be too long.
pub fn all_two_squares<T: Clone + Into<BigInt>>(
    n: &T,
    mut effort: Effort,
) -> Result<Vec<[BigUint; 2]>, SquaresError> {
    let n = natural(n)?;
    if n.is_zero() {
        return Ok(vec![Default::default()]);
    }
    if let Err(SquaresError::NeedsMore(_)) = two_within(&n, &mut Effort::new(0)) {
        return Ok(Vec::new());
    }
    let (found, left) = ordinary_factors(&n, &mut effort);
    if is_three_modulo_four(&left) || found.iter().any(|(p, times)| is_three_modulo_four(p) && times % 2 == 1)
    {
        return Ok(Vec::new());
    }
    if !left.is_one() {
        return Err(SquaresError::OutOfEffort(left));
    }
    let splits = |p: &BigUint| p.bit(0) && !p.bit(1);
    if !is_short_list(found.iter().filter(|(p, _)| splits(p)).map(|(_, &times)| times), n.bits()) {
        return Err(SquaresError::TooMany);
    }
    // Up to a unit, the numbers of norm pᵉ are πᵏ·π̄ᵉ⁻ᵏ where p splits. Elsewhere there is only one.
    let mut roots = vec![Gaussian::one()];
    for (p, times) in found {
        let prime: Gaussian = prime_over(&p);
        let choices = if splits(&p) {
            (0..=times).map(|k| power(&prime, k) * power(&prime.conj(), times - k)).collect()
        } else {
            vec![power(&prime, if is_three_modulo_four(&p) { times / 2 } else { times })]
        };
        roots = roots.iter().flat_map(|root| choices.iter().map(move |choice| root * choice)).collect();
    }
    let mut ways: Vec<_> = roots.into_iter().map(|root| falling(parts(root))).collect();
    ways.sort_by(|a, b| b.cmp(a));
    ways.dedup();
    Ok(ways)
}

/// Four numbers whose squares add up to `n`, in falling order, as there always are (Lagrange).
///
/// It factors nothing long. It takes two squares off, each as large as can be, until what is left is a word or
/// a prime, and a sum of two squares (Rabin and Shallit).
///
/// ```
/// assert_eq!(bezout_primes::four_squares(&7, Default::default()), Ok([2u8, 1, 1, 1].map(Into::into)));
/// ```
///
/// # Errors
///
/// If `n` is negative, or has so many thousands of digits that the effort runs out.
pub fn four_squares<T: Clone + Into<BigInt>>(
    n: &T,
    mut effort: Effort,
) -> Result<[BigUint; 4], SquaresError> {
    let n = natural(n)?;
    let doublings = n.trailing_zeros().unwrap_or(0) / 2;
    let core = &n >> (2 * doublings);
    let downwards =
        |from: BigUint| core::iter::successors(Some(from), |value| (!value.is_zero()).then(|| value - 1u8));
    let out_of_effort = || SquaresError::OutOfEffort(n.clone());
    for x in downwards(core.sqrt()) {
        let rest = &core - &x * &x;
        // Below 2¹², this tries every y, so the search is complete.
        for y in downwards(rest.sqrt()).take(65) {
            let last = &rest - &y * &y;
            effort.spend(1, &last).ok_or_else(out_of_effort)?;
            let pair = if last.bits() <= 64 {
                two_within(&last, &mut Effort::new(0)).ok()
            } else {
                (last.bit(0)
                    && !last.bit(1)
                    && is_prime_within(&last, &mut effort).ok_or_else(out_of_effort)?)
                .then(|| parts(prime_over(&last)))
            };
            if let Some([z, w]) = pair {
                return Ok(falling([x, y, z, w].map(|part| part << doublings)));
            }
        }
    }
    Err(out_of_effort())
}
