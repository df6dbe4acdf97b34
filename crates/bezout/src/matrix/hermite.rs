//! The Hermite form: the one reduced basis of the module that the rows span.

use super::dense::Matrix;
use super::integer::Integers;
use super::kannan_bachem;
use super::transform::{Algorithm, Transform, completed};
use crate::traits::{EuclideanDomain, exactly, or_overflow};

/// A Hermite form with the way to it: `transform`·m = `form`.
///
/// ```
/// let m: bezout::Matrix<i32> = "[4; 6]".parse()?;
/// let bezout::Hermite { form, transform } = m.hermite_decomposition();
/// assert_eq!(transform * m, form);
/// # Ok::<(), bezout::ParseMatrixError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Hermite<T> {
    /// The [Hermite form](Matrix::hermite_form).
    pub form: Matrix<T>,
    /// A square matrix whose determinant is a unit. Beside the zero rows of `form` is a basis of the left kernel.
    pub transform: Matrix<T>,
}

impl<T: EuclideanDomain> Matrix<T> {
    /// The Hermite form by rows. It is in echelon form with its zero rows last, each pivot is canonical, and each
    /// entry above a pivot is its own remainder by it. Matrices of one shape have the same form exactly if their rows
    /// span the same module, provided that the ring has canonical associates.
    ///
    /// ```
    /// let m: bezout::Matrix<i32> = "[2 4 4; -6 6 12; 10 -4 -16]".parse()?;
    /// assert_eq!(m.hermite_form(), "[2 4 4; 0 6 0; 0 0 12]".parse()?);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the form does not fit.
    #[must_use]
    #[track_caller]
    pub fn hermite_form(&self) -> Self {
        or_overflow(self.checked_hermite_form(), "hermite_form")
    }

    /// [`hermite_form`](Self::hermite_form), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!("[100 1; 1 100]".parse::<bezout::Matrix<i8>>()?.checked_hermite_form(), None);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn checked_hermite_form(&self) -> Option<Self> {
        let matrix = self;
        exactly!(T: EuclideanDomain, form(matrix: Matrix<T>) -> Matrix<T>)
    }

    /// The Hermite form with its transform. If the rows are dependent there are many transforms, and this one is
    /// reduced by the left kernel.
    ///
    /// ```
    /// let hermite = "[2 4; 6 9]".parse::<bezout::Matrix<i32>>()?.hermite_decomposition();
    /// assert_eq!(hermite.transform.to_string(), "[[-2, 1], [3, -1]]");
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If either does not fit.
    #[must_use]
    #[track_caller]
    pub fn hermite_decomposition(&self) -> Hermite<T> {
        or_overflow(self.checked_hermite_decomposition(), "hermite_decomposition")
    }

    /// [`hermite_decomposition`](Self::hermite_decomposition), or `None` if it does not fit.
    ///
    /// ```
    /// let m: bezout::Matrix<i8> = "[1 100 0; 0 1 100; 0 0 1]".parse()?;
    /// assert!(m.checked_hermite_form().is_some() && m.checked_hermite_decomposition().is_none());
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn checked_hermite_decomposition(&self) -> Option<Hermite<T>> {
        let matrix = self;
        let [form, transform] =
            exactly!(T: EuclideanDomain, decomposition(matrix: Matrix<T>) -> [Matrix<T>; 2])?;
        Some(Hermite { form, transform })
    }
}

/// The form, by the fastest way that the ring has.
pub(super) fn form<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<Matrix<T>> {
    match Integers::recognize() {
        Some(integers) => integers.hermite_form(matrix),
        None => kannan_bachem::hermite_form(matrix.clone()),
    }
}

fn decomposition<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<[Matrix<T>; 2]> {
    let in_words = Integers::recognize()
        .and_then(|integers| integers.in_words(matrix, |words| corners(words, kannan_bachem::hermite_form)));
    let [form, transform] = in_words.or_else(|| corners(matrix, |both| form(&both)))?;
    Some([form.padded(matrix.row_count(), matrix.column_count()), completed(transform)])
}

/// The first rows of the form, and the first columns of the transform.
fn corners<T: EuclideanDomain>(matrix: &Matrix<T>, hermite_form: Algorithm<T>) -> Option<[Matrix<T>; 2]> {
    let (form, transform) = Transform::start(matrix, hermite_form)?;
    let transform = transform.finish(form.echelon_rank())?;
    Some([form, transform])
}
