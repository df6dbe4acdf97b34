//! The engine: reduce a pair of polynomials until a degree.
//!
//! The quotients whose degrees add up to k depend on the leading 2k + 1 coefficients alone (Knuth and
//! Schönhage). Rounds are powers of two, so that their matrices fill their transforms.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::dispatch;

use super::arithmetic::{Arithmetic, Poly};
use super::base_case::{Division, base_case};
use super::div::div_rem;
use super::matrix::{Matrix, ROWS};
use super::mul::{add_shifted, scaled};
use crate::context::Context;
use crate::limbs::{split, trim};

/// What is kept of the steps, each list in order.
pub(super) struct Record<'a, F: Arithmetic> {
    pub(super) matrices: Option<&'a mut Vec<Matrix<F>>>,
    pub(super) divisions: Option<&'a mut Vec<Division<F::Word>>>,
}

/// Takes steps until the second of the `pair` has at most `floor` coefficients.
pub(super) fn reduce<F: Arithmetic>(
    context: &mut Context,
    field: F,
    pair: &mut [Poly<F>; 2],
    floor: usize,
    mut record: Record<F>,
) {
    let cut_offs = field.cut_offs(&context.tuning);
    let tracked = record.matrices.is_some();
    let threshold = if tracked { cut_offs.half_gcd_degree } else { cut_offs.plain_half_gcd_degree };
    while pair[1].len() > floor {
        let degree = pair[0].len().saturating_sub(1);
        let (budget, longest_round) = (degree.saturating_sub(floor), 1 << (degree / 3).max(1).ilog2());
        let round = budget.min(longest_round);
        let divisions = record.divisions.as_deref_mut();
        let matrix = if pair[0].len() < pair[1].len() {
            pair.swap(0, 1);
            tracked.then(|| division_matrix(context, field, &[]))
        } else if degree <= threshold || 8 * budget <= cut_offs.transform_len {
            dispatch!(context.level, simd => if tracked {
                base_case::<_, F, true>(simd, field, pair, floor, divisions)
            } else {
                base_case::<_, F, false>(simd, field, pair, floor, divisions)
            })
        } else if pair[0].len() - pair[1].len() > round {
            let [quotient, remainder] = div_rem(context, field, &pair[0], &pair[1]);
            if let Some(divisions) = divisions {
                let divisor_lead = pair[1][pair[1].len() - 1];
                divisions.push(Division {
                    quotient_degree: quotient.len() - 1,
                    divisor_lead,
                    scale: field.one(),
                });
            }
            pair[0] = core::mem::replace(&mut pair[1], remainder);
            tracked.then(|| division_matrix(context, field, &quotient))
        } else {
            Some(by_leading_terms(context, field, pair, round, divisions))
        };
        if let Some(matrices) = &mut record.matrices {
            matrices.extend(matrix);
        }
    }
}

/// The matrix that takes (a, b) to (b, a − `quotient`·b).
fn division_matrix<F: Arithmetic>(context: &Context, field: F, quotient: &[F::Word]) -> Matrix<F> {
    let one = field.one();
    Matrix::new([vec![], vec![one], vec![one], scaled(context, field, quotient, field.neg(one))])
}

/// Takes the steps whose quotients' degrees add up to at most `round`, of which there is one.
fn by_leading_terms<F: Arithmetic>(
    context: &mut Context,
    field: F,
    pair: &mut [Poly<F>; 2],
    round: usize,
    divisions: Option<&mut Vec<Division<F::Word>>>,
) -> Matrix<F> {
    let low_len = pair[0].len() - 1 - 2 * round;
    let mut top = pair.each_ref().map(|poly| poly[low_len..].to_vec());
    let mut matrices = Vec::new();
    reduce(context, field, &mut top, round, Record { matrices: Some(&mut matrices), divisions });
    let product = matrices.into_iter().rev().reduce(|later, earlier| later.after(context, field, earlier));
    let mut matrix = product.expect("a round takes a step");
    *pair = matrix.apply(context, field, ROWS, pair.each_ref().map(|poly| split(poly, low_len).0));
    for (poly, top) in pair.iter_mut().zip(&top) {
        add_shifted(context, field, poly, top, low_len);
        trim(poly);
    }
    matrix
}
