//! Powers against repeated products, and against num-bigint's.

use bezout::*;
use fastrand::Rng;

use crate::support::{integer, value};

#[test]
fn bytes_match_repeated_products() {
    for (base, modulus) in (0..=255u8).flat_map(|base| [1, 2, 90, 128, 251, 255].map(|m| (base, m))) {
        let mut expected = 1 % modulus;
        for exponent in 0..40 {
            assert_eq!(pow_mod(&base, &exponent, &modulus), Ok(expected));
            let reciprocal = if exponent == 0 { Ok(expected) } else { inverse(&base, &modulus) };
            let reciprocal = reciprocal.and_then(|_| inverse(&expected, &modulus));
            assert_eq!(pow_mod(&base, &-exponent, &modulus), reciprocal);
            expected = (u32::from(expected) * u32::from(base) % u32::from(modulus)) as u8;
        }
    }
}

#[test]
fn the_limits_of_a_type_do_no_harm() {
    assert_eq!(pow_mod(&-1i8, &i64::MIN, &i8::MIN), Ok(1));
    assert_eq!(pow_mod(&-1i8, &3, &i8::MIN), Ok(127));
    assert_eq!(pow_mod(&(u128::MAX - 1), &u128::MAX, &u128::MAX), Ok(u128::MAX - 1));
    assert_eq!(pow_mod(&2, &2, &0), Err(InverseError::ZeroModulus));
    let [x, f]: [Poly<Ratio<i8>>; 2] = [value("x"), value("x^2 - 2")];
    assert_eq!([13, 14].map(|n| pow_mod(&x, &n, &f)), [Ok(value("64x")), Err(InverseError::Overflow)]);
}

#[test]
fn long_integers_match_num_bigint() {
    let mut rng = Rng::with_seed(1);
    for modulus_bits in [5, 64, 65, 128, 129, 255, 256, 600, 1100] {
        for exponent_bits in [1, 7, 31, 32, 33, 300, 1500] {
            let [base, exponent, modulus] =
                [700, exponent_bits, modulus_bits].map(|bits| integer(&mut rng, bits));
            let expected = base.modpow(&canonical(&exponent), &canonical(&modulus));
            assert_eq!(pow_mod(&base, exponent.magnitude(), &modulus), Ok(expected));
        }
    }
}

#[test]
fn the_order_of_a_field_fixes_every_element() {
    let field = ResidueField::new(value::<Poly<Fp<2>>>("x^127 + x + 1")).unwrap();
    let (element, order) = (field.element(value("x^100 + x^3")), BigInt::from(field.order().unwrap()));
    assert_eq!(element.try_pow(&order), Ok(element.clone()));
    assert_eq!(element.try_pow(&-order), Ok(element.inverse()));
}
