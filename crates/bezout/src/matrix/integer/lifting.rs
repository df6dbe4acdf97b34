//! A·X = B for few columns, from its p-adic solution.
//!
//! Modulo a power of p twice as long as Hadamard's bound, only one fraction within that bound has each residue. The
//! common denominator divides the determinant and is usually most of it, so few primes find the rest (Abbott, Bronstein
//! and Mulders, 1999).

use alloc::vec::Vec;

use bezout_kernel::Context;
use bezout_kernel::linear::{Lifting, Prime};
use num_bigint::BigInt;
use num_traits::{Float, ToPrimitive};

use super::cramer::{Cramer, determinant_over};
use super::hadamard;
use crate::big;
use crate::congruence::reconstruct;
use crate::matrix::dense::Matrix;
use crate::traits::power;

/// Lifting beats the Chinese remainder theorem from this order, and `ORDER_PER_COLUMN` more for each column of B.
const LEAST_ORDER: usize = 24;
const ORDER_PER_COLUMN: usize = 20;

/// Declines if lifting would not pay, if an entry is too long, or if A is singular modulo the first prime.
pub(super) fn solve(square: &Matrix<BigInt>, right: &Matrix<BigInt>) -> Option<Cramer> {
    let (size, width) = (square.row_count(), right.column_count());
    if size < LEAST_ORDER + ORDER_PER_COLUMN * width {
        return None;
    }
    let (columns, sides) =
        (square.try_map_ref(BigInt::to_i64)?.transpose(), right.try_map_ref(BigInt::to_i64)?);
    let prime = Prime::all().next()?;
    let lifting = Lifting::new(&Context::default(), prime, columns.entries(), size)?;

    let bits = hadamard::bits(square, right);
    let digits = ((2 * bits + 3) as f64 / Float::log2(f64::from(prime.get()))) as usize + 1;
    let sides = sides.transpose();
    let residues =
        sides.rows().flat_map(|side| lifting.solve(side, digits)).map(|limbs| big::from_limbs(&limbs).into());
    let (numerators, denominator) = fractions(residues, &power(&prime.get().into(), digits)?, bits)?;

    let cofactor = determinant_over(square, &denominator, bits);
    let numerators = Matrix::from_fn(size, width, |row, column| &numerators[column * size + row] * &cofactor);
    Some(Cramer { determinant: denominator * cofactor, numerators })
}

/// The fractions with these residues, over their least common denominator. That and each numerator have at most `bits`.
fn fractions(
    residues: impl Iterator<Item = BigInt>,
    modulus: &BigInt,
    bits: u64,
) -> Option<(Vec<BigInt>, BigInt)> {
    let (mut numerators, mut denominator, bound) = (Vec::new(), BigInt::from(1), BigInt::from(1) << bits);
    for residue in residues {
        // With the denominator so far, most are whole already.
        let shifted = big::div_rem(&(big::mul(&residue, &denominator) + &bound), modulus).1;
        let mut numerator = shifted - &bound;
        if numerator > bound {
            let (whole, lacking) = reconstruct(&numerator, modulus, &bound, &bound).ok()?.into_raw();
            numerators.iter_mut().for_each(|earlier| *earlier = big::mul(earlier, &lacking));
            (numerator, denominator) = (whole, big::mul(&denominator, &lacking));
        }
        numerators.push(numerator);
    }
    Some((numerators, denominator))
}
