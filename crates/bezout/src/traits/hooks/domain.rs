//! The hooks of a Euclidean domain. `None` declines a fast path, and otherwise means overflow.

use alloc::string::String;
use alloc::vec::Vec;

use num_bigint::BigInt;

use super::embedding::Embedding;
use super::primes::PrimeHooks;
use crate::traits::EuclideanDomain;

type Binary<T, Output> = fn(&T, &T) -> Option<Output>;

#[derive(Debug)]
pub struct DomainHooks<T> {
    /// The way to `BigInt` and back, if the ring is the integers.
    pub(crate) integer: Option<Embedding<T, BigInt>>,
    pub(crate) canonical_unit: fn(&T) -> Option<T>,
    /// The quotient by a non-zero divisor, if it leaves no remainder.
    pub(crate) exact_div: Binary<T, Option<T>>,
    pub(crate) is_multiple: Binary<T, bool>,
    /// Divides a cofactor by its period so as to leave the conventional one, given the operand that it belongs to.
    pub(crate) reduce_cofactor: fn(&T, &T, &T) -> Option<(T, T)>,
    /// `fast_quotients` for least-absolute remainders.
    pub(crate) fast_nearest_quotients: Binary<T, Vec<T>>,
    /// The gcd with a non-zero modulus and any first cofactor, where the second would be far longer.
    pub(crate) fast_cofactor: Binary<T, [T; 2]>,
    /// The reduced inverse modulo a non-zero value, or the canonical gcd that is in the way.
    pub(crate) fast_inverse: Binary<T, Result<T, T>>,
    /// The remainder of a product of two remainders by a canonical modulus.
    pub(crate) fast_product_mod: fn(&T, &T, &T) -> Option<T>,
    pub(crate) primes: PrimeHooks<T>,
    /// For a modulus, a smaller residue and a bound: the first remainder from the residue on that is smaller than the
    /// bound or is zero, and its cofactor of the residue, up to a common unit.
    pub(crate) fast_remainder_below: fn(&T, &T, &T) -> Option<[T; 2]>,
}

impl<T: EuclideanDomain> DomainHooks<T> {
    pub(crate) const DEFAULT: Self = Self {
        integer: None,
        canonical_unit: |value| Some(value.canonical_unit()),
        exact_div: |a, b| a.try_div_rem(b).map(|(quotient, rest)| rest.equals_zero().then_some(quotient)),
        is_multiple: |a, b| Some(a.try_remainder(b)?.equals_zero()),
        reduce_cofactor: |cofactor, period, _| cofactor.try_div_rem_nearest(period),
        fast_nearest_quotients: |_, _| None,
        fast_cofactor: |_, _| None,
        fast_inverse: |_, _| None,
        fast_product_mod: |_, _, _| None,
        primes: PrimeHooks::DEFAULT,
        fast_remainder_below: |_, _, _| None,
    };
}

/// The hooks that many algorithms call, as methods.
pub(crate) trait DomainExt: EuclideanDomain {
    #[inline]
    fn try_canonical_unit(&self) -> Option<Self> {
        (Self::DOMAIN_HOOKS.canonical_unit)(self)
    }

    #[inline]
    fn try_exact_div(&self, divisor: &Self) -> Option<Option<Self>> {
        (Self::DOMAIN_HOOKS.exact_div)(self, divisor)
    }

    fn describe(&self) -> String {
        (Self::DOMAIN_HOOKS.primes.describe)(self)
    }

    fn is_multiple(&self, divisor: &Self) -> Option<bool> {
        (Self::DOMAIN_HOOKS.is_multiple)(self, divisor)
    }
}

impl<T: EuclideanDomain> DomainExt for T {}
