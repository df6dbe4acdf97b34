//! How many terms a product in several variables can have: no more than there are pairs of terms, or monomials
//! within its degree in each variable, or within its total degree.

use std::collections::BTreeSet;

use bezout::MPoly;

use super::within_limit;
use crate::element::Element;
use crate::failure::Failure;

const MAX_TERMS: usize = 1 << 23;

pub(crate) fn check_product<R: Element>(a: &MPoly<R>, b: &MPoly<R>) -> Result<(), Failure> {
    let names: BTreeSet<_> = a.variables().into_iter().chain(b.variables()).collect();
    let degree = |name| [a, b].map(|poly| f64::from(poly.degree(name).unwrap_or(0))).iter().sum::<f64>();
    let total = (a.total_degree().unwrap_or(0) + b.total_degree().unwrap_or(0)) as f64;

    let pairs = a.terms().len() as f64 * b.terms().len() as f64;
    let in_box: f64 = names.iter().map(|name| degree(name) + 1.0).product();
    let in_simplex: f64 = (1..=names.len()).map(|count| (total + count as f64) / count as f64).product();
    let terms = pairs.min(in_box).min(in_simplex);
    if terms > MAX_TERMS as f64 {
        return Err(Failure::bad_input(format!("the result could pass the limit of {MAX_TERMS} terms")));
    }
    let height = |poly: &MPoly<R>| poly.terms().map(|(coefficient, _)| coefficient.bits()).max().unwrap_or(0);
    within_limit(terms * (height(a) + height(b) + 16 * names.len() as u64) as f64)
}
