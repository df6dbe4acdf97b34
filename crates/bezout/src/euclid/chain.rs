//! Bézout's identity for a list of values. `None` means overflow.

use alloc::vec::Vec;

use super::dispatch::gcd_with_cofactor;
use super::remainders::quotient_of;
use crate::traits::EuclideanDomain;

/// One value, and how it joins the gcd of those after it.
struct Link<T> {
    value: T,
    /// The gcd of this value and all later ones.
    gcd: T,
    /// The value's cofactor in that gcd.
    cofactor: T,
    /// The least change of this unknown that the later ones can make up for; zero if there is none.
    period: T,
}

/// The gcds of all the suffixes of a non-empty list.
pub(crate) struct GcdChain<T>(Vec<Link<T>>);

impl<T: EuclideanDomain> GcdChain<T> {
    pub(crate) fn new(values: &[T]) -> Option<Self> {
        let mut later = values[0].zero_like();
        let mut links = Vec::with_capacity(values.len());
        for value in values.iter().cloned().rev() {
            let [gcd, cofactor] = gcd_with_cofactor(&value, &later)?;
            let period = if gcd.equals_zero() { value.one_like() } else { quotient_of(&later, &gcd)? };
            later = gcd.clone();
            links.push(Link { value, gcd, cofactor, period });
        }
        links.reverse();
        Some(Self(links))
    }

    pub(crate) fn gcd(&self) -> &T {
        &self.0[0].gcd
    }

    /// Extends the first `unknowns` to all, so that the remaining values combine to `target`. Each is
    /// reduced by its period, so only the last can be large.
    pub(crate) fn complete(&self, mut unknowns: Vec<T>, mut target: T) -> Option<Vec<T>> {
        for link in &self.0[unknowns.len()..] {
            let mut unknown = target.zero_like();
            if !target.equals_zero() {
                unknown = link.cofactor.try_mul(&quotient_of(&target, &link.gcd)?)?;
                if !link.period.equals_zero() {
                    unknown = (T::DOMAIN_HOOKS.reduce_cofactor)(&unknown, &link.period, &link.value)?.1;
                }
                target = target.try_sub(&link.value.try_mul(&unknown)?)?;
            }
            unknowns.push(unknown);
        }
        Some(unknowns)
    }

    /// A triangular basis of the combinations that give zero.
    pub(crate) fn kernel(&self) -> Option<Vec<Vec<T>>> {
        let free = self.0.iter().enumerate().filter(|(_, link)| !link.period.equals_zero());
        free.map(|(index, link)| {
            let mut unknowns = alloc::vec![link.value.zero_like(); index];
            unknowns.push(link.period.clone());
            self.complete(unknowns, link.value.try_mul(&link.period)?.try_neg()?)
        })
        .collect()
    }
}
