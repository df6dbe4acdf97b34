//! Unit pivots first, on sparse rows.
//!
//! An entry ±1 clears its column with no gcd, and then its row with no effect on the others, so it is an invariant
//! factor. Taking short rows and short columns first keeps the rest sparse (Markowitz, 1957). Of a boundary matrix,
//! next to nothing is left.

use alloc::collections::BinaryHeap;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::mem::take;

use bezout_kernel::linear::is_odd_permutation;
use num_bigint::BigInt;

use crate::matrix::dense::Matrix;
use crate::traits::Ring;

/// Smaller matrices are done before their lists would be.
const LEAST_ENTRIES: usize = 64;

/// Whether at most a quarter of the entries are not zero.
pub(super) fn is_sparse<T: Ring>(matrix: &Matrix<T>) -> bool {
    let entries = matrix.entries();
    entries.len() >= LEAST_ENTRIES
        && entries.iter().filter(|entry| !entry.equals_zero()).count() <= entries.len() / 4
}

/// A matrix that is equivalent to an identity of order `units`, the `rest`, and zero rows and columns.
pub(super) struct Reduced {
    pub(super) units: usize,
    pub(super) rest: Matrix<BigInt>,
    /// The determinant over that of `rest`. It is 0 where zero rows or columns were left out.
    pub(super) sign: i64,
}

/// The columns and values of the entries that are not zero, from left to right.
type Row = Vec<(usize, i64)>;

struct Elimination {
    rows: Vec<Row>,
    /// For each column, the rows that have had an entry in it.
    holders: Vec<Vec<usize>>,
    /// The rows to search for a unit, each with the length that it had, the shortest first.
    waiting: BinaryHeap<Reverse<(usize, usize)>>,
}

pub(super) fn reduce(matrix: &Matrix<i64>) -> Reduced {
    let mut elimination = Elimination::new(matrix);
    let (mut pivot_rows, mut pivot_columns, mut sign) = (Vec::new(), Vec::new(), 1);
    while let Some((row, column, unit)) = elimination.next_pivot() {
        if elimination.clear_column(row, column, unit).is_none() {
            break;
        }
        pivot_rows.push(row);
        pivot_columns.push(column);
        sign *= unit;
    }
    let (rows, columns, rest) = elimination.into_rest();
    let units = pivot_rows.len();
    let orders = [[pivot_rows, rows].concat(), [pivot_columns, columns].concat()];
    if [orders[0].len(), orders[1].len()] != [matrix.row_count(), matrix.column_count()] {
        sign = 0;
    } else if is_odd_permutation(&orders[0]) != is_odd_permutation(&orders[1]) {
        sign = -sign;
    }
    Reduced { units, rest, sign }
}

impl Elimination {
    fn new(matrix: &Matrix<i64>) -> Self {
        let listed = |row: &[i64]| row.iter().copied().enumerate().filter(|&(_, value)| value != 0).collect();
        let rows: Vec<Row> = matrix.rows().map(listed).collect();
        let mut holders = vec![Vec::new(); matrix.column_count()];
        for (index, row) in rows.iter().enumerate() {
            row.iter().for_each(|&(column, _)| holders[column].push(index));
        }
        let waiting = rows.iter().enumerate().map(|(index, row)| Reverse((row.len(), index))).collect();
        Self { rows, holders, waiting }
    }

    /// The row, column and value of the next unit.
    fn next_pivot(&mut self) -> Option<(usize, usize, i64)> {
        loop {
            let Reverse((len, row)) = self.waiting.pop()?;
            if len != self.rows[row].len() {
                continue;
            }
            let units = self.rows[row].iter().filter(|(_, value)| value.unsigned_abs() == 1);
            if let Some(&(column, unit)) = units.min_by_key(|&&(column, _)| self.holders[column].len()) {
                return Some((row, column, unit));
            }
        }
    }

    /// Clears a unit's column and drops its row. On overflow that row stays, and the matrix is still equivalent.
    fn clear_column(&mut self, pivot_row: usize, column: usize, unit: i64) -> Option<()> {
        for row in take(&mut self.holders[column]).into_iter().filter(|&row| row != pivot_row) {
            let Ok(place) = self.rows[row].binary_search_by_key(&column, |entry| entry.0) else { continue };
            let factor = self.rows[row][place].1.checked_mul(-unit)?;
            let filled = |column: usize| self.holders[column].push(row);
            self.rows[row] = add_multiple(&self.rows[row], factor, &self.rows[pivot_row], filled)?;
            self.waiting.push(Reverse((self.rows[row].len(), row)));
        }
        self.rows[pivot_row] = Row::new();
        Some(())
    }

    /// The rows and the columns that still have entries, and the matrix of those.
    fn into_rest(self) -> (Vec<usize>, Vec<usize>, Matrix<BigInt>) {
        let rows: Vec<usize> = (0..self.rows.len()).filter(|&row| !self.rows[row].is_empty()).collect();
        let mut columns: Vec<usize> = self.rows.iter().flatten().map(|entry| entry.0).collect();
        columns.sort_unstable();
        columns.dedup();
        let mut rest = Matrix::zeros(rows.len(), columns.len(), &BigInt::ZERO);
        for (index, &row) in rows.iter().enumerate() {
            for &(column, value) in &self.rows[row] {
                rest[(index, columns.partition_point(|&other| other < column))] = value.into();
            }
        }
        (rows, columns, rest)
    }
}

/// `target` + `factor`·`source`. Each column that `target` had no entry in is reported as `filled`.
fn add_multiple(target: &Row, factor: i64, source: &Row, mut filled: impl FnMut(usize)) -> Option<Row> {
    let (mut sum, mut own) =
        (Row::with_capacity(target.len() + source.len()), target.iter().copied().peekable());
    for &(column, value) in source {
        sum.extend(core::iter::from_fn(|| own.next_if(|entry| entry.0 < column)));
        let before = own.next_if(|entry| entry.0 == column).map_or(0, |entry| entry.1);
        if before == 0 {
            filled(column);
        }
        let after = before.checked_add(factor.checked_mul(value)?)?;
        sum.extend((after != 0).then_some((column, after)));
    }
    sum.extend(own);
    Some(sum)
}
