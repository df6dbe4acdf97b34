//! Polynomials over any of the numbers.

use bezout::{BigUint, Fraction, Gcd, Parse, Poly};

use super::{Divisible, Domain, Element, Scalar};
use crate::binary::hex;
use crate::estimate::{self, Goal};
use crate::failure::Failure;
use crate::prime::Context;

impl<R: Element> Element for Poly<R>
where
    Self: Parse<Context: Context>,
{
    const HAS_FRACTIONS: bool = R::HAS_FRACTIONS;
    const SCALARS: &'static str = R::SCALARS;
    const IS_POLYNOMIAL: bool = true;

    fn show(&self, variable: &str) -> String {
        self.display_in(variable).to_string()
    }

    fn show_bits(&self) -> String {
        hex(self.coefficients())
    }

    fn bits(&self) -> u64 {
        // The power of the variable takes about as much room as 24 bits.
        let terms = self.coefficients().iter().filter(|coefficient| !coefficient.equals_zero());
        terms.map(|coefficient| coefficient.bits() + 24).sum()
    }

    fn height(&self) -> u64 {
        estimate::height(self)
    }

    fn dense_degree(&self) -> usize {
        self.degree().unwrap_or(0)
    }

    fn is_integral(&self) -> bool {
        self.coefficients().iter().all(R::is_integral)
    }

    fn check_lcm(values: &[Self]) -> Result<(), Failure> {
        estimate::within_limit(estimate::lcm_bits(values))
    }
}

impl<F: Scalar> Divisible for Poly<F>
where
    Self: Element,
    Poly<F::Integer>: Element + Gcd,
{
    type Integral = Poly<F::Integer>;

    fn into_integral(self) -> Poly<F::Integer> {
        let zero = self.leading_coefficient().zero_like().into_integer();
        Poly::with_zero(zero, self.into_coefficients().into_iter().map(F::into_integer).collect())
    }
}

impl<F: Scalar> Domain for Poly<F>
where
    Self: Parse<Context: Context>,
    Fraction<Self>: Parse<Context: Context>,
{
    type Fraction = Fraction<Self>;

    fn check_power(base: &Self, exponent: &BigUint, modulus: &Self) -> Result<(), Failure> {
        if F::HAS_FRACTIONS { estimate::check_power(base, exponent, modulus) } else { Ok(()) }
    }

    fn estimate(goal: Goal, values: &[Self], limit: u64) -> f64 {
        if F::HAS_FRACTIONS { estimate::bits(goal, values, limit) } else { 0.0 }
    }
}
