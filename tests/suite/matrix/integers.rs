//! The fast paths over Z, against the generic algorithms on a ring that they cannot recognise.

use bezout::{BigInt, Hermite, Matrix, Smith, SystemError, divides, is_unit};
use bezout_kernel::linear::Prime;
use fastrand::Rng;

use super::plain::Plain;
use crate::support::integer;

type Integers = Matrix<BigInt>;

fn plain(m: &Integers) -> Matrix<Plain<true>> {
    if m.entries().is_empty() {
        return Matrix::zeros(m.row_count(), m.column_count(), &Plain(0.into()));
    }
    m.map(|entry| Plain(entry.clone()))
}

#[track_caller]
fn assert_twins_agree(m: &Integers) {
    let twin = plain(m);
    let form = twin.hermite_form();
    assert_eq!(plain(&m.hermite_form()), form, "{m}");
    assert_eq!(Vec::from_iter(m.invariant_factors().into_iter().map(Plain)), form.invariant_factors(), "{m}");
    assert_eq!(m.rank(), form.rank(), "{m}");
    if m.row_count() == m.column_count() {
        assert_eq!(Plain(m.determinant()), twin.determinant(), "{m}");
    }
}

/// Transforms are not unique, so they are held to their definitions, and the kernel to its twin's span.
#[track_caller]
fn assert_transforms_hold(m: &Integers) {
    let Hermite { form, transform } = m.hermite_decomposition();
    assert_eq!([&transform * m, m.hermite_form()], [form.clone(), form], "{m}");
    let Smith { form, left, right } = m.smith_decomposition();
    assert_eq!([&left * m * &right, m.smith_form()], [form.clone(), form], "{m}");
    assert!([transform, left, right].iter().all(|transform| is_unit(&transform.determinant())), "{m}");
    let spans =
        [plain(&Matrix::from_rows(m.kernel()).unwrap()), Matrix::from_rows(plain(m).kernel()).unwrap()];
    assert_eq!(spans[0].hermite_form(), spans[1].hermite_form(), "{m}");
}

fn random(rng: &mut Rng, rows: usize, columns: usize, bits: usize) -> Integers {
    let modulus = BigInt::from(1) << bits;
    Matrix::from_fn(rows, columns, |_, _| integer(rng, bits + 1) % &modulus)
}

/// A matrix with the invariant factors of this `diagonal`.
fn scrambled(rng: &mut Rng, diagonal: &[BigInt]) -> Integers {
    let size = diagonal.len();
    let mut triangle = || {
        Matrix::from_fn(size, size, |i, j| BigInt::from(if i < j { rng.i8(-1..=1) } else { (i == j).into() }))
    };
    let middle = Matrix::from_fn(size, size, |i, j| &diagonal[i] * u8::from(i == j));
    triangle().transpose() * triangle() * middle * triangle().transpose() * triangle()
}

fn longest(entries: &[BigInt]) -> u64 {
    entries.iter().map(BigInt::bits).max().unwrap_or(0)
}

#[test]
fn every_shape_and_rank() {
    let rng = &mut Rng::with_seed(4);
    for round in 0..150 {
        let (rows, bits) = (rng.usize(..14), [1, 4, 20, 62, 63, 130][round % 6]);
        let columns = if rng.bool() { rows } else { rng.usize(..14) };
        let inner = rng.usize(1..14);
        let m = match rng.bool() {
            true => random(rng, rows, columns, bits),
            false => random(rng, rows, inner, bits) * random(rng, inner, columns, 2),
        };
        assert_twins_agree(&m);
        if bits < 63 {
            assert_transforms_hold(&m);
        }
    }
}

#[test]
fn orders_at_which_solutions_are_lifted() {
    let rng = &mut Rng::with_seed(5);
    for (rows, columns, bits) in [(45, 45, 2), (66, 65, 1)] {
        assert_twins_agree(&random(rng, rows, columns, bits));
    }
    // Row sums on both sides of what a word holds.
    for bits in [57, 58, 63] {
        let m = random(rng, 45, 45, bits);
        assert_eq!(Plain(m.determinant()), plain(&m).determinant());
    }
}

#[test]
fn many_invariant_factors() {
    let rng = &mut Rng::with_seed(6);
    for bits in [2, 5, 31, 33, 61, 64, 100] {
        for (size, period) in [(9, 1), (12, 3), (14, 7), (14, 20)] {
            let mut factor = BigInt::from(1);
            let mut next = |index: usize| {
                if index.is_multiple_of(period) {
                    factor *= bezout::canonical(&integer(rng, bits));
                }
                factor.clone()
            };
            let chain: Vec<BigInt> = (0..size).map(&mut next).collect();
            let m = scrambled(rng, &chain);
            assert_eq!(m.invariant_factors(), chain);
            assert_twins_agree(&m);
        }
    }
}

#[test]
fn unlucky_primes_cost_only_time() {
    let rng = &mut Rng::with_seed(7);
    let primes: Vec<BigInt> = Prime::all().take(3).map(|prime| prime.get().into()).collect();
    for factor in [primes[0].clone(), primes[1].clone(), primes.iter().product()] {
        for (rows, columns) in [(10, 10), (9, 12), (12, 9)] {
            let m = random(rng, rows, columns, 12);
            let hiders: [fn(usize, usize) -> bool; 4] =
                [|_, _| true, |i, _| i == 1, |_, j| j == 0, |i, j| i != j];
            for is_hidden in hiders {
                let entry = |i, j| if is_hidden(i, j) { &m[(i, j)] * &factor } else { m[(i, j)].clone() };
                assert_twins_agree(&Matrix::from_fn(rows, columns, entry));
            }
        }
        let mut diagonal = vec![BigInt::from(1); 45];
        diagonal[44] = factor.clone();
        assert_eq!(scrambled(rng, &diagonal).determinant(), factor);
    }
}

#[test]
fn sparse_rows_with_units() {
    let rng = &mut Rng::with_seed(8);
    for round in 0..200 {
        let values = [&[1, -1][..], &[1, -1, 2, 3], &[1, -1, i64::MAX, i64::MIN, 1 << 32]][round % 3];
        let rows = rng.usize(8..20);
        let columns = if rng.bool() { rows } else { rng.usize(8..20) };
        let m = Matrix::from_fn(rows, columns, |i, j| {
            let is_set = rng.usize(..8) == 0 || (i + 3) % rows == j;
            BigInt::from(if is_set { values[rng.usize(..values.len())] } else { 0 })
        });
        assert_twins_agree(&m);
    }
}

#[test]
fn machine_integers_have_every_answer_that_fits() {
    let narrow =
        |wide: &[BigInt]| wide.iter().map(|entry| i64::try_from(entry).ok()).collect::<Option<Vec<_>>>();
    let (rng, mut fitting) = (&mut Rng::with_seed(9), 0);
    for round in 0..60 {
        let wide = random(rng, 10 + round % 2, 10, 5 + round % 3);
        let m = wide.map(|entry| i64::try_from(entry).unwrap());
        let form = m.checked_hermite_form().map(|form| form.entries().to_vec());
        assert_eq!(form, narrow(wide.hermite_form().entries()));
        assert_eq!(m.checked_invariant_factors(), narrow(&wide.invariant_factors()));
        assert_eq!(
            m.transpose().checked_kernel().map(|basis| basis.concat()),
            narrow(&wide.transpose().kernel().concat())
        );
        if round % 2 == 0 {
            assert_eq!(m.checked_determinant(), i64::try_from(wide.determinant()).ok());
        }
        fitting += usize::from(form.is_some());
    }
    assert!((35..55).contains(&fitting), "{fitting}");
}

#[test]
fn transforms_and_kernels_are_small() {
    let m = Matrix::from_fn(10, 10, |i, j| BigInt::from(i.pow(3) * j.pow(2) + i + j));
    assert_eq!(m.rank(), 3);
    assert_transforms_hold(&m);
    let (Smith { left, right, .. }, transform) =
        (m.smith_decomposition(), m.hermite_decomposition().transform);
    for entries in [left.entries(), right.entries(), transform.entries(), &m.kernel().concat()] {
        assert!(longest(entries) <= 10, "{entries:?}");
    }

    let rng = &mut Rng::with_seed(10);
    let m = random(rng, 27, 25, 5);
    assert_transforms_hold(&m);
    // The minors have some 140 bits, which the two vectors of the left kernel share.
    assert!(longest(m.hermite_decomposition().transform.entries()) < 80);
    let m = random(rng, 60, 4, 30);
    assert_transforms_hold(&m);
    assert!(longest(m.hermite_decomposition().transform.entries()) < 20);
}

#[test]
fn large_systems_are_solved_or_refuted() {
    let rng = &mut Rng::with_seed(11);
    for (rows, columns) in [(12, 12), (10, 15), (15, 10)] {
        let m = random(rng, rows, columns, 20).map(|entry| entry * 2);
        let mut constants = &m * random(rng, columns, 1, 20);
        let all = m.solve(constants.entries()).unwrap();
        assert_eq!(&m * Matrix::from_rows(vec![all.solution]).unwrap().transpose(), constants);
        assert_eq!(all.kernel, m.kernel());

        constants[(3, 0)] += 1;
        let Err(SystemError::Unsolvable { multipliers, modulus }) = m.solve(constants.entries()) else {
            panic!("an odd constant has no even solution");
        };
        let multipliers = Matrix::from_rows(vec![multipliers]).unwrap();
        assert!((&multipliers * m).entries().iter().all(|entry| divides(&modulus, entry)));
        assert!(!divides(&modulus, &(multipliers * constants)[(0, 0)]));
    }
}

#[test]
fn later_rows_may_widen_the_span_of_the_leading_ones() {
    let rng = &mut Rng::with_seed(12);
    for (columns, bits) in [(1, 3), (3, 3), (3, 12), (2, 70)] {
        for first_odd in [0, 17, 19, 30, 44, 45] {
            let m = random(rng, 45, columns, bits);
            let m = Matrix::from_fn(45, columns, |i, j| &m[(i, j)] * if i < first_odd { 2 } else { 1 });
            assert_transforms_hold(&m);
            assert_transforms_hold(&m.transpose());
            let Hermite { form, transform } = plain(&m).hermite_decomposition();
            assert_eq!(transform * plain(&m), form);
        }
    }
}

#[test]
fn short_kernels_on_both_sides_of_what_floats_hold() {
    let rng = &mut Rng::with_seed(13);
    for bits in (8..58).step_by(2) {
        let m = random(rng, 22, 1, bits);
        assert_transforms_hold(&m);
        let longest = longest(m.hermite_decomposition().transform.entries());
        assert!(longest < 7, "{longest} bits for {m}");
    }
}

#[test]
fn columns_with_long_factors() {
    let rng = &mut Rng::with_seed(14);
    for (rows, columns) in [(9, 9), (9, 12), (12, 9)] {
        let (m, factors) = (random(rng, rows, columns, 9), random(rng, 1, 3, 70));
        let scaled =
            |i, j| factors.entries().get(j % 4).map_or(m[(i, j)].clone(), |factor| &m[(i, j)] * factor);
        assert_twins_agree(&Matrix::from_fn(rows, columns, scaled));
    }
}
