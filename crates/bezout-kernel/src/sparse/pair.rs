//! Two polynomials, with their terms sorted by level.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::grading::{Grading, MAX_DEGREE, extremes, weigh};
use super::monomials::Monomials;
use super::random::Random;

/// The monomials of two polynomials, prepared for their gcd modulo any number of primes.
///
/// An *image* of the pair is a list of *slots*: the coefficients in y of the first polynomial, then of the second.
#[derive(Debug)]
pub struct Pair {
    pub(super) grading: Grading,
    /// The highest exponent of each variable.
    pub(super) degrees: Vec<u32>,
    /// The variables that occur, but for the pivot. Its exponent follows from theirs and the level, so it is set to 1.
    pub(super) free: Vec<usize>,
    /// How many slots each polynomial has.
    pub(super) lens: [usize; 2],
    /// All terms by slot, and where each came among those of the first polynomial and then the second.
    pub(super) monomials: Monomials,
    pub(super) origins: Vec<u32>,
    /// Each slot that has terms, and which.
    pub(super) runs: Vec<(usize, Range<usize>)>,
    pub(super) random: Random,
}

impl Pair {
    /// For two polynomials in one layout, neither a monomial or a multiple of a variable. It declines degrees beyond
    /// [`MAX_DEGREE`], also weighted ones.
    pub fn new(a: &Monomials, b: &Monomials) -> Option<Self> {
        let mut degrees = a.degrees();
        degrees.iter_mut().zip(b.degrees()).for_each(|(own, other)| *own = other.max(*own));
        degrees.iter().all(|&degree| degree <= MAX_DEGREE).then_some(())?;
        let (count, random) = (a.len() + b.len(), Random::default());
        u32::try_from(count).ok()?;
        let grading = Grading::find([a, b], &degrees, &random)?;

        let (mut slots, mut lens) = (Vec::with_capacity(count), [0; 2]);
        for (side, poly) in [a, b].into_iter().enumerate() {
            let sums = weigh(poly, &grading.weights);
            let [least, greatest] = extremes(&sums);
            slots.extend(sums.iter().map(|sum| (sum - least) as u32 + lens[0] as u32));
            lens[side] = (greatest - least) as usize + 1;
        }
        let (origins, runs) = sorted(&slots, lens[0] + lens[1]);
        let mut monomials = Monomials::with_capacity(a.layout, count);
        for origin in origins.iter().map(|&origin| origin as usize) {
            monomials.push(origin.checked_sub(a.len()).map_or_else(|| a.get(origin), |index| b.get(index)));
        }
        let is_free = |&variable: &usize| degrees[variable] > 0 && variable != grading.weights[0].0;
        let free = (0..degrees.len()).filter(is_free).collect();
        Some(Self { grading, degrees, free, lens, monomials, origins, runs, random })
    }

    /// The degree in y of a polynomial without a monomial factor.
    pub fn degree_of(&self, poly: &Monomials) -> usize {
        let [least, greatest] = extremes(&weigh(poly, &self.grading.weights));
        (greatest - least) as usize
    }

    pub(super) fn slots(&self) -> usize {
        self.lens[0] + self.lens[1]
    }

    /// How many powers of a `variable` there can be.
    pub(super) fn extent(&self, variable: usize) -> usize {
        self.degrees[variable] as usize + 1
    }

    /// About how many nanoseconds the gcd of an image takes. Only ratios of such costs matter.
    pub(super) fn gcd_cost(&self) -> f64 {
        let len = self.slots() as f64 / 2.0;
        400.0 + len * (20.0 + (len / 24.0).min(2000.0))
    }

    /// The same with an evaluation of all the terms.
    pub(super) fn image_cost(&self) -> f64 {
        self.gcd_cost() + self.origins.len() as f64 / 3.0
    }
}

/// A counting sort: the indices in the order of their `slots`, and where those of each slot lie.
fn sorted(slots: &[u32], slot_count: usize) -> (Vec<u32>, Vec<(usize, Range<usize>)>) {
    let mut places = vec![0u32; slot_count];
    slots.iter().for_each(|&slot| places[slot as usize] += 1);
    let (mut runs, mut start) = (Vec::with_capacity(slot_count.min(slots.len())), 0);
    for (slot, place) in places.iter_mut().enumerate().filter(|(_, count)| **count > 0) {
        let end = start + core::mem::replace(place, start);
        runs.push((slot, start as usize..end as usize));
        start = end;
    }
    let mut origins = vec![0; slots.len()];
    for (origin, &slot) in (0..).zip(slots) {
        origins[places[slot as usize] as usize] = origin;
        places[slot as usize] += 1;
    }
    (origins, runs)
}
