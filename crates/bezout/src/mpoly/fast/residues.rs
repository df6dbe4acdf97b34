//! The gcd over a prime field.

use alloc::vec;

use bezout_kernel::modp::long::MAX_LIMBS;
use bezout_kernel::sparse::{Finding, Monomials, Pair};

use super::proved;
use crate::mpoly::gcd::Split;
use crate::mpoly::terms::words::residue_quotient;
use crate::mpoly::terms::{Refusal, Terms, divide};
use crate::quotient::kernel::AsLimbs;
use crate::traits::Coefficient;

/// The last dozen or so are in a field where luck hardly matters.
const ATTEMPTS: u32 = 24;

/// Modulo a word.
pub(crate) fn cancel(p: u64, a: Terms<u64>, b: Terms<u64>) -> Option<Split<u64>> {
    let residues = [&a.coefficients[..], &b.coefficients].concat();
    search((&[p], &residues), [a, b], |limbs| limbs[0], |a, b| residue_quotient([a, b], p, |&word| word))
}

/// In any field that knows itself as the integers modulo a prime.
pub(crate) fn long_cancel<F: AsLimbs + Coefficient>(a: Terms<F>, b: Terms<F>) -> Option<Split<F>> {
    let field = a.coefficients[0].clone();
    let p = field.prime().filter(|p| p.len() <= MAX_LIMBS)?;
    let mut residues = vec![0; (a.len() + b.len()) * p.len()];
    let elements = a.coefficients.iter().chain(&b.coefficients);
    elements.zip(residues.chunks_exact_mut(p.len())).for_each(|(element, limbs)| field.write(element, limbs));
    search((&p, &residues), [a, b], |limbs| field.read(limbs), divide)
}

/// Given the limbs of the prime and of all coefficients, and the way to `read` an element from its limbs.
fn search<R>(
    (p, residues): (&[u64], &[u64]),
    [a, b]: [Terms<R>; 2],
    read: impl Fn(&[u64]) -> R,
    divide: impl Fn(&Terms<R>, &Terms<R>) -> Result<Terms<R>, Refusal>,
) -> Option<Split<R>> {
    let pair = &Pair::new(&a.monomials, &b.monomials)?;
    for failures in 0..ATTEMPTS {
        match pair.discover(p, residues, failures) {
            Ok(Finding::Coprime) => {
                let mut one = vec![0; p.len()];
                one[0] = 1;
                return Some([
                    Terms { monomials: Monomials::ones(a.layout(), 1), coefficients: vec![read(&one)] },
                    a,
                    b,
                ]);
            }
            Ok(Finding::Likely(support, limbs)) => {
                let coefficients = limbs.chunks_exact(p.len()).map(&read).collect();
                let candidate = Terms { monomials: support.monomials.clone(), coefficients };
                match proved((pair, &support), candidate, [&a, &b], &divide) {
                    Err(Refusal::Inexact) => {}
                    outcome => return outcome.ok(),
                }
            }
            Err(_) => {}
        }
    }
    None
}
