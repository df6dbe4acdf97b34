//! Euclid's algorithm on short polynomials, in place.
//!
//! Nearly every quotient has degree 1. Such a step is one pass, αa + (βx + γ)b, which needs no inverse
//! because a remainder may be scaled.

use alloc::vec::Vec;

use fearless_simd::Simd;

use super::arithmetic::{Arithmetic, Poly};
use super::div::long_division;
use super::matrix::Matrix;
use crate::limbs::trimmed;
use crate::ntt::Buffer;

/// What a resultant needs to know of one step, which took (a, b) to (b, `scale`·(a mod b)).
#[derive(Clone, Copy)]
pub(super) struct Division<W> {
    pub(super) quotient_degree: usize,
    pub(super) divisor_lead: W,
    pub(super) scale: W,
}

/// A polynomial with one block of zeros below it, and zeros above it up to a whole block.
struct Line<'a, F: Arithmetic> {
    padded: &'a mut [F::Word],
    len: usize,
}

impl<'a, F: Arithmetic> Line<'a, F> {
    #[inline(always)]
    fn new(padded: &'a mut [F::Word], coefficients: &[F::Word]) -> Self {
        padded[F::BLOCK..][..coefficients.len()].copy_from_slice(coefficients);
        Self { padded, len: coefficients.len() }
    }

    #[inline(always)]
    fn coefficients(&self) -> &[F::Word] {
        &self.padded[F::BLOCK..][..self.len]
    }

    #[inline(always)]
    fn top_two(&self) -> [F::Word; 2] {
        [self.padded[F::BLOCK + self.len - 1], self.padded[F::BLOCK + self.len - 2]]
    }

    #[inline(always)]
    fn combine<S: Simd>(&mut self, simd: S, field: F, other: &Self, factors: [F::Word; 3]) {
        self.len = self.len.max(other.len + 1);
        let target = &mut self.padded[F::BLOCK..][..self.len.next_multiple_of(F::BLOCK)];
        field.combine(simd, target, &other.padded[F::BLOCK - 1..], factors);
    }

    #[inline(always)]
    fn add_multiple<S: Simd>(&mut self, simd: S, field: F, other: &Self, power: usize, factor: F::Word) {
        self.len = self.len.max(other.len + power);
        field.add_scaled(simd, &mut self.padded[F::BLOCK + power..], other.coefficients(), factor);
    }
}

/// Takes steps on a `pair`, the first not shorter, until the second has at most `floor` coefficients.
/// Returns their matrix if `TRACK` is set.
#[inline(always)]
pub(super) fn base_case<S: Simd, F: Arithmetic, const TRACK: bool>(
    simd: S,
    field: F,
    pair: &mut [Poly<F>; 2],
    floor: usize,
    mut divisions: Option<&mut Vec<Division<F::Word>>>,
) -> Option<Matrix<F>> {
    let stride = |len: usize| F::BLOCK + len.next_multiple_of(F::BLOCK);
    let (long, short) = (stride(pair[0].len()), stride(if TRACK { pair[0].len() - floor + 1 } else { 1 }));
    let mut buffer = Buffer::zeroed(2 * long + 4 * short);
    let mut unused = &mut buffer[..];
    let mut line = |stride: usize, coefficients: &[F::Word]| {
        Line::<F>::new(
            unused.split_off_mut(..stride).expect("the buffer has room for six lines"),
            coefficients,
        )
    };
    let (mut a, mut b) = (line(long, &pair[0]), line(long, &pair[1]));
    let one = [field.one()];
    let (mut row_a, mut row_b) =
        ([line(short, &one), line(short, &[])], [line(short, &[]), line(short, &one)]);
    while b.len > floor {
        let (quotient_degree, divisor_lead) = (a.len - b.len, b.top_two()[0]);
        let mut scale = None;
        if quotient_degree == 1 {
            let factors = field.step_factors(a.top_two(), b.top_two());
            a.combine(simd, field, &b, factors);
            if TRACK {
                row_a[0].combine(simd, field, &row_b[0], factors);
                row_a[1].combine(simd, field, &row_b[1], factors);
            }
            scale = Some(factors[0]);
        } else {
            let rest = &mut a.padded[F::BLOCK..][..a.len];
            long_division(
                simd,
                field,
                rest,
                b.coefficients(),
                #[inline(always)]
                |power, factor| {
                    if TRACK {
                        row_a[0].add_multiple(simd, field, &row_b[0], power, factor);
                        row_a[1].add_multiple(simd, field, &row_b[1], power, factor);
                    }
                },
            );
        }
        if let Some(divisions) = &mut divisions {
            let scale = scale.map_or(one[0], |factor| field.effect_of(factor));
            divisions.push(Division { quotient_degree, divisor_lead, scale });
        }
        a.len = trimmed(&a.coefficients()[..b.len - 1]).len();
        (a, b, row_a, row_b) = (b, a, row_b, row_a);
    }
    for (poly, line) in pair.iter_mut().zip([&a, &b]) {
        poly.clear();
        poly.extend_from_slice(line.coefficients());
    }
    let entries = [&row_a[0], &row_a[1], &row_b[0], &row_b[1]];
    TRACK.then(|| Matrix::new(entries.map(|line| trimmed(line.coefficients()).to_vec())))
}
