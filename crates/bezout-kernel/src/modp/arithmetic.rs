//! What the polynomial algorithms need of a prime field.

use alloc::vec::Vec;

use fearless_simd::{Level, Simd};

use crate::ntt::{Digits, Operand, PRODUCT_BITS, Plan, Primes};
use crate::tuning::{PolyTuning, Tuning};
use crate::word::{inverse_mod, mul_mod};

/// A polynomial over the field `F`, with no high zeros.
pub(super) type Poly<F> = Vec<<F as Arithmetic>::Word>;

pub(super) trait Arithmetic: Copy {
    type Word: Copy + Default + PartialEq + Into<u64>;

    /// [`Self::combine`] works on multiples of this many coefficients.
    const BLOCK: usize;

    fn modulus(self) -> u64;

    /// A value below the modulus, as a word.
    fn word(value: u64) -> Self::Word;

    fn cut_offs(self, tuning: &Tuning) -> PolyTuning;

    /// α, β and γ for which αa + (βx + γ)b loses the two leading coefficients of a, where a is one
    /// degree above b. They need no inverse. Each argument is the two leading coefficients, top first.
    fn step_factors(self, a: [Self::Word; 2], b: [Self::Word; 2]) -> [Self::Word; 3];

    /// What [`Self::combine`] really multiplies by, when given `factor`.
    fn effect_of(self, factor: Self::Word) -> Self::Word;

    /// Sets each `target[i]` to α·`target[i]` + β·`source[i]` + γ·`source[i + 1]`, from the top down, so
    /// that the next step's factors are ready early.
    fn combine<S: Simd>(
        self,
        simd: S,
        target: &mut [Self::Word],
        source: &[Self::Word],
        factors: [Self::Word; 3],
    );

    /// Adds `factor`·`source` to as many coefficients of `target`.
    fn add_scaled<S: Simd>(
        self,
        simd: S,
        target: &mut [Self::Word],
        source: &[Self::Word],
        factor: Self::Word,
    );

    fn operand(coefficients: &[Self::Word]) -> Operand<'_>;

    /// The values of a convolution, modulo p.
    fn recombine(self, level: Level, plan: Plan, digits: &Digits) -> Poly<Self>;

    /// The transform of length `len` that holds a sum of two products exactly.
    fn plan(self, len: usize) -> Plan {
        let p = self.modulus();
        if p < 1 << 30 && (p - 1).is_multiple_of(len as u64) {
            return Plan { primes: Primes::Direct(p as u32), len };
        }
        let bits = 2 * (p.ilog2() + 1) + len.ilog2() + 1;
        Plan { primes: Primes::First(1 + PRODUCT_BITS.partition_point(|&held| held < bits)), len }
    }

    #[inline(always)]
    fn add(self, a: Self::Word, b: Self::Word) -> Self::Word {
        self.sub(a, Self::word(self.modulus() - b.into()))
    }

    /// a − b, where b may also be p itself.
    #[inline(always)]
    fn sub(self, a: Self::Word, b: Self::Word) -> Self::Word {
        let (difference, borrow) = a.into().overflowing_sub(b.into());
        Self::word(difference.wrapping_add(core::hint::select_unpredictable(borrow, self.modulus(), 0)))
    }

    #[inline(always)]
    fn neg(self, a: Self::Word) -> Self::Word {
        self.sub(Self::Word::default(), a)
    }

    #[inline(always)]
    fn mul(self, a: Self::Word, b: Self::Word) -> Self::Word {
        Self::word(mul_mod(a.into(), b.into(), self.modulus()))
    }

    fn inverse(self, a: Self::Word) -> Self::Word {
        Self::word(inverse_mod(a.into(), self.modulus()))
    }
}
