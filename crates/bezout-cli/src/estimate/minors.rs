//! How large the forms and transforms of a matrix can be. Their entries are about as long as its largest minors,
//! which Hadamard bounds by the product of the lengths of the rows, or of the columns.

use bezout::Matrix;

use crate::element::Element;
use crate::failure::Failure;
use crate::input::MAX_ENTRIES;
use crate::prime::Prime;

const MAX_BITS: u64 = 1 << 31;

pub(crate) struct Minors {
    bits: f64,
    /// The most that the rank can be.
    rank: usize,
    columns: usize,
}

impl Minors {
    pub(crate) fn of<T: Element>(matrix: &Matrix<T>, prime: Option<&Prime>) -> Self {
        let rank = matrix.row_count().min(matrix.column_count());
        let (heights, degrees) =
            (matrix.map(|entry| entry.height() as f64), matrix.map(|entry| entry.dense_degree() as f64));
        let degree = least_total(&degrees, rank, |line| line.iter().copied().fold(0.0, f64::max));
        let coefficient = match prime {
            Some(prime) => prime.bits() as f64,
            // Over fractions, an inverse modulo a minor is longer again by the factor of its degree.
            None => least_total(&heights, rank, log_length) * degree.max(1.0),
        };
        Self { bits: (degree + 1.0) * coefficient, rank, columns: matrix.column_count() }
    }

    /// The pivots multiply to a minor, so their columns count as one.
    pub(crate) fn check_echelon_form(&self) -> Result<(), Failure> {
        self.check(self.rank * (self.columns - self.rank + 1))
    }

    pub(crate) fn check_diagonal_form(&self) -> Result<(), Failure> {
        self.check(self.rank)
    }

    /// For a transform or a kernel with `size` rows and columns.
    pub(crate) fn check_transform(&self, size: usize) -> Result<(), Failure> {
        if size.saturating_mul(size) > 2 * MAX_ENTRIES {
            let most = (2 * MAX_ENTRIES).isqrt();
            return Err(Failure::bad_input(format!(
                "the result would have more rows than the limit of {most}"
            )));
        }
        self.check(size * self.rank)
    }

    fn check(&self, long_entries: usize) -> Result<(), Failure> {
        let message =
            || format!("the result could pass the limit of 2^{} bits for a matrix", MAX_BITS.ilog2());
        if self.bits * long_entries as f64 <= MAX_BITS as f64 {
            Ok(())
        } else {
            Err(Failure::bad_input(message()))
        }
    }
}

/// The logarithm of the length of a vector, given the bits of its entries.
fn log_length(heights: &[f64]) -> f64 {
    let top = heights.iter().copied().fold(1.0, f64::max);
    let squares = heights.iter().filter(|&&bits| bits > 0.0).map(|bits| (2.0 * (bits - top)).exp2());
    top - 1.0 + squares.sum::<f64>().max(1.0).log2() / 2.0
}

/// The sum of the `count` largest values of a `measure` of the rows, or of the columns if that is less.
fn least_total(matrix: &Matrix<f64>, count: usize, measure: fn(&[f64]) -> f64) -> f64 {
    let total = |matrix: &Matrix<f64>| {
        let mut values: Vec<_> = matrix.rows().map(measure).collect();
        values.sort_by(|a, b| b.total_cmp(a));
        values[..count].iter().sum::<f64>()
    };
    let transpose =
        Matrix::from_fn(matrix.column_count(), matrix.row_count(), |row, column| matrix[(column, row)]);
    total(matrix).min(total(&transpose))
}
