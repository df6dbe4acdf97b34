//! Division with remainder.
//!
//! The exact quotient a/b is an integer plus a point of the unit square. That point depends only on a modulo b, and
//! it alone steers the [search](super::search), so the same holds for the remainder.

use num_bigint::BigInt;
use num_complex::Complex;
use num_traits::ToPrimitive;

use super::number::Number;
use super::search::{PRECISION, close_integer};
use crate::big;
use crate::rings::Eisenstein;
use crate::traits::EuclideanDomain;

/// The quotient and the remainder, for a non-zero b.
pub(super) fn div_rem(a: &Number, b: &Number) -> [Number; 2] {
    // Z[i] and Z[ω] have a rule for ties already. There θ is i, or 1 + ω.
    match a.order.radicand {
        -1 => {
            let [dividend, divisor] = [a, b].map(|z| Complex::new(z.x.clone(), z.y.clone()));
            <[_; 2]>::from(dividend.div_rem(&divisor)).map(|z| a.with(z.re, z.im))
        }
        -3 => {
            let [dividend, divisor] = [a, b].map(|z| Eisenstein::new(&z.x + &z.y, z.y.clone()));
            <[_; 2]>::from(dividend.div_rem(&divisor)).map(|z| a.with(z.a - &z.b, z.b))
        }
        _ => {
            let quotient = close_quotient(a, b);
            let remainder = a.minus(&quotient.times(b));
            [quotient, remainder]
        }
    }
}

fn close_quotient(a: &Number, b: &Number) -> Number {
    let (numerator, norm) = (a.times(&b.conjugate()), b.norm());
    let [(x, x_rest), (y, y_rest)] = [numerator.x, numerator.y].map(|part| whole_and_rest(part, &norm));
    let [column, row] = close_integer(a.order, [x_rest, y_rest]);
    a.with(x + column, y + row)
}

/// A quotient to [`PRECISION`] bits after the point: its integer part, and those bits.
fn whole_and_rest(numerator: BigInt, denominator: &BigInt) -> (BigInt, i128) {
    let scaled = big::div_rem(&(numerator << PRECISION), denominator).0;
    let whole = &scaled >> PRECISION;
    let rest = scaled - (&whole << PRECISION);
    (whole, rest.to_i128().expect("the rest is short"))
}

/// a/b, where b divides a.
pub(super) fn exact_quotient(a: &Number, b: &Number) -> Number {
    let norm = b.norm();
    a.times(&b.conjugate()).map(|part| big::quotient(part, &norm))
}
