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

use super::cramer::{self, Cramer};
use super::images::images;
use super::nonsingular::{self, first_probes};
use crate::big;
use crate::matrix::dense::Matrix;
use crate::matrix::kannan_bachem;
use crate::matrix::product::product;

/// The columns of B are solved for along with the probes, if A has this many for each.
const ORDER_PER_COLUMN: usize = 8;

pub(super) fn hermite_form(matrix: &Matrix<BigInt>) -> Option<Matrix<BigInt>> {
    if matrix.row_count() == matrix.column_count()
        && let Some(solved) = cramer::solve(matrix, &first_probes(matrix.row_count()))
    {
        return nonsingular::hermite_form(matrix, solved);
    }
    let [rows, columns] = profile(matrix);
    let (rank, others) = (rows.len(), complement(&columns, matrix.column_count()));
    if rank == 0 {
        return kannan_bachem::hermite_form(matrix.clone());
    }
    let [mut form, mut beside] =
        of_independent_rows(&matrix.select(&rows, &columns), &matrix.select(&rows, &others))?;

    // Rows in echelon form cost nothing to insert from the bottom up.
    let mut basis = Matrix::zeros(matrix.row_count(), matrix.column_count(), &BigInt::ZERO);
    for (row, target) in (0..rank).rev().enumerate() {
        for (places, part) in [(&columns, &mut form), (&others, &mut beside)] {
            places
                .iter()
                .zip(part.row_mut(row))
                .for_each(|(&column, entry)| basis[(target, column)] = take(entry));
        }
    }
    for (target, row) in (rank..).zip(complement(&rows, matrix.row_count())) {
        basis.row_mut(target).clone_from_slice(matrix.row(row));
    }
    kannan_bachem::hermite_form(basis)
}

/// H and H·A⁻¹·B, for an A that is not singular modulo the first prime.
fn of_independent_rows(square: &Matrix<BigInt>, right: &Matrix<BigInt>) -> Option<[Matrix<BigInt>; 2]> {
    let (size, width) = (square.row_count(), right.column_count());
    if width * ORDER_PER_COLUMN > size {
        let form = nonsingular::hermite_form(square, cramer::solve(square, &first_probes(size))?)?;
        let beside = cramer::beside_form(&form, square, right);
        return Some([form, beside]);
    }
    let Cramer { determinant, numerators } = cramer::solve(square, &right.beside(&first_probes(size)))?;
    let [of_right, of_probes] = numerators.split_columns(width);
    let form = nonsingular::hermite_form(
        square,
        Cramer { determinant: determinant.clone(), numerators: of_probes },
    )?;
    let beside = product(&form, &of_right)?.map(|entry| big::quotient(entry, &determinant));
    Some([form, beside])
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
