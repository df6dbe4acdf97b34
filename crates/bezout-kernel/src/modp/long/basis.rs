//! Long coefficients on their way through the transform: modulo many small primes, and back modulo p.
//!
//! Let M be the product of the primes q, and y the residue of x·(M/q)⁻¹ modulo q. Then x = Σ y·M/q − kM, where k is
//! the whole part of Σ y/q. That can be summed modulo p, so x itself is never formed (Bernstein's explicit Chinese
//! remainder theorem). The primes go in pairs, whose product Q fills a limb.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::{Level, dispatch, prelude::*};

use super::montgomery::{Limbs, Montgomery};
use crate::limbs::{bit_len, div_rem_schoolbook, div_word_in_place, mul_word_in_place, word_at_bit};
use crate::ntt::{Buffer, Lanes, MAX_LANES, MAX_LEN, Modulus, PRIMES, Plan, Primes, Products};
use crate::word::{Divisor, high, inverse_mod, wide_mul};

/// A coefficient is cut into digits of this many bits.
const DIGIT_BITS: u64 = 29;

/// So many products of a digit and a residue add up to less than 2q·2³², and share a reduction.
const DIGITS_IN_A_SUM: usize = 16;

/// The bits after the point in the sum that gives k.
const FRACTION_BITS: u32 = 48;

/// One value from each of a cache line's worth of coefficients.
type Block<T> = [T; MAX_LANES];

pub(super) struct Basis<const N: usize> {
    moduli: Vec<Modulus>,
    max_len: usize,
    /// For each prime in turn, the place value of each digit, times 2³².
    place_values: Vec<u32>,
    /// (M/q)⁻¹ modulo each prime.
    inverses: Vec<u32>,
    /// 2⁶⁴/Q for each pair, in fixed point.
    reciprocals: Vec<u64>,
    /// M/Q for each pair, then −M, each times 2⁶⁴/R modulo p. That R is the one too many in a product.
    weights: Vec<Limbs<N>>,
}

impl<const N: usize> Basis<N> {
    /// For sums of two products modulo p, in transforms up to the length `longest` or as near as the primes allow.
    pub(super) fn new(p: &Montgomery<N>, longest: usize) -> Self {
        let longest = longest.min(MAX_LEN);
        // One more bit keeps x below M/2, so that a rough sum finds k.
        let bits = 2 * bit_len(p.modulus()) + u64::from(longest.ilog2()) + 2;
        let (mut whole, mut pairs) = (vec![1], Vec::new());
        while bit_len(&whole) <= bits {
            let pair = u64::from(PRIMES[2 * pairs.len()]) * u64::from(PRIMES[2 * pairs.len() + 1]);
            let carry = mul_word_in_place(&mut whole, pair, 0);
            whole.extend((carry != 0).then_some(carry));
            pairs.push(pair);
        }
        let primes = &PRIMES[..2 * pairs.len()];
        let weight = |divisor: u64| {
            let mut share = whole.clone();
            div_word_in_place(&mut share, &Divisor::new(divisor));
            p.mul(&Limbs::new(&div_rem_schoolbook(&share, p.modulus()).1), &Limbs::new(&[0, 1]))
        };
        let digits = bit_len(p.modulus()).div_ceil(DIGIT_BITS) as usize;
        Self {
            moduli: primes.iter().map(|&q| Modulus::new(q)).collect(),
            max_len: longest.min(1 << (primes[primes.len() - 1] - 1).trailing_zeros()),
            place_values: primes.iter().flat_map(|&q| place_values(q.into()).take(digits)).collect(),
            inverses: primes.iter().map(|&q| inverse_of_the_others(primes, q)).collect(),
            reciprocals: pairs
                .iter()
                .map(|&pair| ((1 << (64 + FRACTION_BITS)) / u128::from(pair)) as u64)
                .collect(),
            weights: pairs
                .iter()
                .map(|&pair| weight(pair))
                .chain([p.sub(&Limbs::default(), &weight(1))])
                .collect(),
        }
    }

    pub(super) fn plan(&self, len: usize) -> Option<Plan> {
        (len <= self.max_len).then_some(Plan { primes: Primes::First(self.moduli.len()), len })
    }

    /// The `coefficients` modulo each prime, in rows of length `len`.
    pub(super) fn residues(&self, level: Level, coefficients: &[Limbs<N>], len: usize) -> Buffer {
        let mut rows = Buffer::zeroed(self.moduli.len() * len);
        let mut digits = vec![[0; MAX_LANES]; self.place_values.len() / self.moduli.len()];
        for (index, block) in coefficients.chunks(MAX_LANES).enumerate() {
            for (position, digit) in (0..).step_by(DIGIT_BITS as usize).zip(&mut digits) {
                *digit = [0; MAX_LANES];
                for (lane, coefficient) in digit.iter_mut().zip(block) {
                    *lane = word_at_bit(&coefficient.0, position) as u32 & ((1 << DIGIT_BITS) - 1);
                }
            }
            let targets = &mut rows[index * MAX_LANES..];
            dispatch!(level, simd => reduce_digits(simd, &self.moduli, &self.place_values, &digits, targets, len));
        }
        rows
    }

    /// The first `count` values of a convolution, from the `rows` that the inverse transform leaves.
    pub(super) fn recombine(
        &self,
        level: Level,
        p: &Montgomery<N>,
        mut rows: Buffer,
        count: usize,
    ) -> Vec<Limbs<N>> {
        let len = rows.len() / self.moduli.len();
        dispatch!(level, simd => scale_rows(simd, &self.moduli, &self.inverses, &mut rows, count));
        let mut values = Vec::with_capacity(count + 1);
        let mut factors = vec![[0; MAX_LANES]; self.weights.len()];
        for start in (0..count).step_by(MAX_LANES) {
            dispatch!(level, _ => join_pairs(&self.moduli, &rows[start..], len, &mut factors));
            for lane in 0..MAX_LANES.min(count - start) {
                let shares = factors.iter().zip(&self.reciprocals);
                let sum: u64 =
                    shares.map(|(factor, &reciprocal)| high(wide_mul(factor[lane], reciprocal))).sum();
                // The sum is k + x/M, less a tiny error.
                factors[self.reciprocals.len()][lane] = (sum + (1 << (FRACTION_BITS - 2))) >> FRACTION_BITS;
                let (low, top) = p.drop_limb(
                    #[inline(always)]
                    |column, limb| {
                        for (factor, weight) in factors.iter().zip(&self.weights) {
                            column.add_product(factor[lane], weight.0[limb]);
                        }
                    },
                );
                values.push(p.reduced(low, top));
            }
        }
        values
    }
}

fn place_values(q: u64) -> impl Iterator<Item = u32> {
    core::iter::successors(Some((1 << 32) % q), move |value| Some((value << DIGIT_BITS) % q))
        .map(|value| value as u32)
}

fn inverse_of_the_others(primes: &[u32], q: u32) -> u32 {
    let others = primes.iter().filter(|&&other| other != q);
    inverse_mod(others.fold(1, |product, &other| product * u64::from(other) % u64::from(q)), q.into()) as u32
}

/// Writes a block of coefficients, given by their `digits`, at the start of each row of `targets`.
#[inline(always)]
fn reduce_digits<S: Simd>(
    simd: S,
    moduli: &[Modulus],
    place_values: &[u32],
    digits: &[Block<u32>],
    targets: &mut [u32],
    len: usize,
) {
    for (row, (modulus, values)) in moduli.iter().zip(place_values.chunks_exact(digits.len())).enumerate() {
        let lanes = modulus.lanes(simd);
        for lane in (0..MAX_LANES).step_by(Lanes::<S>::LEN) {
            let mut residue = lanes.splat(0);
            for (digits, values) in digits.chunks(DIGITS_IN_A_SUM).zip(values.chunks(DIGITS_IN_A_SUM)) {
                let mut sum = Products::of(lanes.splat(0), lanes.splat(0));
                for (digit, &value) in digits.iter().zip(values) {
                    sum = sum.plus(lanes.load(&digit[lane..]), lanes.splat(value));
                }
                residue = lanes.below_p(residue + lanes.reduce(sum));
            }
            residue.store_slice(&mut targets[row * len + lane..][..Lanes::<S>::LEN]);
        }
    }
}

/// Takes the first `count` values of each row to y, which also removes the transform's factor len/2³².
#[inline(always)]
fn scale_rows<S: Simd>(simd: S, moduli: &[Modulus], inverses: &[u32], rows: &mut [u32], count: usize) {
    let len = rows.len() / moduli.len();
    for ((modulus, &inverse), row) in moduli.iter().zip(inverses).zip(rows.chunks_exact_mut(len)) {
        let scale = (u64::from(inverse) << (32 - len.ilog2())) % u64::from(modulus.p);
        let lanes = modulus.lanes(simd);
        let scale = lanes.splat_constant(modulus.constant(scale as u32));
        for values in row[..count.next_multiple_of(MAX_LANES)].chunks_exact_mut(Lanes::<S>::LEN) {
            lanes.below_p(lanes.mul(lanes.load(values), scale)).store_slice(values);
        }
    }
}

/// The numerator of y/q + y′/q′ for each pair, from a block at the start of each of the `rows`.
#[inline(always)]
fn join_pairs(moduli: &[Modulus], rows: &[u32], len: usize, numerators: &mut [Block<u64>]) {
    for (index, ([first, second], numerator)) in moduli.as_chunks().0.iter().zip(numerators).enumerate() {
        let (ys, others) =
            (&rows[2 * index * len..][..MAX_LANES], &rows[(2 * index + 1) * len..][..MAX_LANES]);
        for lane in 0..MAX_LANES {
            numerator[lane] =
                u64::from(ys[lane]) * u64::from(second.p) + u64::from(others[lane]) * u64::from(first.p);
        }
    }
}
