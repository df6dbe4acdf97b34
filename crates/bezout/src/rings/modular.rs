//! What the two kinds of prime field share.

use alloc::vec::Vec;

use bezout_kernel::Context;

use super::integer::AnyInteger;
use crate::big;

/// An element of a prime field.
pub(super) trait Modular: Copy {
    /// Zero, if the type alone names the field.
    const ZERO: Option<Self>;

    fn prime(self) -> u64;

    /// The element in 0..p.
    fn word(self) -> u64;

    /// The element of the same field with this value in 0..p.
    fn with_word(self, value: u64) -> Self;

    /// The value of `other`, which must be of the same field.
    #[inline]
    #[track_caller]
    fn word_of(self, other: Self) -> u64 {
        let (p, q) = (self.prime(), other.prime());
        assert!(p == q, "cannot mix residues modulo {p} and modulo {q}");
        other.word()
    }

    fn with_integer<T: AnyInteger>(self, value: &T) -> Self {
        self.with_word(big::word_residue(&value.as_big(), self.prime()))
    }

    fn with_words(self, values: Vec<u64>) -> Vec<Self> {
        values.into_iter().map(|value| self.with_word(value)).collect()
    }

    /// Calls a kernel on a non-zero polynomial `a` and a polynomial `b`.
    fn in_kernel<R>(
        a: &[Self],
        b: &[Self],
        kernel: impl FnOnce(&mut Context, u64, &[u64], &[u64]) -> R,
    ) -> R {
        let words: Vec<u64> = a.iter().chain(b).map(|&value| a[0].word_of(value)).collect();
        kernel(&mut Context::default(), a[0].prime(), &words[..a.len()], &words[a.len()..])
    }
}

/// Implements the operators, `Ring`, `Field` and `Display` for a [`Modular`] type.
macro_rules! prime_field {
    ([$($generics:tt)*] $T:ty) => {
        const _: () = {
            use alloc::vec::Vec;

            use bezout_kernel::{modp, word};
            use $crate::rings::operators::ring_operators;
            use $crate::traits::{Bezout, Field, PolyHooks, Ring, RingHooks, Twin};

            ring_operators!([$($generics)*] $T);

            impl<$($generics)*> Ring for $T {
                #[inline]
                fn zero_like(&self) -> Self {
                    self.with_word(0)
                }

                #[inline]
                fn one_like(&self) -> Self {
                    self.with_word(1)
                }

                #[inline]
                fn try_add(&self, other: &Self) -> Option<Self> {
                    self.try_sub(&other.try_neg()?)
                }

                #[inline]
                fn try_sub(&self, other: &Self) -> Option<Self> {
                    let (difference, borrow) = self.word().overflowing_sub(self.word_of(*other));
                    Some(self.with_word(if borrow { difference.wrapping_add(self.prime()) } else { difference }))
                }

                #[inline]
                fn try_mul(&self, other: &Self) -> Option<Self> {
                    Some(self.with_word(word::mul_mod(self.word(), self.word_of(*other), self.prime())))
                }

                #[inline]
                fn try_neg(&self) -> Option<Self> {
                    self.zero_like().try_sub(self)
                }

                const RING_HOOKS: RingHooks<Self> = RingHooks { zero: || <Self as Modular>::ZERO, ..RingHooks::DEFAULT };

                fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    Some(a[0].with_words(Self::in_kernel(a, b, modp::mul)))
                }
            }

            impl<$($generics)*> Field for $T {
                #[track_caller]
                fn inverse(&self) -> Self {
                    assert!(!self.equals_zero(), "division by zero");
                    self.with_word(word::inverse_mod(self.word(), self.prime()))
                }

                fn frobenius_root(&self) -> Option<Self> {
                    Some(*self)
                }

                fn fast_poly_div_rem(a: &[Self], b: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
                    Some(Self::in_kernel(a, b, modp::div_rem).map(|poly| a[0].with_words(poly)).into())
                }

                fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    Some(a[0].with_words(Self::in_kernel(a, b, modp::gcd)))
                }

                fn fast_poly_xgcd(a: &[Self], b: &[Self]) -> Option<Bezout<Vec<Self>>> {
                    let [gcd, s, t] = Self::in_kernel(a, b, modp::xgcd).map(|poly| a[0].with_words(poly));
                    Some(Bezout { gcd, s, t })
                }

                const FIELD_HOOKS: PolyHooks<Self> = PolyHooks {
                    resultant: |a, b| Some(a[0].with_word(Self::in_kernel(a, b, modp::resultant))),
                    remainder_below: |a, b, len| {
                        let [remainder, _, t] = Self::in_kernel(a, b, |context, p, a, b| modp::remainder_below(context, p, a, b, len));
                        Some([remainder, t].map(|poly| a[0].with_words(poly)))
                    },
                    ..PolyHooks::DEFAULT
                };
            }

            impl<$($generics)*> Twin for $T {
                type Wide = Self;

                const BOUNDED: bool = false;

                fn to_wide(&self) -> Self {
                    *self
                }

                fn from_wide(wide: Self) -> Option<Self> {
                    Some(wide)
                }
            }

            impl<$($generics)*> core::ops::Div for $T {
                type Output = Self;

                #[track_caller]
                fn div(self, divisor: Self) -> Self {
                    core::ops::Mul::mul(self, divisor.inverse())
                }
            }

            impl<$($generics)*> core::fmt::Display for $T {
                fn fmt(&self, f: &mut core::fmt::Formatter) -> core::fmt::Result {
                    core::fmt::Display::fmt(&self.word(), f)
                }
            }
        };
    };
}
pub(super) use prime_field;
