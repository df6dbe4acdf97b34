//! The gcd of polynomials whose coefficients need not be a field.

use alloc::vec;
use alloc::vec::Vec;

use super::dense::arithmetic::terms;
use super::dense::exact::{divides, exact_div};
use super::dense::subresultant::{cancel, canonical, content, gcd, primitive_part};
use super::polynomial::Poly;
use crate::mpoly::fast::nested;
use crate::traits::{Coefficient, Divisibility, Job, PolyHooks, Ring, RingExt, exactly, or_overflow};

impl<R: Coefficient> Poly<R> {
    /// The gcd, as [`gcd`](crate::gcd) gives it, but over a [`Coefficient`] ring of your own too.
    ///
    /// ```
    /// use bezout::Poly;
    ///
    /// assert_eq!(Poly::new(vec![-2, 0, 2]).gcd(&Poly::new(vec![4, 4])).to_string(), "2*x + 2");
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn gcd(&self, other: &Self) -> Self {
        or_overflow(self.common_factor(other), "gcd")
    }

    /// The constant c with `self` = c·[`primitive_part`](Self::primitive_part).
    ///
    /// It is the gcd of the coefficients, times a unit: over the integers it has the sign of the leading
    /// coefficient, and over a field it is that coefficient. For zero it is zero.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![4, 0, -6]).content(), -2);
    /// ```
    ///
    /// # Panics
    ///
    /// If the content does not fit.
    #[must_use]
    #[track_caller]
    pub fn content(&self) -> R {
        let poly = self.coefficients();
        if poly.is_empty() {
            return self.zero.clone();
        }
        or_overflow(exactly!(R: Coefficient, content(poly: [R]) -> R), "content")
    }

    /// The multiple of `self` whose coefficients are coprime and whose leading one is canonical.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![4, 0, -6]).primitive_part().to_string(), "3*x^2 - 2");
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn primitive_part(&self) -> Self {
        let poly = self.coefficients();
        if poly.is_empty() {
            return self.clone();
        }
        let part = exactly!(R: Coefficient, primitive_part(poly: [R]) -> Vec<R>);
        self.sibling(or_overflow(part, "primitive_part"))
    }

    pub(super) fn is_divisible_by(&self, divisor: &Self) -> bool {
        // In a bounded ring a no may be an overflow, which only the twin can tell.
        fn surely<R: Coefficient>(a: &[R], b: &[R]) -> Option<bool> {
            divides(b, a).then_some(true)
        }
        let (a, b) = self.operands(divisor);
        exactly!(R: Coefficient, surely(a: [R], b: [R]) -> bool).is_some()
    }
}

impl<R: Coefficient> Coefficient for Poly<R> {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        Some(self.sibling(exactly!(R: Coefficient, gcd(a: [R], b: [R]) -> Vec<R>)?))
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let (a, b) = self.operands(divisor);
        b.last()?;
        Some(self.sibling(exactly!(R: Coefficient, exact_div(a: [R], b: [R]) -> Vec<R>)?))
    }

    fn normalizing_unit(&self) -> Option<Self> {
        Some(self.sibling(vec![self.leading_coefficient().normalizing_unit()?]))
    }

    const COEFFICIENT_HOOKS: PolyHooks<Self> = PolyHooks { root: characteristic_root, ..nested::hooks() };
}

/// The p-th root in characteristic `p`, if it is known.
pub(super) fn characteristic_root<R: Coefficient>(poly: &Poly<R>, p: usize) -> Option<Poly<R>> {
    terms(&poly.coefficients).all(|(power, _)| power.is_multiple_of(p)).then_some(())?;
    let roots = poly.coefficients.iter().step_by(p).map(|value| (R::COEFFICIENT_HOOKS.root)(value, p));
    Some(poly.sibling(roots.collect::<Option<_>>()?))
}

/// The rules of divisibility among polynomials whose coefficients are no field.
#[derive(Debug)]
pub struct Polynomials;

impl<R: Coefficient> Divisibility<Poly<R>> for Polynomials {
    fn is_zero(value: &Poly<R>) -> bool {
        value.equals_zero()
    }

    fn gcd(a: &Poly<R>, b: &Poly<R>) -> Option<Poly<R>> {
        let (first, second) = a.operands(b);
        Some(a.sibling(gcd(first, second)?))
    }

    fn quotient(value: &Poly<R>, divisor: &Poly<R>) -> Option<Option<Poly<R>>> {
        Some(value.exact_quotient(divisor))
    }

    fn product(a: &Poly<R>, b: &Poly<R>) -> Option<Poly<R>> {
        a.try_mul(b)
    }

    fn canonical(value: &Poly<R>) -> Option<Poly<R>> {
        Some(value.sibling(canonical(&value.coefficients)?))
    }

    fn is_plainly_canonical(value: &Poly<R>) -> bool {
        value.coefficients.last().and_then(R::normalizing_unit).is_some_and(|unit| unit == unit.one_like())
    }

    fn is_multiple(value: &Poly<R>, divisor: &Poly<R>) -> Option<bool> {
        Some(value.is_divisible_by(divisor))
    }

    fn cancel(a: &Poly<R>, b: &Poly<R>) -> Option<[Poly<R>; 3]> {
        let (first, second) = a.operands(b);
        Some(cancel(first, second)?.map(|poly| a.sibling(poly)))
    }

    fn bit_size(value: &Poly<R>) -> u64 {
        value.bit_size()
    }

    fn poly_gcd(a: &[Poly<R>], b: &[Poly<R>]) -> Option<Vec<Poly<R>>> {
        gcd(a, b)
    }

    fn in_twin<J: Job<Poly<R>>>(job: &J) -> Option<J::Output> {
        Poly::in_twin(job)
    }
}

/// One impl for every `Coefficient` would overlap with that for Euclidean domains, so each family of
/// coefficients that is not a field is named.
macro_rules! gcd_over {
    ($([$($generics:tt)*] $R:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::traits::Gcd for $crate::poly::Poly<$R> {
            type Rules = $crate::poly::Polynomials;
        }
    )*};
}
pub(crate) use gcd_over;

gcd_over!([R: Coefficient] Poly<R>);
