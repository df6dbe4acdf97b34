//! The engine: reduce a pair until a bound, by half-gcd above Lehmer.
//!
//! The first of the `columns` is the pair, and every step is applied to the others too. Each turn of
//! the loop shortens the pair's lower element, by guessed steps or else by divisions, which is why it ends.

use fearless_simd::dispatch;

use super::column::{Column, bits, divide, limbs_below, limbs_from, multiply};
use super::float::{Guess, nearest_quotient};
use super::lehmer::lehmer_steps;
use crate::context::Context;
use crate::signed::Int;

/// The leading limbs stop this far above half their length, so the rest hardly disturbs the result.
const GUARD_BITS: u64 = 16;

/// Takes steps until the lower element has at most `floor` bits.
fn reduce<const TWIST: i64>(context: &mut Context, columns: &mut [Column], floor: u64, guess: &impl Guess) {
    let factor = if columns.len() == 1 { 4 } else { 1 };
    let threshold = 64 * factor * context.tuning.quadratic_half_gcd_limbs as u64;
    let first_round = bits(&columns[0]).saturating_sub(floor).div_ceil(2);
    let reach = 64 * context.tuning.quadratic_division_limbs as u64;
    while bits(&columns[0][2..]) > floor {
        let (size, lower_size) = (bits(&columns[0]), bits(&columns[0][2..]));
        let round =
            (size - floor).min(first_round + 64).min(if floor == 0 { size / 4 } else { size * 3 / 8 });
        let low_len = (size.saturating_sub(2 * (round + GUARD_BITS)) / 64) as usize;
        let recursive = 2 * first_round >= threshold && 4 * round >= threshold && low_len > 0;
        if recursive && lower_size > size - round {
            by_leading_limbs::<TWIST>(context, columns, low_len, size - round, guess);
        } else if size - lower_size < reach {
            dispatch!(context.level, _ => lehmer_steps::<TWIST>(columns, floor, reach, guess));
        }
        while bits(&columns[0][2..]) >= lower_size {
            divide::<TWIST>(context, columns);
        }
    }
}

/// Reduces to `floor` with the matrix of a half-gcd on the limbs from `low_len` upwards.
fn by_leading_limbs<const TWIST: i64>(
    context: &mut Context,
    columns: &mut [Column],
    low_len: usize,
    floor: u64,
    guess: &impl Guess,
) {
    let (low, top) = (limbs_below(&columns[0], low_len), limbs_from(&columns[0], low_len));
    let mut inner = [top, [1, 0, 0, 0].map(Int::from), [0, 0, 1, 0].map(Int::from)];
    reduce::<TWIST>(context, &mut inner, floor - 64 * low_len as u64, guess);
    let [top, matrix @ ..] = inner;
    columns[0] = multiply::<TWIST, 4>(context, &matrix, &[low]);
    for (part, top) in columns[0].iter_mut().zip(&top) {
        part.add_shifted(top, low_len);
    }
    match &mut columns[1..] {
        [] => {}
        [column] => *column = multiply::<TWIST, 4>(context, &matrix, core::slice::from_ref(column)),
        both => {
            let mut product = multiply::<TWIST, 8>(context, &matrix, both);
            both.as_flattened_mut().swap_with_slice(&mut product);
        }
    }
}

/// Takes the first of up to three `columns` to (gcd, 0), with the others following.
pub fn euclid<const TWIST: i64>(context: &mut Context, columns: &mut [Column], guess: &impl Guess) {
    reduce::<TWIST>(context, columns, 0, guess);
}

/// A gcd of the two elements whose coordinates are in `pair`.
pub fn gcd<const TWIST: i64>(context: &mut Context, pair: [Int; 4]) -> [Int; 2] {
    let mut columns = [pair];
    euclid::<TWIST>(context, &mut columns, &nearest_quotient::<TWIST>);
    let [[x, y, ..]] = columns;
    [x, y]
}

/// A gcd of the two elements whose coordinates are in `pair`, and a cofactor of the first.
pub fn gcd_with_cofactor<const TWIST: i64>(context: &mut Context, pair: [Int; 4]) -> [[Int; 2]; 2] {
    let mut columns = [pair, [1, 0, 0, 0].map(Int::from)];
    euclid::<TWIST>(context, &mut columns, &nearest_quotient::<TWIST>);
    columns.map(|[x, y, ..]| [x, y])
}
