//! The finite fields of other crates, as our [`Field`](crate::Field).
//!
//! Each needs a wrapper, since a blanket impl on a foreign trait would clash with all our others. Modulo a prime, its
//! polynomials go through the kernel as limbs.

#[cfg(feature = "ark-ff")]
mod ark;
#[cfg(feature = "ff")]
mod ff;

#[cfg(feature = "ark-ff")]
pub use ark::Ark;
#[cfg(feature = "ff")]
pub use ff::Ff;

/// Implements the traits of a field for a wrapper with `AsLimbs` and the methods `reciprocal`, `root` and `order`.
macro_rules! wrapped_field {
    ($Wrapper:ident<$Bound:path>) => {
        const _: () = {
            use alloc::vec::Vec;

            use $crate::quotient::kernel;
            use $crate::traits::{Bezout, Field, PolyHooks, Ring, RingHooks, ring_operators};

    ring_operators!([F: $Bound] $Wrapper<F>);

            impl<F: $Bound> Ring for $Wrapper<F> {
                fn zero_like(&self) -> Self {
                    Self(F::ZERO)
                }

                fn one_like(&self) -> Self {
                    Self(F::ONE)
                }

                fn try_add(&self, other: &Self) -> Option<Self> {
                    Some(Self(self.0 + other.0))
                }

                fn try_sub(&self, other: &Self) -> Option<Self> {
                    Some(Self(self.0 - other.0))
                }

                fn try_mul(&self, other: &Self) -> Option<Self> {
                    Some(Self(self.0 * other.0))
                }

                fn try_neg(&self) -> Option<Self> {
                    Some(Self(-self.0))
                }

                fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    kernel::mul(a, b)
                }

                const RING_HOOKS: RingHooks<Self> =
                    RingHooks { zero: || Some(Self(F::ZERO)), ..RingHooks::DEFAULT };
            }

            impl<F: $Bound> Field for $Wrapper<F> {
                #[track_caller]
                fn inverse(&self) -> Self {
                    self.reciprocal().expect("division by zero")
                }

                fn frobenius_root(&self) -> Option<Self> {
                    Some(self.root())
                }

                fn fast_poly_div_rem(a: &[Self], b: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
                    kernel::div_rem(a, b).map(Into::into)
                }

                fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    kernel::gcd(a, b)
                }

                fn fast_poly_xgcd(a: &[Self], b: &[Self]) -> Option<Bezout<Vec<Self>>> {
                    kernel::xgcd(a, b).map(Bezout::of)
                }

                const FIELD_HOOKS: PolyHooks<Self> = PolyHooks {
                    order: Self::order,
                    resultant: kernel::resultant,
                    remainder_below: kernel::remainder_below,
                    sparse_cancel: Some($crate::mpoly::fast::residues::long_cancel),
                    ..PolyHooks::DEFAULT
                };
            }

            impl<F: $Bound> From<F> for $Wrapper<F> {
                fn from(value: F) -> Self {
                    Self(value)
                }
            }

            impl<F: $Bound> num_traits::Zero for $Wrapper<F> {
                fn zero() -> Self {
                    Self(F::ZERO)
                }

                fn is_zero(&self) -> bool {
                    self.equals_zero()
                }
            }

            impl<F: $Bound> num_traits::One for $Wrapper<F> {
                fn one() -> Self {
                    Self(F::ONE)
                }
            }
        };
    };
}
use wrapped_field;
