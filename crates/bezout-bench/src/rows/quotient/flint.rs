//! FLINT's two kinds of polynomial modulo a long prime.
//!
//! SAFETY, for the whole file: each wrapper is initialised by FLINT when it is made and cleared once when it is
//! dropped, a polynomial borrows its context, and every pointer passed is to a live wrapper.

use std::cell::UnsafeCell;
use std::ffi::c_int;

use bezout::{BigInt, Poly};
use flint3_sys::*;

use crate::flint::{Fmpz, FmpzPoly, set};

unsafe extern "C" {
    fn gr_ctx_init_mpn_mod(context: *mut gr_ctx_struct, modulus: *const fmpz) -> c_int;
}

#[track_caller]
fn succeed(status: c_int) {
    assert_eq!(status, 0, "FLINT could not do it");
}

/// The contexts of both kinds.
pub struct Prime {
    fmpz: fmpz_mod_ctx_struct,
    mpn: UnsafeCell<gr_ctx_struct>,
}

impl Prime {
    pub fn new(value: &BigInt) -> Self {
        let (mut modulus, mut prime) =
            (Fmpz::zero(), Self { fmpz: Default::default(), mpn: Default::default() });
        set(&mut modulus.0, value);
        unsafe {
            fmpz_mod_ctx_init(&mut prime.fmpz, &modulus.0);
            succeed(gr_ctx_init_mpn_mod(prime.mpn.get(), &modulus.0));
            succeed(gr_ctx_set_is_field(prime.mpn.get(), truth_t_T_TRUE));
        }
        prime
    }
}

impl Drop for Prime {
    fn drop(&mut self) {
        unsafe {
            fmpz_mod_ctx_clear(&mut self.fmpz);
            gr_ctx_clear(self.mpn.get());
        }
    }
}

pub struct FmpzModPoly<'a>(fmpz_mod_poly_struct, &'a Prime);

impl<'a> FmpzModPoly<'a> {
    fn zero(prime: &'a Prime) -> Self {
        let mut raw = Default::default();
        unsafe { fmpz_mod_poly_init(&mut raw, &prime.fmpz) };
        Self(raw, prime)
    }

    pub fn new(prime: &'a Prime, source: &Poly<BigInt>) -> Self {
        let mut poly = Self::zero(prime);
        unsafe { fmpz_mod_poly_set_fmpz_poly(&mut poly.0, &FmpzPoly::new(source).0, &prime.fmpz) };
        poly
    }

    pub fn get(self) -> Poly<BigInt> {
        let mut lifted = FmpzPoly::zero();
        unsafe { fmpz_mod_poly_get_fmpz_poly(&mut lifted.0, &self.0, &self.1.fmpz) };
        lifted.get()
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let mut gcd = Self::zero(self.1);
        unsafe { fmpz_mod_poly_gcd(&mut gcd.0, &self.0, &other.0, &self.1.fmpz) };
        gcd
    }

    pub fn xgcd(&self, other: &Self) -> [Self; 3] {
        let [mut gcd, mut s, mut t] = [self.1; 3].map(Self::zero);
        unsafe { fmpz_mod_poly_xgcd(&mut gcd.0, &mut s.0, &mut t.0, &self.0, &other.0, &self.1.fmpz) };
        [gcd, s, t]
    }
}

impl Drop for FmpzModPoly<'_> {
    fn drop(&mut self) {
        unsafe { fmpz_mod_poly_clear(&mut self.0, &self.1.fmpz) }
    }
}

/// A `gr_poly` over `mpn_mod`, with that context.
pub struct MpnModPoly<'a>(gr_poly_struct, &'a UnsafeCell<gr_ctx_struct>);

impl<'a> MpnModPoly<'a> {
    fn empty(context: &'a UnsafeCell<gr_ctx_struct>) -> Self {
        let mut poly = Self(Default::default(), context);
        unsafe { gr_poly_init(&mut poly.0, context.get()) };
        poly
    }

    pub fn new(prime: &'a Prime, source: &Poly<BigInt>) -> Self {
        let mut poly = Self::empty(&prime.mpn);
        succeed(unsafe { gr_poly_set_fmpz_poly(&mut poly.0, &FmpzPoly::new(source).0, prime.mpn.get()) });
        poly
    }

    pub fn get(self) -> Poly<BigInt> {
        let coefficient = |power| {
            let (mut value, context) = (Fmpz::zero(), self.1.get());
            succeed(unsafe {
                gr_get_fmpz(&mut value.0, gr_poly_coeff_srcptr(&self.0, power, context), context)
            });
            value.get()
        };
        Poly::new((0..self.0.length).map(coefficient).collect())
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let mut gcd = Self::empty(self.1);
        succeed(unsafe { gr_poly_gcd(&mut gcd.0, &self.0, &other.0, self.1.get()) });
        gcd
    }

    pub fn xgcd(&self, other: &Self) -> [Self; 3] {
        let [mut gcd, mut s, mut t] = [self.1; 3].map(Self::empty);
        succeed(unsafe { gr_poly_xgcd(&mut gcd.0, &mut s.0, &mut t.0, &self.0, &other.0, self.1.get()) });
        [gcd, s, t]
    }
}

impl Drop for MpnModPoly<'_> {
    fn drop(&mut self) {
        unsafe { gr_poly_clear(&mut self.0, self.1.get()) }
    }
}
