//! Polynomials made from others: multiples, shifts, compositions, and products of linear factors.

use alloc::vec;
use alloc::vec::Vec;

use num_traits::{One, Zero};

use super::dense::arithmetic::{add, mul, scale, trimmed};
use super::polynomial::Poly;
use crate::euclid::{balanced_fold, canonical};
use crate::traits::{Field, Ring, exactly, or_overflow};

impl<R: Ring> Poly<R> {
    /// The variable itself. Over a ring that only a value can name, use [`monomial`](Self::monomial).
    ///
    /// ```
    /// let x = bezout::Poly::<i64>::x();
    /// assert_eq!((&x * &x - 3 * x).to_string(), "x^2 - 3*x");
    /// ```
    #[must_use]
    pub fn x() -> Self
    where
        R: Zero + One,
    {
        Self::new(vec![R::zero(), R::one()])
    }

    /// The monic polynomial with these roots, each as often as it is listed.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::from_roots(&[1, 1, -2]).to_string(), "x^3 - 3*x + 2");
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit, or there are no roots and only a value can name the ring.
    #[must_use]
    #[track_caller]
    pub fn from_roots(roots: &[R]) -> Self {
        if roots.is_empty() {
            return Self::new(Vec::new()).one_like();
        }
        Self::new(or_overflow(exactly!(R: Ring, with_roots(roots: [R]) -> Vec<R>), "from_roots"))
    }

    /// The polynomial times a constant.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![1, -2]).scale(&3).to_string(), "-6*x + 3");
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn scale(&self, factor: &R) -> Self {
        self.zero.try_mul(factor);
        self.sibling(or_overflow(scale(&self.coefficients, factor), "mul"))
    }

    /// The polynomial times x^`places`.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![1, 2]).shift_up(3).to_string(), "2*x^4 + x^3");
    /// ```
    #[must_use]
    pub fn shift_up(&self, places: usize) -> Self {
        let mut coefficients = vec![self.zero.clone(); if self.equals_zero() { 0 } else { places }];
        coefficients.extend_from_slice(&self.coefficients);
        self.sibling(coefficients)
    }

    /// The quotient by x^`places`, which drops the terms below that.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![1, 2, 3]).shift_down(1).to_string(), "3*x + 2");
    /// ```
    #[must_use]
    pub fn shift_down(&self, places: usize) -> Self {
        self.sibling(self.coefficients.get(places..).unwrap_or_default().to_vec())
    }

    /// The polynomial with `inner` in place of x.
    ///
    /// ```
    /// use bezout::Poly;
    ///
    /// assert_eq!(Poly::new(vec![1, 0, 1]).compose(&Poly::new(vec![0, 0, 0, 2])).to_string(), "4*x^6 + 1");
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn compose(&self, inner: &Self) -> Self {
        let (outer, inner) = self.operands(inner);
        self.sibling(or_overflow(exactly!(R: Ring, composition(outer: [R], inner: [R]) -> Vec<R>), "compose"))
    }

    /// The Taylor shift: the polynomial with x + `offset` in place of x.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![0, 0, 1]).translate(&-1).to_string(), "x^2 - 2*x + 1");
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn translate(&self, offset: &R) -> Self {
        self.compose(&Self::new(vec![offset.clone(), offset.one_like()]))
    }
}

impl<F: Field> Poly<F> {
    /// The polynomial over its leading coefficient. Zero stays zero.
    ///
    /// ```
    /// let f: bezout::Poly<bezout::BigRational> = "2x + 1".parse()?;
    /// assert_eq!(f.monic().to_string(), "x + 1/2");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn monic(&self) -> Self {
        canonical(self)
    }
}

fn with_roots<R: Ring>(roots: &[R]) -> Option<Vec<R>> {
    balanced_fold(roots, &|root| Some(vec![root.try_neg()?, root.one_like()]), &|a, b| mul(&a, &b))
}

/// f(g) by halves: each round joins neighbouring parts of f by the next of g, g², g⁴, …
fn composition<R: Ring>(outer: &[R], inner: &[R]) -> Option<Vec<R>> {
    let mut parts: Vec<Vec<R>> = outer.iter().map(|coefficient| trimmed(vec![coefficient.clone()])).collect();
    let mut stride = inner.to_vec();
    while parts.len() > 1 {
        let join = |pair: &[Vec<R>]| match pair {
            [low, high] => add(mul(high, &stride)?, low),
            _ => Some(pair[0].clone()),
        };
        parts = parts.chunks(2).map(join).collect::<Option<_>>()?;
        if parts.len() > 1 {
            stride = mul(&stride, &stride)?;
        }
    }
    Some(parts.pop().unwrap_or_default())
}
