//! Extended Euclid on words.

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

/// The gcd of `a` and `b` with the cofactors of Euclid's algorithm, which are the least.
#[inline]
pub fn xgcd_u64(mut a: u64, mut b: u64) -> Cofactors<u64> {
    // The cofactors of a remainder never exceed b/gcd and a/gcd, so nothing overflows.
    let (mut s_a, mut t_a, mut s_b, mut t_b) = (u64::from(a != 0), 0, 0, 1);
    while b != 0 {
        let quotient = a / b;
        a %= b;
        if a == 0 {
            return Cofactors { gcd: b, s: s_b, t: t_b, s_is_negative: true };
        }
        s_a += quotient * s_b;
        t_a += quotient * t_b;
        let quotient = b / a;
        b %= a;
        s_b += quotient * s_a;
        t_b += quotient * t_a;
    }
    Cofactors { gcd: a, s: s_a, t: t_a, s_is_negative: false }
}

/// The inverse of `value`, which must be coprime to `modulus` and not zero.
#[inline]
pub fn inverse_mod(value: u64, modulus: u64) -> u64 {
    let Cofactors { gcd, t, s_is_negative, .. } = xgcd_u64(modulus, value);
    debug_assert_eq!(gcd, 1);
    if s_is_negative { t } else { modulus - t }
}
