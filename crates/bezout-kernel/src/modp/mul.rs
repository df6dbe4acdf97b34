//! Products and sums of polynomials.

use alloc::vec;

use fearless_simd::dispatch;

use super::arithmetic::{Arithmetic, Poly};
use crate::context::Context;
use crate::limbs::{into_trimmed, trimmed};
use crate::ntt::MIN_LEN;

/// Adds `source`·x^`offset` to `target`, which grows as needed and may end in zeros.
pub(super) fn add_shifted<F: Arithmetic>(
    context: &Context,
    field: F,
    target: &mut Poly<F>,
    source: &[F::Word],
    offset: usize,
) {
    if !source.is_empty() {
        target.resize(target.len().max(offset + source.len()), F::Word::default());
        dispatch!(context.level, simd => field.add_scaled(simd, &mut target[offset..], source, field.one()));
    }
}

/// `factor`·`poly`.
pub(super) fn scaled<F: Arithmetic>(
    context: &Context,
    field: F,
    poly: &[F::Word],
    factor: F::Word,
) -> Poly<F> {
    let mut result = vec![F::Word::default(); poly.len()];
    dispatch!(context.level, simd => field.add_scaled(simd, &mut result, poly, factor));
    result
}

pub(super) fn mul<F: Arithmetic>(context: &mut Context, field: F, a: &[F::Word], b: &[F::Word]) -> Poly<F> {
    let (a, b) = (trimmed(a), trimmed(b));
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    if short.is_empty() {
        return vec![];
    }
    let count = a.len() + b.len() - 1;
    if short.len() < field.cut_offs(&context.tuning).transform_len {
        return field.schoolbook(context, long, short);
    }
    let len = count.next_power_of_two().max(MIN_LEN);
    let Some(plan) = (len <= context.tuning.max_transform_len).then(|| field.plan(len)).flatten() else {
        let (low, upper) = long.split_at(long.len() / 2);
        let (mut product, upper) = (mul(context, field, low, short), mul(context, field, upper, short));
        add_shifted(context, field, &mut product, &upper, low.len());
        return into_trimmed(product);
    };
    let [a, b] = [a, b].map(|factor| field.forward(context, plan, factor));
    field.convolve(context, plan, &[(&a, &b, false)], count)
}
