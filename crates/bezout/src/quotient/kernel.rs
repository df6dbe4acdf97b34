//! Polynomials modulo a prime integer, through the kernel, for any type that can write its elements as limbs.
//!
//! Each function takes a non-zero first operand, and declines in a field that the kernel does not serve.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::Context;
use bezout_kernel::modp::long;

/// An element of GF(p) as a number in 0..p, in 64-bit limbs from the lowest up.
pub(crate) trait AsLimbs: Sized {
    /// The limbs of p, with no high zero, if the field is known to be GF(p).
    fn prime(&self) -> Option<Cow<'_, [u64]>>;

    /// Writes an `element` of the same field over as many zero `limbs` as p has.
    fn write(&self, element: &Self, limbs: &mut [u64]);

    /// The element of the same field that has these `limbs`.
    fn read(&self, limbs: &[u64]) -> Self;
}

/// Whether a `prime` is short enough for the kernel.
pub(super) fn serves(prime: &[u64]) -> bool {
    prime.len() <= long::MAX_LIMBS
}

/// The polynomials that an `operation` gives.
fn run<F: AsLimbs, const N: usize>(
    a: &[F],
    b: &[F],
    operation: impl FnOnce(&mut Context, &[u64], &[u64], &[u64]) -> [Vec<u64>; N],
) -> Option<[Vec<F>; N]> {
    let field = &a[0];
    let prime = field.prime().filter(|prime| serves(prime))?;
    let width = prime.len();
    let mut limbs = vec![0; (a.len() + b.len()) * width];
    for (element, slot) in a.iter().chain(b).zip(limbs.chunks_exact_mut(width)) {
        field.write(element, slot);
    }
    let (a, b) = limbs.split_at(a.len() * width);
    let results = operation(&mut Context::default(), &prime, a, b);
    Some(results.map(|poly| poly.chunks_exact(width).map(|limbs| field.read(limbs)).collect()))
}

pub(crate) fn mul<F: AsLimbs>(a: &[F], b: &[F]) -> Option<Vec<F>> {
    run(a, b, |context, p, a, b| [long::mul(context, p, a, b)]).map(|[product]| product)
}

pub(crate) fn div_rem<F: AsLimbs>(a: &[F], b: &[F]) -> Option<[Vec<F>; 2]> {
    run(a, b, long::div_rem)
}

pub(crate) fn gcd<F: AsLimbs>(a: &[F], b: &[F]) -> Option<Vec<F>> {
    run(a, b, |context, p, a, b| [long::gcd(context, p, a, b)]).map(|[gcd]| gcd)
}

pub(crate) fn xgcd<F: AsLimbs>(a: &[F], b: &[F]) -> Option<[Vec<F>; 3]> {
    run(a, b, long::xgcd)
}

pub(crate) fn resultant<F: AsLimbs>(a: &[F], b: &[F]) -> Option<F> {
    let [mut constant] = run(a, b, |context, p, a, b| [long::resultant(context, p, a, b)])?;
    constant.pop()
}

pub(crate) fn remainder_below<F: AsLimbs>(a: &[F], b: &[F], len: usize) -> Option<[Vec<F>; 2]> {
    run(a, b, |context, p, a, b| {
        let [remainder, _, t] = long::remainder_below(context, p, a, b, len);
        [remainder, t]
    })
}
