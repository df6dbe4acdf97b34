//! Quadratic surds, whose continued fractions are periodic (Lagrange).

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::approximation::{ApproximationError, closest_fraction};
use super::finite::bracketed;
use crate::big;
use crate::notation::{PadWhole, text};

/// The real number (p + √d)/q, for integers p, d ≥ 0 and q ≠ 0. It is rational if d is a square.
///
/// ```
/// let golden: bezout::Surd = "(1 + sqrt(5))/2".parse()?;
/// assert_eq!(golden.continued_fraction(100)?.to_string(), "[1; (1)]");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Eq)]
pub struct Surd {
    p: BigInt,
    /// Zero, or no square.
    d: BigInt,
    q: BigInt,
}

/// Why there is no surd, or no expansion of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SurdError {
    /// The number under the root is negative.
    NegativeRadicand,
    /// The denominator is zero.
    ZeroDenominator,
    /// The head and the period together have more terms than this limit.
    TooManyTerms(usize),
}

impl fmt::Display for SurdError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NegativeRadicand => f.write_str("the number under the square root is negative"),
            Self::ZeroDenominator => f.write_str("division by zero"),
            Self::TooManyTerms(limit) => write!(f, "the period is longer than the limit of {limit} terms"),
        }
    }
}

impl core::error::Error for SurdError {}

/// A continued fraction that ends in a period repeated for ever. It prints as `[1; 2, (3, 4)]`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PeriodicFraction {
    /// The terms before the period: as few as can be, but always the integer part.
    pub head: Vec<BigInt>,
    /// The shortest period, which is empty for a rational number.
    pub period: Vec<BigInt>,
}

impl fmt::Display for PeriodicFraction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let period = self.period.iter().map(text).collect::<Vec<String>>().join(", ");
        let period = (!self.period.is_empty()).then(|| format!("({period})"));
        f.pad_whole(&bracketed(self.head.iter().map(text).chain(period)))
    }
}

impl Surd {
    /// (`p` + √`d`)/`q`. For (p − √d)/q, negate both p and q.
    ///
    /// ```
    /// assert_eq!(bezout::Surd::new(1, 5, -2)?.to_string(), "(1+sqrt(5))/(-2)");
    /// # Ok::<(), bezout::SurdError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `d` is negative or `q` is zero.
    pub fn new(p: impl Into<BigInt>, d: impl Into<BigInt>, q: impl Into<BigInt>) -> Result<Self, SurdError> {
        let (p, d, q): (BigInt, BigInt, BigInt) = (p.into(), d.into(), q.into());
        if d.is_negative() {
            return Err(SurdError::NegativeRadicand);
        }
        if q.is_zero() {
            return Err(SurdError::ZeroDenominator);
        }
        let Some(root) = big::exact_sqrt(&d) else { return Ok(Self { p, d, q }) };
        let (p, q) = big::ratio(p + root, q).into_raw();
        Ok(Self { p, d: BigInt::ZERO, q })
    }

    /// p, d and q. A rational surd has d = 0, and p/q in lowest terms.
    ///
    /// ```
    /// assert_eq!(bezout::Surd::new(1, 5, 2)?.parts().map(|part| part.to_string()), ["1", "5", "2"]);
    /// # Ok::<(), bezout::SurdError>(())
    /// ```
    #[must_use]
    pub fn parts(&self) -> [&BigInt; 3] {
        [&self.p, &self.d, &self.q]
    }

    /// The terms of the continued fraction, which end only if the surd is rational.
    ///
    /// ```
    /// let terms: Vec<_> = bezout::Surd::new(0, 3, 1)?.terms().take(5).collect();
    /// assert_eq!(terms, [1, 1, 2, 1, 2].map(bezout::BigInt::from));
    /// # Ok::<(), bezout::SurdError>(())
    /// ```
    pub fn terms(&self) -> SurdTerms {
        let Self { mut p, mut d, mut q } = self.clone();
        if d.is_zero() {
            return SurdTerms(Expansion::Rational(big::quotients(&p, &q).into_iter()));
        }
        // The recurrence needs q to divide d − p².
        let scale = big::quotient(&q, &big::gcd(&q, &(&d - big::mul(&p, &p)))).abs();
        [p, d, q] = [(&p, &scale), (&d, &big::mul(&scale, &scale)), (&q, &scale)]
            .map(|(part, by)| big::mul(part, by));
        let previous_q = big::quotient(&(&d - big::mul(&p, &p)), &q);
        SurdTerms(Expansion::Irrational(CompleteQuotient { p, q, previous_q, root: big::sqrt(&d) }))
    }

    /// The continued fraction, if its head and period have at most `max_terms` terms together.
    ///
    /// A period can be about as long as the square root of d, hence the limit.
    ///
    /// ```
    /// assert_eq!(bezout::Surd::new(0, 7, 1)?.continued_fraction(100)?.to_string(), "[2; (1, 1, 1, 4)]");
    /// # Ok::<(), bezout::SurdError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are more terms.
    pub fn continued_fraction(&self, max_terms: usize) -> Result<PeriodicFraction, SurdError> {
        let too_many = Err(SurdError::TooManyTerms(max_terms));
        let mut rest = match self.terms().0 {
            Expansion::Rational(terms) if terms.len() > max_terms => return too_many,
            Expansion::Rational(terms) => {
                return Ok(PeriodicFraction { head: terms.collect(), period: Vec::new() });
            }
            Expansion::Irrational(rest) => rest,
        };
        let (mut head, mut period, mut start) = (Vec::new(), Vec::new(), None);
        while head.len() + period.len() < max_terms {
            let term = rest.advance();
            let Some((p, q)) = &start else {
                head.push(term);
                start = rest.is_reduced().then(|| (rest.p.clone(), rest.q.clone()));
                continue;
            };
            period.push(term);
            if *p == rest.p && *q == rest.q {
                return Ok(PeriodicFraction { head, period });
            }
        }
        too_many
    }

    /// [`closest_fraction`](crate::closest_fraction) for a surd.
    ///
    /// ```
    /// assert_eq!(bezout::Surd::new(0, 2, 1)?.closest_fraction(&100.into())?.to_string(), "140/99");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the bound is below 1.
    pub fn closest_fraction(&self, max_denominator: &BigInt) -> Result<BigRational, ApproximationError> {
        // The surd lies between two fractions. Once they have the same answer, so has all between them.
        let mut precision = 2 * max_denominator.bits() + 8;
        loop {
            let below = (&self.p << precision) + big::sqrt(&(&self.d << (2 * precision)));
            let above = &below + u8::from(!self.d.is_zero());
            let [one, other] = [below, above].map(|end| {
                closest_fraction(&BigRational::new_raw(end, &self.q << precision), max_denominator)
            });
            if one.as_ref().map(|one| (one.numer(), one.denom()))
                == other.as_ref().map(|other| (other.numer(), other.denom()))
            {
                return one;
            }
            precision *= 2;
        }
    }
}

impl PartialEq for Surd {
    fn eq(&self, other: &Self) -> bool {
        let scaled = |surd: &Self, by: &BigInt| (big::mul(&surd.p, by), big::mul(&surd.d, &big::mul(by, by)));
        self.q.sign() == other.q.sign() && scaled(self, &other.q) == scaled(other, &self.q)
    }
}

impl fmt::Display for Surd {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.d.is_zero() {
            return crate::notation::display(&BigRational::new_raw(self.p.clone(), self.q.clone())).fmt(f);
        }
        let [p, d, q] = self.parts().map(text);
        f.pad_whole(&match (self.p.is_zero() && self.q.is_one(), self.q.is_negative()) {
            (true, _) => format!("sqrt({d})"),
            (_, true) => format!("({p}+sqrt({d}))/({q})"),
            _ => format!("({p}+sqrt({d}))/{q}"),
        })
    }
}

/// The irrational (p + √d)/q, where d − p² = q·`previous_q` and `root` = ⌊√d⌋.
#[derive(Clone, Debug)]
struct CompleteQuotient {
    p: BigInt,
    q: BigInt,
    previous_q: BigInt,
    root: BigInt,
}

impl CompleteQuotient {
    /// Returns the floor, and becomes the reciprocal of what is left.
    fn advance(&mut self) -> BigInt {
        let numerator = &self.p + &self.root;
        let term = if self.q.is_negative() {
            big::div_rem(&(-numerator - 1), &-&self.q).0
        } else {
            big::div_rem(&numerator, &self.q).0
        };
        let p = big::mul(&term, &self.q) - &self.p;
        self.previous_q += big::mul(&term, &(&self.p - &p));
        core::mem::swap(&mut self.q, &mut self.previous_q);
        self.p = p;
        term
    }

    /// Whether a value above 1 has its conjugate in (−1, 0). Just those are purely periodic (Galois).
    fn is_reduced(&self) -> bool {
        self.q.is_positive() && self.p <= self.root && self.root < &self.p + &self.q
    }
}

#[derive(Clone, Debug)]
enum Expansion {
    Rational(alloc::vec::IntoIter<BigInt>),
    Irrational(CompleteQuotient),
}

/// The lazy iterator of [`Surd::terms`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct SurdTerms(Expansion);

impl Iterator for SurdTerms {
    type Item = BigInt;

    fn next(&mut self) -> Option<BigInt> {
        match &mut self.0 {
            Expansion::Rational(terms) => terms.next(),
            Expansion::Irrational(rest) => Some(rest.advance()),
        }
    }
}

impl FusedIterator for SurdTerms {}
