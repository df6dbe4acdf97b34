//! Polynomials modulo a prime of several limbs.

mod basis;
mod montgomery;
