//! Operators and trait methods that several rings derive from their checked arithmetic.

use super::{EuclideanDomain, Field, or_overflow};

/// Implements `+`, `-` and `*` by value, by reference and in place, and negation. They panic on overflow.
macro_rules! ring_operators {
    ([$($generics:tt)*] $T:ty) => {
        ring_operators!(@binary [$($generics)*] $T, Add, add, AddAssign, add_assign, try_add);
        ring_operators!(@binary [$($generics)*] $T, Sub, sub, SubAssign, sub_assign, try_sub);
        ring_operators!(@binary [$($generics)*] $T, Mul, mul, MulAssign, mul_assign, try_mul);
        ring_operators!(@negation [$($generics)*] $T, $T);
        ring_operators!(@negation [$($generics)*] $T, &$T);
    };
    (@binary $generics:tt $T:ty, $Op:ident, $op:ident, $Assign:ident, $assign:ident, $method:ident) => {
        ring_operators!(@one $generics $T, $T, $T, $Op, $op, $method);
        ring_operators!(@one $generics $T, $T, &$T, $Op, $op, $method);
        ring_operators!(@one $generics $T, &$T, $T, $Op, $op, $method);
        ring_operators!(@one $generics $T, &$T, &$T, $Op, $op, $method);
        ring_operators!(@assign $generics $T, $T, $Assign, $assign, $op);
        ring_operators!(@assign $generics $T, &$T, $Assign, $assign, $op);
    };
    (@one [$($generics:tt)*] $T:ty, $Left:ty, $Right:ty, $Op:ident, $op:ident, $method:ident) => {
        impl<$($generics)*> core::ops::$Op<$Right> for $Left {
            type Output = $T;

            #[inline]
            #[track_caller]
            fn $op(self, other: $Right) -> $T {
                $crate::traits::or_overflow(<$T as $crate::traits::Ring>::$method(&self, &other), stringify!($op))
            }
        }
    };
    (@assign [$($generics:tt)*] $T:ty, $Right:ty, $Assign:ident, $assign:ident, $op:ident) => {
        impl<$($generics)*> core::ops::$Assign<$Right> for $T {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $Right) {
                use core::ops::*;
                *self = (&*self).$op(other);
            }
        }
    };
    (@negation [$($generics:tt)*] $T:ty, $Operand:ty) => {
        impl<$($generics)*> core::ops::Neg for $Operand {
            type Output = $T;

            #[inline]
            #[track_caller]
            fn neg(self) -> $T {
                $crate::traits::or_overflow(<$T as $crate::traits::Ring>::try_neg(&self), "neg")
            }
        }
    };
}
pub(crate) use ring_operators;

/// `div_rem` from `try_div_rem`.
#[inline]
#[track_caller]
pub(crate) fn div_rem_or_panic<T: EuclideanDomain>(a: &T, b: &T) -> (T, T) {
    assert!(!b.equals_zero(), "division by zero");
    or_overflow(a.try_div_rem(b), "div_rem")
}

/// `inverse` from `try_div`.
#[track_caller]
pub(crate) fn inverse_or_panic<F: Field>(value: &F) -> F {
    assert!(!value.equals_zero(), "division by zero");
    or_overflow(value.one_like().try_div(value), "inverse")
}
