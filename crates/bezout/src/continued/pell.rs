//! Pell's equation, from the period of √d.

use core::fmt;

use num_bigint::BigInt;

use super::continuant::continuants;
use super::surd::{PeriodicFraction, Surd};
use crate::big;
use crate::rings::{AnyInteger, IntegerExt};

/// A solution of x² − d·y² = 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PellSolution {
    /// x, which is positive.
    pub x: BigInt,
    /// y, which is positive.
    pub y: BigInt,
}

/// Why Pell's equation gives no solution.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PellError {
    /// d is the square of this number.
    Square(BigInt),
    /// d is negative.
    Negative,
    /// The continued fraction of √d has more terms than this limit.
    TooManyTerms(usize),
}

impl fmt::Display for PellError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Square(root) => {
                write!(f, "no solution: D is the square of {}", crate::notation::display(root))
            }
            Self::Negative => f.write_str("D is negative, and Pell's equation needs a positive one"),
            Self::TooManyTerms(limit) => {
                write!(f, "the period of sqrt(D) is longer than the limit of {limit} terms")
            }
        }
    }
}

impl core::error::Error for PellError {}

/// The least solution of x² − `d`·y² = 1 with y > 0, if √d has at most `max_terms` terms up to the end of
/// its period. The solution has about half a decimal digit for each term, or twice that.
///
/// ```
/// let solution = bezout::pell(&61, 1000)?;
/// assert_eq!((solution.x, solution.y), (1766319049.into(), 226153980.into()));
/// # Ok::<(), bezout::PellError>(())
/// ```
///
/// # Errors
///
/// If `d` is a square or negative, or there are more terms.
pub fn pell<T: AnyInteger>(d: &T, max_terms: usize) -> Result<PellSolution, PellError> {
    let surd = Surd::new(0, d.to_big(), 1).map_err(|_| PellError::Negative)?;
    let PeriodicFraction { head: mut terms, period } =
        surd.continued_fraction(max_terms).map_err(|_| PellError::TooManyTerms(max_terms))?;
    let Some((_, inner)) = period.split_last() else { return Err(PellError::Square(terms.swap_remove(0))) };
    terms.extend_from_slice(inner);
    let [x, y] = continuants(&terms).unwrap_or_else(|| unreachable!("big integers do not overflow"));
    // After an odd period x² − dy² is −1, and the square of x + y√d is the solution.
    Ok(if period.len() % 2 == 0 {
        PellSolution { x, y }
    } else {
        PellSolution { y: big::mul(&x, &y) * 2, x: big::mul(&x, &x) * 2 + 1 }
    })
}
