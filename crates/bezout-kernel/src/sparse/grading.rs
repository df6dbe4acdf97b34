//! Weights for the variables, under which one of two polynomials has a single heaviest term.
//!
//! Random weights from a modest range do that (the isolation lemma of Mulmuley, Vazirani and Vazirani). The smaller
//! they are, the shorter the images, so single variables and equal weights are tried first.

use alloc::vec;
use alloc::vec::Vec;

use super::monomials::Monomials;
use super::random::Random;

/// The highest degree at which a variable is worked on densely.
pub const MAX_DEGREE: u32 = 1 << 24;

/// Each round allows variables of twice the degree, and tries so many random weights.
const ROUNDS: u32 = 24;
const TRIES: usize = 4;

#[derive(Debug)]
pub(super) struct Grading {
    /// Variables with their weights, which are not zero. The first, the *pivot*, has 1 or −1.
    pub(super) weights: Vec<(usize, i64)>,
    /// The operand that has a single heaviest term.
    pub(super) anchor: usize,
}

/// The weight of each monomial.
pub(super) fn weigh(monomials: &Monomials, weights: &[(usize, i64)]) -> Vec<i64> {
    let mut sums = vec![0; monomials.len()];
    for &(variable, weight) in weights {
        let exponents = monomials.exponents(variable);
        sums.iter_mut().zip(exponents).for_each(|(sum, exponent)| *sum += weight * i64::from(exponent));
    }
    sums
}

/// The least and the greatest of some values.
pub(super) fn extremes(values: &[i64]) -> [i64; 2] {
    values
        .iter()
        .fold([i64::MAX, i64::MIN], |[least, greatest], &value| [least.min(value), greatest.max(value)])
}

/// 1 if the greatest of some values comes once, or else −1 if the least does.
fn single_end(values: impl Iterator<Item = i64>) -> Option<i64> {
    let (mut least, mut greatest) = ((i64::MAX, false), (i64::MIN, false));
    for value in values {
        least = (least.0.min(value), value < least.0 || least.1 && value != least.0);
        greatest = (greatest.0.max(value), value > greatest.0 || greatest.1 && value != greatest.0);
    }
    greatest.1.then_some(1).or(least.1.then_some(-1))
}

impl Grading {
    /// For two polynomials with at most these `degrees`, which are within [`MAX_DEGREE`].
    pub(super) fn find(polys: [&Monomials; 2], degrees: &[u32], random: &Random) -> Option<Self> {
        let mut variables: Vec<_> = (0..degrees.len()).filter(|&variable| degrees[variable] > 0).collect();
        variables.sort_by_key(|&variable| degrees[variable]);
        // A higher degree spreads the terms over more levels, which pays while a gcd costs less than an evaluation.
        let terms = (polys[0].len() + polys[1].len()) as u64;
        let cheap = (4 * terms.isqrt()).max(terms / 4).max(64).max(degrees[*variables.first()?].into());
        let mut tried = 0;
        for round in 0..ROUNDS {
            let budget = cheap << round;
            let allowed =
                &variables[..variables.partition_point(|&variable| u64::from(degrees[variable]) <= budget)];
            // A variable of far lower degree would leave very long levels, so it is the last resort.
            let highest = allowed.last().map_or(0, |&variable| degrees[variable]);
            let singles = |low: bool| {
                let fresh = allowed[tried..].iter().rev();
                let chosen = fresh.filter(move |&&variable| (degrees[variable] < highest / 64) == low);
                chosen.map(|&variable| vec![(variable, 1)])
            };
            let equal = || allowed.iter().map(|&variable| (variable, 1)).collect::<Vec<_>>();
            let scattered = |_| {
                let mut weights = equal();
                for (variable, weight) in &mut weights[1..] {
                    let (range, bits) =
                        ((budget / u64::from(degrees[*variable])).min(1 + (1 << round) / 2), random.next());
                    *weight = (1 + (bits >> 1) % range) as i64 * if bits & 1 == 0 { 1 } else { -1 };
                }
                weights
            };
            let is_mixed = allowed.len() > 1;
            let mut candidates = singles(false)
                .chain(core::iter::once_with(equal).filter(|_| is_mixed && tried < allowed.len()))
                .chain((0..if is_mixed { TRIES } else { 0 }).map(scattered))
                .chain(singles(true));
            if let Some(grading) = candidates.find_map(|weights| Self::isolating(polys, degrees, weights)) {
                return Some(grading);
            }
            tried = allowed.len();
        }
        None
    }

    /// These weights or their negatives, if they serve.
    fn isolating(polys: [&Monomials; 2], degrees: &[u32], mut weights: Vec<(usize, i64)>) -> Option<Self> {
        let reach = |&(variable, weight): &(usize, i64)| weight.unsigned_abs() * u64::from(degrees[variable]);
        (weights.iter().map(reach).fold(0, u64::saturating_add) <= MAX_DEGREE.into()).then_some(())?;
        let (anchor, sign) = (0..2).find_map(|side| {
            let sign = match weights[..] {
                [(variable, _)] => single_end(polys[side].exponents(variable).map(i64::from)),
                _ => single_end(weigh(polys[side], &weights).into_iter()),
            };
            Some((side, sign?))
        })?;
        weights.iter_mut().for_each(|(_, weight)| *weight *= sign);
        Some(Self { weights, anchor })
    }
}
