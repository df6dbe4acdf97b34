//! `BigInt`.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

use super::integer::{AnyInteger, narrow_all, signed_integer};
use crate::traits::{Bezout, DomainHooks, EuclideanDomain, PolyHooks, Ring, RingHooks, Twin};
use crate::{big, integer_poly};

impl Twin for BigInt {
    type Wide = Self;

    const BOUNDED: bool = false;

    fn to_wide(&self) -> Self {
        self.clone()
    }

    #[inline]
    fn from_wide(wide: Self) -> Option<Self> {
        Some(wide)
    }
}

impl AnyInteger for BigInt {
    type Magnitude = BigUint;

    fn to_magnitude(&self) -> BigUint {
        self.magnitude().clone()
    }

    fn as_big(&self) -> Cow<'_, Self> {
        Cow::Borrowed(self)
    }

    fn all_as_big(values: &[Self]) -> Cow<'_, [Self]> {
        Cow::Borrowed(values)
    }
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
        Some(integer_poly::mul(a, b))
    }

    const RING_HOOKS: RingHooks<Self> = RingHooks {
        zero: || Some(Self::ZERO),
        bit_size: Self::bits,
        write: Some(big::write_decimal),
        ..RingHooks::DEFAULT
    };
}

signed_integer!(BigInt {
    fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        (!divisor.is_zero()).then(|| big::div_rem(self, divisor))
    }

    fn fast_gcd(&self, other: &Self) -> Option<Self> {
        Some(big::gcd(self, other))
    }

    fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
        let Bezout { gcd, s, t } = big::natural_xgcd(self.magnitude(), other.magnitude());
        let signed = |cofactor: Self, operand: &Self| if operand.is_negative() { -cofactor } else { cofactor };
        Some(Bezout { gcd: gcd.into(), s: signed(s, self), t: signed(t, other) })
    }

    fn fast_quotients(&self, divisor: &Self) -> Option<Vec<Self>> {
        divisor.is_positive().then(|| big::quotients(self, divisor))
    }
}, DomainHooks {
    fast_nearest_quotients: |a, b| a.fast_quotients(b).map(to_nearest),
    fast_cofactor,
    ..DomainHooks::DEFAULT
});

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
