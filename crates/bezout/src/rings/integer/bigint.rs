//! `BigInt`.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::families::{AnyInteger, Real, SignedInteger};
use super::signed::signed_integer;
use crate::big;
use crate::poly::integer;
use crate::traits::{
    Bezout, Coefficient, DomainHooks, Embedding, EuclideanDomain, PolyHooks, Ring, RingHooks,
};

impl AnyInteger for BigInt {
    type Magnitude = BigUint;

    const BIG: Embedding<Self, Self> =
        Embedding { up: |value| Cow::Borrowed(value), down: Some, bounded: false };
}

impl Ring for BigInt {
    fn zero_like(&self) -> Self {
        Self::ZERO
    }

    fn one_like(&self) -> Self {
        Self::one()
    }

    #[inline]
    fn equals_zero(&self) -> bool {
        self.is_zero()
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        Some(self + other)
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        Some(self - other)
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        Some(big::mul(self, other))
    }

    fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        Some(integer::mul(a, b))
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        zero: || Some(Self::ZERO),
        bit_size: Self::bits,
        real_order: Some(Self::cmp),
        write: Some(big::write_decimal),
        ..RingHooks::DEFAULT
    };
}

signed_integer!(BigInt, BigUint);

fn magnitude(value: &BigInt) -> BigUint {
    value.magnitude().clone()
}

fn div_rem(a: &BigInt, b: &BigInt) -> Option<(BigInt, BigInt)> {
    (!b.is_zero()).then(|| big::div_rem(a, b))
}

fn gcd(a: &BigInt, b: &BigInt) -> Option<BigInt> {
    Some(big::gcd(a, b))
}

fn xgcd(a: &BigInt, b: &BigInt) -> Option<Bezout<BigInt>> {
    let Bezout { gcd, s, t } = big::natural_xgcd(a.magnitude(), b.magnitude());
    let signed =
        |cofactor: BigInt, operand: &BigInt| if operand.is_negative() { -cofactor } else { cofactor };
    Some(Bezout { gcd: gcd.into(), s: signed(s, a), t: signed(t, b) })
}

fn quotients(a: &BigInt, b: &BigInt) -> Option<Vec<BigInt>> {
    b.is_positive().then(|| big::quotients(a, b))
}

const fn domain_hooks() -> DomainHooks<BigInt> {
    DomainHooks {
        fast_nearest_quotients: |a, b| quotients(a, b).map(to_nearest),
        fast_cofactor,
        ..DomainHooks::INTEGER
    }
}

const fn poly_hooks() -> PolyHooks<BigInt> {
    PolyHooks {
        cancel: |a, b, quotients| Some(integer::cancel(a, b, quotients)),
        trial: |a, b, limit| Some(integer::trial(a, b, limit)),
        resultant: integer::resultant,
        ..PolyHooks::DEFAULT
    }
}

fn fast_cofactor(value: &BigInt, modulus: &BigInt) -> Option<[BigInt; 2]> {
    let reduced = (value.bits() > modulus.bits() + 64).then(|| big::div_rem(value, modulus).1)?;
    reduced.fast_xgcd(modulus).map(|Bezout { gcd, s, .. }| [gcd, s])
}

/// The nearest-integer terms from the ordinary ones, by a + 1/(1 + 1/y) = (a + 1) − 1/(y + 1).
fn to_nearest(ordinary: Vec<BigInt>) -> Vec<BigInt> {
    let mut nearest = Vec::with_capacity(ordinary.len());
    let mut rest = ordinary.into_iter().peekable();
    // Whether the value in hand is the negative of what the remaining terms spell, and whether the
    // divisor is negative, which decides a tie.
    let (mut negated, mut divisor_is_negative) = (false, false);
    while let Some(mut term) = rest.next() {
        let is_tie = rest.len() == 1 && rest.peek() == Some(&2.into());
        let rounds_up = rest.next_if(BigInt::is_one).is_some() || is_tie && negated != divisor_is_negative;
        if rounds_up {
            term += 1;
            rest.peek_mut().filter(|_| !is_tie).into_iter().for_each(|next| *next += 1);
        }
        nearest.push(if negated { -term } else { term });
        negated ^= rounds_up;
        divisor_is_negative ^= negated;
    }
    nearest
}
