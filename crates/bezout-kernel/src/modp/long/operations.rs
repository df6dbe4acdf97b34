//! The operations on plain limbs, each of which picks the arithmetic for the length of its prime `p`.

use alloc::vec;
use alloc::vec::Vec;

use super::field::Long;
use crate::context::Context;
use crate::modp::{self, div, gcd as euclid, mul as product};

/// The longest prime.
pub const MAX_LIMBS: usize = 64;

/// Evaluates `$long` with `$field` bound to the arithmetic modulo `$p`, and `$pair` to the `$operands` in it. For a
/// prime of one limb, evaluates `$short`.
macro_rules! with_field {
    ($p:expr, $operands:expr, $short:expr, ($field:ident, $pair:pat) => $long:expr) => {
        with_field!($p, $operands, $short, ($field, $pair) => $long; 2, 3, 4, 6, 16, MAX_LIMBS)
    };
    ($p:expr, $operands:expr, $short:expr, ($field:ident, $pair:pat) => $long:expr; $($N:expr),*) => {
        match $p.len() {
            1 => $short,
            $(len if len <= $N => {
                let $field = &Long::<{ $N }>::new($p, $operands);
                let $pair = $operands.map(|poly| $field.import(poly));
                $long
            })*
            _ => panic!("the prime is too long"),
        }
    };
}

/// The product of `a` and `b`.
pub fn mul(context: &mut Context, p: &[u64], a: &[u64], b: &[u64]) -> Vec<u64> {
    with_field!(p, [a, b], modp::mul(context, p[0], a, b), (field, [a, b]) => {
        field.export(&product::mul(context, field, &a, &b))
    })
}

/// The quotient and remainder of `a` by `b`, which must not be zero.
pub fn div_rem(context: &mut Context, p: &[u64], a: &[u64], b: &[u64]) -> [Vec<u64>; 2] {
    with_field!(p, [a, b], modp::div_rem(context, p[0], a, b), (field, [a, b]) => {
        div::div_rem(context, field, &a, &b).map(|poly| field.export(&poly))
    })
}

/// The monic gcd of `a` and `b`.
pub fn gcd(context: &mut Context, p: &[u64], a: &[u64], b: &[u64]) -> Vec<u64> {
    with_field!(p, [a, b], modp::gcd(context, p[0], a, b), (field, pair) => {
        field.export(&euclid::gcd(context, field, pair))
    })
}

/// The monic gcd of `a` and `b`, then the cofactors of least degree.
pub fn xgcd(context: &mut Context, p: &[u64], a: &[u64], b: &[u64]) -> [Vec<u64>; 3] {
    with_field!(p, [a, b], modp::xgcd(context, p[0], a, b), (field, pair) => {
        euclid::xgcd(context, field, pair, None).map(|poly| field.export(&poly))
    })
}

/// The resultant of `a` and `b`, in as many limbs as `p`. It is zero if either is.
pub fn resultant(context: &mut Context, p: &[u64], a: &[u64], b: &[u64]) -> Vec<u64> {
    with_field!(p, [a, b], vec![modp::resultant(context, p[0], a, b)], (field, pair) => {
        field.export(&[euclid::resultant(context, field, pair)])
    })
}

/// The first of b, a mod b, … with at most `len` coefficients, then its cofactors. All three are scaled by one
/// unspecified constant.
pub fn remainder_below(context: &mut Context, p: &[u64], a: &[u64], b: &[u64], len: usize) -> [Vec<u64>; 3] {
    with_field!(p, [a, b], modp::remainder_below(context, p[0], a, b, len), (field, pair) => {
        euclid::extended_reduce(context, field, pair, (len, 1), None).map(|poly| field.export(&poly))
    })
}
