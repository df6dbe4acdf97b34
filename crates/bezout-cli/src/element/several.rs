//! Polynomials in several variables, whose size is counted in terms.

use bezout::{Coefficient, Gcd, MPoly, Parse, Ring, SquareFree, SquareFreeError, canonical, checked_cancel};

use super::{Divisible, Element, Polynomial, Scalar};
use crate::estimate;
use crate::failure::Failure;
use crate::prime::Context;
use crate::setting::Setting;

impl<R: Element> Element for MPoly<R>
where
    Self: Parse<Context: Context>,
{
    const HAS_FRACTIONS: bool = R::HAS_FRACTIONS;
    const SCALARS: &'static str = R::SCALARS;
    const IS_POLYNOMIAL: bool = true;

    fn bits(&self) -> u64 {
        self.terms().map(|(coefficient, _)| coefficient.bits()).sum()
    }

    fn is_integral(&self) -> bool {
        self.terms().all(|(coefficient, _)| coefficient.is_integral())
    }

    /// Each value adds what it does not share with those before, which is known before it is multiplied in.
    fn lcm(_: &Setting, values: &[Self]) -> Result<Self, Failure>
    where
        Self: Gcd,
    {
        if let Some(zero) = values.iter().find(|value| value.equals_zero()) {
            return Ok(zero.clone());
        }
        let multiple = values[1..].iter().try_fold(values[0].clone(), |multiple, value| {
            let new = checked_cancel(&multiple, value).ok_or_else(Failure::too_large)?.b;
            multiple.check_product(&new)?;
            multiple.try_mul(&new).ok_or_else(Failure::too_large)
        });
        Ok(canonical(&multiple?))
    }

    fn check_product(&self, other: &Self) -> Result<(), Failure> {
        estimate::check_product(self, other)
    }
}

impl<R: Element + Coefficient> Polynomial for MPoly<R>
where
    Self: Element,
{
    type Coefficient = R;

    fn square_free(&self) -> Result<SquareFree<R, Self>, SquareFreeError> {
        MPoly::square_free(self)
    }
}

impl<F: Scalar> Divisible for MPoly<F>
where
    Self: Element,
    MPoly<F::Integer>: Element,
{
    type Integral = MPoly<F::Integer>;

    fn into_integral(self) -> MPoly<F::Integer> {
        self.map(|coefficient| coefficient.clone().into_integer())
    }
}
