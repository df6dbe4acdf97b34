//! The traits that the free functions dispatch through.

use alloc::vec::Vec;

use super::euclidean::{Bezout, EuclideanDomain};
use super::overflow::{Job, Lift};
use super::ring::Ring;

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
    note = "for the integers of num-bigint 0.5, turn on bezout's feature `num-bigint-05`; those of 0.4 need none",
    note = "for any other crate's long integers, see `bezout::limbs`",
    note = "implement `bezout::Ring` and `bezout::EuclideanDomain` for your own ring",
    note = "for polynomials over your own `bezout::Coefficient`, call `Poly::gcd`"
)]
pub trait Gcd: Clone {
    #[doc(hidden)]
    type Rules: Divisibility<Self>;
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
    note = "for the integers of num-bigint 0.5, turn on bezout's feature `num-bigint-05`; those of 0.4 need none",
    note = "for any other crate's long integers, see `bezout::limbs`",
    note = "implement `bezout::Ring` and `bezout::EuclideanDomain` for your own ring"
)]
pub trait ExtendedGcd: Gcd {
    /// The type of the cofactors: the type itself, or the signed type as wide as an unsigned one.
    type Cofactor: EuclideanDomain;

    /// The domain that steps are taken in: the type itself, or a signed type wider than an unsigned one.
    type Domain: EuclideanDomain;

    /// The way into the domain.
    #[doc(hidden)]
    fn domain<'a>() -> Lift<'a, Self, Self::Domain, Self::Cofactor>
    where
        Self: 'a;

    /// The extended gcd, unless something overflows on the way.
    #[doc(hidden)]
    fn try_xgcd(&self, other: &Self) -> Option<Bezout<Self, Self::Cofactor>>;
}

/// How one family of types divides. `None` means overflow, perhaps only of an intermediate value.
pub trait Divisibility<T> {
    fn is_zero(value: &T) -> bool;

    fn gcd(a: &T, b: &T) -> Option<T>;

    /// The exact quotient by a non-zero divisor, if there is one.
    fn quotient(value: &T, divisor: &T) -> Option<Option<T>>;

    fn product(a: &T, b: &T) -> Option<T>;

    fn canonical(value: &T) -> Option<T>;

    /// Whether a value is seen to be canonical without a copy.
    fn is_plainly_canonical(_: &T) -> bool {
        false
    }

    fn is_multiple(value: &T, divisor: &T) -> Option<bool> {
        Some(Self::quotient(value, divisor)?.is_some())
    }

    /// The gcd of two values that are not both zero, and each divided by it.
    fn cancel(a: &T, b: &T) -> Option<[T; 3]> {
        let gcd = Self::gcd(a, b)?;
        let (a, b) = (Self::quotient(a, &gcd)??, Self::quotient(b, &gcd)??);
        Some([gcd, a, b])
    }

    /// About how many bits the value has, where quotients can swell.
    #[inline]
    fn bit_size(_: &T) -> u64 {
        0
    }

    /// A gcd of two non-zero polynomials over the ring, where that has a fast path.
    fn poly_gcd(_: &[T], _: &[T]) -> Option<Vec<T>> {
        None
    }

    fn in_twin<J: Job<T>>(_: &J) -> Option<J::Output> {
        None
    }
}

/// Whether a value with a gcd is zero.
#[inline]
pub(crate) fn vanishes<T: Gcd>(value: &T) -> bool {
    T::Rules::is_zero(value)
}

/// A ring with a gcd.
pub(crate) trait GcdDomain: Gcd + Ring {}

impl<R: Gcd + Ring> GcdDomain for R {}
