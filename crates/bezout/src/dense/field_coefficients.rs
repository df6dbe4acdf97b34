//! A field as a ring of coefficients: everything but zero is a unit.

use alloc::vec::Vec;

use super::division::div_rem;
use super::half_gcd::gcd;
use crate::traits::{Coefficient, Field, Trial, own_root};

#[diagnostic::do_not_recommend]
impl<F: Field> Coefficient for F {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        Some(if self.equals_zero() && other.equals_zero() { self.zero_like() } else { self.one_like() })
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        self.try_div(divisor)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        self.one_like().try_div(self)
    }

    fn fast_cancel(a: &[Self], b: &[Self], quotients: bool) -> Option<[Vec<Self>; 3]> {
        let gcd = gcd(a, b)?;
        let (a, b) = if quotients { (div_rem(a, &gcd)?.0, div_rem(b, &gcd)?.0) } else { Default::default() };
        Some([gcd, a, b])
    }

    fn fast_trial(a: &[Self], b: &[Self], limit: u64) -> Option<Trial<Self>> {
        F::fast_poly_trial(a, b, limit).or_else(|| {
            let (quotient, remainder) = (b[b.len() - 1].bit_size() == 0).then(|| div_rem(a, b))??;
            Some(if remainder.is_empty() { Trial::Quotient(quotient) } else { Trial::Fails })
        })
    }

    fn fast_resultant(a: &[Self], b: &[Self]) -> Option<Self> {
        F::fast_poly_resultant(a, b)
    }

    fn characteristic_root(&self, p: usize) -> Option<Self> {
        own_root(self, p).or_else(|| self.frobenius_root())
    }
}
