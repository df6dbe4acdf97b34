//! Montgomery's arithmetic on a fixed number of limbs.
//!
//! With R = 2⁶⁴ⁿ, the element x is held as xR modulo p. A product is divided by R one limb at a time, each after
//! adding the multiple of p that clears that limb. A whole sum of products shares one such reduction.

use alloc::vec;
use core::hint::select_unpredictable;

use crate::context::Context;
use crate::euclid::inverse;
use crate::limbs::{div_rem_schoolbook, trimmed};
use crate::word::inverse_modulo_word;

/// Up to this many limbs, the length is a constant and loops unroll. Longer types serve several lengths.
const UNROLLED_LIMBS: usize = 6;

/// A number below the modulus.
#[derive(Clone, Copy)]
pub(crate) struct Limbs<const N: usize>(pub(crate) [u64; N]);

impl<const N: usize> Limbs<N> {
    #[inline]
    pub(crate) fn new(limbs: &[u64]) -> Self {
        Self(core::array::from_fn(|index| limbs.get(index).copied().unwrap_or(0)))
    }
}

impl<const N: usize> Default for Limbs<N> {
    #[inline]
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> Eq for Limbs<N> {}

impl<const N: usize> PartialEq for Limbs<N> {
    /// The lowest limb nearly always decides.
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0[0] == other.0[0] && self.0 == other.0
    }
}

/// The sum of one column of a long product, with what the lower columns carry.
#[derive(Default)]
pub(super) struct Column([u64; 3]);

impl Column {
    #[inline(always)]
    fn add(&mut self, low: u64, high: u64) {
        let [first, second, third] = &mut self.0;
        let mut carry;
        (*first, carry) = first.overflowing_add(low);
        (*second, carry) = second.carrying_add(high, carry);
        *third += u64::from(carry);
    }

    #[inline(always)]
    pub(super) fn add_product(&mut self, a: u64, b: u64) {
        let (low, high) = a.carrying_mul(b, 0);
        self.add(low, high);
    }

    /// Takes the lowest limb out.
    #[inline(always)]
    fn shift(&mut self) -> u64 {
        let [first, second, third] = self.0;
        self.0 = [second, third, 0];
        first
    }
}

/// An odd modulus of at least two limbs and at most `N`.
pub(crate) struct Montgomery<const N: usize> {
    p: Limbs<N>,
    len: usize,
    /// −1/p modulo 2⁶⁴.
    minus_inverse: u64,
    /// R modulo p, which stands for 1.
    pub(crate) one: Limbs<N>,
    /// R² modulo p.
    r_squared: Limbs<N>,
}

impl<const N: usize> Montgomery<N> {
    pub(crate) fn new(p: &[u64]) -> Self {
        let len = if N <= UNROLLED_LIMBS { N } else { p.len() };
        let mut r_squared = vec![0; 2 * len + 1];
        r_squared[2 * len] = 1;
        let r_squared = Limbs::new(&div_rem_schoolbook(&r_squared, p).1);
        let minus_inverse = inverse_modulo_word(p[0]).wrapping_neg();
        let partial = Self { p: Limbs::new(p), len, minus_inverse, one: Limbs::default(), r_squared };
        Self { one: partial.import(&[1]), ..partial }
    }

    /// The n of R.
    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        if N <= UNROLLED_LIMBS { N } else { self.len.min(N) }
    }

    pub(crate) fn modulus(&self) -> &[u64] {
        trimmed(&self.p.0)
    }

    /// The element for a number below p.
    pub(crate) fn import(&self, number: &[u64]) -> Limbs<N> {
        if trimmed(number).is_empty() {
            Limbs::default()
        } else {
            self.mul(&Limbs::new(number), &self.r_squared)
        }
    }

    /// The number that an element stands for.
    pub(crate) fn export(&self, mut element: Limbs<N>) -> Limbs<N> {
        if element == Limbs::default() {
            return element;
        }
        for _ in 0..self.len() {
            // Nothing is carried out, since (x + mp)/2⁶⁴ stays below p.
            (element, _) = self.drop_limb(
                #[inline(always)]
                |column, limb| column.add(element.0[limb], 0),
            );
        }
        element
    }

    /// (x + mp)/2⁶⁴ for the m that makes it whole, with its top limb apart. `fill` adds each column of x.
    #[inline(always)]
    pub(super) fn drop_limb(&self, fill: impl Fn(&mut Column, usize)) -> (Limbs<N>, u64) {
        let mut result = Limbs::default();
        let top = self.drop_limb_into(&mut result, 0, fill);
        (result, top)
    }

    /// The same for `sum` + `top`·R + x, in place.
    #[inline(always)]
    fn drop_limb_into(&self, sum: &mut Limbs<N>, top: u64, fill: impl Fn(&mut Column, usize)) -> u64 {
        let column = &mut Column([sum.0[0], 0, 0]);
        fill(column, 0);
        let multiple = column.0[0].wrapping_mul(self.minus_inverse);
        column.add_product(multiple, self.p.0[0]);
        column.shift();
        for limb in 1..self.len() {
            column.add(sum.0[limb], 0);
            fill(column, limb);
            column.add_product(multiple, self.p.0[limb]);
            sum.0[limb - 1] = column.shift();
        }
        column.add(top, 0);
        sum.0[self.len() - 1] = column.shift();
        column.shift()
    }

    /// The sum of the products a\[k\]·b\[k\].
    #[inline(always)]
    pub(super) fn dot<const K: usize>(&self, a: [&Limbs<N>; K], b: [&Limbs<N>; K]) -> Limbs<N> {
        let (mut sum, mut top) = (Limbs::default(), 0);
        for row in 0..self.len() {
            top = self.drop_limb_into(
                &mut sum,
                top,
                #[inline(always)]
                |column, limb| {
                    for term in 0..K {
                        column.add_product(a[term].0[row], b[term].0[limb]);
                    }
                },
            );
        }
        self.reduced(sum, top)
    }

    /// `low` + `top`·R modulo p, for a value of at most a few times p.
    #[inline(always)]
    pub(super) fn reduced(&self, mut low: Limbs<N>, mut top: u64) -> Limbs<N> {
        loop {
            let (less, borrow) = self.borrowing_sub(&low, &self.p);
            let (less_top, is_below) = top.overflowing_sub(borrow.into());
            for limb in 0..self.len() {
                low.0[limb] = select_unpredictable(is_below, low.0[limb], less.0[limb]);
            }
            top = select_unpredictable(is_below, top, less_top);
            // One subtraction nearly always does, which the leading limb shows.
            let leading = self.len() - 1;
            if (top == 0) & (is_below | (low.0[leading] < self.p.0[leading])) {
                return low;
            }
        }
    }

    #[inline(always)]
    fn borrowing_sub(&self, a: &Limbs<N>, b: &Limbs<N>) -> (Limbs<N>, bool) {
        let (mut difference, mut borrow) = (*a, false);
        for limb in 0..self.len() {
            (difference.0[limb], borrow) = a.0[limb].borrowing_sub(b.0[limb], borrow);
        }
        (difference, borrow)
    }

    #[inline]
    pub(crate) fn add(&self, a: &Limbs<N>, b: &Limbs<N>) -> Limbs<N> {
        let (mut sum, mut carry) = (*a, false);
        for limb in 0..self.len() {
            (sum.0[limb], carry) = a.0[limb].carrying_add(b.0[limb], carry);
        }
        self.reduced(sum, carry.into())
    }

    pub(crate) fn sub(&self, a: &Limbs<N>, b: &Limbs<N>) -> Limbs<N> {
        self.add(a, &self.borrowing_sub(&self.p, b).0)
    }

    #[inline(never)]
    pub(crate) fn mul(&self, a: &Limbs<N>, b: &Limbs<N>) -> Limbs<N> {
        self.dot([a], [b])
    }

    pub(crate) fn inverse(&self, a: &Limbs<N>) -> Limbs<N> {
        let plain =
            inverse(&mut Context::default(), a.0.to_vec(), self.modulus()).expect("the modulus is prime");
        // The inverse of xR lacks a factor R², and each import gives one R.
        self.import(&self.import(&plain).0)
    }
}
