//! Sparse interpolation, from the images at the powers α, α², α³, … of one point.
//!
//! There a term c·m is a geometric sequence with the node m(α). So a level with t terms obeys a recurrence of order t,
//! which 2t + 1 images reveal (Ben-Or and Tiwari). All three results are watched, and the first to be complete is
//! taken (Hu and Monagan). To read exponents off, some variables are scaled by ω, ω^d, …, which multiplies each c by a
//! power of ω whose logarithm has those exponents for its digits. Once the monomials are known, t images give the
//! coefficients modulo a further prime (Zippel).
//!
//! Like the grid, this finds each coefficient times its monomial at α.

use alloc::vec;
use alloc::vec::Vec;

use super::field::FiniteField;
use super::images::{Images, PARTS, Part, Unlucky};
use super::logarithm::logarithms;
use super::recurrence::{Vandermonde, recurrence};
use super::roots::push_roots;
use super::support::Shape;

/// The images of one part, and the recurrences of its first levels.
struct Watch<W> {
    part: Part,
    levels: usize,
    images: Vec<W>,
    /// How many levels have their recurrence, and those that are not zero.
    settled: usize,
    recurrences: Vec<(usize, Vec<W>)>,
}

impl<W: Copy + Default + Eq> Watch<W> {
    /// Whether every level now has its recurrence.
    fn settle<F: FiniteField<Word = W>>(&mut self, field: &F) -> bool {
        let mut sequence = Vec::with_capacity(self.images.len() / self.levels);
        while self.settled < self.levels {
            sequence.clear();
            sequence.extend(self.images[self.settled..].iter().step_by(self.levels));
            if sequence.iter().any(|&member| member != W::default()) {
                let Some(found) = recurrence(field, &sequence) else { return false };
                self.recurrences.push((self.settled, found));
            }
            self.settled += 1;
        }
        true
    }
}

/// Terms with their values at α.
pub(super) type Found<W> = (Shape, Vec<W>);

impl<F: FiniteField> Images<'_, F> {
    /// One of the results, given the `first` image and its gcd, unless it takes more than `limit` images to see one.
    pub(super) fn discover_sparse(
        &self,
        first: [Vec<F::Word>; 2],
        limit: usize,
    ) -> Result<Option<Found<F::Word>>, Unlucky> {
        let Some(watch) = self.first_complete(first, limit)? else { return Ok(None) };
        let (mut shape, mut nodes) = (Shape::new(self.pair, watch.part), Vec::new());
        for (level, recurrence) in &watch.recurrences {
            push_roots(self.field, recurrence, &self.pair.random, &mut nodes).ok_or(Unlucky::Here)?;
            shape.levels.resize(nodes.len(), *level);
        }
        shape.monomials.words.resize(nodes.len() * shape.monomials.layout.words, 0);

        let (base, groups) = (self.random_unit(), self.groups(&shape));
        let mut sequences = vec![watch.images];
        for group in &groups {
            let scales = group.iter().scan(base, |scale, &variable| {
                Some((
                    variable,
                    core::mem::replace(scale, self.field.pow(*scale, self.pair.extent(variable) as u64)),
                ))
            });
            let mut start = self.values_of(&self.pair.monomials, &scales.collect::<Vec<_>>());
            self.field.mul_each(&mut start, &self.terms);
            sequences.push(self.sequence(start, shape.part, shape.width())?);
        }
        let mut weights = self.weights(&shape, &nodes, &sequences).ok_or(Unlucky::Here)?.into_iter();
        let values = weights.next().unwrap_or_default();
        let mut inverses = values.clone();
        self.field.invert_each(&mut inverses).ok_or(Unlucky::Here)?;
        for (group, mut powers) in groups.iter().zip(weights) {
            self.field.mul_each(&mut powers, &inverses);
            let range = group.iter().map(|&variable| self.pair.extent(variable)).product();
            let mut numbers = logarithms(self.field, base, range, &powers).ok_or(Unlucky::Here)?;
            for &variable in *group {
                let (extent, mut numbers) = (self.pair.extent(variable), numbers.iter_mut());
                let digit = |number: &mut usize| core::mem::replace(number, *number / extent) % extent;
                shape.monomials.change(variable, |_| numbers.next().map_or(0, digit) as u32);
            }
        }
        Ok(Some((shape, values)))
    }

    /// The values at α of terms whose monomials are known, and have these `nodes`.
    pub(super) fn refill_sparse(&self, shape: &Shape, nodes: &[F::Word]) -> Result<Vec<F::Word>, Unlucky> {
        let sequence = self.sequence(self.terms.clone(), shape.part, shape.width())?;
        self.weights(shape, nodes, &[sequence]).and_then(|mut weights| weights.pop()).ok_or(Unlucky::Here)
    }

    fn first_complete(
        &self,
        first: [Vec<F::Word>; 2],
        limit: usize,
    ) -> Result<Option<Watch<F::Word>>, Unlucky> {
        let watch = |part| {
            let levels = self.levels(part);
            Watch {
                part,
                levels,
                images: Vec::with_capacity(5 * levels),
                settled: 0,
                recurrences: Vec::new(),
            }
        };
        let (mut watches, mut values, [mut image, mut gcd]) = (PARTS.map(watch), self.terms.clone(), first);
        let mut next_look = 3;
        for count in 1..=limit {
            watches.iter_mut().for_each(|watch| self.push_part(watch.part, &image, &gcd, &mut watch.images));
            if count == next_look {
                // Looking ever more seldom keeps all the looks as cheap as a few.
                next_look += 2 + count / 16 * 2;
                if let Some(complete) = watches.iter_mut().position(|watch| watch.settle(self.field)) {
                    return Ok(watches.into_iter().nth(complete));
                }
            }
            self.field.mul_each(&mut values, &self.ratios);
            image = self.collect(&values);
            gcd = self.gcd(&image)?;
        }
        Ok(None)
    }

    /// So many images of a `part`, one after another, from that in which the terms have these `values`.
    fn sequence(&self, mut values: Vec<F::Word>, part: Part, count: usize) -> Result<Vec<F::Word>, Unlucky> {
        let mut images = Vec::with_capacity(count * self.levels(part));
        for index in 0..count {
            if index > 0 {
                self.field.mul_each(&mut values, &self.ratios);
            }
            let image = self.collect(&values);
            self.push_part(part, &image, &self.gcd(&image)?, &mut images);
        }
        Ok(images)
    }

    /// The weight of each term in each of the `sequences`, unless two nodes of a level coincide.
    fn weights(
        &self,
        shape: &Shape,
        nodes: &[F::Word],
        sequences: &[Vec<F::Word>],
    ) -> Option<Vec<Vec<F::Word>>> {
        let mut rows = vec![vec![F::Word::default(); nodes.len()]; sequences.len()];
        let (mut slopes, levels) = (Vec::with_capacity(nodes.len()), self.levels(shape.part));
        for run in shape.levels.chunk_by(|a, b| a == b) {
            let (start, member) =
                (slopes.len(), |sequence: usize, index| sequences[sequence][index * levels + run[0]]);
            if let [_] = run {
                rows.iter_mut().enumerate().for_each(|(sequence, row)| row[start] = member(sequence, 0));
                slopes.push(self.field.one());
            } else {
                slopes.extend(
                    Vandermonde::new(self.field, &nodes[start..][..run.len()])
                        .solve(member, &mut rows, start),
                );
            }
        }
        self.field.invert_each(&mut slopes)?;
        rows.iter_mut().for_each(|row| self.field.mul_each(row, &slopes));
        Some(rows)
    }

    /// The free variables in groups, each so large that its logarithms cost about as much as its images.
    fn groups(&self, shape: &Shape) -> Vec<&[usize]> {
        let steps = self.pair.image_cost() * shape.width() as f64 / 10.0;
        // A random base is unlikely to have an order far below that of the field.
        let limit =
            ((steps * steps / shape.levels.len() as f64) as u64).min(self.field.order() / 32).min(1 << 28);
        let (mut groups, mut rest) = (Vec::new(), &self.pair.free[..]);
        while !rest.is_empty() {
            let mut range = 1u64;
            let fits = |&&variable: &&usize| {
                range *= self.pair.extent(variable) as u64;
                range <= limit
            };
            groups.extend(rest.split_off(..rest.iter().take_while(fits).count().max(1)));
        }
        groups
    }
}
