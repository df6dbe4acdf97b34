//! Euclid's algorithm, written once over [`EuclideanDomain`](crate::EuclideanDomain).
//!
//! If a = qb + r, then a and b have the same common divisors as b and r. The remainders fall in norm,
//! so one is zero, and the one before it is a gcd. Each remainder is a combination s·a + t·b, which
//! gives Bézout's identity.

mod chain;
mod dispatch;
mod divisibility;
mod gcd;
mod leap;
mod lists;
mod partial;
mod remainders;
mod steps;
mod textbook;

pub(crate) use chain::GcdChain;
pub(crate) use dispatch::{domain_gcd, domain_xgcd, euclidean_coefficient, gcd_with_cofactor};
pub(crate) use divisibility::without_powers;
pub use divisibility::{are_associates, canonical, divides, exact_div, is_unit};
pub use gcd::{Cancelled, cancel, checked_cancel, checked_gcd, checked_lcm, checked_xgcd, gcd, lcm, xgcd};
pub(crate) use gcd::{try_cancel, try_lcm};
pub(crate) use leap::Partial;
pub(crate) use lists::balanced_fold;
pub use lists::{BezoutAll, ListError, gcd_all, lcm_all, xgcd_all};
pub use partial::{PartialBezout, checked_partial_xgcd, partial_xgcd};
pub(crate) use remainders::{Remainders, Rounding, canonical_bezout, quotient_of, to_canonical};
pub use steps::{Step, Steps, least_absolute_steps, steps};
pub use textbook::{least_absolute_gcd, least_absolute_xgcd, textbook_gcd, textbook_xgcd};
