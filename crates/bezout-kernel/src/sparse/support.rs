//! The monomials of an interpolated result.

use alloc::vec::Vec;

use super::grading::{extremes, weigh};
use super::images::Part;
use super::monomials::Monomials;
use super::pair::Pair;

/// Terms as interpolation finds them: by rising level, and with the exponents of the free variables alone.
#[derive(Debug)]
pub(super) struct Shape {
    pub(super) part: Part,
    pub(super) levels: Vec<usize>,
    pub(super) monomials: Monomials,
}

impl Shape {
    pub(super) fn new(pair: &Pair, part: Part) -> Self {
        Self { part, levels: Vec::new(), monomials: Monomials::with_capacity(pair.monomials.layout, 0) }
    }

    /// The most terms in a level.
    pub(super) fn width(&self) -> usize {
        self.levels.chunk_by(|a, b| a == b).map(<[usize]>::len).max().unwrap_or(0)
    }
}

/// What one prime has shown of the gcd or of a cofactor.
#[derive(Debug)]
pub struct Support {
    /// Its monomials, the highest first.
    pub monomials: Monomials,
    /// The gcd has at most this [degree](Pair::degree_of), for certain.
    pub degree: usize,
    pub(super) shape: Shape,
    /// Where each monomial is in the shape.
    pub(super) places: Vec<usize>,
}

impl Support {
    /// Restores the pivot and takes out the monomial factor, unless the terms can be no factor of an operand.
    pub(super) fn new(pair: &Pair, degree: usize, shape: Shape) -> Option<Self> {
        let (&(pivot, sign), others) = pair.grading.weights.split_first()?;
        let mut exponents = weigh(&shape.monomials, others);
        exponents.iter_mut().zip(&shape.levels).for_each(|(sum, &level)| *sum = sign * (level as i64 - *sum));
        let [least, greatest] = extremes(&exponents);
        (!exponents.is_empty() && greatest - least <= pair.degrees[pivot].into()).then_some(())?;

        let mut unsorted = shape.monomials.clone();
        for (variable, lowest) in unsorted.span()[0].iter().enumerate().filter(|&(_, &lowest)| lowest > 0) {
            unsorted.change(variable, |exponent| exponent - lowest);
        }
        let mut exponents = exponents.into_iter();
        unsorted.change(pivot, |_| exponents.next().map_or(0, |exponent| (exponent - least) as u32));

        let mut places: Vec<_> = (0..unsorted.len()).collect();
        places.sort_by(|&a, &b| unsorted.get(b).cmp(unsorted.get(a)));
        places.windows(2).all(|next| unsorted.get(next[0]) != unsorted.get(next[1])).then_some(())?;
        let mut monomials = Monomials::with_capacity(unsorted.layout, places.len());
        places.iter().for_each(|&place| monomials.push(unsorted.get(place)));
        Some(Self { monomials, degree, shape, places })
    }

    /// Which result it is.
    pub fn part(&self) -> Part {
        self.shape.part
    }
}
