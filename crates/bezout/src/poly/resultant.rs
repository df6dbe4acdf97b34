//! Resultants, discriminants and subresultants.

use alloc::vec::Vec;

use super::dense::arithmetic::derivative;
use super::dense::subresultant::{resultant, sequence};
use super::polynomial::Poly;
use crate::traits::{Coefficient, exactly, or_overflow, power};

impl<R: Coefficient> Poly<R> {
    /// The determinant of the Sylvester matrix, which is zero exactly when there is a common root.
    ///
    /// It is 0 if either polynomial is, and otherwise 1 for two constants.
    ///
    /// ```
    /// use bezout::Poly;
    ///
    /// assert_eq!(Poly::new(vec![0, 1]).resultant(&Poly::new(vec![7, -7, 0, 1])), 7);
    /// ```
    ///
    /// # Panics
    ///
    /// If the resultant does not fit.
    #[must_use]
    #[track_caller]
    pub fn resultant(&self, other: &Self) -> R {
        or_overflow(self.checked_resultant(other), "resultant")
    }

    /// [`resultant`](Self::resultant), or `None` if it does not fit.
    ///
    /// ```
    /// use bezout::Poly;
    ///
    /// assert_eq!(Poly::new(vec![-12i8, 1]).checked_resultant(&Poly::new(vec![0, 0, 1])), None);
    /// ```
    #[must_use]
    pub fn checked_resultant(&self, other: &Self) -> Option<R> {
        let ((a, b), zero) = (self.operands(other), &self.zero);
        exactly!(R: Coefficient, resultant(a: [R], b: [R], zero: R) -> R)
    }

    /// The discriminant, which is zero exactly when a root is repeated. That of a constant is 0.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![5, 3, 2]).discriminant(), 3 * 3 - 4 * 2 * 5);
    /// ```
    ///
    /// # Panics
    ///
    /// If the discriminant does not fit.
    #[must_use]
    #[track_caller]
    pub fn discriminant(&self) -> R {
        or_overflow(self.checked_discriminant(), "discriminant")
    }

    /// [`discriminant`](Self::discriminant), or `None` if it does not fit.
    ///
    /// ```
    /// assert_eq!(bezout::Poly::new(vec![32i8, 0, 1]).checked_discriminant(), Some(-128));
    /// ```
    #[must_use]
    pub fn checked_discriminant(&self) -> Option<R> {
        let poly = self.coefficients();
        if poly.len() < 2 {
            return Some(self.zero.clone());
        }
        exactly!(R: Coefficient, discriminant(poly: [R]) -> R)
    }

    /// The subresultant sequence: both polynomials, the higher degree first, then each pseudo-remainder
    /// without the factor that it is known to have. Zeros are left out, so the last is a multiple of the gcd.
    ///
    /// ```
    /// use bezout::Poly;
    ///
    /// let (f, g) = (Poly::new(vec![-5, 2, 8, -3, -3, 0, 1, 0, 1]), Poly::new(vec![21, -9, -4, 0, 5, 0, 3]));
    /// let sequence: Vec<String> = f.subresultants(&g).iter().map(Poly::to_string).collect();
    /// assert_eq!(sequence[2..], ["15*x^4 - 3*x^2 + 9", "65*x^2 + 125*x - 245", "9326*x - 12300", "260708"]);
    /// ```
    ///
    /// # Panics
    ///
    /// If a coefficient does not fit.
    #[must_use]
    #[track_caller]
    pub fn subresultants(&self, other: &Self) -> Vec<Self> {
        let (a, b) = self.operands(other);
        let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
        let members = exactly!(R: Coefficient, subresultants(a: [R], b: [R]) -> Vec<Vec<R>>);
        or_overflow(members, "subresultants").into_iter().map(|poly| self.sibling(poly)).collect()
    }
}

fn discriminant<R: Coefficient>(poly: &[R]) -> Option<R> {
    let (degree, slope) = (poly.len() - 1, derivative(poly)?);
    let lead = &poly[degree];
    // In characteristic p the derivative may lose degrees, each of which costs a leading coefficient.
    let lost = power(lead, degree - slope.len())?;
    let value = resultant(poly, &slope, &lead.zero_like())?.try_mul(&lost)?.exact_quotient(lead)?;
    if degree % 4 < 2 { Some(value) } else { value.try_neg() }
}

fn subresultants<R: Coefficient>(a: &[R], b: &[R]) -> Option<Vec<Vec<R>>> {
    let mut members: Vec<_> = [a, b].into_iter().filter(|poly| !poly.is_empty()).map(<[R]>::to_vec).collect();
    if members.len() == 2 {
        members.pop();
        sequence(a, b, |_, member| {
            members.push(member.to_vec());
            true
        })?;
    }
    Some(members)
}
