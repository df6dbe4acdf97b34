//! Gcds and inverses of natural numbers in any crate's long integers, or in your own.
//!
//! A number is a slice of `u64` limbs, lowest first, and may have high zeros. Results are padded with zeros, so that
//! they fit a fixed-width type. Nothing here is constant-time.
//!
//! ```
//! use bezout::limbs;
//!
//! let prime = [u64::MAX - 18, u64::MAX, u64::MAX, u64::MAX >> 1];
//! let half: [u64; 4] = limbs::inverse(&[2], &prime).unwrap().try_into().unwrap();
//! assert_eq!(half, [u64::MAX - 8, u64::MAX, u64::MAX, u64::MAX >> 2]);
//! ```
//!
//! | Crate | Limbs of `n` | From limbs |
//! |---|---|---|
//! | ruint | `n.as_limbs()` | `Uint::from_limbs_slice(&limbs)` |
//! | crypto-bigint, on 64 bits | `n.as_words()` | `Uint::from_words(limbs.try_into().unwrap())` |
//! | dashu, on 64 bits | `n.as_words()` | `UBig::from_words(&limbs)` |

use alloc::vec::Vec;

use bezout_kernel::{Context, euclid};

use crate::traits::Bezout;

/// A cofactor of [`xgcd`]. Zero is not negative.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Cofactor {
    /// Whether it is below zero.
    pub is_negative: bool,
    /// Its absolute value.
    pub magnitude: Vec<u64>,
}

fn padded(mut limbs: Vec<u64>, len: usize) -> Vec<u64> {
    limbs.resize(len, 0);
    limbs
}

/// The gcd, in as many limbs as the longer operand.
///
/// ```
/// assert_eq!(bezout::limbs::gcd(&[0, 3], &[12]), [12, 0]);
/// ```
#[must_use]
pub fn gcd(a: &[u64], b: &[u64]) -> Vec<u64> {
    padded(euclid::gcd(&mut Context::default(), a.to_vec(), b.to_vec()), a.len().max(b.len()))
}

/// The gcd with the cofactors of [`xgcd`](crate::xgcd), each in as many limbs as the longer operand.
///
/// ```
/// let bezout::Bezout { gcd, s, t } = bezout::limbs::xgcd(&[99], &[78]);
/// assert_eq!((gcd[0], s.is_negative, s.magnitude[0], t.magnitude[0]), (3, true, 11, 14));
/// ```
#[must_use]
pub fn xgcd(a: &[u64], b: &[u64]) -> Bezout<Vec<u64>, Cofactor> {
    let (result, len) = (euclid::xgcd(&mut Context::default(), a.to_vec(), b.to_vec()), a.len().max(b.len()));
    let cofactor = |negative: bool, limbs: Vec<u64>| Cofactor {
        is_negative: negative && !limbs.is_empty(),
        magnitude: padded(limbs, len),
    };
    Bezout {
        gcd: padded(result.gcd, len),
        s: cofactor(result.s_is_negative, result.s),
        t: cofactor(!result.s_is_negative, result.t),
    }
}

/// The inverse of `value` below `modulus`, in as many limbs as that. Modulo 1 it is 0.
///
/// It is `None` if the two have a common factor, or the modulus is zero.
///
/// ```
/// assert_eq!(bezout::limbs::inverse(&[3], &[251, 0]), Some(vec![84, 0]));
/// assert_eq!(bezout::limbs::inverse(&[14], &[35]), None);
/// ```
#[must_use]
pub fn inverse(value: &[u64], modulus: &[u64]) -> Option<Vec<u64>> {
    modulus.iter().find(|&&limb| limb != 0)?;
    let inverse = euclid::inverse(&mut Context::default(), value.to_vec(), modulus).ok()?;
    Some(padded(inverse, modulus.len()))
}
