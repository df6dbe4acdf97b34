//! The fast paths of polynomials over Z\[θ\] and Q(θ), with coordinates of any type, through the unbounded Z\[θ\].

use alloc::vec;
use alloc::vec::Vec;

use super::split_primes::suits_division;
use crate::mpoly::fast::numbers::{self, Sparse};
use crate::poly::dense::arithmetic::lead;
use crate::poly::integer::orders::{Number, Scale, cleared, cleared_division};
use crate::traits::{Bezout, PolyHooks, Trial};

/// The functions of [`split_primes`](super::split_primes). They are compiled once for each θ, and not for each type of
/// number that calls them.
pub(super) trait Dense: Sparse {
    fn dense_cancel(a: Vec<Self>, b: Vec<Self>, quotients: bool) -> Option<[Vec<Self>; 3]>;

    fn trial(a: &[Self], b: &[Self], limit: u64) -> Trial<Self>;

    fn resultant(a: &[Self], b: &[Self]) -> Option<Self>;

    fn cofactors(a: &[Self], b: &[Self]) -> Option<([Vec<Self>; 2], Self)>;
}

pub(super) const fn field_hooks<N: Number<Order: Dense>>() -> PolyHooks<N> {
    PolyHooks { trial, resultant, ..numbers::hooks() }
}

pub(super) const fn integer_hooks<N: Number<Order: Dense>>() -> PolyHooks<N> {
    PolyHooks { cancel, ..field_hooks() }
}

fn cancel<N: Number<Order: Dense>>(a: &[N], b: &[N], quotients: bool) -> Option<[Vec<N>; 3]> {
    let ((a, one), (b, _)) = (cleared(a), cleared(b));
    let [gcd, a, b] = Dense::dense_cancel(a, b, quotients)?.map(|poly| one.restore(poly));
    Some([gcd?, a?, b?])
}

fn trial<N: Number<Order: Dense>>(a: &[N], b: &[N], limit: u64) -> Option<Trial<N>> {
    let (a, b, scale) = suits_division(a, b).then(|| cleared_division(a, b))??;
    Some(Dense::trial(&a, &b, limit).and_then(|quotient| scale.restore(quotient)))
}

fn resultant<N: Number<Order: Dense>>(a: &[N], b: &[N]) -> Option<N> {
    let ((a, a_scale), (b, b_scale)) = (cleared(a), cleared(b));
    let resultant = Dense::resultant(&a, &b)?;
    a_scale.pow(b.len() - 1)?.times(&b_scale.pow(a.len() - 1)?)?.restore(vec![resultant])?.pop()
}

/// A division over the field, if it is exact.
pub(super) fn div_rem<N: Number<Order: Dense>>(a: &[N], b: &[N]) -> Option<(Vec<N>, Vec<N>)> {
    Some((trial(a, b, u64::MAX)?.quotient()?, Vec::new()))
}

fn monic<N: Number>(poly: Vec<N::Order>) -> Option<Vec<N>> {
    Scale::one(&poly[0]).over(lead(&poly))?.restore(poly)
}

pub(super) fn gcd<N: Number<Order: Dense>>(a: &[N], b: &[N]) -> Option<Vec<N>> {
    let [gcd, ..] = Dense::dense_cancel(cleared(a).0, cleared(b).0, false)?;
    monic(gcd)
}

pub(super) fn xgcd<N: Number<Order: Dense>>(a: &[N], b: &[N]) -> Option<Bezout<Vec<N>>> {
    let ((a, a_scale), (b, b_scale)) = (cleared(a), cleared(b));
    let [gcd, a, b] = Dense::dense_cancel(a, b, true)?;
    let ([s, t], constant) = Dense::cofactors(&a, &b)?;
    let restore =
        |cofactor, scale: Scale<_>| scale.inverse()?.over(&constant)?.over(lead(&gcd))?.restore(cofactor);
    Some(Bezout { s: restore(s, a_scale)?, t: restore(t, b_scale)?, gcd: monic(gcd)? })
}
