//! The Smith form with its transforms.
//!
//! The Hermite form clears the first column, and that of the transpose clears the first row. If this spoils the column,
//! the corner has become a proper divisor of what it was, which cannot go on for ever. So taking the two in turn ends
//! in a diagonal matrix, and every entry on the way is reduced.

use super::dense::Matrix;
use super::integer::Integers;
use super::rows::{Mix, scale};
use super::transform::{Algorithm, Transform, completed};
use super::{hermite, kannan_bachem};
use crate::traits::{DomainExt, EuclideanDomain, exactly, or_overflow};

/// A Smith form with the way to it: `left`·m·`right` = `form`.
///
/// ```
/// let m: bezout::Matrix<i32> = "[2 0; 0 3]".parse()?;
/// let bezout::Smith { form, left, right } = m.smith_decomposition();
/// assert_eq!(left * m * right, form);
/// # Ok::<(), bezout::ParseMatrixError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Smith<T> {
    /// The [Smith form](Matrix::smith_form).
    pub form: Matrix<T>,
    /// A square matrix whose determinant is a unit.
    pub left: Matrix<T>,
    /// Another such matrix.
    pub right: Matrix<T>,
}

impl<T: EuclideanDomain> Matrix<T> {
    /// The Smith form with its transforms. They are not unique, and these are reduced by the two kernels.
    ///
    /// ```
    /// let smith = "[2 4; 6 9]".parse::<bezout::Matrix<i32>>()?.smith_decomposition();
    /// assert_eq!(smith.form.to_string(), "[[1, 0], [0, 6]]");
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If one of the three does not fit.
    #[must_use]
    #[track_caller]
    pub fn smith_decomposition(&self) -> Smith<T> {
        or_overflow(self.checked_smith_decomposition(), "smith_decomposition")
    }

    /// [`smith_decomposition`](Self::smith_decomposition), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!("[100 0; 0 99]".parse::<bezout::Matrix<i8>>()?.checked_smith_decomposition(), None);
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn checked_smith_decomposition(&self) -> Option<Smith<T>> {
        let matrix = self;
        let [form, left, right] =
            exactly!(T: EuclideanDomain, decomposition(matrix: Matrix<T>) -> [Matrix<T>; 3])?;
        Some(Smith { form, left, right })
    }
}

fn decomposition<T: EuclideanDomain>(matrix: &Matrix<T>) -> Option<[Matrix<T>; 3]> {
    let in_words = Integers::recognize()
        .and_then(|integers| integers.in_words(matrix, |words| corners(words, kannan_bachem::hermite_form)));
    let [form, left, right] = in_words.or_else(|| corners(matrix, |both| hermite::form(&both)))?;
    Some([
        form.padded(matrix.row_count(), matrix.column_count()),
        completed(left),
        completed(right).transpose(),
    ])
}

/// The top left of the form, and the first columns of the transforms. The right one is transposed, so that both undergo
/// row operations.
fn corners<T: EuclideanDomain>(matrix: &Matrix<T>, first_form: Algorithm<T>) -> Option<[Matrix<T>; 3]> {
    let (form, mut left) = Transform::start(matrix, first_form)?;
    // From here on little is left to eliminate, which suits the plain algorithm best.
    let (transposed, mut right) = Transform::start(&form.transpose(), kannan_bachem::hermite_form)?;
    let mut form = transposed.transpose();
    while !is_diagonal(&form) {
        form = left.follow(&form, kannan_bachem::hermite_form)?;
        form = right.follow(&form.transpose(), kannan_bachem::hermite_form)?.transpose();
    }
    let rank = form.echelon_rank();
    for first in 0..rank {
        for second in first + 1..rank {
            make_divisible(&mut form, [first, second], &mut left.leading, &mut right.leading)?;
        }
        let unit = form[(first, first)].try_canonical_unit()?;
        scale(form.row_mut(first), &unit)?;
        scale(left.leading.row_mut(first), &unit)?;
    }
    Some([form, left.finish(rank)?, right.finish(rank)?])
}

fn is_diagonal<T: EuclideanDomain>(matrix: &Matrix<T>) -> bool {
    let is_clear = |(index, row): (usize, &[T])| {
        row.iter().enumerate().all(|(column, entry)| column == index || entry.equals_zero())
    };
    matrix.rows().enumerate().all(is_clear)
}

/// Replaces two entries a and b of the diagonal by their gcd g and their lcm. With s·a + t·b = g,
///
/// ```text
/// [  s    t  ] [ a  0 ] [ 1  −t·b/g ]   [ g    0   ]
/// [ −b/g a/g ] [ 0  b ] [ 1   s·a/g ] = [ 0  a·b/g ]
/// ```
fn make_divisible<T: EuclideanDomain>(
    form: &mut Matrix<T>,
    places: [usize; 2],
    left: &mut Matrix<T>,
    right: &mut Matrix<T>,
) -> Option<()> {
    let [first, second] = places.map(|index| (index, index));
    let (a, b) = (&form[first], &form[second]);
    if b.is_multiple(a)? {
        return Some(());
    }
    let on_rows = Mix::to_gcd(a, b)?;
    let [[s, t], [minus_b_part, a_part]] = &on_rows.0;
    let on_columns = Mix([[a.one_like(), a.one_like()], [t.try_mul(minus_b_part)?, s.try_mul(a_part)?]]);
    (form[first], form[second]) = (s.try_mul(a)?.try_add(&t.try_mul(b)?)?, a_part.try_mul(b)?);
    on_rows.apply(left.two_rows(places, 0))?;
    on_columns.apply(right.two_rows(places, 0))
}
