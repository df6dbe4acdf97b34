//! The Hermite form of a square matrix A whose determinant d is not zero.
//!
//! A vector v is in the lattice L of the rows exactly if v·A⁻¹ is whole. So each solution of A·x = b gives a congruence
//! that all of L obeys, and for a random matrix one of them nearly defines L (Micciancio and Warinschi, 2001; Pernet
//! and Stein, 2010). What it misses is small, and elimination modulo a small number finds it. Every lattice on the way
//! contains L, so the one whose pivots multiply to |d| is L: chance decides only how soon that is reached.

use alloc::vec::Vec;

use bezout_kernel::{Context, linear};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

use super::annihilator::annihilator;
use super::cramer::{self, Cramer, probes};
use crate::big;
use crate::matrix::dense::Matrix;
use crate::matrix::kannan_bachem;
use crate::matrix::product::product;

/// The powers of small primes that a random solution's denominator is likeliest to lack.
const OFTEN_MISSED: u32 = 8 * 9 * 5 * 7;

/// Up to this many long invariant factors are found one by one, each by a congruence.
const FEW_FACTORS: u64 = 4;

/// Below this order, more probes than one cost next to nothing, and make another round rare.
const ONE_PROBE_ORDER: usize = 64;

pub(super) fn first_probes(size: usize) -> Matrix<BigInt> {
    probes(size, if size < ONE_PROBE_ORDER { 3 } else { 1 })
}

/// The form, given the solutions for the [`first_probes`].
pub(super) fn hermite_form(square: &Matrix<BigInt>, solved: Cramer) -> Option<Matrix<BigInt>> {
    let (size, index) = (square.row_count(), solved.determinant.abs());
    let mut solutions = solved.numerators.transpose().into_rows();
    // The common denominator is about the last invariant factor, and `rest` the product of the others.
    let rest = merge_into_first(&mut solutions, &index);
    if rest.is_one() {
        return annihilator(&solutions[0], &index);
    }
    let mut form = match modulus_of_the_rest(&index, &rest) {
        Some(modulus) => form_modulo(square, &modulus)?,
        None => Matrix::identity(size, &index),
    };
    loop {
        let count = 8 * solutions.len();
        for solution in solutions {
            let values = product(&form, &Matrix::from_entries(size, 1, solution))?;
            let mut smaller = product(&annihilator(values.entries(), &index)?, &form)?;
            smaller.reverse_rows();
            form = kannan_bachem::hermite_form(smaller)?;
            if (0..size).map(|row| &form[(row, row)]).product::<BigInt>() == index {
                return Some(form);
            }
        }
        // The congruences of the identity's columns are the definition of L, so they end the search.
        let right = if count < size { probes(size, count) } else { Matrix::identity(size, &index) };
        solutions = cramer::solve(square, &right)?.numerators.transpose().into_rows();
    }
}

/// Adds multiples of the others to the first solution, until it has the common denominator of all. Returns the factor
/// that its numerators then share with the `index`.
fn merge_into_first(solutions: &mut [Vec<BigInt>], index: &BigInt) -> BigInt {
    let (first, others) = solutions.split_first_mut().expect("there is a probe");
    let mut shared = common_factor(index, first);
    for other in others {
        let by_both = common_factor(&shared, other);
        if by_both != shared {
            // The factor is a unit at the primes where the other does better, and zero at the rest.
            let factor = big::quotient(index, &part_with_primes_of(index, &big::quotient(&shared, &by_both)));
            first.iter_mut().zip(other).for_each(|(entry, other)| *entry += big::mul(&factor, other));
            shared = common_factor(index, first);
        }
    }
    shared
}

fn common_factor(start: &BigInt, values: &[BigInt]) -> BigInt {
    values
        .iter()
        .fold(start.clone(), |common, value| if common.is_one() { common } else { big::gcd(&common, value) })
}

/// A modulus that is likely to show the `rest`, unless more congruences would find that sooner.
fn modulus_of_the_rest(index: &BigInt, rest: &BigInt) -> Option<BigInt> {
    let generous = big::quotient(index, rest) * OFTEN_MISSED;
    let whole = part_with_primes_of(index, rest);
    let (middle, least) = (big::gcd(&whole, &generous), big::gcd(rest, &generous));
    let is_many = rest.bits() > FEW_FACTORS * least.bits();
    let word = [&whole, &middle, &least].into_iter().find(|modulus| as_word(modulus).is_some()).cloned();
    word.or(is_many.then_some(least))
}

fn as_word(modulus: &BigInt) -> Option<u64> {
    modulus.to_u64().filter(|&word| word <= linear::MAX_MODULUS)
}

/// The greatest divisor of `value` that has no primes but those of its `divisor`.
fn part_with_primes_of(value: &BigInt, divisor: &BigInt) -> BigInt {
    let mut part = divisor.clone();
    loop {
        let larger = big::gcd(value, &big::mul(&part, &part));
        if larger == part {
            return part;
        }
        part = larger;
    }
}

/// The form of L + `modulus`·Zⁿ.
fn form_modulo(square: &Matrix<BigInt>, modulus: &BigInt) -> Option<Matrix<BigInt>> {
    let size = square.row_count();
    if let Some(modulus) = as_word(modulus) {
        let residue = |entry: &BigInt| match entry.to_i64() {
            Some(word) => word.rem_euclid(modulus.cast_signed()).cast_unsigned(),
            None => big::word_residue(entry, modulus),
        };
        let form = linear::hermite_form(&Context::default(), square.map(residue).entries(), size, modulus);
        return Some(Matrix::from_entries(size, size, form.into_iter().map(BigInt::from).collect()));
    }
    let stacked = Matrix::from_fn(2 * size, size, |row, column| match row.checked_sub(size) {
        Some(row) => big::div_rem(&square[(row, column)], modulus).1,
        None => modulus * u8::from(row == column),
    });
    let all: Vec<usize> = (0..size).collect();
    Some(kannan_bachem::hermite_form(stacked)?.select(&all, &all))
}
