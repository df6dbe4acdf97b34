//! Finite continued fractions in any Euclidean domain.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::continuant::continuants;
use super::convergents::Convergents;
use crate::euclid::{Remainders, Rounding};
use crate::fraction::{Fraction, with_canonical_denominator};
use crate::notation::{PadWhole, domain_text};
use crate::poly::Poly;
use crate::traits::{Cofactors, EuclideanDomain, ExtendedGcd, Ring, exactly, or_overflow, vanishes};

/// A continued fraction with at least one term.
///
/// ```
/// let fraction = bezout::continued_fraction(&415, &93);
/// assert_eq!(fraction.to_string(), "[4; 2, 6, 7]");
/// assert_eq!("[4; 2, 6, 7]".parse(), Ok(fraction));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ContinuedFraction<T> {
    pub(super) terms: Vec<T>,
}

/// The continued fraction of a/b: the quotients of Euclid's algorithm.
///
/// For integers it starts with the floor, and is the shorter of the two forms.
///
/// ```
/// assert_eq!(bezout::continued_fraction(&7, &-3).terms(), [-3, 1, 2]);
/// ```
///
/// # Panics
///
/// If `b` is zero, or a term does not fit.
#[must_use]
#[track_caller]
pub fn continued_fraction<T: ExtendedGcd>(a: &T, b: &T) -> ContinuedFraction<T> {
    assert!(!vanishes(b), "division by zero");
    or_overflow(checked_continued_fraction(a, b), "continued_fraction")
}

/// [`continued_fraction`], or `None` if `b` is zero or a term does not fit.
///
/// ```
/// assert_eq!(bezout::checked_continued_fraction(&i8::MIN, &-1), None);
/// ```
#[must_use]
pub fn checked_continued_fraction<T: ExtendedGcd>(a: &T, b: &T) -> Option<ContinuedFraction<T>> {
    if vanishes(b) {
        return None;
    }
    let rounding = &Rounding::Standard;
    Some(ContinuedFraction {
        terms: exactly!(T: ExtendedGcd, terms(a: T, b: T, rounding: Rounding) -> Vec<T>)?,
    })
}

fn terms<T: EuclideanDomain>(a: &T, b: &T, rounding: &Rounding) -> Option<Vec<T>> {
    let [a, b] = with_canonical_denominator(a, b)?;
    let fast = match rounding {
        Rounding::Standard => a.fast_quotients(&b),
        Rounding::Nearest => (T::DOMAIN_HOOKS.fast_nearest_quotients)(&a, &b),
    };
    fast.or_else(|| Remainders::new(a, b).quotients(*rounding))
}

/// The nearest-integer continued fraction of a/b: the quotients of
/// [`least_absolute_steps`](crate::least_absolute_steps), once b is canonical.
///
/// ```
/// assert_eq!(bezout::nearest_continued_fraction(&89u32, &55).terms(), [2, -3, 3, -3, 3]);
/// ```
///
/// # Panics
///
/// If `b` is zero, or a term does not fit.
#[must_use]
#[track_caller]
pub fn nearest_continued_fraction<T: ExtendedGcd>(a: &T, b: &T) -> ContinuedFraction<T::Cofactor> {
    assert!(!vanishes(b), "division by zero");
    fn nearest_terms<T: EuclideanDomain>(a: &T, b: &T) -> Option<Cofactors<T>> {
        terms(a, b, &Rounding::Nearest).map(Cofactors)
    }
    let terms = exactly!(T: ExtendedGcd, nearest_terms(a: T, b: T) -> Cofactors<T>);
    ContinuedFraction { terms: or_overflow(terms, "nearest_continued_fraction").0 }
}

impl<T> ContinuedFraction<T> {
    /// The continued fraction with these terms, or `None` if there are none.
    ///
    /// Terms that Euclid's algorithm would not give may make a convergent's denominator zero.
    ///
    /// ```
    /// let golden = bezout::ContinuedFraction::new(vec![1; 10]).unwrap();
    /// assert_eq!(golden.value().to_string(), "89/55");
    /// ```
    #[must_use]
    pub fn new(terms: Vec<T>) -> Option<Self> {
        (!terms.is_empty()).then_some(Self { terms })
    }

    /// The terms.
    ///
    /// ```
    /// assert_eq!(bezout::continued_fraction(&415, &93).terms(), [4, 2, 6, 7]);
    /// ```
    #[must_use]
    pub fn terms(&self) -> &[T] {
        &self.terms
    }

    /// The terms, without a copy.
    ///
    /// ```
    /// assert_eq!(bezout::continued_fraction(&1, &2).into_terms(), vec![0, 2]);
    /// ```
    #[must_use]
    pub fn into_terms(self) -> Vec<T> {
        self.terms
    }
}

impl<T: ExtendedGcd> ContinuedFraction<T> {
    /// The values of the first term, of the first two, and so on.
    ///
    /// ```
    /// let fraction = bezout::continued_fraction(&415, &93);
    /// let convergents: Vec<_> = fraction.convergents().map(|value| value.to_string()).collect();
    /// assert_eq!(convergents, ["4", "9/2", "58/13", "415/93"]);
    /// ```
    pub fn convergents(&self) -> Convergents<'_, T> {
        Convergents::new(&self.terms)
    }

    /// The value in lowest terms, which is the last convergent, in subquadratic time.
    ///
    /// ```
    /// assert_eq!(bezout::continued_fraction(&6, &-4).value(), bezout::Fraction { numerator: -3, denominator: 2 });
    /// ```
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    #[must_use]
    #[track_caller]
    pub fn value(&self) -> Fraction<T> {
        or_overflow(self.checked_value(), "value")
    }

    /// [`value`](Self::value), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!(bezout::ContinuedFraction::new(vec![100u8, 3]).unwrap().checked_value(), None);
    /// ```
    #[must_use]
    pub fn checked_value(&self) -> Option<Fraction<T>> {
        let terms = self.terms();
        exactly!(T: ExtendedGcd, value(terms: [T]) -> [T; 2]).map(Fraction::of)
    }
}

fn value<T: EuclideanDomain>(terms: &[T]) -> Option<[T; 2]> {
    let [numerator, denominator] = continuants(terms)?;
    with_canonical_denominator(&numerator, &denominator)
}

/// The terms between brackets, with a semicolon after the first and commas after the others.
pub(super) fn bracketed(terms: impl Iterator<Item = String>) -> String {
    let mut text = String::from("[");
    for (index, term) in terms.enumerate() {
        text.push_str(["", "; ", ", "][index.min(2)]);
        text.push_str(&term);
    }
    text + "]"
}

impl<R: Ring + fmt::Display> ContinuedFraction<Poly<R>> {
    /// Shows the continued fraction with any name for its variable.
    ///
    /// ```
    /// let fraction: bezout::ContinuedFraction<bezout::Poly<i32>> = "[x; 2x]".parse()?;
    /// assert_eq!(fraction.display_in("t").to_string(), "[t; 2*t]");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn display_in(&self, variable: &str) -> impl fmt::Display {
        let terms = || self.terms.iter().map(|term| term.display_in(variable).to_string());
        fmt::from_fn(move |f| f.pad_whole(&bracketed(terms())))
    }
}

impl<T: ExtendedGcd + fmt::Display> fmt::Display for ContinuedFraction<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad_whole(&bracketed(self.terms.iter().map(domain_text)))
    }
}
