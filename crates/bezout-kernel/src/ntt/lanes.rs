//! Modular arithmetic on a vector of 32-bit lanes.
//!
//! Everything here is `#[inline(always)]`, so that it is compiled for its caller's instruction set.

use fearless_simd::prelude::*;

/// The most lanes that a vector has.
pub(crate) const MAX_LANES: usize = 16;

const LOW_HALF: u64 = u32::MAX as u64;

/// A modulus below 2³¹, with what Montgomery's reduction needs if it is odd.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modulus {
    pub(crate) p: u32,
    /// The inverse of p modulo 2³².
    inverse: u32,
}

impl Modulus {
    pub(crate) const fn new(p: u32) -> Self {
        Self { p, inverse: crate::word::inverse_modulo_word(p as u64) as u32 }
    }

    /// `sum`/2³² modulo p, in 0..p, for a sum below p·2³².
    #[inline(always)]
    pub(crate) fn reduce(self, sum: u64) -> u32 {
        let multiple = u64::from((sum as u32).wrapping_mul(self.inverse)) * u64::from(self.p);
        let difference = ((sum >> 32) as u32).wrapping_sub((multiple >> 32) as u32);
        difference.min(difference.wrapping_add(self.p))
    }

    /// Prepares a `value` below p for Shoup's product.
    pub(crate) const fn constant(self, value: u32) -> Constant<u32> {
        Constant { value, quotient: (((value as u64) << 32) / self.p as u64) as u32 }
    }

    /// `sum` + x·`factor` modulo p, for a sum below p and any x.
    #[inline(always)]
    pub(crate) fn add_product(self, sum: u32, x: u32, factor: Constant<u32>) -> u32 {
        let below_p = |value: u32| value.min(value.wrapping_sub(self.p));
        let quotient = ((u64::from(x) * u64::from(factor.quotient)) >> 32) as u32;
        below_p(sum + below_p(x.wrapping_mul(factor.value).wrapping_sub(quotient.wrapping_mul(self.p))))
    }

    #[inline(always)]
    pub(crate) fn lanes<S: Simd>(self, simd: S) -> Lanes<S> {
        let splat = |value: u32| value.simd_into(simd);
        Lanes { simd, p: splat(self.p), twice_p: splat(2 * self.p), inverse: splat(self.inverse) }
    }
}

/// A factor with ⌊value·2³²/p⌋ beside it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Constant<T> {
    pub(crate) value: T,
    pub(crate) quotient: T,
}

/// NEON's widening product takes the lower or the upper half of the lanes, where x86's takes every other lane.
const BY_HALVES: bool = cfg!(target_arch = "aarch64");

/// A 64-bit number for every lane: those of the even and of the odd lanes, or of the two halves.
#[derive(Clone, Copy)]
pub(crate) struct Products<S: Simd>(S::u64s, S::u64s);

impl<S: Simd> Products<S> {
    #[inline(always)]
    pub(crate) fn of(a: S::u32s, b: S::u32s) -> Self {
        if BY_HALVES {
            let (lower, upper) = a.widening_mul(b);
            return Self(lower, upper);
        }
        let (a, b): (S::u64s, S::u64s) = (a.bitcast(), b.bitcast());
        Self((a & LOW_HALF) * (b & LOW_HALF), (a >> 32) * (b >> 32))
    }

    #[inline(always)]
    pub(crate) fn plus(self, a: S::u32s, b: S::u32s) -> Self {
        let other = Self::of(a, b);
        Self(self.0 + other.0, self.1 + other.1)
    }

    #[inline(always)]
    fn upper_halves(self) -> S::u32s {
        if BY_HALVES {
            return (self.0 >> 32).narrow(self.1 >> 32);
        }
        ((self.0 >> 32) | (self.1 & !LOW_HALF)).bitcast()
    }

    /// The lower halves times a `factor` that is the same in every lane.
    #[inline(always)]
    fn lower_halves_times(self, factor: S::u32s) -> Self {
        if BY_HALVES {
            return Self::of(self.0.narrow(self.1), factor);
        }
        let factor = factor.bitcast::<S::u64s>() & LOW_HALF;
        Self((self.0 & LOW_HALF) * factor, (self.1 & LOW_HALF) * factor)
    }
}

/// A [`Modulus`] in every lane.
#[derive(Clone, Copy)]
pub(crate) struct Lanes<S: Simd> {
    simd: S,
    pub(crate) p: S::u32s,
    pub(crate) twice_p: S::u32s,
    inverse: S::u32s,
}

impl<S: Simd> Lanes<S> {
    pub(crate) const LEN: usize = S::u32s::LEN;

    /// The first lanes of `values`.
    #[inline(always)]
    pub(crate) fn load(self, values: &[u32]) -> S::u32s {
        S::u32s::from_slice(self.simd, &values[..Self::LEN])
    }

    #[inline(always)]
    pub(crate) fn splat(self, value: u32) -> S::u32s {
        value.simd_into(self.simd)
    }

    #[inline(always)]
    pub(crate) fn splat_constant(self, constant: Constant<u32>) -> Constant<S::u32s> {
        Constant { value: self.splat(constant.value), quotient: self.splat(constant.quotient) }
    }

    /// `values` repeated until the lanes are full.
    #[inline(always)]
    pub(crate) fn cycle<const PERIOD: usize>(self, values: &[u32; PERIOD]) -> S::u32s {
        self.load(&core::array::from_fn::<u32, MAX_LANES, _>(|lane| values[lane % PERIOD]))
    }

    /// From 0..2p to 0..p.
    #[inline(always)]
    pub(crate) fn below_p(self, x: S::u32s) -> S::u32s {
        x.min(x - self.p)
    }

    /// From 0..4p to 0..2p.
    #[inline(always)]
    pub(crate) fn below_twice_p(self, x: S::u32s) -> S::u32s {
        x.min(x - self.twice_p)
    }

    /// Shoup's product of any `x` and a constant, in 0..2p.
    #[inline(always)]
    pub(crate) fn mul(self, x: S::u32s, factor: Constant<S::u32s>) -> S::u32s {
        x * factor.value - Products::<S>::of(x, factor.quotient).upper_halves() * self.p
    }

    /// The quotient of a constant, from its value times 2³² modulo p.
    #[inline(always)]
    pub(crate) fn quotient_of(self, shifted_value: S::u32s) -> S::u32s {
        // value·2³² = quotient·p + shifted_value, read modulo 2³².
        self.splat(0) - shifted_value * self.inverse
    }

    /// `sums`/2³² modulo p, in 0..p, for sums below 2p·2³².
    #[inline(always)]
    pub(crate) fn reduce(self, sums: Products<S>) -> S::u32s {
        let multiples = sums.lower_halves_times(self.inverse).lower_halves_times(self.p);
        let difference = self.below_p(sums.upper_halves()) - multiples.upper_halves();
        difference.min(difference + self.p)
    }
}
