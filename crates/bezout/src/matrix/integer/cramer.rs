//! Determinants, and A·X = B over the rationals.
//!
//! By Cramer's rule det(A)·X is a matrix of determinants. Hadamard's bound tells how many primes fix them.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;

use bezout_kernel::Context;
use bezout_kernel::linear::{Echelon, sparse_product};
use num_bigint::BigInt;
use num_traits::Zero;

use super::images::{images, images_beside, reconstruct};
use super::{hadamard, lifting};
use crate::big;
use crate::matrix::dense::Matrix;

/// A·`numerators` = `determinant`·B.
pub(super) struct Cramer {
    pub(super) determinant: BigInt,
    pub(super) numerators: Matrix<BigInt>,
}

/// Solves for a `square` matrix, unless it is singular modulo the first prime.
pub(super) fn solve(square: &Matrix<BigInt>, right: &Matrix<BigInt>) -> Option<Cramer> {
    lifting::solve(square, right).or_else(|| by_primes(square, right))
}

pub(super) fn determinant(square: &Matrix<BigInt>) -> BigInt {
    let size = square.row_count();
    match lifting::solve(square, &probes(size, 1)) {
        Some(solved) => solved.determinant,
        None => determinant_over(square, &1.into(), hadamard::bits(square, &probes(size, 0))),
    }
}

/// The determinant, which has at most so many `bits`, divided by a known `divisor` of it.
pub(super) fn determinant_over(square: &Matrix<BigInt>, divisor: &BigInt, bits: u64) -> BigInt {
    let context = &Context::default();
    let quotients = images(square).filter_map(|(prime, entries)| {
        let divisor =
            Some(big::word_residue(divisor, prime.get().into()) as u32).filter(|&rest| rest != 0)?;
        let determinant = Echelon::new(context, prime, &entries, [square.row_count(), 0]).determinant();
        Some((prime, vec![prime.mul(determinant, prime.inverse(divisor))]))
    });
    reconstruct(quotients, bits + 1 - divisor.bits()).swap_remove(0)
}

fn by_primes(square: &Matrix<BigInt>, right: &Matrix<BigInt>) -> Option<Cramer> {
    let context = &Context::default();
    let [size, width] = [square.column_count(), right.column_count()];
    let both = images_beside(square, right);
    let mut solutions = both.map(|(prime, entries)| {
        let echelon = Echelon::new(context, prime, &entries, [size, width]);
        let (mut values, determinant) = (echelon.solve()?, echelon.determinant());
        values.iter_mut().for_each(|value| *value = prime.mul(*value, determinant));
        values.push(determinant);
        Some((prime, values))
    });
    let first = solutions.next()??;
    let mut values = reconstruct(iter::once(first).chain(solutions.flatten()), hadamard::bits(square, right));
    let determinant = values.swap_remove(size * width);
    Some(Cramer { determinant, numerators: Matrix::from_entries(size, width, values) })
}

/// H·A⁻¹·B, where H is the Hermite `form` of A.
///
/// A row of H adds up to at most the product of the pivots, which is |det(A)|. So the bound on det(A)·A⁻¹·B holds here.
pub(super) fn beside_form(
    form: &Matrix<BigInt>,
    square: &Matrix<BigInt>,
    right: &Matrix<BigInt>,
) -> Matrix<BigInt> {
    let context = &Context::default();
    let [size, width] = [square.column_count(), right.column_count()];
    let support = |row: &[BigInt]| (0..size).filter(|&column| !row[column].is_zero()).collect();
    let columns: Vec<Vec<usize>> = form.rows().map(support).collect();
    let factors: Vec<BigInt> = form.entries().iter().filter(|entry| !entry.is_zero()).cloned().collect();
    let factors = Matrix::from_entries(1, factors.len(), factors);
    let both = images_beside(square, right).zip(images(&factors));
    let products = both.filter_map(|((prime, entries), (_, factors))| {
        let solution = Echelon::new(context, prime, &entries, [size, width]).solve()?;
        Some((prime, sparse_product(context, prime, (&columns, &factors), (&solution, width))))
    });
    Matrix::from_entries(size, width, reconstruct(products, hadamard::bits(square, right)))
}

/// Right sides that look random, and are the same in every run.
pub(super) fn probes(size: usize, count: usize) -> Matrix<BigInt> {
    let mut state = count as u64;
    Matrix::from_fn(size, count, |_, _| {
        // Knuth's linear congruential generator, of which the top bits are the best.
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state.cast_signed() >> 61).into()
    })
}
