//! The lattice of all v with v·u ≡ 0 modulo m, in Hermite form.
//!
//! Let gⱼ be the gcd of m and the entries of u from the j-th on. The later entries can cancel exactly the multiples of
//! gⱼ₊₁, so the j-th pivot is gⱼ₊₁/gⱼ. Most pivots are 1, and a row has entries only above the others.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::big;
use crate::euclid::domain_xgcd;
use crate::matrix::dense::Matrix;
use crate::traits::Bezout;

/// A column j whose pivot is not 1.
struct Column {
    index: usize,
    pivot: BigInt,
    /// gⱼ.
    gcd: BigInt,
    /// Times uⱼ, this is gⱼ modulo gⱼ₊₁.
    cofactor: BigInt,
}

pub(super) fn annihilator(u: &[BigInt], modulus: &BigInt) -> Option<Matrix<BigInt>> {
    let mut form = Matrix::identity(u.len(), modulus);
    let (mut columns, mut later_gcd) = (Vec::<Column>::new(), modulus.clone());
    for (row, entry) in u.iter().enumerate().rev() {
        let mut found = None;
        if !later_gcd.is_one() && !big::div_rem(entry, &later_gcd).1.is_zero() {
            let Bezout { gcd, s: cofactor, .. } = domain_xgcd(entry, &later_gcd)?;
            let pivot = big::quotient(&later_gcd, &gcd);
            (form[(row, row)], later_gcd) = (pivot.clone(), gcd.clone());
            found = Some(Column { index: row, pivot, gcd, cofactor });
        }
        // What is still to be cancelled, which each column makes a multiple of the next one's gcd.
        let mut owed = -big::mul(&form[(row, row)], entry);
        for (place, Column { index, pivot, gcd, cofactor }) in columns.iter().enumerate().rev() {
            let share = big::div_rem(&big::quotient(&owed, gcd), pivot).1;
            let factor = big::div_rem(&big::mul(&share, cofactor), pivot).1;
            if place > 0 {
                owed -= big::mul(&factor, &u[*index]);
            }
            form[(row, *index)] = factor;
        }
        columns.extend(found);
    }
    Some(form)
}
