//! Matrices over Z of every shape and rank.

use bezout::{BigInt, Hermite, Matrix, Smith, is_unit};
use fastrand::Rng;

use super::Domain;
use crate::matrices::{Integers, scrambled, uniform};
use crate::operands::awkward;
use crate::rows::matrix::flint::FmpzMat;

pub const RINGS: &[Domain] = &[("matrix over Z", check, 4, 72)];

/// Larger matrices have their transforms checked only now and then.
const TRANSFORM_ORDER: usize = 16;

fn operand(rng: &mut Rng, size: usize) -> Integers {
    let [other, inner] = [(); 2].map(|()| rng.usize(1..=size));
    let (rows, columns) = [(size, size), (size, size), (size, other), (other, size)][rng.usize(..4)];
    let lengths: &[u64] = if size < 24 { &[1, 3, 8, 31, 63, 64, 100] } else { &[1, 3, 8] };
    let bits = lengths[rng.usize(..lengths.len())];
    match rng.u8(..5) {
        0 => uniform(rng, rows, columns, bits),
        1 => Matrix::from_fn(rows, columns, |_, _| awkward(rng, bits)),
        2 => uniform(rng, rows, inner, bits) * uniform(rng, inner, columns, 1),
        3 => Matrix::from_fn(rows, columns, |_, _| match rng.usize(..=size) {
            0 => awkward(rng, bits),
            1 | 2 => rng.i8(-1..=1).into(),
            _ => BigInt::ZERO,
        }),
        _ => {
            let factors = [BigInt::from(1), BigInt::from(2), awkward(rng, bits), awkward(rng, bits)];
            let diagonal: Vec<_> = (0..size).map(|_| factors[rng.usize(..4)].clone()).collect();
            scrambled(rng, &diagonal)
        }
    }
}

fn check(rng: &mut Rng, size: u64) {
    let m = operand(rng, size as usize);
    let theirs = FmpzMat::new(&m);
    let form = theirs.hermite_form();
    assert_eq!((m.hermite_form(), m.rank()), (form.get(), theirs.rank()), "{m}");
    if m.row_count() == m.column_count() {
        assert_eq!(m.determinant(), theirs.determinant().get(), "{m}");
    }
    let factors = form.smith_form().non_zero_entries();
    assert_eq!(m.invariant_factors(), factors, "{m}");
    if size as usize > TRANSFORM_ORDER && rng.u8(..16) > 0 {
        return;
    }
    let Hermite { form: ours, transform } = m.hermite_decomposition();
    assert_eq!([&transform * &m, ours], [form.get(), form.get()], "{m}");
    let Smith { form, left, right } = m.smith_decomposition();
    assert_eq!(FmpzMat::new(&form).non_zero_entries(), factors, "{m}");
    assert_eq!(&left * &m * &right, form, "{m}");
    for transform in [transform, left, right] {
        assert!(is_unit(&FmpzMat::new(&transform).determinant().get()), "{m}");
    }
}
