//! The gcd and its cofactors, in the time of a few gcds of integers.

use num_bigint::BigInt;

use super::division::{div_rem, exact_quotient};
use super::ideal::{any_inverse, short_generators};
use super::number::Number;
use super::quadratic::Quadratic;
use crate::euclid::{Remainders, Rounding};
use crate::traits::Bezout;

/// The canonical gcd, for a non-zero b. Euclid's algorithm has only a few steps left to take.
pub(super) fn gcd<const D: i64>(a: &Number, b: &Number) -> Option<Number> {
    let [a, b] = short_generators(a, b).map(Quadratic::<BigInt, D>::narrowed);
    Some(Remainders::new(a?, b?).gcd(Rounding::Standard)?.widened())
}

/// The cofactors of the `gcd` of a and a non-zero b, where s is its own remainder by b/gcd.
pub(super) fn with_cofactors(a: &Number, b: &Number, gcd: Number) -> Bezout<Number> {
    let [a, b] = [a, b].map(|value| exact_quotient(value, &gcd));
    let [_, s] = div_rem(&any_inverse(&a, &b), &b);
    let t = exact_quotient(&a.with(1, 0).minus(&a.times(&s)), &b);
    Bezout { gcd, s, t }
}
