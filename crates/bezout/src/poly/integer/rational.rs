//! Q\[x\] through Z\[x\]: each polynomial is a fraction times a primitive integer polynomial.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use num_traits::{One, Signed, Zero};

use super::cofactors::{Identity, cofactors, first_cofactor};
use super::content::primitive;
use super::exact_div::trial_by_primitive;
use super::gcd::primitive_gcd;
use super::product;
use crate::big;
use crate::poly::dense::subresultant;
use crate::traits::{Bezout, Trial, power};

/// A non-zero rational polynomial, as `numerator`/`denominator` times a primitive `part`.
pub(crate) struct Scaled {
    numerator: BigInt,
    denominator: BigInt,
    pub(crate) part: Vec<BigInt>,
}

/// The numerators of these fractions over their least common denominator, and that denominator.
pub(crate) fn common_denominator(fractions: &[BigRational]) -> (Vec<BigInt>, BigInt) {
    let lcm = |lcm: BigInt, fraction: &BigRational| {
        big::mul(&big::quotient(fraction.denom(), &big::gcd(&lcm, fraction.denom())).abs(), &lcm)
    };
    let denominator = fractions.iter().filter(|fraction| !fraction.denom().is_one()).fold(BigInt::one(), lcm);
    let numerator =
        |fraction: &BigRational| big::mul(fraction.numer(), &big::quotient(&denominator, fraction.denom()));
    (fractions.iter().map(numerator).collect(), denominator)
}

/// Each of the `values` times `numerator`/`denominator`, in lowest terms.
pub(crate) fn fractions(values: Vec<BigInt>, numerator: &BigInt, denominator: &BigInt) -> Vec<BigRational> {
    let (numerator, denominator) = big::ratio(numerator.clone(), denominator.clone()).into_raw();
    // Whatever a value shares with the denominator, the product of all the values shares too. A product
    // is far cheaper than a gcd, and what is shared is nearly always short.
    let mut shared = denominator.clone();
    if denominator.bits() > 128 {
        let non_zero = values.iter().filter(|value| !value.is_zero());
        let product = non_zero
            .fold(BigInt::one(), |product, value| big::div_rem(&big::mul(&product, value), &denominator).1);
        shared = big::gcd(&product, &denominator);
    }
    let lowest_terms = |value: BigInt| {
        if value.is_zero() {
            return BigRational::zero();
        }
        let common = big::gcd(&value, &shared);
        Ratio::new_raw(
            big::mul(&big::quotient(&value, &common), &numerator),
            big::quotient(&denominator, &common),
        )
    };
    values.into_iter().map(lowest_terms).collect()
}

impl Scaled {
    pub(crate) fn new(poly: &[BigRational]) -> Self {
        let (numerators, denominator) = common_denominator(poly);
        let (numerator, part) = primitive(&numerators);
        Self { numerator, denominator, part: part.into_owned() }
    }

    pub(crate) fn mul(&self, other: &Self) -> Vec<BigRational> {
        let numerator = big::mul(&self.numerator, &other.numerator);
        fractions(
            product::mul(&self.part, &other.part),
            &numerator,
            &big::mul(&self.denominator, &other.denominator),
        )
    }

    /// Divides exactly, while the quotient has at most about `limit` bits.
    pub(crate) fn trial(&self, divisor: &Self, limit: u64) -> Trial<BigRational> {
        let numerator = big::mul(&self.numerator, &divisor.denominator);
        let denominator = big::mul(&self.denominator, &divisor.numerator);
        trial_by_primitive(&self.part, &divisor.part, limit)
            .and_then(|quotient| Some(fractions(quotient, &numerator, &denominator)))
    }

    pub(crate) fn gcd(&self, other: &Self) -> Vec<BigRational> {
        primitive_gcd(&self.part, &other.part, false)
            .map_or_else(|| vec![BigRational::one()], |[gcd, ..]| monic(gcd))
    }

    /// The extended gcd, or `None` where single divisions are faster.
    pub(crate) fn xgcd(self, other: Self) -> Option<Bezout<Vec<BigRational>>> {
        let [gcd, a, b] = primitive_gcd(&self.part, &other.part, true)
            .unwrap_or_else(|| [vec![BigInt::one()], self.part, other.part]);
        let Identity { s, t, multiple } = cofactors(&a, &b)?;
        let scale = big::mul(&multiple, &gcd[gcd.len() - 1]);
        let s = fractions(s, &self.denominator, &big::mul(&scale, &self.numerator));
        let t = fractions(t, &other.denominator, &big::mul(&scale, &other.numerator));
        Some(Bezout { gcd: monic(gcd), s, t })
    }

    /// The inverse, or `None` if there is none or single divisions are faster.
    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Option<Vec<BigRational>> {
        primitive_gcd(&self.part, &modulus.part, false).is_none().then_some(())?;
        let (s, multiple) = first_cofactor(&self.part, &modulus.part)?;
        Some(fractions(s, &self.denominator, &big::mul(&multiple, &self.numerator)))
    }

    pub(crate) fn resultant(&self, other: &Self) -> Option<BigRational> {
        let degrees = [other.part.len() - 1, self.part.len() - 1];
        let powers = |a: &BigInt, b: &BigInt| Some(big::mul(&power(a, degrees[0])?, &power(b, degrees[1])?));
        let resultant = subresultant::resultant(&self.part, &other.part, &BigInt::ZERO)?;
        let numerator = big::mul(&resultant, &powers(&self.numerator, &other.numerator)?);
        Some(big::ratio(numerator, powers(&self.denominator, &other.denominator)?))
    }
}

fn monic(poly: Vec<BigInt>) -> Vec<BigRational> {
    let lead = poly[poly.len() - 1].clone();
    fractions(poly, &BigInt::one(), &lead)
}
