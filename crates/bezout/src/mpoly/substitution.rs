//! A polynomial as a function of one of its variables.

use alloc::vec::Vec;

use super::polynomial::MPoly;
use super::terms::derivative;
use crate::traits::{Ring, exactly, or_overflow};

impl<R: Ring> MPoly<R> {
    /// The polynomial in the other variables that multiplies this `power` of a `variable`.
    ///
    /// ```
    /// assert_eq!("(x + y)^3".parse::<bezout::MPoly<i32>>()?.coefficient("y", 1).to_string(), "3*x^2");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn coefficient(&self, variable: &str, power: u32) -> Self {
        let part = match self.variables.index(variable) {
            Some(index) => self.terms.coefficients_in(index).remove(&power),
            None => (power == 0).then(|| self.terms.clone()),
        };
        part.map_or_else(|| self.zero_like(), |terms| self.sibling(terms))
    }

    /// The partial derivative.
    ///
    /// ```
    /// assert_eq!("x^2*y + y".parse::<bezout::MPoly<i32>>()?.derivative("x").to_string(), "2*x*y");
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn derivative(&self, variable: &str) -> Self {
        fn partial<R: Ring>(poly: &MPoly<R>, variable: &usize) -> Option<MPoly<R>> {
            Some(poly.sibling(derivative(&poly.terms, *variable)?))
        }
        let (poly, Some(index)) = (self, &self.variables.index(variable)) else { return self.zero_like() };
        or_overflow(exactly!(R: Ring, partial(poly: MPoly<R>, index: usize) -> MPoly<R>), "derivative")
    }

    /// The polynomial with a `value`, which may be a constant, in place of a `variable`.
    ///
    /// ```
    /// let f: bezout::MPoly<i32> = "x^2 - y".parse()?;
    /// assert_eq!(f.substitute("x", &"y + 1".parse()?).to_string(), "y^2 + y + 1");
    /// assert_eq!(f.substitute("x", &3.into()).substitute("y", &2.into()), 7.into());
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient or an exponent does not fit.
    #[must_use]
    #[track_caller]
    pub fn substitute(&self, variable: &str, value: &Self) -> Self {
        or_overflow(self.checked_substitute(variable, value), "substitute")
    }

    /// [`substitute`](Self::substitute), or `None` if a coefficient or an exponent does not fit.
    ///
    /// ```
    /// assert_eq!("x^7*y".parse::<bezout::MPoly<i8>>()?.checked_substitute("x", &2.into()), None);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn checked_substitute(&self, variable: &str, value: &Self) -> Option<Self> {
        let (poly, Some(index)) = (self, &self.variables.index(variable)) else { return Some(self.clone()) };
        exactly!(R: Ring, substituted(poly: MPoly<R>, index: usize, value: MPoly<R>) -> MPoly<R>)
    }
}

fn substituted<R: Ring>(poly: &MPoly<R>, variable: &usize, value: &MPoly<R>) -> Option<MPoly<R>> {
    let parts = poly.terms.coefficients_in(*variable).into_iter();
    let parts: Vec<_> = parts.map(|(power, terms)| (power as usize, poly.sibling(terms))).collect();
    if parts.is_empty() { Some(poly.clone()) } else { sum_by_halves(&parts, 0, value) }
}

/// The sum of each part times `value` to its power less `lowest`. Halving keeps long values apart until the end.
fn sum_by_halves<R: Ring>(parts: &[(usize, MPoly<R>)], lowest: usize, value: &MPoly<R>) -> Option<MPoly<R>> {
    let first = parts[0].0;
    let sum = match parts.split_at(parts.len() / 2) {
        ([], _) => parts[0].1.clone(),
        (low, high) => sum_by_halves(low, first, value)?.try_add(&sum_by_halves(high, first, value)?)?,
    };
    if first == lowest { Some(sum) } else { sum.try_mul(&value.checked_pow(first - lowest)?) }
}
