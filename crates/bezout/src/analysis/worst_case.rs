//! The most divisions that a pair a > b > 0 can take.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed};

use crate::big;
use crate::rings::{AnyInteger, IntegerExt};

/// F(n) and F(n + 1), by doubling.
fn fibonacci(n: usize) -> (BigInt, BigInt) {
    if n == 0 {
        return (BigInt::ZERO, BigInt::one());
    }
    let (a, b) = fibonacci(n / 2);
    let (even, odd) = (big::mul(&a, &(&b * 2 - &a)), big::mul(&a, &a) + big::mul(&b, &b));
    if n.is_multiple_of(2) { (even, odd) } else { (odd.clone(), even + odd) }
}

/// The least pair a > b > 0 that takes so many divisions: F(k + 2) and F(k + 1). For none it is (1, 0).
///
/// ```
/// assert_eq!(bezout::analysis::least_pair(5), (13u8.into(), 8u8.into()));
/// ```
#[must_use]
pub fn least_pair(divisions: usize) -> (BigUint, BigUint) {
    let (before, b) = fibonacci(divisions);
    let a = before + &b;
    (a.into_parts().1, if divisions == 0 { BigUint::ZERO } else { b.into_parts().1 })
}

/// Lamé's bound: the most divisions that a falling pair takes if its smaller number is at most |`b`|.
///
/// That is the largest k with F(k + 1) ≤ |b|.
///
/// ```
/// assert_eq!([0, 1, 54, 55].map(|b| bezout::analysis::lame_bound(&b)), [0, 1, 8, 9]);
/// ```
#[must_use]
pub fn lame_bound<T: AnyInteger>(b: &T) -> usize {
    let b = b.as_big().abs();
    // F(k + 1) ≤ φᵏ, and 1.44042 < 1/log₂ φ, so this k is not too large.
    let mut divisions = (u128::from(b.bits().saturating_sub(1)) * 144_042 / 100_000) as usize;
    let (mut before, mut least) = fibonacci(divisions);
    while &before + &least <= b {
        before += &least;
        core::mem::swap(&mut before, &mut least);
        divisions += 1;
    }
    divisions
}

/// Lamé's theorem in base q: a > b > 0 take at most c divisions for each digit of b, with
/// c = ⌊log_φ q⌋ + 1.
///
/// ```
/// let decimal = bezout::analysis::DigitBound::new(10).unwrap();
/// assert_eq!((decimal.per_digit(), decimal.attained_by()), (5, Some((13, 8))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DigitBound {
    base: u64,
    per_digit: usize,
    /// F(c + 2) and F(c + 1).
    least_pair: (u128, u128),
}

impl DigitBound {
    /// The bound in this base, or `None` for a base below 2.
    ///
    /// ```
    /// assert_eq!(bezout::analysis::DigitBound::new(1), None);
    /// ```
    #[must_use]
    pub fn new(base: u64) -> Option<Self> {
        // ⌊φᶜ⌋ is the Lucas number 2·F(c + 1) − F(c), less one for even c. The first to reach the base has
        // φᶜ above it, since φᶜ is irrational.
        let (mut per_digit, mut f, mut next) = (1, 1u128, 1u128);
        while 2 * next - f - u128::from(per_digit % 2 == 0) < base.into() {
            (per_digit, f, next) = (per_digit + 1, next, f + next);
        }
        (base >= 2).then_some(Self { base, per_digit, least_pair: (f + next, next) })
    }

    /// c, the divisions for each digit.
    ///
    /// ```
    /// assert_eq!(bezout::analysis::DigitBound::new(2).map(|bound| bound.per_digit()), Some(2));
    /// ```
    #[must_use]
    pub fn per_digit(&self) -> usize {
        self.per_digit
    }

    /// c times the number of digits of |`b`|, of which zero has none.
    ///
    /// ```
    /// assert_eq!(bezout::analysis::DigitBound::new(10).map(|bound| bound.divisions(&1000)), Some(20));
    /// ```
    #[must_use]
    pub fn divisions<T: AnyInteger>(&self, b: &T) -> usize {
        let (b, base) = (b.as_big().abs(), BigInt::from(self.base));
        let estimate = (b.bits().saturating_sub(1) as f64 / num_traits::Float::log2(self.base as f64)
            * (1.0 - 1e-9)) as usize;
        let powers =
            core::iter::successors(crate::traits::power(&base, estimate), |power| Some(power * &base));
        self.per_digit * (estimate + powers.take_while(|power| *power <= b).count())
    }

    /// Whether no pair reaches the bound. That is when F(c + 1) ≥ q, and then every c divisions shrink the
    /// remainder at least q-fold.
    ///
    /// ```
    /// use bezout::analysis::DigitBound;
    ///
    /// let strict: Vec<_> = (2..=10).filter(|&base| DigitBound::new(base).unwrap().is_strict()).collect();
    /// assert_eq!(strict, [2, 3, 5, 7, 8]);
    /// ```
    #[must_use]
    pub fn is_strict(&self) -> bool {
        self.least_pair.1 >= self.base.into()
    }

    /// The least pair that takes c divisions although b has one digit, unless the bound is strict.
    ///
    /// ```
    /// assert_eq!(bezout::analysis::DigitBound::new(4).unwrap().attained_by(), Some((5, 3)));
    /// ```
    #[must_use]
    pub fn attained_by(&self) -> Option<(u128, u128)> {
        (!self.is_strict()).then_some(self.least_pair)
    }
}
