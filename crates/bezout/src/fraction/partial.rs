//! Partial fractions.
//!
//! For coprime A and B, Bézout's identity gives n/(AB) = u/A + v/B. What stands over one power fᵉ is then written in
//! base f.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use crate::euclid::{balanced_fold, domain_gcd, gcd_with_cofactor, is_unit, quotient_of, without_powers};
use crate::notation::domain_text;
use crate::traits::{DomainExt, EuclideanDomain, OVERFLOW, exactly, power};

/// A fraction as `whole` + Σ `numerators[i][j]`/fᵢʲ⁺¹, over given factors fᵢ.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PartialFractions<T> {
    /// The part with no denominator.
    pub whole: T,
    /// For each factor, a numerator for each of its powers in the denominator. Each is a remainder by the factor.
    pub numerators: Vec<Vec<T>>,
}

/// Why a fraction was not split over the given factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PartialFractionsError<T> {
    /// The denominator is zero.
    ZeroDenominator,
    /// The factor at this index is zero or a unit.
    TrivialFactor(usize),
    /// Two factors of the denominator share this one. [`coprime_base`](crate::coprime_base) gives some that do not.
    CommonFactor(T),
    /// This part of the denominator is no product of the factors.
    Uncovered(T),
    /// A result does not fit its type.
    Overflow,
}

impl<T: EuclideanDomain + fmt::Display> fmt::Display for PartialFractionsError<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::ZeroDenominator => f.write_str("division by zero"),
            Self::TrivialFactor(index) => write!(f, "factor {} is zero or a unit", index + 1),
            Self::CommonFactor(gcd) => {
                write!(f, "the factors are not coprime: two share {}", domain_text(gcd))
            }
            Self::Uncovered(rest) => {
                write!(f, "the factors leave {} of the denominator over", domain_text(rest))
            }
            Self::Overflow => f.write_str(OVERFLOW),
        }
    }
}

impl<T: EuclideanDomain + fmt::Display> core::error::Error for PartialFractionsError<T> {}

/// Splits `numerator`/`denominator`, where the denominator is a unit times powers of the coprime `factors`.
///
/// ```
/// // 7/12 = 0 + (0/2 + 1/4) + 1/3.
/// let split = bezout::partial_fractions(&7, &12, &[2, 3])?;
/// assert_eq!((split.whole, split.numerators), (0, vec![vec![0, 1], vec![1]]));
/// # Ok::<(), bezout::PartialFractionsError<i32>>(())
/// ```
///
/// # Errors
///
/// If the denominator is zero or no such product, a factor is zero or a unit, or a result does not fit.
pub fn partial_fractions<T: EuclideanDomain>(
    numerator: &T,
    denominator: &T,
    factors: &[T],
) -> Result<PartialFractions<T>, PartialFractionsError<T>> {
    if denominator.equals_zero() {
        return Err(PartialFractionsError::ZeroDenominator);
    }
    if let Some(index) = factors.iter().position(|factor| factor.equals_zero() || is_unit(factor)) {
        return Err(PartialFractionsError::TrivialFactor(index));
    }
    let found =
        exactly!(T: EuclideanDomain, decompose(numerator: T, denominator: T, factors: [T]) -> Outcome<T>);
    let found = found.ok_or(PartialFractionsError::Overflow)?.map_err(PartialFractionsError::Uncovered)?;
    let (whole, numerators) = found.map_err(PartialFractionsError::CommonFactor)?;
    Ok(PartialFractions { whole, numerators })
}

/// The whole part and the numerators, or a factor that two powers share.
type Split<T> = Result<(T, Vec<Vec<T>>), T>;

/// A split, or what is left of the denominator.
type Outcome<T> = Result<Split<T>, T>;

fn decompose<T: EuclideanDomain>(numerator: &T, denominator: &T, factors: &[T]) -> Option<Outcome<T>> {
    let (mut rest, mut powers) = (denominator.clone(), Vec::new());
    for factor in factors {
        let exponent;
        (rest, exponent) = without_powers(rest, factor)?;
        powers.push((factor, exponent));
    }
    match rest.one_like().try_exact_div(&rest)? {
        Some(unit) => split(&numerator.try_mul(&unit)?, &powers).map(Ok),
        None => Some(Err(domain_gcd(&rest, &rest)?)),
    }
}

/// `numerator` over the product of the `powers`.
fn split<T: EuclideanDomain>(numerator: &T, powers: &[(&T, usize)]) -> Option<Split<T>> {
    let (left, right) = match *powers {
        [] => return Some(Ok((numerator.clone(), vec![]))),
        [(factor, exponent)] => {
            return digits(numerator, factor, exponent).map(|(whole, row)| Ok((whole, vec![row])));
        }
        _ => powers.split_at(powers.len() / 2),
    };
    let product = |half: &[(&T, usize)]| {
        balanced_fold(half, &|&(factor, exponent)| power(factor, exponent), &|a, b| a.try_mul(&b))
    };
    let (a, b) = (product(left)?, product(right)?);
    let [gcd, cofactor] = gcd_with_cofactor(&b, &a)?;
    let Some(unit) = gcd.one_like().try_exact_div(&gcd)? else { return Some(Err(gcd)) };
    let over_a = numerator.try_remainder(&a)?.try_mul(&cofactor.try_mul(&unit)?)?.try_remainder(&a)?;
    let over_b = quotient_of(&numerator.try_sub(&over_a.try_mul(&b)?)?, &a)?;
    Some(match (split(&over_a, left)?, split(&over_b, right)?) {
        (Ok((first, rows)), Ok((second, more))) => {
            Ok((first.try_add(&second)?, rows.into_iter().chain(more).collect()))
        }
        (Err(gcd), _) | (_, Err(gcd)) => Err(gcd),
    })
}

/// The lowest `count` digits of `value` in this `base`, the highest first, and what stands above them.
fn digits<T: EuclideanDomain>(value: &T, base: &T, count: usize) -> Option<(T, Vec<T>)> {
    match count {
        0 => return Some((value.clone(), vec![])),
        1 => return value.try_div_rem(base).map(|(above, digit)| (above, vec![digit])),
        _ => {}
    }
    let (upper, lower) = value.try_div_rem(&power(base, count / 2)?)?;
    let (carry, low_digits) = digits(&lower, base, count / 2)?;
    let (above, mut all) = digits(&upper.try_add(&carry)?, base, count - count / 2)?;
    all.extend(low_digits);
    Some((above, all))
}
