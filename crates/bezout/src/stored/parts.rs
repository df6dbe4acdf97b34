//! The values that are stored as their parts, and come back through their constructors.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};

use num_bigint::BigInt;

use super::Stored;
use super::forms::Parts;
use super::records::{Isolated, Table, Terms, WithModulus};
use crate::traits::OVERFLOW;
use crate::*;

fn message(error: impl ToString) -> String {
    error.to_string()
}

macro_rules! parts {
    ([$($generics:tt)*] $T:ty as $Parts:ty, $parts:expr, $from_parts:expr) => {
        impl<$($generics)*> Parts for $T {
            type Parts = $Parts;

            fn parts(&self) -> $Parts {
                let parts: fn(&Self) -> $Parts = $parts;
                parts(self)
            }

            fn from_parts(parts: $Parts) -> Result<Self, String> {
                let from_parts: fn($Parts) -> Result<Self, String> = $from_parts;
                from_parts(parts)
            }
        }
    };
}

parts!([] PrimeField as u64, |field| field.modulus(), |prime| Self::new(prime).map_err(message));
parts!(
    [T: EuclideanDomain + Stored] QuotientRing<T> as T,
    |ring| ring.modulus().clone(),
    |modulus| Self::new(modulus).map_err(message)
);
parts!(
    [T: EuclideanDomain + Stored] ResidueField<T> as T,
    |field| field.modulus().clone(),
    |prime| Self::new(prime).map_err(message)
);
parts!(
    [T: EuclideanDomain + Stored] Coset<T> as WithModulus<QuotientRing<T>, T>,
    |coset| WithModulus { modulus: coset.ring().clone(), value: coset.value().clone() },
    |parts| parts.modulus.checked_element(parts.value).ok_or(OVERFLOW.into())
);
parts!(
    [T: EuclideanDomain + Stored] FieldElement<T> as WithModulus<ResidueField<T>, T>,
    |element| WithModulus { modulus: element.field(), value: element.value().clone() },
    |parts| parts.modulus.checked_element(parts.value).ok_or(OVERFLOW.into())
);
parts!([R: Gcd + Ring + Stored] Frac<R> as Fraction<R>, |value| value.clone().into(), fraction);
parts!([R: Ring + Stored] Poly<R> as Vec<R>, coefficients, polynomial);
parts!([R: Ring + Stored] MPoly<R> as Terms<R>, terms, sparse_polynomial);
parts!([T: Ring + Stored] Matrix<T> as Table<T>, table, matrix);
parts!(
    [T: Clone + Stored] ContinuedFraction<T> as Vec<T>,
    |fraction| fraction.terms().to_vec(),
    |terms| Self::new(terms).ok_or("a continued fraction has at least one term".into())
);
parts!([] Sturm as Poly<BigInt>, |sturm| sturm.sequence()[0].clone(), |poly| Self::new(&poly).map_err(message));
parts!([] RealRoot as Isolated, isolated, real_root);
#[cfg(feature = "ark-ff")]
parts!([F: ark_ff::PrimeField] Ark<F> as String, Self::to_string, residue);
#[cfg(feature = "ff")]
parts!([F: ff::PrimeField] Ff<F> as String, Self::to_string, residue);

fn fraction<R: Gcd + Ring>(pair: Fraction<R>) -> Result<Frac<R>, String> {
    let fault = if pair.denominator.equals_zero() { "division by zero" } else { OVERFLOW };
    Frac::checked_new(pair.numerator, pair.denominator).ok_or(fault.into())
}

/// Zero has one coefficient, which names its ring.
fn coefficients<R: Ring>(poly: &Poly<R>) -> Vec<R> {
    if poly.equals_zero() { vec![poly.coefficient(0).clone()] } else { poly.coefficients().to_vec() }
}

fn polynomial<R: Ring>(coefficients: Vec<R>) -> Result<Poly<R>, String> {
    let zero = coefficients.first().ok_or("a polynomial has at least one coefficient")?.zero_like();
    Ok(Poly::with_zero(zero, coefficients))
}

/// Zero has one term, which names its ring.
fn terms<R: Ring>(poly: &MPoly<R>) -> Terms<R> {
    let mut terms: Vec<_> = poly.terms().map(|(value, exponents)| (value.clone(), exponents)).collect();
    terms.extend(poly.equals_zero().then(|| (poly.leading_coefficient().clone(), Vec::new())));
    Terms { variables: poly.variables().into_iter().map(String::from).collect(), terms }
}

fn sparse_polynomial<R: Ring>(Terms { variables, terms }: Terms<R>) -> Result<MPoly<R>, String> {
    MPoly::from_terms(&variables.iter().map(String::as_str).collect::<Vec<_>>(), terms).map_err(message)
}

fn table<T: Ring>(matrix: &Matrix<T>) -> Table<T> {
    let zero = if matrix.entries().is_empty() { matrix.known_zero() } else { None };
    Table { columns: matrix.column_count(), rows: matrix.clone().into_rows(), zero }
}

fn matrix<T: Ring>(Table { columns, rows, zero }: Table<T>) -> Result<Matrix<T>, String> {
    if let Some(index) = rows.iter().position(|row| row.len() != columns) {
        return Err(format!("row {} has {} entries, not {columns}", index + 1, rows[index].len()));
    }
    Ok(match zero.filter(|_| columns == 0 || rows.is_empty()) {
        Some(zero) => Matrix::zeros(rows.len(), columns, &zero),
        None => Matrix::from_entries(rows.len(), columns, rows.into_iter().flatten().collect()),
    })
}

fn isolated(root: &RealRoot) -> Isolated {
    let (low, high) = root.interval();
    Isolated { polynomial: root.polynomial(), low: low.clone(), high: high.clone() }
}

fn real_root(Isolated { polynomial, low, high }: Isolated) -> Result<RealRoot, String> {
    RealRoot::isolated(&polynomial, low, high)
        .ok_or("the polynomial has not exactly one root in the interval".into())
}

/// An element of another crate's prime field, from its decimal text.
#[cfg(any(feature = "ark-ff", feature = "ff"))]
fn residue<F: quotient::kernel::AsLimbs + Default>(text: String) -> Result<F, String> {
    let field = F::default();
    let prime = field.prime().ok_or("the field's representation is of no usual byte order")?;
    let residue = big::div_rem(&parse(&text).map_err(message)?, &big::from_limbs(&prime).into()).1;
    Ok(field.read(&big::limbs(&residue)))
}
