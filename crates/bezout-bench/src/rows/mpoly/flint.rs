//! FLINT's polynomials in several variables.
//!
//! SAFETY, for the whole file: a polynomial is initialised when it is made and cleared once when it is dropped, both
//! with its own context, which it shares only with its operands and results. Exponent lists have one entry a variable.

use std::rc::Rc;

use bezout::{BigInt, MPoly, PrimeField, Residue, Ring};
use flint3_sys::*;

use crate::flint::{Fmpz, set};
use crate::several::NAMES;

/// The terms of a polynomial, with an exponent for each of the first `count` names.
fn terms<R: Ring>(poly: &MPoly<R>, count: usize) -> impl Iterator<Item = (&R, Vec<u64>)> {
    let own = poly.variables();
    let places: Vec<_> = NAMES[..count].iter().map(|name| own.iter().position(|own| own == name)).collect();
    let spread = move |exponents: Vec<u32>| {
        places.iter().map(|place| place.map_or(0, |at| exponents[at].into())).collect()
    };
    poly.terms().map(move |(coefficient, exponents)| (coefficient, spread(exponents)))
}

/// The polynomial with `len` terms, of which `term` writes the exponents and returns the coefficient.
fn collected<R: Ring>(zero: R, count: usize, len: slong, term: impl Fn(slong, *mut u64) -> R) -> MPoly<R> {
    let terms = (0..len).map(|index| {
        let mut exponents = vec![0; count];
        (term(index, exponents.as_mut_ptr()), exponents.into_iter().map(|exponent| exponent as u32).collect())
    });
    MPoly::from_terms(&NAMES[..count], terms.chain([(zero, vec![0; count])]))
        .expect("the terms are well formed")
}

macro_rules! polynomial {
    ($Name:ident($Raw:ty, $Context:ty), $init:ident, $clear:ident, $gcd_cofactors:ident) => {
        pub struct $Name {
            raw: $Raw,
            /// A context owns no memory.
            context: Rc<$Context>,
            count: usize,
        }

        impl $Name {
            fn zero(context: Rc<$Context>, count: usize) -> Self {
                let mut raw = Default::default();
                unsafe { $init(&mut raw, &*context) };
                Self { raw, context, count }
            }

            /// The gcd, then each operand divided by it.
            pub fn cancel(&self, other: &Self) -> [Self; 3] {
                let [mut gcd, mut a, mut b] = [(); 3].map(|()| Self::zero(self.context.clone(), self.count));
                let done = unsafe {
                    $gcd_cofactors(
                        &mut gcd.raw,
                        &mut a.raw,
                        &mut b.raw,
                        &self.raw,
                        &other.raw,
                        &*self.context,
                    )
                };
                assert!(done != 0, "FLINT gave up");
                [gcd, a, b]
            }
        }

        impl Drop for $Name {
            fn drop(&mut self) {
                unsafe { $clear(&mut self.raw, &*self.context) }
            }
        }
    };
}

polynomial!(
    FmpzMpoly(fmpz_mpoly_struct, fmpz_mpoly_ctx_struct),
    fmpz_mpoly_init,
    fmpz_mpoly_clear,
    fmpz_mpoly_gcd_cofactors
);
polynomial!(
    NmodMpoly(nmod_mpoly_struct, nmod_mpoly_ctx_struct),
    nmod_mpoly_init,
    nmod_mpoly_clear,
    nmod_mpoly_gcd_cofactors
);

impl FmpzMpoly {
    /// Two polynomials in the first `count` names.
    pub fn pair(sources: &[MPoly<BigInt>; 2], count: usize) -> [Self; 2] {
        let mut context = Default::default();
        unsafe { fmpz_mpoly_ctx_init(&mut context, count as slong, ordering_t_ORD_LEX) };
        let (context, mut value) = (Rc::new(context), Fmpz::zero());
        sources.each_ref().map(|source| {
            let mut poly = Self::zero(context.clone(), count);
            for (coefficient, exponents) in terms(source, count) {
                set(&mut value.0, coefficient);
                unsafe {
                    fmpz_mpoly_push_term_fmpz_ui(&mut poly.raw, &value.0, exponents.as_ptr(), &*context)
                };
            }
            poly
        })
    }

    pub fn mul(&self, other: &Self) -> Self {
        let mut product = Self::zero(self.context.clone(), self.count);
        unsafe { fmpz_mpoly_mul(&mut product.raw, &self.raw, &other.raw, &*self.context) };
        product
    }

    pub fn get(&self) -> MPoly<BigInt> {
        collected(BigInt::ZERO, self.count, self.raw.length, |index, exponents| {
            let mut value = Fmpz::zero();
            unsafe {
                fmpz_mpoly_get_term_exp_ui(exponents, &self.raw, index, &*self.context);
                fmpz_mpoly_get_term_coeff_fmpz(&mut value.0, &self.raw, index, &*self.context);
            }
            value.get()
        })
    }
}

impl NmodMpoly {
    /// Two polynomials in the first `count` names, modulo `p`.
    pub fn pair(sources: &[MPoly<Residue>; 2], count: usize, p: u64) -> [Self; 2] {
        let mut context = Default::default();
        unsafe { nmod_mpoly_ctx_init(&mut context, count as slong, ordering_t_ORD_LEX, p) };
        let context = Rc::new(context);
        sources.each_ref().map(|source| {
            let mut poly = Self::zero(context.clone(), count);
            for (coefficient, exponents) in terms(source, count) {
                unsafe {
                    nmod_mpoly_push_term_ui_ui(
                        &mut poly.raw,
                        coefficient.value(),
                        exponents.as_ptr(),
                        &*context,
                    )
                };
            }
            poly
        })
    }

    pub fn get(&self, field: PrimeField) -> MPoly<Residue> {
        collected(field.element(0), self.count, self.raw.length, |index, exponents| unsafe {
            nmod_mpoly_get_term_exp_ui(exponents, &self.raw, index, &*self.context);
            field.element(nmod_mpoly_get_term_coeff_ui(&self.raw, index, &*self.context))
        })
    }
}
