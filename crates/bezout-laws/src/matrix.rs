//! What makes a Hermite form and a Smith form.

use bezout::{
    EuclideanDomain, Hermite, Matrix, Smith, SystemError, are_associates, canonical, divides, is_unit,
};

use crate::generate::Generate;
use crate::law::{Verdict, law};
use crate::runner::{Violation, check};

/// Checks the matrices over a Euclidean domain: the transforms' products, their unit determinants, the shape of each
/// form, that scrambling the input leaves the forms as they are, and kernels and solutions. Run
/// [`check_domain`](crate::check_domain) first, since with a broken division this need not end.
///
/// ```
/// assert_eq!(bezout_laws::check_matrices::<i64>(), Ok(()));
/// ```
///
/// # Errors
///
/// With the first law that is broken, and the three values that the matrix was made of.
pub fn check_matrices<T: EuclideanDomain + Generate>() -> Result<(), Violation> {
    check::<T>(|values| {
        let laws = [hermite, smith, scrambling, kernel, solutions];
        let obeys =
            |matrix: &Matrix<T>| laws.iter().try_for_each(|law| law(matrix, values).unwrap_or(Ok(())));
        matrices(values).iter().try_for_each(obeys)
    })
}

/// A wide, a tall, a triangular and a singular matrix.
fn matrices<T: EuclideanDomain>([a, b, c]: &[T; 3]) -> [Matrix<T>; 4] {
    let (zero, one) = (&a.zero_like(), &a.one_like());
    [
        matrix([[a, b, c], [zero, c, a]]),
        matrix([[a, zero], [b, c], [zero, b]]),
        matrix([[a, c], [zero, b]]),
        matrix([[zero, a, one], [zero, b, c], [zero, a, one]]),
    ]
}

fn matrix<T: Clone, const ROWS: usize, const COLUMNS: usize>(rows: [[&T; COLUMNS]; ROWS]) -> Matrix<T> {
    Matrix::from_fn(ROWS, COLUMNS, |row, column| rows[row][column].clone())
}

fn column<T: Clone>(entries: &[T]) -> Matrix<T> {
    Matrix::from_fn(entries.len(), 1, |row, _| entries[row].clone())
}

/// The column and the value of each non-zero row's first non-zero entry.
fn pivots<T: EuclideanDomain>(form: &Matrix<T>) -> Vec<(usize, &T)> {
    form.rows().filter_map(|row| row.iter().enumerate().find(|(_, entry)| !entry.equals_zero())).collect()
}

fn hermite<T: EuclideanDomain>(m: &Matrix<T>, _: &[T; 3]) -> Verdict {
    let Hermite { form, transform } = m.checked_hermite_decomposition()?;
    law!("transform·m is the Hermite form", transform.checked_mul(m).as_ref() == Some(&form));
    law!(
        "the transform has a unit determinant",
        transform.checked_determinant().is_some_and(|det| is_unit(&det))
    );
    law!(
        "the Hermite form is the same without its transform",
        m.checked_hermite_form().as_ref() == Some(&form)
    );
    let pivots = pivots(&form);
    law!("there are as many pivots as the rank", pivots.len() == m.checked_rank()?);
    law!("zero rows come last", form.rows().skip(pivots.len()).flatten().all(T::equals_zero));
    law!("pivots move to the right", pivots.is_sorted_by(|upper, lower| upper.0 < lower.0));
    for (row, &(column, pivot)) in pivots.iter().enumerate() {
        law!("a pivot is canonical", canonical(pivot) == *pivot);
        for entry in (0..row).map(|above| &form[(above, column)]) {
            law!("an entry above a pivot is its own remainder", entry.try_remainder(pivot)? == *entry);
        }
    }
    Some(Ok(()))
}

fn smith<T: EuclideanDomain>(m: &Matrix<T>, _: &[T; 3]) -> Verdict {
    let Smith { form, left, right } = m.checked_smith_decomposition()?;
    law!("left·m·right is the Smith form", left.checked_mul(m)?.checked_mul(&right).as_ref() == Some(&form));
    for transform in [left, right] {
        law!(
            "left and right have unit determinants",
            transform.checked_determinant().is_some_and(|det| is_unit(&det))
        );
    }
    let diagonal: Vec<T> = (0..m.checked_rank()?).map(|index| form[(index, index)].clone()).collect();
    let non_zero = form.entries().iter().filter(|entry| !entry.equals_zero()).count();
    law!("the Smith form is diagonal", non_zero == diagonal.len() && !diagonal.iter().any(T::equals_zero));
    law!("each invariant factor divides the next", diagonal.is_sorted_by(|a, b| divides(a, b)));
    law!("invariant factors are canonical", diagonal.iter().all(|factor| canonical(factor) == *factor));
    law!(
        "the invariant factors are the Smith form's diagonal",
        agree(&m.checked_invariant_factors()?, &diagonal)
    );
    if m.row_count() == m.column_count() {
        let (of_m, of_form) = (m.checked_determinant()?, form.checked_determinant()?);
        law!("the Smith form has the determinant, up to a unit", are_associates(&of_m, &of_form));
    }
    Some(Ok(()))
}

/// Whether two lists of canonical values are the same, as far as a ring without canonical associates can tell.
fn agree<T: EuclideanDomain>(a: &[T], b: &[T]) -> bool {
    let is_canonical = |value: &T| canonical(value) == *value;
    a.len() == b.len()
        && a.iter().zip(b).all(|(a, b)| are_associates(a, b) && is_canonical(a) && is_canonical(b))
}

/// An invertible matrix: a triangular one with ones on its diagonal, upside down.
fn scrambler<T: EuclideanDomain>(size: usize, factor: &T) -> Matrix<T> {
    Matrix::from_fn(size, size, |row, column| match (size - 1 - row).checked_sub(column) {
        None => factor.zero_like(),
        Some(1) => factor.clone(),
        Some(_) => factor.one_like(),
    })
}

fn scrambling<T: EuclideanDomain>(m: &Matrix<T>, [_, b, c]: &[T; 3]) -> Verdict {
    let by_rows = scrambler(m.row_count(), c).checked_mul(m)?;
    let forms = [m.checked_hermite_form()?, by_rows.checked_hermite_form()?];
    let [before, after] = forms.each_ref().map(|form| pivots(form).into_iter().map(|pivot| pivot.1.clone()));
    let (before, after): (Vec<T>, Vec<T>) = (before.collect(), after.collect());
    // The pivots fix the form, and only without canonical associates can they differ.
    law!(
        "row operations keep the Hermite form",
        agree(&before, &after) && (before != after || forms[0] == forms[1])
    );
    let by_both = by_rows.checked_mul(&scrambler(m.column_count(), b))?;
    law!(
        "row and column operations keep the invariant factors",
        agree(&m.checked_invariant_factors()?, &by_both.checked_invariant_factors()?)
    );
    Some(Ok(()))
}

fn kernel<T: EuclideanDomain>(m: &Matrix<T>, _: &[T; 3]) -> Verdict {
    let basis = m.checked_kernel()?;
    law!(
        "the rank and the kernel's add up to the columns",
        m.checked_rank()? + basis.len() == m.column_count()
    );
    for vector in &basis {
        law!(
            "m takes its kernel to zero",
            m.checked_mul(&column(vector))?.entries().iter().all(T::equals_zero)
        );
    }
    let factors = Matrix::from_rows(basis.clone()).ok()?.checked_invariant_factors()?;
    law!("the basis spans the whole kernel", factors.len() == basis.len() && factors.iter().all(is_unit));
    Some(Ok(()))
}

fn solutions<T: EuclideanDomain>(m: &Matrix<T>, [a, b, c]: &[T; 3]) -> Verdict {
    let values = [c.clone(), a.clone(), b.clone()];
    let planted = m.checked_mul(&column(&values[..m.column_count()]))?;
    for constants in [column(&values[..m.row_count()]), planted.clone()] {
        match m.solve(constants.entries()) {
            Ok(all) => law!("m·x = b", m.checked_mul(&column(&all.solution)).as_ref() == Some(&constants)),
            Err(SystemError::Unsolvable { multipliers, modulus }) => {
                law!("a planted solution is found", constants != planted);
                let multipliers = column(&multipliers).transpose();
                let (left, right) = (multipliers.checked_mul(m)?, multipliers.checked_mul(&constants)?);
                let is_multiple = |value| divides(&modulus, value);
                law!(
                    "the witness holds",
                    left.entries().iter().all(is_multiple) && !is_multiple(&right[(0, 0)])
                );
            }
            Err(error) => law!("only overflow stops a solution", error == SystemError::Overflow),
        }
    }
    Some(Ok(()))
}
