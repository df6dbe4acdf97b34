//! Fractions and fixed-width numbers, through the unbounded integers of their field.

use num_bigint::BigInt;
use num_complex::Complex;

use super::integral;
use crate::mpoly::gcd::Split;
use crate::mpoly::terms::{Refusal, Terms, divide, mul};
use crate::poly::integer::orders::{Number, Order, Scale, cleared, cleared_division};
use crate::rings::Eisenstein;
use crate::traits::PolyHooks;

/// An order's own algorithms. They are compiled once, here, and not for each type of number that calls them.
pub(crate) trait Sparse: Order {
    fn cancel(a: Terms<Self>, b: Terms<Self>) -> Option<Split<Self>>;

    fn quotient(a: &Terms<Self>, b: &Terms<Self>) -> Result<Terms<Self>, Refusal>;

    fn product(a: &Terms<Self>, b: &Terms<Self>) -> Option<Terms<Self>>;
}

macro_rules! sparse {
    ($($Z:ty),*) => {$(
        impl Sparse for $Z {
            fn cancel(a: Terms<Self>, b: Terms<Self>) -> Option<Split<Self>> {
                integral::cancel(a, b)
            }

            fn quotient(a: &Terms<Self>, b: &Terms<Self>) -> Result<Terms<Self>, Refusal> {
                divide(a, b)
            }

            fn product(a: &Terms<Self>, b: &Terms<Self>) -> Option<Terms<Self>> {
                mul(a, b)
            }
        }
    )*};
}

sparse!(BigInt, Complex<BigInt>, Eisenstein<BigInt>);

pub(crate) const fn hooks<N: Number<Order: Sparse>>() -> PolyHooks<N> {
    PolyHooks { sparse_cancel: Some(cancel), sparse_quotient: quotient, ..PolyHooks::DEFAULT }
}

fn restored<N: Number>(poly: Terms<N::Order>, scale: &Scale<N::Order>) -> Option<Terms<N>> {
    Some(Terms { monomials: poly.monomials, coefficients: scale.restore(poly.coefficients)? })
}

fn cancel<N: Number<Order: Sparse>>(a: Terms<N>, b: Terms<N>) -> Option<Split<N>> {
    let [(a, a_scale), (b, b_scale)] = [a, b].map(|poly| {
        let (coefficients, scale) = cleared(&poly.coefficients);
        (Terms { monomials: poly.monomials, coefficients }, scale)
    });
    let [gcd, a, b] = Sparse::cancel(a, b)?;
    let one = Scale::one(&gcd.coefficients[0]);
    Some([restored(gcd, &one)?, restored(a, &a_scale)?, restored(b, &b_scale)?])
}

fn quotient<N: Number<Order: Sparse>>(a: &Terms<N>, b: &Terms<N>) -> Option<Result<Terms<N>, Refusal>> {
    (!N::IS_ORDER).then_some(())?;
    let (dividend, divisor, scale) = cleared_division(&a.coefficients, &b.coefficients)?;
    let outcome = Sparse::quotient(&a.with(dividend), &b.with(divisor));
    Some(outcome.and_then(|quotient| restored(quotient, &scale).ok_or(Refusal::Inexact)))
}

pub(crate) fn product<N: Number<Order: Sparse>>(a: &Terms<N>, b: &Terms<N>) -> Option<Terms<N>> {
    (!N::IS_ORDER).then_some(())?;
    let [(first, a_scale), (second, b_scale)] = [a, b].map(|poly| cleared(&poly.coefficients));
    restored(Sparse::product(&a.with(first), &b.with(second))?, &a_scale.times(&b_scale)?)
}
