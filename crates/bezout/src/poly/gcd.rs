//! The gcd of polynomials whose coefficients need not be a field.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_complex::Complex;

use super::polynomial::Poly;
use super::widening::{OnCoefficients, lifting_polys};
use crate::dense::arithmetic::terms;
use crate::dense::exact::{divides, exact_div};
use crate::dense::subresultant::{cancel, canonical, content, gcd, split_content};
use crate::euclid::{Gcd, GcdJob};
use crate::rings::{Eisenstein, SignedInteger};
use crate::traits::{Coefficient, CoefficientJob, Lift, Ring, Widen, or_overflow, widened};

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
        let retry =
            || widened!(R: Coefficient, |lift, poly: [R]| -> R { lift.down(content(&lift.up_all(poly))?) });
        or_overflow(content(poly).or_else(retry), "content")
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
        let part = split_content(poly).map(|(_, part)| part).or_else(|| {
            widened!(R: Coefficient, |lift, poly: [R]| -> Vec<R> { lift.down_all(split_content(&lift.up_all(poly))?.1) })
        });
        self.sibling(or_overflow(part, "primitive_part"))
    }

    /// The exact quotient if there is one, or `None` if that does not fit.
    pub(super) fn quotient(&self, divisor: &Self) -> Option<Option<Self>> {
        let (a, b) = self.operands(divisor);
        // A failure in a bounded ring may be an overflow, which only the twin can tell.
        let retry = || {
            widened!(R: Coefficient, |lift, a: [R], b: [R]| -> Option<Option<Vec<R>>> {
                Some(exact_div(&lift.up_all(a), &lift.up_all(b)).map(|quotient| lift.down_all(quotient)))
            })
        };
        match exact_div(a, b).map(Some).or_else(|| retry().flatten()) {
            Some(fitting) => Some(Some(self.sibling(fitting?))),
            None => Some(None),
        }
    }

    pub(super) fn is_divisible_by(&self, divisor: &Self) -> bool {
        let (a, b) = self.operands(divisor);
        let retry = || widened!(R: Coefficient, |lift, a: [R], b: [R]| -> bool { Some(divides(&lift.up_all(b), &lift.up_all(a))) });
        divides(b, a) || retry() == Some(true)
    }
}

impl<R: Coefficient> Coefficient for Poly<R> {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        let (a, b) = self.operands(other);
        let retry = || widened!(R: Coefficient, |lift, a: [R], b: [R]| -> Vec<R> { lift.down_all(gcd(&lift.up_all(a), &lift.up_all(b))?) });
        Some(self.sibling(gcd(a, b).or_else(retry)?))
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        divisor.degree().and_then(|_| self.quotient(divisor)?)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        Some(self.sibling(vec![self.leading_coefficient().normalizing_unit()?]))
    }

    fn characteristic_root(&self, p: usize) -> Option<Self> {
        terms(&self.coefficients).all(|(power, _)| power.is_multiple_of(p)).then_some(())?;
        let roots = self.coefficients.iter().step_by(p).map(|coefficient| coefficient.characteristic_root(p));
        Some(self.sibling(roots.collect::<Option<_>>()?))
    }

    fn widened<J: CoefficientJob<Self>>(job: &J) -> Option<J::Output> {
        <R as Coefficient>::widened(&OnCoefficients(job))
    }
}

impl<R: Coefficient, J: CoefficientJob<Poly<R>>> CoefficientJob<R> for OnCoefficients<'_, J> {
    type Output = J::Output;

    fn run<W: Coefficient>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
        lifting_polys(lift, |lift| self.0.run(lift))
    }
}

/// Runs a job on polynomials in two or more variables in their twin.
fn widened_nested<R: Coefficient, J: GcdJob<Poly<Poly<R>>>>(job: &J) -> Option<J::Output> {
    struct Nested<'a, J>(&'a J);
    impl<R: Coefficient, J: GcdJob<Poly<Poly<R>>>> CoefficientJob<R> for Nested<'_, J> {
        type Output = J::Output;

        fn run<W: Coefficient>(&self, lift: &Lift<R, W>) -> Option<J::Output> {
            lifting_polys(lift, |lift| lifting_polys(lift, |lift| self.0.run(lift)))
        }
    }
    <R as Coefficient>::widened(&Nested(job))
}

/// One impl for every `Coefficient` would overlap with that for Euclidean domains, so each family of
/// coefficients that is not a field is named.
macro_rules! gcd_over {
    (|$job:ident| $widened:expr; $([$($generics:tt)*] $R:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Gcd for Poly<$R> {
            fn vanishes(&self) -> bool {
                self.equals_zero()
            }

            fn try_gcd(&self, other: &Self) -> Option<Self> {
                let (a, b) = self.operands(other);
                Some(self.sibling(gcd(a, b)?))
            }

            fn try_quotient(&self, divisor: &Self) -> Option<Option<Self>> {
                self.quotient(divisor)
            }

            fn try_is_multiple(&self, divisor: &Self) -> Option<bool> {
                Some(self.is_divisible_by(divisor))
            }

            fn length(&self) -> u64 {
                self.bit_size()
            }

            fn try_product(&self, other: &Self) -> Option<Self> {
                self.try_mul(other)
            }

            fn try_canonical(&self) -> Option<Self> {
                Some(self.sibling(canonical(&self.coefficients)?))
            }

            fn try_cancel(&self, other: &Self) -> Option<[Self; 3]> {
                let (a, b) = self.operands(other);
                Some(cancel(a, b)?.map(|poly| self.sibling(poly)))
            }

            fn widened<J: GcdJob<Self>>($job: &J) -> Option<J::Output> {
                $widened
            }
        }
    )*};
}

gcd_over!(|job| job.run(&Self::lift()?);
    [] i8, [] i16, [] i32, [] i64, [] i128, [] isize, [] BigInt, [T: SignedInteger] Complex<T>, [T: SignedInteger] Eisenstein<T>);
gcd_over!(|job| widened_nested(job); [R: Coefficient] Poly<R>);
