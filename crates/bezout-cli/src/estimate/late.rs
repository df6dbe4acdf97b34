//! Growth that starts after the first steps of Euclid's algorithm, as it does for (x+3)ⁿ + x and (2x+5)ⁿ + 1.
//!
//! The product of the leading coefficients of two quotients in a row does not depend on how the remainders are
//! scaled, and is about twice as long as a coefficient of the cofactors so far. It is cheap modulo a prime, for
//! all steps at once. Modulo a product of primes, it is the image of a short fraction exactly where it is short.
//! So doubling the primes shows how many steps are long, and how many steps it takes to gain that many bits.
//! Where short steps end in a leap that no few primes can follow, the structure has ended, and the rest of the
//! steps grow as those of any operands of that height.

use bezout::{BigInt, Field, Poly, Residue, checked_continued_fraction, reconstruct};

use super::place::Place;
use super::{Growth, degree, hadamard};
use crate::element::Element;

/// The most primes, and the most primes times degrees.
const MAX_PRIMES: usize = 256;
const EFFORT: usize = 1 << 20;

/// Below this many bits, steps that turn out short say nothing of the rest. Above, so many give the rate.
const SETTLED_BITS: u64 = 1024;
const SETTLED_STEPS: usize = 4;

/// The least part of Hadamard's bound that steps without structure reach. The pair above reaches 0.4.
const SHARE_OF_BOUND: f64 = 0.25;

/// A fraction counts as short if it leaves this many bits of the modulus unused, so that few do by chance.
const SPARE_BITS: u64 = 16;

/// The growth up to a remainder of a degree below `until`, or as much of it as is `enough`.
pub(super) fn growth<F: Element>(
    a: &Poly<F>,
    b: &Poly<F>,
    until: usize,
    enough: impl Fn(&Growth) -> bool,
) -> Growth {
    let most = MAX_PRIMES.min(EFFORT / degree(a).max(degree(b)).max(1));
    let places = (0..(1 << 62) / 12).rev().filter_map(|multiple| Place::new(12 * multiple + 1));
    // The steps that are long so far, with their products modulo all the primes.
    let (mut long, mut modulus, mut steps) = (Vec::new(), BigInt::from(1), 0);
    let mut growth = Growth::default();
    for (count, place) in (1..=most).zip(places) {
        let products = products(a, b, until, place);
        if count == 1 {
            steps = products.len();
            long = (0..steps).map(|step| (step, BigInt::ZERO)).collect();
        }
        let Some(inverse) =
            place.field.element(1).try_div(&modulus.image(&place)).filter(|_| products.len() == steps)
        else {
            break;
        };
        for (step, value) in &mut long {
            *value += &modulus * ((products[*step] - value.image(&place)) * inverse).value();
        }
        modulus *= place.field.modulus();
        if !count.is_power_of_two() {
            continue;
        }
        let (before, bound) = (long.len(), BigInt::from(1) << ((modulus.bits() - SPARE_BITS) / 2));
        long.retain(|(_, value)| reconstruct(value, &modulus, &bound, &bound).is_err());
        let (passed, left) = (before - long.len(), long.len() as f64);
        // The last half of the modulus was gained in the steps that it passed.
        let mut height = modulus.bits() as f64 / 2.0 / (passed + 1) as f64 * left / 2.0;
        let has_leapt = modulus.bits() >= SETTLED_BITS && passed == 0 && steps - long.len() >= SETTLED_STEPS;
        if has_leapt {
            height = height.max(SHARE_OF_BOUND * hadamard(a, b) * left / degree(a).max(degree(b)) as f64);
        }
        growth = Growth { height, quotient_bits: height * left * (left / 8.0).max(0.5), ..growth };
        if long.len() < SETTLED_STEPS
            || has_leapt
            || enough(&growth)
            || modulus.bits() >= SETTLED_BITS && passed >= SETTLED_STEPS
        {
            break;
        }
    }
    growth
}

/// The product for each step. With i or ω it is the norm, which is rational.
fn products<F: Element>(a: &Poly<F>, b: &Poly<F>, until: usize, place: Place) -> Vec<Residue> {
    let (a, b) = if degree(a) < degree(b) { (b, a) } else { (a, b) };
    let of_images = |[a, b]: &[Poly<Residue>; 2]| -> Vec<_> {
        let quotients =
            checked_continued_fraction(a, b).map(|fraction| fraction.into_terms()).unwrap_or_default();
        let leading = quotients.iter().scan(degree(a), |divisor, quotient| {
            *divisor = divisor.checked_sub(degree(quotient)).filter(|&divisor| divisor >= until)?;
            quotient.coefficients().last().copied()
        });
        leading.collect::<Vec<_>>().windows(2).map(|pair| pair[0] * pair[1]).collect()
    };
    let images = [a, b].map(|poly| place.image(poly));
    let conjugates = F::IS_QUADRATIC.then(|| [a, b].map(|poly| place.conjugate().image(poly)));
    match conjugates.filter(|conjugates| *conjugates != images) {
        Some(conjugates) => {
            of_images(&images).into_iter().zip(of_images(&conjugates)).map(|(x, y)| x * y).collect()
        }
        None => of_images(&images),
    }
}
