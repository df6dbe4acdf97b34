//! The gcd or a cofactor modulo a prime: the choice of a field with enough points, and of a method.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::field::{Extension, FiniteField, Logarithms, Long, Narrow, Wide};
use super::images::{Images, Part, Unlucky};
use super::pair::Pair;
use super::support::{Shape, Support};
use crate::modp::long::MAX_LIMBS;

/// No field has fewer elements. Each failed attempt asks for four times as many, up to the second number.
const ORDERS: [u64; 2] = [1000, 1 << 28];

/// Tables of logarithms may have so many entries, and some more for each term, up to the second number.
const TABLE_LENS: [u64; 2] = [1 << 13, 1 << 21];

/// What the images modulo one prime show.
#[derive(Debug)]
pub enum Finding {
    /// The gcd is a constant, for certain.
    Coprime,
    /// Probably one of the results up to a constant: its monomials, and their coefficients.
    Likely(Box<Support>, Vec<u64>),
}

impl Pair {
    /// Looks at the pair modulo a prime `p`, given the `residues` of the first polynomial and then of the second.
    /// Each has as many limbs as the prime, which has at most [`MAX_LIMBS`].
    /// The more `failures` there have been, the larger the field that points are taken from.
    ///
    /// # Errors
    ///
    /// If the prime or a point is found to be unlucky.
    pub fn discover(&self, p: &[u64], residues: &[u64], failures: u32) -> Result<Finding, Unlucky> {
        match *p {
            [p] => self.discover_modulo_word(p, residues, failures),
            _ if p.len() <= 8 => self.discover_in(&Long::<8>::new(p), residues),
            _ => self.discover_in(&Long::<MAX_LIMBS>::new(p), residues),
        }
    }

    fn discover_modulo_word(&self, p: u64, residues: &[u64], failures: u32) -> Result<Finding, Unlucky> {
        let terms = residues.len() as u64;
        let highest = self.degrees.iter().fold(0, |highest, &degree| degree.max(highest));
        let needed = ORDERS[0].max(terms).max(8 * u64::from(highest));
        let order = needed.saturating_mul(4u64.saturating_pow(failures)).min(ORDERS[1]);
        if p >= order {
            return match u32::try_from(p) {
                Ok(p) if p < 1 << 31 => self.discover_in(&Narrow::new(p), residues),
                _ => self.discover_in(&Wide::new(p), residues),
            };
        }
        // Even the smallest field can prove the operands coprime, and its gcds are the fastest.
        let field = &Wide::new(p);
        let images = Images::new(field, self, residues, 0)?;
        if images.gcd(&images.collect(&images.terms)).is_ok() {
            return Ok(Finding::Coprime);
        }
        let extension = Extension::new(p, order);
        let work = terms + (self.slots() as u64).pow(2) / 64;
        if extension.order() <= (TABLE_LENS[0] + 32 * work).min(TABLE_LENS[1]) {
            self.discover_in(&Logarithms::new(&extension), residues)
        } else {
            self.discover_in(&extension, residues)
        }
    }

    /// The coefficients of a known `support`, up to a constant, modulo a further odd prime below 2³¹.
    /// They are meaningless if it lacks a term.
    ///
    /// # Errors
    ///
    /// If this prime, one of its points or the support is found to be unlucky.
    pub fn refill(&self, p: u32, residues: &[u64], support: &Support) -> Result<Vec<u64>, Unlucky> {
        let (field, shape) = (&Narrow::new(p), &support.shape);
        let images = Images::new(field, self, residues, support.degree)?;
        let (axes, nodes) = (self.axes(shape), images.values_of(&shape.monomials, &images.point));
        let sparse_cost = shape.width() as f64 * (self.image_cost() + 3.0 * nodes.len() as f64);
        let values = if sparse_cost < self.grid_cost(axes.iter().map(|(_, powers)| powers.len())) {
            images.refill_sparse(shape, &nodes)?
        } else {
            images.refill_dense(shape, &axes)?
        };
        coefficients(field, support, &values, nodes).ok_or(Unlucky::Here)
    }

    fn discover_in<F: FiniteField>(&self, field: &F, residues: &[u64]) -> Result<Finding, Unlucky> {
        let mut images = Images::new(field, self, residues, 0)?;
        let image = images.collect(&images.terms);
        let gcd = images.any_gcd(&image);
        let degree = gcd.len() - 1;
        if degree == 0 {
            return Ok(Finding::Coprime);
        }
        // Only an image that vanishes has a longer gcd than its polynomial.
        (gcd.len() <= self.lens[0].min(self.lens[1])).then_some(()).ok_or(Unlucky::Here)?;
        images.degree = degree;
        // A cofactor in one level is a constant if it has a single heaviest term.
        let (shape, values) = if gcd.len() == self.lens[self.grading.anchor] {
            let mut shape = Shape::new(self, Part::Cofactor(self.grading.anchor));
            shape.levels.push(0);
            shape.monomials.push_powers([]);
            (shape, vec![field.one()])
        } else {
            // The sparse method has a share of the time that the dense one would take.
            let share = if self.is_dense() { 0.0 } else { self.dense_cost(degree) / 4.0 / self.image_cost() };
            let enough = self.free.iter().fold(3.0, |count, &variable| count * self.extent(variable) as f64);
            match images
                .discover_sparse([image, gcd], share.min(enough).min(field.order() as f64) as usize)?
            {
                Some(found) => found,
                None if share.is_finite() => images.discover_dense()?,
                None => return Err(Unlucky::Here),
            }
        };
        let nodes = images.values_of(&shape.monomials, &images.point);
        let support = Support::new(self, degree, shape).ok_or(Unlucky::Here)?;
        let coefficients = coefficients(field, &support, &values, nodes).ok_or(Unlucky::Here)?;
        Ok(Finding::Likely(support.into(), coefficients))
    }
}

/// The `values` of terms over those of their monomials, the `nodes`, if they are in the prime field.
fn coefficients<F: FiniteField>(
    field: &F,
    support: &Support,
    values: &[F::Word],
    mut nodes: Vec<F::Word>,
) -> Option<Vec<u64>> {
    field.invert_each(&mut nodes)?;
    field.mul_each(&mut nodes, values);
    let mut residues = Vec::with_capacity(nodes.len());
    support.places.iter().try_for_each(|&place| field.export(nodes[place], &mut residues))?;
    Some(residues)
}
