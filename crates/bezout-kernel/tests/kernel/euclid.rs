use bezout_kernel::euclid::{Terms, gcd, inverse, quotients, remainders_near, xgcd};
use bezout_kernel::{Context, Tuning};
use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Zero;

use crate::operands::{big, contexts, pair};

/// The quotients, and the last row (gcd, s, t), of the textbook algorithm.
fn textbook(a: &BigUint, b: &BigUint) -> (Vec<BigUint>, [BigInt; 3]) {
    let mut row = [a.clone().into(), u8::from(!a.is_zero()).into(), 0.into()];
    let mut next: [BigInt; 3] = [b.clone().into(), 0.into(), 1.into()];
    let mut quotients = Vec::new();
    while !next[0].is_zero() {
        let quotient: BigInt = &row[0] / &next[0];
        row.iter_mut().zip(&next).for_each(|(entry, other)| *entry -= &quotient * other);
        std::mem::swap(&mut row, &mut next);
        quotients.push(quotient.magnitude().clone());
    }
    (quotients, row)
}

fn check(contexts: &mut [Context], rng: &mut Rng, a: &BigUint, b: &BigUint) {
    let (expected_quotients, expected_row) = textbook(a, b);
    let (x, y) = (|| a.to_u64_digits(), || b.to_u64_digits());
    for context in contexts {
        assert_eq!(gcd(context, x(), y()), expected_row[0].magnitude().to_u64_digits(), "{a} {b}");
        let result = xgcd(context, x(), y());
        let [g, s, t] = [result.gcd, result.s, result.t].map(|limbs| BigInt::from(big(&limbs)));
        assert_eq!(if result.s_is_negative { [g, -s, t] } else { [g, s, -t] }, expected_row, "{a} {b}");
        if b.is_zero() || a.is_zero() {
            continue;
        }
        let (common, cofactor) = (&expected_row[0], expected_row[1].mod_floor(&b.clone().into()));
        let [common, cofactor] = [common, &cofactor].map(|value| value.magnitude().to_u64_digits());
        assert_eq!(
            inverse(context, x(), &y()),
            if common == [1] { Ok(cofactor) } else { Err(common) },
            "{a} {b}"
        );

        let mut found = Vec::new();
        quotients(context, x(), y(), |terms| match terms {
            Terms::Long(limbs) => found.push(big(limbs)),
            Terms::Words(words) => found.extend(words.iter().map(|&word| BigUint::from(word))),
        });
        assert_eq!(found, expected_quotients, "{a} {b}");

        let floor = rng.u64(..a.bits().min(b.bits()));
        let near = remainders_near(context, x(), y(), floor);
        let ([u, v], [t_u, t_v]) =
            (near.values.map(|limbs| big(&limbs)), near.cofactors.map(|limbs| big(&limbs)));
        assert_eq!(&t_v * &u + &t_u * &v, *a);
        assert!((&u + t_u * b).is_multiple_of(a));
        let (low, high) = (u.clone().min(v.clone()), u.max(v));
        assert!(low.bits() > floor && (high.bits() <= floor + 32 || (high % low).bits() <= floor));
    }
}

#[test]
fn the_engine_equals_the_textbook() {
    let mut rng = Rng::with_seed(7);
    for (tuning, bits, cases) in
        [(Tuning::TINY, 260, 3000), (Tuning::TINY, 4000, 400), (Tuning::MEASURED, 700, 1500)]
    {
        let mut contexts = contexts(tuning);
        for _ in 0..cases {
            let bits = rng.u64(..bits);
            let (a, b) = pair(&mut rng, bits);
            check(&mut contexts, &mut rng, &a, &b);
        }
    }
}

#[test]
fn the_engine_equals_the_textbook_on_both_sides_of_each_cut_off() {
    let (mut rng, tuning) = (Rng::with_seed(8), Tuning::MEASURED);
    for cut_off in [
        tuning.vector_pass_limbs,
        tuning.half_gcd_limbs,
        4 * tuning.shared_transform_limbs,
        tuning.plain_half_gcd_limbs,
    ] {
        for limbs in [cut_off - 1, cut_off, cut_off + 1, cut_off + 2, 2 * cut_off + 4] {
            let (a, b) = pair(&mut rng, 64 * limbs as u64);
            check(&mut contexts(tuning), &mut rng, &a, &b);
        }
    }
}

/// Runs of ones end a vector pass early, so these have none.
#[test]
fn the_engine_equals_the_textbook_on_uniform_limbs() {
    let mut rng = Rng::with_seed(9);
    for tuning in [Tuning::MEASURED, Tuning { vector_pass_limbs: 0, half_gcd_limbs: 30, ..Tuning::MEASURED }]
    {
        for len in (1..70).step_by(3) {
            let [a, b] = [(); 2].map(|()| big(&(0..len).map(|_| rng.u64(..)).collect::<Vec<_>>()));
            check(&mut contexts(tuning), &mut rng, &a, &b);
        }
    }
}
