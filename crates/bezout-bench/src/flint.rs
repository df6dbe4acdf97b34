//! Owning wrappers around the FLINT types that the benchmarks call.
//!
//! SAFETY, for the whole file: each wrapper is initialised by FLINT when it is made and cleared once when it
//! is dropped, FLINT's structs may be moved, and every pointer passed is to a live wrapper.

use bezout::{BigInt, BigRational, Complex, Poly};
use flint3_sys::*;

use crate::peers::{from_gmp, to_gmp};

/// A FLINT without its fast FFT would be a straw man. It lacks this symbol, so it does not link.
#[used]
static FAST_FFT: unsafe extern "C" fn() = {
    unsafe extern "C" {
        fn get_default_mpn_ctx();
    }
    get_default_mpn_ctx
};

macro_rules! wrapper {
    ($($Name:ident($Raw:ty), $init:ident($($argument:ident)?), $clear:ident;)*) => {$(
        pub struct $Name(pub $Raw);

        impl $Name {
            pub fn zero($($argument: u64)?) -> Self {
                let mut raw = Default::default();
                unsafe { $init(&mut raw $(, $argument)?) };
                Self(raw)
            }
        }

        impl Drop for $Name {
            fn drop(&mut self) {
                unsafe { $clear(&mut self.0) }
            }
        }
    )*};
}
pub(crate) use wrapper;

wrapper! {
    Fmpz(fmpz), fmpz_init(), fmpz_clear;
    Fmpq(fmpq), fmpq_init(), fmpq_clear;
    Fmpzi(fmpzi_struct), fmpzi_init(), fmpzi_clear;
    NmodPoly(nmod_poly_struct), nmod_poly_init(modulus), nmod_poly_clear;
    FmpzPoly(fmpz_poly_struct), fmpz_poly_init(), fmpz_poly_clear;
    FmpqPoly(fmpq_poly_struct), fmpq_poly_init(), fmpq_poly_clear;
}

unsafe extern "C" {
    fn fmpz_set_mpz(target: *mut fmpz, source: *const gmp_mpfr_sys::gmp::mpz_t);
    fn fmpz_get_mpz(target: *mut gmp_mpfr_sys::gmp::mpz_t, source: *const fmpz);
}

pub fn set(target: &mut fmpz, value: &BigInt) {
    unsafe { fmpz_set_mpz(target, to_gmp(value).as_raw()) }
}

pub fn get(source: &fmpz) -> BigInt {
    let mut value = rug::Integer::new();
    unsafe { fmpz_get_mpz(value.as_raw_mut(), source) };
    from_gmp(&value)
}

/// The first `len` values at `start`, which may be null if there are none.
pub fn slice<T>(start: &*mut T, len: slong) -> &[T] {
    if len == 0 { &[] } else { unsafe { std::slice::from_raw_parts(*start, len as usize) } }
}

impl Fmpz {
    pub fn get(&self) -> BigInt {
        get(&self.0)
    }
}

impl Fmpq {
    pub fn new(numerator: &BigInt, denominator: &BigInt) -> Self {
        let mut fraction = Self::zero();
        set(&mut fraction.0.num, numerator);
        set(&mut fraction.0.den, denominator);
        unsafe { fmpq_canonicalise(&mut fraction.0) };
        fraction
    }
}

/// The terms of a continued fraction, in a vector with `room` for FLINT's bound on their number.
pub struct Terms {
    start: *mut fmpz,
    len: slong,
    room: slong,
}

impl Terms {
    pub fn of(fraction: &Fmpq) -> Self {
        unsafe {
            let room = fmpq_cfrac_bound(&fraction.0);
            let start = _fmpz_vec_init(room);
            Self { start, len: fmpq_get_cfrac(start, &mut Fmpq::zero().0, &fraction.0, room), room }
        }
    }

    pub fn get(&self) -> Vec<BigInt> {
        slice(&self.start, self.len).iter().map(get).collect()
    }
}

impl Drop for Terms {
    fn drop(&mut self) {
        unsafe { _fmpz_vec_clear(self.start, self.room) }
    }
}

impl Fmpzi {
    pub fn new(value: &Complex<BigInt>) -> Self {
        let mut z = Self::zero();
        set(&mut z.0.a, &value.re);
        set(&mut z.0.b, &value.im);
        z
    }

    pub fn get(&self) -> Complex<BigInt> {
        Complex::new(get(&self.0.a), get(&self.0.b))
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let mut gcd = Self::zero();
        unsafe { fmpzi_gcd(&mut gcd.0, &self.0, &other.0) };
        gcd
    }
}

impl NmodPoly {
    pub fn new(modulus: u64, coefficients: &[u64]) -> Self {
        let mut poly = Self::zero(modulus);
        for (power, &value) in coefficients.iter().enumerate().rev() {
            unsafe { nmod_poly_set_coeff_ui(&mut poly.0, power as slong, value) };
        }
        poly
    }

    pub fn get(&self) -> Vec<u64> {
        slice(&self.0.coeffs, self.0.length).to_vec()
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let mut gcd = Self::zero(self.0.mod_.n);
        unsafe { nmod_poly_gcd(&mut gcd.0, &self.0, &other.0) };
        gcd
    }

    pub fn xgcd(&self, other: &Self) -> [Self; 3] {
        let [mut gcd, mut s, mut t] = [self.0.mod_.n; 3].map(Self::zero);
        unsafe { nmod_poly_xgcd(&mut gcd.0, &mut s.0, &mut t.0, &self.0, &other.0) };
        [gcd, s, t]
    }

    pub fn resultant(&self, other: &Self) -> u64 {
        unsafe { nmod_poly_resultant(&self.0, &other.0) }
    }
}

impl FmpzPoly {
    pub fn new(source: &Poly<BigInt>) -> Self {
        let (mut poly, mut coefficient) = (Self::zero(), Fmpz::zero());
        for (power, value) in source.coefficients().iter().enumerate().rev() {
            set(&mut coefficient.0, value);
            unsafe { fmpz_poly_set_coeff_fmpz(&mut poly.0, power as slong, &coefficient.0) };
        }
        poly
    }

    pub fn get(&self) -> Poly<BigInt> {
        Poly::new(slice(&self.0.coeffs, self.0.length).iter().map(get).collect())
    }

    pub fn gcd(&self, other: &Self) -> Self {
        let mut gcd = Self::zero();
        unsafe { fmpz_poly_gcd(&mut gcd.0, &self.0, &other.0) };
        gcd
    }

    pub fn resultant(&self, other: &Self) -> Fmpz {
        let mut resultant = Fmpz::zero();
        unsafe { fmpz_poly_resultant(&mut resultant.0, &self.0, &other.0) };
        resultant
    }
}

impl FmpqPoly {
    pub fn new(source: &Poly<BigInt>) -> Self {
        let mut poly = Self::zero();
        unsafe { fmpq_poly_set_fmpz_poly(&mut poly.0, &FmpzPoly::new(source).0) };
        poly
    }

    pub fn get(&self) -> Poly<BigRational> {
        let coefficient = |power| {
            let mut fraction = Fmpq::zero();
            unsafe { fmpq_poly_get_coeff_fmpq(&mut fraction.0, &self.0, power) };
            BigRational::new_raw(get(&fraction.0.num), get(&fraction.0.den))
        };
        Poly::new((0..self.0.length).map(coefficient).collect())
    }

    pub fn xgcd(&self, other: &Self) -> [Self; 3] {
        let [mut gcd, mut s, mut t] = [(); 3].map(|()| Self::zero());
        unsafe { fmpq_poly_xgcd(&mut gcd.0, &mut s.0, &mut t.0, &self.0, &other.0) };
        [gcd, s, t]
    }
}
