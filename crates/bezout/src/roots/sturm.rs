//! Real roots, by Sturm's theorem.
//!
//! For a square-free f, take f, f′, and then each remainder negated. Along this chain, the number of
//! changes of sign at x falls by one as x reaches a root of f, and changes nowhere else.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::big;
use crate::euclid::cancel;
use crate::poly::Poly;
use crate::poly::dense::arithmetic::terms;
use crate::poly::integer::primitive;
use crate::poly::integer::rational::common_denominator;
use crate::rings::{Real, RealExt, lowest_terms};
use crate::traits::{Ring, power};

/// Every number is a root of the zero polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ZeroPolynomialError;

impl fmt::Display for ZeroPolynomialError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("every number is a root of the zero polynomial")
    }
}

impl core::error::Error for ZeroPolynomialError {}

/// The Sturm sequence of a polynomial, which counts and isolates its real roots exactly.
///
/// A repeated root counts once. An interval (low, high] holds its upper end but not its lower.
///
/// ```
/// use bezout::{BigRational, Poly, Sturm};
///
/// let sturm = Sturm::new(&"(x - 2)^2 (x^2 - 3)".parse::<Poly<i64>>()?)?;
/// let [one, two] = [1, 2].map(|end| BigRational::from_integer(end.into()));
/// assert_eq!((sturm.count(), sturm.count_between(&one, &two)), (3, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sturm {
    chain: Vec<Poly<BigInt>>,
}

impl Sturm {
    /// The sequence of the square-free part of `poly`.
    ///
    /// ```
    /// assert!(bezout::Sturm::new(&bezout::Poly::new(vec![0])).is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// If `poly` is zero.
    pub fn new<R: Real>(poly: &Poly<R>) -> Result<Self, ZeroPolynomialError> {
        poly.degree().ok_or(ZeroPolynomialError)?;
        let integral = Poly::new(common_denominator(poly.map(R::to_rational).coefficients()).0);
        let mut chain = vec![cancel(&integral, &integral.derivative()).a];
        let mut next = chain[0].derivative();
        while !next.equals_zero() {
            let (dividend, divisor) =
                (&chain[chain.len() - 1], Poly::new(primitive(next.coefficients()).1.into_owned()));
            let remainder =
                crate::poly::dense::pseudo::pseudo_rem(dividend.coefficients(), divisor.coefficients());
            next = Poly::new(remainder.unwrap_or_default());
            // A pseudo-remainder has the divisor's lead as a factor, once more than the degrees differ.
            let even_gap = (dividend.coefficients().len() - divisor.coefficients().len()).is_multiple_of(2);
            if !(even_gap && divisor.leading_coefficient().is_negative()) {
                next = -next;
            }
            chain.push(divisor);
        }
        Ok(Self { chain })
    }

    /// The polynomials of the sequence, each scaled by a positive number to have integer coefficients.
    ///
    /// ```
    /// let sturm = bezout::Sturm::new(&bezout::Poly::new(vec![-2, 0, 1]))?;
    /// assert_eq!(sturm.sequence().iter().map(|f| f.to_string()).collect::<Vec<_>>(), ["x^2 - 2", "x", "1"]);
    /// # Ok::<(), bezout::ZeroPolynomialError>(())
    /// ```
    #[must_use]
    pub fn sequence(&self) -> &[Poly<BigInt>] {
        &self.chain
    }

    /// The number of real roots.
    ///
    /// ```
    /// assert_eq!(bezout::Sturm::new(&bezout::Poly::new(vec![1, 0, 1])).map(|sturm| sturm.count()), Ok(0));
    /// ```
    #[must_use]
    pub fn count(&self) -> usize {
        let at_infinity = |poly: &Poly<BigInt>| poly.leading_coefficient().sign();
        let mirrored = |poly: &Poly<BigInt>| {
            if poly.coefficients().len() % 2 == 1 { at_infinity(poly) } else { -at_infinity(poly) }
        };
        changes(self.chain.iter().map(mirrored)) - changes(self.chain.iter().map(at_infinity))
    }

    /// The number of roots in (`low`, `high`], which is 0 unless `low` < `high`.
    ///
    /// ```
    /// let sturm = bezout::Sturm::new(&bezout::Poly::new(vec![-1, 0, 1]))?;
    /// assert_eq!(sturm.count_between(&bezout::parse("-1")?, &bezout::parse("1")?), 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn count_between(&self, low: &BigRational, high: &BigRational) -> usize {
        self.changes_at(low).saturating_sub(self.changes_at(high))
    }

    /// For each real root in rising order, an interval (low, high] that holds it and no other.
    ///
    /// ```
    /// let intervals = bezout::Sturm::new(&bezout::Poly::new(vec![-2, 0, 1]))?.isolate();
    /// assert_eq!(intervals.len(), 2);
    /// let two = bezout::BigRational::from_integer(2.into());
    /// assert!(intervals.iter().all(|(low, high)| (low * low < two) != (high * high < two)));
    /// # Ok::<(), bezout::ZeroPolynomialError>(())
    /// ```
    #[must_use]
    pub fn isolate(&self) -> Vec<(BigRational, BigRational)> {
        let bound = self.root_bound();
        self.isolate_between(&-&bound, &bound)
    }

    /// [`isolate`](Self::isolate), for the roots in (`low`, `high`].
    ///
    /// ```
    /// let sturm = bezout::Sturm::new(&bezout::Poly::new(vec![-2, 0, 1]))?;
    /// let (low, high) = (bezout::parse("1")?, bezout::parse("3/2")?);
    /// assert_eq!(sturm.isolate_between(&low, &high), [(low, high)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn isolate_between(&self, low: &BigRational, high: &BigRational) -> Vec<(BigRational, BigRational)> {
        let bound = self.root_bound();
        let low = core::cmp::max_by(low.clone(), -&bound, big::compare);
        let high = core::cmp::min_by(high.clone(), bound, big::compare);
        let mut intervals = Vec::new();
        if big::compare(&low, &high) != Ordering::Less {
            return intervals;
        }
        // The ends still to be reached, the nearest last, each with its changes of sign.
        let mut ends = vec![(self.changes_at(&high), high)];
        let mut start = (self.changes_at(&low), low);
        while let Some(end) = ends.pop() {
            if start.0 - end.0 > 1 {
                let middle = split_point(&start.1, &end.1);
                ends.extend([end, (self.changes_at(&middle), middle)]);
                continue;
            }
            if start.0 > end.0 {
                intervals.push((start.1, end.1.clone()));
            }
            start = end;
        }
        intervals
    }

    /// A power of two beyond every root, from Fujiwara's bound 2·max |aₙ₋ₖ/aₙ|^(1/k).
    fn root_bound(&self) -> BigRational {
        let poly = self.chain[0].coefficients();
        let lead_bits = poly[poly.len() - 1].bits();
        let reach = |(k, value): (u64, &BigInt)| (value.bits() + 1).saturating_sub(lead_bits).div_ceil(k);
        (BigInt::one() << (1 + (1..).zip(poly.iter().rev().skip(1)).map(reach).max().unwrap_or(0))).into()
    }

    fn changes_at(&self, point: &BigRational) -> usize {
        let (numerator, denominator) = lowest_terms(point).into_raw();
        changes(self.chain.iter().filter_map(|poly| sign_at(poly.coefficients(), &numerator, &denominator)))
    }
}

/// A point between `low` and `high`. Ends that differ by many powers of two are halved in the exponent, so
/// that roots of very different sizes come apart in a few steps.
fn split_point(low: &BigRational, high: &BigRational) -> BigRational {
    const FAR_APART: i64 = 8;
    if low.is_negative() && !high.is_positive() {
        return -split_point(&-high, &-low);
    }
    let exponent = |end: &BigRational| end.numer().bits() as i64 - end.denom().bits() as i64;
    let power_of_two = |exponent: i64| {
        BigRational::new_raw(BigInt::one() << exponent.max(0), BigInt::one() << (-exponent).max(0))
    };
    let (below, above) = (exponent(low), exponent(high));
    match low.numer().sign() * low.denom().sign() {
        Sign::Minus if below.max(above) > FAR_APART => BigInt::ZERO.into(),
        Sign::NoSign if above.abs() > FAR_APART => power_of_two((2 * above).min(0)),
        Sign::Plus if above - below > FAR_APART => power_of_two(above.midpoint(below)),
        _ => {
            let sum = big::mul(low.numer(), high.denom()) + big::mul(high.numer(), low.denom());
            big::ratio(sum, big::mul(low.denom(), high.denom()) * 2)
        }
    }
}

/// The sign of the value at a fraction with a positive denominator, by Horner's rule on the non-zero terms.
fn sign_at(poly: &[BigInt], numerator: &BigInt, denominator: &BigInt) -> Option<Sign> {
    let (mut value, mut scale, mut above) = (BigInt::ZERO, BigInt::one(), poly.len() - 1);
    for (exponent, coefficient) in terms(poly).rev() {
        scale = big::mul(&scale, &power(denominator, above - exponent)?);
        value = big::mul(&value, &power(numerator, above - exponent)?) + big::mul(coefficient, &scale);
        above = exponent;
    }
    Some(value.sign() * power(&numerator.signum(), above)?.sign())
}

fn changes(signs: impl Iterator<Item = Sign>) -> usize {
    let mut signs = signs.filter(|&sign| sign != Sign::NoSign);
    let mut last = signs.next();
    signs.filter(|&sign| last.replace(sign) != Some(sign)).count()
}
