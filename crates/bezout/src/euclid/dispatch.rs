//! The traits that the free functions dispatch through.

use super::remainders::{Remainders, Rounding, to_canonical};
use crate::traits::{Bezout, EuclideanDomain, EuclideanJob, Lift};

/// A type with a gcd: every [`EuclideanDomain`], unsigned integers, rationals, and polynomials over the
/// integers, Z\[i\], Z\[ω\] or other polynomials.
///
/// Use it as a bound. It cannot be implemented directly: implement [`EuclideanDomain`].
///
/// ```
/// fn coprime<T: bezout::Gcd>(a: &T, b: &T) -> bool {
///     bezout::is_unit(&bezout::gcd(a, b))
/// }
/// assert!(coprime(&9u8, &20) && !coprime(&-9, &21));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no gcd",
    note = "implement `bezout::Ring` and `bezout::EuclideanDomain` for your own ring",
    note = "for polynomials over your own `bezout::Coefficient`, call `Poly::gcd`"
)]
pub trait Gcd: Clone {
    // In these, `None` means overflow, perhaps only of an intermediate value.

    #[doc(hidden)]
    fn vanishes(&self) -> bool;

    #[doc(hidden)]
    fn try_gcd(&self, other: &Self) -> Option<Self>;

    /// The exact quotient by a non-zero divisor, if there is one.
    #[doc(hidden)]
    fn try_quotient(&self, divisor: &Self) -> Option<Option<Self>>;

    #[doc(hidden)]
    fn try_is_multiple(&self, divisor: &Self) -> Option<bool> {
        Some(self.try_quotient(divisor)?.is_some())
    }

    /// About how many bits the value has, where that matters.
    #[doc(hidden)]
    #[inline]
    fn length(&self) -> u64 {
        0
    }

    #[doc(hidden)]
    fn try_product(&self, other: &Self) -> Option<Self>;

    #[doc(hidden)]
    fn try_canonical(&self) -> Option<Self>;

    /// The gcd of two values that are not both zero, and each divided by it.
    #[doc(hidden)]
    fn try_cancel(&self, other: &Self) -> Option<[Self; 3]> {
        let gcd = self.try_gcd(other)?;
        let (a, b) = (self.try_quotient(&gcd)??, other.try_quotient(&gcd)??);
        Some([gcd, a, b])
    }

    #[doc(hidden)]
    fn widened<J: GcdJob<Self>>(job: &J) -> Option<J::Output>;
}

/// Work that can be done wherever there is a gcd.
pub trait GcdJob<T> {
    type Output;

    fn run<W: Gcd>(&self, lift: &Lift<T, W>) -> Option<Self::Output>;
}

/// A type with Bézout's identity: every [`EuclideanDomain`], and unsigned integers.
///
/// Use it as a bound. It cannot be implemented directly: implement [`EuclideanDomain`].
///
/// ```
/// fn first_cofactor<T: bezout::ExtendedGcd>(a: &T, b: &T) -> T::Cofactor {
///     bezout::xgcd(a, b).s
/// }
/// assert_eq!(first_cofactor(&99u32, &78), -11i32);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no Bézout identity",
    note = "polynomials have one only over a field: use `Poly<BigRational>` or `Poly<Fp<P>>`",
    note = "`gcd`, `lcm` and `cancel` work on integer polynomials and rationals as they are",
    note = "implement `bezout::Ring` and `bezout::EuclideanDomain` for your own ring"
)]
pub trait ExtendedGcd: Gcd {
    /// The type of the cofactors: the type itself, or the signed type as wide as an unsigned one.
    type Cofactor: EuclideanDomain;

    /// The domain that steps are taken in: the type itself, or a signed type wider than an unsigned one.
    type Domain: EuclideanDomain;

    #[doc(hidden)]
    fn to_domain(&self) -> Self::Domain;

    #[doc(hidden)]
    fn try_xgcd(&self, other: &Self) -> Option<Bezout<Self, Self::Cofactor>>;

    /// Runs the job in the domain, and in its twin if that overflows.
    #[doc(hidden)]
    fn widened<J: EuclideanJob<Self, Self::Cofactor>>(job: &J) -> Option<J::Output>;
}

/// The gcd by the ring's own fast path, or else by the textbook.
#[inline]
pub(crate) fn domain_gcd<T: EuclideanDomain>(a: &T, b: &T) -> Option<T> {
    a.fast_gcd(b).or_else(|| Remainders::new(a.clone(), b.clone()).gcd(Rounding::Standard))
}

/// The extended gcd by the ring's own fast path, or else by the textbook.
#[inline]
pub(crate) fn domain_xgcd<T: EuclideanDomain>(a: &T, b: &T) -> Option<Bezout<T>> {
    a.fast_xgcd(b).or_else(|| Remainders::new(a.clone(), b.clone()).xgcd(Rounding::Standard))
}

/// The gcd, and a cofactor of `a` in it.
pub(crate) fn gcd_with_cofactor<T: EuclideanDomain>(a: &T, b: &T) -> Option<[T; 2]> {
    let fast = if b.equals_zero() { None } else { a.fast_cofactor(b) };
    fast.or_else(|| domain_xgcd(a, b).map(|Bezout { gcd, s, .. }| [gcd, s]))
}

#[diagnostic::do_not_recommend]
impl<T: EuclideanDomain> Gcd for T {
    #[inline]
    fn vanishes(&self) -> bool {
        self.equals_zero()
    }

    #[inline]
    fn try_gcd(&self, other: &Self) -> Option<Self> {
        domain_gcd(self, other)
    }

    #[inline]
    fn try_quotient(&self, divisor: &Self) -> Option<Option<Self>> {
        self.try_exact_div(divisor)
    }

    fn try_is_multiple(&self, divisor: &Self) -> Option<bool> {
        self.is_multiple(divisor)
    }

    #[inline]
    fn length(&self) -> u64 {
        self.bit_size()
    }

    #[inline]
    fn try_product(&self, other: &Self) -> Option<Self> {
        self.try_mul(other)
    }

    #[inline]
    fn try_canonical(&self) -> Option<Self> {
        to_canonical(self)
    }

    fn widened<J: GcdJob<Self>>(job: &J) -> Option<J::Output> {
        struct InDomain<'a, J>(&'a J);
        impl<T, J: GcdJob<T>> EuclideanJob<T> for InDomain<'_, J> {
            type Output = J::Output;

            fn run<W: EuclideanDomain>(&self, lift: &Lift<T, W>) -> Option<J::Output> {
                self.0.run(lift)
            }
        }
        <T as EuclideanDomain>::widened(&InDomain(job))
    }
}

#[diagnostic::do_not_recommend]
impl<T: EuclideanDomain> ExtendedGcd for T {
    type Cofactor = T;
    type Domain = T;

    fn to_domain(&self) -> T {
        self.clone()
    }

    #[inline]
    fn try_xgcd(&self, other: &Self) -> Option<Bezout<T>> {
        domain_xgcd(self, other)
    }

    fn widened<J: EuclideanJob<T>>(job: &J) -> Option<J::Output> {
        job.run(&Lift::identity()).or_else(|| <T as EuclideanDomain>::widened(job))
    }
}
