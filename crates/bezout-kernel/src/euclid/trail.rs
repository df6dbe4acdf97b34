//! What is kept of the steps: nothing, their product, or a list.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::matrix::Matrix;
use super::pair::{Pair, Side, WordMatrix};
use crate::context::Context;
use crate::limbs::compare;

/// Receives the matrices of the steps, in order.
pub(super) trait Trail {
    /// Whether each step costs more than its pass over the pair.
    const MULTIPLIES: bool = true;

    fn push_words(&mut self, context: &Context, step: &WordMatrix);

    /// The other number was taken `count` times from that on `side`.
    fn push_subtraction(&mut self, context: &mut Context, side: Side, count: Vec<u64>);

    fn push(&mut self, context: &mut Context, step: Matrix);
}

impl Trail for () {
    const MULTIPLIES: bool = false;

    #[inline(always)]
    fn push_words(&mut self, _: &Context, _: &WordMatrix) {}

    fn push_subtraction(&mut self, _: &mut Context, _: Side, _: Vec<u64>) {}

    fn push(&mut self, _: &mut Context, _: Matrix) {}
}

impl Trail for Matrix {
    #[inline(always)]
    fn push_words(&mut self, context: &Context, &[[m00, m01], [m10, m11]]: &WordMatrix) {
        for row in &mut self.rows {
            row.multiply_by(context, &[[m00, m10], [m01, m11]]);
        }
    }

    fn push_subtraction(&mut self, context: &mut Context, side: Side, count: Vec<u64>) {
        for row in &mut self.rows {
            row.add_multiple(context, side.other(), &count);
        }
    }

    fn push(&mut self, context: &mut Context, step: Matrix) {
        *self = if self.is_identity() { step } else { self.times(context, &step) };
    }
}

/// The matrix of one step.
pub(super) enum Step {
    Words(WordMatrix),
    Subtraction(Side, Vec<u64>),
    Long(alloc::boxed::Box<Matrix>),
}

impl Step {
    /// The side of the step's last subtraction, which adds one column to the other.
    pub(super) fn last_side(&self) -> Side {
        let second_column_is_larger = match self {
            Self::Words(rows) => rows.iter().all(|[left, right]| right >= left),
            Self::Subtraction(side, _) => return *side,
            Self::Long(matrix) => matrix.rows.iter().all(|row| compare(&row.b, &row.a) != Ordering::Less),
        };
        if second_column_is_larger { Side::A } else { Side::B }
    }

    /// Replaces `column` by M·`column`.
    #[inline(always)]
    pub(super) fn multiply(&self, context: &mut Context, column: &mut Pair) {
        match self {
            Self::Words(matrix) => column.multiply_by(context, matrix),
            Self::Subtraction(side, count) => column.add_multiple(context, *side, count),
            Self::Long(matrix) => *column = matrix.times_column(context, column),
        }
    }
}

impl Trail for Vec<Step> {
    #[inline(always)]
    fn push_words(&mut self, _: &Context, step: &WordMatrix) {
        Vec::push(self, Step::Words(*step));
    }

    fn push_subtraction(&mut self, _: &mut Context, side: Side, count: Vec<u64>) {
        Vec::push(self, Step::Subtraction(side, count));
    }

    fn push(&mut self, _: &mut Context, step: Matrix) {
        Vec::push(self, Step::Long(step.into()));
    }
}
