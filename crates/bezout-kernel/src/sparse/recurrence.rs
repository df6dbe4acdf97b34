//! Sums of geometric sequences, sⱼ = Σ cₖ·rₖʲ. The *nodes* rₖ are the roots of the shortest recurrence of the sum.

use alloc::vec;
use alloc::vec::Vec;

use super::field::FiniteField;

/// The monic polynomial of the shortest recurrence, if the `sequence` is long enough to confirm it by one more member
/// (Berlekamp and Massey). Scaling by each discrepancy spares all inversions but the last.
pub(super) fn recurrence<F: FiniteField>(field: &F, sequence: &[F::Word]) -> Option<Vec<F::Word>> {
    let zero = F::Word::default();
    // Both have the factor of the latest member first. `earlier` last failed `gap` members ago, by `earlier_miss`.
    let (mut current, mut earlier) = (vec![field.one()], vec![field.one()]);
    let (mut earlier_miss, mut gap) = (field.one(), 1);
    for index in 0..sequence.len() {
        let products = current.iter().zip(sequence[..=index].iter().rev());
        let miss = products.fold(zero, |sum, (&factor, &member)| field.add(sum, field.mul(factor, member)));
        if miss != zero {
            let len = current.len().max(earlier.len() + gap);
            (2 * (len - 1) < sequence.len()).then_some(())?;
            let replaced = (len > current.len()).then(|| current.clone());
            field.scale(&mut current, earlier_miss);
            current.resize(len, zero);
            field.add_scaled(&mut current[gap..], &earlier, field.neg(miss));
            if let Some(replaced) = replaced {
                (earlier, earlier_miss, gap) = (replaced, miss, 0);
            }
        }
        gap += 1;
    }
    let inverse = field.inverse(current[0]);
    field.scale(&mut current, inverse);
    current.reverse();
    Some(current)
}

/// The way from the first members of such sums to their weights cₖ, which is the inverse of a Vandermonde matrix.
///
/// With Λ = Π (z − rₖ) and Λ/(z − rₖ) = Σ qₖⱼ·zʲ, the sum Σ qₖⱼ·sⱼ is cₖ·Λ′(rₖ).
pub(super) struct Vandermonde<'a, F: FiniteField> {
    field: &'a F,
    nodes: &'a [F::Word],
}

impl<'a, F: FiniteField> Vandermonde<'a, F> {
    pub(super) fn new(field: &'a F, nodes: &'a [F::Word]) -> Self {
        Self { field, nodes }
    }

    /// Shows `visit` each j with the qₖⱼ of all nodes, and returns each Λ′(rₖ), which is zero only if rₖ repeats.
    fn columns(&self, mut visit: impl FnMut(usize, &[F::Word])) -> Vec<F::Word> {
        let (field, len) = (self.field, self.nodes.len());
        // Λ, with its highest power first.
        let (mut master, mut column) = (vec![F::Word::default(); len + 1], Vec::with_capacity(len));
        master[0] = field.one();
        for (count, &node) in self.nodes.iter().enumerate() {
            column.clear();
            column.extend_from_slice(&master[..=count]);
            field.add_scaled(&mut master[1..], &column, field.neg(node));
        }
        let mut slopes = vec![F::Word::default(); len];
        column.fill(F::Word::default());
        for (&coefficient, index) in master.iter().zip((0..len).rev()) {
            for ((value, slope), &node) in column.iter_mut().zip(&mut slopes).zip(self.nodes) {
                *value = field.add(field.mul(*value, node), coefficient);
                *slope = field.add(field.mul(*slope, node), *value);
            }
            visit(index, &column);
        }
        slopes
    }

    /// Adds each cₖ·Λ′(rₖ) to the row of `sums` of its sequence, and returns each Λ′(rₖ). The rows start at `offset`,
    /// and `member` gives a sequence's member.
    pub(super) fn solve(
        &self,
        member: impl Fn(usize, usize) -> F::Word,
        sums: &mut [Vec<F::Word>],
        offset: usize,
    ) -> Vec<F::Word> {
        self.columns(|index, column| {
            for (sequence, row) in sums.iter_mut().enumerate() {
                self.field.add_scaled(&mut row[offset..], column, member(sequence, index));
            }
        })
    }

    /// The inverse matrix, with a row for each node, unless one repeats.
    pub(super) fn inverse(&self) -> Option<Vec<F::Word>> {
        let len = self.nodes.len();
        let mut matrix = vec![F::Word::default(); len * len];
        let mut slopes = self.columns(|index, column| {
            matrix[index..].iter_mut().step_by(len).zip(column).for_each(|(entry, &value)| *entry = value);
        });
        self.field.invert_each(&mut slopes)?;
        matrix.chunks_exact_mut(len).zip(slopes).for_each(|(row, factor)| self.field.scale(row, factor));
        Some(matrix)
    }
}
