//! Finite fields for evaluation and interpolation, whose work is on whole rows of elements.
//!
//! | Field | Order | An element is |
//! |---|---|---|
//! | [`Narrow`] | an odd prime below 2³¹ | in Montgomery's form, on vector lanes |
//! | [`Wide`] | any prime | its residue |
//! | [`Long`] | a prime of several limbs | in Montgomery's form |
//! | [`Extension`] | a prime power | a polynomial, packed into a word |
//! | [`Logarithms`] | a small prime power | its logarithm |

mod extension;
mod logarithms;
mod long;
mod narrow;
mod wide;

use alloc::vec;
use alloc::vec::Vec;

pub(super) use extension::Extension;
pub(super) use logarithms::Logarithms;
pub(super) use long::Long;
pub(super) use narrow::Narrow;
pub(super) use wide::Wide;

/// A word that tells nearly all elements apart.
pub(super) trait Digest {
    fn digest(&self) -> u64;
}

impl Digest for u32 {
    fn digest(&self) -> u64 {
        (*self).into()
    }
}

impl Digest for u64 {
    fn digest(&self) -> u64 {
        *self
    }
}

/// A finite field. Polynomials have their lowest power first.
pub(super) trait FiniteField {
    /// An element. The default is zero.
    type Word: Copy + Default + Eq + Digest;

    /// How many elements there are, or the largest word if they are more.
    fn order(&self) -> u64;

    /// The element of the prime field with this residue.
    fn embed(&self, residue: u64) -> Self::Word;

    /// The element at an `index` of a list of residues, each with as many limbs as the prime.
    #[inline]
    fn import(&self, residues: &[u64], index: usize) -> Self::Word {
        self.embed(residues[index])
    }

    /// Appends an element to such a list, if it is in the prime field.
    fn export(&self, value: Self::Word, residues: &mut Vec<u64>) -> Option<()>;

    /// The limbs of the number of units over 2, or over 3 if it is odd.
    fn splitting_exponent(&self) -> Vec<u64> {
        let units = self.order() - 1;
        vec![units / if units.is_multiple_of(2) { 2 } else { 3 }]
    }

    /// The non-zero element that a `random` word picks.
    fn unit(&self, random: u64) -> Self::Word;

    /// a + b.
    fn add(&self, a: Self::Word, b: Self::Word) -> Self::Word;

    /// 1.
    fn one(&self) -> Self::Word {
        self.embed(1)
    }

    /// −a.
    fn neg(&self, a: Self::Word) -> Self::Word;

    /// a·b.
    fn mul(&self, a: Self::Word, b: Self::Word) -> Self::Word;

    /// The inverse of a non-zero element.
    fn inverse(&self, a: Self::Word) -> Self::Word {
        self.pow(a, self.order() - 2)
    }

    /// `base` to the power `exponent`.
    fn pow(&self, base: Self::Word, exponent: u64) -> Self::Word {
        let Some(top) = exponent.checked_ilog2() else { return self.one() };
        (0..top).rev().fold(base, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    /// The first `count` powers of `base`, from 1.
    fn powers(&self, base: Self::Word, count: usize) -> Vec<Self::Word> {
        // Doubling the list keeps the products independent of each other.
        let (mut powers, mut factor) = (Vec::with_capacity(count), base);
        powers.push(self.one());
        while powers.len() < count {
            let known = powers.len();
            powers.extend_from_within(..known.min(count - known));
            self.scale(&mut powers[known..], factor);
            factor = self.mul(factor, factor);
        }
        powers
    }

    /// Multiplies a row by one `factor`.
    fn scale(&self, target: &mut [Self::Word], factor: Self::Word) {
        target.iter_mut().for_each(|value| *value = self.mul(*value, factor));
    }

    /// The sum of a row.
    fn sum(&self, row: &[Self::Word]) -> Self::Word {
        row.iter().fold(Self::Word::default(), |sum, &value| self.add(sum, value))
    }

    /// Multiplies each element of `target` by its own factor.
    fn mul_each(&self, target: &mut [Self::Word], factors: &[Self::Word]) {
        target.iter_mut().zip(factors).for_each(|(value, &factor)| *value = self.mul(*value, factor));
    }

    /// Adds `factor`·`source` to as many elements of `target`.
    fn add_scaled(&self, target: &mut [Self::Word], source: &[Self::Word], factor: Self::Word) {
        if factor != Self::Word::default() {
            for (value, &other) in target.iter_mut().zip(source) {
                *value = self.add(*value, self.mul(other, factor));
            }
        }
    }

    /// The transpose of the product of two matrices, which are given by rows and share `inner` as a side.
    fn transposed_product(&self, left: &[Self::Word], right: &[Self::Word], inner: usize) -> Vec<Self::Word> {
        let (height, width) = (left.len() / inner, right.len() / inner);
        let mut product = vec![Self::Word::default(); height * width];
        let mut row = vec![Self::Word::default(); width];
        for (index, factors) in left.chunks_exact(inner).enumerate() {
            row.fill(Self::Word::default());
            for (source, &factor) in right.chunks_exact(width).zip(factors) {
                self.add_scaled(&mut row, source, factor);
            }
            product[index..].iter_mut().step_by(height).zip(&row).for_each(|(entry, &value)| *entry = value);
        }
        product
    }

    /// Replaces each element by its inverse, with one inversion in all (Montgomery), unless one is zero.
    fn invert_each(&self, row: &mut [Self::Word]) -> Option<()> {
        let mut product = self.one();
        let times = |&value: &Self::Word| {
            let next = self.mul(product, value);
            core::mem::replace(&mut product, next)
        };
        let earlier: Vec<_> = row.iter().map(times).collect();
        let mut inverse = (product != Self::Word::default()).then(|| self.inverse(product))?;
        for (value, &earlier) in row.iter_mut().zip(&earlier).rev() {
            (*value, inverse) = (self.mul(inverse, earlier), self.mul(inverse, *value));
        }
        Some(())
    }

    /// Divides by a monic `divisor` in place: the remainder stays in the low places, and the quotient above it.
    #[inline]
    fn divide(&self, poly: &mut [Self::Word], divisor: &[Self::Word]) {
        let degree = divisor.len() - 1;
        for top in (degree..poly.len()).rev() {
            let factor = self.neg(poly[top]);
            self.add_scaled(&mut poly[top - degree..top], &divisor[..degree], factor);
        }
    }

    /// The quotient by a monic `divisor` that is no longer. High zeros of `poly` stay in it.
    fn quotient(&self, poly: &[Self::Word], divisor: &[Self::Word]) -> Vec<Self::Word> {
        plain_quotient(self, poly, divisor)
    }

    /// The monic gcd of two polynomials, of which the second is not zero and has no high zeros.
    fn gcd(&self, a: &[Self::Word], b: &[Self::Word]) -> Vec<Self::Word> {
        let (mut a, mut b) = (a.to_vec(), b.to_vec());
        while let Some(&lead) = b.last() {
            let inverse = self.inverse(lead);
            self.scale(&mut b, inverse);
            self.divide(&mut a, &b);
            a.truncate(b.len() - 1);
            while a.pop_if(|value| *value == Self::Word::default()).is_some() {}
            (a, b) = (b, a);
        }
        a
    }
}

/// Long division that leaves out the remainder.
fn plain_quotient<F: FiniteField + ?Sized>(field: &F, poly: &[F::Word], divisor: &[F::Word]) -> Vec<F::Word> {
    let degree = divisor.len() - 1;
    let mut quotient = poly[degree..].to_vec();
    for top in (1..quotient.len()).rev() {
        let (reach, factor) = (top.min(degree), field.neg(quotient[top]));
        field.add_scaled(&mut quotient[top - reach..top], &divisor[degree - reach..degree], factor);
    }
    quotient
}
