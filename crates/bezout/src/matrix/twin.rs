//! A matrix goes to the ring's twin and back entry by entry.

use super::dense::Matrix;
use crate::traits::{Lift, Narrow, Widen};

impl<T, W> Widen<T, W, Matrix<()>> for Matrix<T> {
    type Wide = Matrix<W>;

    fn widen<C>(&self, lift: &Lift<T, W, C>) -> Matrix<W> {
        self.map(|entry| lift.up(entry))
    }
}

impl<T, W, C> Narrow<T, W, C, Matrix<()>> for Matrix<W> {
    type Narrowed = Matrix<T>;

    fn narrow(self, lift: &Lift<T, W, C>) -> Option<Matrix<T>> {
        self.try_map(|entry| lift.down(entry))
    }
}
