//! Division of polynomials: long division, and Newton's iteration on the reversed divisor.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::{Simd, dispatch};

use super::arithmetic::{Arithmetic, Poly};
use super::mul::mul;
use crate::context::Context;
use crate::limbs::{into_trimmed, split};

/// Quotient and remainder, for trimmed operands and a non-zero `b`.
pub(super) fn div_rem<F: Arithmetic>(
    context: &mut Context,
    field: F,
    a: &[F::Word],
    b: &[F::Word],
) -> [Poly<F>; 2] {
    assert!(!b.is_empty(), "division by zero");
    let Some(quotient_len) = (a.len() + 1).checked_sub(b.len()).filter(|&len| len > 0) else {
        return [Vec::new(), a.to_vec()];
    };
    if quotient_len.min(b.len()) < F::NEWTON_FACTOR * field.cut_offs(&context.tuning).transform_len {
        let (mut quotient, mut remainder) = (vec![F::Word::default(); quotient_len], a.to_vec());
        dispatch!(context.level, simd => long_division(simd, field, &mut remainder, b, |power, digit| {
            quotient[power] = field.neg(digit);
        }));
        return [quotient, into_trimmed(remainder)];
    }
    let reversed = |poly: &[F::Word]| poly.iter().rev().take(quotient_len).copied().collect::<Vec<_>>();
    let reciprocal = series_inverse(context, field, &reversed(b), quotient_len);
    let mut quotient = mul(context, field, &reversed(a), &reciprocal);
    quotient.resize(quotient_len, F::Word::default());
    quotient.reverse();
    let degree = b.len() - 1;
    let mut remainder = mul(context, field, split(&quotient, degree).0, &b[..degree]);
    remainder.resize(degree, F::Word::default());
    for (value, &dividend) in remainder.iter_mut().zip(a) {
        *value = field.sub(dividend, *value);
    }
    [quotient, into_trimmed(remainder)]
}

/// Reduces `rest` modulo `b`, telling `added` the power of x and the factor of each multiple of `b`
/// that it adds.
#[inline(always)]
pub(super) fn long_division<S: Simd, F: Arithmetic>(
    simd: S,
    field: F,
    rest: &mut [F::Word],
    b: &[F::Word],
    mut added: impl FnMut(usize, F::Word),
) {
    let degree = b.len() - 1;
    let factor = field.neg(field.inverse(b[degree]));
    for power in (0..rest.len().saturating_sub(degree)).rev() {
        let leading = core::mem::take(&mut rest[power + degree]);
        if leading != F::Word::default() {
            let digit = field.mul(leading, factor);
            field.add_scaled(simd, &mut rest[power..], &b[..degree], digit);
            added(power, digit);
        }
    }
}

/// The first `len` terms of 1/`series`.
fn series_inverse<F: Arithmetic>(context: &mut Context, field: F, series: &[F::Word], len: usize) -> Poly<F> {
    if len == 1 {
        return vec![field.inverse(series[0])];
    }
    // If series·y = 1 + e·xʰ, then y − y·e·xʰ is right to twice as many terms.
    let half = len.div_ceil(2);
    let mut inverse = series_inverse(context, field, series, half);
    let product = mul(context, field, split(series, len).0, &inverse);
    let correction = mul(context, field, split(split(&product, len).0, half).1, &inverse);
    inverse.extend(correction.iter().map(|&term| field.neg(term)));
    inverse.resize(len, F::Word::default());
    inverse
}
