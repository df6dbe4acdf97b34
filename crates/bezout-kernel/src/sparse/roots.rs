//! The roots of a product of distinct linear factors (Cantor and Zassenhaus).
//!
//! If d divides the q − 1 units of the field, then (r + δ)^((q − 1)/d) is 1 for about one root r in d. So a random δ
//! splits the polynomial by a gcd.

use alloc::vec;
use alloc::vec::Vec;

use super::field::FiniteField;
use super::random::Random;
use crate::limbs::bit_len;

/// After so many failures in a row, a polynomial is taken to be no such product.
const TRIES: usize = 48;

/// Appends the roots of a monic polynomial that is not constant.
pub(super) fn push_roots<F: FiniteField>(
    field: &F,
    poly: &[F::Word],
    random: &Random,
    roots: &mut Vec<F::Word>,
) -> Option<()> {
    if let [constant, _] = *poly {
        roots.push(field.neg(constant));
        return Some(());
    }
    let exponent = &field.splitting_exponent();
    let factor = (0..TRIES).find_map(|_| {
        let mut power = linear_power(field, field.unit(random.next()), exponent, poly);
        power[0] = field.add(power[0], field.neg(field.one()));
        Some(field.gcd(&power, poly)).filter(|factor| 1 < factor.len() && factor.len() < poly.len())
    })?;
    push_roots(field, &factor, random, roots)?;
    push_roots(field, &field.quotient(poly, &factor), random, roots)
}

/// (z + `shift`) to a positive power, modulo a monic polynomial of degree 2 or more.
fn linear_power<F: FiniteField>(
    field: &F,
    shift: F::Word,
    exponent: &[u64],
    modulus: &[F::Word],
) -> Vec<F::Word> {
    let (len, zero) = (modulus.len() - 1, F::Word::default());
    let (mut power, mut product) = (vec![zero; len], vec![zero; 2 * len]);
    (power[0], power[1]) = (shift, field.one());
    for bit in (0..bit_len(exponent) as usize - 1).rev() {
        product.fill(zero);
        for (index, &factor) in power.iter().enumerate() {
            field.add_scaled(&mut product[index..], &power, factor);
        }
        let mut used = 2 * len - 1;
        if exponent[bit / 64] >> (bit % 64) & 1 == 1 {
            let mut below = zero;
            for value in &mut product {
                (*value, below) = (field.add(field.mul(*value, shift), below), *value);
            }
            used += 1;
        }
        field.divide(&mut product[..used], modulus);
        power.copy_from_slice(&product[..len]);
    }
    power
}
