//! A ring as a user would write it, which no fast path can recognise.

use std::ops::{Add, Mul, Neg, Sub};

use bezout::{BigInt, EuclideanDomain, Ring};
use bezout_laws::{Gen, Generate};

/// The integers, with or without canonical associates.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Plain<const CANONICAL: bool>(pub(super) BigInt);

macro_rules! operators {
    ($($Op:ident $op:ident),*) => {$(
        impl<const CANONICAL: bool> $Op for Plain<CANONICAL> {
            type Output = Self;
            fn $op(self, other: Self) -> Self {
                Self(self.0.$op(other.0))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl<const CANONICAL: bool> Neg for Plain<CANONICAL> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<const CANONICAL: bool> Ring for Plain<CANONICAL> {
    fn zero_like(&self) -> Self {
        Self(0.into())
    }

    fn one_like(&self) -> Self {
        Self(1.into())
    }
}

impl<const CANONICAL: bool> EuclideanDomain for Plain<CANONICAL> {
    type Norm = bezout::BigUint;

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_rem(&divisor.0);
        (Self(quotient), Self(remainder))
    }

    fn norm(&self) -> Self::Norm {
        self.0.norm()
    }

    fn canonical_unit(&self) -> Self {
        if CANONICAL { Self(self.0.canonical_unit()) } else { self.one_like() }
    }
}

impl<const CANONICAL: bool> Generate for Plain<CANONICAL> {
    fn generate(g: &mut Gen) -> Self {
        Self(i16::generate(g).into())
    }
}
