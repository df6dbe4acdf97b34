//! The public type, and what it has beyond the traits.

use num_bigint::BigInt;
use num_integer::Integer;

use super::number::Number;
use super::order::Order;
use crate::rings::{IntegerExt, SignedInteger};
use crate::traits::or_overflow;

/// An integer a + bθ of the field Q(√`D`), where θ is (1 + √`D`)/2 if `D` ≡ 1 mod 4, and √`D` otherwise.
///
/// `D` is one of −11, −7, −3, −2, −1, 2, 3, 5, 6, 7, 11, 13, 17, 19, 21, 29, 33, 37, 41, 57 and 73. These are all the
/// quadratic fields whose integers are a Euclidean domain for the absolute value of the norm. The operators panic
/// on overflow.
///
/// For `D` > 0, the canonical associate is the positive α with 1/ε < |α/α′| ≤ ε, where α′ is the conjugate and ε the
/// [fundamental unit](Self::fundamental_unit). For −1 and −3 it is that of `Complex` and
/// [`Eisenstein`](crate::Eisenstein). Otherwise its real part is positive, or is zero with a positive imaginary part.
///
/// ```
/// use bezout::{Quadratic, gcd};
///
/// let a: Quadratic<i64, 5> = "4 + sqrt(5)".parse()?;
/// assert_eq!(a * a.conjugate(), Quadratic::from(11));
/// assert_eq!(gcd(&a, &Quadratic::from(11)).to_string(), "(1+3*sqrt(5))/2");
/// # Ok::<(), bezout::ParseError>(())
/// ```
///
/// Any other radicand does not compile. In Z\[√−5\], for one, 6 and 2 + 2√−5 have no gcd.
///
/// ```compile_fail,E0080
/// let _ = bezout::Quadratic::<i64, -5>::new(1, 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Quadratic<T, const D: i64> {
    pub(super) a: T,
    pub(super) b: T,
}

impl<T: SignedInteger, const D: i64> Quadratic<T, D> {
    pub(super) const ORDER: &'static Order = &Order::new(D);

    /// The number a + bθ. Mind that θ is not √`D` where `D` ≡ 1 mod 4.
    ///
    /// ```
    /// use bezout::Quadratic;
    ///
    /// assert_eq!(Quadratic::<i64, 3>::new(1, 2).to_string(), "1+2*sqrt(3)");
    /// assert_eq!(Quadratic::<i64, 5>::new(0, 1).to_string(), "(1+sqrt(5))/2");
    /// ```
    #[must_use]
    pub const fn new(a: T, b: T) -> Self {
        // Naming the constant is what rejects a bad radicand.
        let _ = Self::ORDER;
        Self { a, b }
    }

    /// The number (x + y√`D`)/2, or `None` if it is not in the ring or does not fit.
    ///
    /// ```
    /// use bezout::Quadratic;
    ///
    /// assert_eq!(Quadratic::<i64, 5>::from_halves(3, 1), Some(Quadratic::new(1, 1)));
    /// assert_eq!(Quadratic::<i64, 3>::from_halves(3, 1), None);
    /// ```
    #[must_use]
    pub fn from_halves(x: T, y: T) -> Option<Self> {
        let half = |value: BigInt| value.is_even().then(|| T::from_big(value / 2))?;
        let (x, y_big) = (x.to_big(), y.to_big());
        Some(if Self::ORDER.trace == 0 {
            Self::new(half(x)?, half(y_big)?)
        } else {
            Self::new(half(x - y_big)?, y)
        })
    }

    /// The a and b of a + bθ.
    ///
    /// ```
    /// assert_eq!(bezout::parse::<bezout::Quadratic<i64, 5>>("sqrt(5)").unwrap().coordinates(), (&-1, &2));
    /// ```
    #[must_use]
    pub const fn coordinates(&self) -> (&T, &T) {
        (&self.a, &self.b)
    }

    /// The number with −√`D` for √`D`.
    ///
    /// ```
    /// assert_eq!(bezout::Quadratic::<i64, -7>::new(0, 1).conjugate().to_string(), "(1-i*sqrt(7))/2");
    /// ```
    ///
    /// # Panics
    ///
    /// If it does not fit.
    #[must_use]
    #[track_caller]
    pub fn conjugate(&self) -> Self {
        or_overflow(self.checked_conjugate(), "conjugate")
    }

    /// [`conjugate`](Self::conjugate), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!(bezout::Quadratic::<i8, 2>::new(0, -128).checked_conjugate(), None);
    /// ```
    #[must_use]
    pub fn checked_conjugate(&self) -> Option<Self> {
        Self::narrowed(self.widened().conjugate())
    }

    /// The product with the conjugate. [`EuclideanDomain::norm`](crate::EuclideanDomain::norm) is its absolute value.
    ///
    /// ```
    /// assert_eq!(bezout::Quadratic::<i64, 2>::new(1, 2).signed_norm(), (-7).into());
    /// ```
    #[must_use]
    pub fn signed_norm(&self) -> BigInt {
        self.widened().norm()
    }

    /// The sum with the conjugate.
    ///
    /// ```
    /// assert_eq!(bezout::Quadratic::<i64, 5>::new(3, 1).trace(), 7.into());
    /// ```
    #[must_use]
    pub fn trace(&self) -> BigInt {
        self.widened().trace()
    }

    /// The least unit above 1, of which every unit is a power up to sign. An imaginary ring has none.
    ///
    /// ```
    /// use bezout::Quadratic;
    ///
    /// assert_eq!(Quadratic::<i64, 19>::fundamental_unit(), Some(Quadratic::new(170, 39)));
    /// assert_eq!(Quadratic::<i64, -2>::fundamental_unit(), None);
    /// ```
    ///
    /// # Panics
    ///
    /// If it does not fit, which takes `i8` and a radicand of 19, 57 or 73.
    #[must_use]
    #[track_caller]
    pub fn fundamental_unit() -> Option<Self> {
        let [x, y] = Self::ORDER.fundamental_unit?.map(BigInt::from);
        Some(or_overflow(Self::narrowed(Number { order: Self::ORDER, x, y }), "fundamental_unit"))
    }

    pub(super) fn widened(&self) -> Number {
        Number { order: Self::ORDER, x: self.a.to_big(), y: self.b.to_big() }
    }

    pub(super) fn narrowed(value: Number) -> Option<Self> {
        Some(Self::new(T::from_big(value.x)?, T::from_big(value.y)?))
    }
}
