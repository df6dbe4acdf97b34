//! Matrices of natural numbers with determinant 1.

use alloc::vec;

use super::pair::Pair;
use crate::context::Context;
use crate::limbs::trimmed;
use crate::natural::{Term, sums_of_products};
use crate::signed::Int;

/// The matrix M with (a, b) = M·(a′, b′), for a pair before and after some steps.
#[derive(Clone, Debug)]
pub(super) struct Matrix {
    pub(super) rows: [Pair; 2],
}

impl Matrix {
    pub(super) fn identity() -> Self {
        Self { rows: [Pair::new(vec![1], vec![]), Pair::new(vec![], vec![1])] }
    }

    pub(super) fn is_identity(&self) -> bool {
        trimmed(&self.rows[0].b).is_empty() && trimmed(&self.rows[1].a).is_empty()
    }

    /// m₀₀, m₀₁, m₁₀ and m₁₁.
    fn entries(&self) -> [&[u64]; 4] {
        [&self.rows[0].a, &self.rows[0].b, &self.rows[1].a, &self.rows[1].b]
    }

    pub(super) fn times(&self, context: &mut Context, other: &Self) -> Self {
        let entry =
            |row: usize, column: usize| [Term::plus(2 * row, column), Term::plus(2 * row + 1, 2 + column)];
        let sums = [&entry(0, 0)[..], &entry(0, 1), &entry(1, 0), &entry(1, 1)];
        let [m00, m01, m10, m11] =
            sums_of_products(context, &self.entries(), &other.entries(), sums).map(|entry| entry.magnitude);
        Self { rows: [Pair::new(m00, m01), Pair::new(m10, m11)] }
    }

    /// M·(a, b).
    pub(super) fn times_column(&self, context: &mut Context, column: &Pair) -> Pair {
        let sums = [&[Term::plus(0, 0), Term::plus(1, 1)][..], &[Term::plus(2, 0), Term::plus(3, 1)]];
        let [a, b] = sums_of_products(context, &self.entries(), &[&column.a, &column.b], sums);
        Pair::new(a.magnitude, b.magnitude)
    }

    /// M⁻¹·`pair`, given that M⁻¹ takes the limbs from `low_len` upwards to `reduced_top`.
    pub(super) fn reduce(
        &self,
        context: &mut Context,
        pair: &Pair,
        low_len: usize,
        reduced_top: Pair,
    ) -> Pair {
        let sums = [&[Term::plus(3, 0), Term::minus(1, 1)][..], &[Term::plus(0, 1), Term::minus(2, 0)]];
        let low = [&pair.a[..low_len], &pair.b[..low_len]];
        let [mut a, mut b] = sums_of_products(context, &self.entries(), &low, sums);
        a.add_shifted(&Int::new(false, reduced_top.a), low_len);
        b.add_shifted(&Int::new(false, reduced_top.b), low_len);
        debug_assert!(!a.negative && !b.negative, "a step went below zero");
        Pair::new(a.magnitude, b.magnitude)
    }
}
