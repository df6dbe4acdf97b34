use bezout_kernel::multimodular::{Basis, primes};
use bezout_kernel::natural::{div_rem, from_decimal, mul, pack, to_decimal, unpack};
use bezout_kernel::{Context, Int, Tuning};
use fastrand::Rng;
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

use crate::operands::{big, contexts, integer_up_to, natural, natural_up_to, signed};

fn check_arithmetic(context: &mut Context, a: &BigUint, b: &BigUint) {
    let (x, y) = (a.to_u64_digits(), b.to_u64_digits());
    let product = a * b;
    assert_eq!(mul(context, &x, &y), product.to_u64_digits());
    for dividend in [a.clone(), &product + a, &product + b - BigUint::from(u8::from(!y.is_empty()))] {
        if !y.is_empty() {
            let (quotient, remainder) = dividend.div_rem(b);
            let expected = (quotient.to_u64_digits(), remainder.to_u64_digits());
            assert_eq!(div_rem(context, &dividend.to_u64_digits(), &y), expected);
        }
    }
    let text = a.to_string();
    assert_eq!(to_decimal(context, &x), text.as_bytes());
    assert_eq!(from_decimal(context, text.as_bytes()), x);
}

#[test]
fn arithmetic_matches_num_bigint() {
    let mut rng = Rng::with_seed(3);
    let karatsuba = Tuning { transform_limbs: usize::MAX, ..Tuning::TINY };
    for (tuning, bits, cases) in
        [(Tuning::TINY, 6000, 300), (karatsuba, 3000, 300), (Tuning::MEASURED, 60_000, 30)]
    {
        for mut context in contexts(tuning) {
            for _ in 0..cases {
                check_arithmetic(
                    &mut context,
                    &natural_up_to(&mut rng, bits),
                    &natural_up_to(&mut rng, bits),
                );
            }
        }
    }
}

#[test]
fn arithmetic_holds_on_both_sides_of_each_cut_off() {
    let (mut rng, tuning) = (Rng::with_seed(4), Tuning::MEASURED);
    for cut_off in [
        tuning.karatsuba_limbs,
        tuning.transform_limbs,
        tuning.recursive_division_limbs,
        tuning.recursive_decimal_limbs,
    ] {
        for limbs in cut_off as u64 - 2..cut_off as u64 + 2 {
            check_arithmetic(
                &mut Context::default(),
                &natural(&mut rng, 64 * limbs),
                &natural(&mut rng, 64 * limbs),
            );
        }
    }
}

/// (2ⁿ − 1)² has the largest sums that a layout can meet, at the sizes that just fill it.
#[test]
fn all_ones_square_correctly_at_every_full_layout() {
    for (mut context, longest) in
        contexts(Tuning { transform_limbs: 1, ..Tuning::MEASURED }).into_iter().zip([18, 15, 13, 13])
    {
        for (log_len, product_bits) in (5..=longest).flat_map(|log_len| [(log_len, 89), (log_len, 118)]) {
            let full: usize = ((product_bits - (log_len - 1) - 2) / 2) << (log_len - 1);
            for bits in [full, full + 1] {
                let one = BigUint::from(1u8);
                let ones = ((&one << bits) - 1u8).to_u64_digits();
                let square = (&one << (2 * bits)) - (&one << (bits + 1)) + 1u8;
                assert!(big(&mul(&mut context, &ones, &ones)) == square, "{bits} bits");
            }
        }
    }
}

#[test]
fn packing_evaluates_and_unpacking_undoes_it() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..2000 {
        let width = rng.u64(2..200);
        let mut coefficients: Vec<_> =
            (0..rng.usize(..8)).map(|_| integer_up_to(&mut rng, width - 1)).collect();
        let packed = pack(coefficients.iter().map(|c| (c.sign() == Sign::Minus, c.iter_u64_digits())), width);
        assert_eq!(signed(&packed), coefficients.iter().rfold(BigInt::ZERO, |value, c| (value << width) + c));
        let mut unpacked = Vec::new();
        unpack(&packed, width, |negative, limbs| unpacked.push(signed(&Int::new(negative, limbs.to_vec()))));
        unpacked.resize(9, BigInt::ZERO);
        coefficients.resize(9, BigInt::ZERO);
        assert_eq!(unpacked, coefficients);
    }
}

#[test]
fn residues_match_remainders_and_reconstruct() {
    let mut rng = Rng::with_seed(6);
    for (tuning, most) in [(Tuning::TINY, 20), (Tuning::MEASURED, 300)] {
        let context = &mut Context::new(tuning);
        for _ in 0..40 {
            let primes: Vec<_> = primes().take(rng.usize(1..most)).collect();
            let basis = Basis::new(context, &primes);
            let long = natural_up_to(&mut rng, 5 * basis.bits());
            let expected: Vec<_> =
                primes.iter().map(|&prime| vec![u64::try_from(&long % prime).unwrap(), 0]).collect();
            assert_eq!(basis.reduce(context, &[&long.to_u64_digits(), &[]]), expected);
            let value = integer_up_to(&mut rng, basis.bits() - 2);
            let residues = primes.iter().map(|&prime| u64::try_from(value.mod_floor(&prime.into())).unwrap());
            assert_eq!(signed(&basis.reconstruct(context, residues)), value);
        }
    }
}

#[test]
fn long_numbers_fold_and_divide_by_short_ones() {
    let mut rng = Rng::with_seed(17);
    for tuning in [Tuning::TINY, Tuning::MEASURED] {
        let context = &mut bezout_kernel::Context::new(tuning);
        for _ in 0..400 {
            let most_bits = *rng.choice(&[64, 64, 300, 3000]).unwrap();
            let (a, b) = (natural_up_to(&mut rng, 20_000), natural_up_to(&mut rng, most_bits) + 1u8);
            let [x, y, quotient, remainder] =
                [&a, &b, &(&a / &b), &(&a % &b)].map(|value| value.to_u64_digits());
            assert_eq!(bezout_kernel::natural::rem(context, &x, &y), remainder, "{a} {b}");
            assert_eq!(div_rem(context, &x, &y), (quotient, remainder), "{a} {b}");
        }
    }
}
