//! The cases that a look at the exponents settles or simplifies.

use alloc::vec::Vec;

use bezout_kernel::sparse::{MAX_DEGREE, Monomials};
use bezout_kernel::word::gcd_u64;

use super::Split;
use crate::mpoly::terms::{Terms, div_by_scalar, exact_div};
use crate::poly::dense::subresultant;
use crate::poly::integer::orders::content;
use crate::traits::{Coefficient, RingExt};

/// Splits two polynomials in the same variables, at least two, that have no monomial factor.
pub(super) type Core<'a, R> = &'a dyn Fn(Terms<R>, Terms<R>, bool) -> Option<Split<R>>;

/// One variable's exponents in two polynomials: each is the `lowest` of its polynomial plus a multiple of the `stride`.
struct Progression {
    lowest: [u32; 2],
    stride: u32,
    /// The highest multiples.
    degrees: [u32; 2],
}

fn progressions(polys: [&Monomials; 2]) -> Vec<Progression> {
    let spans = polys.map(Monomials::span);
    let progression = |variable: usize| {
        let [lowest, highest] = [0, 1].map(|end| spans.each_ref().map(|span| span[end][variable]));
        let ranges = [0, 1].map(|side| highest[side] - lowest[side]);
        let mut stride = gcd_u64(ranges[0].into(), ranges[1].into());
        for (poly, lowest) in polys.into_iter().zip(lowest) {
            let mut exponents = poly.exponents(variable);
            while stride > 1
                && let Some(exponent) = exponents.next()
            {
                stride = gcd_u64(stride, (exponent - lowest).into());
            }
        }
        let stride = stride.max(1) as u32;
        Progression { lowest, stride, degrees: ranges.map(|range| range / stride) }
    };
    (0..polys[0].layout.variables).map(progression).collect()
}

/// Splits two non-zero polynomials in one layout, which the results keep.
///
/// Monomial factors are set aside, and polynomials in xᵏ become polynomials in x.
pub(super) fn cancel<R: Coefficient>(
    mut a: Terms<R>,
    mut b: Terms<R>,
    cofactors: bool,
    core: Core<R>,
) -> Option<Split<R>> {
    let progressions = progressions([&a.monomials, &b.monomials]);
    for (variable, &Progression { lowest, stride, .. }) in progressions.iter().enumerate() {
        for (poly, lowest) in [&mut a, &mut b].into_iter().zip(lowest) {
            if stride > 1 {
                poly.monomials.change(variable, |exponent| (exponent - lowest) / stride);
            } else if lowest > 0 {
                poly.monomials.change(variable, |exponent| exponent - lowest);
            }
        }
    }
    let mut split = by_variables(a, b, &progressions, cofactors, core)?;
    for (variable, &Progression { lowest: [a, b], stride, .. }) in progressions.iter().enumerate() {
        for (poly, lowest) in split.iter_mut().zip([a.min(b), a.saturating_sub(b), b.saturating_sub(a)]) {
            if stride > 1 || lowest > 0 {
                poly.monomials.change(variable, |exponent| exponent * stride + lowest);
            }
        }
    }
    Some(split)
}

fn by_variables<R: Coefficient>(
    a: Terms<R>,
    b: Terms<R>,
    all: &[Progression],
    cofactors: bool,
    core: Core<R>,
) -> Option<Split<R>> {
    if a.is_constant() || b.is_constant() {
        return cancel_contents(a, b);
    }
    let mut occurring =
        all.iter().map(|own| own.degrees).enumerate().filter(|&(_, degrees)| degrees != [0, 0]);
    if let Some((variable, degrees)) = occurring.clone().find(|(_, degrees)| degrees.contains(&0)) {
        let gcd =
            if degrees[0] == 0 { free_of(variable, &b, &a, core) } else { free_of(variable, &a, &b, core) };
        return with_cofactors(gcd?, [&a, &b], cofactors);
    }
    match (occurring.next(), occurring.next()) {
        _ if a.monomials == b.monomials
            && a.coefficients.iter().zip(&b.coefficients).all(|(a, b)| a.same_value(b)) =>
        {
            Some([b, a.one(), a.one()])
        }
        (Some((variable, degrees)), None) => {
            (degrees[0].max(degrees[1]) <= MAX_DEGREE).then_some(())?;
            let [first, second] = [&a, &b].map(|poly| poly.to_dense(variable));
            let split = if cofactors {
                subresultant::cancel(&first, &second)?
            } else {
                [subresultant::gcd(&first, &second)?, Vec::new(), Vec::new()]
            };
            Some(split.map(|poly| Terms::of_dense(a.layout(), variable, poly)))
        }
        _ => core(a, b, cofactors),
    }
}

/// Splits polynomials whose gcd is a constant.
fn cancel_contents<R: Coefficient>(a: Terms<R>, b: Terms<R>) -> Option<Split<R>> {
    let (short, long) = if a.len() < b.len() { (&a, &b) } else { (&b, &a) };
    let common = content(&long.coefficients, content(&short.coefficients, a.coefficients[0].zero_like())?)?;
    Some([
        Terms::constant(a.layout(), common.clone()),
        div_by_scalar(a, &common)?,
        div_by_scalar(b, &common)?,
    ])
}

pub(super) fn with_cofactors<R: Coefficient>(
    gcd: Terms<R>,
    operands: [&Terms<R>; 2],
    wanted: bool,
) -> Option<Split<R>> {
    let cofactor =
        |poly| if wanted { exact_div(poly, &gcd) } else { Some(Terms::with_capacity(gcd.layout(), 0)) };
    let (a, b) = (cofactor(operands[0])?, cofactor(operands[1])?);
    Some([gcd, a, b])
}

/// The gcd of a `poly` and an `other` that lacks one of its variables, and so must divide each coefficient in it.
fn free_of<R: Coefficient>(
    variable: usize,
    poly: &Terms<R>,
    other: &Terms<R>,
    core: Core<R>,
) -> Option<Terms<R>> {
    let mut parts: Vec<_> = poly.coefficients_in(variable).into_values().chain([other.clone()]).collect();
    parts.sort_by_key(Terms::len);
    let mut parts = parts.into_iter();
    let shortest = parts.next()?;
    parts.try_fold(shortest, |common, part| cancel(common, part, false, core).map(|[gcd, ..]| gcd))
}
