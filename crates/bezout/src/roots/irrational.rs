//! The irrational roots, each held as a positive root of f(±x) or f(±1/x).

use alloc::sync::Arc;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::bracket::Bracket;
use super::sparse::Sparse;
use super::{descartes, laguerre};
use crate::big;
use crate::poly::dense::arithmetic::terms;

/// The cost of Laguerre's method for each term and pair of changes of sign, in sums of limbs.
const LAGUERRE_COST: u128 = 200;

/// ±r or ±1/r, for the root r of `poly` in `bracket`.
#[derive(Clone, Debug)]
pub(super) struct Irrational {
    pub(super) poly: Arc<Sparse>,
    bracket: Bracket,
    pub(super) is_negative: bool,
    pub(super) is_inverted: bool,
}

impl Irrational {
    /// The ends of an interval that has the root strictly inside.
    pub(super) fn ends(&self) -> [BigRational; 2] {
        let mut ends = [&self.bracket.low, &self.bracket.high].map(|end| {
            let (numerator, denominator) = end.to_rational().into_raw();
            let end = if self.is_inverted {
                BigRational::new_raw(denominator, numerator)
            } else {
                BigRational::new_raw(numerator, denominator)
            };
            if self.is_negative { -end } else { end }
        });
        if self.is_negative != self.is_inverted {
            ends.reverse();
        }
        ends
    }

    /// Narrows the interval to a width of 2^−`bits` or less.
    pub(super) fn refine(&mut self, bits: i64) {
        if self.bracket.accuracy() < -2 {
            self.bracket.refine(&self.poly, -2);
        }
        let size = if self.is_inverted { 1 - self.bracket.low.top() } else { self.bracket.high.top() };
        self.bracket.refine(&self.poly, size + bits);
    }

    /// Whether one of the rising `points` is in the interval or at an end.
    pub(super) fn meets(&self, points: &[BigRational]) -> bool {
        let [low, high] = self.ends();
        let first = points.partition_point(|point| big::compare(point, &low).is_lt());
        points.get(first).is_some_and(|point| big::compare(point, &high).is_le())
    }

    /// Narrows the interval until it meets none of the rising `points`.
    pub(super) fn avoid(&mut self, points: &[BigRational]) {
        while self.meets(points) {
            self.bracket.refine(&self.poly, 2 * self.bracket.accuracy().max(0) + 2);
        }
    }
}

/// The irrational roots, rising, of a square-free polynomial with a constant term. It comes `whole`, and as
/// the `rest` that is left without its `rational` roots, which rise.
pub(super) fn isolate(whole: &[BigInt], rest: &[BigInt], rational: &[BigRational]) -> Vec<Irrational> {
    if rest.len() == 1 {
        return Vec::new();
    }
    let sparse =
        |poly| Sparse::new(terms(poly).map(|(power, value)| (power, BigInt::clone(value))).collect());
    // Dividing a root out fills the gaps between the terms.
    let whole = (2 * terms(whole).count() < terms(rest).count()).then(|| sparse(whole));
    let rest = sparse(rest);
    let whole_mirrored = whole.as_ref().map(Sparse::mirrored);
    let is_even = whole.is_none() && rest.terms().iter().all(|(power, _)| power % 2 == 0);
    let below = (!is_even).then(|| on_one_side(whole_mirrored, rest.mirrored(), true, rational));
    let above = on_one_side(whole, rest, false, rational);
    let mirror = |root: &Irrational| Irrational { is_negative: true, ..root.clone() };
    let below = below.unwrap_or_else(|| above.iter().map(mirror).collect());
    below.into_iter().rev().chain(above).collect()
}

/// The positive roots of `rest`, rising, and then negated if `is_negative` is set.
fn on_one_side(
    whole: Option<Sparse>,
    rest: Sparse,
    is_negative: bool,
    rational: &[BigRational],
) -> Vec<Irrational> {
    let roots = |poly: Sparse, brackets: Vec<Bracket>, is_inverted: bool| {
        let poly = Arc::new(poly);
        brackets.into_iter().map(move |bracket| Irrational {
            poly: poly.clone(),
            bracket,
            is_negative,
            is_inverted,
        })
    };
    if let Some(whole) = whole.filter(suits_laguerre)
        && let Some(brackets) = laguerre::isolate(&whole)
    {
        return roots(whole, brackets, false).filter(|root| !root.meets(rational)).collect();
    }
    if suits_laguerre(&rest)
        && let Some(brackets) = laguerre::isolate(&rest)
    {
        return roots(rest, brackets, false).collect();
    }
    let reversed = rest.reversed();
    let (small, large) = (descartes::isolate(&rest), descartes::isolate(&reversed));
    roots(rest, small, false).chain(roots(reversed, large, true).rev()).collect()
}

fn suits_laguerre(poly: &Sparse) -> bool {
    let [changes, terms, degree] =
        [poly.changes().count(), poly.terms().len(), poly.degree()].map(|n| n as u128);
    changes <= 1 || LAGUERRE_COST * changes.pow(2) * (terms + 20) < degree.pow(2) * (10 + degree / 64)
}
