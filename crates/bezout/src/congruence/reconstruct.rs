//! Rational reconstruction: the small fraction that a residue stands for.
//!
//! Every remainder of Euclid's algorithm on m and a is r ≡ t·a modulo m, and t grows as r shrinks. If
//! the bounds leave room for only one fraction, it is r/t at the first remainder within its bound.

use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigInt;
use num_rational::Ratio;
use num_traits::Signed;

use crate::big;
use crate::euclid::{Partial, domain_gcd};
use crate::fraction::{Fraction, with_canonical_denominator};
use crate::poly::Poly;
use crate::poly::dense::division::rem;
use crate::poly::dense::half_gcd::remainder_below;
use crate::rings::{AnyInteger, IntegerExt, SignedInteger, narrow_ratio};
use crate::traits::{EuclideanDomain, Field, OVERFLOW, Ring, exactly};

/// Why a residue gives no fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReconstructError {
    /// No fraction within the bounds has this residue.
    NoFraction,
    /// The bounds are so wide that two fractions could have one residue.
    Ambiguous,
    /// The modulus is zero.
    ZeroModulus,
    /// A coefficient does not fit its type.
    Overflow,
}

impl fmt::Display for ReconstructError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::NoFraction => "no fraction within the bounds has this residue",
            Self::Ambiguous => "the bounds are too wide for the modulus to single out one fraction",
            Self::ZeroModulus => "the modulus is zero",
            Self::Overflow => OVERFLOW,
        })
    }
}

impl core::error::Error for ReconstructError {}

/// The fraction r/t, if t is within its bound and can be divided by. `None` means overflow.
fn accept<T: EuclideanDomain>(r: &T, t: &T, max_denominator: &T::Norm) -> Option<Option<[T; 2]>> {
    // What r and t share is what t shares with the modulus.
    if t.norm() > *max_denominator || domain_gcd(r, t)? != t.one_like() {
        return Some(None);
    }
    with_canonical_denominator(r, t).map(Some)
}

/// The fraction n/d with n ≡ d·`residue` modulo `modulus`, |n| ≤ `max_numerator`,
/// 0 < d ≤ `max_denominator`, and d coprime to the modulus.
///
/// The bounds must have 2·`max_numerator`·`max_denominator` < |`modulus`|, so that there is at most one.
///
/// ```
/// assert_eq!(bezout::reconstruct(&285712, &1000003, &707, &707), Ok(bezout::Ratio::new(-22, 7)));
/// ```
///
/// # Errors
///
/// If there is no such fraction, the bounds are too wide, or the modulus is zero.
pub fn reconstruct<T: AnyInteger<Cofactor: SignedInteger>>(
    residue: &T,
    modulus: &T,
    max_numerator: &T,
    max_denominator: &T,
) -> Result<Ratio<T::Cofactor>, ReconstructError> {
    let (modulus, max_numerator, max_denominator) =
        (modulus.as_big().abs(), max_numerator.as_big(), max_denominator.as_big());
    if modulus.equals_zero() {
        return Err(ReconstructError::ZeroModulus);
    }
    if max_numerator.is_negative() || !max_denominator.is_positive() {
        return Err(ReconstructError::NoFraction);
    }
    if big::mul(&max_numerator, &max_denominator) * 2 >= modulus {
        return Err(ReconstructError::Ambiguous);
    }
    let residue = big::div_rem(&residue.as_big(), &modulus).1;
    let [r, t] = Partial::first_below(&modulus, &residue, &(max_numerator.magnitude() + 1u8));
    let fraction = accept::<BigInt>(&r, &t, max_denominator.magnitude()).flatten();
    let [numerator, denominator] = fraction.ok_or(ReconstructError::NoFraction)?;
    narrow_ratio(Ratio::new_raw(numerator, denominator)).ok_or(ReconstructError::Overflow)
}

impl<F: Field> Poly<F> {
    /// The fraction n/d with n ≡ d·`self` modulo `modulus`, whose degrees are at most those given, and
    /// with d monic and coprime to the modulus.
    ///
    /// The two degrees must add up to less than that of the modulus, so that there is at most one.
    ///
    /// ```
    /// use bezout::{Fp, Poly};
    ///
    /// let [residue, modulus]: [Poly<Fp<7>>; 2] = ["4x^2 + 3x + 4", "x^3 + 2"].map(|text| text.parse().unwrap());
    /// let fraction = residue.reconstruct(&modulus, 1, 1)?;
    /// assert_eq!(fraction.denominator * residue % modulus, fraction.numerator);
    /// # Ok::<(), bezout::ReconstructError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such fraction, the degrees are too high, the modulus is zero, or a coefficient does
    /// not fit.
    pub fn reconstruct(
        &self,
        modulus: &Self,
        numerator_degree: usize,
        denominator_degree: usize,
    ) -> Result<Fraction<Self>, ReconstructError> {
        let degree = modulus.degree().ok_or(ReconstructError::ZeroModulus)?;
        if numerator_degree.saturating_add(denominator_degree) >= degree {
            return Err(ReconstructError::Ambiguous);
        }
        let ((a, m), degrees) = (self.operands(modulus), &[numerator_degree, denominator_degree]);
        let found =
            exactly!(F: Field, within_degrees(a: [F], m: [F], degrees: [usize; 2]) -> Option<[Vec<F>; 2]>);
        let parts = found.ok_or(ReconstructError::Overflow)?.ok_or(ReconstructError::NoFraction)?;
        Ok(Fraction::of(parts.map(|part| self.sibling(part))))
    }

    /// The Padé approximant of the power series that starts as `self` does: the fraction with at most
    /// these degrees that agrees with it up to the power that is their sum. Its denominator is monic.
    ///
    /// ```
    /// let exp: bezout::Poly<bezout::Ratio<i64>> = "1 + x + x^2/2 + x^3/6 + x^4/24".parse()?;
    /// assert_eq!(exp.pade(2, 2)?.to_string(), "(x^2 + 6*x + 12)/(x^2 - 6*x + 12)");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such fraction, or a coefficient does not fit.
    pub fn pade(
        &self,
        numerator_degree: usize,
        denominator_degree: usize,
    ) -> Result<Fraction<Self>, ReconstructError> {
        let order = numerator_degree.saturating_add(denominator_degree).saturating_add(1);
        self.reconstruct(
            &Self::monomial(self.leading_coefficient().one_like(), order),
            numerator_degree,
            denominator_degree,
        )
    }
}

fn within_degrees<F: Field>(
    residue: &[F],
    modulus: &[F],
    degrees: &[usize; 2],
) -> Option<Option<[Vec<F>; 2]>> {
    let row = remainder_below(modulus, &rem(residue, modulus)?, degrees[0] + 1)?;
    let [r, t] = row.map(|poly| Poly::with_zero(modulus[0].clone(), poly));
    Some(accept(&r, &t, &Some(degrees[1]))?.map(|parts| parts.map(Poly::into_coefficients)))
}
