//! The generic algorithms, over several rings.

use bezout::*;
use bezout_laws::check_matrices;
use fastrand::Rng;

use super::matrix;
use super::plain::Plain;
use crate::support::{panic_message, value};

#[test]
fn the_laws_hold() {
    assert_eq!(check_matrices::<i8>(), Ok(()));
    assert_eq!(check_matrices::<Complex<i64>>(), Ok(()));
    assert_eq!(check_matrices::<Plain<false>>(), Ok(()));
}

#[test]
fn known_forms() {
    let m = matrix::<BigInt>("[6 7 -77; 30 -13 12; 3 -11 60]");
    assert_eq!(m.hermite_form(), matrix("[3 0 269; 0 1 206; 0 0 2057]"));
    assert_eq!(m.smith_form(), matrix("[1 0 0; 0 1 0; 0 0 6171]"));
    let m = matrix::<Complex<i64>>("[-23-14i -8-4i -6i 0; 1+i 1+i 0 0; 19-5i 6-2i 3+3i 0; 0 0 0 0]");
    assert_eq!(m.invariant_factors(), ["1", "1+i", "3+3i"].map(value));
    assert_eq!(matrix::<Poly<BigRational>>("[x^2-1; x^2+x]").hermite_form(), matrix("[x+1; 0]"));
}

#[test]
fn empty_and_zero_matrices_have_every_answer() {
    let zero = Plain::<false>(0.into());
    for (rows, columns) in [(0, 0), (0, 2), (3, 0), (2, 3), (20, 0), (1, 20)] {
        let m = Matrix::zeros(rows, columns, &zero);
        let (left, right) = (Matrix::identity(rows, &zero), Matrix::identity(columns, &zero));
        assert_eq!(m.hermite_decomposition(), Hermite { form: m.clone(), transform: left.clone() });
        assert_eq!(m.smith_decomposition(), Smith { form: m.clone(), left, right: right.clone() });
        assert_eq!((m.rank(), m.invariant_factors(), m.smith_form()), (0, vec![], m.clone()));
        assert_eq!(&m * m.transpose(), Matrix::zeros(rows, rows, &zero));
        let all = Solution { solution: vec![zero.clone(); columns], kernel: right.into_rows() };
        assert_eq!(m.solve(&vec![zero.clone(); rows]), Ok(all));
    }
    assert_eq!(matrix::<i8>("[]").determinant(), 1);
    assert_eq!(
        Matrix::<i8>::from_rows(vec![vec![]; 2]).unwrap().hermite_decomposition().transform[(1, 1)],
        1
    );
    let unnamed = Matrix::<Plain<false>>::from_rows(vec![]).unwrap();
    assert_eq!((unnamed.hermite_form(), unnamed.invariant_factors()), (unnamed.clone(), vec![]));
    assert!(panic_message(|| unnamed.determinant()).contains("Matrix::zeros"));
}

#[test]
fn misuse_is_named() {
    let m = matrix::<i8>("[1 2 3; 4 5 6]");
    assert!(panic_message(|| m[(0, 3)]).contains("no entry (0, 3) in a 2×3 matrix"));
    assert!(panic_message(|| m.determinant()).contains("not square"));
    assert!(panic_message(|| &m * &m).contains("3 columns cannot multiply one of 2 rows"));
    assert!(panic_message(|| matrix::<i8>("[-128]").hermite_form()).contains("overflow"));
    assert_eq!(m.solve(&[1]), Err(SystemError::Length { rows: 2, constants: 1 }));
    assert_eq!(
        matrix::<i8>("[1 1; 2 2]").solve(&[1, 3]),
        Err(SystemError::Unsolvable { multipliers: vec![2, -1], modulus: 0 })
    );
}

#[test]
fn a_narrow_type_has_every_answer_that_fits() {
    let narrow =
        |wide: &[BigInt]| wide.iter().map(|entry| i8::try_from(entry).ok()).collect::<Option<Vec<_>>>();
    let flat =
        |parts: &[&Matrix<i8>]| parts.iter().flat_map(|part| part.entries()).copied().collect::<Vec<_>>();
    let rng = &mut Rng::with_seed(1);
    for _ in 0..1500 {
        let bound = [2, 9, 127][rng.usize(..3)];
        let m = Matrix::from_fn(rng.usize(1..4), rng.usize(1..4), |_, _| rng.i8(-bound - 1..=bound));
        let wide = m.map(|&entry| BigInt::from(entry));
        assert_eq!(
            m.checked_hermite_form().map(|form| flat(&[&form])),
            narrow(wide.hermite_form().entries())
        );
        assert_eq!(m.checked_invariant_factors(), narrow(&wide.invariant_factors()));
        assert_eq!(m.checked_kernel().map(|basis| basis.concat()), narrow(&wide.kernel().concat()));
        assert_eq!(m.rank(), wide.rank());
        let Smith { form, left, right } = wide.smith_decomposition();
        assert_eq!(
            m.checked_smith_decomposition().map(|smith| flat(&[&smith.form, &smith.left, &smith.right])),
            narrow(&[form.entries(), left.entries(), right.entries()].concat())
        );
    }
}

#[test]
fn entries_do_not_explode() {
    let rng = &mut Rng::with_seed(2);
    let m = Matrix::from_fn(27, 25, |_, _| Plain::<false>(rng.i8(-30..=30).into()));
    let Smith { form, left, right } = m.smith_decomposition();
    assert_eq!(&left * &m * &right, form);
    // The minors have some 170 bits.
    assert!(left.entries().iter().chain(right.entries()).all(|entry| entry.0.bits() < 200));
}

#[test]
fn rational_polynomials_are_usable_at_eight_by_eight() {
    let rng = &mut Rng::with_seed(3);
    let mut coefficient = || BigRational::from(BigInt::from(rng.i8(-9..=9)));
    let m = Matrix::from_fn(8, 8, |_, _| Poly::new(vec![coefficient(), coefficient(), coefficient()]));
    let Smith { form, left, right } = m.smith_decomposition();
    assert_eq!(form[(7, 7)], canonical(&m.determinant()));
    assert_eq!(form, m.smith_form());
    assert_eq!(left * m * right, form);
}
