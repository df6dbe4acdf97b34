//! Square-free decomposition, by Yun's algorithm in one variable after another.
//!
//! A variable shows the irreducible factors whose derivative in it is not zero. In characteristic p it shows their
//! multiplicities only modulo p. What all variables leave is a p-th power, whose root is decomposed in turn and matched
//! against the first factors (Gianni and Trager).
//!
//! The outer `None` means overflow, and an inner one that a p-th root is unknown.

use alloc::vec;
use alloc::vec::Vec;

use crate::traits::{Coefficient, Ring, power};

/// Factors of one multiplicity may take so many products of terms to join, or the square of the terms of the whole.
const MAX_PRODUCTS: usize = 1 << 24;

/// Polynomials with their multiplicities.
pub(crate) type Factors<P> = Vec<(P, usize)>;

/// A polynomial in any number of variables.
pub(crate) trait Polynomial: Coefficient {
    type Scalar: Coefficient;

    fn lead(&self) -> &Self::Scalar;

    /// How many coefficients are held.
    fn len(&self) -> usize;

    /// The degree in each variable.
    fn degrees(&self) -> Vec<usize>;

    fn partial(&self, variable: usize) -> Option<Self>;

    /// The canonical gcd, then each operand divided by it.
    fn cancel(&self, other: &Self) -> Option<[Self; 3]>;

    /// The p-th root in characteristic `p`, if it is known.
    fn root(&self, p: usize) -> Option<Self>;
}

/// The sum of the degrees, which adds up in a product.
fn weight<P: Polynomial>(poly: &P) -> u128 {
    poly.degrees().into_iter().map(|degree| degree as u128).sum()
}

/// The content and the factors of the polynomial with this `lead`, which is a constant times a `primitive` polynomial
/// times the powers of some `known` factors that are coprime to it.
pub(crate) fn decompose<P: Polynomial>(
    lead: &P::Scalar,
    primitive: P,
    known: Factors<P>,
) -> Option<Option<(P::Scalar, Factors<P>)>> {
    let limit = MAX_PRODUCTS.max(primitive.len().saturating_pow(2));
    let join = |product: P, (next, _): &(P, usize)| {
        (product.len().saturating_mul(next.len()) <= limit).then(|| product.try_mul(next))?
    };
    let Some(mut found) = primitive_factors(primitive)? else { return Some(None) };
    found.extend(known);
    found.sort_by_key(|&(_, times)| times);
    // In Z[i] a product of canonical numbers need not be canonical, so a unit may be left over.
    let (mut factors, mut content) = (Factors::new(), lead.clone());
    for group in found.chunk_by(|a, b| a.1 == b.1) {
        let (first, times) = &group[0];
        let product = group[1..].iter().try_fold(first.clone(), join)?;
        let factor = if group.len() == 1 { product } else { product.common_factor(&product.zero_like())? };
        content = content.exact_quotient(&power(factor.lead(), *times)?)?;
        factors.push((factor, *times));
    }
    Some(Some((content, factors)))
}

/// Coprime, square-free factors, several of which may have one multiplicity.
fn primitive_factors<P: Polynomial>(mut rest: P) -> Option<Option<Factors<P>>> {
    let mut factors = Factors::new();
    for variable in 0..rest.degrees().len() {
        let (found, repeated) = yun(&rest, variable)?;
        let explained: u128 = found.iter().map(|(factor, times)| weight(factor) * (*times as u128 - 1)).sum();
        if explained == weight(&repeated) {
            factors.extend(found);
            return Some(Some(factors));
        }
        rest = found
            .iter()
            .try_fold(repeated, |rest, (factor, times)| rest.exact_quotient(&power(factor, times - 1)?))?;
        factors.extend(found);
    }
    if weight(&rest) == 0 {
        return Some(Some(factors));
    }
    let p = characteristic(&rest.lead().one_like())?;
    let Some(root) = rest.root(p) else { return Some(None) };
    let Some(powers) = primitive_factors(root)? else { return Some(None) };
    let mut merged = Vec::new();
    for (mut high, multiples) in powers {
        for (low, times) in &mut factors {
            let both;
            [both, high, *low] = high.cancel(low)?;
            merged.push((both, multiples * p + *times));
        }
        merged.push((high, multiples * p));
    }
    merged.extend(factors);
    merged.retain(|(factor, _)| weight(factor) > 0);
    Some(Some(merged))
}

/// The factors that a `variable` shows, and the gcd of `poly` with its derivative.
fn yun<P: Polynomial>(poly: &P, variable: usize) -> Option<(Factors<P>, P)> {
    // `unseen` is the product of the factors not yet found, and `slope` vanishes on those whose turn it is.
    let [repeated, mut unseen, mut slope] = poly.cancel(&poly.partial(variable)?)?;
    let mut factors = vec![];
    let mut multiplicity = 0;
    while weight(&unseen) > 0 {
        multiplicity += 1;
        let factor;
        [factor, unseen, slope] = unseen.cancel(&slope.try_sub(&unseen.partial(variable)?)?)?;
        if weight(&factor) > 0 {
            factors.push((factor, multiplicity));
        }
    }
    Some((factors, repeated))
}

/// The characteristic, which must not be 0.
fn characteristic<R: Ring>(one: &R) -> Option<usize> {
    let (mut sum, mut count) = (one.clone(), 1);
    while !sum.equals_zero() {
        (sum, count) = (sum.try_add(one)?, count + 1);
    }
    Some(count)
}
