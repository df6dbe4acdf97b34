//! From the setting, known at run time, to the types that the commands are generic in.

use bezout::{BigInt, BigRational, Complex, Eisenstein, FieldElement, MPoly, Poly, Residue};

use super::{Command, table};
use crate::arguments::Scalars;
use crate::element::{Divisible, Domain, Element, Scalar};
use crate::prime::Prime;
use crate::setting::Setting;

/// The commands in the ring of the operands. This is the one place that knows all the rings.
pub(crate) fn in_ring(setting: &Setting) -> Vec<Command> {
    match (&setting.prime, setting.scalars) {
        (Some(Prime::Word(_)), _) => Residue::in_polynomials(setting),
        (Some(Prime::Long(_)), _) => FieldElement::<BigInt>::in_polynomials(setting),
        (None, Some(Scalars::Gaussian)) => Complex::<BigRational>::in_any(setting),
        (None, Some(Scalars::Eisenstein)) => Eisenstein::<BigRational>::in_any(setting),
        (None, _) => BigRational::in_any(setting),
    }
}

/// The commands in any ring, for their names, help and options.
pub(crate) fn all() -> Vec<Command> {
    BigRational::in_numbers()
}

/// A field of coefficients, and the commands in the rings over it.
trait Rings: Scalar {
    fn in_polynomials(setting: &Setting) -> Vec<Command>;

    fn in_numbers() -> Vec<Command>
    where
        Self: Divisible + Scalar<Integer: Domain<Scalar = Self>>;

    fn in_any(setting: &Setting) -> Vec<Command>
    where
        Self: Divisible + Scalar<Integer: Domain<Scalar = Self>>,
    {
        if setting.is_polynomial() { Self::in_polynomials(setting) } else { Self::in_numbers() }
    }
}

impl<F: Scalar> Rings for F
where
    Poly<F>: Domain<Scalar = F> + Divisible<Integral = Poly<F::Integer>>,
    Poly<F::Integer>: Element,
    MPoly<F>: Divisible<Integral = MPoly<F::Integer>>,
    MPoly<F::Integer>: Element,
{
    fn in_polynomials(setting: &Setting) -> Vec<Command> {
        if setting.variables.len() > 1 {
            return table::<F, Poly<F>, MPoly<F>, MPoly<F>>();
        }
        table::<F, Poly<F>, Poly<F>, Poly<F>>()
    }

    fn in_numbers() -> Vec<Command>
    where
        F: Divisible + Scalar<Integer: Domain<Scalar = Self>>,
    {
        table::<F, F::Integer, F, Poly<F>>()
    }
}
