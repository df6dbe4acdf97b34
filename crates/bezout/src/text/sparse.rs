//! Polynomials as lists of terms, so that one written out term by term is read in nearly linear time.
//!
//! The coefficients are in a field that cannot overflow, so `None` never comes of arithmetic.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::poly::Poly;
use crate::poly::dense::arithmetic;
use crate::traits::{Ring, RingExt};

/// The non-zero coefficients, with their powers, which rise.
pub(super) type Terms<K> = Vec<(usize, K)>;

pub(super) fn term<K: Ring>(power: usize, coefficient: K) -> Terms<K> {
    if coefficient.equals_zero() { vec![] } else { vec![(power, coefficient)] }
}

pub(super) fn to_poly<K: Ring>(terms: Terms<K>, zero: &K) -> Poly<K> {
    let mut coefficients = vec![zero.clone(); terms.last().map_or(0, |(power, _)| power + 1)];
    terms.into_iter().for_each(|(power, coefficient)| coefficients[power] = coefficient);
    Poly::with_zero(zero.clone(), coefficients)
}

pub(super) fn of_poly<K: Ring>(poly: Poly<K>) -> Terms<K> {
    poly.into_coefficients()
        .into_iter()
        .enumerate()
        .filter(|(_, coefficient)| !coefficient.equals_zero())
        .collect()
}

/// The sum of terms in any order.
pub(super) fn collected<K: Ring>(mut terms: Terms<K>) -> Option<Terms<K>> {
    terms.sort_by_key(|&(power, _)| power);
    let mut sum = Terms::<K>::with_capacity(terms.len());
    for (power, coefficient) in terms {
        match sum.last_mut() {
            Some((last, total)) if *last == power => *total = total.try_add(&coefficient)?,
            _ => sum.push((power, coefficient)),
        }
    }
    sum.retain(|(_, coefficient)| !coefficient.equals_zero());
    Some(sum)
}

pub(super) fn mul<K: Ring>(a: &Terms<K>, b: &Terms<K>) -> Option<Terms<K>> {
    let (Some((a_low, like)), Some((b_low, _))) = (a.first(), b.first()) else { return Some(vec![]) };
    // Both are dense in x^step, after their lowest powers are taken out.
    let gaps = a.iter().map(|(power, _)| power - a_low).chain(b.iter().map(|(power, _)| power - b_low));
    let step = gaps.fold(0, |step, gap| crate::euclid::gcd(&step, &gap)).max(1);
    let dense_len = (a[a.len() - 1].0 - a_low + b[b.len() - 1].0 - b_low) / step;
    if a.len().saturating_mul(b.len()) <= 2 * dense_len + 8 {
        let products = a.iter().flat_map(|(i, x)| b.iter().map(move |(j, y)| Some((i + j, x.try_mul(y)?))));
        return collected(products.collect::<Option<_>>()?);
    }
    let [a, b] = [(a, a_low), (b, b_low)].map(|(terms, low)| {
        let mut dense = vec![like.zero_like(); (terms[terms.len() - 1].0 - low) / step + 1];
        terms.iter().for_each(|(power, coefficient)| dense[(power - low) / step] = coefficient.clone());
        dense
    });
    let product = arithmetic::mul(&a, &b)?
        .into_iter()
        .enumerate()
        .filter(|(_, coefficient)| !coefficient.equals_zero());
    Some(product.map(|(index, coefficient)| (a_low + b_low + index * step, coefficient)).collect())
}

pub(super) fn power<K: Ring>(base: &Terms<K>, exponent: &BigUint, one: &K) -> Option<Terms<K>> {
    if let [(power, coefficient)] = &base[..]
        && let (true, Ok(exponent)) = (coefficient.same_value(one), usize::try_from(exponent))
    {
        return Some(term(power * exponent, one.clone()));
    }
    (0..exponent.bits()).rev().try_fold(term(0, one.clone()), |result, bit| {
        let square = mul(&result, &result)?;
        if exponent.bit(bit) { mul(&square, base) } else { Some(square) }
    })
}
