//! Products: one long product of dense polynomials, or else term by term, into an array or a hash table.

use alloc::vec;
use alloc::vec::Vec;

use super::kronecker::{Kronecker, falling_terms};
use super::table::Table;
use super::{Layout, Monomials, Terms, aligned};
use crate::traits::{Ring, RingExt, power};

/// A coefficient of a dense product or quotient costs about so many products of terms: in any ring, and on words.
pub(super) const DENSE_COST: usize = 4;
pub(super) const DENSE_COST_IN_WORDS: usize = 160;

/// A longer array of sums misses the cache as often as a hash table does.
const MAX_ARRAY_LEN: usize = 1 << 22;

pub(crate) fn mul<R: Ring>(a: &Terms<R>, b: &Terms<R>) -> Option<Terms<R>> {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    if short.is_zero() {
        return Some(short.clone());
    }
    if short.len() == 1
        && a.layout() == b.layout()
        && let Some(product) = times_term(long, short.monomials.get(0), &short.coefficients[0])
    {
        return Some(product);
    }
    let sums = a.monomials.degrees().into_iter().zip(b.monomials.degrees()).map(|(a, b)| a.checked_add(b));
    let degrees: Vec<u32> = sums.collect::<Option<_>>()?;
    let highest = degrees.iter().copied().max().unwrap_or(0);
    let fits = highest <= long.layout().capacity();
    let long = long.repacked(if fits { long.layout() } else { Layout::new(degrees.len(), highest) });
    let [short, long] = aligned(short, &long);
    if short.len() == 1 {
        return times_term(&long, short.monomials.get(0), &short.coefficients[0]);
    }
    let (kronecker, products) = (Kronecker(&degrees), a.len().saturating_mul(b.len()));
    let by_substitution = |cost: usize| {
        (kronecker.len() < products / cost).then_some(())?;
        let dense = R::fast_poly_mul(&kronecker.image(&short), &kronecker.image(&long))?;
        Some(kronecker.unpack(long.layout(), falling_terms(dense)))
    };
    let add_product = |sum: &R, x: &R, y: &R| sum.try_add(&x.try_mul(y)?);
    by_substitution(DENSE_COST_IN_WORDS)
        .or_else(|| (R::RING_HOOKS.sparse_product)(&short, &long))
        .or_else(|| by_substitution(DENSE_COST))
        .or_else(|| term_by_term([&short, &long], a.coefficients[0].zero_like(), add_product))
}

/// The product by a `scalar` that is no zero divisor.
pub(crate) fn scale<R: Ring>(poly: Terms<R>, scalar: &R) -> Option<Terms<R>> {
    if scalar.same_value(&scalar.one_like()) {
        Some(poly)
    } else {
        poly.convert(|value| value.try_mul(scalar))
    }
}

/// Here `None` also means that the layout has no room.
fn times_term<R: Ring>(poly: &Terms<R>, factor: &[u64], scalar: &R) -> Option<Terms<R>> {
    let mut product = Terms::with_capacity(poly.layout(), poly.len());
    for (monomial, coefficient) in poly.iter() {
        product.push(monomial, coefficient.try_mul(scalar)?);
    }
    let words = &mut product.monomials.words;
    words.iter_mut().zip(factor.iter().cycle()).for_each(|(word, other)| *word += other);
    (!words.iter().any(|&word| poly.layout().overflows(word))).then_some(product)
}

/// The product of operands in a layout that holds it. Its sums, from `zero`, may be wider than the factors.
pub(super) fn term_by_term<F, S: Ring>(
    [a, b]: [&Terms<F>; 2],
    zero: S,
    add_product: impl Fn(&S, &F, &F) -> Option<S>,
) -> Option<Terms<S>> {
    let degrees: Vec<_> =
        a.monomials.degrees().into_iter().zip(b.monomials.degrees()).map(|(a, b)| a + b).collect();
    let kronecker = Kronecker(&degrees);
    if kronecker.len() <= a.len().saturating_mul(b.len()).min(MAX_ARRAY_LEN) {
        let (mut sums, powers) = (vec![zero; kronecker.len()], kronecker.powers(&b.monomials));
        for (shift, x) in kronecker.powers(&a.monomials).into_iter().zip(&a.coefficients) {
            for (power, y) in powers.iter().zip(&b.coefficients) {
                sums[shift + power] = add_product(&sums[shift + power], x, y)?;
            }
        }
        return Some(kronecker.unpack(a.layout(), falling_terms(sums)));
    }
    let mut table = Table::new(Monomials::with_capacity(a.layout(), 2 * b.len()));
    let mut sums = Vec::with_capacity(2 * b.len());
    for (first, x) in a.iter() {
        for (second, y) in b.iter() {
            match sums.get_mut(table.index_of_product(first, second)) {
                Some(sum) => *sum = add_product(sum, x, y)?,
                None => sums.push(add_product(&zero, x, y)?),
            }
        }
    }
    Terms::collected(&table.monomials, sums)
}

/// A positive power. The powers of a sparse polynomial grow so quickly that a square is taken only where it
/// costs no more than going on one factor at a time.
pub(crate) fn pow<R: Ring>(base: &Terms<R>, exponent: usize) -> Option<Terms<R>> {
    if exponent == 1 || base.is_zero() {
        return Some(base.clone());
    }
    let highest = base.monomials.degrees().into_iter().max().unwrap_or(0);
    let highest = u32::try_from(u128::from(highest) * exponent as u128).ok()?;
    if base.len() == 1 && highest <= base.layout().capacity() {
        let monomial: Vec<_> = base.monomials.words.iter().map(|word| word * exponent as u64).collect();
        let (mut term, scalar) = (Terms::with_capacity(base.layout(), 1), &base.coefficients[0]);
        let is_one = scalar.same_value(&scalar.one_like());
        term.push(&monomial, if is_one { scalar.clone() } else { power(scalar, exponent)? });
        return Some(term);
    }
    let (mut result, mut reached) = (pow(base, exponent / 2)?, exponent / 2);
    let doubled: Vec<_> = result.monomials.degrees().iter().map(|degree| 2 * degree).collect();
    let dense_cost = Kronecker(&doubled).len().saturating_mul(DENSE_COST);
    let square_cost = result.len().saturating_mul(result.len()).min(dense_cost);
    if square_cost / 4 <= result.len().saturating_mul(base.len()).saturating_mul(reached) {
        (result, reached) = (mul(&result, &result)?, 2 * reached);
    }
    (reached..exponent).try_fold(result, |result, _| mul(&result, base))
}
