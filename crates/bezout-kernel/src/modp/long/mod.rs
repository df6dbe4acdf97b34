//! Polynomials modulo a prime of several limbs.

mod montgomery;
