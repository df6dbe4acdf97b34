//! The type, and its normal form.

use alloc::string::ToString;
use core::fmt::{self, Display};
use core::hash::{Hash, Hasher};

use super::pair::{Fraction, quotient_text};
use crate::euclid::{exact_div, try_cancel};
use crate::notation::{PadWhole, text};
use crate::poly::Poly;
use crate::traits::{Divisibility, Gcd, GcdDomain, Ring, RingExt, exactly, or_overflow};

/// A fraction over any ring with a gcd, in lowest terms and with a canonical denominator. Zero is 0/1.
///
/// It is a [`Field`](crate::Field): `Frac<Poly<BigInt>>` has the rational functions, and `Frac<Complex<BigInt>>` the
/// Gaussian rationals. The operators work by value and by reference, and panic on a zero divisor or if the result
/// does not fit. For [`gcd`](crate::gcd), fractions count as lengths.
///
/// ```
/// use bezout::{BigInt, Frac, Poly};
///
/// let [f, g]: [Frac<Poly<BigInt>>; 2] = ["1/(x^2 - x)", "1/(x^2 + x)"].map(|text| text.parse().unwrap());
/// assert_eq!((&f + &g).to_string(), "2/(x^2 - 1)");
/// assert_eq!((f / g).denominator().to_string(), "x - 1");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Frac<R> {
    pub(super) numerator: R,
    pub(super) denominator: R,
}

impl<R: Gcd + Ring> Frac<R> {
    /// `numerator`/`denominator`.
    ///
    /// ```
    /// assert_eq!(bezout::Frac::new(6, -4).to_string(), "-3/2");
    /// ```
    ///
    /// # Panics
    ///
    /// If `denominator` is zero, or the lowest terms do not fit.
    #[must_use]
    #[track_caller]
    pub fn new(numerator: R, denominator: R) -> Self {
        assert!(!denominator.equals_zero(), "division by zero");
        or_overflow(Self::checked_new(numerator, denominator), "Frac::new")
    }

    /// [`new`](Self::new), or `None` where that panics.
    ///
    /// ```
    /// assert_eq!([0, -1].map(|denominator| bezout::Frac::checked_new(i8::MIN, denominator)), [None, None]);
    /// ```
    #[must_use]
    pub fn checked_new(numerator: R, denominator: R) -> Option<Self> {
        let (a, b) = (&numerator, Some(&denominator).filter(|value| !value.equals_zero())?);
        exactly!(R: GcdDomain, lowest_terms(a: R, b: R) -> [R; 2]).map(Self::of)
    }
}

impl<R> Frac<R> {
    /// The numerator.
    ///
    /// ```
    /// assert_eq!(bezout::Frac::new(6, -4).numerator(), &-3);
    /// ```
    #[must_use]
    pub fn numerator(&self) -> &R {
        &self.numerator
    }

    /// The denominator, which is canonical.
    ///
    /// ```
    /// assert_eq!(bezout::Frac::new(6, -4).denominator(), &2);
    /// ```
    #[must_use]
    pub fn denominator(&self) -> &R {
        &self.denominator
    }

    /// The fraction with parts that are in normal form already.
    pub(super) fn of([numerator, denominator]: [R; 2]) -> Self {
        Self { numerator, denominator }
    }
}

pub(super) fn lowest_terms<R: GcdDomain>(numerator: &R, denominator: &R) -> Option<[R; 2]> {
    let [_, numerator, denominator] = try_cancel(numerator, denominator)?;
    normalized([numerator, denominator])
}

/// Coprime parts times the unit that makes the denominator canonical.
pub(super) fn normalized<R: GcdDomain>([numerator, denominator]: [R; 2]) -> Option<[R; 2]> {
    if R::Rules::is_plainly_canonical(&denominator) && !may_lack_canonical_form::<R>() {
        return Some([numerator, denominator]);
    }
    // A unit is cleared even where the ring names no canonical associate.
    let is_unit =
        may_lack_canonical_form::<R>() && R::Rules::is_multiple(&denominator.one_like(), &denominator)?;
    let canonical = if is_unit { denominator.one_like() } else { R::Rules::canonical(&denominator)? };
    if canonical.same_value(&denominator) {
        return Some([numerator, denominator]);
    }
    Some([numerator.try_mul(&R::Rules::quotient(&canonical, &denominator)??)?, canonical])
}

/// A ring of the user's own need not have `canonical_unit`.
fn may_lack_canonical_form<R: Ring>() -> bool {
    (R::RING_HOOKS.zero)().is_none()
}

/// Over a ring without canonical associates, the parts of equal fractions may differ by a unit.
impl<R: Gcd + Ring> PartialEq for Frac<R> {
    fn eq(&self, other: &Self) -> bool {
        if self.denominator.same_value(&other.denominator) {
            return self.numerator.same_value(&other.numerator);
        }
        let ratio = may_lack_canonical_form::<R>()
            .then(|| exact_div(&other.denominator, &self.denominator))
            .flatten();
        ratio.and_then(|ratio| self.numerator.try_mul(&ratio)).is_some_and(|scaled| scaled == other.numerator)
    }
}

impl<R: Gcd + Ring + Eq> Eq for Frac<R> {}

/// Over a ring of your own, this needs [`canonical_unit`](crate::EuclideanDomain::canonical_unit). Where even −1 is
/// its own canonical form, all fractions hash alike.
impl<R: Gcd + Ring + Hash> Hash for Frac<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let one = self.denominator.one_like();
        if one.try_neg().and_then(|minus| R::Rules::canonical(&minus)) == Some(one) {
            (&self.numerator, &self.denominator).hash(state);
        }
    }
}

impl<R: Gcd + Ring> From<R> for Frac<R> {
    #[track_caller]
    fn from(value: R) -> Self {
        let one = value.one_like();
        Self::new(value, one)
    }
}

/// Reduces the pair, and panics as [`Frac::new`] does.
impl<R: Gcd + Ring> From<Fraction<R>> for Frac<R> {
    #[track_caller]
    fn from(pair: Fraction<R>) -> Self {
        Self::new(pair.numerator, pair.denominator)
    }
}

impl<R> From<Frac<R>> for Fraction<R> {
    fn from(value: Frac<R>) -> Self {
        Self { numerator: value.numerator, denominator: value.denominator }
    }
}

impl<R: Ring + Display> Display for Frac<R> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad_whole(&quotient_text([&self.numerator, &self.denominator].map(text), "x"))
    }
}

impl<R: Ring + Display> Frac<Poly<R>> {
    /// Shows the rational function with any name for its variable.
    ///
    /// ```
    /// let f: bezout::Frac<bezout::Poly<i64>> = "1 + 1/x".parse()?;
    /// assert_eq!(f.display_in("t").to_string(), "(t + 1)/t");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn display_in(&self, variable: &str) -> impl Display {
        let parts = || [&self.numerator, &self.denominator].map(|part| part.display_in(variable).to_string());
        fmt::from_fn(move |f| f.pad_whole(&quotient_text(parts(), variable)))
    }
}
