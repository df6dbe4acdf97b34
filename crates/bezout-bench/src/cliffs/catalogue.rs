//! Which operations run on which rings, and at what size.

use std::fmt::Display;
use std::hash::{BuildHasher, Hash, RandomState};
use std::rc::Rc;

use bezout::*;
use fastrand::Rng;

use super::shapes::{Shape, converted, numbers, polynomials};
use super::size::Size;
use crate::operands::{gaussian, integer};

/// A call with its operands made, which returns the size of those and that of its answer.
type Call = Box<dyn FnOnce() -> [u64; 2]>;

/// One operation on one shape.
pub struct Trial {
    pub operation: String,
    pub shape: String,
    /// Whether this is the shape that the operation's next ones are compared with.
    pub is_random: bool,
    /// Makes the operands from a seed and a multiple of the size.
    pub prepare: Box<dyn Fn(u64, usize) -> Call>,
}

/// The trials of one ring.
pub struct Family<'a, T> {
    ring: &'static str,
    shapes: Rc<[Shape<T>]>,
    trials: &'a mut Vec<Trial>,
}

impl<'a, T: Size + 'static> Family<'a, T> {
    pub fn new(ring: &'static str, shapes: Vec<Shape<T>>, trials: &'a mut Vec<Trial>) -> Self {
        Self { ring, shapes: shapes.into(), trials }
    }

    pub fn add<A: Size + 'static>(&mut self, name: &str, size: usize, call: fn(&T, &T) -> A) -> &mut Self {
        for index in 0..self.shapes.len() {
            let shapes = self.shapes.clone();
            let (operation, shape) = (format!("{} {name}", self.ring), shapes[index].0.clone());
            let prepare = move |seed, scale| -> Call {
                let [a, b] = shapes[index].1(&mut Rng::with_seed(seed), size * scale);
                Box::new(move || [a.size() + b.size(), call(&a, &b).size()])
            };
            self.trials.push(Trial { operation, shape, is_random: index == 0, prepare: Box::new(prepare) });
        }
        self
    }

    pub fn divisors(&mut self, size: usize) -> &mut Self
    where
        T: Gcd + Ring + Display + Hash + Parse<Context = ()>,
    {
        self.add("gcd", size, gcd).add("lcm", size, lcm).add("cancel", size / 2, cancel);
        self.add("divides", size, |a, b| divides(b, a)).add("exact_div", size / 2, exact_div);
        self.add("product", size, |a, b| a.try_mul(b));
        self.add("hash", size, |a, _| RandomState::new().hash_one(a) as usize);
        self.add("print and parse", size / 2, |a, _| parse::<T>(&display(a).to_string()).ok())
    }

    pub fn identities(&mut self, size: usize) -> &mut Self
    where
        T: EuclideanDomain,
    {
        self.add("remainder", size, |a, b| a.try_remainder(b)).add("div_rem", size, |a, b| a.div_rem(b));
        self.add("xgcd", size, xgcd).add("inverse", size, |a, b| inverse(a, b).ok());
        self.add("solve", size, |a, b| solve(&[a.clone(), b.clone()], b).ok());
        self.add("crt", size, |a, b| {
            crt(&[Congruence::new(a.zero_like(), b.clone()), Congruence::new(a.one_like(), a.clone())]).ok()
        })
    }
}

impl<R: Size + Coefficient + 'static> Family<'_, Poly<R>> {
    pub fn algebra(&mut self, size: usize) -> &mut Self {
        self.add("resultant", size, Poly::resultant).add("discriminant", size, |_, b| b.discriminant());
        self.add("square_free", 4 * size, |a, _| a.square_free().ok().map(|found| found.factors));
        self.add("evaluate", 4 * size, |a, b| {
            a.evaluate(&(b.leading_coefficient().clone() + b.leading_coefficient().one_like()))
        });
        self.add("primitive_part", 4 * size, |a, _| a.primitive_part());
        self.add("pseudo_div_rem", size, Poly::pseudo_div_rem)
    }
}

fn reconstruct_polynomial<F: Field>(a: &Poly<F>, b: &Poly<F>) -> Option<Fraction<Poly<F>>> {
    let total = b.degree()?.checked_sub(1)?;
    a.reconstruct(b, total / 2, total - total / 2).ok()
}

fn magnitude(value: &BigInt) -> BigInt {
    value.magnitude().clone().into()
}

pub fn catalogue() -> Vec<Trial> {
    const BITS: usize = 20_000;
    let mut all = Vec::new();
    let terms = |a: &BigInt, b: &BigInt| continued_fraction(a, b).into_terms();
    let mut integers = Family::new("Z", numbers(integer), &mut all);
    integers.divisors(BITS).identities(BITS).add("continued_fraction", BITS, terms);
    integers.add("nearest_continued_fraction", BITS, |a, b| nearest_continued_fraction(a, b).into_terms());
    integers.add("jacobi", BITS, |a, b| jacobi(a, &(magnitude(b) | BigInt::from(1))));
    integers.add("reconstruct", BITS, |a, b| {
        let bound = BigInt::from(1) << (b.bits() / 2).saturating_sub(2);
        reconstruct(a, b, &bound, &bound).ok()
    });
    integers.add("closest_fraction", BITS, |a, b| {
        closest_fraction(&Ratio::new_raw(a.clone(), b.clone()), &(magnitude(b) >> (b.bits() / 2))).ok()
    });
    integers.add("simplest_between", BITS, |a, b| {
        simplest_between(&Ratio::new_raw(a.clone(), magnitude(b)), &Ratio::new_raw(a + 1, magnitude(b))).ok()
    });
    let eisenstein = |rng: &mut Rng, bits| Eisenstein::new(integer(rng, bits), integer(rng, bits));
    Family::new("Z[i]", numbers(gaussian), &mut all).divisors(BITS / 2).identities(BITS / 2);
    Family::new("Z[ω]", numbers(eisenstein), &mut all).divisors(BITS / 2).identities(BITS / 2);

    Family::new("Z[x]", polynomials(), &mut all).divisors(100).algebra(24);
    let rational =
        converted(polynomials(), |poly| poly.map(|value| BigRational::new(value.clone(), 6.into())));
    let mut rational = Family::new("Q[x]", rational, &mut all);
    rational.divisors(60).identities(8).algebra(20).add("reconstruct", 12, reconstruct_polynomial);
    let modular = converted(polynomials(), |poly| poly.map(Fp::<998_244_353>::from_integer));
    let mut modular = Family::new("GF(p)[x]", modular, &mut all);
    modular.divisors(100).identities(100).algebra(50).add("reconstruct", 100, reconstruct_polynomial);
    super::mpoly::add(&mut all);
    super::matrix::add(&mut all);
    all
}
