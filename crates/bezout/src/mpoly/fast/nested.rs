//! Polynomials whose coefficients are polynomials, as sparse ones with one more variable.

use alloc::vec::Vec;

use bezout_kernel::sparse::{Layout, Monomials};

use crate::mpoly::gcd::{Split, fast};
use crate::mpoly::terms::Terms;
use crate::poly::Poly;
use crate::poly::dense::arithmetic::{scale, terms};
use crate::poly::dense::exact::div_by_scalar;
use crate::traits::{Coefficient, PolyHooks, Ring};

pub(crate) const fn hooks<R: Coefficient>() -> PolyHooks<Poly<R>> {
    if R::COEFFICIENT_HOOKS.sparse_cancel.is_none() {
        return PolyHooks::DEFAULT;
    }
    PolyHooks { cancel: dense_cancel, sparse_cancel: Some(|a, b| cancel([a, b], true)), ..PolyHooks::DEFAULT }
}

fn dense_cancel<R: Coefficient>(a: &[Poly<R>], b: &[Poly<R>], cofactors: bool) -> Option<[Vec<Poly<R>>; 3]> {
    let layout = Layout::new(1, a.len().max(b.len()).try_into().ok()?);
    let split = cancel([a, b].map(|poly| Terms::of_dense(layout, 0, poly.to_vec())), cofactors)?;
    let [gcd, a, b] = split.map(|poly| poly.to_dense(0));
    let unit = gcd.last()?.normalizing_unit()?;
    if unit == unit.one_like() {
        return Some([gcd, a, b]);
    }
    Some([scale(&gcd, &unit)?, div_by_scalar(&a, &unit)?, div_by_scalar(&b, &unit)?])
}

fn cancel<R: Coefficient>(operands: [Terms<Poly<R>>; 2], cofactors: bool) -> Option<Split<Poly<R>>> {
    let outer = operands[0].layout();
    let inner = operands.iter().flat_map(|poly| &poly.coefficients).filter_map(Poly::degree).max()?;
    let degrees = operands.iter().flat_map(|poly| poly.monomials.degrees());
    let layout = Layout::new(outer.variables + 1, degrees.fold(inner.try_into().ok()?, u32::max));
    let [a, b] = operands.map(|poly| flattened(&poly, layout));
    Some(fast(a, b, cofactors)?.map(|poly| grouped(poly, outer)))
}

/// The variable of the coefficients becomes the last of the `layout`.
fn flattened<R: Ring>(poly: &Terms<Poly<R>>, layout: Layout) -> Terms<R> {
    let last = layout.variables - 1;
    let outer = poly.monomials.moved(layout, (0..last).map(|variable| (variable, variable)));
    let (mut flat, mut powers) = (Terms::with_capacity(layout, poly.len()), Vec::new());
    for (monomial, inner) in outer.iter().zip(&poly.coefficients) {
        for (power, coefficient) in terms(inner.coefficients()).rev() {
            flat.push(monomial, coefficient.clone());
            powers.push(power as u32);
        }
    }
    let mut powers = powers.into_iter();
    flat.monomials.change(last, |_| powers.next().unwrap_or(0));
    flat
}

/// The way back, to a `layout` without the last variable.
fn grouped<R: Ring>(flat: Terms<R>, layout: Layout) -> Terms<Poly<R>> {
    let outer = flat.monomials.moved(layout, (0..layout.variables).map(|variable| (variable, variable)));
    let (mut monomials, mut inners) = (Monomials::with_capacity(layout, 0), Vec::<Vec<R>>::new());
    let powers = flat.monomials.exponents(layout.variables);
    for (index, (power, coefficient)) in powers.zip(flat.coefficients).enumerate() {
        if index == 0 || outer.get(index) != outer.get(index - 1) {
            monomials.push(outer.get(index));
            inners.push(alloc::vec![coefficient.zero_like(); power as usize + 1]);
        }
        inners[monomials.len() - 1][power as usize] = coefficient;
    }
    Terms { monomials, coefficients: inners.into_iter().map(Poly::new).collect() }
}
