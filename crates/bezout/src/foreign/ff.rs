//! The prime fields of the `ff` crate.
//!
//! Each chooses the byte order of its own representation, and the representation of 1 gives that away.

use alloc::borrow::Cow;
use alloc::vec;
use core::fmt;

use ff::PrimeField;
use num_bigint::BigUint;

use super::wrapped_field;
use crate::big;
use crate::quotient::kernel::AsLimbs;

/// An element of a prime field of `ff` 0.14, as a [`Field`](crate::Field). It needs the feature `ff`.
///
/// **Nothing here is constant-time, even where the field's own arithmetic is: do not use it on secrets.**
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Ff<F>(pub F);

wrapped_field!(Ff<ff::PrimeField>);

impl<F: PrimeField> Ff<F> {
    fn reciprocal(&self) -> Option<Self> {
        Option::from(self.0.invert()).map(Self)
    }

    fn root(&self) -> Self {
        *self
    }

    fn order(&self) -> Option<(BigUint, usize)> {
        Some((big::from_limbs(&self.prime()?), 1))
    }

    /// Turns a representation to have its lowest byte first, or back.
    fn turn(repr: &mut F::Repr) {
        if F::ONE.to_repr().as_ref()[0] == 0 {
            repr.as_mut().reverse();
        }
    }
}

impl<F: PrimeField> AsLimbs for Ff<F> {
    /// Declines unless a sample with distinct bytes has them in one of the two usual orders.
    fn prime(&self) -> Option<Cow<'_, [u64]>> {
        let mut limbs = vec![0; F::NUM_BITS.div_ceil(64) as usize];
        let sample = 0x0f0e_0d0c_0b0a_0908_0706_0504_0302_0110 >> 128u32.saturating_sub(F::CAPACITY);
        self.write(&Self(F::from_u128(sample)), &mut limbs);
        (big::from_limbs(&limbs) == sample.into()).then_some(())?;
        self.write(&Self(-F::ONE), &mut limbs);
        Some((big::from_limbs(&limbs) + 1u8).to_u64_digits().into())
    }

    fn write(&self, element: &Self, limbs: &mut [u64]) {
        let mut repr = element.0.to_repr();
        Self::turn(&mut repr);
        for (limb, chunk) in limbs.iter_mut().zip(repr.as_ref().chunks(8)) {
            let mut bytes = [0; 8];
            bytes[..chunk.len()].copy_from_slice(chunk);
            *limb = u64::from_le_bytes(bytes);
        }
    }

    fn read(&self, limbs: &[u64]) -> Self {
        let mut repr = F::ZERO.to_repr();
        for (chunk, limb) in repr.as_mut().chunks_mut(8).zip(limbs) {
            chunk.copy_from_slice(&limb.to_le_bytes()[..chunk.len()]);
        }
        Self::turn(&mut repr);
        Self(F::from_repr_vartime(repr).expect("it is below the prime"))
    }
}

/// In decimal, or as `Debug` shows it where the representation is of no usual order.
impl<F: PrimeField> fmt::Display for Ff<F> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Some(prime) = self.prime() else { return fmt::Debug::fmt(&self.0, f) };
        let mut limbs = vec![0; prime.len()];
        self.write(self, &mut limbs);
        fmt::Display::fmt(&big::from_limbs(&limbs), f)
    }
}
