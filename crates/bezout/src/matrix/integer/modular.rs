//! The Hermite form of any shape and rank, from that of a square part.
//!
//! Elimination modulo a prime picks independent rows [A | B] with a square A. If H is the form of A, the same row
//! operations give [H | H·A⁻¹·B]. The plain algorithm then adds the other rows, and has little to do. Should the prime
//! have hidden a pivot, those rows span the same lattice all the same, and it merely has more.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::take;

use bezout_kernel::Context;
use bezout_kernel::linear::Echelon;
use num_bigint::BigInt;
use num_traits::Zero;

use super::cramer::{self, Cramer, probes};
use super::images::images;
use super::nonsingular;
use crate::big;
use crate::matrix::dense::Matrix;
use crate::matrix::kannan_bachem;
use crate::matrix::product::product;

/// Below this order a second probe costs next to nothing, and makes another round rare.
const ONE_PROBE_ORDER: usize = 64;

pub(super) fn hermite_form(matrix: &Matrix<BigInt>) -> Option<Matrix<BigInt>> {
    let [rows, columns] = profile(matrix);
    let (rank, others) = (rows.len(), complement(&columns, matrix.column_count()));
    if rank == 0 {
        return kannan_bachem::hermite_form(matrix.clone());
    }
    let square = matrix.select(&rows, &columns);
    let right =
        matrix.select(&rows, &others).beside(&probes(rank, if rank < ONE_PROBE_ORDER { 2 } else { 1 }));
    let Cramer { determinant, numerators } = cramer::solve(&square, &right);
    let [of_others, of_probes] = numerators.split_columns(others.len());
    let mut form = nonsingular::hermite_form(
        &square,
        Cramer { determinant: determinant.clone(), numerators: of_probes },
    )?;
    if rank == matrix.row_count() && others.is_empty() {
        return Some(form);
    }

    // Rows in echelon form cost nothing to insert from the bottom up.
    let beside = product(&form, &of_others)?;
    let mut basis = Matrix::zeros(matrix.row_count(), matrix.column_count(), &determinant);
    for (row, target) in (0..rank).rev().enumerate() {
        for (&column, entry) in columns.iter().zip(form.row_mut(row)) {
            basis[(target, column)] = take(entry);
        }
        for (&column, entry) in others.iter().zip(beside.row(row)).filter(|(_, entry)| !entry.is_zero()) {
            basis[(target, column)] = big::quotient(entry, &determinant);
        }
    }
    for (target, row) in (rank..).zip(complement(&rows, matrix.row_count())) {
        basis.row_mut(target).clone_from_slice(matrix.row(row));
    }
    kannan_bachem::hermite_form(basis)
}

/// The first rows and columns that are independent modulo a prime. They cross in a matrix that is not singular.
pub(super) fn profile(matrix: &Matrix<BigInt>) -> [Vec<usize>; 2] {
    let (prime, entries) = images(matrix).next().expect("there are primes");
    let echelon = Echelon::new(&Context::default(), prime, &entries, [matrix.column_count(), 0]);
    let mut columns = echelon.independent_columns().to_vec();
    columns.sort_unstable();
    [echelon.independent_rows().to_vec(), columns]
}

/// The indices below `count` that are not `taken`.
fn complement(taken: &[usize], count: usize) -> Vec<usize> {
    let mut is_free = vec![true; count];
    taken.iter().for_each(|&index| is_free[index] = false);
    (0..count).filter(|&index| is_free[index]).collect()
}
