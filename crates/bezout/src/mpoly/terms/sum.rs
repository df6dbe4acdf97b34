//! Sums, differences and derivatives, each in one pass over the terms.

use alloc::collections::BTreeMap;
use core::cmp::Ordering;

use super::{Terms, aligned};
use crate::traits::Ring;

pub(crate) fn add<R: Ring>(a: &Terms<R>, b: &Terms<R>) -> Option<Terms<R>> {
    merge(a, b, R::try_add)
}

pub(crate) fn sub<R: Ring>(a: &Terms<R>, b: &Terms<R>) -> Option<Terms<R>> {
    merge(a, b, R::try_sub)
}

fn merge<R: Ring>(a: &Terms<R>, b: &Terms<R>, operation: fn(&R, &R) -> Option<R>) -> Option<Terms<R>> {
    let [a, b] = aligned(a, b);
    let mut result = Terms::with_capacity(a.layout(), a.len() + b.len());
    let (mut left, mut right) = (a.iter().peekable(), b.iter().peekable());
    while left.peek().or(right.peek()).is_some() {
        let order = left.peek().map(|term| term.0).cmp(&right.peek().map(|term| term.0));
        let (first, second) = (left.next_if(|_| order != Ordering::Less), right.next_if(|_| order.is_le()));
        match (first, second) {
            (Some((monomial, x)), Some((_, y))) => result.push(monomial, operation(x, y)?),
            (Some((monomial, x)), None) => result.push(monomial, x.clone()),
            (None, Some((monomial, y))) => result.push(monomial, operation(&y.zero_like(), y)?),
            (None, None) => unreachable!("one side has a term"),
        }
    }
    Some(result)
}

/// `value` added up `count` times, by doubling.
fn multiple<R: Ring>(value: &R, count: u32) -> Option<R> {
    (0..u32::BITS - count.leading_zeros()).rev().try_fold(value.zero_like(), |sum, bit| {
        let double = sum.try_add(&sum)?;
        if count >> bit & 1 == 1 { double.try_add(value) } else { Some(double) }
    })
}

pub(crate) fn derivative<R: Ring>(poly: &Terms<R>, variable: usize) -> Option<Terms<R>> {
    let mut slope = Terms::with_capacity(poly.layout(), poly.len());
    let mut factors = BTreeMap::new();
    for (power, (monomial, coefficient)) in poly.monomials.exponents(variable).zip(poly.iter()) {
        let factor = factors.entry(power).or_insert_with(|| multiple(&coefficient.one_like(), power));
        slope.push(monomial, coefficient.try_mul(factor.as_ref()?)?);
    }
    slope.monomials.change(variable, |power| power - 1);
    Some(slope)
}
