//! Matrices of polynomials that keep their transforms.
//!
//! A half-gcd applies each matrix to a pair and then multiplies it by another. Both use the same
//! transform, of twice the matrix's degree, so each entry is transformed once.

use alloc::vec::Vec;

use super::arithmetic::{Arithmetic, Poly};
use super::mul::{add_shifted, mul};
use crate::context::Context;
use crate::limbs::{into_trimmed, split};
use crate::ntt::{MIN_LEN, Plan, Spectrum};

/// The indices of the entries in each row.
pub(super) const ROWS: [[usize; 2]; 2] = [[0, 1], [2, 3]];

/// The indices of the entries in each column.
pub(super) const COLUMNS: [[usize; 2]; 2] = [[0, 2], [1, 3]];

/// The matrix M with (a′, b′) = M·(a, b), for a pair after and before some steps.
pub(super) struct Matrix<F: Arithmetic> {
    /// m₀₀, m₀₁, m₁₀ and m₁₁.
    pub(super) entries: [Poly<F>; 4],
    spectra: Option<(Plan, [Spectrum; 4])>,
}

impl<F: Arithmetic> Matrix<F> {
    pub(super) fn new(entries: [Poly<F>; 4]) -> Self {
        Self { entries, spectra: None }
    }

    fn degree(&self) -> usize {
        self.entries.iter().map(Vec::len).max().unwrap_or(1) - 1
    }

    /// The transform for products with factors of `other_len` coefficients, if one pays and exists.
    fn plan(&self, context: &Context, field: F, other_len: usize) -> Option<Plan> {
        let len = (2 * self.degree()).next_power_of_two().max(MIN_LEN);
        let pays = 2 * other_len.min(self.degree()) >= field.cut_offs(&context.tuning).transform_len;
        (pays && len <= context.tuning.max_transform_len).then(|| field.plan(len))?
    }

    fn spectra(&mut self, context: &mut Context, field: F, plan: Plan) -> &[Spectrum; 4] {
        self.spectra.take_if(|(kept, _)| *kept != plan);
        let transform = |entry: &Poly<F>| field.forward(context, plan, entry);
        &self.spectra.get_or_insert_with(|| (plan, self.entries.each_ref().map(transform))).1
    }

    /// Each of the `lines`, [`ROWS`] or [`COLUMNS`], times the `vector`.
    pub(super) fn apply(
        &mut self,
        context: &mut Context,
        field: F,
        lines: [[usize; 2]; 2],
        vector: [&[F::Word]; 2],
    ) -> [Poly<F>; 2] {
        let len = vector[0].len().max(vector[1].len());
        let Some(plan) = self.plan(context, field, len) else {
            return lines.map(|[first, second]| {
                let mut sum = mul(context, field, &self.entries[first], vector[0]);
                let other = mul(context, field, &self.entries[second], vector[1]);
                add_shifted(context, field, &mut sum, &other, 0);
                into_trimmed(sum)
            });
        };
        let degree = self.degree();
        let (spectra, block_len) = (self.spectra(context, field, plan), plan.len - degree);
        let mut results: [Poly<F>; 2] = Default::default();
        for offset in (0..len).step_by(block_len) {
            let [x, y] =
                vector.map(|poly| field.forward(context, plan, split(split(poly, offset).1, block_len).0));
            for (result, [first, second]) in results.iter_mut().zip(lines) {
                let terms = [(&spectra[first], &x, false), (&spectra[second], &y, false)];
                let block = field.convolve(context, plan, &terms, plan.len.min(len - offset + degree));
                if offset == 0 {
                    *result = block;
                } else {
                    add_shifted(context, field, result, &block, offset);
                }
            }
        }
        results.map(into_trimmed)
    }

    /// This matrix times an `earlier` one.
    pub(super) fn after(mut self, context: &mut Context, field: F, mut earlier: Self) -> Self {
        let degrees = [self.degree(), earlier.degree()];
        let longer = if degrees[0] < degrees[1] { &earlier } else { &self };
        let Some(plan) = longer.plan(context, field, degrees[0].min(degrees[1])) else {
            let [[m00, m10], [m01, m11]] = COLUMNS.map(|column| {
                self.apply(context, field, ROWS, column.map(|entry| &earlier.entries[entry][..]))
            });
            return Self::new([m00, m01, m10, m11]);
        };
        let count = degrees[0] + degrees[1] + 1;
        let entries = [[0, 0], [0, 1], [1, 0], [1, 1]].map(|[row, column]| {
            let pairs = [0, 1].map(|index| (ROWS[row][index], COLUMNS[column][index]));
            let (left, right) = (self.spectra(context, field, plan), earlier.spectra(context, field, plan));
            let terms = pairs.map(|(i, j)| (&left[i], &right[j], false));
            let mut entry = field.convolve(context, plan, &terms, count.min(plan.len));
            if count > plan.len {
                // The leading coefficient alone wrapped around, onto the constant one.
                let top = |poly: &Poly<F>| poly.get(plan.len / 2).copied().unwrap_or_default();
                let [first, second] =
                    pairs.map(|(i, j)| field.mul(top(&self.entries[i]), top(&earlier.entries[j])));
                let leading = field.add(first, second);
                entry[0] = field.sub(entry[0], leading);
                entry.push(leading);
            }
            into_trimmed(entry)
        });
        Self::new(entries)
    }
}
