//! The operations on plain words, each of which picks the arithmetic for its prime `p`.

use alloc::vec::Vec;

use super::arithmetic::Poly;
use super::narrow::Narrow;
use super::small::SmallPrime;
use super::wide::Wide;
use super::{div, gcd as euclid, mul as product};
use crate::context::Context;
use crate::limbs::trimmed;

/// Evaluates `$body` with `$field` bound to the fastest arithmetic modulo `$p`.
macro_rules! with_field {
    ($p:expr, $field:ident => $body:expr) => {
        match Narrow::new($p) {
            Some($field) => $body,
            None => {
                let $field = Wide::new($p);
                $body
            }
        }
    };
}

fn import<F: SmallPrime>(_: F, pair: [&[u64]; 2]) -> [Poly<F>; 2] {
    pair.map(|poly| trimmed(poly).iter().map(|&value| F::word(value)).collect())
}

fn widened(word: impl Into<u64>) -> u64 {
    word.into()
}

fn export<W: Into<u64>>(poly: Vec<W>) -> Vec<u64> {
    poly.into_iter().map(widened).collect()
}

/// The degrees of two polynomials, unless one is zero.
fn degrees(a: &[u64], b: &[u64]) -> Option<[usize; 2]> {
    Some([trimmed(a).len().checked_sub(1)?, trimmed(b).len().checked_sub(1)?])
}

/// The product of `a` and `b`.
pub fn mul(context: &mut Context, p: u64, a: &[u64], b: &[u64]) -> Vec<u64> {
    with_field!(p, field => {
        let [a, b] = import(field, [a, b]);
        export(product::mul(context, field, &a, &b))
    })
}

/// The quotient and remainder of `a` by `b`, which must not be zero.
pub fn div_rem(context: &mut Context, p: u64, a: &[u64], b: &[u64]) -> [Vec<u64>; 2] {
    with_field!(p, field => {
        let [a, b] = import(field, [a, b]);
        div::div_rem(context, field, &a, &b).map(export)
    })
}

/// The monic gcd of `a` and `b`.
pub fn gcd(context: &mut Context, p: u64, a: &[u64], b: &[u64]) -> Vec<u64> {
    with_field!(p, field => export(euclid::gcd(context, field, import(field, [a, b]))))
}

/// The monic gcd of `a` and `b`, then the cofactors of least degree.
pub fn xgcd(context: &mut Context, p: u64, a: &[u64], b: &[u64]) -> [Vec<u64>; 3] {
    with_field!(p, field => euclid::xgcd(context, field, import(field, [a, b]), None).map(export))
}

/// [`xgcd`] and [`resultant`] from one run, with the number of divisions that it took.
pub fn xgcd_with_resultant(
    context: &mut Context,
    p: u64,
    a: &[u64],
    b: &[u64],
) -> ([Vec<u64>; 3], u64, usize) {
    with_field!(p, field => {
        let mut divisions = Vec::with_capacity(a.len().min(b.len()));
        let row = euclid::xgcd(context, field, import(field, [a, b]), Some(&mut divisions)).map(export);
        let resultant = degrees(a, b).map(|degrees| euclid::resultant_from(field, degrees, &divisions));
        (row, resultant.map_or(0, widened), divisions.len())
    })
}

/// The resultant of `a` and `b`, which is zero if either is.
pub fn resultant(context: &mut Context, p: u64, a: &[u64], b: &[u64]) -> u64 {
    with_field!(p, field => widened(euclid::resultant(context, field, import(field, [a, b]))))
}

/// The first of b, a mod b, … with at most `len` coefficients, then its cofactors. All three are
/// scaled by one unspecified constant.
pub fn remainder_below(context: &mut Context, p: u64, a: &[u64], b: &[u64], len: usize) -> [Vec<u64>; 3] {
    with_field!(p, field => euclid::extended_reduce(context, field, import(field, [a, b]), (len, 1), None).map(export))
}
