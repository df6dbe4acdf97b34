//! The hooks of any ring.

use core::cmp::Ordering;
use core::fmt;

use crate::mpoly::terms::Terms;
use crate::traits::Ring;

type SparseProduct<T> = fn(&Terms<T>, &Terms<T>) -> Option<Terms<T>>;

#[derive(Debug)]
pub struct RingHooks<T> {
    /// How many polynomial variables the ring has.
    pub(crate) variables: usize,
    /// The zero of a ring that needs no context.
    pub(crate) zero: fn() -> Option<T>,
    /// About how many bits a value has, or 0 in a ring whose values never grow.
    pub(crate) bit_size: fn(&T) -> u64,
    /// `==`, for a type whose own can overflow the stack.
    pub(crate) same_value: fn(&T, &T) -> bool,
    /// A hash, for such a type.
    pub(crate) fingerprint: fn(&T) -> Option<u64>,
    /// The order of a ring of real numbers, whose canonical values are positive. It never overflows the stack.
    pub(crate) real_order: Option<fn(&T, &T) -> Ordering>,
    /// Writes a value whose `Display` is slow, or is not our notation.
    pub(crate) write: Option<fn(&T, &mut dyn fmt::Write) -> fmt::Result>,
    /// The product of non-zero polynomials in a layout that holds it. `None` declines.
    pub(crate) sparse_product: SparseProduct<T>,
}

impl<T: PartialEq> RingHooks<T> {
    pub(crate) const DEFAULT: Self = Self {
        variables: 0,
        zero: || None,
        bit_size: |_| 0,
        same_value: T::eq,
        fingerprint: |_| None,
        real_order: None,
        write: None,
        sparse_product: |_, _| None,
    };
}

/// The hooks that many algorithms call, as methods.
pub(crate) trait RingExt: Ring {
    #[inline]
    fn bit_size(&self) -> u64 {
        (Self::RING_HOOKS.bit_size)(self)
    }

    #[inline]
    fn same_value(&self, other: &Self) -> bool {
        (Self::RING_HOOKS.same_value)(self, other)
    }
}

impl<T: Ring> RingExt for T {}

/// One fingerprint for several values, if they have any.
pub(crate) fn joint_fingerprint<'a, R: Ring + 'a>(values: impl IntoIterator<Item = &'a R>) -> Option<u64> {
    let mix = |all: u64, next: u64| (all.rotate_left(23) ^ next).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    values.into_iter().try_fold(1, |all, value| Some(mix(all, (R::RING_HOOKS.fingerprint)(value)?)))
}
