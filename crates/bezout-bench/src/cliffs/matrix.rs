//! Matrices over Z. Ten times the size is ten times the entries.

use bezout::{BigInt, Matrix};
use fastrand::Rng;

use super::Trial;
use super::size::Size;
use crate::matrices::{Integers, boundary, digits, scrambled, structured, uniform};
use crate::operands::integer;

/// A name, and a matrix of about as many entries as a square one of the given order.
type Shape = (&'static str, fn(&mut Rng, usize) -> Integers);

const SHAPES: &[Shape] = &[
    ("random", |rng, n| digits(rng, n, n)),
    ("entries of 64 bits", |rng, n| uniform(rng, n / 2, n / 2, 64)),
    ("few long entries", |rng, n| uniform(rng, 9, 9, (n * n) as u64 / 4)),
    ("one long entry", |rng, n| with_long(rng, n, (n * n) as u64, |i, j| i + j == 0)),
    ("one long column", |rng, n| with_long(rng, n, 10 * n as u64, |_, j| j == 0)),
    ("one long row", |rng, n| with_long(rng, n, 10 * n as u64, |i, _| i == 0)),
    ("tall", |rng, n| digits(rng, 2 * n, n / 2)),
    ("wide", |rng, n| digits(rng, n / 2, 2 * n)),
    ("six columns", |rng, n| digits(rng, 5 * n, 6)),
    ("six rows", |rng, n| digits(rng, 6, 5 * n)),
    ("half the rank", |rng, n| digits(rng, n, n / 2) * digits(rng, n / 2, n)),
    ("rank three", |_, n| Matrix::from_fn(n, n, |i, j| (i.pow(3) * j.pow(2) + i + j).into())),
    ("unimodular", |rng, n| scrambled(rng, &vec![1.into(); n])),
    ("many invariant factors", structured),
    ("a long common factor", |rng, n| {
        let factor = integer(rng, 100);
        digits(rng, n, n).map(|entry| entry * &factor)
    }),
    ("diagonal", |rng, n| Matrix::from_fn(n, n, |i, j| (rng.u16(1..) * u16::from(i == j)).into())),
    ("triangular", |rng, n| Matrix::from_fn(n, n, |i, j| (rng.i8(1..10) * i8::from(i >= j)).into())),
    ("banded", |rng, n| Matrix::from_fn(n, n, |i, j| (rng.i8(2..10) * i8::from(i.abs_diff(j) < 2)).into())),
    ("boundary", |rng, n| boundary(rng, n, (2 * n).isqrt() + 1)),
    ("Laplacian of a complete graph", |_, n| {
        Matrix::from_fn(n, n, |i, j| BigInt::from(n * usize::from(i == j)) - 1)
    }),
    ("Vandermonde", |_, n| Matrix::from_fn(n / 3, n / 3, |i, j| BigInt::from(i + 1).pow(j as u32))),
    ("zero", |_, n| Matrix::zeros(n, n, &BigInt::ZERO)),
];

/// One digit in each entry, but so many `bits` in some.
fn with_long(rng: &mut Rng, order: usize, bits: u64, is_long: fn(usize, usize) -> bool) -> Integers {
    Matrix::from_fn(
        order,
        order,
        |i, j| if is_long(i, j) { integer(rng, bits) } else { rng.i8(-9..=9).into() },
    )
}

/// A name, the order to start from, and a call that returns the size of its answer.
type Operation = (&'static str, usize, fn(&Integers) -> u64);

const OPERATIONS: &[Operation] = &[
    ("hermite_form", 40, |m| m.hermite_form().size()),
    ("invariant_factors", 40, |m| m.invariant_factors().size()),
    ("rank", 40, |m| m.rank().size()),
    ("determinant", 40, |m| {
        let order = m.row_count().min(m.column_count());
        Matrix::from_fn(order, order, |i, j| m[(i, j)].clone()).determinant().size()
    }),
    ("kernel", 30, |m| m.kernel().size()),
    ("solve", 30, |m| {
        let sums: Vec<BigInt> = m.rows().map(|row| row.iter().sum()).collect();
        m.solve(&sums).ok().size()
    }),
    ("hermite_decomposition", 20, |m| {
        let hermite = m.hermite_decomposition();
        hermite.form.size() + hermite.transform.size()
    }),
    ("smith_decomposition", 20, |m| {
        let smith = m.smith_decomposition();
        smith.form.size() + smith.left.size() + smith.right.size()
    }),
];

impl Size for Integers {
    fn size(&self) -> u64 {
        self.entries().size()
    }
}

pub fn add(trials: &mut Vec<Trial>) {
    for &(name, order, call) in OPERATIONS {
        for (index, &(shape, make)) in SHAPES.iter().enumerate() {
            trials.push(Trial {
                operation: format!("matrix {name}"),
                shape: shape.into(),
                is_random: index == 0,
                prepare: Box::new(move |seed, scale| {
                    let matrix = make(&mut Rng::with_seed(seed), (order * order * scale).isqrt());
                    Box::new(move || [matrix.size(), call(&matrix)])
                }),
            });
        }
    }
}
