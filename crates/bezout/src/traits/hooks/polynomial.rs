//! The fast paths of polynomials over a ring. Operands are not zero, and `None` declines.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::ring::RingExt;
use crate::mpoly::terms::{Refusal, Terms};
use crate::traits::{Ring, power};

type Binary<R, Setting, Output> = fn(&[R], &[R], Setting) -> Option<Output>;
type SparseBinary<R, Output> = fn(&Terms<R>, &Terms<R>) -> Option<Output>;
type SparseCancel<R> = fn(Terms<R>, Terms<R>) -> Option<[Terms<R>; 3]>;

#[derive(Debug)]
pub struct PolyHooks<R> {
    /// The gcd, then each operand divided by it if the flag is set.
    pub(crate) cancel: Binary<R, bool, [Vec<R>; 3]>,
    /// An exact division, while the quotient has at most so many bits.
    pub(crate) trial: Binary<R, u64, Trial<R>>,
    pub(crate) resultant: fn(&[R], &[R]) -> Option<R>,
    /// The p-th root of a coefficient in characteristic p, if it is known.
    pub(crate) root: fn(&R, usize) -> Option<R>,
    /// Given any element of GF(pᵏ), p and k, if they are known.
    pub(crate) order: fn(&R) -> Option<(BigUint, usize)>,
    /// Over a field, the inverse of a modulo b, if there is one.
    pub(crate) inverse: fn(&[R], &[R]) -> Option<Vec<R>>,
    /// Over a field, the first of b, a mod b, … with at most so many coefficients, and its cofactor of b, up to a
    /// common constant. Here b may be zero.
    pub(crate) remainder_below: Binary<R, usize, [Vec<R>; 2]>,
    /// Any gcd of operands in one layout, then each divided by it. They have the same variables, at least two, and no
    /// monomial factor.
    pub(crate) sparse_cancel: Option<SparseCancel<R>>,
    /// An exact division of operands in one layout.
    pub(crate) sparse_quotient: SparseBinary<R, Result<Terms<R>, Refusal>>,
}

impl<R: Ring> PolyHooks<R> {
    pub(crate) const DEFAULT: Self = Self {
        cancel: |_, _, _| None,
        trial: |_, _, _| None,
        resultant: |_, _| None,
        root: own_root,
        order: |_| None,
        inverse: |_, _| None,
        remainder_below: |_, _, _| None,
        sparse_cancel: None,
        sparse_quotient: |_, _| None,
    };
}

/// How an exact division of polynomials ends.
#[derive(Debug)]
pub(crate) enum Trial<R> {
    Quotient(Vec<R>),
    /// There is a remainder, or something overflows.
    Fails,
    /// The quotient outgrew its limit first.
    Swells,
}

impl<R> Trial<R> {
    pub(crate) fn quotient(self) -> Option<Vec<R>> {
        if let Self::Quotient(quotient) = self { Some(quotient) } else { None }
    }

    /// The trial with its quotient converted, which fails if that does.
    pub(crate) fn and_then<S>(self, convert: impl FnOnce(Vec<R>) -> Option<Vec<S>>) -> Trial<S> {
        match self {
            Self::Quotient(quotient) => convert(quotient).map_or(Trial::Fails, Trial::Quotient),
            Self::Fails => Trial::Fails,
            Self::Swells => Trial::Swells,
        }
    }
}

/// An element of GF(p), which is its own p-th root.
pub(crate) fn own_root<R: Ring>(value: &R, p: usize) -> Option<R> {
    power(value, p).filter(|power| power.same_value(value))
}
