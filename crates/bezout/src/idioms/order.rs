//! `Ord`. Real numbers compare by their value, and anything else in a fixed order that serves for keys.

use core::cmp::Ordering;

use crate::fraction::Frac;
use crate::matrix::Matrix;
use crate::mpoly::MPoly;
use crate::poly::Poly;
use crate::quotient::{Coset, FieldElement};
use crate::rings::{Eisenstein, Quadratic, Real, SignedInteger};
use crate::traits::{EuclideanDomain, Gcd, Ring, exactly, or_overflow};

/// `cmp`, but for a type whose own can overflow the stack.
fn compare<T: Ring + Ord>(a: &T, b: &T) -> Ordering {
    T::RING_HOOKS.real_order.map_or_else(|| a.cmp(b), |order| order(a, b))
}

fn first_difference<'a, T: Ring + Ord + 'a>(pairs: impl IntoIterator<Item = (&'a T, &'a T)>) -> Ordering {
    pairs.into_iter().map(|(a, b)| compare(a, b)).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
}

fn eisenstein<T: Real + Ord>(x: &Eisenstein<T>, y: &Eisenstein<T>) -> Ordering {
    first_difference([(&x.a, &y.a), (&x.b, &y.b)])
}

fn quadratic<T: SignedInteger, const D: i64>(x: &Quadratic<T, D>, y: &Quadratic<T, D>) -> Ordering {
    Quadratic::RING_HOOKS
        .real_order
        .map_or_else(|| x.coordinates().cmp(&y.coordinates()), |order| order(x, y))
}

fn coset<T: EuclideanDomain + Ord>(x: &Coset<T>, y: &Coset<T>) -> Ordering {
    first_difference([(x.ring().modulus(), y.ring().modulus()), (x.value(), y.value())])
}

fn field_element<T: EuclideanDomain + Ord>(x: &FieldElement<T>, y: &FieldElement<T>) -> Ordering {
    coset(&x.0, &y.0)
}

/// a/b against c/d, where b and d are positive.
fn cross_products<R: Ring>(a: &R, b: &R, c: &R, d: &R) -> Option<Ordering> {
    Some(R::RING_HOOKS.real_order?(&a.try_mul(d)?, &c.try_mul(b)?))
}

fn fraction<R: Gcd + Ring + Ord>(x: &Frac<R>, y: &Frac<R>) -> Ordering {
    let [a, b, c, d] = [x.numerator(), x.denominator(), y.numerator(), y.denominator()];
    match R::RING_HOOKS.real_order {
        Some(_) => or_overflow(exactly!(R: Ring, cross_products(a: R, b: R, c: R, d: R) -> Ordering), "cmp"),
        None if x == y => Ordering::Equal,
        None => first_difference([(b, d), (a, c)]),
    }
}

fn polynomial<R: Ring + Ord>(f: &Poly<R>, g: &Poly<R>) -> Ordering {
    let len = f.coefficients().len().max(g.coefficients().len());
    first_difference((0..len).rev().map(|power| (f.coefficient(power), g.coefficient(power))))
}

fn sparse_polynomial<R: Ring + Ord>(f: &MPoly<R>, g: &MPoly<R>) -> Ordering {
    let shapes = f.variables().cmp(&g.variables());
    let shapes = shapes.then_with(|| f.terms().map(|term| term.1).cmp(g.terms().map(|term| term.1)));
    shapes.then_with(|| first_difference(f.terms().zip(g.terms()).map(|(a, b)| (a.0, b.0))))
}

fn matrix<T: Ring + Ord>(a: &Matrix<T>, b: &Matrix<T>) -> Ordering {
    let shapes = (a.row_count(), a.column_count()).cmp(&(b.row_count(), b.column_count()));
    shapes.then_with(|| first_difference(a.entries().iter().zip(b.entries())))
}

macro_rules! order {
    ($(#[$doc:meta])* [$($generics:tt)*] $T:ty, $compare:ident) => {
        $(#[$doc])*
        impl<$($generics)*> Ord for $T {
            fn cmp(&self, other: &Self) -> Ordering {
                $compare(self, other)
            }
        }

        impl<$($generics)*> PartialOrd for $T {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }
    };
}

order!(
    /// By a, then by b.
    [T: Real + Ord] Eisenstein<T>, eisenstein
);
order!(
    /// By value in a real ring, and otherwise by the coordinates.
    [T: SignedInteger, const D: i64] Quadratic<T, D>, quadratic
);
order!(
    /// By the modulus, then by the remainder.
    [T: EuclideanDomain + Ord] Coset<T>, coset
);
order!(
    /// By the modulus, then by the remainder.
    [T: EuclideanDomain + Ord] FieldElement<T>, field_element
);
order!(
    /// By value over integers, rationals and real quadratic rings. Otherwise by the denominator and then the
    /// numerator, which over a ring of your own needs [`canonical_unit`](EuclideanDomain::canonical_unit).
    [R: Gcd + Ring + Ord] Frac<R>, fraction
);
order!(
    /// By the highest coefficient that differs. Over the reals, the greater is the one that is greater for large x.
    [R: Ring + Ord] Poly<R>, polynomial
);
order!(
    /// By the variables, then the exponents, then the coefficients.
    [R: Ring + Ord] MPoly<R>, sparse_polynomial
);
order!(
    /// By the shape, then row after row.
    [T: Ring + Ord] Matrix<T>, matrix
);
