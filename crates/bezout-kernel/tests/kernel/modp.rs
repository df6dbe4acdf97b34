use bezout_kernel::word::{inverse_mod, mul_mod, pow_mod};
use bezout_kernel::{Context, Tuning, modp};
use fastrand::Rng;

use crate::operands::contexts;

const PRIMES: [u64; 14] = [
    2,
    3,
    97,
    65537,
    1000003,
    998244353,
    (1 << 31) - 1,
    (1 << 32) - 5,
    (1 << 61) - 1,
    (1 << 62) - 57,
    6148914691236517199,
    6148914691236517223,
    (1 << 63) - 25,
    u64::MAX - 58,
];

fn trim(mut poly: Vec<u64>) -> Vec<u64> {
    while poly.pop_if(|top| *top == 0).is_some() {}
    poly
}

/// a + factor·x^shift·b.
fn add_multiple(p: u64, mut a: Vec<u64>, factor: u64, shift: usize, b: &[u64]) -> Vec<u64> {
    a.resize(a.len().max(shift + b.len()), 0);
    for (value, &other) in a[shift..].iter_mut().zip(b) {
        *value = ((u128::from(*value) + u128::from(mul_mod(factor, other, p))) % u128::from(p)) as u64;
    }
    trim(a)
}

fn add_product(p: u64, sum: Vec<u64>, a: &[u64], b: &[u64]) -> Vec<u64> {
    a.iter().enumerate().fold(sum, |sum, (shift, &factor)| add_multiple(p, sum, factor, shift, b))
}

/// Every row (r, s, t) of the textbook algorithm down to r = 0, and the resultant.
fn textbook(p: u64, a: &[u64], b: &[u64]) -> (Vec<[Vec<u64>; 3]>, u64) {
    let mut rows = vec![[a.to_vec(), vec![1], vec![]], [b.to_vec(), vec![], vec![1]]];
    let mut resultant = u64::from(!a.is_empty() && !b.is_empty());
    while let [.., dividend, divisor] = &rows[..]
        && let Some(&lead) = divisor[0].last()
    {
        let (mut row, inverse) = (dividend.clone(), inverse_mod(lead, p));
        while row[0].len() >= divisor[0].len() {
            let (factor, shift) =
                (p - mul_mod(row[0][row[0].len() - 1], inverse, p), row[0].len() - divisor[0].len());
            row = std::array::from_fn(|column| {
                add_multiple(p, row[column].clone(), factor, shift, &divisor[column])
            });
        }
        let [m, n, k] = [&dividend[0], &divisor[0], &row[0]].map(|poly| poly.len().saturating_sub(1) as u64);
        let factor = if row[0].is_empty() && n > 0 { 0 } else { pow_mod(lead, m - k, p) };
        resultant = mul_mod(mul_mod(resultant, factor, p), pow_mod(p - 1, m * n, p), p);
        rows.push(row);
    }
    (rows, resultant)
}

fn scaled_by_inverse(p: u64, row: &[Vec<u64>; 3], divisor: Option<&u64>) -> [Vec<u64>; 3] {
    let factor = divisor.map_or(0, |&divisor| inverse_mod(divisor, p));
    row.each_ref().map(|poly| add_multiple(p, vec![], factor, 0, poly))
}

fn poly(rng: &mut Rng, p: u64, len: usize) -> Vec<u64> {
    let style = rng.u8(..6);
    let mut coefficient = |index| match style {
        0 if rng.u8(..12) > 0 && index + 1 < len => 0,
        1 => p - 1,
        _ => rng.u64(u64::from(index + 1 == len)..p),
    };
    (0..len).map(&mut coefficient).collect()
}

fn check(contexts: &mut [Context], rng: &mut Rng, p: u64, a: &[u64], b: &[u64]) {
    let (rows, resultant) = textbook(p, a, b);
    let last = &rows[rows.len() - 2];
    let (expected, product) = (scaled_by_inverse(p, last, last[0].last()), add_product(p, vec![], a, b));
    for context in contexts {
        assert_eq!(modp::mul(context, p, a, b), product);
        assert_eq!(modp::gcd(context, p, a, b), expected[0], "{p} {a:?} {b:?}");
        assert_eq!(modp::xgcd(context, p, a, b), expected, "{p} {a:?} {b:?}");
        assert_eq!(modp::resultant(context, p, a, b), resultant, "{p} {a:?} {b:?}");
        assert_eq!(modp::xgcd_with_resultant(context, p, a, b).1, resultant);
        if let Some(first) = rows.get(2) {
            let dividend = add_multiple(p, product.clone(), 1, 0, &first[0]);
            assert_eq!(modp::div_rem(context, p, &dividend, b), [a.to_vec(), first[0].clone()]);
        }
        if a.len() > b.len() {
            let len = rng.usize(..=b.len());
            let expected = rows[1..].iter().find(|row| row[0].len() <= len).unwrap();
            let found = modp::remainder_below(context, p, a, b, len);
            assert_eq!(
                scaled_by_inverse(p, &found, found[2].last()),
                scaled_by_inverse(p, expected, expected[2].last())
            );
        }
    }
}

#[test]
fn the_engine_equals_the_textbook() {
    let mut rng = Rng::with_seed(10);
    for (tuning, longest, cases) in
        [(Tuning::TINY, 12, 150), (Tuning::TINY, 200, 25), (Tuning::MEASURED, 60, 25)]
    {
        let mut contexts = contexts(tuning);
        for p in PRIMES {
            for _ in 0..cases {
                let lens = [
                    if rng.bool() { 1 } else { rng.usize(..longest / 2) },
                    rng.usize(..longest),
                    rng.usize(..longest),
                ];
                let [common, a, b] = lens.map(|len| poly(&mut rng, p, len));
                let [a, b] = [a, b].map(|factor| add_product(p, vec![], &factor, &common));
                check(&mut contexts, &mut rng, p, &a, &b);
            }
        }
    }
}

#[test]
fn the_engine_equals_the_textbook_on_both_sides_of_each_cut_off() {
    let (mut rng, tuning) = (Rng::with_seed(11), Tuning::MEASURED);
    for (p, cut_offs) in [
        (998244353, tuning.narrow_poly),
        (u64::MAX - 58, tuning.wide_poly),
        ((1 << 61) - 1, tuning.middle_poly),
        (2, tuning.narrow_poly),
    ] {
        for cut_off in [cut_offs.transform_len, cut_offs.half_gcd_degree, cut_offs.plain_half_gcd_degree] {
            for len in cut_off..cut_off + 3 {
                let (a, b) = (poly(&mut rng, p, len), poly(&mut rng, p, len - 1));
                check(&mut contexts(tuning), &mut rng, p, &a, &b);
            }
        }
    }
}

/// With every coefficient at −1, coefficient k of the square is the number of ways to write k.
#[test]
fn the_largest_coefficients_fit_the_transform() {
    for p in PRIMES {
        for len in [16, 1 << 7, 1 << 11, 1 << 16] {
            let square = modp::mul(&mut Context::default(), p, &vec![p - 1; len], &vec![p - 1; len]);
            assert!(square.into_iter().eq((1..2 * len).map(|k| k.min(2 * len - k) as u64 % p)), "{p} {len}");
        }
    }
}

#[test]
fn short_resultants_have_the_textbook_residues() {
    let mut rng = Rng::with_seed(24);
    let mut found = 0;
    for _ in 0..3000 {
        let (bits, longest) =
            (*rng.choice(&[1, 2, 8, 30, 63]).unwrap(), *rng.choice(&[3, 8, modp::SHORT_LEN]).unwrap());
        let [a, b] = [(); 2].map(|()| {
            let mut poly: Vec<i64> =
                (0..rng.usize(1..=longest)).map(|_| rng.i64(..) >> (64 - bits)).collect();
            *poly.last_mut().unwrap() |= 1;
            poly
        });
        let Some(resultant) = modp::short_resultant(&a, &b) else { continue };
        let p = u64::MAX - 58;
        let [x, y] = [&a, &b]
            .map(|poly| poly.iter().map(|&c| i128::from(c).rem_euclid(p.into()) as u64).collect::<Vec<_>>());
        let residue = num_integer::Integer::mod_floor(&crate::operands::signed(&resultant), &p.into());
        assert_eq!(residue, textbook(p, &x, &y).1.into(), "{a:?} {b:?}");
        found += 1;
    }
    assert!(found > 2000, "only {found} were short");
}
