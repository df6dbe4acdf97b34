//! Division with remainder in Z\[θ\]. `None` means that the result does not fit.

use num_bigint::BigInt;

use super::arithmetic::{Parts, plain_mul, rationalized};
use crate::rings::{IntegerExt, SignedInteger};

/// From about this many bits, four short divisions cost less than one exact one.
const LONG_BITS: u64 = 1500;

pub(super) fn narrow<T: SignedInteger>([x, y]: [BigInt; 2]) -> Option<[T; 2]> {
    Some([T::from_big(x)?, T::from_big(y)?])
}

fn nearest_quotient<T: SignedInteger, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> Option<[T; 2]> {
    let ([x, y], norm) = rationalized(a, b, TWIST == 1)?;
    let ((x, x_rest), (y, y_rest)) = (x.try_div_rem(&norm)?, y.try_div_rem(&norm)?);
    let (x_twice, y_twice) = (x_rest.try_add(&x_rest)?, y_rest.try_add(&y_rest)?);
    // Only the rests choose the corner of the cell, so the remainder depends only on a modulo b.
    let corner = if TWIST == 0 {
        [x_twice >= norm, y_twice >= norm]
    } else {
        // A corner is nearer than the origin by as much as its reach exceeds the norm.
        let reaches = [
            (x_rest.try_add(&y_rest)?, [true, true]),
            (y_twice.try_sub(&x_rest)?, [false, true]),
            (x_twice.try_sub(&y_rest)?, [true, false]),
            (norm, [false, false]),
        ];
        reaches.into_iter().max_by(|one, other| one.0.cmp(&other.0))?.1
    };
    let raised = |part: T, raise: bool| if raise { part.try_add(&T::one()) } else { Some(part) };
    Some([raised(x, corner[0])?, raised(y, corner[1])?])
}

/// The nearest quotient of long operands from their leading bits, unless it is too close to call.
fn quotient_of_leading_bits<T: SignedInteger, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> Option<[T; 2]> {
    if T::BIG.bounded {
        return None;
    }
    let [a, b] = [a, b].map(|parts| parts.map(T::as_big));
    let [a_bits, b_bits] = [&a, &b].map(|[x, y]| x.bits().max(y.bits()));
    let quotient_bits = a_bits.saturating_sub(b_bits);
    let kept = quotient_bits + 64;
    let dropped = b_bits.checked_sub(kept).filter(|&dropped| dropped > LONG_BITS + 4 * kept)?;
    let [[x, y], b] = [a, b].map(|parts| parts.map(|part| &*part >> dropped));
    // Dropping bits moves the quotient no more than moving a by this much would. The points that round to one
    // quotient are a convex set, so if the four corners agree, so does all between them.
    let reach = BigInt::from(64) << quotient_bits;
    let [first, others @ ..] = [[1, 1], [1, -1], [-1, 1], [-1, -1]].map(|[i, j]| {
        nearest_quotient::<BigInt, TWIST>([&(&x + &reach * i), &(&y + &reach * j)], b.each_ref())
    });
    narrow(first.clone().filter(|_| others.iter().all(|other| *other == first))?)
}

fn plain_div_rem<T: SignedInteger, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> Option<[[T; 2]; 2]> {
    let quotient =
        quotient_of_leading_bits::<T, TWIST>(a, b).or_else(|| nearest_quotient::<T, TWIST>(a, b))?;
    let [u, v] = plain_mul(quotient.each_ref(), b, TWIST == 1)?;
    Some([quotient, [a[0].try_sub(&u)?, a[1].try_sub(&v)?]])
}

/// The nearest quotient and its remainder, or `None` also if b is zero.
pub(super) fn div_rem<T: SignedInteger, const TWIST: i64>(a: Parts<T>, b: Parts<T>) -> Option<[[T; 2]; 2]> {
    plain_div_rem::<T, TWIST>(a, b).or_else(|| {
        let [a, b] = [a, b].map(|parts| parts.map(T::to_big));
        let [quotient, remainder] = plain_div_rem::<BigInt, TWIST>(a.each_ref(), b.each_ref())?;
        Some([narrow(quotient)?, narrow(remainder)?])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn leading_bits_agree<const TWIST: i64>() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut part = |limbs: usize| (0..limbs).fold(BigInt::ZERO, |value, _| (value << 64) + rng.i64(..));
        let mut called = 0;
        for case in 0..400 {
            let [half, odd] = [40, case % 3].map(|limbs| [part(limbs), part(limbs)]);
            // An odd multiple of half the divisor is a tie, which the offset breaks by more or less.
            let [x, y] = plain_mul(half.each_ref(), odd.each_ref(), TWIST == 1).unwrap();
            let (a, b) = ([x + part(case % 42), y + part(case % 42)], half.map(|part| part * 2));
            if let Some(quotient) = quotient_of_leading_bits::<BigInt, TWIST>(a.each_ref(), b.each_ref()) {
                assert_eq!(Some(quotient), nearest_quotient::<_, TWIST>(a.each_ref(), b.each_ref()));
                called += 1;
            }
        }
        assert!((100..400).contains(&called));
    }

    #[test]
    fn quotients_from_leading_bits_are_the_exact_ones() {
        leading_bits_agree::<0>();
        leading_bits_agree::<1>();
    }
}
