//! What can be wrong with a matrix, its text, or a system of equations.

use alloc::vec::Vec;
use core::fmt;

use crate::notation::text;
use crate::text::ParseError;
use crate::traits::{OVERFLOW, Ring};

/// A row is not as long as the first. The message counts rows from 1.
///
/// ```
/// let error = bezout::Matrix::from_rows(vec![vec![1, 2], vec![3]]).unwrap_err();
/// assert_eq!((error.row, error.len, error.expected), (1, 1, 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RaggedError {
    /// The row, counted from 0.
    pub row: usize,
    /// Its length.
    pub len: usize,
    /// The length of the first row.
    pub expected: usize,
}

impl fmt::Display for RaggedError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { row, len, expected } = *self;
        let entries = if len == 1 { "entry" } else { "entries" };
        write!(f, "row {} has {len} {entries}, but row 1 has {expected}", row + 1)
    }
}

impl core::error::Error for RaggedError {}

/// Why a text is no matrix. The message counts rows and columns from 1.
///
/// ```
/// let error = "[1 2; 3 1/2]".parse::<bezout::Matrix<i32>>().unwrap_err();
/// assert!(matches!(error, bezout::ParseMatrixError::Entry { row: 1, column: 1, .. }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseMatrixError {
    /// The brackets or separators are wrong, or the entries have different variables.
    Layout(ParseError),
    /// The rows differ in length.
    Ragged(RaggedError),
    /// An entry is no value of the ring.
    Entry {
        /// Its row, counted from 0.
        row: usize,
        /// Its column, counted from 0.
        column: usize,
        /// What is wrong, at a position within the entry.
        error: ParseError,
    },
}

impl fmt::Display for ParseMatrixError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Layout(error) => error.fmt(f),
            Self::Ragged(error) => error.fmt(f),
            Self::Entry { row, column, error } => {
                write!(f, "row {}, column {}: {error}", row + 1, column + 1)
            }
        }
    }
}

impl core::error::Error for ParseMatrixError {}

/// Why a system A·x = b has no solution.
///
/// ```
/// use bezout::{Matrix, SystemError};
///
/// // The sum of x + y = 1 and x − y = 0 is even on the left and odd on the right.
/// let error = "[1 1; 1 -1]".parse::<Matrix<i32>>()?.solve(&[1, 0]).unwrap_err();
/// assert_eq!(error, SystemError::Unsolvable { multipliers: vec![1, 1], modulus: 2 });
/// # Ok::<(), bezout::ParseMatrixError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SystemError<T> {
    /// In this combination of the equations, `modulus` divides every coefficient but not the constant.
    Unsolvable {
        /// The factor of each equation.
        multipliers: Vec<T>,
        /// Canonical. If it is zero, the combination says that zero is something else.
        modulus: T,
    },
    /// There is not one constant for each row.
    Length {
        /// The rows of A.
        rows: usize,
        /// The length of b.
        constants: usize,
    },
    /// A result does not fit its type.
    Overflow,
}

impl<T: Ring + fmt::Display> fmt::Display for SystemError<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unsolvable { multipliers, modulus } => {
                let multipliers = multipliers.iter().map(text).collect::<Vec<_>>().join(", ");
                write!(f, "no solution: in the sum of the equations times [{multipliers}], ")?;
                if modulus.equals_zero() {
                    return f.write_str("every coefficient is zero but the constant is not");
                }
                write!(f, "{} divides every coefficient but not the constant", text(modulus))
            }
            Self::Length { rows, constants } => {
                write!(f, "the number of constants, {constants}, is not the number of rows, {rows}")
            }
            Self::Overflow => f.write_str(OVERFLOW),
        }
    }
}

impl<T: Ring + fmt::Display> core::error::Error for SystemError<T> {}
