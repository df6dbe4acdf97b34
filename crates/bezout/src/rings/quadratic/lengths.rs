//! The fractions of Z\[θ\] as lengths: one divides another that is its multiple by an integer of the field.
//!
//! Over a common denominator, their gcd is that of the numerators.

use alloc::vec::Vec;
use core::marker::PhantomData;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::arithmetic::Planar;
use crate::big;
use crate::euclid::checked_gcd;
use crate::poly::integer::rational::common_denominator;
use crate::rings::{RealExt, lowest_terms};
use crate::traits::{Divisibility, Field, Gcd, Job, Lift};

/// The rules of divisibility in Q(θ), given its unbounded `Integers` and `Fractions`.
#[derive(Debug)]
pub struct PlanarLengths<Integers, Fractions, const TWIST: i64>(PhantomData<(Integers, Fractions)>);

impl<Q, Integers, Fractions, const TWIST: i64> Divisibility<Q> for PlanarLengths<Integers, Fractions, TWIST>
where
    Q: Planar<TWIST, Part: RealExt> + Field,
    Integers: Planar<TWIST, Part = BigInt> + Gcd,
    Fractions: Planar<TWIST, Part = BigRational> + Field + Gcd,
{
    fn is_zero(value: &Q) -> bool {
        value.equals_zero()
    }

    fn gcd(a: &Q, b: &Q) -> Option<Q> {
        let parts: Vec<_> = [a, b].into_iter().flat_map(Q::parts).map(RealExt::to_rational).collect();
        let (numerators, denominator) = common_denominator(&parts);
        let [a, b] =
            [0, 2].map(|at| Integers::from_parts([numerators[at].clone(), numerators[at + 1].clone()]));
        Q::converted(&checked_gcd(&a, &b)?, |part| {
            RealExt::from_rational(big::ratio(part.clone(), denominator.clone()))
        })
    }

    fn quotient(value: &Q, divisor: &Q) -> Option<Option<Q>> {
        let quotient = value.try_div(divisor)?;
        let is_integral = quotient.parts().iter().all(|part| lowest_terms(&part.to_rational()).is_integer());
        Some(is_integral.then_some(quotient))
    }

    fn product(a: &Q, b: &Q) -> Option<Q> {
        a.try_mul(b)
    }

    fn canonical(value: &Q) -> Option<Q> {
        Self::gcd(value, &value.zero_like())
    }

    fn in_twin<J: Job<Q>>(job: &J) -> Option<J::Output> {
        let up = |value: &Q| Fractions::from_parts(value.parts().map(RealExt::to_rational));
        job.with_gcd(&Lift::new(&up, &|wide| {
            Q::converted(&wide, |part| RealExt::from_rational(part.clone()))
        }))
    }
}
