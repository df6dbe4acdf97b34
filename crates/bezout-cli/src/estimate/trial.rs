//! The first steps of Euclid's algorithm, on the leading terms alone. The height grows by about the same number
//! of bits for each degree that the pair loses.

use std::collections::BTreeMap;

use bezout::{Field, Poly};

use super::{Growth, degree, height, image};
use crate::element::Element;

/// How many products of small fractions a trial may cost, and how many terms of the divisor it reads.
const TRIAL_EFFORT: u64 = 1 << 17;
const TRIAL_TERMS: usize = 512;

/// A divisor with roots off the unit circle has a Mahler measure of at least 1.17, as far as is known. So
/// however slowly the quotient grows, a cofactor's numerator and denominator gain this many bits a degree.
const LEAST_GROWTH: f64 = 0.4;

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

impl Growth {
    /// Runs until a remainder has a degree below `until`, or extrapolates when the effort is spent.
    pub(super) fn of<F: Element + Field>(a: &Poly<F>, b: &Poly<F>, until: usize) -> Self {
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
            return Self { height: mean.max(scale as f64), quotient_bits, is_complete: true };
        }
        // A quotient no higher than the dividend may well be exact, and end as low as it began.
        if samples.len() < 3 || peak <= 2 * height(a) + 64 {
            return Self { height: mean.max(rest.outlier() as f64), quotient_bits, is_complete: false };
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
        Self {
            height: height.max(least),
            quotient_bits: quotient_bits + terms * height * gathered,
            is_complete: false,
        }
    }
}
