//! What the polynomial algorithms need of a prime field.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::{Simd, dispatch};

use crate::context::Context;
use crate::ntt::{Plan, Spectrum};
use crate::tuning::{PolyTuning, Tuning};

/// A polynomial over the field `F`, with no high zeros.
pub(super) type Poly<F> = Vec<<F as Elements>::Word>;

/// Two spectra, and whether their product is to be subtracted.
pub(super) type Term<'a> = (&'a Spectrum, &'a Spectrum, bool);

/// Single elements, and their way through a transform.
pub(super) trait Elements: Copy {
    /// An element. The default is zero.
    type Word: Copy + Default + PartialEq;

    fn one(self) -> Self::Word;

    fn add(self, a: Self::Word, b: Self::Word) -> Self::Word;

    fn sub(self, a: Self::Word, b: Self::Word) -> Self::Word;

    fn mul(self, a: Self::Word, b: Self::Word) -> Self::Word;

    fn inverse(self, a: Self::Word) -> Self::Word;

    /// The transform of length `len` that holds a sum of two products exactly, if there is one.
    fn plan(self, len: usize) -> Option<Plan>;

    fn forward(self, context: &mut Context, plan: Plan, coefficients: &[Self::Word]) -> Spectrum;

    /// The first `count` values of a sum of at most two convolutions.
    fn convolve(self, context: &mut Context, plan: Plan, terms: &[Term], count: usize) -> Poly<Self>;

    #[inline(always)]
    fn neg(self, a: Self::Word) -> Self::Word {
        self.sub(Self::Word::default(), a)
    }

    fn pow(self, base: Self::Word, exponent: usize) -> Self::Word {
        let Some(top) = exponent.checked_ilog2() else { return self.one() };
        (0..top).rev().fold(base, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }
}

/// Passes over whole polynomials.
pub(super) trait Arithmetic: Elements {
    /// [`Self::combine`] works on multiples of this many coefficients.
    const BLOCK: usize;

    /// Newton's division pays from this many times the length at which a transform does.
    const NEWTON_FACTOR: usize = 6;

    fn cut_offs(self, tuning: &Tuning) -> PolyTuning;

    /// α, β and γ for which αa + (βx + γ)b loses the two leading coefficients of a, where a is one
    /// degree above b. They need no inverse. Each argument is the two leading coefficients, top first.
    fn step_factors(self, a: [Self::Word; 2], b: [Self::Word; 2]) -> [Self::Word; 3];

    /// What [`Self::combine`] really multiplies by, when given `factor`.
    fn effect_of(self, factor: Self::Word) -> Self::Word;

    /// Sets each `target[i]` to α·`target[i]` + β·`source[i]` + γ·`source[i + 1]`, from the top down, so
    /// that the next step's factors are ready early.
    fn combine<S: Simd>(
        self,
        simd: S,
        target: &mut [Self::Word],
        source: &[Self::Word],
        factors: [Self::Word; 3],
    );

    /// Adds `factor`·`source` to as many coefficients of `target`.
    fn add_scaled<S: Simd>(
        self,
        simd: S,
        target: &mut [Self::Word],
        source: &[Self::Word],
        factor: Self::Word,
    );

    /// The product of two non-zero polynomials, term by term.
    fn schoolbook(self, context: &Context, long: &[Self::Word], short: &[Self::Word]) -> Poly<Self> {
        let mut product = vec![Self::Word::default(); long.len() + short.len() - 1];
        dispatch!(context.level, simd => for (offset, &factor) in short.iter().enumerate() {
            self.add_scaled(simd, &mut product[offset..], long, factor);
        });
        product
    }
}
