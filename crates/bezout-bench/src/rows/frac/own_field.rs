//! The generic algorithms on arkworks' field, against the obvious loop and against ark-poly.

use std::convert::identity;
use std::ops::{Add, Mul, Neg, Sub};

use ark_bls12_381::Fr;
use ark_ff::{AdditiveGroup, Field as _, PrimeField};
use ark_poly::univariate::{DenseOrSparsePolynomial, DensePolynomial};
use bezout::{Ark, BigInt, BigUint, EuclideanDomain, Field, Poly, ResidueField, Ring};
use fastrand::Rng;

use crate::operands::many;
use crate::race::Race;
use crate::rows::{Filter, size};

/// The field as a user would wrap it, with or without ark-poly's product.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Own<const FAST: bool>(Fr);

macro_rules! forward {
    ($($Op:ident $op:ident),*) => {$(
        impl<const FAST: bool> $Op for Own<FAST> {
            type Output = Self;

            fn $op(self, other: Self) -> Self {
                Self(self.0.$op(other.0))
            }
        }
    )*};
}

forward!(Add add, Sub sub, Mul mul);

impl<const FAST: bool> Neg for Own<FAST> {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<const FAST: bool> Ring for Own<FAST> {
    fn zero_like(&self) -> Self {
        Self(Fr::ZERO)
    }

    fn one_like(&self) -> Self {
        Self(Fr::ONE)
    }

    fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
        let product = (FAST && a.len().min(b.len()) >= 32).then(|| &dense(a) * &dense(b))?;
        Some(product.coeffs.into_iter().map(Self).collect())
    }
}

impl<const FAST: bool> Field for Own<FAST> {
    fn inverse(&self) -> Self {
        Self(self.0.inverse().expect("the divisor is not zero"))
    }
}

fn dense<const FAST: bool>(poly: &[Own<FAST>]) -> DensePolynomial<Fr> {
    DensePolynomial { coeffs: poly.iter().map(|value| value.0).collect() }
}

fn random<const FAST: bool>(rng: &mut Rng, degree: usize) -> Poly<Own<FAST>> {
    Poly::new((0..=degree).map(|_| Own(Fr::from(rng.u128(1..)) * Fr::from(rng.u128(1..)))).collect())
}

fn obvious_gcd([a, b]: &[DensePolynomial<Fr>; 2]) -> Vec<Fr> {
    let (mut a, mut b) = (a.coeffs.clone(), b.coeffs.clone());
    while let Some(inverse) = b.last().and_then(Fr::inverse) {
        while a.len() >= b.len() {
            let (factor, shift) = (a[a.len() - 1] * inverse, a.len() - b.len());
            a[shift..].iter_mut().zip(&b).for_each(|(value, other)| *value -= factor * other);
            while a.pop_if(|top| *top == Fr::ZERO).is_some() {}
        }
        (a, b) = (b, a);
    }
    a.iter().map(|value| *value / a[a.len() - 1]).collect()
}

fn gcd_row<const FAST: bool>(filter: Filter, job: &str, degree: usize) {
    filter.row(job, |job| {
        let pairs = many(3000 / degree, |rng| [random::<FAST>(rng, degree), random(rng, degree)]);
        let theirs =
            pairs.iter().map(|pair| pair.each_ref().map(|poly| dense(poly.coefficients()))).collect();
        Race::new(&pairs, |[a, b]| bezout::gcd(a, b), |gcd| dense(gcd.coefficients()).coeffs)
            .against("the obvious loop", theirs, obvious_gcd, identity)
            .print(job, Some(1.0));
    });
}

/// `Ark` against our own residues modulo the same prime.
fn wrapper_row(filter: Filter, degree: usize) {
    filter.row(&format!("xgcd over Ark, degree {}", size(degree as u64)), |job| {
        let field = ResidueField::new(BigInt::from(BigUint::from(Fr::MODULUS))).expect("it is prime");
        let residues = |poly: &Poly<Ark<Fr>>| poly.map(|value| field.element(BigUint::from(value.0).into()));
        let pairs =
            many(3000 / degree, |rng| [(); 2].map(|()| random::<false>(rng, degree).map(|own| Ark(own.0))));
        let theirs = pairs.iter().map(|pair| pair.each_ref().map(residues)).collect();
        Race::new(&pairs, |[a, b]| bezout::xgcd(a, b), |row| residues(&row.s))
            .against("our ResidueField", theirs, |[a, b]| bezout::xgcd(a, b), |row| row.s)
            .print(job, Some(0.8));
    });
}

pub fn rows(filter: Filter) {
    wrapper_row(filter, 16);
    wrapper_row(filter, 1000);
    gcd_row::<false>(filter, "own field, gcd, degree 30", 30);
    gcd_row::<false>(filter, "own field, gcd, degree 1,000", 1000);
    gcd_row::<false>(filter, "own field, gcd, degree 3,000", 3000);
    gcd_row::<true>(filter, "own field with a fast product, gcd, degree 1,000", 1000);
    gcd_row::<true>(filter, "own field with a fast product, gcd, degree 5,000", 5000);
    filter.row("own field with a fast product, degree 20,000 by 10,000", |job| {
        let pairs = many(1, |rng| [random::<true>(rng, 20_000), random(rng, 10_000)]);
        let theirs =
            pairs.iter().map(|pair| pair.each_ref().map(|poly| dense(poly.coefficients()))).collect();
        let divide = |[a, b]: &[DensePolynomial<Fr>; 2]| {
            DenseOrSparsePolynomial::from(a).divide_with_q_and_r(&b.into())
        };
        Race::new(
            &pairs,
            |[a, b]| a.div_rem(b),
            |(q, r)| Some((dense(q.coefficients()), dense(r.coefficients()))),
        )
        .against("ark-poly", theirs, divide, identity)
        .print(job, None);
    });
}
