use bezout_kernel::Tuning;
use bezout_kernel::quadratic::{SMALL_BITS, gcd, gcd_with_cofactor, small_gcd};
use fastrand::Rng;
use num_bigint::BigInt;
use num_integer::Integer;

use crate::operands::{contexts, int, integer_up_to, signed};

type Element = [BigInt; 2];

fn mul<const TWIST: i64>([a, b]: &Element, [c, d]: &Element) -> Element {
    [a * c - b * d, a * d + b * c - b * d * TWIST]
}

fn divides<const TWIST: i64>(divisor: &Element, value: &Element) -> bool {
    let conjugate = [&divisor[0] - &divisor[1] * TWIST, -&divisor[1]];
    let [norm, _] = mul::<TWIST>(divisor, &conjugate);
    let zero = Element::default();
    if *divisor == zero {
        *value == zero
    } else {
        mul::<TWIST>(value, &conjugate).iter().all(|part| part.is_multiple_of(&norm))
    }
}

/// A common divisor that is also a combination of both is a gcd.
fn assert_bezout<const TWIST: i64>([a, b]: &[Element; 2], [g, s]: &[Element; 2]) {
    let [x, y] = mul::<TWIST>(a, s);
    assert!(divides::<TWIST>(g, a) && divides::<TWIST>(g, b), "{a:?} {b:?}");
    assert!(divides::<TWIST>(b, &[&g[0] - x, &g[1] - y]), "{a:?} {b:?}");
}

fn pair<const TWIST: i64>(rng: &mut Rng, bits: u64) -> [Element; 2] {
    let common_bits = if rng.bool() { 1 } else { rng.u64(1..bits) };
    let [common, a, b] = [common_bits, bits - common_bits, bits - common_bits]
        .map(|bits| [0; 2].map(|_| integer_up_to(rng, bits)));
    [a, b].map(|element| mul::<TWIST>(&element, &common))
}

fn check<const TWIST: i64>() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..20_000 {
        let pair = pair::<TWIST>(&mut rng, u64::from(SMALL_BITS) - 2);
        let [a, b] =
            pair.each_ref().map(|element| element.each_ref().map(|part| i64::try_from(part).unwrap()));
        let (g, s) = small_gcd::<TWIST>(a, b);
        assert_bezout::<TWIST>(&pair, &[g.map(BigInt::from), s.map(BigInt::from)]);
    }
    let cut_off = 64 * Tuning::MEASURED.quadratic_half_gcd_limbs as u64;
    for (tuning, bits, cases) in
        [(Tuning::TINY, 200, 1000), (Tuning::TINY, 3000, 150), (Tuning::MEASURED, 8 * cut_off, 8)]
    {
        for mut context in contexts(tuning) {
            for _ in 0..cases {
                let pair = pair::<TWIST>(&mut rng, bits);
                let parts = || std::array::from_fn(|index| int(&pair[index / 2][index % 2]));
                let row = gcd_with_cofactor::<TWIST>(&mut context, parts())
                    .map(|element| element.each_ref().map(signed));
                assert_bezout::<TWIST>(&pair, &row);
                let plain = gcd::<TWIST>(&mut context, parts()).each_ref().map(signed);
                assert!(divides::<TWIST>(&plain, &row[0]) && divides::<TWIST>(&row[0], &plain));
            }
        }
    }
}

#[test]
fn gaussian_gcds_are_proved_by_their_cofactors() {
    check::<0>();
}

#[test]
fn eisenstein_gcds_are_proved_by_their_cofactors() {
    check::<1>();
}
