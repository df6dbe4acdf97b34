//! Polynomials in one variable, over any of the numbers.

use bezout::{BigUint, Coefficient, Fraction, Gcd, Parse, Poly, SquareFree, SquareFreeError, lcm_all};

use super::{Divisible, Domain, Element, Polynomial, Scalar};
use crate::binary::hex;
use crate::estimate::{self, Goal};
use crate::failure::Failure;
use crate::prime::Context;
use crate::setting::Setting;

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

    fn lcm(setting: &Setting, values: &[Self]) -> Result<Self, Failure>
    where
        Self: Gcd,
    {
        if setting.prime.is_none() {
            estimate::within_limit(estimate::lcm_bits(values))?;
        }
        lcm_all(values).map_err(Failure::bad_input)
    }
}

impl<R: Element + Coefficient> Polynomial for Poly<R>
where
    Self: Element,
{
    type Coefficient = R;

    fn square_free(&self) -> Result<SquareFree<R>, SquareFreeError> {
        Poly::square_free(self)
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
    type Scalar = F;

    fn cleared(scalars: Vec<F>) -> Vec<Self> {
        scalars.into_iter().map(Self::from).collect()
    }

    fn check_power(base: &Self, exponent: &BigUint, modulus: &Self) -> Result<(), Failure> {
        if F::HAS_FRACTIONS { estimate::check_power(base, exponent, modulus) } else { Ok(()) }
    }

    fn estimate(goal: Goal, values: &[Self], limit: u64) -> f64 {
        if F::HAS_FRACTIONS { estimate::bits(goal, values, limit) } else { 0.0 }
    }
}
