//! What the primes below 2⁶⁴ share. Their elements are plain numbers in 0..p.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use fearless_simd::Level;

use super::arithmetic::{Elements, Term};
use crate::context::Context;
use crate::ntt::{Digits, Operand, PRODUCT_BITS, Plan, Primes, Spectrum};
use crate::word::{inverse_mod, mul_mod};

pub(super) trait SmallPrime: Copy {
    type Small: Copy + Default + PartialEq + Into<u64>;

    fn modulus(self) -> u64;

    /// A value below the modulus, as a word.
    fn word(value: u64) -> Self::Small;

    fn operand(coefficients: &[Self::Small]) -> Operand<'_>;

    /// The values of a convolution, modulo p.
    fn recombine(self, level: Level, plan: Plan, digits: &Digits) -> Vec<Self::Small>;

    #[inline(always)]
    fn product(self, a: Self::Small, b: Self::Small) -> Self::Small {
        Self::word(mul_mod(a.into(), b.into(), self.modulus()))
    }

    /// The primes of a transform of length `len`.
    fn primes(self, len: usize) -> Primes {
        let p = self.modulus();
        if p < 1 << 30 && (p - 1).is_multiple_of(len as u64) {
            return Primes::Direct(p as u32);
        }
        let bits = 2 * (p.ilog2() + 1) + len.ilog2() + 1;
        Primes::First(1 + PRODUCT_BITS.partition_point(|&held| held < bits))
    }
}

impl<F: SmallPrime> Elements for F {
    type Word = F::Small;

    #[inline(always)]
    fn one(self) -> F::Small {
        F::word(1)
    }

    #[inline(always)]
    fn add(self, a: F::Small, b: F::Small) -> F::Small {
        self.sub(a, F::word(self.modulus() - b.into()))
    }

    /// Here b may also be p itself.
    #[inline(always)]
    fn sub(self, a: F::Small, b: F::Small) -> F::Small {
        let (difference, borrow) = a.into().overflowing_sub(b.into());
        F::word(difference.wrapping_add(select_unpredictable(borrow, self.modulus(), 0)))
    }

    #[inline(always)]
    fn mul(self, a: F::Small, b: F::Small) -> F::Small {
        self.product(a, b)
    }

    fn inverse(self, a: F::Small) -> F::Small {
        F::word(inverse_mod(a.into(), self.modulus()))
    }

    fn plan(self, len: usize) -> Option<Plan> {
        Some(Plan { primes: self.primes(len), len })
    }

    fn forward(self, context: &mut Context, plan: Plan, coefficients: &[F::Small]) -> Spectrum {
        context.transforms.forward(plan, F::operand(coefficients))
    }

    fn convolve(self, context: &mut Context, plan: Plan, terms: &[Term], count: usize) -> Vec<F::Small> {
        self.recombine(context.level, plan, &context.transforms.convolve(plan, terms, count))
    }
}
