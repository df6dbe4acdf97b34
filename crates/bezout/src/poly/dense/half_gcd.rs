//! Euclid's algorithm over any field, by half-gcd: the plain twin of the kernel's.
//!
//! The quotients whose degrees add up to k depend on the leading 2k + 1 coefficients alone. Remainders
//! are kept monic, which stops their coefficients from swelling needlessly in characteristic 0.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::take;

use super::arithmetic::{add, add_shifted, lead, mul, scale, split, sub, sub_multiple, trimmed};
use super::division::{div_rem, rem};
use super::subresultant::canonical;
use crate::traits::{Bezout, Coefficient, Field, RingExt};

/// From this degree, half-gcd with Karatsuba beats single divisions over a field of machine words.
const HALF_GCD_DEGREE: usize = 512;

/// The same with the field's own product.
const FAST_HALF_GCD_DEGREE: usize = 256;

/// A quotient with at most so many coefficients is taken off in place.
const SHORT_QUOTIENT: usize = 4;

/// Two remainders, or their cofactors of one operand.
type Column<F> = [Vec<F>; 2];

/// Takes steps on the first of the `columns`, and the same on the others, until its second polynomial
/// has at most `floor` coefficients.
fn reduce<F: Field>(columns: &mut [Column<F>], floor: usize, threshold: usize) -> Option<()> {
    while columns[0][1].len() > floor {
        let [a, b] = &columns[0];
        let degree = a.len().saturating_sub(1);
        let round = degree.saturating_sub(floor).min(degree / 4 + 1);
        // Without cofactors a single step costs a third as much, so it pays for longer.
        let threshold_here = if columns.len() == 1 { threshold.saturating_mul(8) } else { threshold };
        if degree < threshold_here.max(2 * round + 1) || a.len() <= b.len() || a.len() - b.len() > round {
            divide(columns)?;
            continue;
        }
        let low_len = degree - 2 * round;
        let mut inner = with_identity([a[low_len..].to_vec(), b[low_len..].to_vec()], &a[0]);
        reduce(&mut inner, round, threshold)?;
        let [top, first, second] = inner;
        let apply = |x: &[F], y: &[F], row: usize| add(mul(&first[row], x)?, &mul(&second[row], y)?);
        let rejoin =
            |row| add_shifted(apply(split(a, low_len).0, split(b, low_len).0, row)?, &top[row], low_len);
        columns[0] = [rejoin(0)?, rejoin(1)?];
        for column in &mut columns[1..] {
            *column = [apply(&column[0], &column[1], 0)?, apply(&column[0], &column[1], 1)?];
        }
    }
    Some(())
}

fn with_identity<F: Field>(pair: Column<F>, like: &F) -> [Column<F>; 3] {
    [pair, [vec![like.one_like()], vec![]], [vec![], vec![like.one_like()]]]
}

/// Takes one step. The divisor is made monic first, which costs the one inversion and the one pass that the
/// quotient's leading coefficient would.
fn divide<F: Field>(columns: &mut [Column<F>]) -> Option<()> {
    let one = lead(&columns[0][1]).one_like();
    if !lead(&columns[0][1]).same_value(&one) {
        let unit = lead(&columns[0][1]).normalizing_unit()?;
        for value in columns.iter_mut().flat_map(|[_, lower]| lower).filter(|value| !value.equals_zero()) {
            *value = value.try_mul(&unit)?;
        }
    }
    let [a, b] = &columns[0];
    let (degree, quotient_len) = (b.len() - 1, (a.len() + 1).saturating_sub(b.len()));
    if quotient_len > SHORT_QUOTIENT {
        let (quotient, remainder) = if columns.len() == 1 { (vec![], rem(a, b)?) } else { div_rem(a, b)? };
        columns[0][0] = remainder;
        for [upper, lower] in &mut columns[1..] {
            *upper = sub(take(upper), &mul(&quotient, lower)?)?;
        }
    } else if let Some([constant, unit]) = usual_step(a, b) {
        for [upper, lower] in &mut *columns {
            *upper = sub_linear_multiple(take(upper), lower, &constant, &unit)?;
        }
    } else {
        for place in (0..quotient_len).rev() {
            let Some(factor) = columns[0][0].get(place + degree).cloned() else { continue };
            for [upper, lower] in &mut *columns {
                *upper = sub_multiple(take(upper), lower, &factor, place)?;
            }
        }
    }
    columns.iter_mut().for_each(|column| column.swap(0, 1));
    Some(())
}

/// Where a monic `a` by a monic `b` gives x + c and a remainder of one degree less: c, and the unit that makes that
/// remainder monic.
fn usual_step<F: Field>(a: &[F], b: &[F]) -> Option<[F; 2]> {
    let ([.., a_third, a_second, a_lead], [.., b_third, b_second, b_lead]) = (a, b) else { return None };
    (a.len() == b.len() + 1 && a_lead.same_value(b_lead)).then_some(())?;
    let constant = a_second.try_sub(b_second)?;
    let lead = a_third.try_sub(b_third)?.try_sub(&constant.try_mul(b_second)?)?;
    Some([constant, b_lead.try_div(&lead)?])
}

/// (a − (x + `constant`)·b)·`unit`, in one pass.
fn sub_linear_multiple<F: Field>(mut a: Vec<F>, b: &[F], constant: &F, unit: &F) -> Option<Vec<F>> {
    let zero = unit.zero_like();
    a.resize(a.len().max(b.len() + 1), zero.clone());
    let mut below = &zero;
    for (power, value) in a.iter_mut().enumerate() {
        let level = b.get(power).unwrap_or(&zero);
        *value = value.try_sub(below)?.try_sub(&constant.try_mul(level)?)?.try_mul(unit)?;
        below = level;
    }
    Some(trimmed(a))
}

/// The degree from which half-gcd pays, which is lower in a field that has a fast product.
fn threshold<F: Field>(a: &[F], b: &[F]) -> usize {
    let sample = |poly: &[F]| poly.len().checked_sub(FAST_HALF_GCD_DEGREE);
    let answers = sample(a).zip(sample(b)).is_some_and(|(i, j)| F::fast_poly_mul(&a[i..], &b[j..]).is_some());
    if answers { FAST_HALF_GCD_DEGREE } else { HALF_GCD_DEGREE }
}

/// The monic gcd of non-zero polynomials, by the field's own method if it has one.
pub(crate) fn gcd<F: Field>(a: &[F], b: &[F]) -> Option<Vec<F>> {
    F::fast_poly_gcd(a, b).or_else(|| {
        let mut columns = [[a.to_vec(), b.to_vec()]];
        reduce(&mut columns, 0, threshold(a, b))?;
        canonical(&columns[0][0])
    })
}

/// The monic gcd of non-zero polynomials with its cofactors, by the field's own method if it has one.
pub(crate) fn xgcd<F: Field>(a: &[F], b: &[F]) -> Option<Bezout<Vec<F>>> {
    F::fast_poly_xgcd(a, b).or_else(|| plain_xgcd(a, b, threshold(a, b)))
}

fn plain_xgcd<F: Field>(a: &[F], b: &[F], threshold: usize) -> Option<Bezout<Vec<F>>> {
    let mut columns = with_identity([a.to_vec(), b.to_vec()], &a[0]);
    reduce(&mut columns, 0, threshold)?;
    let [[gcd, _], [s, _], [t, _]] = columns;
    let unit = lead(&gcd).normalizing_unit()?;
    Some(Bezout { gcd: scale(&gcd, &unit)?, s: scale(&s, &unit)?, t: scale(&t, &unit)? })
}

/// The first of b, a mod b, … with at most `len` coefficients, and its cofactor of b, up to a common
/// constant. `a` is longer than `b`.
pub(crate) fn remainder_below<F: Field>(a: &[F], b: &[F], len: usize) -> Option<[Vec<F>; 2]> {
    (F::FIELD_HOOKS.remainder_below)(a, b, len).or_else(|| {
        let mut columns = [[a.to_vec(), b.to_vec()], [vec![], vec![a[0].one_like()]]];
        reduce(&mut columns, len, threshold(a, b))?;
        Some(columns.map(|[_, lower]| lower))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Fp;

    fn recursion_changes_nothing<const P: u64>() {
        let mut rng = fastrand::Rng::with_seed(P);
        for _ in 0..300 {
            let [common, a, b] = [8, 60, 60].map(|longest| {
                (0..rng.usize(..longest))
                    .map(|_| Fp::<P>::new(rng.u64(..)))
                    .chain([Fp::new(1)])
                    .collect::<Vec<_>>()
            });
            let [a, b] = [a, b].map(|factor| mul(&factor, &common).unwrap());
            assert_eq!(plain_xgcd(&a, &b, 3), plain_xgcd(&a, &b, usize::MAX));
        }
    }

    #[test]
    fn half_gcd_equals_single_divisions() {
        recursion_changes_nothing::<2>();
        recursion_changes_nothing::<1009>();
    }
}
