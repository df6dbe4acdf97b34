//! A polynomial as its terms: its values at positive points, and where it has no roots.

use alloc::vec::Vec;

use bezout_kernel::real::Terms;
use num_bigint::BigInt;
use num_traits::Signed;

use super::dyadic::Dyadic;
use crate::big;

/// The first precision to try, which leaves room for the roundings within one limb.
pub(super) const LEAST_BITS: i64 = 40;

/// An integer polynomial whose constant term is not zero.
#[derive(Debug)]
pub(super) struct Sparse {
    /// The exponents, which rise, with their non-zero coefficients.
    terms: Vec<(usize, BigInt)>,
    limbs: Terms,
}

/// A value whose sign and leading bits are proved.
#[derive(Clone, Debug)]
pub(super) struct Value {
    pub(super) estimate: Dyadic,
    /// The bits lost to cancellation: the terms' absolute values add up to less than 2^`lost` times the
    /// value's.
    pub(super) lost: i64,
}

impl Value {
    pub(super) fn is_negative(&self) -> bool {
        self.estimate.mantissa.is_negative()
    }
}

impl Sparse {
    pub(super) fn new(terms: Vec<(usize, BigInt)>) -> Self {
        let limbs = Terms::new(terms.iter().map(|(exponent, value)| (*exponent, big::to_int(value))));
        Self { terms, limbs }
    }

    pub(super) fn terms(&self) -> &[(usize, BigInt)] {
        &self.terms
    }

    pub(super) fn degree(&self) -> usize {
        self.terms[self.terms.len() - 1].0
    }

    /// f(−x).
    pub(super) fn mirrored(&self) -> Self {
        let mirror =
            |(power, value): &(usize, BigInt)| (*power, if power % 2 == 1 { -value } else { value.clone() });
        Self::new(self.terms.iter().map(mirror).collect())
    }

    /// xⁿ·f(1/x).
    pub(super) fn reversed(&self) -> Self {
        Self::new(
            self.terms.iter().rev().map(|(power, value)| (self.degree() - power, value.clone())).collect(),
        )
    }

    /// The exponents of the terms whose sign differs from that of the next.
    pub(super) fn changes(&self) -> impl Iterator<Item = usize> {
        self.terms.windows(2).filter(|pair| pair[0].1.sign() != pair[1].1.sign()).map(|pair| pair[0].0)
    }

    /// The value at a positive `point`, unless it loses about `bits` bits or more.
    pub(super) fn try_value(&self, point: &Dyadic, bits: i64) -> Option<Value> {
        let place = point.exponent.div_euclid(64);
        let found = self.limbs.evaluate(big::limbs(&point.in_units(64 * place)), place, bits.unsigned_abs());
        let estimate = Dyadic { mantissa: big::from_int(&found.mantissa), exponent: found.exponent };
        let top = estimate.top();
        (top > found.noise + 4).then(|| Value { estimate, lost: found.size - top + 2 })
    }

    /// The value at a positive `point` that is no root, with `bits` as a first guess at the precision.
    pub(super) fn value(&self, point: &Dyadic, mut bits: i64) -> Value {
        loop {
            match self.try_value(point, bits) {
                Some(value) => return value,
                None => bits = 2 * bits + 64,
            }
        }
    }

    /// An e such that every root has an absolute value above 2^e.
    pub(super) fn floor(&self) -> i64 {
        self.dominance(0)[1]
    }

    /// An e such that every root has an absolute value below 2^e.
    pub(super) fn ceiling(&self) -> i64 {
        self.dominance(self.terms.len() - 1)[0]
    }

    /// An e ≤ `exponent` such that no root lies from 2^e to 2^`exponent`.
    pub(super) fn ceiling_below(&self, exponent: i64) -> i64 {
        let size = |&index: &usize| self.terms[index].1.bits() as i64 + self.terms[index].0 as i64 * exponent;
        let [from, to] = self.dominance((0..self.terms.len()).max_by_key(size).unwrap_or(0));
        if exponent <= to { exponent.min(from) } else { exponent }
    }

    /// The range of the e for which, at 2^e, the term at `index` is 4ᵏ times as large as one k powers away.
    /// The others then add up to less than 2/3 of it, so there is no root.
    fn dominance(&self, index: usize) -> [i64; 2] {
        let (power, coefficient) = &self.terms[index];
        let reach = |(other_power, other): &(usize, BigInt)| {
            let lead = coefficient.bits() as i64 - other.bits() as i64 - 1;
            lead.div_euclid(power.abs_diff(*other_power) as i64) - 2
        };
        let from = self.terms[..index].iter().map(|term| -reach(term)).max();
        let to = self.terms[index + 1..].iter().map(reach).min();
        [from.unwrap_or(i64::MIN), to.unwrap_or(i64::MAX)]
    }
}
