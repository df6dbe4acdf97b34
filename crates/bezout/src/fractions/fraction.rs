//! A quotient of two elements of any domain.

use alloc::format;
use core::fmt;

use crate::euclid::ExtendedGcd;
use crate::notation::{PadWhole, domain_text};
use crate::traits::{EuclideanDomain, Lift};

/// A numerator and a denominator in any Euclidean domain.
///
/// Those that this crate returns are in lowest terms, with a canonical denominator.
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

impl<W: EuclideanDomain> Fraction<W> {
    /// Both parts times the unit that makes the denominator canonical.
    pub(crate) fn normalized(numerator: &W, denominator: &W) -> Option<Self> {
        let unit = denominator.try_canonical_unit()?;
        Some(Self { numerator: numerator.try_mul(&unit)?, denominator: denominator.try_mul(&unit)? })
    }

    pub(super) fn narrow<T, C>(self, lift: &Lift<T, W, C>) -> Option<Fraction<T>> {
        Some(Fraction { numerator: lift.down(self.numerator)?, denominator: lift.down(self.denominator)? })
    }
}

impl<T: ExtendedGcd + fmt::Display> fmt::Display for Fraction<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [numerator, denominator] = [&self.numerator, &self.denominator].map(domain_text);
        if denominator == "1" {
            return f.pad_whole(&numerator);
        }
        let numerator =
            if crate::notation::is_sum(&numerator) { format!("({numerator})") } else { numerator };
        let plain = denominator.chars().count() == 1 || denominator.bytes().all(|byte| byte.is_ascii_digit());
        f.pad_whole(&if plain {
            format!("{numerator}/{denominator}")
        } else {
            format!("{numerator}/({denominator})")
        })
    }
}
