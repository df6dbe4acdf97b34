//! From the setting, known at run time, to the types that the commands are generic in.

use bezout::{BigInt, BigRational, Complex, Eisenstein, FieldElement, Poly, Residue};

use super::{Command, table};
use crate::arguments::Scalars;
use crate::element::{Divisible, Domain, Element, Scalar};
use crate::prime::Prime;
use crate::setting::Setting;

/// The commands in the ring of the operands. This is the one place that knows all the rings.
pub(crate) fn in_ring(setting: &Setting) -> Vec<Command> {
    match (&setting.prime, setting.scalars) {
        (Some(Prime::Word(_)), _) => in_polynomials::<Residue>(),
        (Some(Prime::Long(_)), _) => in_polynomials::<FieldElement<BigInt>>(),
        (None, Some(Scalars::Gaussian)) => over::<Complex<BigRational>>(setting),
        (None, Some(Scalars::Eisenstein)) => over::<Eisenstein<BigRational>>(setting),
        (None, _) => over::<BigRational>(setting),
    }
}

/// The commands in any ring, for their names, help and options.
pub(crate) fn all() -> Vec<Command> {
    table::<BigRational, BigInt, BigRational>()
}

fn over<F: Scalar<Integer: Domain> + Divisible>(setting: &Setting) -> Vec<Command>
where
    Poly<F>: Domain + Divisible<Integral = Poly<F::Integer>>,
    Poly<F::Integer>: Element,
{
    if setting.is_polynomial() { in_polynomials::<F>() } else { table::<F, F::Integer, F>() }
}

fn in_polynomials<F: Scalar>() -> Vec<Command>
where
    Poly<F>: Domain + Divisible<Integral = Poly<F::Integer>>,
    Poly<F::Integer>: Element,
{
    table::<F, Poly<F>, Poly<F>>()
}
