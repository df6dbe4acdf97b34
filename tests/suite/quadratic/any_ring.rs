//! One type that forwards to `Quadratic<BigInt, D>` for any D, so that each test is compiled once for all 21 rings.

use std::cell::Cell;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use bezout::{Bezout, BigInt, BigUint, EuclideanDomain, Quadratic, Ring};
use bezout_laws::{Gen, Generate};
use fastrand::Rng;

use crate::support::integer;

type Pair = [BigInt; 2];
type Binary<Output> = fn(&Pair, &Pair) -> Output;

/// The operations of one ring, on coordinates.
pub(super) struct Table {
    pub(super) radicand: i64,
    add: Binary<Pair>,
    sub: Binary<Pair>,
    mul: Binary<Pair>,
    div_rem: Binary<[Pair; 2]>,
    gcd: Binary<Option<Pair>>,
    xgcd: Binary<Option<[Pair; 3]>>,
    norm: fn(&Pair) -> BigUint,
    conjugate: fn(&Pair) -> Pair,
    canonical_unit: fn(&Pair) -> Pair,
    fundamental_unit: fn() -> Option<Pair>,
    generate: fn(&mut Gen) -> Pair,
}

fn typed<const D: i64>([a, b]: &Pair) -> Quadratic<BigInt, D> {
    Quadratic::new(a.clone(), b.clone())
}

fn pair<const D: i64>(value: Quadratic<BigInt, D>) -> Pair {
    <[_; 2]>::from(value.coordinates()).map(Clone::clone)
}

const fn table<const D: i64>() -> Table {
    Table {
        radicand: D,
        add: |a, b| pair::<D>(typed(a) + typed(b)),
        sub: |a, b| pair::<D>(typed(a) - typed(b)),
        mul: |a, b| pair::<D>(typed(a) * typed(b)),
        div_rem: |a, b| <[_; 2]>::from(typed::<D>(a).div_rem(&typed(b))).map(pair),
        gcd: |a, b| typed::<D>(a).fast_gcd(&typed(b)).map(pair),
        xgcd: |a, b| typed::<D>(a).fast_xgcd(&typed(b)).map(|all| [all.gcd, all.s, all.t].map(pair)),
        norm: |a| typed::<D>(a).norm(),
        conjugate: |a| pair(typed::<D>(a).conjugate()),
        canonical_unit: |a| pair(typed::<D>(a).canonical_unit()),
        fundamental_unit: || Quadratic::fundamental_unit().map(pair::<D>),
        generate: |g| pair::<D>(Generate::generate(g)),
    }
}

macro_rules! tables {
    ($($D:literal),*) => { [$(table::<$D>()),*] };
}

pub(super) static RINGS: [Table; 21] =
    tables![-11, -7, -3, -2, -1, 2, 3, 5, 6, 7, 11, 13, 17, 19, 21, 29, 33, 37, 41, 57, 73];

thread_local! {
    /// The ring that the law kit draws from.
    pub(super) static GENERATED: Cell<&'static Table> = Cell::new(&RINGS[0]);
}

pub(super) fn ring(radicand: i64) -> &'static Table {
    RINGS.iter().find(|ring| ring.radicand == radicand).unwrap()
}

impl Table {
    pub(super) fn element(&'static self, a: impl Into<BigInt>, b: impl Into<BigInt>) -> Element {
        self.wrap([a.into(), b.into()])
    }

    pub(super) fn random(&'static self, rng: &mut Rng, bits: usize) -> Element {
        self.element(integer(rng, bits), integer(rng, bits))
    }

    /// All the elements with coordinates up to `reach`, but zero.
    pub(super) fn small(&'static self, reach: i64) -> impl Iterator<Item = Element> {
        let all = (-reach..=reach).flat_map(move |a| (-reach..=reach).map(move |b| self.element(a, b)));
        all.filter(|value| !value.equals_zero())
    }

    pub(super) fn unit(&'static self) -> Option<Element> {
        (self.fundamental_unit)().map(|unit| self.wrap(unit))
    }

    fn wrap(&'static self, parts: Pair) -> Element {
        Element { ring: self, parts }
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "√{}", self.radicand)
    }
}

impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        self.radicand == other.radicand
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Element {
    pub(super) ring: &'static Table,
    pub(super) parts: Pair,
}

impl Element {
    pub(super) fn conjugate(&self) -> Self {
        self.ring.wrap((self.ring.conjugate)(&self.parts))
    }

    pub(super) fn bits(&self) -> u64 {
        self.parts[0].bits().max(self.parts[1].bits())
    }
}

macro_rules! operators {
    ($($Op:ident $op:ident),*) => {$(
        impl $Op for Element {
            type Output = Self;

            fn $op(self, other: Self) -> Self {
                self.ring.wrap((self.ring.$op)(&self.parts, &other.parts))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul);

impl Neg for Element {
    type Output = Self;

    fn neg(self) -> Self {
        self.zero_like() - self
    }
}

impl Ring for Element {
    fn zero_like(&self) -> Self {
        self.ring.element(0, 0)
    }

    fn one_like(&self) -> Self {
        self.ring.element(1, 0)
    }
}

impl EuclideanDomain for Element {
    type Norm = BigUint;

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        (self.ring.div_rem)(&self.parts, &divisor.parts).map(|parts| self.ring.wrap(parts)).into()
    }

    fn norm(&self) -> BigUint {
        (self.ring.norm)(&self.parts)
    }

    fn canonical_unit(&self) -> Self {
        self.ring.wrap((self.ring.canonical_unit)(&self.parts))
    }

    fn fast_gcd(&self, other: &Self) -> Option<Self> {
        (self.ring.gcd)(&self.parts, &other.parts).map(|parts| self.ring.wrap(parts))
    }

    fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
        let [gcd, s, t] = (self.ring.xgcd)(&self.parts, &other.parts)?.map(|parts| self.ring.wrap(parts));
        Some(Bezout { gcd, s, t })
    }
}

impl Generate for Element {
    /// Short values, since there are many rings. Long ones have tests of their own.
    fn generate(g: &mut Gen) -> Self {
        let (ring, seed) =
            (GENERATED.get(), (0..4).fold(0, |seed, _| 31 * seed + u64::from(u32::generate(g))));
        ring.wrap((ring.generate)(&mut Gen::from_size_and_seed(60, seed)))
    }
}
