//! How large a result over Q[x], Q(i)[x] or Q(ω)[x] will be, before it is computed.
//!
//! Its size is its number of terms times their height. The same computation modulo a prime counts the terms.
//! The first steps of Euclid's algorithm show how fast the height grows, and where they show too little, more
//! primes tell whether it grows later. Hadamard's bound only tells when there is no need to look.

mod late;
mod minors;
mod place;
mod power;
mod sparse;
mod trial;

use bezout::{Congruence, Field, Poly, Residue, Ring};
pub(crate) use minors::Minors;
pub(crate) use place::Place;
pub(crate) use power::check_power;
pub(crate) use sparse::check_product;

use crate::element::Element;
use crate::failure::Failure;

pub(crate) const MAX_RESULT_BITS: u64 = 1 << 33;

/// The prime modulo which terms are counted.
const PRIME: u64 = 754_974_721;

/// What is to be computed from the operands.
#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Quotients,
    Cofactors,
    /// The cofactors of three values or more.
    Combination,
    Inverse,
    Crt,
    Solve,
    /// A fraction whose numerator has at most this degree.
    Reconstruct(usize),
}

pub(crate) fn within_limit(bits: f64) -> Result<(), Failure> {
    let message = format!("the result would pass the limit of 2^{} bits", MAX_RESULT_BITS.ilog2());
    if bits <= MAX_RESULT_BITS as f64 { Ok(()) } else { Err(Failure::bad_input(message)) }
}

/// About how many bits the `goal` has. It may be zero for any that are clearly within the `limit`.
pub(crate) fn bits<F: Element + Field>(goal: Goal, values: &[Poly<F>], limit: u64) -> f64 {
    let len = |poly: &Poly<F>| poly.coefficients().len();
    let (a, b, all) = (&values[0], &values[1], values.iter().map(len).sum::<usize>());
    // Each run of Euclid's algorithm is a pair, and the degree that it stops below.
    let (runs, most_terms): (Vec<_>, _) = match goal {
        Goal::Quotients => (vec![(a, b, 0)], all * len(a).min(len(b))),
        Goal::Cofactors => (vec![(a, b, 0)], all),
        Goal::Combination => (values.windows(2).map(|pair| (&pair[0], &pair[1], 0)).collect(), all),
        Goal::Inverse => (vec![(a, b, 0)], len(b)),
        Goal::Reconstruct(degree) => (vec![(a, b, degree + 1)], len(b)),
        Goal::Crt => {
            let moduli = values.iter().skip(1).step_by(2);
            let longest = moduli.clone().max_by_key(|modulus| len(modulus)).unwrap_or(b);
            let reductions = values.chunks(2).map(|pair| (&pair[0], &pair[1], degree(&pair[1])));
            (
                reductions.chain(moduli.clone().map(|other| (longest, other, 0))).collect(),
                moduli.map(len).sum(),
            )
        }
        Goal::Solve => {
            let given: Vec<_> = values.iter().filter(|value| !value.equals_zero()).collect();
            let division = given.last_chunk().map(|&[last, constant]| (constant, last, degree(last)));
            let neighbours =
                given[..given.len().saturating_sub(1)].windows(2).map(|pair| (pair[0], pair[1], 0));
            (neighbours.chain(division).collect(), all * values.len())
        }
    };
    let may_pass = |height: f64| height * most_terms as f64 > limit as f64;
    let runs = runs
        .into_iter()
        .filter(|&(a, b, until)| degree(a).max(degree(b)) > until && may_pass(hadamard(a, b)));
    // Twice the limit, since the result may have fewer terms than the most.
    let enough = |growth: &Growth| match goal {
        Goal::Quotients => growth.quotient_bits > limit as f64,
        _ => may_pass(growth.height / 2.0),
    };
    let growths = runs.map(|(a, b, until)| {
        let early = Growth::of(a, b, until);
        if early.is_complete || enough(&early) {
            return early;
        }
        let late = late::growth(a, b, until, enough);
        Growth {
            height: early.height.max(late.height),
            quotient_bits: early.quotient_bits.max(late.quotient_bits),
            ..early
        }
    });
    if let Goal::Quotients = goal {
        return growths.map(|growth| growth.quotient_bits).sum();
    }
    let height = growths.map(|growth| growth.height).fold(0.0, f64::max);
    if may_pass(height) { height * terms_of(goal, values) as f64 } else { 0.0 }
}

/// About how many bits the lcm has: heights add in a product, but a shared factor counts once.
pub(crate) fn lcm_bits<R: Element>(values: &[Poly<R>]) -> f64 {
    let mean = |poly: &Poly<R>| {
        poly.coefficients().iter().map(R::bits).sum::<u64>() as f64 / terms(poly).max(1) as f64
    };
    let (height, degrees) =
        (values.iter().map(mean).sum::<f64>(), values.iter().map(degree).sum::<usize>() as f64);
    if height * (degrees + 1.0) <= MAX_RESULT_BITS as f64 {
        return 0.0;
    }
    let lcm = bezout::lcm_all(&values.iter().map(image).collect::<Vec<_>>());
    lcm.map_or(0.0, |lcm| terms(&lcm) as f64 * height * degree(&lcm) as f64 / degrees.max(1.0))
}

fn terms_of<F: Element>(goal: Goal, values: &[Poly<F>]) -> usize {
    let values: Vec<_> = values.iter().map(image).collect();
    let (a, b) = (&values[0], &values[1]);
    let parts = match goal {
        Goal::Quotients | Goal::Cofactors => Some(bezout::xgcd(a, b)).map(|found| vec![found.s, found.t]),
        Goal::Combination => bezout::xgcd_all(&values).ok().map(|found| found.cofactors),
        Goal::Inverse => Some(vec![bezout::xgcd(a, b).s]),
        Goal::Reconstruct(top) => {
            let fraction = a.reconstruct(b, top, degree(b).saturating_sub(top + 1));
            fraction.ok().map(|found| vec![found.numerator, found.denominator])
        }
        Goal::Crt => {
            let pairs = values.chunks(2).map(|pair| Congruence::new(pair[0].clone(), pair[1].clone()));
            bezout::crt(&pairs.collect::<Vec<_>>()).ok().map(|found| vec![found.residue])
        }
        Goal::Solve => {
            let (coefficients, constant) = values.split_at(values.len() - 1);
            let all = bezout::solve(coefficients, &constant[0]);
            all.ok().map(|found| [found.solution, found.kernel.concat()].concat())
        }
    };
    parts.iter().flatten().map(terms).sum()
}

fn image<R: Element>(poly: &Poly<R>) -> Poly<Residue> {
    Place::new(PRIME).expect("the prime is 1 modulo 12").image(poly)
}

fn degree<R: Ring>(poly: &Poly<R>) -> usize {
    poly.degree().unwrap_or(0)
}

fn terms<R: Ring>(poly: &Poly<R>) -> usize {
    poly.coefficients().iter().filter(|coefficient| !coefficient.equals_zero()).count()
}

pub(crate) fn height<R: Element>(poly: &Poly<R>) -> u64 {
    poly.coefficients().iter().map(R::bits).max().unwrap_or(0)
}

/// About the most bits in a quotient of two minors of the Sylvester matrix.
fn hadamard<R: Element>(a: &Poly<R>, b: &Poly<R>) -> f64 {
    let rows = |poly, other| (height(poly) as f64 + (terms(poly) as f64 + 1.0).log2()) * degree(other) as f64;
    2.0 * (rows(a, b) + rows(b, a))
}

/// Where a run of Euclid's algorithm will end.
#[derive(Default)]
struct Growth {
    /// The bits in a coefficient of a cofactor.
    height: f64,
    quotient_bits: f64,
    /// Whether the run was followed to its end.
    is_complete: bool,
}
