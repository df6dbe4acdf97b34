//! Dense interpolation, from the images on a grid (Brown).
//!
//! Each free variable is an *axis*, along which it runs through α, αω, αω², …. The coefficients form a tensor, and
//! evaluation or interpolation along an axis is its product with a matrix. One line of images along each axis first
//! shows which powers each result has, and the one that needs the smallest grid is taken.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::field::FiniteField;
use super::images::{Images, PARTS, Part, Unlucky};
use super::pair::Pair;
use super::recurrence::Vandermonde;
use super::sequence::Found;
use super::support::Shape;

/// A tensor may have so many entries, or so many for each term.
const MAX_ENTRIES: f64 = (1 << 25) as f64;
const ENTRIES_PER_TERM: f64 = 8.0;

/// A variable, and the powers of it that a result has.
type Axis = (usize, Range<usize>);

impl Pair {
    fn entries(&self) -> f64 {
        self.free
            .iter()
            .fold(self.slots() as f64, |entries, &variable| entries * self.extent(variable) as f64)
    }

    /// Whether the operands fill much of their tensor.
    pub(super) fn is_dense(&self) -> bool {
        self.entries() <= ENTRIES_PER_TERM * self.origins.len() as f64
            && self.free.iter().all(|&variable| self.extent(variable) <= self.slots())
    }

    /// The cost of a grid with so many points along each axis, which is infinite if it takes too much memory.
    pub(super) fn grid_cost(&self, counts: impl Iterator<Item = usize>) -> f64 {
        let (mut entries, mut points) = (self.entries(), 1.0);
        let matrices =
            self.free.iter().map(|&variable| self.extent(variable) as f64 * self.extent(variable) as f64);
        let memory = matrices.fold(entries, f64::max);
        if memory > MAX_ENTRIES && !self.is_dense() {
            return f64::INFINITY;
        }
        let mut cost = entries;
        for (&variable, count) in self.free.iter().zip(counts.map(|count| count as f64)) {
            let extent = self.extent(variable) as f64;
            cost += entries * count / 6.0 + 4.0 * extent * count;
            (entries, points) = (entries * count / extent, points * count);
        }
        cost + points * self.gcd_cost()
    }

    /// The cost of the lines and the grid, if each degree is shared out like the `degree` in y.
    pub(super) fn dense_cost(&self, degree: usize) -> f64 {
        let len = self.lens[0].min(self.lens[1]);
        let extents = self.free.iter().map(|&variable| self.extent(variable));
        let count =
            |extent: usize| (extent as f64 * degree.min(len - degree) as f64 / len as f64) as usize + 1;
        self.grid_cost(extents.clone().map(count)) + extents.sum::<usize>() as f64 * self.gcd_cost()
    }

    /// The axes of known terms.
    pub(super) fn axes(&self, shape: &Shape) -> Vec<Axis> {
        let [lowest, highest] = shape.monomials.span();
        self.free
            .iter()
            .map(|&variable| (variable, lowest[variable] as usize..highest[variable] as usize + 1))
            .collect()
    }
}

impl<F: FiniteField> Images<'_, F> {
    /// One of the results.
    pub(super) fn discover_dense(&self) -> Result<Found<F::Word>, Unlucky> {
        let base = self.random_unit();
        let mut choices = PARTS.map(|part| (part, Vec::<Axis>::new()));
        for &variable in &self.pair.free {
            for ((_, axes), powers) in choices.iter_mut().zip(self.powers_along(variable, base)?) {
                axes.push((variable, powers));
            }
        }
        let points =
            |(_, axes): &(Part, Vec<Axis>)| axes.iter().map(|(_, powers)| powers.len()).product::<usize>();
        let (part, axes) = choices.into_iter().min_by_key(points).ok_or(Unlucky::Here)?;
        let tensor = self.interpolate(part, &axes, base)?;

        let (mut shape, mut values) = (Shape::new(self.pair, part), Vec::new());
        for (mut index, value) in
            tensor.into_iter().enumerate().filter(|&(_, value)| value != F::Word::default())
        {
            shape.monomials.push_powers(axes.iter().rev().map(|(variable, powers)| {
                let offset = index % powers.len();
                index /= powers.len();
                (*variable, (powers.start + offset) as u32)
            }));
            shape.levels.push(index);
            values.push(value);
        }
        Ok((shape, values))
    }

    /// The values at α of terms whose monomials are known, and have these `axes`.
    pub(super) fn refill_dense(&self, shape: &Shape, axes: &[Axis]) -> Result<Vec<F::Word>, Unlucky> {
        let tensor = self.interpolate(shape.part, axes, self.random_unit())?;
        let mut indices = shape.levels.clone();
        for (variable, powers) in axes {
            for (index, exponent) in indices.iter_mut().zip(shape.monomials.exponents(*variable)) {
                *index = *index * powers.len() + exponent as usize - powers.start;
            }
        }
        Ok(indices.into_iter().map(|index| tensor[index]).collect())
    }

    /// The powers of a `variable` in each part, which its value at a random y has too.
    fn powers_along(&self, variable: usize, base: F::Word) -> Result<[Range<usize>; 3], Unlucky> {
        let (extent, zero) = (self.pair.extent(variable), F::Word::default());
        let (mut sums, mut levels) = (Vec::with_capacity(extent), Vec::new());
        let powers_of_y = self.field.powers(self.random_unit(), self.pair.slots());
        self.visit(&[(variable, 0..extent)], base, |image, gcd| {
            sums.push(PARTS.map(|part| {
                levels.clear();
                self.push_part(part, image, gcd, &mut levels);
                let len = levels.len();
                self.field.mul_each(&mut levels, &powers_of_y[..len]);
                self.field.sum(&levels)
            }));
        })?;
        let (mut rows, nodes) = (PARTS.map(|_| vec![zero; extent]), self.field.powers(base, extent));
        let slopes =
            Vandermonde::new(self.field, &nodes).solve(|part, index| sums[index][part], &mut rows, 0);
        let [a, b, c] = rows.map(|row| {
            let is_term = |&value: &F::Word| value != zero;
            Some(row.iter().position(is_term)?..row.iter().rposition(is_term)? + 1)
        });
        let all = a.zip(b).zip(c).filter(|_| !slopes.contains(&zero));
        all.map(|((a, b), c)| [a, b, c]).ok_or(Unlucky::Here)
    }

    /// The tensor of a `part`, by level and then by each of the `axes`.
    fn interpolate(&self, part: Part, axes: &[Axis], base: F::Word) -> Result<Vec<F::Word>, Unlucky> {
        let mut tensor = Vec::new();
        self.visit(axes, base, |image, gcd| self.push_part(part, image, gcd, &mut tensor))?;
        for (_, powers) in axes {
            let nodes = &self.field.powers(base, powers.end)[powers.start..];
            let matrix = Vandermonde::new(self.field, nodes).inverse().ok_or(Unlucky::Here)?;
            tensor = self.field.transposed_product(&matrix, &tensor, powers.len());
        }
        Ok(tensor)
    }

    /// Shows `visit` each image of a grid with its gcd, the last axis running fastest.
    fn visit(
        &self,
        axes: &[Axis],
        base: F::Word,
        mut visit: impl FnMut(&[F::Word], &[F::Word]),
    ) -> Result<(), Unlucky> {
        // Each product moves the first axis to the end, so the slots go from last to first.
        let mut tensor = self.tensor(axes);
        for (variable, powers) in axes {
            let extent = self.pair.extent(*variable);
            let mut matrix = Vec::with_capacity(powers.len() * extent);
            let (mut row, ratios) = (vec![self.field.one(); extent], self.field.powers(base, extent));
            for _ in powers.clone() {
                matrix.extend_from_slice(&row);
                self.field.mul_each(&mut row, &ratios);
            }
            tensor = self.field.transposed_product(&matrix, &tensor, extent);
        }
        let (points, mut image) = (tensor.len() / self.pair.slots(), Vec::new());
        for point in 0..points {
            image.clear();
            image.extend(tensor[point..].iter().step_by(points));
            visit(&image, &self.gcd(&image)?);
        }
        Ok(())
    }

    /// The terms by their exponent along each of the `axes`, and then by slot.
    fn tensor(&self, axes: &[Axis]) -> Vec<F::Word> {
        let (mut rows, mut row_count) = (vec![0; self.terms.len()], 1);
        for &(variable, _) in axes {
            let (extent, exponents) = (self.pair.extent(variable), self.pair.monomials.exponents(variable));
            rows.iter_mut()
                .zip(exponents)
                .for_each(|(row, exponent)| *row = *row * extent + exponent as usize);
            row_count *= extent;
        }
        let mut tensor = vec![F::Word::default(); row_count * self.pair.slots()];
        for (slot, run) in &self.pair.runs {
            for (row, &term) in rows[run.clone()].iter().zip(&self.terms[run.clone()]) {
                let entry = &mut tensor[row * self.pair.slots() + slot];
                *entry = self.field.add(*entry, term);
            }
        }
        tensor
    }
}
