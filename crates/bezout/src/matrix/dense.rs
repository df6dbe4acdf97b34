//! The matrix itself: its shape and its entries.

use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::{Index, IndexMut};

use super::error::RaggedError;
use crate::traits::Ring;

/// A dense matrix of any shape, with Hermite and Smith forms over every [`EuclideanDomain`](crate::EuclideanDomain).
///
/// ```
/// let m = bezout::Matrix::from_rows(vec![vec![2, 4], vec![6, 9]])?;
/// assert_eq!(m[(1, 0)], 6);
/// assert_eq!(m.hermite_form().to_string(), "[[2, 1], [0, 3]]");
/// assert_eq!(m.invariant_factors(), [1, 6]);
/// # Ok::<(), bezout::RaggedError>(())
/// ```
///
/// A matrix without entries cannot tell the zero and the one of your own ring, or of one chosen at run time. Make it
/// with [`zeros`](Self::zeros), or else a call whose result has entries panics.
#[derive(Clone)]
pub struct Matrix<T> {
    row_count: usize,
    column_count: usize,
    /// Row after row.
    pub(super) entries: Vec<T>,
    /// An element that names the ring, where there is no entry to do so.
    stand_in: Option<T>,
}

impl<T> Matrix<T> {
    /// The matrix with these rows.
    ///
    /// ```
    /// let error = bezout::Matrix::from_rows(vec![vec![1, 2], vec![3]]).unwrap_err();
    /// assert_eq!(error.to_string(), "row 2 has 1 entry, but row 1 has 2");
    /// ```
    ///
    /// # Errors
    ///
    /// If the rows differ in length.
    pub fn from_rows(rows: Vec<Vec<T>>) -> Result<Self, RaggedError> {
        let expected = rows.first().map_or(0, Vec::len);
        if let Some(row) = rows.iter().position(|row| row.len() != expected) {
            return Err(RaggedError { row, len: rows[row].len(), expected });
        }
        Ok(Self::from_entries(rows.len(), expected, rows.into_iter().flatten().collect()))
    }

    /// The matrix with `entry(row, column)` at each place.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::from_fn(2, 2, |i, j| (2 * i + j) as i32).to_string(), "[[0, 1], [2, 3]]");
    /// ```
    #[must_use]
    pub fn from_fn(row_count: usize, column_count: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let mut entries = Vec::with_capacity(area(row_count, column_count));
        for row in 0..row_count {
            entries.extend((0..column_count).map(|column| entry(row, column)));
        }
        Self::from_entries(row_count, column_count, entries)
    }

    pub(crate) fn from_entries(row_count: usize, column_count: usize, entries: Vec<T>) -> Self {
        debug_assert_eq!(entries.len(), row_count * column_count);
        Self { row_count, column_count, entries, stand_in: None }
    }

    /// The number of rows.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::zeros(2, 3, &0).row_count(), 2);
    /// ```
    #[must_use]
    pub fn row_count(&self) -> usize {
        self.row_count
    }

    /// The number of columns.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::zeros(2, 3, &0).column_count(), 3);
    /// ```
    #[must_use]
    pub fn column_count(&self) -> usize {
        self.column_count
    }

    /// All the entries, row after row.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::identity(2, &1).entries(), [1, 0, 0, 1]);
    /// ```
    #[must_use]
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    /// One row, counted from 0.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::identity(3, &1).row(1), [0, 1, 0]);
    /// ```
    ///
    /// # Panics
    ///
    /// If there is no such row.
    #[must_use]
    #[track_caller]
    pub fn row(&self, row: usize) -> &[T] {
        assert!(row < self.row_count, "there is no row {row} among {}", self.row_count);
        &self.entries[row * self.column_count..][..self.column_count]
    }

    /// The rows, from the top.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::identity(2, &1).rows().collect::<Vec<_>>(), [[1, 0], [0, 1]]);
    /// ```
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator + Clone {
        (0..self.row_count).map(|row| self.row(row))
    }

    /// The rows, as [`from_rows`](Self::from_rows) takes them.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::identity(2, &1).into_rows(), [[1, 0], [0, 1]]);
    /// ```
    #[must_use]
    pub fn into_rows(self) -> Vec<Vec<T>> {
        let mut entries = self.entries.into_iter();
        (0..self.row_count).map(|_| entries.by_ref().take(self.column_count).collect()).collect()
    }

    /// The matrix of the entries' images.
    ///
    /// ```
    /// use bezout::{BigInt, Matrix};
    ///
    /// assert_eq!(Matrix::identity(2, &1).map(|&entry| BigInt::from(entry)).determinant(), BigInt::from(1));
    /// ```
    #[must_use]
    pub fn map<U>(&self, mut convert: impl FnMut(&T) -> U) -> Matrix<U> {
        let entries = self.entries.iter().map(&mut convert).collect();
        let stand_in = self.stand_in.as_ref().map(convert);
        Matrix { stand_in, ..Matrix::from_entries(self.row_count, self.column_count, entries) }
    }

    /// [`try_map`](Self::try_map) by reference, into a built-in ring.
    #[inline]
    pub(super) fn try_map_ref<U>(&self, convert: impl Fn(&T) -> Option<U>) -> Option<Matrix<U>> {
        let mut entries = Vec::with_capacity(self.entries.len());
        for entry in &self.entries {
            entries.push(convert(entry)?);
        }
        Some(Matrix::from_entries(self.row_count, self.column_count, entries))
    }

    /// The matrix of the entries' images, if each has one.
    #[inline]
    pub(super) fn try_map<U>(self, mut convert: impl FnMut(T) -> Option<U>) -> Option<Matrix<U>> {
        let mut entries = Vec::with_capacity(self.entries.len());
        for entry in self.entries {
            entries.push(convert(entry)?);
        }
        let stand_in = self.stand_in.and_then(convert);
        Some(Matrix { stand_in, ..Matrix::from_entries(self.row_count, self.column_count, entries) })
    }

    #[inline]
    #[track_caller]
    fn offset(&self, (row, column): (usize, usize)) -> usize {
        let Self { row_count, column_count, .. } = *self;
        assert!(
            row < row_count && column < column_count,
            "there is no entry ({row}, {column}) in a {row_count}×{column_count} matrix"
        );
        row * column_count + column
    }
}

impl<T: Ring> Matrix<T> {
    /// The zero matrix over the ring that `like` is in.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::zeros(1, 2, &0).to_string(), "[[0, 0]]");
    /// ```
    #[must_use]
    pub fn zeros(row_count: usize, column_count: usize, like: &T) -> Self {
        let entries: Vec<T> = (0..area(row_count, column_count)).map(|_| like.zero_like()).collect();
        let stand_in = entries.is_empty().then(|| like.zero_like());
        Self { row_count, column_count, entries, stand_in }
    }

    /// The identity matrix over the ring that `like` is in.
    ///
    /// ```
    /// assert_eq!(bezout::Matrix::identity(2, &1).to_string(), "[[1, 0], [0, 1]]");
    /// ```
    #[must_use]
    pub fn identity(size: usize, like: &T) -> Self {
        let mut identity = Self::zeros(size, size, like);
        (0..size).for_each(|index| identity[(index, index)] = like.one_like());
        identity
    }

    /// The matrix whose rows are these columns.
    ///
    /// ```
    /// assert_eq!("[1 2 3]".parse::<bezout::Matrix<i32>>()?.transpose().to_string(), "[[1], [2], [3]]");
    /// # Ok::<(), bezout::ParseMatrixError>(())
    /// ```
    #[must_use]
    pub fn transpose(&self) -> Self {
        self.sibling(self.column_count, self.row_count, |row, column| self[(column, row)].clone())
    }

    /// [`from_fn`](Self::from_fn), over the same ring even if there are no entries.
    pub(super) fn sibling(&self, rows: usize, columns: usize, entry: impl FnMut(usize, usize) -> T) -> Self {
        let stand_in = if rows == 0 || columns == 0 { self.known_zero() } else { None };
        Self { stand_in, ..Self::from_fn(rows, columns, entry) }
    }

    /// [`zeros`](Self::zeros) over the same ring, which a result without entries need not know.
    pub(super) fn zeros_like(&self, rows: usize, columns: usize) -> Self {
        match area(rows, columns) {
            0 => self.sibling(rows, columns, |_, _| self.zero()),
            _ => Self::zeros(rows, columns, &self.zero()),
        }
    }

    pub(crate) fn known_zero(&self) -> Option<T> {
        self.entries.first().or(self.stand_in.as_ref()).map(T::zero_like).or_else(T::RING_HOOKS.zero)
    }

    pub(super) fn zero(&self) -> T {
        self.known_zero().expect("no entry names the ring: use Matrix::zeros")
    }
}

fn area(row_count: usize, column_count: usize) -> usize {
    row_count.checked_mul(column_count).expect("the matrix has more entries than memory can hold")
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, place: (usize, usize)) -> &T {
        &self.entries[self.offset(place)]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, place: (usize, usize)) -> &mut T {
        let offset = self.offset(place);
        &mut self.entries[offset]
    }
}

impl<T: PartialEq> PartialEq for Matrix<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.row_count, self.column_count) == (other.row_count, other.column_count)
            && self.entries == other.entries
    }
}

impl<T: Eq> Eq for Matrix<T> {}

impl<T: Hash> Hash for Matrix<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.row_count, self.column_count, &self.entries).hash(state);
    }
}

impl<T: fmt::Debug> fmt::Debug for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}×{} ", self.row_count, self.column_count)?;
        f.debug_list().entries(self.rows()).finish()
    }
}
