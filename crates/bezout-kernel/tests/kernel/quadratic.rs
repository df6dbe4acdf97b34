use std::cell::RefCell;

use bezout_kernel::quadratic::{
    Guess, SMALL_BITS, euclid, gcd, gcd_with_cofactor, nearest_quotient, small_euclid, small_gcd,
    small_gcd_with_cofactor,
};
use bezout_kernel::{Context, Int, Tuning};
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

fn element(rng: &mut Rng, bits: u64) -> Element {
    [0; 2].map(|_| integer_up_to(rng, bits))
}

/// Two multiples of a common factor, with parts of at most `bits` + 2 bits.
fn multiples<const TWIST: i64>(rng: &mut Rng, bits: u64) -> [Element; 2] {
    let common_bits = if rng.bool() { 1 } else { rng.u64(1..bits) };
    let common = element(rng, common_bits);
    [0; 2].map(|_| mul::<TWIST>(&element(rng, bits - common_bits), &common))
}

/// A pair of about `bits` bits: two multiples, or built backwards from quotients of every length.
fn pair<const TWIST: i64>(rng: &mut Rng, bits: u64) -> [Element; 2] {
    if rng.bool() {
        return multiples::<TWIST>(rng, bits);
    }
    let mut pair = [[integer_up_to(rng, bits / 4) | BigInt::from(1), 0.into()], Element::default()];
    let usual_bits = *rng.choice(&[3, 14, 30, 50, 70, 200]).unwrap();
    while pair[0].iter().all(|part| part.bits() < bits) {
        let quotient_bits = if rng.u8(..40) == 0 { bits / 4 } else { usual_bits };
        let [x, y] = mul::<TWIST>(&element(rng, quotient_bits), &pair[0]);
        pair = [[x + &pair[1][0], y + &pair[1][1]], pair[0].clone()];
    }
    pair
}

fn words(pair: &[Element; 2]) -> [[i64; 2]; 2] {
    pair.each_ref().map(|element| element.each_ref().map(|part| i64::try_from(part).unwrap()))
}

fn column(pair: &[Element; 2]) -> [Int; 4] {
    std::array::from_fn(|index| int(&pair[index / 2][index % 2]))
}

fn check_small<const TWIST: i64>(pair: &[Element; 2]) {
    let [a, b] = words(pair);
    let row = small_gcd_with_cofactor::<TWIST>(a, b).unwrap();
    assert_bezout::<TWIST>(pair, &row.map(|element| element.map(BigInt::from)));
    assert_eq!(small_gcd::<TWIST>(a, b), Some(row[0]));
}

fn check_long<const TWIST: i64>(context: &mut Context, pair: &[Element; 2]) {
    let row = gcd_with_cofactor::<TWIST>(context, column(pair)).map(|element| element.each_ref().map(signed));
    assert_bezout::<TWIST>(pair, &row);
    let plain = gcd::<TWIST>(context, column(pair)).each_ref().map(signed);
    assert!(divides::<TWIST>(&plain, &row[0]) && divides::<TWIST>(&row[0], &plain));
}

/// Every pair whose four parts are among 0, ±1, and ±2^`bits` with its neighbour towards zero.
fn corners(bits: u32) -> impl Iterator<Item = [Element; 2]> {
    let power = BigInt::from(1) << bits;
    let parts: [BigInt; 7] = [0.into(), 1.into(), (-1).into(), &power - 1, 1 - &power, -&power, power];
    (0..7usize.pow(4))
        .map(move |n| [[n, n / 7], [n / 49, n / 343]].map(|element| element.map(|n| parts[n % 7].clone())))
}

fn check<const TWIST: i64>() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..20_000 {
        check_small::<TWIST>(&multiples::<TWIST>(&mut rng, u64::from(SMALL_BITS) - 2));
    }
    corners(SMALL_BITS).for_each(|pair| check_small::<TWIST>(&pair));
    for pair in [63, 64, 127].into_iter().flat_map(corners) {
        check_long::<TWIST>(&mut Context::default(), &pair);
    }
    let cut_off = 64 * Tuning::MEASURED.quadratic_half_gcd_limbs as u64;
    for (tuning, bits, cases) in
        [(Tuning::TINY, 200, 1000), (Tuning::TINY, 3000, 150), (Tuning::MEASURED, 8 * cut_off, 8)]
    {
        for mut context in contexts(tuning) {
            for _ in 0..cases {
                check_long::<TWIST>(&mut context, &pair::<TWIST>(&mut rng, bits));
            }
        }
    }
}

/// Guesses that are wrong one time in `period`, in the way that `fault` names.
fn bad_guess<const TWIST: i64>(rng: Rng, fault: u8, period: u8) -> impl Guess {
    let rng = RefCell::new(rng);
    move |a, b| {
        let (good, rng) = (nearest_quotient::<TWIST>(a, b), &mut *rng.borrow_mut());
        if rng.u8(..period) != 0 {
            return good;
        }
        good.map(|part| match fault {
            0 => 0.0,
            1 => -part,
            2 => part + rng.f64() - 0.5,
            3 => part + f64::from(rng.i8(-2..=2)),
            4 => (rng.i64(..) >> rng.u8(..64)) as f64,
            5 => f64::from_bits(rng.u64(..)),
            _ => *rng.choice(&[f64::NAN, f64::INFINITY, f64::NEG_INFINITY]).unwrap(),
        })
    }
}

fn check_bad_guesses<const TWIST: i64>() {
    let mut rng = Rng::with_seed(12);
    let (mut answered, mut declined) = (0, 0);
    for (fault, period) in (0..7).flat_map(|fault| [1, 3, 30].map(|period| (fault, period))) {
        let guess = bad_guess::<TWIST>(rng.fork(), fault, period);
        for _ in 0..300 {
            let pair = multiples::<TWIST>(&mut rng, 56);
            let Some(row) = small_euclid::<TWIST, 2>([words(&pair), [[1, 0], [0, 0]]], &guess) else {
                declined += 1;
                continue;
            };
            assert_bezout::<TWIST>(&pair, &row.map(|element| element.map(BigInt::from)));
            answered += 1;
        }
        for (tuning, bits, cases) in [(Tuning::MEASURED, 90, 30), (Tuning::TINY, 700, 4)] {
            for _ in 0..cases {
                let pair = pair::<TWIST>(&mut rng, bits);
                let mut columns = [column(&pair), [1, 0, 0, 0].map(Int::from)];
                euclid::<TWIST>(&mut Context::new(tuning), &mut columns, &guess);
                assert_bezout::<TWIST>(&pair, &columns.map(|[x, y, ..]| [signed(&x), signed(&y)]));
            }
        }
    }
    assert!(answered > 1000 && declined > 1000, "{answered} answered, {declined} declined");
}

#[test]
fn gaussian_gcds_are_proved_by_their_cofactors() {
    check::<0>();
}

#[test]
fn eisenstein_gcds_are_proved_by_their_cofactors() {
    check::<1>();
}

#[test]
fn bad_guesses_change_no_gcd() {
    check_bad_guesses::<0>();
    check_bad_guesses::<1>();
}
