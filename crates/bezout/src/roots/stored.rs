//! A root as a polynomial and an interval, which is how it is stored.

use alloc::vec;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::real_root::RealRoot;
use crate::poly::Poly;

impl RealRoot {
    /// A polynomial that has no other root in the interval.
    pub(crate) fn polynomial(&self) -> Poly<BigInt> {
        let Some(root) = &self.irrational else {
            return Poly::new(vec![-self.high.numer(), self.high.denom().clone()]);
        };
        let degree = root.poly.degree();
        let mut coefficients = vec![BigInt::ZERO; degree + 1];
        for (power, value) in root.poly.terms() {
            let place = if root.is_inverted { degree - power } else { *power };
            coefficients[place] = if root.is_negative && place % 2 == 1 { -value } else { value.clone() };
        }
        crate::euclid::canonical(&Poly::new(coefficients))
    }

    /// The root of `poly` in (`low`, `high`], if there is exactly one.
    pub(crate) fn isolated(poly: &Poly<BigInt>, low: BigRational, high: BigRational) -> Option<Self> {
        let [root] = <[Self; 1]>::try_from(poly.real_roots_between(&low, &high).ok()?).ok()?;
        Some(Self { low, high: if root.irrational.is_some() { high } else { root.high }, ..root })
    }
}
