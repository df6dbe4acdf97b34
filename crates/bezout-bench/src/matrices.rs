//! Seeded matrices over Z.

use bezout::{BigInt, Matrix};
use fastrand::Rng;

use crate::operands::natural;

pub type Integers = Matrix<BigInt>;

/// Uniform entries from −9 to 9.
pub fn digits(rng: &mut Rng, rows: usize, columns: usize) -> Integers {
    Matrix::from_fn(rows, columns, |_, _| rng.i8(-9..=9).into())
}

/// Uniform entries of up to so many `bits`, with a sign.
pub fn uniform(rng: &mut Rng, rows: usize, columns: usize, bits: u64) -> Integers {
    let middle = BigInt::from(3) << bits;
    Matrix::from_fn(rows, columns, |_, _| natural(rng, bits + 2) - &middle)
}

/// A dense matrix that is equivalent to the one with this `diagonal`.
pub fn scrambled(rng: &mut Rng, diagonal: &[BigInt]) -> Integers {
    let size = diagonal.len();
    let mut triangle = || {
        Matrix::from_fn(size, size, |i, j| BigInt::from(if i < j { rng.i8(-1..=1) } else { (i == j).into() }))
    };
    let middle = Matrix::from_fn(size, size, |i, j| &diagonal[i] * u8::from(i == j));
    triangle().transpose() * triangle() * middle * triangle().transpose() * triangle()
}

/// A scrambled diagonal of numbers up to 30, which leaves about half of the invariant factors above 1.
pub fn structured(rng: &mut Rng, size: usize) -> Integers {
    let diagonal: Vec<BigInt> = (0..size).map(|_| rng.u8(1..=30).into()).collect();
    scrambled(rng, &diagonal)
}

/// The boundaries of distinct random triangles, a row for each and a column for each edge among the `points`.
pub fn boundary(rng: &mut Rng, triangles: usize, points: usize) -> Integers {
    let mut all: Vec<[usize; 3]> =
        (0..points).flat_map(|c| (0..c).flat_map(move |b| (0..b).map(move |a| [a, b, c]))).collect();
    rng.shuffle(&mut all);
    let edge = |low: usize, high: usize| high * (high - 1) / 2 + low;
    let mut matrix = Matrix::zeros(triangles, edge(0, points), &BigInt::ZERO);
    for (row, &[a, b, c]) in all.iter().take(triangles).enumerate() {
        for (column, sign) in [(edge(b, c), 1), (edge(a, c), -1), (edge(a, b), 1)] {
            matrix[(row, column)] = sign.into();
        }
    }
    matrix
}
