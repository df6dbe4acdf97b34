//! How large a value and everything on the way to it can be, worked out before any arithmetic.

use num_bigint::BigInt;
use num_traits::{Float, Signed, ToPrimitive};

use super::error::{MAX_DEGREE, MAX_TERMS, ParseError, ParseErrorKind};
use super::factorial::log_factorial;
use super::tree::{Node, Symbol};
use crate::euclid::gcd;
use crate::mpoly::names::Variables;

/// Bounds on a polynomial, written as numerators over one denominator. Logarithms are to base 2.
#[derive(Clone, Copy)]
pub(super) struct Size {
    /// The total degree.
    pub(super) degree: f64,
    /// The degree in any one variable.
    pub(super) highest: f64,
    /// The variables that occur, each as one bit, which so many of them are `sharing`.
    variables: u64,
    sharing: u32,
    /// Every total degree is `lowest` plus a multiple of the `stride`, which is zero for a single term.
    lowest: f64,
    stride: u64,
    terms: f64,
    /// The logarithm of the sum of the numerators' absolute values.
    height: f64,
    /// The logarithm of the denominator.
    denominator: f64,
    /// The bits in all the coefficients.
    bits: f64,
    /// Whether i, ω or a root occurs, so that a coefficient has two parts.
    algebraic: bool,
    /// Whether a polynomial is divided by. The bounds then cover the numerator and the denominator.
    fractional: bool,
}

/// What sizes depend on.
pub(super) struct Gauge<'a> {
    /// The degree of each letter that is a variable.
    pub(super) degree_of: &'a dyn Fn(char) -> Option<f64>,
    /// Whether coefficients are words, whatever is done to them.
    pub(super) modular: bool,
    pub(super) max_bits: u64,
}

fn log(value: &BigInt) -> f64 {
    let dropped = value.bits().saturating_sub(64);
    let leading =
        if dropped == 0 { value.magnitude().to_f64() } else { (value.magnitude() >> dropped).to_f64() };
    Float::log2(leading.unwrap_or(1.0).max(1.0)) + dropped as f64
}

/// The ways to choose `a` things of `a` + `b`, or infinity if they are far beyond any limit.
fn choices(a: f64, b: f64) -> f64 {
    let (mut ways, mut taken) = (1.0, 1.0);
    while taken <= a.min(b) && ways < 1e18 {
        (ways, taken) = (ways * (a.max(b) + taken) / taken, taken + 1.0);
    }
    if ways < 1e18 { ways } else { f64::INFINITY }
}

impl Size {
    const ONE: Self = Self {
        degree: 0.0,
        highest: 0.0,
        variables: 0,
        sharing: 1,
        lowest: 0.0,
        stride: 0,
        terms: 1.0,
        height: 0.0,
        denominator: 0.0,
        bits: 1.0,
        algebraic: false,
        fractional: false,
    };

    fn variable_count(&self) -> f64 {
        f64::from(self.variables.count_ones()) * f64::from(self.sharing)
    }

    /// Lowers the terms and the bits to what the other bounds allow.
    fn tightened(mut self) -> Self {
        if self.fractional {
            (self.lowest, self.stride) = (0.0, gcd(&self.stride, &(self.lowest as u64)));
        }
        let degrees = Float::floor((self.degree - self.lowest) / self.stride.max(1) as f64) + 1.0;
        let count = self.variable_count();
        if count <= 1.0 {
            self.terms = self.terms.min(degrees);
        } else if self.terms > degrees {
            let by_total = choices(self.degree, count).min(degrees * choices(self.degree, count - 1.0));
            self.terms = self.terms.min(by_total).min(Float::powf(self.highest + 1.0, count));
        }
        let parts = if self.algebraic { 2.0 } else { 1.0 };
        self.bits = self.bits.min(self.terms * parts * (Float::floor(self.height + self.denominator) + 1.0));
        self
    }

    fn times(self, other: Self) -> Self {
        let are_apart = self.variables & other.variables == 0;
        Self {
            degree: self.degree + other.degree,
            highest: if are_apart { self.highest.max(other.highest) } else { self.highest + other.highest },
            variables: self.variables | other.variables,
            sharing: self.sharing.max(other.sharing),
            lowest: self.lowest + other.lowest,
            stride: gcd(&self.stride, &other.stride),
            terms: self.terms * other.terms,
            height: self.height + other.height,
            denominator: self.denominator + other.denominator,
            bits: self.terms * other.bits + other.terms * self.bits,
            algebraic: self.algebraic || other.algebraic,
            fractional: self.fractional || other.fractional,
        }
    }

    fn plus(self, other: Self) -> Self {
        let product = self.times(other);
        if product.fractional {
            let (terms, bits) = (2.0 * product.terms, f64::INFINITY);
            return Self { terms, bits, height: product.height + 1.0, ..product };
        }
        let heights = [self.height + other.denominator, other.height + self.denominator];
        let height =
            heights[0].max(heights[1]) + Float::log2(1.0 + Float::exp2(-Float::abs(heights[0] - heights[1])));
        Self {
            degree: self.degree.max(other.degree),
            highest: self.highest.max(other.highest),
            lowest: self.lowest.min(other.lowest),
            stride: gcd(&product.stride, &(Float::abs(self.lowest - other.lowest) as u64)),
            terms: self.terms + other.terms,
            height,
            bits: self.bits + other.bits,
            ..product
        }
    }

    fn reciprocal(self) -> Self {
        match (self.degree > 0.0, self.algebraic) {
            (true, _) => Self { fractional: true, ..self }.tightened(),
            // The conjugate over the norm.
            (_, true) => Self {
                height: self.height + self.denominator,
                denominator: 2.0 * self.height,
                bits: f64::INFINITY,
                ..self
            },
            _ => Self { height: self.denominator, denominator: self.height, ..self },
        }
    }

    fn power(self, exponent: &BigInt) -> Self {
        let base = if exponent.is_negative() { self.reciprocal() } else { self };
        // Finite, so that it takes a zero to zero.
        let times = exponent.magnitude().to_f64().unwrap_or(f64::MAX).min(1e300);
        if times == 1.0 {
            return base;
        }
        Self {
            degree: base.degree * times,
            highest: base.highest * times,
            lowest: base.lowest * times,
            terms: choices(times, Float::ceil(base.terms) - 1.0),
            height: base.height * times,
            denominator: base.denominator * times,
            bits: f64::INFINITY,
            ..base
        }
    }
}

impl Gauge<'_> {
    /// The size of a node whose variables are all powers of one.
    pub(super) fn measure(&self, node: &Node) -> Result<Size, ParseError> {
        self.measure_in(node, &Variables::default())
    }

    /// The size of a node in separate `variables`, if neither it nor any part of it passes a limit.
    pub(super) fn measure_in<'n>(&self, node: &'n Node, variables: &Variables) -> Result<Size, ParseError> {
        let measure = |part| self.measure_in(part, variables);
        let variable = |degree| Size {
            degree,
            highest: degree,
            lowest: degree,
            variables: 1 << (node.index_in(variables).unwrap_or(0) % 64),
            sharing: variables.len().div_ceil(64).max(1) as u32,
            ..Size::ONE
        };
        let chain = |parts: &'n [Node], join: fn(Size, Size) -> Size| {
            parts[1..]
                .iter()
                .try_fold(measure(&parts[0])?, |size, part| self.check(join(size, measure(part)?)))
        };
        let unknown_bits = Size { bits: f64::INFINITY, ..Size::ONE };
        match node {
            Node::Number(value) => self.check(Size {
                height: log(value.numer()),
                denominator: log(value.denom()),
                ..unknown_bits
            }),
            Node::Factorial(n) => self.check(Size { height: log_factorial(*n), ..unknown_bits }),
            Node::Root(radicand, _) => {
                self.check(Size { height: log(radicand) / 2.0, algebraic: true, ..unknown_bits })
            }
            Node::Letter(letter, _) => {
                let degree = (self.degree_of)(*letter)
                    .filter(|_| matches!(Symbol::of_letter(*letter), Symbol::Variable(_)));
                Ok(degree.map_or(Size { algebraic: true, ..Size::ONE }, variable))
            }
            Node::Name(..) => Ok(variable(1.0)),
            Node::Negative(inner) => measure(inner),
            Node::Power(base, exponent, position) => {
                self.check(measure(base)?.power(exponent)).map_err(|error| error.kind.at(*position))
            }
            Node::Sum(terms) => chain(terms, Size::plus),
            Node::Product(factors) => chain(factors, Size::times),
        }
    }

    fn check(&self, size: Size) -> Result<Size, ParseError> {
        let size =
            if self.modular { Size { height: 0.0, denominator: 0.0, ..size } } else { size }.tightened();
        if size.highest > MAX_DEGREE as f64 {
            return Err(ParseErrorKind::DegreeLimit.into());
        }
        if size.variable_count() > 1.0 && size.terms * f64::from(size.sharing) > MAX_TERMS as f64 {
            return Err(ParseErrorKind::TermLimit.into());
        }
        if size.bits > self.max_bits as f64 { Err(ParseErrorKind::SizeLimit.into()) } else { Ok(size) }
    }
}
