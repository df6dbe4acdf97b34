//! Polynomials in several variables as text.

use alloc::string::String;
use core::fmt::{self, Display, Write};

use super::polynomial::MPoly;
use crate::notation::{PadWhole, text};
use crate::poly::display::write_term;
use crate::traits::Ring;

impl<R: Ring + Display> Display for MPoly<R> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (mut out, mut product) = (String::new(), String::new());
        for (monomial, coefficient) in self.terms.iter() {
            product.clear();
            for (name, exponent) in self.powers(monomial) {
                product.extend([if product.is_empty() { "" } else { "*" }, name]);
                if exponent > 1 {
                    write!(product, "^{exponent}")?;
                }
            }
            write_term(&mut out, &text(coefficient), &product, usize::from(!product.is_empty()))?;
        }
        f.pad_whole(if out.is_empty() { "0" } else { &out })
    }
}
