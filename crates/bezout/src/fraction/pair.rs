//! A quotient of two elements of any domain.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use crate::notation::{PadWhole, domain_text, is_sum};
use crate::poly::Poly;
use crate::traits::{DomainExt, EuclideanDomain, ExtendedGcd, Ring};

/// A numerator and a denominator in any Euclidean domain.
///
/// Those that this crate returns are in lowest terms, with a canonical denominator. For arithmetic, convert it to
/// a [`Frac`](crate::Frac).
///
/// ```
/// use bezout::{Complex, Fraction};
///
/// let fraction = Fraction { numerator: Complex::new(5, -1), denominator: Complex::new(2, 3) };
/// assert_eq!(fraction.to_string(), "(5-i)/(2+3i)");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fraction<T> {
    /// What is divided.
    pub numerator: T,
    /// What it is divided by.
    pub denominator: T,
}

impl<T> Fraction<T> {
    pub(crate) fn of([numerator, denominator]: [T; 2]) -> Self {
        Self { numerator, denominator }
    }
}

/// Both parts times the unit that makes the denominator canonical.
pub(crate) fn with_canonical_denominator<T: EuclideanDomain>(
    numerator: &T,
    denominator: &T,
) -> Option<[T; 2]> {
    let unit = denominator.try_canonical_unit()?;
    Some([numerator.try_mul(&unit)?, denominator.try_mul(&unit)?])
}

impl<R: Ring + fmt::Display> Fraction<Poly<R>> {
    /// Shows the fraction with any name for its variable.
    ///
    /// ```
    /// let fraction: bezout::Fraction<bezout::Poly<bezout::BigRational>> = "1 + 1/x".parse()?;
    /// assert_eq!(fraction.display_in("t").to_string(), "(t + 1)/t");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn display_in(&self, variable: &str) -> impl fmt::Display {
        let parts = || [&self.numerator, &self.denominator].map(|part| part.display_in(variable).to_string());
        fmt::from_fn(move |f| f.pad_whole(&quotient_text(parts(), variable)))
    }
}

/// A numerator over a denominator, which is in parentheses unless it is digits, a letter or the `variable`.
pub(super) fn quotient_text([numerator, denominator]: [String; 2], variable: &str) -> String {
    if denominator == "1" {
        return numerator;
    }
    let numerator = if is_sum(&numerator) { format!("({numerator})") } else { numerator };
    let is_name = denominator == variable || denominator.chars().count() == 1;
    if is_name || denominator.bytes().all(|byte| byte.is_ascii_digit()) {
        format!("{numerator}/{denominator}")
    } else {
        format!("{numerator}/({denominator})")
    }
}

impl<T: ExtendedGcd + fmt::Display> fmt::Display for Fraction<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad_whole(&quotient_text([&self.numerator, &self.denominator].map(domain_text), "x"))
    }
}
