//! A polynomial on an interval, in the Bernstein basis C(n, k)·tᵏ·(1 − t)ⁿ⁻ᵏ.
//!
//! The first and last coefficients are the values at the ends. Those on each half of the interval are means
//! of those on the whole, so they can be kept in fixed point, where errors only add up.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use bezout_kernel::Context;
use bezout_kernel::real::Table;
use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::dyadic::{Dyadic, scaled_quotient, shifted};
use super::sparse::Sparse;
use crate::big;
use crate::poly::dense::arithmetic::trimmed;

/// The bits below the unit that take up the (n + 2)² roundings of a change of basis.
const GUARD_BITS: i64 = 64;

/// The coefficients, as multiples of some unit.
#[derive(Debug)]
pub(super) struct Bernstein {
    table: Table,
    degree: usize,
    /// No coefficient is more units than this from its true value.
    error: u64,
}

/// What the coefficients prove of the changes of sign among their true values.
#[derive(Clone, Copy, Debug)]
pub(super) struct Changes {
    pub(super) at_least: usize,
    pub(super) is_exact: bool,
    /// Whether the signs at the lower and the upper end are known.
    pub(super) ends_known: [bool; 2],
}

impl Bernstein {
    /// `poly` from `low` to `low` + 2^`scale`, in units of 2^`unit`.
    pub(super) fn new(poly: &Sparse, low: &Dyadic, scale: i64, unit: i64) -> Self {
        let (degree, taylor) = (poly.degree(), taylor(poly, low, scale, unit - GUARD_BITS));
        // The k-th forward difference of the coefficients is that of tᵏ over C(n, k), and an error in it
        // grows by as much.
        let binomials = binomials(degree, taylor.len());
        let extra_limbs = binomials.iter().map(BigInt::bits).max().unwrap_or(0).div_ceil(64);
        let difference = |(value, binomial): (&BigInt, &BigInt)| {
            big::to_int(&big::div_rem(&(value << (64 * extra_limbs)), binomial).0)
        };
        let differences = taylor.iter().zip(&binomials).map(difference).collect();
        let total: BigInt = taylor.iter().map(num_traits::Signed::abs).sum();
        let bits = (total + degree).bits() + 1 + 64 * extra_limbs;
        let dropped = extra_limbs as usize + GUARD_BITS as usize / 64;
        Self { table: Table::from_differences(differences, degree + 1, bits, dropped), degree, error: 2 }
    }

    pub(super) fn halves(self, context: &Context) -> [Self; 2] {
        let (degree, error) = (self.degree, self.error + self.degree.div_ceil(2) as u64);
        self.table.halves(context).map(|table| Self { table, degree, error })
    }

    pub(super) fn changes(&self) -> Changes {
        let signs: Vec<Ordering> = self.table.signs(self.error).collect();
        let known = signs.iter().filter(|sign| sign.is_ne());
        let at_least = known.clone().zip(known.skip(1)).filter(|(sign, next)| sign != next).count();
        let ends_known = [signs[0].is_ne(), signs[self.degree].is_ne()];
        // Between opposite signs, one unknown sign makes no difference.
        let is_settled = |run: &[Ordering]| run[1].is_ne() || run[0].is_ne() && run[0] == run[2].reverse();
        Changes {
            at_least,
            is_exact: ends_known == [true; 2] && signs.windows(3).all(is_settled),
            ends_known,
        }
    }

    /// Where a root of this `multiplicity` would be, in units of 2^−`bits` of the interval, if Newton's
    /// steps from both ends agree on it.
    pub(super) fn newton_guess(&self, multiplicity: usize, bits: i64) -> Option<BigInt> {
        let step = |end: usize, next: usize| {
            let [value, next] = [end, next].map(|index| big::from_int(&self.table.get(index)));
            let fall = (&value - next) * self.degree;
            (!fall.is_zero()).then(|| scaled_quotient(&(value * multiplicity), &fall, bits))
        };
        let whole = BigInt::one() << bits;
        let (from_low, from_high) = (step(0, 1)?, &whole - step(self.degree, self.degree - 1)?);
        let is_inside = BigInt::from(-1) <= from_low && from_low <= whole;
        (is_inside && (&from_low - from_high).bits() <= 2).then_some(from_low)
    }
}

/// The coefficients of f(`low` + 2^`scale`·t) in units of 2^`unit`, without those that vanish at the top.
///
/// The variable is first scaled so that the interval is y = c + w·t, within 0..1. A rounding then adds at
/// most one unit times some (w·t)ʲ·yᵏ, whose Bernstein coefficients are within 0..1 too.
fn taylor(poly: &Sparse, low: &Dyadic, scale: i64, unit: i64) -> Vec<BigInt> {
    let high = (low + &Dyadic::power_of_two(scale)).reduced();
    let zoom = high.top() - i64::from(high.mantissa.is_one());
    let mut rest = vec![BigInt::ZERO; poly.degree() + 1];
    for (power, value) in poly.terms() {
        rest[*power] = shifted(value, zoom * *power as i64 - unit);
    }
    if low.mantissa.is_zero() {
        return trimmed(rest);
    }
    let centre = low.clone().reduced();
    let mut coefficients = Vec::new();
    // Each division by y − c leaves one coefficient, and a quotient that w shrinks.
    while !rest.is_empty() {
        for power in (1..rest.len()).rev() {
            let carried = big::mul(&rest[power], &centre.mantissa) >> (zoom - centre.exponent);
            rest[power - 1] += carried;
        }
        coefficients.push(core::mem::take(&mut rest[0]));
        rest = trimmed(rest[1..].iter().map(|value| shifted(value, scale - zoom)).collect());
    }
    coefficients
}

/// The first `count` of the C(`n`, k).
fn binomials(n: usize, count: usize) -> Vec<BigInt> {
    let mut row = vec![BigInt::one()];
    for k in 1..count {
        row.push(&row[k - 1] * (n + 1 - k) / k);
    }
    row
}
