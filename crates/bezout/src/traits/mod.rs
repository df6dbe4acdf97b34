//! The traits that a ring implements.

mod coefficient;
mod euclidean;
mod field;
mod ring;
mod widening;

pub use coefficient::Coefficient;
pub(crate) use coefficient::{CoefficientJob, Trial, own_root};
pub(crate) use euclidean::EuclideanJob;
pub use euclidean::{Bezout, EuclideanDomain};
pub use field::Field;
pub(crate) use field::FieldJob;
pub use ring::Ring;
pub(crate) use ring::{RingJob, exact_sub_mul, joint_fingerprint, power};
pub(crate) use widening::{Lift, OVERFLOW, Widen, or_overflow, widened};
