//! The real roots as the caller sees them.

use alloc::string::String;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::irrational::{self, Irrational};
use super::rational;
use super::sturm::ZeroPolynomialError;
use crate::big;
use crate::euclid::cancel;
use crate::poly::Poly;
use crate::poly::integer::rational::Scaled;
use crate::rings::{Real, RealExt, lowest_terms};
use crate::traits::power;

/// A real root of a polynomial, from [`Poly::real_roots`].
///
/// ```
/// let roots = "(3x + 1)^2 (x^3 - 2)".parse::<bezout::Poly<i64>>()?.real_roots()?;
/// assert_eq!(roots[0].as_rational(), Some(&bezout::parse("-1/3")?));
/// assert_eq!(roots[1].to_decimal(20), "1.25992104989487316477");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct RealRoot {
    pub(super) low: BigRational,
    pub(super) high: BigRational,
    /// Without this, the root is `high`.
    pub(super) irrational: Option<Irrational>,
}

impl RealRoot {
    /// The ends of an interval (low, high] that holds this root and no other. A rational root is its `high`.
    ///
    /// ```
    /// let roots = bezout::Poly::new(vec![-2, 0, 1]).real_roots()?;
    /// let (low, high) = roots[1].interval();
    /// assert!(low * low < bezout::parse("2")? && high * high > bezout::parse("2")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn interval(&self) -> (&BigRational, &BigRational) {
        (&self.low, &self.high)
    }

    /// The root in lowest terms, or `None` if it is irrational.
    ///
    /// ```
    /// let roots = bezout::Poly::new(vec![-9, 0, 4]).real_roots()?;
    /// assert_eq!(roots[1].as_rational(), Some(&bezout::parse("3/2")?));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn as_rational(&self) -> Option<&BigRational> {
        self.irrational.is_none().then_some(&self.high)
    }

    /// The root correctly rounded to `places` digits after the point, all of them written.
    ///
    /// A tie goes away from zero. What rounds to zero has no sign, and with no places there is no point.
    ///
    /// ```
    /// let roots = "(8x + 1)(x^2 - 2)".parse::<bezout::Poly<i64>>()?.real_roots()?;
    /// assert_eq!([0, 2, 4].map(|places| roots[1].to_decimal(places)), ["0", "-0.13", "-0.1250"]);
    /// assert_eq!(roots[2].to_decimal(10), "1.4142135624");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn to_decimal(&self, places: usize) -> String {
        let rounded = self.rounded(&power(&BigInt::from(10), places).expect("big integers do not overflow"));
        let mut digits = String::new();
        big::write_decimal(&rounded.abs(), &mut digits).expect("a string takes any text");
        let mut text = String::from(if rounded.is_negative() { "-" } else { "" });
        text.extend(core::iter::repeat_n('0', (places + 1).saturating_sub(digits.len())));
        text += &digits;
        if places > 0 {
            text.insert(text.len() - places, '.');
        }
        text
    }

    /// The integer nearest to the root times `scale`.
    fn rounded(&self, scale: &BigInt) -> BigInt {
        let round = |value: &BigRational| {
            let halves = big::div_rem(&(big::mul(&value.numer().abs(), scale) << 1), value.denom()).0;
            big::with_sign(value.is_negative(), (halves.into_parts().1 + 1u8) >> 1)
        };
        let Some(mut root) = self.irrational.clone() else { return round(&self.high) };
        // An irrational number is no tie, so both ends come to round alike.
        let mut spare_bits = 8;
        loop {
            root.refine(scale.bits() as i64 + spare_bits);
            let [low, high] = root.ends().each_ref().map(round);
            if low == high {
                return low;
            }
            spare_bits *= 4;
        }
    }
}

impl<R: Real> Poly<R> {
    /// The real roots in rising order, with disjoint intervals. A repeated root counts once.
    ///
    /// ```
    /// let roots = "x^5 - 3x + 1".parse::<bezout::Poly<i64>>()?.real_roots()?;
    /// assert_eq!(roots.iter().map(|root| root.to_decimal(3)).collect::<Vec<_>>(), ["-1.389", "0.335", "1.215"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the polynomial is zero.
    pub fn real_roots(&self) -> Result<Vec<RealRoot>, ZeroPolynomialError> {
        self.roots_apart_from(&[])
    }

    /// [`real_roots`](Self::real_roots), for those in (`low`, `high`]. Their intervals lie within it.
    ///
    /// ```
    /// let f: bezout::Poly<i64> = "x^3 - x".parse()?;
    /// assert_eq!(f.real_roots_between(&bezout::parse("-1")?, &bezout::parse("1")?)?.len(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the polynomial is zero.
    pub fn real_roots_between(
        &self,
        low: &BigRational,
        high: &BigRational,
    ) -> Result<Vec<RealRoot>, ZeroPolynomialError> {
        let ends = [low, high].map(lowest_terms);
        let mut roots = self.roots_apart_from(&ends)?;
        let [low, high] = ends;
        roots
            .retain(|root| big::compare(&low, &root.high).is_lt() && big::compare(&root.high, &high).is_le());
        if let Some(first) = roots.first_mut().filter(|first| big::compare(&first.low, &low).is_lt()) {
            first.low = low;
        }
        Ok(roots)
    }

    /// All the real roots, with none of the `points` in the interval of an irrational one.
    fn roots_apart_from(&self, points: &[BigRational]) -> Result<Vec<RealRoot>, ZeroPolynomialError> {
        let coefficients = self.coefficients();
        let zeros = coefficients.iter().position(|value| !value.equals_zero()).ok_or(ZeroPolynomialError)?;
        let fractions: Vec<_> = coefficients[zeros..].iter().map(R::to_rational).collect();
        let integral = Poly::new(Scaled::new(&fractions).part);
        let square_free = cancel(&integral, &integral.derivative()).a.into_coefficients();

        let mut rest = square_free.clone();
        let mut exact = rational::extract(&mut rest);
        exact.extend((zeros > 0).then(BigRational::zero));
        exact.sort_by(big::compare);

        let mut fences = [&exact, points].concat();
        fences.sort_by(big::compare);
        let mut roots = Vec::new();
        for mut root in irrational::isolate(&square_free, &rest, &exact) {
            root.avoid(&fences);
            let [low, high] = root.ends();
            roots.push(RealRoot { low, high, irrational: Some(root) });
        }
        roots.extend(exact.into_iter().map(|root| {
            let low = BigRational::new_raw(root.numer() - root.denom(), root.denom().clone());
            RealRoot { low, high: root, irrational: None }
        }));
        Ok(disjoint(roots))
    }
}

/// Sorts the roots, and starts no interval before the last has ended.
fn disjoint(mut roots: Vec<RealRoot>) -> Vec<RealRoot> {
    roots.sort_by(|a, b| big::compare(&a.high, &b.high));
    for index in 1..roots.len() {
        if big::compare(&roots[index].low, &roots[index - 1].high).is_lt() {
            roots[index].low = roots[index - 1].high.clone();
        }
    }
    roots
}
