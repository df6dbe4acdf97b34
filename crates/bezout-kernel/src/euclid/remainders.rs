//! Euclid's own sequence: all its quotients, or the remainders near a bound.

use alloc::vec::Vec;

use super::matrix::Matrix;
use super::pair::{Pair, Side};
use super::quotients::{Quotients, Runs, Terms};
use super::reduce::{larger_side, reduce, reduce_to};
use crate::context::Context;
use crate::limbs::into_trimmed;

/// Gives `emit` the quotients of Euclid's algorithm on `a` and a non-zero `b`. Only the first can be
/// zero.
pub fn quotients(context: &mut Context, a: Vec<u64>, b: Vec<u64>, emit: impl FnMut(Terms)) {
    let mut pair = Pair::new(a, b);
    let mut runs = Runs::new(emit);
    reduce_to(context, &mut pair, 1, (&mut (), &mut runs), |(), runs| runs.side());
    if let (&[mut a], &[mut b]) = (&pair.a[..], &pair.b[..]) {
        let mut side = larger_side(&pair, || runs.side());
        if side == Side::B {
            (a, b) = (b, a);
        }
        while b != 0 {
            runs.subtracted(side, &[a / b]);
            (a, b) = (b, a % b);
            side = side.other();
        }
    }
    runs.turn(&[], &[]);
}

/// Two numbers of the form s·a + t·b on the way to the gcd of a and b.
#[derive(Clone, Debug)]
pub struct Remainders {
    /// What has become of a, and of b.
    pub values: [Vec<u64>; 2],
    /// The magnitudes of their cofactors t. The first is not positive, and the second is positive.
    pub cofactors: [Vec<u64>; 2],
}

/// Runs Euclid's algorithm until a remainder below 2^`floor` is a few divisions away, without
/// reaching one. The division in hand may be unfinished.
pub fn remainders_near(context: &mut Context, a: Vec<u64>, b: Vec<u64>, floor: u64) -> Remainders {
    let mut pair = Pair::new(a, b);
    let mut matrix = Matrix::identity();
    reduce(context, &mut pair, floor, &mut matrix, &mut ());
    let [Pair { a: m00, b: m01 }, _] = matrix.rows;
    Remainders { values: [pair.a, pair.b].map(into_trimmed), cofactors: [m01, m00].map(into_trimmed) }
}
