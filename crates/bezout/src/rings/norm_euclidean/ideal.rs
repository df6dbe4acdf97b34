//! The ideal of two numbers as a lattice, where the fast gcd of integers does the long work.
//!
//! The ideal (a, b) is spanned over Z by a, aθ, b and bθ. Its index in the ring, which is |N(gcd)|, is the gcd of the
//! determinants of pairs of these. Each determinant lies in the ideal, since det(u, v) = v.y·u − u.y·v.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::number::Number;
use crate::big;
use crate::euclid::{Partial, xgcd};
use crate::traits::Bezout;

/// det(u, v) for the pairs (b, bθ), (a, b), (a, bθ) and (a, aθ), whose integer combinations include the other two.
/// Each comes with an s such that it is s·a modulo b.
fn determinants<'a>(a: &'a Number, b: &'a Number) -> impl Iterator<Item = (BigInt, Number)> + 'a {
    let with_a = |v: &Number| (big::mul(&a.x, &v.y) - big::mul(&a.y, &v.x), a.with(v.y.clone(), 0));
    (0..4).map(move |pair| match pair {
        0 => (b.norm(), a.with(0, 0)),
        1 => with_a(b),
        2 => with_a(&b.times(&b.with(0, 1))),
        _ => (a.norm(), a.conjugate()),
    })
}

/// The gcd of some integers. Those after a gcd of 1 are never asked for.
fn common_divisor(mut values: impl Iterator<Item = BigInt>) -> BigInt {
    let mut common = BigInt::ZERO;
    while !common.is_one()
        && let Some(value) = values.next()
    {
        common = big::gcd(&common, &value);
    }
    common
}

/// The gcd of the integers, with the same combination of the numbers beside them. It stops at a gcd of 1.
fn combined(first: (BigInt, Number), mut others: impl Iterator<Item = (BigInt, Number)>) -> (BigInt, Number) {
    let (mut common, mut combination) = first;
    while !common.is_one()
        && let Some((value, number)) = others.next()
    {
        let Bezout { gcd, s, t } = xgcd(&common, &value);
        (common, combination) = (gcd, combination.scaled(&s).plus(&number.scaled(&t)));
    }
    (common, combination)
}

/// Two numbers with the same gcd as a and b, which are not both zero, and hardly longer than it.
pub(super) fn short_generators(a: &Number, b: &Number) -> [Number; 2] {
    let content = common_divisor([&a.x, &a.y, &b.x, &b.y].into_iter().cloned());
    let [a, b] = [a, b].map(|value| value.map(|part| big::quotient(part, &content)));
    let index = common_divisor(determinants(&a, &b).map(|(determinant, _)| determinant));
    if index.is_one() {
        return [a.with(content, 0), a.with(0, 0)];
    }
    // With no content left, the ideal has the basis `index` and r + θ.
    let theta = a.with(0, 1);
    let spanning = [a.times(&theta), b.times(&theta), a, b].into_iter();
    let reduced = spanning.map(|value| value.map(|part| big::div_rem(part, &index).1));
    let (_, monic) =
        combined((index.clone(), theta.with(0, index.clone())), reduced.map(|v| (v.y.clone(), v)));
    // Each remainder of the index and r is t·r modulo the index, so remainder + tθ is in the ideal. Half way, both
    // are about the root of the index.
    let Partial { remainders, cofactors } =
        Partial::near(&index, &big::div_rem(&monic.x, &index).1, index.bits() / 2);
    [theta.with(remainders.previous, cofactors.previous), theta.with(remainders.current, cofactors.current)]
        .map(|value| value.scaled(&content))
}

/// An s with s·a ≡ 1 modulo b, for coprime a and b.
pub(super) fn any_inverse(a: &Number, b: &Number) -> Number {
    combined((BigInt::zero(), a.with(0, 0)), determinants(a, b)).1
}
