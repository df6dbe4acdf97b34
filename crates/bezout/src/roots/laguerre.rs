//! Isolation by Laguerre's proof of Descartes' rule, at a cost that hardly depends on the degree.
//!
//! Take e between the exponents of two terms whose signs differ. Then g = x·f′ − e·f has as many terms as f,
//! and one change of sign fewer. Between the positive roots of g, x⁻ᵉ·f is monotonic, so the signs of f at
//! those roots show where its own are.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::Signed;

use super::bracket::Bracket;
use super::dyadic::Dyadic;
use super::sparse::{LEAST_BITS, Sparse};
use crate::poly::dense::arithmetic::derivative;
use crate::poly::integer::cancel;

/// The fractional part of e. Only finitely many give g a repeated root, and this is unlikely to be one.
const OFFSET: [i64; 2] = [100, 251];

/// A sign still unknown at this precision raises the question whether the value is zero.
const PATIENCE_BITS: i64 = 1 << 12;

/// The positive roots of a square-free polynomial, rising, unless some g hinders with a repeated root.
pub(super) fn isolate(poly: &Sparse) -> Option<Vec<Bracket>> {
    let mut chain: Vec<Sparse> = Vec::new();
    for change in poly.changes() {
        chain.push(without_change(chain.last().unwrap_or(poly), change));
    }
    let mut roots = Vec::new();
    while let Some(slope) = chain.pop() {
        roots = between_turns(chain.last().unwrap_or(poly), &slope, roots, chain.is_empty())?;
    }
    Some(roots)
}

/// A multiple of g, for an e just above `change`.
fn without_change(poly: &Sparse, change: usize) -> Sparse {
    let weight = |power: usize| (power as i64 - change as i64) * OFFSET[1] - OFFSET[0];
    Sparse::new(poly.terms().iter().map(|(power, value)| (*power, value * weight(*power))).collect())
}

/// The positive roots of `poly`, from the `turns`, which are those of its `slope`.
fn between_turns(
    poly: &Sparse,
    slope: &Sparse,
    turns: Vec<Bracket>,
    mut known_square_free: bool,
) -> Option<Vec<Bracket>> {
    let terms = poly.terms();
    let (mut start, mut was_negative) = (Dyadic::power_of_two(poly.floor()), terms[0].1.is_negative());
    let mut roots = Vec::new();
    for mut turn in turns {
        let mut bits = i64::from(poly.degree().ilog2()) + 12;
        let is_negative = loop {
            turn.refine(slope, bits);
            if let Some(is_negative) = is_negative_throughout(poly, &turn) {
                break is_negative;
            }
            bits *= 2;
            if bits > PATIENCE_BITS && !known_square_free {
                known_square_free = is_square_free(poly).then_some(true)?;
            }
        };
        if is_negative != was_negative {
            roots.push(Bracket::new(start, turn.low));
        }
        (start, was_negative) = (turn.high, is_negative);
    }
    if terms[terms.len() - 1].1.is_negative() != was_negative {
        roots.push(Bracket::new(start, Dyadic::power_of_two(poly.ceiling())));
    }
    Some(roots)
}

/// The sign on all of `bracket`, if that is narrow enough to show it. As x grows by a small part δ of
/// itself, no term changes by more than a part 2nδ.
fn is_negative_throughout(poly: &Sparse, bracket: &Bracket) -> Option<bool> {
    let steady_bits = bracket.accuracy() - i64::from(poly.degree().ilog2()) - 2;
    let value = poly.try_value(&bracket.low, steady_bits.max(LEAST_BITS))?;
    (value.lost <= steady_bits).then(|| value.is_negative())
}

fn is_square_free(poly: &Sparse) -> bool {
    let mut dense = alloc::vec![BigInt::ZERO; poly.degree() + 1];
    poly.terms().iter().for_each(|(power, value)| dense[*power].clone_from(value));
    let slope = derivative(&dense).expect("big integers do not overflow");
    cancel(&dense, &slope, false)[0].len() == 1
}
