//! Sparse polynomials whose variables are numbered, not named.
//!
//! `None` means overflow, of a coefficient or of an exponent, unless a function says otherwise.

mod division;
mod kronecker;
mod long_division;
mod product;
mod sum;
mod table;
pub(crate) mod words;

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::sparse::{Layout, Monomials};
pub(crate) use division::{Refusal, div_by_scalar, divide, exact_div};
pub(crate) use product::{mul, pow, scale};
pub(crate) use sum::{add, derivative, sub};

use crate::traits::Ring;

/// Distinct monomials, the highest first, with coefficients that are not zero.
#[derive(Clone, Debug)]
pub(crate) struct Terms<R> {
    pub(crate) monomials: Monomials,
    pub(crate) coefficients: Vec<R>,
}

impl<R> Terms<R> {
    pub(crate) fn with_capacity(layout: Layout, len: usize) -> Self {
        Self { monomials: Monomials::with_capacity(layout, len), coefficients: Vec::with_capacity(len) }
    }

    pub(crate) fn layout(&self) -> Layout {
        self.monomials.layout
    }

    pub(crate) fn len(&self) -> usize {
        self.coefficients.len()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.len() <= 1 && self.monomials.words.iter().all(|&word| word == 0)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&[u64], &R)> {
        self.monomials.iter().zip(&self.coefficients)
    }

    pub(crate) fn degree(&self, variable: usize) -> u32 {
        self.monomials.exponents(variable).max().unwrap_or(0)
    }

    /// The same monomials with other coefficients, none of them zero.
    pub(crate) fn with<S>(&self, coefficients: Vec<S>) -> Terms<S> {
        Terms { monomials: self.monomials.clone(), coefficients }
    }

    /// The terms with each coefficient mapped, and none to zero.
    pub(crate) fn map<S>(self, convert: impl FnMut(R) -> S) -> Terms<S> {
        Terms {
            monomials: self.monomials,
            coefficients: self.coefficients.into_iter().map(convert).collect(),
        }
    }

    /// The terms with each coefficient converted, and none to zero.
    pub(crate) fn convert<S>(self, convert: impl FnMut(R) -> Option<S>) -> Option<Terms<S>> {
        let coefficients = self.coefficients.into_iter().map(convert).collect::<Option<_>>()?;
        Some(Terms { monomials: self.monomials, coefficients })
    }
}

impl<R: Ring> Terms<R> {
    pub(crate) fn constant(layout: Layout, value: R) -> Self {
        let coefficients = if value.equals_zero() { vec![] } else { vec![value] };
        Self { monomials: Monomials::ones(layout, coefficients.len()), coefficients }
    }

    /// A variable times a `coefficient`.
    pub(crate) fn variable(layout: Layout, variable: usize, coefficient: R) -> Self {
        let mut term = Self::constant(layout, coefficient);
        term.monomials.change(variable, |_| 1);
        term
    }

    /// The one of the ring of a non-zero polynomial.
    pub(crate) fn one(&self) -> Self {
        Self::constant(self.layout(), self.coefficients[0].one_like())
    }

    /// Appends a term below the others, unless it is zero.
    #[inline]
    pub(crate) fn push(&mut self, monomial: &[u64], coefficient: R) {
        if !coefficient.equals_zero() {
            self.monomials.push(monomial);
            self.coefficients.push(coefficient);
        }
    }

    /// The sum of terms in any order.
    pub(crate) fn collected(monomials: &Monomials, coefficients: Vec<R>) -> Option<Self> {
        // The first word is at hand, and nearly always decides.
        let mut terms: Vec<_> = monomials.iter().map(|words| (words[0], words)).zip(coefficients).collect();
        terms.sort_unstable_by(|(a, _), (b, _)| b.cmp(a));
        let mut sum = Self::with_capacity(monomials.layout, terms.len());
        let mut terms = terms.into_iter().peekable();
        while let Some((monomial, mut total)) = terms.next() {
            while let Some((_, coefficient)) = terms.next_if(|(next, _)| *next == monomial) {
                total = total.try_add(&coefficient)?;
            }
            sum.push(monomial.1, total);
        }
        Some(sum)
    }

    /// The polynomial in one `variable` with these coefficients, lowest power first. The degree fits the `layout`.
    pub(crate) fn of_dense(layout: Layout, variable: usize, poly: Vec<R>) -> Self {
        let mut terms = Self::with_capacity(layout, 0);
        for (power, coefficient) in
            poly.into_iter().enumerate().rev().filter(|(_, value)| !value.equals_zero())
        {
            terms.monomials.push_powers([(variable, power as u32)]);
            terms.coefficients.push(coefficient);
        }
        terms
    }

    /// The coefficients, lowest power first, of a polynomial in one `variable`.
    pub(crate) fn to_dense(&self, variable: usize) -> Vec<R> {
        let Some(lead) = self.coefficients.first() else { return Vec::new() };
        let mut poly = vec![lead.zero_like(); self.degree(variable) as usize + 1];
        for (power, coefficient) in self.monomials.exponents(variable).zip(&self.coefficients) {
            poly[power as usize] = coefficient.clone();
        }
        poly
    }

    /// The polynomials in the other variables that multiply each power of a `variable`, if they are not zero.
    pub(crate) fn coefficients_in(&self, variable: usize) -> BTreeMap<u32, Self> {
        let mut parts = BTreeMap::new();
        for (power, (monomial, coefficient)) in self.monomials.exponents(variable).zip(self.iter()) {
            let part = parts.entry(power).or_insert_with(|| Self::with_capacity(self.layout(), 0));
            part.push(monomial, coefficient.clone());
        }
        parts.values_mut().for_each(|part| part.monomials.change(variable, |_| 0));
        parts
    }

    /// The polynomial with these coefficients in one `variable`, which none of them has.
    pub(crate) fn joined(
        layout: Layout,
        variable: usize,
        parts: impl Iterator<Item = (u32, Self)>,
    ) -> Option<Self> {
        let mut all = Self::with_capacity(layout, 0);
        for (power, part) in parts {
            let mut part = part.repacked(layout).into_owned();
            part.monomials.change(variable, |_| power);
            all.monomials.words.extend(part.monomials.words);
            all.coefficients.extend(part.coefficients);
        }
        Self::collected(&all.monomials, all.coefficients)
    }

    /// The same polynomial in a `layout` that holds it.
    pub(crate) fn repacked(&self, layout: Layout) -> Cow<'_, Self> {
        if self.layout() == layout {
            return Cow::Borrowed(self);
        }
        let unmoved = (0..layout.variables.min(self.layout().variables)).map(|variable| (variable, variable));
        let monomials = self.monomials.moved(layout, unmoved);
        Cow::Owned(Self { monomials, coefficients: self.coefficients.clone() })
    }
}

/// Two polynomials in the same variables, in the roomier of their layouts.
pub(crate) fn aligned<'a, R: Ring>(a: &'a Terms<R>, b: &'a Terms<R>) -> [Cow<'a, Terms<R>>; 2] {
    let layout = if a.layout().capacity() < b.layout().capacity() { b.layout() } else { a.layout() };
    [a.repacked(layout), b.repacked(layout)]
}
