//! Polynomials as text.

use alloc::string::String;
use core::fmt::{self, Display, Write};

use super::dense::arithmetic::terms;
use super::polynomial::Poly;
use crate::notation::{PadWhole, is_sum, text, variable_at};
use crate::traits::Ring;

impl<R: Ring + Display> Poly<R> {
    /// Shows the polynomial with another letter for its variable.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![1, -2, 1]).display_with('t').to_string(), "t^2 - 2*t + 1");
    /// ```
    #[must_use]
    pub fn display_with(&self, variable: char) -> impl Display {
        fmt::from_fn(move |f| self.display_in(variable.encode_utf8(&mut [0; 4])).fmt(f))
    }

    /// Shows the polynomial with any name for its variable.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![0, -2, 1]).display_in("x1").to_string(), "x1^2 - 2*x1");
    /// ```
    #[must_use]
    pub fn display_in(&self, variable: &str) -> impl Display {
        fmt::from_fn(move |f| {
            let mut out = String::new();
            for (power, coefficient) in terms(self.coefficients()).rev() {
                write_term(&mut out, &text(coefficient), variable, power)?;
            }
            f.pad_whole(if out.is_empty() { "0" } else { &out })
        })
    }
}

pub(crate) fn write_term(out: &mut String, coefficient: &str, variable: &str, power: usize) -> fmt::Result {
    if out.is_empty() && power == 0 {
        return out.write_str(coefficient);
    }
    let magnitude = coefficient.strip_prefix('-').filter(|_| !is_sum(coefficient));
    out.push_str(match (out.is_empty(), magnitude.is_some()) {
        (true, true) => "-",
        (true, false) => "",
        (false, true) => " - ",
        (false, false) => " + ",
    });
    let times = if power == 0 { "" } else { "*" };
    match magnitude.unwrap_or(coefficient) {
        "1" if power > 0 => {}
        sum if is_sum(sum) => write!(out, "({sum}){times}")?,
        factor => write!(out, "{factor}{times}")?,
    }
    match power {
        0 => Ok(()),
        1 => out.write_str(variable),
        _ => write!(out, "{variable}^{power}"),
    }
}

/// The variable is x. In nested polynomials the innermost is x, the next y, and then z.
impl<R: Ring + Display> Display for Poly<R> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.display_with(variable_at(R::RING_HOOKS.variables)).fmt(f)
    }
}
