//! Isolation by Descartes' rule of signs and bisection.
//!
//! The changes of sign among the Bernstein coefficients on an interval exceed its roots by an even number.
//! So an interval with none is dropped, one with one is kept, and any other is halved.
//!
//! Halving would take a step for each bit that the roots of a cluster share. But disjoint parts of an interval
//! have no more changes together than the whole, so a small part that has them all can stand for it. Newton's
//! method suggests such parts, each the square of the last in size, as in Sagraloff's algorithm.

use alloc::vec::Vec;

use bezout_kernel::Context;
use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::bernstein::{Bernstein, Changes};
use super::bracket::Bracket;
use super::dyadic::Dyadic;
use super::sparse::{LEAST_BITS, Sparse};

/// The bits to which the values at an interval's ends are first known.
const MARGIN_BITS: i64 = 40;

/// A leap is tried after this many halvings that parted no roots.
const STALLED_HALVINGS: u32 = 4;

/// The fewest bits that a leap gains.
const LEAST_LEAP: i64 = 8;

/// The interval from `low` to `low` + 2^`scale`.
#[derive(Clone, Debug)]
struct Span {
    low: Dyadic,
    scale: i64,
}

impl Span {
    fn high(&self) -> Dyadic {
        &self.low + &Dyadic::power_of_two(self.scale)
    }

    fn starts_at_zero(&self) -> bool {
        self.low.mantissa.is_zero()
    }
}

/// The way to an interval, which suggests the next step.
#[derive(Clone, Copy, Debug, Default)]
struct Trail {
    /// The changes of sign in the interval before, and for how many steps they have stayed the same.
    changes: usize,
    stalled: u32,
    /// Whether the last halving chose the upper half, and how many in a row did as it did.
    went_up: bool,
    leaning: u32,
    /// How often the length of the next leap has been doubled.
    boldness: u32,
}

struct Node {
    span: Span,
    form: Bernstein,
    /// The bits to which the ends were known when the coefficients were last computed afresh.
    margin: i64,
    trail: Trail,
}

/// The roots between 0 and 1, rising, of a square-free polynomial with no rational root.
pub(super) fn isolate(poly: &Sparse) -> Vec<Bracket> {
    let (context, floor) = (Context::default(), poly.floor());
    let from_zero = |scale: i64| {
        let span = Span { low: Dyadic::default(), scale };
        (scale > floor).then(|| Node::new(poly, span, MARGIN_BITS, Trail::default()))
    };
    let mut roots = Vec::new();
    let mut pending: Vec<Node> = from_zero(poly.ceiling_below(0)).into_iter().collect();
    while let Some(node) = pending.pop() {
        let (changes, span) = (node.form.changes(), &node.span);
        if changes.is_exact && changes.at_least <= 1 {
            if changes.at_least == 1 {
                let low = if span.starts_at_zero() { Dyadic::power_of_two(floor) } else { span.low.clone() };
                roots.push(Bracket::new(low, span.high()));
            }
            continue;
        }
        if span.starts_at_zero() {
            let scale = poly.ceiling_below(span.scale);
            if scale < span.scale.saturating_sub(LEAST_LEAP) || scale <= floor || !changes.ends_known[1] {
                pending.extend(from_zero(scale));
                continue;
            }
        } else if changes.ends_known != [true; 2] {
            pending.push(Node::new(poly, node.span, 2 * node.margin, node.trail));
            continue;
        }
        node.divide(poly, &context, changes, &mut pending);
    }
    roots
}

impl Node {
    /// Computes the coefficients, precisely enough to know both ends to `margin` bits. An end at zero may
    /// stay unknown, if it is so much the smaller that roots of quite another size must be the cause.
    fn new(poly: &Sparse, span: Span, margin: i64, trail: Trail) -> Self {
        let high = poly.value(&span.high(), LEAST_BITS);
        let at_high = high.estimate.top();
        let at_low = if span.starts_at_zero() {
            (poly.terms()[0].1.bits() as i64).max(at_high - 8 * poly.degree() as i64 - 256)
        } else {
            poly.value(&span.low, high.lost + LEAST_BITS).estimate.top()
        };
        let form = Bernstein::new(poly, &span.low, span.scale, at_low.min(at_high) - margin);
        Self { span, form, margin, trail }
    }

    /// Pushes the parts that may hold roots, the lowest last.
    fn divide(self, poly: &Sparse, context: &Context, changes: Changes, pending: &mut Vec<Self>) {
        let mut trail = self.trail;
        trail.stalled = if changes.at_least == trail.changes { trail.stalled + 1 } else { 0 };
        trail.changes = changes.at_least;
        if changes.is_exact && trail.stalled >= STALLED_HALVINGS {
            if let Some(part) = self.leap(poly, trail) {
                return pending.push(part);
            }
            trail.boldness = trail.boldness.saturating_sub(1);
        }
        let scale = self.span.scale - 1;
        let lower = Span { low: self.span.low, scale };
        let upper = Span { low: lower.high(), scale };
        let [lower_form, upper_form] = self.form.halves(context);
        for (span, form, went_up) in [(upper, upper_form, true), (lower, lower_form, false)] {
            let leaning = if went_up == trail.went_up { trail.leaning + 1 } else { 1 };
            pending.push(Self {
                span,
                form,
                margin: self.margin,
                trail: Trail { went_up, leaning, ..trail },
            });
        }
    }

    /// A small part with all the changes of sign: where Newton's method points, or else at the end that
    /// the halvings lean to.
    fn leap(&self, poly: &Sparse, trail: Trail) -> Option<Self> {
        let bits = LEAST_LEAP << trail.boldness;
        let cells = BigInt::one() << bits;
        let end = || if trail.went_up { cells.clone() } else { BigInt::ZERO };
        let guess = self.form.newton_guess(trail.changes, bits);
        let guess = guess.or_else(|| (trail.leaning >= 2 * STALLED_HALVINGS).then(end))?;
        // The part is four cells wide.
        let first = (guess - 2u8).clamp(BigInt::ZERO, cells - 4);
        let exponent = self.span.scale - bits;
        let span = Span { low: &self.span.low + &Dyadic { mantissa: first, exponent }, scale: exponent + 2 };
        let trail = Trail { boldness: trail.boldness + 1, ..trail };
        let part = Self::new(poly, span, MARGIN_BITS + 2 * bits, trail);
        (part.form.changes().at_least == trail.changes).then_some(part)
    }
}
