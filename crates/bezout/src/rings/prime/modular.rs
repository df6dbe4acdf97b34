//! What the two kinds of prime field share.

use alloc::vec::Vec;

use bezout_kernel::{Context, modp, word};

use crate::big;
use crate::mpoly::fast::residues;
use crate::mpoly::terms::words;
use crate::rings::{AnyInteger, IntegerExt};
use crate::traits::{PolyHooks, Ring};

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

#[inline]
#[track_caller]
pub(super) fn sub<F: Modular>(a: F, b: F) -> F {
    let (difference, borrow) = a.word().overflowing_sub(a.word_of(b));
    a.with_word(if borrow { difference.wrapping_add(a.prime()) } else { difference })
}

#[track_caller]
pub(super) fn inverse<F: Modular>(value: F) -> F {
    assert!(value.word() != 0, "division by zero");
    value.with_word(word::inverse_mod(value.word(), value.prime()))
}

/// The polynomials that a kernel gives for these two.
pub(super) fn polys<F: Modular, const N: usize>(
    a: &[F],
    b: &[F],
    kernel: impl FnOnce(&mut Context, u64, &[u64], &[u64]) -> [Vec<u64>; N],
) -> [Vec<F>; N] {
    F::in_kernel(a, b, kernel).map(|poly| a[0].with_words(poly))
}

pub(super) const fn poly_hooks<F: Modular + Ring>() -> PolyHooks<F> {
    PolyHooks {
        order: |value| Some((value.prime().into(), 1)),
        resultant: |a, b| Some(a[0].with_word(F::in_kernel(a, b, modp::resultant))),
        remainder_below: |a, b, len| {
            let [remainder, _, t] =
                polys(a, b, |context, p, a, b| modp::remainder_below(context, p, a, b, len));
            Some([remainder, t])
        },
        sparse_cancel: Some(|a, b| {
            let like = a.coefficients[0];
            let [a, b] = [a, b].map(|poly| poly.map(|value| like.word_of(value)));
            Some(residues::cancel(like.prime(), a, b)?.map(|poly| poly.map(|word| like.with_word(word))))
        }),
        sparse_quotient: |a, b| {
            let like = a.coefficients[0];
            let quotient = words::residue_quotient([a, b], like.prime(), |&value| like.word_of(value));
            Some(quotient.map(|poly| poly.map(|word| like.with_word(word))))
        },
        ..PolyHooks::DEFAULT
    }
}

/// Implements the operators, `Ring`, `Field` and `Display` for a [`Modular`] type.
macro_rules! prime_field {
    ([$($generics:tt)*] $T:ty) => {
        const _: () = {
            use alloc::vec::Vec;
            use core::fmt;

            use bezout_kernel::{modp, word};
            use $crate::traits::{Bezout, Field, PolyHooks, Ring, RingHooks, ring_operators};

            use super::modular::{inverse, poly_hooks, polys, sub};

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
                    Some(sub(*self, -other))
                }

                #[inline]
                fn try_sub(&self, other: &Self) -> Option<Self> {
                    Some(sub(*self, *other))
                }

                #[inline]
                fn try_mul(&self, other: &Self) -> Option<Self> {
                    Some(self.with_word(word::mul_mod(self.word(), self.word_of(*other), self.prime())))
                }

                #[inline]
                fn try_neg(&self) -> Option<Self> {
                    Some(sub(self.zero_like(), *self))
                }

                fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    Some(a[0].with_words(Self::in_kernel(a, b, modp::mul)))
                }

                const RING_HOOKS: RingHooks<Self> = RingHooks {
                    zero: || Self::ZERO,
                    write: Some(|value, out| write!(out, "{value}")),
                    ..RingHooks::DEFAULT
                };
            }

            impl<$($generics)*> Field for $T {
                #[track_caller]
                fn inverse(&self) -> Self {
                    inverse(*self)
                }

                fn frobenius_root(&self) -> Option<Self> {
                    Some(*self)
                }

                fn fast_poly_div_rem(a: &[Self], b: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
                    Some(polys(a, b, modp::div_rem).into())
                }

                fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    Some(a[0].with_words(Self::in_kernel(a, b, modp::gcd)))
                }

                fn fast_poly_xgcd(a: &[Self], b: &[Self]) -> Option<Bezout<Vec<Self>>> {
                    Some(Bezout::of(polys(a, b, modp::xgcd)))
                }

                const FIELD_HOOKS: PolyHooks<Self> = poly_hooks();
            }

            impl<$($generics)*> fmt::Display for $T {
                fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                    fmt::Display::fmt(&self.word(), f)
                }
            }
        };
    };
}
pub(super) use prime_field;
