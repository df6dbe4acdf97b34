//! The roots of an integer polynomial modulo a small prime, and Hensel's lemma, which lifts the simple ones.

use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::word::Divisor;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use crate::poly::dense::arithmetic::terms;
use crate::{big, inverse};

pub(super) fn residue(value: &BigInt, modulus: &Divisor) -> u64 {
    let shift_in = |rest: u64, limb: u64| modulus.rem(u128::from(rest) << 64 | u128::from(limb));
    let rest = value.iter_u64_digits().rev().fold(0, shift_in);
    if value.is_negative() && rest != 0 { modulus.get() - rest } else { rest }
}

/// The simple roots modulo `prime`, and whether there are others.
pub(super) fn roots_modulo(poly: &[BigInt], prime: u64) -> (Vec<BigInt>, bool) {
    let modulus = Divisor::new(prime);
    let mul_add = |a: u64, b: u64, c: u64| modulus.rem(u128::from(a) * u128::from(b) + u128::from(c));
    // By Fermat's little theorem, the exponents above 0 count modulo p − 1.
    let fold = |power: usize| if power == 0 { 0 } else { ((power as u64 - 1) % (prime - 1)) as usize + 1 };
    let mut values = vec![0; (poly.len() as u64).min(prime) as usize];
    let mut slopes = values.clone();
    for (power, coefficient) in terms(poly) {
        let coefficient = residue(coefficient, &modulus);
        values[fold(power)] = mul_add(coefficient, 1, values[fold(power)]);
        let below = fold(power.saturating_sub(1));
        slopes[below] = mul_add(coefficient, power as u64, slopes[below]);
    }
    let evaluate = |poly: &[u64], points: &[u64]| {
        let terms: Vec<_> = poly.iter().copied().enumerate().filter(|&(_, value)| value != 0).collect();
        evaluate(&terms, points, |a, b, c| mul_add(*a, *b, *c))
    };
    let points: Vec<u64> = (0..prime).collect();
    let roots: Vec<u64> = (0..)
        .zip(evaluate(&values, &points))
        .filter(|&(_, value)| value == 0)
        .map(|(root, _)| root)
        .collect();
    let with_slopes = roots.iter().zip(evaluate(&slopes, &roots));
    let simple: Vec<BigInt> =
        with_slopes.filter(|&(_, slope)| slope != 0).map(|(&root, _)| root.into()).collect();
    let has_repeated = simple.len() < roots.len();
    (simple, has_repeated)
}

/// Turns simple roots modulo √`modulus` into roots modulo `modulus`.
pub(super) fn newton_step(poly: &[BigInt], modulus: &BigInt, roots: &mut [BigInt]) {
    let reduce = |value: &BigInt| big::div_rem(value, modulus).1;
    let [values, slopes] = if let Some(word) = modulus.to_u64().map(Divisor::new) {
        let mul_add = |a: &u64, b: &u64, c: &u64| word.rem(u128::from(*a) * u128::from(*b) + u128::from(*c));
        let found = values_and_slopes(poly, roots, |value| residue(value, &word), mul_add);
        found.map(|words| words.into_iter().map(BigInt::from).collect())
    } else {
        values_and_slopes(poly, roots, reduce, |a, b, c| reduce(&(big::mul(a, b) + c)))
    };
    for ((root, value), slope) in roots.iter_mut().zip(values).zip(slopes) {
        let inverse = inverse(&slope, modulus).expect("the root is simple");
        *root = reduce(&(&*root - big::mul(&value, &inverse)));
    }
}

/// f and f′ at each of the `points`, in the ring that `reduce` maps to. The constant term is not zero.
fn values_and_slopes<T: Clone + Default>(
    poly: &[BigInt],
    points: &[BigInt],
    reduce: impl Fn(&BigInt) -> T,
    mul_add: impl Fn(&T, &T, &T) -> T,
) -> [Vec<T>; 2] {
    let points: Vec<T> = points.iter().map(&reduce).collect();
    let values: Vec<_> = terms(poly).map(|(power, value)| (power, reduce(value))).collect();
    let slope =
        |(power, value): &(usize, T)| (power - 1, mul_add(value, &reduce(&(*power).into()), &T::default()));
    let slopes = values[1..].iter().map(slope).collect();
    [values, slopes].map(|terms| evaluate(&terms, &points, &mul_add))
}

/// Horner's rule on terms whose exponents rise, at many points abreast.
fn evaluate<T: Clone + Default>(
    terms: &[(usize, T)],
    points: &[T],
    mul_add: impl Fn(&T, &T, &T) -> T,
) -> Vec<T> {
    let zero = T::default();
    let power = |point: &T, exponent: usize| {
        (0..exponent.ilog2()).rev().fold(point.clone(), |power, bit| {
            let square = mul_add(&power, &power, &zero);
            if exponent >> bit & 1 == 1 { mul_add(&square, point, &zero) } else { square }
        })
    };
    let Some(((degree, lead), lower)) = terms.split_last() else { return vec![zero; points.len()] };
    let (mut sums, mut above) = (vec![lead.clone(); points.len()], *degree);
    let (mut step, mut powers) = (1, points.to_vec());
    for (exponent, coefficient) in lower.iter().rev().chain((terms[0].0 > 0).then_some(&(0, zero.clone()))) {
        if above - exponent != step {
            step = above - exponent;
            powers = points.iter().map(|point| power(point, step)).collect();
        }
        sums.iter_mut().zip(&powers).for_each(|(sum, power)| *sum = mul_add(sum, power, coefficient));
        above = *exponent;
    }
    sums
}
