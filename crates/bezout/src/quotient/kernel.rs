//! Polynomials modulo a prime integer, through the kernel. Each function declines in any other field.

use alloc::vec::Vec;

use bezout_kernel::{Context, modp};
use num_traits::ToPrimitive;

use super::element::FieldElement;
use crate::traits::EuclideanDomain;

/// A prime that the kernel can work modulo.
pub(super) struct Kernel(u64);

impl Kernel {
    pub(super) fn new<T: EuclideanDomain>(prime: &T) -> Option<Self> {
        (T::DOMAIN_HOOKS.integer?.up)(prime).to_u64().map(Self)
    }
}

type Elements<T> = Vec<FieldElement<T>>;

/// The polynomials that an `operation` gives for a non-zero `a` and any `b`.
fn run<T: EuclideanDomain, const N: usize>(
    a: &[FieldElement<T>],
    b: &[FieldElement<T>],
    operation: impl FnOnce(&mut Context, u64, &[u64], &[u64]) -> [Vec<u64>; N],
) -> Option<[Elements<T>; N]> {
    let (integer, ring) = (T::DOMAIN_HOOKS.integer?, &a[0].0.ring);
    let Kernel(prime) = ring.kernel()?;
    let import = |term: &FieldElement<T>| {
        ring.expect_same(&term.0.ring);
        (integer.up)(term.value()).iter_u64_digits().next().unwrap_or(0)
    };
    let export =
        |word: u64| FieldElement(ring.reduced((integer.down)(word.into()).expect("a remainder fits")));
    let [a, b] = [a, b].map(|poly| poly.iter().map(import).collect::<Vec<_>>());
    Some(
        operation(&mut Context::default(), *prime, &a, &b).map(|poly| poly.into_iter().map(export).collect()),
    )
}

pub(super) fn mul<T: EuclideanDomain>(a: &[FieldElement<T>], b: &[FieldElement<T>]) -> Option<Elements<T>> {
    run(a, b, |context, p, a, b| [modp::mul(context, p, a, b)]).map(|[product]| product)
}

pub(super) fn div_rem<T: EuclideanDomain>(
    a: &[FieldElement<T>],
    b: &[FieldElement<T>],
) -> Option<[Elements<T>; 2]> {
    run(a, b, modp::div_rem)
}

pub(super) fn gcd<T: EuclideanDomain>(a: &[FieldElement<T>], b: &[FieldElement<T>]) -> Option<Elements<T>> {
    run(a, b, |context, p, a, b| [modp::gcd(context, p, a, b)]).map(|[gcd]| gcd)
}

pub(super) fn xgcd<T: EuclideanDomain>(
    a: &[FieldElement<T>],
    b: &[FieldElement<T>],
) -> Option<[Elements<T>; 3]> {
    run(a, b, modp::xgcd)
}

pub(super) fn resultant<T: EuclideanDomain>(
    a: &[FieldElement<T>],
    b: &[FieldElement<T>],
) -> Option<FieldElement<T>> {
    let [mut constant] = run(a, b, |context, p, a, b| [alloc::vec![modp::resultant(context, p, a, b)]])?;
    constant.pop()
}

pub(super) fn remainder_below<T: EuclideanDomain>(
    a: &[FieldElement<T>],
    b: &[FieldElement<T>],
    len: usize,
) -> Option<[Elements<T>; 2]> {
    run(a, b, |context, p, a, b| {
        let [remainder, _, t] = modp::remainder_below(context, p, a, b, len);
        [remainder, t]
    })
}
