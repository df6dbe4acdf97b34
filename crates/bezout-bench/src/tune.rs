//! Times the kernel with each cut-off at several multiples of its value, on sizes around it.

use bezout_kernel::{Context, Int, Tuning, euclid, modp, natural, quadratic};
use fastrand::Rng;

use crate::operands::residues;
use crate::race::best_time;

const FACTORS: [f64; 7] = [0.35, 0.5, 0.7, 1.0, 1.4, 2.0, 2.8];

/// The sizes timed, in cut-offs.
const SIZES: [f64; 8] = [0.5, 0.7, 1.0, 1.4, 2.0, 2.8, 5.0, 9.0];

type CutOff = fn(&mut Tuning) -> &mut usize;
type Job = fn(&mut Context, &mut Rng, usize);

fn limbs(rng: &mut Rng, len: usize) -> Vec<u64> {
    (0..len).map(|_| rng.u64(..)).collect()
}

fn modular<const P: u64, R>(
    context: &mut Context,
    rng: &mut Rng,
    len: usize,
    call: fn(&mut Context, u64, &[u64], &[u64]) -> R,
) {
    call(context, P, &residues(rng, len, P), &residues(rng, len - 1, P));
}

/// The same modulo 2²⁵⁵ − 19.
fn long_modular<R>(
    context: &mut Context,
    rng: &mut Rng,
    len: usize,
    call: impl Fn(&mut Context, &[u64], &[u64], &[u64]) -> R,
) {
    let [a, b] = [len + 1, len].map(|len| (0..4 * len).map(|_| rng.u64(..1 << 62)).collect::<Vec<_>>());
    call(context, &[u64::MAX - 18, u64::MAX, u64::MAX, u64::MAX >> 1], &a, &b);
}

const NARROW: u64 = 998_244_353;
const MIDDLE: u64 = (1 << 61) - 1;
const WIDE: u64 = (1 << 62) - 57;

const JOBS: [(&str, CutOff, Job); 21] = [
    (
        "vector_pass_limbs",
        |t| &mut t.vector_pass_limbs,
        |c, r, n| _ = euclid::xgcd(c, limbs(r, 2 * n), limbs(r, 2 * n)),
    ),
    (
        "folding_limbs",
        |t| &mut t.folding_limbs,
        |c, r, n| _ = natural::rem(c, &limbs(r, n + 16), &limbs(r, 4)),
    ),
    (
        "karatsuba_limbs",
        |t| &mut t.karatsuba_limbs,
        |c, r, n| _ = natural::mul(c, &limbs(r, n), &limbs(r, n)),
    ),
    (
        "transform_limbs",
        |t| &mut t.transform_limbs,
        |c, r, n| _ = natural::mul(c, &limbs(r, n), &limbs(r, n)),
    ),
    (
        "shared_transform_limbs",
        |t| &mut t.shared_transform_limbs,
        |c, r, n| _ = euclid::xgcd(c, limbs(r, 8 * n), limbs(r, 8 * n)),
    ),
    (
        "recursive_division_limbs",
        |t| &mut t.recursive_division_limbs,
        |c, r, n| _ = natural::div_rem(c, &limbs(r, 2 * n), &limbs(r, n)),
    ),
    (
        "recursive_decimal_limbs",
        |t| &mut t.recursive_decimal_limbs,
        |c, r, n| _ = natural::to_decimal(c, &limbs(r, n)),
    ),
    (
        "half_gcd_limbs",
        |t| &mut t.half_gcd_limbs,
        |c, r, n| _ = euclid::xgcd(c, limbs(r, 4 * n), limbs(r, 4 * n)),
    ),
    (
        "plain_half_gcd_limbs",
        |t| &mut t.plain_half_gcd_limbs,
        |c, r, n| _ = euclid::gcd(c, limbs(r, n), limbs(r, n)),
    ),
    (
        "quadratic_half_gcd_limbs",
        |t| &mut t.quadratic_half_gcd_limbs,
        |c, r, n| {
            quadratic::gcd::<0>(c, [(); 4].map(|()| Int::new(false, limbs(r, 4 * n))));
        },
    ),
    (
        "narrow_poly.transform_len",
        |t| &mut t.narrow_poly.transform_len,
        |c, r, n| modular::<NARROW, _>(c, r, n, modp::mul),
    ),
    (
        "narrow_poly.half_gcd_degree",
        |t| &mut t.narrow_poly.half_gcd_degree,
        |c, r, n| modular::<NARROW, _>(c, r, n, modp::xgcd),
    ),
    (
        "narrow_poly.plain_half_gcd_degree",
        |t| &mut t.narrow_poly.plain_half_gcd_degree,
        |c, r, n| modular::<NARROW, _>(c, r, n, modp::gcd),
    ),
    (
        "middle_poly.half_gcd_degree",
        |t| &mut t.middle_poly.half_gcd_degree,
        |c, r, n| modular::<MIDDLE, _>(c, r, n, modp::xgcd),
    ),
    (
        "middle_poly.plain_half_gcd_degree",
        |t| &mut t.middle_poly.plain_half_gcd_degree,
        |c, r, n| modular::<MIDDLE, _>(c, r, n, modp::gcd),
    ),
    (
        "wide_poly.transform_len",
        |t| &mut t.wide_poly.transform_len,
        |c, r, n| modular::<WIDE, _>(c, r, n, modp::mul),
    ),
    (
        "wide_poly.half_gcd_degree",
        |t| &mut t.wide_poly.half_gcd_degree,
        |c, r, n| modular::<WIDE, _>(c, r, n, modp::xgcd),
    ),
    (
        "wide_poly.plain_half_gcd_degree",
        |t| &mut t.wide_poly.plain_half_gcd_degree,
        |c, r, n| modular::<WIDE, _>(c, r, n, modp::gcd),
    ),
    (
        "long_poly.transform_len",
        |t| &mut t.long_poly.transform_len,
        |c, r, n| long_modular(c, r, 8 * n, modp::long::xgcd),
    ),
    (
        "long_poly.half_gcd_degree",
        |t| &mut t.long_poly.half_gcd_degree,
        |c, r, n| long_modular(c, r, 4 * n, modp::long::xgcd),
    ),
    (
        "long_poly.plain_half_gcd_degree",
        |t| &mut t.long_poly.plain_half_gcd_degree,
        |c, r, n| long_modular(c, r, n, modp::long::gcd),
    ),
];

/// For each cut-off, the geometric mean over the sizes of the time at each other value over that at its own.
pub fn print(word: &str) {
    for (name, cut_off, job) in JOBS.into_iter().filter(|(name, ..)| name.contains(word)) {
        let own = *cut_off(&mut { Tuning::MEASURED }) as f64;
        let logs = FACTORS.map(|factor| {
            let mut tuning = Tuning::MEASURED;
            *cut_off(&mut tuning) = (own * factor) as usize;
            let time = |size: f64| {
                best_time(|| job(&mut Context::new(tuning), &mut Rng::with_seed(1), (own * size) as usize))
            };
            SIZES.map(time).map(f64::ln).iter().sum::<f64>() / SIZES.len() as f64
        });
        let cells = FACTORS
            .iter()
            .zip(logs)
            .map(|(factor, log)| format!("{:5}: {:.3}", (own * factor) as usize, (log - logs[3]).exp()));
        println!("{name:34}{}", cells.collect::<Vec<_>>().join("  "));
    }
}
