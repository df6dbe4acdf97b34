//! The type, and what needs only a ring of coefficients.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use super::dense::arithmetic::{derivative, evaluate, trimmed};
use super::dense::pseudo::pseudo_div_rem;
use crate::traits::{Ring, RingExt, exactly, joint_fingerprint, or_overflow};

/// A dense polynomial in one variable with coefficients in `R`.
///
/// Over a [`Field`](crate::Field) it is a Euclidean domain. Over any
/// [`Coefficient`](crate::Coefficient) ring it has a gcd, so `Poly<Poly<BigInt>>` has one in two
/// variables. The operators work by value and by reference, and panic if the result does not fit.
///
/// ```
/// use bezout::{BigInt, Poly, gcd};
///
/// let f: Poly<BigInt> = "(x + 1)^2 (x - 2)".parse()?;
/// assert_eq!(f.to_string(), "x^3 - 3*x - 2");
/// assert_eq!(gcd(&f, &f.derivative()).to_string(), "x + 1");
/// # Ok::<(), bezout::ParseError>(())
/// ```
#[derive(Clone)]
pub struct Poly<R> {
    pub(super) coefficients: Vec<R>,
    /// Names the ring of coefficients even when there are none.
    pub(super) zero: R,
    /// Stands in for the coefficients' `Hash` where that recurses once per term of a continued fraction. It is
    /// taken in advance, since our `Hash` asks no more of `R` than `Hash`.
    fingerprint: Option<u64>,
}

impl<R: Ring> Poly<R> {
    /// The polynomial with these coefficients, lowest power first.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![-1, 0, 3, 0]).to_string(), "3*x^2 - 1");
    /// ```
    ///
    /// # Panics
    ///
    /// If there are no coefficients and `R` is a [`Residue`](crate::Residue) or a ring of your own, whose
    /// zero only a value can name. Use [`with_zero`](Self::with_zero) for those.
    #[must_use]
    #[track_caller]
    pub fn new(coefficients: Vec<R>) -> Self {
        let zero = coefficients.first().map(R::zero_like).or_else(R::RING_HOOKS.zero);
        Self::with_zero(zero.expect("no coefficient names the ring: use Poly::with_zero"), coefficients)
    }

    /// [`new`](Self::new), over the ring whose zero is given, so the list may always be empty.
    ///
    /// ```
    /// let field = bezout::PrimeField::new(7)?;
    /// assert_eq!(bezout::Poly::with_zero(field.element(0), vec![]).degree(), None);
    /// # Ok::<(), bezout::NotPrimeError>(())
    /// ```
    #[must_use]
    pub fn with_zero(zero: R, coefficients: Vec<R>) -> Self {
        Self::over(zero.zero_like(), coefficients)
    }

    fn over(zero: R, coefficients: Vec<R>) -> Self {
        let coefficients = trimmed(coefficients);
        Self { fingerprint: joint_fingerprint(&coefficients), coefficients, zero }
    }

    /// `coefficient`·x^`degree`.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::monomial(5, 3).to_string(), "5*x^3");
    /// ```
    #[must_use]
    pub fn monomial(coefficient: R, degree: usize) -> Self {
        let mut coefficients = vec![coefficient.zero_like(); degree];
        coefficients.push(coefficient);
        Self::new(coefficients)
    }

    /// The coefficients, lowest power first, without trailing zeros.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![0, 2, 0]).coefficients(), [0, 2]);
    /// ```
    #[must_use]
    pub fn coefficients(&self) -> &[R] {
        &self.coefficients
    }

    /// [`coefficients`](Self::coefficients), without a copy.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![0, 2, 0]).into_coefficients(), vec![0, 2]);
    /// ```
    #[must_use]
    pub fn into_coefficients(self) -> Vec<R> {
        self.coefficients
    }

    /// The coefficient of x^`power`, which is zero above the degree.
    ///
    /// ```
    /// let f = bezout::Poly::new(vec![1, 2]);
    /// assert_eq!((f.coefficient(1), f.coefficient(7)), (&2, &0));
    /// ```
    #[must_use]
    pub fn coefficient(&self, power: usize) -> &R {
        self.coefficients.get(power).unwrap_or(&self.zero)
    }

    /// The highest power, or `None` for the zero polynomial.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![1, 2, 3]).degree(), Some(2));
    /// ```
    #[must_use]
    pub fn degree(&self) -> Option<usize> {
        self.coefficients.len().checked_sub(1)
    }

    /// The coefficient of the highest power, or zero for the zero polynomial.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![1, 2, 3]).leading_coefficient(), &3);
    /// ```
    #[must_use]
    pub fn leading_coefficient(&self) -> &R {
        self.coefficients.last().unwrap_or(&self.zero)
    }

    /// The polynomial whose coefficients are the images of these. `convert` takes zero to zero.
    ///
    /// ```
    /// use bezout::{Fp, Poly};
    ///
    /// assert_eq!(Poly::new(vec![-1, 8, 7]).map(Fp::<7>::from_integer).to_string(), "x + 6");
    /// ```
    #[must_use]
    pub fn map<S: Ring>(&self, mut convert: impl FnMut(&R) -> S) -> Poly<S> {
        Poly::with_zero(convert(&self.zero), self.coefficients.iter().map(convert).collect())
    }

    /// The value at `point`.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![-1, 0, 3]).evaluate(&2), 11);
    /// ```
    ///
    /// # Panics
    ///
    /// If the value does not fit.
    #[must_use]
    #[track_caller]
    pub fn evaluate(&self, point: &R) -> R {
        or_overflow(self.checked_evaluate(point), "evaluate")
    }

    /// [`evaluate`](Self::evaluate), or `None` if the value does not fit.
    ///
    /// ```
    /// let f = bezout::Poly::new(vec![-100i8, 0, 1]);
    /// assert_eq!((f.checked_evaluate(&15), f.checked_evaluate(&16)), (Some(125), None));
    /// ```
    #[must_use]
    pub fn checked_evaluate(&self, point: &R) -> Option<R> {
        let poly = self.coefficients();
        exactly!(R: Ring, evaluate(poly: [R], point: R) -> R)
    }

    /// The derivative.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![-1, 0, 3]).derivative().to_string(), "6*x");
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn derivative(&self) -> Self {
        let poly = self.coefficients();
        self.sibling(or_overflow(exactly!(R: Ring, derivative(poly: [R]) -> Vec<R>), "derivative"))
    }

    /// Division without fractions: q and r with cᵏ·`self` = q·`divisor` + r and deg r < deg `divisor`.
    ///
    /// Here c is the divisor's leading coefficient, and k = deg `self` − deg `divisor` + 1, or 0 if that is
    /// negative.
    ///
    /// ```
    /// use bezout::Poly;
    ///
    /// let (q, r) = Poly::new(vec![1, 0, 1]).pseudo_div_rem(&Poly::new(vec![1, 2]));
    /// assert_eq!((q.to_string(), r.to_string()), ("2*x - 1".into(), "5".into()));
    /// ```
    ///
    /// # Panics
    ///
    /// If `divisor` is zero, or a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn pseudo_div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (a, b) = self.operands(divisor);
        assert!(!b.is_empty(), "division by zero");
        let result = exactly!(R: Ring, pseudo_div_rem(a: [R], b: [R]) -> (Vec<R>, Vec<R>));
        let (quotient, remainder) = or_overflow(result, "pseudo_div_rem");
        (self.sibling(quotient), self.sibling(remainder))
    }

    /// A polynomial over the same ring.
    pub(crate) fn sibling(&self, coefficients: Vec<R>) -> Self {
        Self::over(self.zero.clone(), coefficients)
    }

    /// The coefficients of two polynomials. Adding their zeros lets rings that cannot mix say so.
    pub(crate) fn operands<'a>(&'a self, other: &'a Self) -> (&'a [R], &'a [R]) {
        self.zero.try_add(&other.zero);
        (&self.coefficients, &other.coefficients)
    }
}

impl<R: Ring> From<R> for Poly<R> {
    fn from(constant: R) -> Self {
        Self::new(vec![constant])
    }
}

impl<R: Ring> PartialEq for Poly<R> {
    fn eq(&self, other: &Self) -> bool {
        self.coefficients.len() == other.coefficients.len()
            && self.coefficients.iter().zip(&other.coefficients).all(|(a, b)| a.same_value(b))
    }
}

impl<R: Ring + Eq> Eq for Poly<R> {}

impl<R: Hash> Hash for Poly<R> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.fingerprint {
            Some(fingerprint) => fingerprint.hash(state),
            None => self.coefficients.hash(state),
        }
    }
}

impl<R: fmt::Debug> fmt::Debug for Poly<R> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_tuple("Poly").field(&self.coefficients).finish()
    }
}
