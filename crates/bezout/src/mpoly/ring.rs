//! Polynomials in several variables as a ring.

use num_traits::{One, Zero};

use super::polynomial::MPoly;
use super::terms::{self, Terms};
use super::twin::OnCoefficients;
use crate::poly::dense::division::size;
use crate::traits::{Job, Ring, RingHooks, exactly, or_overflow, ring_operators};

type Operation<R> = fn(&Terms<R>, &Terms<R>) -> Option<Terms<R>>;

impl<R: Ring> MPoly<R> {
    /// `self` to the power `exponent`, where 0⁰ is 1.
    ///
    /// ```
    /// assert_eq!("x - y".parse::<bezout::MPoly<i32>>()?.pow(2).to_string(), "x^2 - 2*x*y + y^2");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient or an exponent does not fit.
    #[must_use]
    #[track_caller]
    pub fn pow(&self, exponent: usize) -> Self {
        or_overflow(self.checked_pow(exponent), "pow")
    }

    /// [`pow`](Self::pow), or `None` if a coefficient or an exponent does not fit.
    ///
    /// ```
    /// assert_eq!("x^65536".parse::<bezout::MPoly<i32>>()?.checked_pow(65536), None);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn checked_pow(&self, exponent: usize) -> Option<Self> {
        fn power<R: Ring>(base: &MPoly<R>, &exponent: &usize) -> Option<MPoly<R>> {
            Some(if exponent == 0 {
                base.one_like()
            } else {
                base.sibling(terms::pow(&base.terms, exponent)?)
            })
        }
        let (base, exponent) = (self, &exponent);
        exactly!(R: Ring, power(base: MPoly<R>, exponent: usize) -> MPoly<R>)
    }

    pub(super) fn combined(&self, other: &Self, operation: Operation<R>) -> Option<Self> {
        let [a, b] = self.operands(other);
        Some(a.sibling(operation(&a.terms, &b.terms)?))
    }
}

impl<R: Ring> Ring for MPoly<R> {
    fn zero_like(&self) -> Self {
        self.constant(self.zero.clone())
    }

    fn one_like(&self) -> Self {
        self.constant(self.zero.one_like())
    }

    fn equals_zero(&self) -> bool {
        self.terms.is_zero()
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        self.combined(other, terms::add)
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        self.combined(other, terms::sub)
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        fn product<R: Ring>(a: &MPoly<R>, b: &MPoly<R>) -> Option<MPoly<R>> {
            a.combined(b, terms::mul)
        }
        let (a, b) = (self, other);
        exactly!(R: Ring, product(a: MPoly<R>, b: MPoly<R>) -> MPoly<R>)
    }

    fn try_neg(&self) -> Option<Self> {
        self.zero_like().try_sub(self)
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        // A `Poly` over this ring leaves it x, y and z.
        variables: R::RING_HOOKS.variables + 3,
        zero: || (R::RING_HOOKS.zero)().map(Self::from),
        bit_size: |poly| size(&poly.terms.coefficients),
        ..RingHooks::DEFAULT
    };

    fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
        R::in_twin(&OnCoefficients(job))
    }
}

ring_operators!([R: Ring] MPoly<R>);

impl<R: Ring + Zero> Zero for MPoly<R> {
    fn zero() -> Self {
        Self::default()
    }

    fn is_zero(&self) -> bool {
        self.terms.is_zero()
    }
}

impl<R: Ring + One> One for MPoly<R> {
    fn one() -> Self {
        Self::from(R::one())
    }
}

impl<R: Ring + Zero> Default for MPoly<R> {
    fn default() -> Self {
        Self::from(R::zero())
    }
}
