//! The gcd and the cofactors of a pair at points.
//!
//! With A = G·U the operand that has a single heaviest term, and B = G·V, the images are those of lt(U)·G, lt(G)·U and
//! lt(G)·V, where lt is that term. None of these has a higher degree in any variable than the operands.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::field::FiniteField;
use super::monomials::Monomials;
use super::pair::Pair;

/// One of the three results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The gcd.
    Gcd,
    /// The first operand, or the second, divided by it.
    Cofactor(usize),
}

pub(super) const PARTS: [Part; 3] = [Part::Gcd, Part::Cofactor(0), Part::Cofactor(1)];

/// Why images gave nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unlucky {
    /// This prime or one of its points is to blame.
    Here,
    /// A gcd has a lower degree than an earlier one, so all that came of that is wrong.
    Earlier,
}

/// A pair over a field, with each variable scaled by its coordinate of a random point.
pub(super) struct Images<'a, F: FiniteField> {
    pub(super) field: &'a F,
    pub(super) pair: &'a Pair,
    /// The free variables with their coordinates, which are not zero.
    pub(super) point: Vec<(usize, F::Word)>,
    /// Each monomial at the point, and each term.
    pub(super) ratios: Vec<F::Word>,
    pub(super) terms: Vec<F::Word>,
    /// The degree that each gcd should have.
    pub(super) degree: usize,
}

/// The value of each monomial, where the variables outside the `point` are 1.
pub(super) fn monomial_values<F: FiniteField>(
    field: &F,
    pair: &Pair,
    monomials: &Monomials,
    point: &[(usize, F::Word)],
) -> Vec<F::Word> {
    let (mut values, mut factors) = (vec![field.one(); monomials.len()], Vec::new());
    for (index, &(variable, coordinate)) in point.iter().enumerate() {
        let (exponents, extent) = (monomials.exponents(variable), pair.extent(variable));
        let target = if index == 0 { &mut values } else { &mut factors };
        target.clear();
        if extent <= 16 * monomials.len() {
            let powers = field.powers(coordinate, extent);
            target.extend(exponents.map(|exponent| powers[exponent as usize]));
        } else {
            target.extend(exponents.map(|exponent| field.pow(coordinate, exponent.into())));
        }
        if index > 0 {
            field.mul_each(&mut values, &factors);
        }
    }
    values
}

impl<'a, F: FiniteField> Images<'a, F> {
    /// Given the coefficients of both polynomials in their own order, and a bound on the `degree` of the gcd.
    pub(super) fn new(
        field: &'a F,
        pair: &'a Pair,
        residues: &[u64],
        degree: usize,
    ) -> Result<Self, Unlucky> {
        let point: Vec<_> =
            pair.free.iter().map(|&variable| (variable, field.unit(pair.random.next()))).collect();
        let ratios = monomial_values(field, pair, &pair.monomials, &point);
        let mut terms: Vec<_> =
            pair.origins.iter().map(|&origin| field.import(residues, origin as usize)).collect();
        field.mul_each(&mut terms, &ratios);
        let top_slot = pair.lens[..=pair.grading.anchor].iter().sum::<usize>() - 1;
        let (_, heaviest) = &pair.runs[pair.runs.partition_point(|&(slot, _)| slot < top_slot)];
        if terms[heaviest.start] == F::Word::default() {
            return Err(Unlucky::Here);
        }
        Ok(Self { field, pair, point, ratios, terms, degree })
    }

    /// The image in which the terms have these `values`.
    pub(super) fn collect(&self, values: &[F::Word]) -> Vec<F::Word> {
        let mut image = vec![F::Word::default(); self.pair.slots()];
        self.pair.runs.iter().for_each(|(slot, run)| image[*slot] = self.field.sum(&values[run.clone()]));
        image
    }

    fn sides<'i>(&self, image: &'i [F::Word]) -> [&'i [F::Word]; 2] {
        image.split_at(self.pair.lens[0]).into()
    }

    /// The monic gcd of an image, whatever its degree.
    pub(super) fn any_gcd(&self, image: &[F::Word]) -> Vec<F::Word> {
        let (sides, anchor) = (self.sides(image), self.pair.grading.anchor);
        self.field.gcd(sides[1 - anchor], sides[anchor])
    }

    /// The monic gcd of an image, if it has the degree.
    pub(super) fn gcd(&self, image: &[F::Word]) -> Result<Vec<F::Word>, Unlucky> {
        let gcd = self.any_gcd(image);
        match gcd.len().cmp(&(self.degree + 1)) {
            Ordering::Less => Err(Unlucky::Earlier),
            Ordering::Equal => Ok(gcd),
            Ordering::Greater => Err(Unlucky::Here),
        }
    }

    /// How many levels a `part` has.
    pub(super) fn levels(&self, part: Part) -> usize {
        match part {
            Part::Gcd => self.degree + 1,
            Part::Cofactor(side) => self.pair.lens[side] - self.degree,
        }
    }

    /// Appends all the levels of a `part` of an `image` with this `gcd`.
    pub(super) fn push_part(
        &self,
        part: Part,
        image: &[F::Word],
        gcd: &[F::Word],
        target: &mut Vec<F::Word>,
    ) {
        let sides = self.sides(image);
        match part {
            Part::Gcd => {
                let anchor = sides[self.pair.grading.anchor];
                target.extend(gcd.iter().map(|&value| self.field.mul(value, anchor[anchor.len() - 1])));
            }
            Part::Cofactor(side) => target.extend(self.field.quotient(sides[side], gcd)),
        }
    }

    pub(super) fn values_of(&self, monomials: &Monomials, point: &[(usize, F::Word)]) -> Vec<F::Word> {
        monomial_values(self.field, self.pair, monomials, point)
    }

    pub(super) fn random_unit(&self) -> F::Word {
        self.field.unit(self.pair.random.next())
    }
}
