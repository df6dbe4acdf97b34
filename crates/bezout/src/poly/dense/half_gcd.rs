//! Euclid's algorithm over any field, by half-gcd: the plain twin of the kernel's.
//!
//! The quotients whose degrees add up to k depend on the leading 2k + 1 coefficients alone. Remainders
//! are kept monic, which stops their coefficients from swelling needlessly in characteristic 0.

use alloc::vec;
use alloc::vec::Vec;

use super::arithmetic::{add, add_shifted, lead, mul, scale, split, sub};
use super::division::{div_rem, rem};
use super::subresultant::canonical;
use crate::traits::{Bezout, Coefficient, Field};

/// From this degree, half-gcd with Karatsuba beats single divisions over a field of machine words.
const HALF_GCD_DEGREE: usize = 512;

/// Two remainders, or their cofactors of one operand.
type Column<F> = [Vec<F>; 2];

/// Takes steps on the first of the `columns`, and the same on the others, until its second polynomial
/// has at most `floor` coefficients.
fn reduce<F: Field>(columns: &mut [Column<F>], floor: usize, threshold: usize) -> Option<()> {
    while columns[0][1].len() > floor {
        let [a, b] = &columns[0];
        let degree = a.len().saturating_sub(1);
        let round = degree.saturating_sub(floor).min(degree / 4 + 1);
        if degree < threshold.max(2 * round + 1) || a.len() <= b.len() || a.len() - b.len() > round {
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

fn divide<F: Field>(columns: &mut [Column<F>]) -> Option<()> {
    let [a, b] = &columns[0];
    let (quotient, remainder) = if columns.len() == 1 { (vec![], rem(a, b)?) } else { div_rem(a, b)? };
    let unit = if remainder.is_empty() {
        columns[0][1][0].one_like()
    } else {
        lead(&remainder).normalizing_unit()?
    };
    columns[0][0] = remainder;
    for [upper, lower] in &mut columns[1..] {
        *upper = sub(core::mem::take(upper), &mul(&quotient, lower)?)?;
    }
    for column in columns {
        column[0] = scale(&column[0], &unit)?;
        column.swap(0, 1);
    }
    Some(())
}

/// The monic gcd of non-zero polynomials, by the field's own method if it has one.
pub(crate) fn gcd<F: Field>(a: &[F], b: &[F]) -> Option<Vec<F>> {
    F::fast_poly_gcd(a, b).or_else(|| {
        let mut columns = [[a.to_vec(), b.to_vec()]];
        reduce(&mut columns, 0, 4 * HALF_GCD_DEGREE)?;
        canonical(&columns[0][0])
    })
}

/// The monic gcd of non-zero polynomials with its cofactors, by the field's own method if it has one.
pub(crate) fn xgcd<F: Field>(a: &[F], b: &[F]) -> Option<Bezout<Vec<F>>> {
    F::fast_poly_xgcd(a, b).or_else(|| plain_xgcd(a, b, HALF_GCD_DEGREE))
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
        reduce(&mut columns, len, HALF_GCD_DEGREE)?;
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
