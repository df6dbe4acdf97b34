//! Columns of two long elements, and what multiplies them.

use alloc::vec::Vec;

use crate::context::Context;
use crate::limbs::{bit_len, shifted_right, split};
use crate::natural::{Term, div_rem, sums_of_products};
use crate::signed::Int;

/// The coordinates of an upper element, then those of a lower one.
pub(super) type Column = [Int; 4];

/// The bits in the longest of these coordinates.
pub(super) fn bits(parts: &[Int]) -> u64 {
    parts.iter().map(|part| bit_len(&part.magnitude)).max().unwrap_or(0)
}

/// A column without its limbs from `at` upwards.
pub(super) fn limbs_below(column: &Column, at: usize) -> Column {
    column.each_ref().map(|part| Int::new(part.negative, split(&part.magnitude, at).0.to_vec()))
}

/// A column without its limbs below `at`.
pub(super) fn limbs_from(column: &Column, at: usize) -> Column {
    column.each_ref().map(|part| Int::new(part.negative, split(&part.magnitude, at).1.to_vec()))
}

/// The terms of one coordinate of the product of the elements at indices `x` and `y`.
fn product_terms<const TWIST: i64>(x: usize, y: usize, coordinate: usize) -> impl Iterator<Item = Term> {
    let square = Term::minus(x + 1, y + 1);
    let terms = match coordinate {
        0 => [Some(Term::plus(x, y)), Some(square), None],
        _ => [Some(Term::plus(x, y + 1)), Some(Term::plus(x + 1, y)), (TWIST == 1).then_some(square)],
    };
    terms.into_iter().flatten()
}

fn signed_sums<const N: usize>(
    context: &mut Context,
    left: &[Int],
    right: &[Int],
    mut sums: [Vec<Term>; N],
) -> [Int; N] {
    for term in sums.iter_mut().flatten() {
        term.negate ^= left[term.left].negative != right[term.right].negative;
    }
    let [left, right] = [left, right].map(|parts| parts.iter().map(Int::magnitude).collect::<Vec<_>>());
    sums_of_products(context, &left, &right, sums.each_ref().map(Vec::as_slice))
}

/// The matrix with these two columns, times each of the N/4 `columns`.
pub(super) fn multiply<const TWIST: i64, const N: usize>(
    context: &mut Context,
    matrix: &[Column],
    columns: &[Column],
) -> [Int; N] {
    let sums = core::array::from_fn(|index| {
        let (column, row, coordinate) = (index & !3, index & 2, index & 1);
        let first = product_terms::<TWIST>(row, column, coordinate);
        first.chain(product_terms::<TWIST>(4 + row, column + 2, coordinate)).collect()
    });
    signed_sums(context, matrix.as_flattened(), columns.as_flattened(), sums)
}

/// The product of two elements.
fn product<const TWIST: i64>(context: &mut Context, x: &[Int], y: &[Int]) -> [Int; 2] {
    signed_sums(context, x, y, [0, 1].map(|coordinate| product_terms::<TWIST>(0, 0, coordinate).collect()))
}

/// −a/b for the elements of `pair`, rounded by coordinates.
fn negated_quotient<const TWIST: i64>(context: &mut Context, pair: &Column) -> [Int; 2] {
    let (a, b) = pair.split_at(2);
    let mut conjugate = [b[0].clone(), -b[1].clone()];
    if TWIST == 1 {
        conjugate[0].add_shifted(&-b[1].clone(), 0);
    }
    let [norm, _] = product::<TWIST>(context, b, &conjugate);
    let half_norm = Int::new(false, shifted_right(&norm.magnitude, 1));
    product::<TWIST>(context, a, &conjugate).map(|part| {
        let mut rounded = Int::new(false, part.magnitude);
        rounded.add_shifted(&half_norm, 0);
        Int::new(!part.negative, div_rem(context, &rounded.magnitude, &norm.magnitude).0)
    })
}

/// Takes one step in integers alone, which leaves the first column's lower element at most 0.76 of its norm.
pub(super) fn divide<const TWIST: i64>(context: &mut Context, columns: &mut [Column]) {
    // The divisor keeps 32 bits more than the quotient has, so the limbs left out move a/b by under 2⁻²⁶.
    let lower_bits = bits(&columns[0][2..]);
    let quotient_bits = bits(&columns[0]) - lower_bits;
    let ignored = (lower_bits.saturating_sub(quotient_bits + 32) / 64) as usize;
    let negated_quotient = negated_quotient::<TWIST>(context, &limbs_from(&columns[0], ignored));
    for column in columns {
        let change = product::<TWIST>(context, &negated_quotient, &column[2..]);
        column[0].add_shifted(&change[0], 0);
        column[1].add_shifted(&change[1], 0);
        column.rotate_left(2);
    }
}
