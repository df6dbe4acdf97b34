//! Products and long division with coefficients in machine words, and sums of products in double words.

use alloc::vec::Vec;

use bezout_kernel::word::{Divisor, inverse_mod};
use bezout_kernel::{Context, modp};
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::division::{Degrees, Refusal, require};
use super::long_division::{Sums, long_division};
use super::product::term_by_term;
use super::{Monomials, Terms};
use crate::big;

/// A prime that tells nearly every inexact division.
const WITNESS: u64 = (1 << 61) - 1;

/// A coefficient of a dense quotient costs about so many products of terms: modulo a prime below 2³¹, and above.
const DENSE_COSTS: [f64; 2] = [16.0, 100.0];

struct Integers {
    lead: i64,
    /// While the quotient's coefficients stay within this, no sum overflows.
    limit: u128,
    has_overflowed: bool,
}

impl Sums for Integers {
    type Factor = i64;
    type Sum = i128;

    fn zero(&self) -> i128 {
        0
    }

    #[inline]
    fn sub_product(&self, sum: &mut i128, a: &i64, b: &i64) -> Option<()> {
        *sum -= i128::from(*a) * i128::from(*b);
        Some(())
    }

    #[inline]
    fn over_lead(&mut self, sum: &i128) -> Result<Option<i64>, Refusal> {
        if *sum == 0 {
            return Ok(None);
        }
        let quotient = sum / i128::from(self.lead);
        require(quotient * i128::from(self.lead) == *sum)?;
        self.has_overflowed = quotient.unsigned_abs() > self.limit;
        require(!self.has_overflowed).map(|()| Some(quotient as i64))
    }
}

struct Residues {
    prime: Divisor,
    lead_inverse: u64,
    /// 2¹²⁸ modulo the prime.
    carry: u128,
}

impl Sums for Residues {
    type Factor = u64;
    type Sum = u128;

    fn zero(&self) -> u128 {
        0
    }

    #[inline]
    fn sub_product(&self, sum: &mut u128, a: &u64, b: &u64) -> Option<()> {
        let (total, carries) = sum.overflowing_add(u128::from(self.prime.get() - a) * u128::from(*b));
        *sum = if carries { total + self.carry } else { total };
        Some(())
    }

    #[inline]
    fn over_lead(&mut self, sum: &u128) -> Result<Option<u64>, Refusal> {
        let residue = if *sum == 0 { 0 } else { self.prime.rem(*sum) };
        Ok((residue != 0).then(|| self.prime.rem(u128::from(residue) * u128::from(self.lead_inverse))))
    }
}

/// The quotient of the residues of two polynomials modulo `p`. The divisor keeps its lead.
pub(crate) fn residue_quotient<R>(
    [a, b]: [&Terms<R>; 2],
    p: u64,
    residue: impl Fn(&R) -> u64,
) -> Result<Terms<u64>, Refusal> {
    let [first, second] = [a, b].map(|poly| poly.coefficients.iter().map(&residue).collect::<Vec<_>>());
    divide_residues(p, (&a.monomials, &first), (&b.monomials, &second))
}

fn divide_residues(p: u64, a: (&Monomials, &[u64]), b: (&Monomials, &[u64])) -> Result<Terms<u64>, Refusal> {
    let degrees = Degrees::new(a.0, b.0)?;
    if degrees.products_per_power >= DENSE_COSTS[usize::from(p >> 31 != 0)] {
        let [first, second] =
            [a, b].map(|(monomials, words)| degrees.kronecker().pack(monomials, words.iter().copied(), 0));
        let [quotient, remainder] = modp::div_rem(&mut Context::default(), p, &first, &second);
        require(remainder.is_empty())?;
        return degrees
            .unpack(a.0.layout, quotient.into_iter().enumerate().rev().filter(|&(_, word)| word != 0));
    }
    let (prime, lead_inverse) = (Divisor::new(p), inverse_mod(b.1[0], p));
    let arithmetic = &mut Residues { prime, lead_inverse, carry: u128::from(prime.rem(u128::MAX)) + 1 };
    long_division(arithmetic, &degrees, (a.0, a.1.iter().map(|&word| word.into()).collect()), b)
}

/// The outcome of a division, unless it takes long integers to tell.
pub(crate) fn integer_quotient(
    a: &Terms<BigInt>,
    b: &Terms<BigInt>,
) -> Option<Result<Terms<BigInt>, Refusal>> {
    in_words(a, b).or_else(|| {
        // The coefficients of a division that is going to fail can swell without bound, but not modulo a prime.
        let residue = |value: &BigInt| big::word_residue(value, WITNESS);
        (residue(&b.coefficients[0]) != 0).then(|| residue_quotient([a, b], WITNESS, residue).err())?.map(Err)
    })
}

fn words(poly: &Terms<BigInt>) -> Option<Vec<i64>> {
    poly.coefficients.iter().map(BigInt::to_i64).collect()
}

fn in_words(a: &Terms<BigInt>, b: &Terms<BigInt>) -> Option<Result<Terms<BigInt>, Refusal>> {
    const HALF_RANGE: u128 = 1 << 126;
    let (factors, mut sums) = (words(b)?, Vec::with_capacity(a.len()));
    for value in &a.coefficients {
        sums.push(value.to_i128().filter(|value| value.unsigned_abs() < HALF_RANGE)?);
    }
    let norm: u128 = factors.iter().map(|factor| u128::from(factor.unsigned_abs())).sum();
    let limit = (HALF_RANGE / norm).min(i64::MAX as u128);
    let mut arithmetic = Integers { lead: factors[0], limit, has_overflowed: false };
    let outcome = Degrees::new(&a.monomials, &b.monomials).and_then(|degrees| {
        long_division(&mut arithmetic, &degrees, (&a.monomials, sums), (&b.monomials, &factors))
    });
    (!arithmetic.has_overflowed).then(|| outcome.map(|quotient| quotient.map(BigInt::from)))
}

/// The product, if the factors fit words and its sums fit double words.
pub(crate) fn integer_product(a: &Terms<BigInt>, b: &Terms<BigInt>) -> Option<Terms<BigInt>> {
    let add_product = |sum: &i128, x: &i64, y: &i64| sum.checked_add(i128::from(*x) * i128::from(*y));
    Some(term_by_term([&a.with(words(a)?), &b.with(words(b)?)], 0, add_product)?.map(BigInt::from))
}
