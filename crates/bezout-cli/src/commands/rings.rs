//! From the setting, known at run time, to the types that the commands are generic in.

use bezout::{BigInt, BigRational, Complex, Eisenstein, FieldElement, Gcd, Poly, Residue};

use super::{Command, table};
use crate::arguments::Scalars;
use crate::element::{Domain, Element, Scalar};
use crate::prime::Prime;
use crate::setting::Setting;

/// The commands in the ring of the operands. This is the one place that knows all the rings.
pub(crate) fn in_ring(setting: &Setting) -> Vec<Command> {
    match (&setting.prime, setting.scalars) {
        (Some(Prime::Word(_)), _) => over::<Residue>(setting),
        (Some(Prime::Long(_)), _) => over::<FieldElement<BigInt>>(setting),
        (None, Some(Scalars::Gaussian)) => over::<Complex<BigRational>>(setting),
        (None, Some(Scalars::Eisenstein)) => over::<Eisenstein<BigRational>>(setting),
        (None, _) => over::<BigRational>(setting),
    }
}

/// The commands in any ring, for their names, help and options.
pub(crate) fn all() -> Vec<Command> {
    table::<BigInt, BigRational>()
}

fn over<F: Scalar>(setting: &Setting) -> Vec<Command>
where
    Poly<F>: Domain,
    Poly<F::Integer>: Element + Gcd,
{
    if setting.is_polynomial() { table::<Poly<F>, F>() } else { table::<F::Integer, F>() }
}
