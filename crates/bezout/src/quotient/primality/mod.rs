//! Whether a modulus is prime, and how large its field is, in the domains where that can be told.

mod integer;
mod polynomial;
mod quadratic;

pub(crate) use integer::integer_primes;
pub(crate) use polynomial::polynomial_primes;
pub(crate) use quadratic::quadratic_primes;
