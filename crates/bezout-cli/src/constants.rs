//! π and e, between rationals as close together as a question needs.

use std::ops::Range;

use bezout::{ApproximationError, BigInt, BigRational, EuclideanDomain, Ring, Surd};
use bezout::{certain_terms, closest_fraction};

#[derive(Clone, Copy)]
pub(crate) enum Constant {
    Pi,
    E,
}

impl Constant {
    pub(crate) fn named(text: &str) -> Option<Self> {
        let name = text.trim().trim_end_matches(';').trim_matches('$').to_lowercase();
        let module = ["math.", "np.", "numpy.", "sympy.", "%", "\\"]
            .iter()
            .find_map(|module| name.strip_prefix(module));
        match module.unwrap_or(&name) {
            "pi" | "π" | "𝜋" => Some(Self::Pi),
            "e" | "𝑒" | "ℯ" | "ⅇ" | "exp(1)" => Some(Self::E),
            _ => None,
        }
    }

    /// The first terms of the continued fraction.
    pub(crate) fn terms(self, count: usize) -> Result<Vec<BigInt>, ApproximationError> {
        // A term of almost any number takes 3.42 bits, by Lochs's theorem. Those of e grow, and take more.
        let bits = match self {
            Self::Pi => count * 7 / 2,
            Self::E => count * (count.max(1).ilog2() as usize + 1) * 2 / 3,
        };
        self.refine(bits, |[low, high]| {
            let mut terms = certain_terms(&low, &high)?;
            terms.truncate(count);
            Ok((terms.len() == count).then_some(terms))
        })
    }

    /// The closest fraction with a denominator up to the `bound`. What is closest to both ends is so between them.
    pub(crate) fn closest_fraction(self, bound: &BigInt) -> Result<BigRational, ApproximationError> {
        self.refine(2 * bound.bits() as usize, |[low, high]| {
            let [below, above] = [closest_fraction(&low, bound)?, closest_fraction(&high, bound)?];
            Ok((below.numer() == above.numer() && below.denom() == above.denom()).then_some(below))
        })
    }

    /// Narrows the interval until it decides the `answer`, which it will, since both numbers are irrational.
    fn refine<T, E>(
        self,
        bits: usize,
        answer: impl Fn([BigRational; 2]) -> Result<Option<T>, E>,
    ) -> Result<T, E> {
        let mut bits = bits + 64;
        loop {
            let scaled = match self {
                Self::Pi => scaled_pi(bits),
                Self::E => scaled_e(bits),
            };
            let end = |numerator| BigRational::new_raw(numerator, BigInt::from(1) << bits);
            if let Some(answer) = answer([end(&scaled - 2), end(&scaled + 2)])? {
                return Ok(answer);
            }
            bits *= 2;
        }
    }
}

/// π·2^bits within 2, by the Chudnovskys' series for 426880·√10005/π, which gains over 47 bits a term.
fn scaled_pi(bits: usize) -> BigInt {
    let series = Series::of(0..bits as i128 / 47 + 2, &|k| match k {
        0 => [1, 1, 13_591_409],
        _ => [
            -(6 * k - 5) * (2 * k - 1) * (6 * k - 1),
            k.pow(3) * (640_320i128.pow(3) / 24),
            13_591_409 + 545_140_134 * k,
        ],
    });
    let root = floor_sqrt(BigInt::from(10_005) << (2 * bits));
    times(&(root * 426_880), &series.q).div_rem(&series.sum).0
}

/// e·2^bits within 2, from Σ 1/k!. What follows the terms below n is less than 2/n!.
fn scaled_e(bits: usize) -> BigInt {
    let (mut count, mut log_factorial) = (1, 0.0);
    while log_factorial < bits as f64 + 4.0 {
        count += 1;
        log_factorial += (count as f64).log2();
    }
    let series = Series::of(0..count, &|k| [1, k.max(1), 1]);
    (series.sum << bits).div_rem(&series.q).0
}

/// Σₖ aₖ·Πⱼ≤ₖ pⱼ/qⱼ over a range, as `sum`/`q`, with the products of all its pⱼ and qⱼ.
struct Series {
    p: BigInt,
    q: BigInt,
    sum: BigInt,
}

impl Series {
    /// By halves, so that long numbers meet only others as long. A `term` is its p, q and a.
    fn of(range: Range<i128>, term: &dyn Fn(i128) -> [i128; 3]) -> Self {
        if range.end - range.start == 1 {
            let [p, q, a] = term(range.start).map(BigInt::from);
            return Self { sum: a * &p, p, q };
        }
        let middle = range.start.midpoint(range.end);
        let (left, right) = (Self::of(range.start..middle, term), Self::of(middle..range.end, term));
        let sum = times(&left.sum, &right.q) + times(&left.p, &right.sum);
        Self { p: times(&left.p, &right.p), q: times(&left.q, &right.q), sum }
    }
}

/// The library's product, which for long numbers is far quicker than `*`.
fn times(a: &BigInt, b: &BigInt) -> BigInt {
    a.try_mul(b).expect("a BigInt does not overflow")
}

/// The first term of the root's continued fraction, which for long numbers is far quicker than `BigInt::sqrt`.
pub(crate) fn floor_sqrt(value: BigInt) -> BigInt {
    Surd::new(0, value, 1).ok().and_then(|root| root.terms().next()).unwrap_or_default()
}
