//! Irreducibility over GF(q), by Rabin's test.
//!
//! x^(qᵏ) − x is the product of the irreducibles whose degree divides k. So f of degree n is irreducible just if it
//! divides that for k = n, and is coprime to it for k = n/r with every prime r. Those powers of x compose, which
//! doubles k at the cost of about 2√n products (Brent and Kung).

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::word;

use crate::euclid::domain_gcd;
use crate::notation::variable_at;
use crate::poly::Poly;
use crate::poly::dense::arithmetic::terms;
use crate::poly::display::write_term;
use crate::quotient::power::{bits_of, power, product};
use crate::traits::{EuclideanDomain, Field, PrimeHooks, Ring, describe};

pub(crate) const fn polynomial_primes<F: Field>() -> PrimeHooks<Poly<F>> {
    PrimeHooks {
        is_prime: is_irreducible,
        order: |poly| {
            let (p, degree) = (F::FIELD_HOOKS.order)(poly.leading_coefficient())?;
            Some((p, degree * poly.degree()?))
        },
        describe: |poly| {
            let (mut text, variable) = (String::new(), String::from(variable_at(F::RING_HOOKS.variables)));
            for (power, coefficient) in terms(poly.coefficients()).rev() {
                write_term(&mut text, &describe(coefficient), &variable, power)
                    .expect("a string takes any text");
            }
            text
        },
    }
}

/// For a monic `f` that is not constant. `None` unless the field is known to be finite.
fn is_irreducible<F: Field>(f: &Poly<F>) -> Option<bool> {
    let ((p, field_degree), n) = ((F::FIELD_HOOKS.order)(f.leading_coefficient())?, f.degree()?);
    let x = Poly::monomial(f.leading_coefficient().one_like(), 1).try_remainder(f)?;
    let frobenius = Frobenius::new(f, &x, bits_of(&num_traits::pow(p, field_degree)))?;
    let has_factor = |image: &Poly<F>| Some(domain_gcd(&image.try_sub(&x)?, f)?.degree() != Some(0));
    // Most polynomials have a factor of low degree, which is quick to find.
    let mut image = x.clone();
    for _ in 0..(n / 2).min(n.ilog2() as usize) {
        image = frobenius.next(&image)?;
        if has_factor(&image)? {
            return Some(false);
        }
    }
    for r in (2..n).filter(|&r| n.is_multiple_of(r) && word::is_prime(r as u64)) {
        if has_factor(&frobenius.iterate(n / r)?)? {
            return Some(false);
        }
    }
    Some(frobenius.iterate(n)? == x)
}

/// The q-th power modulo f.
struct Frobenius<'a, F> {
    f: &'a Poly<F>,
    q_bits: Vec<bool>,
    /// The image of x.
    first: Poly<F>,
    /// How many q-th powers cost less than one composition.
    cheap_steps: usize,
}

impl<'a, F: Field> Frobenius<'a, F> {
    fn new(f: &'a Poly<F>, x: &Poly<F>, q_bits: Vec<bool>) -> Option<Self> {
        // Beside its products a composition takes n² steps in the field, as long as about n/16 more.
        let n = f.degree()?;
        let cheap_steps = (2 * n.isqrt() + n / 16) / q_bits.len();
        Some(Self { f, first: power(x, &q_bits, f)?, q_bits, cheap_steps })
    }

    fn next(&self, image: &Poly<F>) -> Option<Poly<F>> {
        if self.cheap_steps > 0 {
            power(image, &self.q_bits, self.f)
        } else {
            compose(image, &self.first, self.f)
        }
    }

    /// x^(qᵏ), for a positive k.
    fn iterate(&self, k: usize) -> Option<Poly<F>> {
        if k / 2 <= self.cheap_steps {
            return (1..k).try_fold(self.first.clone(), |image, _| self.next(&image));
        }
        let half = self.iterate(k / 2)?;
        let even = compose(&half, &half, self.f)?;
        if k.is_multiple_of(2) { Some(even) } else { self.next(&even) }
    }
}

/// g(h) modulo f, by Horner's rule on blocks of √n coefficients.
fn compose<F: Field>(g: &Poly<F>, h: &Poly<F>, f: &Poly<F>) -> Option<Poly<F>> {
    let block_len = g.coefficients().len().isqrt().max(1);
    let mut powers = vec![f.one_like()];
    for index in 0..block_len {
        powers.push(product(&powers[index], h, f)?);
    }
    let mut result = f.zero_like();
    for block in g.coefficients().chunks(block_len).rev() {
        result = product(&result, &powers[block_len], f)?;
        for (index, coefficient) in terms(block) {
            result = result.try_add(&powers[index].try_mul(&coefficient.clone().into())?)?;
        }
    }
    Some(result)
}
