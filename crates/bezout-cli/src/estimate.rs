//! How large a result over Q[x], Q(i)[x] or Q(ω)[x] will be, before it is computed.
//!
//! Its size is its number of terms times their height. The same computation modulo a prime counts the terms.
//! The first steps of Euclid's algorithm show how fast the height grows, which is by about the same number of
//! bits for each degree that the pair loses. Hadamard's bound only tells when there is no need to look.

use std::collections::BTreeMap;

use bezout::{Congruence, Field, Fp, Poly, Ring};

use crate::element::Element;
use crate::failure::Failure;

pub(crate) const MAX_RESULT_BITS: u64 = 1 << 33;

/// A prime whose field has an i and an ω.
pub(crate) const PRIME: u64 = 754_974_721;
pub(crate) type Image = Fp<PRIME>;
pub(crate) const I: Image = Image::new(323_860_177);
pub(crate) const OMEGA: Image = Image::new(451_911_069);

/// How many products of small fractions a trial may cost, and how many terms of the divisor it reads.
const TRIAL_EFFORT: u64 = 1 << 17;
const TRIAL_TERMS: usize = 512;

/// A divisor with roots off the unit circle has a Mahler measure of at least 1.17, as far as is known. So
/// however slowly the quotient grows, a cofactor's numerator and denominator gain this many bits a degree.
const LEAST_GROWTH: f64 = 0.4;

/// What is to be computed from the operands.
#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Quotients,
    Cofactors,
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
    let growths = runs.map(|(a, b, until)| Growth::of(a, b, until));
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

fn image<R: Element>(poly: &Poly<R>) -> Poly<Image> {
    poly.map(R::image)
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

/// The terms of a polynomial by their powers. Those below the `floor` are not known.
struct Top<F> {
    terms: BTreeMap<usize, F>,
    floor: usize,
}

impl<F: Element + Field> Top<F> {
    fn new(poly: &Poly<F>, count: usize) -> Self {
        let all = poly.coefficients().iter().enumerate().rev();
        let mut rest = all.filter(|(_, coefficient)| !coefficient.equals_zero());
        let terms =
            rest.by_ref().take(count).map(|(power, coefficient)| (power, coefficient.clone())).collect();
        Self { terms, floor: rest.next().map_or(0, |(power, _)| power + 1) }
    }

    fn degree(&self) -> Option<usize> {
        self.terms.keys().next_back().copied().filter(|&power| power >= self.floor)
    }

    /// Cancels the leading term with a multiple of the `divisor`. Returns the quotient's term's bits, and the cost.
    fn eliminate(&mut self, divisor: &Self) -> Option<(u64, u64)> {
        let ((power, lead), (top, unit)) = (self.terms.pop_last()?, divisor.terms.last_key_value()?);
        let (factor, shift, mut cost) = (lead.try_div(unit)?, power - top, 1);
        if divisor.floor > 0 {
            self.floor = self.floor.max(divisor.floor + shift);
        }
        for (power, coefficient) in divisor.terms.range(self.floor.saturating_sub(shift).min(*top)..*top) {
            let old = self.terms.remove(&(power + shift)).unwrap_or_else(|| factor.zero_like());
            let new = old.try_sub(&factor.try_mul(coefficient)?)?;
            let length = new.bits().max(factor.bits() + coefficient.bits()) / 128;
            cost += 1 + length + length * length / 64;
            self.terms.extend((!new.equals_zero()).then_some((power + shift, new)));
        }
        Some((factor.bits(), cost))
    }

    /// Divides by the leading coefficient, and returns its bits.
    fn make_monic(&mut self) -> Option<u64> {
        let inverse = self.terms.values().next_back()?.inverse();
        self.terms = self.terms.split_off(&self.floor);
        self.terms
            .values_mut()
            .try_for_each(|value| value.try_mul(&inverse).map(|scaled| *value = scaled))?;
        Some(inverse.bits())
    }

    /// By how many bits one coefficient stands out, so that no other can cancel it.
    fn outlier(&self) -> u64 {
        let longest =
            self.terms.values().map(F::bits).fold([0, 0], |[a, b], bits| [a.max(bits), b.max(a.min(bits))]);
        longest[0] - longest[1]
    }
}

/// Where a run of Euclid's algorithm will end.
struct Growth {
    /// The bits in a coefficient of a cofactor.
    height: f64,
    quotient_bits: f64,
}

impl Growth {
    /// Runs until a remainder has a degree below `until`, or extrapolates when the effort is spent.
    fn of<F: Element + Field>(a: &Poly<F>, b: &Poly<F>, until: usize) -> Self {
        let (a, b) = if degree(a) < degree(b) { (b, a) } else { (a, b) };
        let (mut rest, mut divisor) = (Top::new(a, TRIAL_EFFORT as usize), Top::new(b, TRIAL_TERMS));
        // For each term of a quotient, the sum of the pair's degrees and the most bits so far.
        let (mut samples, mut peak, mut scale, mut divisions) = (Vec::new(), 0, 0, 1.0);
        let (mut effort, mut quotient_bits) = (0, 0.0);
        while let Some((high, low)) = rest.degree().zip(divisor.degree())
            && low >= until
            && effort < TRIAL_EFFORT
        {
            if high < low {
                scale = scale.max(rest.make_monic().unwrap_or(0));
                effort += rest.terms.len() as u64 * (1 + scale / 64);
                divisions += 1.0;
                std::mem::swap(&mut rest, &mut divisor);
            } else if let Some((bits, cost)) = rest.eliminate(&divisor) {
                (peak, effort, quotient_bits) = (peak.max(bits), effort + cost, quotient_bits + bits as f64);
                samples.push([(high + low) as f64, peak as f64]);
            }
        }
        let mean = quotient_bits / samples.len().max(1) as f64;
        if effort < TRIAL_EFFORT && rest.floor == 0 && divisor.floor == 0 {
            return Self { height: mean.max(scale as f64), quotient_bits };
        }
        // A quotient no higher than the dividend may well be exact, and end as low as it began.
        if samples.len() < 3 || peak <= 2 * height(a) + 64 {
            return Self { height: mean.max(rest.outlier() as f64), quotient_bits };
        }
        let (recent, [start, _]) = (&samples[samples.len() / 2..], samples[0]);
        let ([before, earlier], [now, peak]) = (recent[0], recent[recent.len() - 1]);
        let end = 2 * until.max(degree(&bezout::gcd(&image(a), &image(b))));
        let remaining = (now - end as f64).max(0.0);
        let height = peak + (peak - earlier) * remaining / (before - now);
        let terms = recent.len() as f64 * remaining / (before - now);
        // Remainders that are not made monic gather the heights of all before them.
        let gathered = ((divisions - 1.0) * (start - end as f64) / (start - now) / 8.0).max(0.5);
        // Roots on the circle add bits ever more slowly, and a power of x adds nothing to the resultant.
        let power_of_x = a.coefficients().iter().take_while(|value| value.equals_zero()).count() as f64;
        let least = if peak > 1.3 * earlier { LEAST_GROWTH * (remaining - power_of_x) } else { 0.0 };
        Self { height: height.max(least), quotient_bits: quotient_bits + terms * height * gathered }
    }
}
