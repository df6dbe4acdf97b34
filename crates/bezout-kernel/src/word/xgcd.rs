//! Extended Euclid on words.

use core::hint::select_unpredictable;

use super::binary_xgcd::binary_xgcd;

/// From this many bits in both words, the binary steps save more than their fixed cost.
const BINARY_BITS: u32 = 14;

/// From this gap in length, one division does the work of more binary steps than they save.
const BINARY_GAP_BITS: u32 = 16;

/// A gcd with the magnitudes of its cofactors, whose signs are always opposite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cofactors<T> {
    /// The gcd of `a` and `b`.
    pub gcd: T,
    /// The magnitude of the cofactor of `a`.
    pub s: T,
    /// The magnitude of the cofactor of `b`.
    pub t: T,
    /// Whether gcd = b·t − a·s, and not a·s − b·t.
    pub s_is_negative: bool,
}

/// A remainder with its cofactors, which are kept modulo 2⁶⁴ since only those of a zero can overflow.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub(crate) value: u64,
    pub(crate) s: i64,
    pub(crate) t: i64,
}

impl Row {
    /// The rows of the two operands themselves.
    #[inline(always)]
    pub(crate) fn pair(a: u64, b: u64) -> (Self, Self) {
        (Self { value: a, s: 1, t: 0 }, Self { value: b, s: 0, t: 1 })
    }

    #[inline(always)]
    pub(crate) fn minus(self, other: Self) -> Self {
        Self {
            value: self.value - other.value,
            s: self.s.wrapping_sub(other.s),
            t: self.t.wrapping_sub(other.t),
        }
    }

    /// The quotient, the least absolute remainder, and whether that is the divisor less the usual one.
    ///
    /// If it is, Euclid's next quotient would be 1 with just this remainder. Skipping those saves 30% of
    /// the divisions, which are the slow part.
    #[inline(always)]
    pub(crate) fn divide(self, divisor: Self) -> (u64, Self, bool) {
        let quotient = self.value / divisor.value;
        let cofactor = |own: i64, other: i64| own.wrapping_sub(other.wrapping_mul(quotient as i64));
        let usual = Self {
            value: self.value % divisor.value,
            s: cofactor(self.s, divisor.s),
            t: cofactor(self.t, divisor.t),
        };
        let (other, skips) = (divisor.minus(usual), usual.value > divisor.value / 2);
        let least = Self {
            value: select_unpredictable(skips, other.value, usual.value),
            s: select_unpredictable(skips, other.s, usual.s),
            t: select_unpredictable(skips, other.t, usual.t),
        };
        (quotient, least, skips)
    }
}

/// The gcd of `a` and `b` with the cofactors of Euclid's algorithm, which are the least.
#[inline]
pub fn xgcd_u64(a: u64, b: u64) -> Cofactors<u64> {
    let (gcd, s, t) = if a.min(b) >> BINARY_BITS == 0 || a.max(b) >> BINARY_GAP_BITS > a.min(b) {
        let (mut last, mut next) = Row::pair(a, b);
        last.s = i64::from(a != 0);
        while next.value != 0 {
            (last, next) = (next, last.divide(next).1);
        }
        (last.value, last.s, last.t)
    } else {
        let twos = (a | b).trailing_zeros();
        let (a, b) = (a >> twos, b >> twos);
        let swapped = b % 2 == 0;
        let (gcd, s, t) =
            binary_xgcd(select_unpredictable(swapped, b, a), select_unpredictable(swapped, a, b));
        (gcd << twos, select_unpredictable(swapped, t, s), select_unpredictable(swapped, s, t))
    };
    Cofactors { gcd, s: s.unsigned_abs(), t: t.unsigned_abs(), s_is_negative: t > 0 }
}

/// The inverse of `value`, which must be coprime to `modulus` and not zero.
#[inline]
pub fn inverse_mod(value: u64, modulus: u64) -> u64 {
    let Cofactors { gcd, t, s_is_negative, .. } = xgcd_u64(modulus, value);
    debug_assert_eq!(gcd, 1);
    if s_is_negative { t } else { modulus - t }
}
