//! The number-theoretic transform on 32-bit vector lanes, shared by integers and polynomials.

mod buffer;
mod butterflies;
mod lanes;
mod plan;
mod residues;
mod roots;
mod transforms;

pub(crate) use buffer::Buffer;
pub(crate) use lanes::{Lanes, MAX_LANES, Modulus, Products};
pub(crate) use plan::{MAX_LEN, MIN_LEN, PRIMES, PRODUCT_BITS, Plan, Primes};
pub(crate) use transforms::{Digits, Operand, Spectrum, Transforms};
