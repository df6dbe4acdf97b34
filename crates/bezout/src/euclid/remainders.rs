//! The one loop, and the normal form of its results. `None` means overflow throughout.

use alloc::vec::Vec;
use core::mem::replace;

use crate::traits::{Bezout, DomainExt, EuclideanDomain, Plain, exact_sub_mul};

/// Which remainder each division leaves.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Rounding {
    Standard,
    Nearest,
}

impl Plain for Rounding {}

/// Two neighbours in a sequence with xₖ₊₁ = xₖ₋₁ − qₖ·xₖ: remainders, or one of their cofactors.
#[derive(Clone, Debug)]
pub(crate) struct Remainders<T> {
    pub(crate) previous: T,
    pub(crate) current: T,
}

impl<T: EuclideanDomain> Remainders<T> {
    pub(crate) fn new(previous: T, current: T) -> Self {
        Self { previous, current }
    }

    /// The cofactors s and t of the two operands themselves.
    pub(crate) fn cofactors(like: &T) -> [Self; 2] {
        [Self::new(like.one_like(), like.zero_like()), Self::new(like.zero_like(), like.one_like())]
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.current.equals_zero()
    }

    /// Takes one step, and returns its quotient.
    pub(crate) fn divide(&mut self, rounding: Rounding) -> Option<T> {
        let (quotient, remainder) = match rounding {
            Rounding::Standard => self.previous.try_div_rem(&self.current)?,
            Rounding::Nearest => self.previous.try_div_rem_nearest(&self.current)?,
        };
        self.previous = replace(&mut self.current, remainder);
        Some(quotient)
    }

    /// Takes the step that the remainders took with `quotient`.
    pub(crate) fn follow(&mut self, quotient: &T) -> Option<()> {
        let next = exact_sub_mul(&self.previous, quotient, &self.current)?;
        self.previous = replace(&mut self.current, next);
        Some(())
    }

    pub(crate) fn gcd(mut self, rounding: Rounding) -> Option<T> {
        while !self.is_finished() {
            let remainder = match rounding {
                Rounding::Standard => self.previous.try_remainder(&self.current)?,
                Rounding::Nearest => self.previous.try_div_rem_nearest(&self.current)?.1,
            };
            self.previous = replace(&mut self.current, remainder);
        }
        to_canonical(&self.previous)
    }

    pub(crate) fn xgcd(mut self, rounding: Rounding) -> Option<Bezout<T>> {
        let Self { previous: a, current: b } = self.clone();
        let [mut s, mut t] = Self::cofactors(&a);
        while !self.is_finished() {
            let quotient = self.divide(rounding)?;
            s.follow(&quotient)?;
            t.follow(&quotient)?;
        }
        canonical_bezout(&a, &b, Bezout { gcd: self.previous, s: s.previous, t: t.previous })
    }

    pub(crate) fn quotients(mut self, rounding: Rounding) -> Option<Vec<T>> {
        core::iter::from_fn(|| (!self.is_finished()).then(|| self.divide(rounding))).collect()
    }
}

pub(crate) fn to_canonical<T: EuclideanDomain>(value: &T) -> Option<T> {
    value.try_mul(&value.try_canonical_unit()?)
}

/// a/b, for a non-zero b that divides a.
pub(crate) fn quotient_of<T: EuclideanDomain>(a: &T, b: &T) -> Option<T> {
    Some(a.try_div_rem(b)?.0)
}

/// The conventional one among all the Bézout identities of `a` and `b`, given any of them.
pub(crate) fn canonical_bezout<T: EuclideanDomain>(a: &T, b: &T, any: Bezout<T>) -> Option<Bezout<T>> {
    if any.gcd.equals_zero() {
        return Some(Bezout { gcd: any.gcd, s: a.zero_like(), t: a.zero_like() });
    }
    let unit = any.gcd.try_canonical_unit()?;
    let (gcd, s, t) = (any.gcd.try_mul(&unit)?, any.s.try_mul(&unit)?, any.t.try_mul(&unit)?);
    if b.equals_zero() {
        return Some(Bezout { gcd, s, t: a.zero_like() });
    }
    let (periods, s) = (T::DOMAIN_HOOKS.reduce_cofactor)(&s, &quotient_of(b, &gcd)?, a)?;
    let t = if periods.equals_zero() { t } else { t.try_add(&periods.try_mul(&quotient_of(a, &gcd)?)?)? };
    Some(Bezout { gcd, s, t })
}
