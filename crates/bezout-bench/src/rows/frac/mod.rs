//! Sums of rational functions, and polynomials over a field from another crate.

#[cfg(feature = "ark")]
mod own_field;

use bezout::{BigInt, Frac, Poly};
use fastrand::Rng;
use flint3_sys::*;

use super::Filter;
use crate::flint::{FmpzPoly, wrapper};
use crate::operands::{many, poly};
use crate::race::Race;

wrapper! {
    FmpzPolyQ(fmpz_poly_q_struct), fmpz_poly_q_init(), fmpz_poly_q_clear;
}

// SAFETY: every pointer is to a live wrapper, or to one of the two polynomials that it owns.
impl FmpzPolyQ {
    fn new(source: &Frac<Poly<BigInt>>) -> Self {
        let fraction = Self::zero();
        unsafe {
            fmpz_poly_set(fraction.0.num, &FmpzPoly::new(source.numerator()).0);
            fmpz_poly_set(fraction.0.den, &FmpzPoly::new(source.denominator()).0);
        }
        fraction
    }

    fn get(&self) -> [Poly<BigInt>; 2] {
        [self.0.num, self.0.den].map(|part| {
            let mut copy = FmpzPoly::zero();
            unsafe { fmpz_poly_set(&mut copy.0, part) };
            copy.get()
        })
    }

    fn sum(terms: &[Self]) -> Self {
        let mut sum = Self::zero();
        let target = &raw mut sum.0;
        terms.iter().for_each(|term| unsafe { fmpz_poly_q_add(target, target, &term.0) });
        sum
    }
}

/// Fractions whose denominators are each two of a few quadratics.
fn terms(rng: &mut Rng, count: usize) -> Vec<Frac<Poly<BigInt>>> {
    let quadratics: Vec<_> = (0..(count / 2).min(20)).map(|_| poly(rng, 2, 5)).collect();
    let term = |_| {
        let [first, second] = [(); 2].map(|()| &quadratics[rng.usize(..quadratics.len())]);
        Frac::new(poly(rng, 3, 8), first * second)
    };
    (0..count).map(term).collect()
}

pub fn rows(filter: Filter) {
    for (count, inputs) in [(10, 200), (200, 5)] {
        filter.row(&format!("sum of {count} rational functions"), |job| {
            let lists = many(inputs, |rng| terms(rng, count));
            let theirs =
                lists.iter().map(|list| list.iter().map(FmpzPolyQ::new).collect::<Vec<_>>()).collect();
            let sum = |list: &Vec<Frac<_>>| list.iter().fold(Frac::default(), |sum, term| sum + term);
            Race::new(&lists, sum, |sum| [sum.numerator().clone(), sum.denominator().clone()])
                .against("FLINT", theirs, |list| FmpzPolyQ::sum(list), |sum| sum.get())
                .print(job, Some(1.0));
        });
    }
    #[cfg(feature = "ark")]
    own_field::rows(filter);
}
