//! Owning wrappers around PARI's `polrootsreal`.
//!
//! SAFETY, for the whole file: PARI is started before its first call and used from one thread. Each wrapper
//! owns a clone on PARI's heap, freed once when it is dropped, and each call leaves PARI's stack as it was.

use std::ffi::{CStr, CString, c_char, c_long, c_ulong, c_void};
use std::sync::Once;

use bezout::{BigInt, Poly};

type Gen = *mut c_long;

#[link(name = "pari")]
unsafe extern "C" {
    fn pari_init_opts(stack_bytes: usize, largest_prime: c_ulong, options: c_ulong);
    fn get_avma() -> c_ulong;
    fn set_avma(mark: c_ulong);
    fn gclone(value: Gen) -> Gen;
    fn gunclone(value: Gen);
    fn gp_read_str(text: *const c_char) -> Gen;
    fn glength(vector: Gen) -> c_long;
    fn compo(vector: Gen, position: c_long) -> Gen;
    fn pari_sprintf(format: *const c_char, ...) -> *mut c_char;
    fn pari_free(pointer: *mut c_void);
    fn realroots(poly: Gen, interval: Gen, words: c_long) -> Gen;
}

const STACK_BYTES: usize = 1 << 30;

/// PARI's default settings, no threads, and GMP's allocator left alone for the other peers.
const OPTIONS: c_ulong = 4 | 16 | 32;

/// 128 bits or 38 digits, PARI's default. Up to version 2.15 it counts words, with two for a header.
const PRECISION: c_long = 4;

/// A polynomial, or a vector of roots.
pub struct Pari(Gen);

impl Pari {
    fn keep(compute: impl FnOnce() -> Gen) -> Self {
        static START: Once = Once::new();
        START.call_once(|| unsafe { pari_init_opts(STACK_BYTES, 500_000, OPTIONS) });
        let mark = unsafe { get_avma() };
        let kept = unsafe { gclone(compute()) };
        unsafe { set_avma(mark) };
        Self(kept)
    }

    pub fn new(poly: &Poly<BigInt>) -> Self {
        let text = CString::new(format!("Polrev({:?})", poly.coefficients())).expect("digits are not NUL");
        Self::keep(|| unsafe { gp_read_str(text.as_ptr()) })
    }

    pub fn real_roots(&self) -> Self {
        Self::keep(|| unsafe { realroots(self.0, std::ptr::null_mut(), PRECISION) })
    }

    /// The entries of a vector, each with `places` digits after the point.
    pub fn decimals(&self, places: usize) -> Vec<String> {
        let format = CString::new(format!("%.{places}Pf")).expect("digits are not NUL");
        let decimal = |position| unsafe {
            let mark = get_avma();
            let pointer = pari_sprintf(format.as_ptr(), compo(self.0, position));
            let text = CStr::from_ptr(pointer).to_string_lossy().into_owned();
            pari_free(pointer.cast());
            set_avma(mark);
            text
        };
        (1..=unsafe { glength(self.0) }).map(decimal).collect()
    }
}

impl Drop for Pari {
    fn drop(&mut self) {
        unsafe { gunclone(self.0) }
    }
}
