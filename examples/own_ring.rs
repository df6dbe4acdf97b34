//! Your own ring, Z[√2]: its operators, four methods, and one call that checks the laws.

use std::ops::{Add, Mul, Neg, Sub};

use bezout::{BigInt, BigUint, EuclideanDomain, Ring};
use bezout_laws::{Gen, Generate};

/// x + y√2.
#[derive(Clone, Debug, PartialEq)]
struct Root2(BigInt, BigInt);

impl Add for Root2 {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Root2 {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

impl Neg for Root2 {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

impl Mul for Root2 {
    type Output = Self;
    fn mul(self, Self(x, y): Self) -> Self {
        Self(&self.0 * &x + &self.1 * &y * 2, self.0 * y + self.1 * x)
    }
}

impl Ring for Root2 {
    fn zero_like(&self) -> Self {
        Self(0.into(), 0.into())
    }

    fn one_like(&self) -> Self {
        Self(1.into(), 0.into())
    }
}

impl EuclideanDomain for Root2 {
    type Norm = BigUint;

    /// Rounds each part of the exact quotient, which leaves at most half the norm.
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let conjugate = Self(divisor.0.clone(), -&divisor.1);
        let (Self(x, y), Self(norm, _)) = (self.clone() * conjugate.clone(), divisor.clone() * conjugate);
        // The norm may be negative, and only division by a positive number rounds down.
        let round = |part: BigInt| ((part * 2u8 + &norm) * &norm).div_rem(&(&norm * &norm * 2)).0;
        let quotient = Self(round(x), round(y));
        (quotient.clone(), self.clone() - quotient * divisor.clone())
    }

    fn norm(&self) -> BigUint {
        (&self.0 * &self.0 - &self.1 * &self.1 * 2u8).into_parts().1
    }
}

impl Generate for Root2 {
    fn generate(g: &mut Gen) -> Self {
        Self(i64::generate(g).into(), i64::generate(g).into())
    }
}

fn main() -> Result<(), bezout_laws::Violation> {
    bezout_laws::check_domain::<Root2>()?;
    println!("Z[√2] obeys the laws.");

    let (a, b) = (Root2(7.into(), 0.into()), Root2(11.into(), 6.into()));
    let bezout::Bezout { gcd, s, t } = bezout::xgcd(&a, &b);
    let [a, s, b, t, gcd] = [a, s, b, t, gcd].map(|Root2(x, y)| format!("({x}{y:+}√2)"));
    println!("{a}·{s} + {b}·{t} = {gcd}");
    Ok(())
}
