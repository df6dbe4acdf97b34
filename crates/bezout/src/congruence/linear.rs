//! One linear equation in any number of unknowns.

use alloc::vec::Vec;
use core::fmt;

use crate::euclid::GcdChain;
use crate::notation::domain_text;
use crate::traits::{Cofactors, DomainExt, EuclideanDomain, ExtendedGcd, OVERFLOW, exactly};

/// All the solutions of a linear equation: `solution` plus any combination of the `kernel`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Solution<T> {
    /// One solution. Each unknown but the last is as small as the later ones allow.
    pub solution: Vec<T>,
    /// A triangular basis of the solutions with zero on the right.
    pub kernel: Vec<Vec<T>>,
}

/// Why a linear equation has no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SolveError<T> {
    /// The coefficients have this gcd, which does not divide the constant.
    CommonFactor(T),
    /// There are no coefficients.
    Empty,
    /// A result does not fit its type.
    Overflow,
}

impl<T: ExtendedGcd + fmt::Display> fmt::Display for SolveError<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::CommonFactor(gcd) => {
                write!(
                    f,
                    "no solution: the gcd of the coefficients, {}, does not divide the constant",
                    domain_text(gcd)
                )
            }
            Self::Empty => f.write_str("the equation has no unknowns"),
            Self::Overflow => f.write_str(OVERFLOW),
        }
    }
}

impl<T: ExtendedGcd + fmt::Debug + fmt::Display> core::error::Error for SolveError<T> {}

/// Solves Σ `coefficients`ᵢ·xᵢ = `constant` in the ring. For unsigned integers the unknowns are signed.
///
/// ```
/// let all = bezout::solve(&[6, 9], &21)?;
/// assert_eq!((all.solution, all.kernel), (vec![-1, 3], vec![vec![3, -2]]));
/// # Ok::<(), bezout::SolveError<i32>>(())
/// ```
///
/// # Errors
///
/// If the gcd of the coefficients does not divide the constant, or there are none. Also if the
/// solution or the basis that [`Solution`] describes does not fit, even where another would.
pub fn solve<T: ExtendedGcd>(
    coefficients: &[T],
    constant: &T,
) -> Result<Solution<T::Cofactor>, SolveError<T>> {
    coefficients.first().ok_or(SolveError::Empty)?;
    let found =
        exactly!(T: ExtendedGcd, solutions(coefficients: [T], constant: T) -> Result<Solutions<T>, T>);
    let (Cofactors(solution), kernel) =
        found.ok_or(SolveError::Overflow)?.map_err(SolveError::CommonFactor)?;
    Ok(Solution { solution, kernel: kernel.into_iter().map(|vector| vector.0).collect() })
}

/// One solution, and a basis of the kernel.
type Solutions<T> = (Cofactors<T>, Vec<Cofactors<T>>);

/// The solutions, or the gcd that is in the way.
fn solutions<T: EuclideanDomain>(coefficients: &[T], constant: &T) -> Option<Result<Solutions<T>, T>> {
    let chain = GcdChain::new(coefficients)?;
    if !(constant.equals_zero() || !chain.gcd().equals_zero() && constant.is_multiple(chain.gcd())?) {
        return Some(Err(chain.gcd().clone()));
    }
    let solution = Cofactors(chain.complete(Vec::new(), constant.clone())?);
    Some(Ok((solution, chain.kernel()?.into_iter().map(Cofactors).collect())))
}
