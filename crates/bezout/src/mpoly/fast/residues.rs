//! The gcd over a prime field, on words.

use alloc::vec;

use bezout_kernel::sparse::{Finding, Monomials, Pair};

use super::proved;
use crate::mpoly::gcd::Split;
use crate::mpoly::terms::words::residue_quotient;
use crate::mpoly::terms::{Refusal, Terms};

/// The last dozen or so are in a field where luck hardly matters.
const ATTEMPTS: u32 = 24;

pub(crate) fn cancel(p: u64, a: Terms<u64>, b: Terms<u64>) -> Option<Split<u64>> {
    let pair = &Pair::new(&a.monomials, &b.monomials)?;
    let residues = [&a.coefficients[..], &b.coefficients].concat();
    for failures in 0..ATTEMPTS {
        match pair.discover(p, &residues, failures) {
            Ok(Finding::Coprime) => {
                return Some([
                    Terms { monomials: Monomials::ones(a.layout(), 1), coefficients: vec![1] },
                    a,
                    b,
                ]);
            }
            Ok(Finding::Likely(support, coefficients)) => {
                let candidate = Terms { monomials: support.monomials.clone(), coefficients };
                let divide = |a: &Terms<u64>, b: &Terms<u64>| residue_quotient([a, b], p, |&word| word);
                match proved((pair, &support), candidate, [&a, &b], divide) {
                    Err(Refusal::Inexact) => {}
                    outcome => return outcome.ok(),
                }
            }
            Err(_) => {}
        }
    }
    None
}
