//! The 21 rings of integers of quadratic fields that are Euclidean for the norm.
//!
//! The integers of Q(√D) are Z\[θ\], where θ is (1 + √D)/2 if D ≡ 1 mod 4, and √D otherwise. The norm of a number is
//! its product with its conjugate. As it is multiplicative, a = qb + r has |N(r)| < |N(b)| exactly if
//! |N(a/b − q)| < 1, and in just these fields every point has such an integer q.
//!
//! [`Quadratic`] is a thin typed layer. The mathematics is written once for all the rings, on `Number`.

mod associates;
mod conversions;
mod display;
mod division;
mod gcd;
mod ideal;
mod number;
mod order;
mod quadratic;
mod search;
mod traits;

pub use quadratic::Quadratic;
