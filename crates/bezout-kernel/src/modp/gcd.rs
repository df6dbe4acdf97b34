//! What the engine is used for: gcds, cofactors and resultants.

use alloc::vec;
use alloc::vec::Vec;

use super::arithmetic::{Arithmetic, Poly};
use super::base_case::Division;
use super::matrix::{COLUMNS, ROWS};
use super::mul::scaled;
use super::reduce::{Record, reduce};
use crate::context::Context;

/// The monic gcd.
pub(super) fn gcd<F: Arithmetic>(context: &mut Context, field: F, mut pair: [Poly<F>; 2]) -> Poly<F> {
    reduce(context, field, &mut pair, 0, Record { matrices: None, divisions: None });
    match pair[0][..] {
        [] => vec![],
        [_] => vec![field.one()],
        [.., lead] => scaled(context, field, &pair[0], field.inverse(lead)),
    }
}

/// Reduces until `floor`, and returns the polynomial left in `row`, 0 or 1, with its two cofactors.
pub(super) fn extended_reduce<F: Arithmetic>(
    context: &mut Context,
    field: F,
    mut pair: [Poly<F>; 2],
    (floor, row): (usize, usize),
    divisions: Option<&mut Vec<Division<F::Word>>>,
) -> [Poly<F>; 3] {
    let mut matrices = Vec::new();
    reduce(context, field, &mut pair, floor, Record { matrices: Some(&mut matrices), divisions });
    // From the last matrix backwards, one row is enough and the products are balanced.
    let mut cofactors = match matrices.pop() {
        Some(mut last) => ROWS[row].map(|entry| core::mem::take(&mut last.entries[entry])),
        None => [0, 1].map(|column| if column == row { vec![field.one()] } else { vec![] }),
    };
    while let Some(mut matrix) = matrices.pop() {
        cofactors = matrix.apply(context, field, COLUMNS, [&cofactors[0], &cofactors[1]]);
    }
    let [s, t] = cofactors;
    [core::mem::take(&mut pair[row]), s, t]
}

/// The monic gcd with Euclid's cofactors.
pub(super) fn xgcd<F: Arithmetic>(
    context: &mut Context,
    field: F,
    pair: [Poly<F>; 2],
    divisions: Option<&mut Vec<Division<F::Word>>>,
) -> [Poly<F>; 3] {
    let row = extended_reduce(context, field, pair, (0, 0), divisions);
    let Some(&lead) = row[0].last() else { return Default::default() };
    let factor = field.inverse(lead);
    row.map(|poly| scaled(context, field, &poly, factor))
}

/// The resultant, which is zero if either polynomial is.
pub(super) fn resultant<F: Arithmetic>(context: &mut Context, field: F, mut pair: [Poly<F>; 2]) -> F::Word {
    let [Some(m), Some(n)] = pair.each_ref().map(|poly| poly.len().checked_sub(1)) else {
        return F::Word::default();
    };
    let mut divisions = Vec::with_capacity(m.min(n) + 1);
    reduce(context, field, &mut pair, 0, Record { matrices: None, divisions: Some(&mut divisions) });
    resultant_from(field, [m, n], &divisions)
}

/// The resultant of two non-zero polynomials of these degrees, from all their `divisions`.
///
/// With r = a mod b, res(a, b) = (−1)^(deg a·deg b)·lead(b)^(deg a − deg r)·res(b, r), and
/// res(b, c·r) = c^(deg b)·res(b, r).
pub(super) fn resultant_from<F: Arithmetic>(
    field: F,
    degrees: [usize; 2],
    divisions: &[Division<F::Word>],
) -> F::Word {
    let times_power = |product: F::Word, base: F::Word, exponent: usize| match exponent {
        1 => field.mul(product, base),
        2 => field.mul(product, field.mul(base, base)),
        _ => field.mul(product, field.pow(base, exponent)),
    };
    let one = field.one();
    let (mut numerator, mut denominator, mut scales) = (one, one, one);
    let mut negative = degrees[0] < degrees[1] && degrees[0] & degrees[1] & 1 == 1;
    let mut degree = degrees[0].max(degrees[1]);
    for (index, division) in divisions.iter().enumerate() {
        let divisor_degree = degree - division.quotient_degree;
        let drop = divisions.get(index + 1).map_or(0, |next| next.quotient_degree);
        negative ^= degree & divisor_degree & 1 == 1;
        numerator = times_power(numerator, division.divisor_lead, division.quotient_degree + drop);
        scales = field.mul(scales, division.scale);
        denominator = times_power(denominator, scales, drop);
        degree = divisor_degree;
    }
    if degree > 0 {
        return F::Word::default();
    }
    field.mul(if negative { field.neg(numerator) } else { numerator }, field.inverse(denominator))
}
