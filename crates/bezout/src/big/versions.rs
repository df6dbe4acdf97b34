//! What the kernel needs of a long integer, whichever version of num-bigint it is from.

use alloc::vec::Vec;

use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// A `BigUint`.
pub(crate) trait Natural: Integer + Clone + ToPrimitive + From<u64> + From<u128> {
    type Long: Long<Natural = Self>;

    fn bit_len(&self) -> u64;

    fn limbs(&self) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator;

    /// From the halves of its limbs, lowest first.
    fn from_halves(halves: &[u32]) -> Self;

    /// The product by num-bigint's own method.
    fn own_product(&self, other: &Self) -> Self;

    fn with_sign(self, negative: bool) -> Self::Long;

    #[expect(clippy::slow_vector_initialization, reason = "`calloc` is the slower for a few limbs")]
    fn to_limbs(&self) -> Vec<u64> {
        // Collecting would push one limb at a time.
        let mut limbs = Vec::with_capacity(self.limbs().len());
        limbs.resize(self.limbs().len(), 0);
        limbs.iter_mut().zip(self.limbs()).for_each(|(slot, limb)| *slot = limb);
        limbs
    }

    fn from_limbs(limbs: &[u64]) -> Self {
        const ON_STACK: usize = 32;
        let halves = |limb: u64| [limb as u32, (limb >> 32) as u32];
        match *limbs {
            [] => Self::zero(),
            [limb] => limb.into(),
            _ if limbs.len() <= ON_STACK => {
                let mut digits = [[0; 2]; ON_STACK];
                digits.iter_mut().zip(limbs).for_each(|(pair, &limb)| *pair = halves(limb));
                Self::from_halves(digits[..limbs.len()].as_flattened())
            }
            _ => Self::from_halves(limbs.iter().map(|&limb| halves(limb)).collect::<Vec<_>>().as_flattened()),
        }
    }
}

/// A `BigInt`.
pub(crate) trait Long: Integer + Signed + Clone + ToPrimitive + From<u64> {
    type Natural: Natural<Long = Self>;

    fn natural(&self) -> &Self::Natural;
}

macro_rules! version {
    ($num_bigint:ident) => {
        impl Natural for $num_bigint::BigUint {
            type Long = $num_bigint::BigInt;

            #[inline]
            fn bit_len(&self) -> u64 {
                self.bits()
            }

            #[inline]
            fn limbs(&self) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator {
                self.iter_u64_digits()
            }

            #[inline]
            fn from_halves(halves: &[u32]) -> Self {
                Self::from_slice(halves)
            }

            #[inline]
            fn own_product(&self, other: &Self) -> Self {
                self * other
            }

            #[inline]
            fn with_sign(self, negative: bool) -> Self::Long {
                use $num_bigint::Sign::{Minus, Plus};
                Self::Long::from_biguint(if negative { Minus } else { Plus }, self)
            }
        }

        impl Long for $num_bigint::BigInt {
            type Natural = $num_bigint::BigUint;

            #[inline]
            fn natural(&self) -> &Self::Natural {
                self.magnitude()
            }
        }
    };
}

version!(num_bigint);
#[cfg(feature = "num-bigint-05")]
version!(num_bigint_05);
