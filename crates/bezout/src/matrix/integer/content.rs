//! Long factors that a whole column shares.
//!
//! Row operations do not notice a positive factor in a column. So the Hermite form is that of the matrix without it,
//! with the factor put back, and the determinant is multiplied by it.

use alloc::vec::Vec;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::big;
use crate::matrix::dense::Matrix;

/// A factor of at most this many bits is not worth a search.
const SHORT_BITS: u64 = 8;

/// Divides each column by its gcd, where that is long. Returns those columns with their factors.
pub(super) fn remove(matrix: &mut Matrix<BigInt>) -> Vec<(usize, BigInt)> {
    let found = (0..matrix.column_count()).filter_map(|column| Some((column, long_gcd(matrix, column)?)));
    let contents: Vec<_> = found.collect();
    apply(matrix, &contents, big::quotient);
    contents
}

pub(super) fn restore(matrix: &mut Matrix<BigInt>, contents: &[(usize, BigInt)]) {
    apply(matrix, contents, big::mul);
}

fn long_gcd(matrix: &Matrix<BigInt>, column: usize) -> Option<BigInt> {
    let is_long = |value: &BigInt| value.bits() > SHORT_BITS;
    let mut entries = matrix.rows().map(|row| &row[column]).filter(|entry| !entry.is_zero());
    let gcd = entries
        .try_fold(BigInt::ZERO, |gcd, entry| is_long(entry).then(|| big::gcd(&gcd, entry)).filter(is_long));
    gcd.filter(is_long)
}

fn apply(
    matrix: &mut Matrix<BigInt>,
    contents: &[(usize, BigInt)],
    operation: fn(&BigInt, &BigInt) -> BigInt,
) {
    for (column, content) in contents {
        for row in 0..matrix.row_count() {
            matrix[(row, *column)] = operation(&matrix[(row, *column)], content);
        }
    }
}
