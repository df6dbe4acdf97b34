//! Exact long division, with the remainder in an array or in a hash table.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;

use super::division::{Degrees, Refusal, require};
use super::table::Table;
use super::{Monomials, Terms};

/// A remainder may have so many terms, or else so many times those of the dividend.
const MAX_TERMS: usize = 1 << 21;
pub(super) const MAX_GROWTH: usize = 16;

/// The arithmetic of a long division, whose sums of products may be wider than their factors.
pub(super) trait Sums {
    type Factor;
    type Sum: Clone;

    fn zero(&self) -> Self::Sum;

    fn sub_product(&self, sum: &mut Self::Sum, a: &Self::Factor, b: &Self::Factor) -> Option<()>;

    /// The quotient by the divisor's leading coefficient, which is `None` for zero.
    fn over_lead(&mut self, sum: &Self::Sum) -> Result<Option<Self::Factor>, Refusal>;
}

type Dividend<'a, S> = (&'a Monomials, Vec<<S as Sums>::Sum>);
type Divisor<'a, S> = (&'a Monomials, &'a [<S as Sums>::Factor]);

pub(super) fn long_division<S: Sums>(
    arithmetic: &mut S,
    degrees: &Degrees,
    dividend: Dividend<S>,
    divisor: Divisor<S>,
) -> Result<Terms<S::Factor>, Refusal> {
    if degrees.products_per_power >= 0.25 {
        in_array(arithmetic, degrees, dividend, divisor)
    } else {
        in_table(arithmetic, degrees, dividend, divisor)
    }
}

fn in_array<S: Sums>(
    arithmetic: &mut S,
    degrees: &Degrees,
    (dividend, sums): Dividend<S>,
    (divisor, factors): Divisor<S>,
) -> Result<Terms<S::Factor>, Refusal> {
    let mut sums = degrees.kronecker().pack(dividend, sums, arithmetic.zero());
    let (powers, mut quotient) = (degrees.kronecker().powers(divisor), Vec::new());
    for top in (0..sums.len()).rev() {
        let Some(factor) = arithmetic.over_lead(&sums[top])? else { continue };
        let shift = top.checked_sub(powers[0]).ok_or(Refusal::Inexact)?;
        let window = &mut sums[shift..];
        for (&power, other) in powers.iter().zip(factors).skip(1) {
            arithmetic.sub_product(&mut window[power], &factor, other).ok_or(Refusal::Inexact)?;
        }
        quotient.push((shift, factor));
    }
    degrees.unpack(dividend.layout, quotient)
}

/// Nearly every product of the quotient and the divisor falls on a term of the dividend. Those are already in order, so
/// only the few others wait in a heap.
fn in_table<S: Sums>(
    arithmetic: &mut S,
    degrees: &Degrees,
    (dividend, mut sums): Dividend<S>,
    (divisor, factors): Divisor<S>,
) -> Result<Terms<S::Factor>, Refusal> {
    let (layout, lead, len) = (dividend.layout, divisor.get(0), dividend.len());
    let mut room = Monomials::with_capacity(layout, 1);
    room.push_powers(degrees.quotient.iter().copied().enumerate());
    let (mut table, mut quotient) =
        (Table::new(dividend.clone()), Terms::with_capacity(layout, len / divisor.len() + 1));
    let (mut own, mut others) = ((0..len).peekable(), BinaryHeap::<(Vec<u64>, usize)>::new());
    loop {
        let is_next =
            |&index: &usize| others.peek().is_none_or(|(other, _)| *dividend.get(index) > other[..]);
        let Some(top) = own.next_if(is_next).or_else(|| Some(others.pop()?.1)) else { return Ok(quotient) };
        let Some(factor) = arithmetic.over_lead(&sums[top])? else { continue };
        require(layout.divides(lead, table.monomials.get(top)))?;
        quotient.monomials.words.extend(table.monomials.get(top).iter().zip(lead).map(|(a, b)| a - b));
        let shift = quotient.monomials.get(quotient.len());
        require(layout.divides(shift, room.get(0)))?;
        if sums.len() > MAX_TERMS.max(MAX_GROWTH.saturating_mul(len)) {
            return Err(Refusal::TooLong);
        }
        for (monomial, other) in divisor.iter().zip(factors).skip(1) {
            let index = table.index_of_product(shift, monomial);
            if index == sums.len() {
                sums.push(arithmetic.zero());
                others.push((table.monomials.get(index).to_vec(), index));
            }
            arithmetic.sub_product(&mut sums[index], &factor, other).ok_or(Refusal::Inexact)?;
        }
        quotient.coefficients.push(factor);
    }
}
