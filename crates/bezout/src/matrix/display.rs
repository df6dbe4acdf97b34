//! Matrices as text.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::fmt::{self, Display};

use super::dense::Matrix;
use crate::notation::{PadWhole, text};
use crate::traits::Ring;

/// A list of rows, which reads back. With `{:#}` each row has a line, and the columns are aligned. A matrix of three
/// columns and no rows is `[](0×3)`.
///
/// ```
/// let m: bezout::Matrix<i32> = "[1 -20; 300 4]".parse()?;
/// assert_eq!(format!("{m}"), "[[1, -20], [300, 4]]");
/// assert_eq!(format!("{m:#}"), "[[  1, -20],\n [300,   4]]");
/// # Ok::<(), bezout::ParseMatrixError>(())
/// ```
impl<T: Ring + Display> Display for Matrix<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.row_count() == 0 && self.column_count() > 0 {
            return f.pad_whole(&format!("[](0×{})", self.column_count()));
        }
        let cells = self.map(text);
        let mut widths = vec![0; self.column_count()];
        if f.alternate() {
            for (cell, column) in cells.entries().iter().zip((0..widths.len()).cycle()) {
                widths[column] = cell.chars().count().max(widths[column]);
            }
        }
        let padded =
            |(cell, width): (&String, &usize)| " ".repeat(width.saturating_sub(cell.chars().count())) + cell;
        let line = |row: &[String]| {
            format!("[{}]", row.iter().zip(&widths).map(padded).collect::<Vec<_>>().join(", "))
        };
        let lines: Vec<String> = cells.rows().map(line).collect();
        f.pad_whole(&format!("[{}]", lines.join(if f.alternate() { ",\n " } else { ", " })))
    }
}
