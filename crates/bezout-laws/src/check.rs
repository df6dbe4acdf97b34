//! One call for each kind of ring.

use bezout::{EuclideanDomain, Field, Gcd, Ring};

use crate::generate::Generate;
use crate::law::first_broken;
use crate::runner::{Violation, check};
use crate::{applications, domain, gcd, ring};

/// Checks the axioms of a commutative ring, which may have zero divisors, or only one element.
///
/// ```
/// assert_eq!(bezout_laws::check_commutative_ring::<bezout::Coset<i8>>(), Ok(()));
/// assert!(bezout_laws::check_ring::<bezout::Coset<i8>>().is_err());
/// ```
///
/// # Errors
///
/// With the first law that is broken.
pub fn check_commutative_ring<T: Ring + Generate>() -> Result<(), Violation> {
    check::<T>(|values| first_broken(&ring::laws(), values))
}

/// Checks the axioms of a commutative ring without zero divisors.
///
/// ```
/// assert_eq!(bezout_laws::check_ring::<bezout::Poly<i64>>(), Ok(()));
/// ```
///
/// # Errors
///
/// With the first law that is broken.
pub fn check_ring<T: Ring + Generate>() -> Result<(), Violation> {
    check::<T>(|values| first_broken(&[&ring::laws()[..], &[ring::no_zero_divisors]].concat(), values))
}

/// Checks the axioms of a field. [`check_domain`] on its polynomials checks any fast paths.
///
/// ```
/// assert_eq!(bezout_laws::check_field::<bezout::Fp<7>>(), Ok(()));
/// ```
///
/// # Errors
///
/// With the first law that is broken.
pub fn check_field<T: Field + Generate>() -> Result<(), Violation> {
    check_ring::<T>()?;
    check::<T>(|values| first_broken(&[ring::field], values))
}

/// Checks a ring and its gcd: that it divides both values and is divided by a planted factor, that gcd·lcm
/// is the product up to a unit, and that results are canonical.
///
/// ```
/// assert_eq!(bezout_laws::check_gcd::<bezout::Ratio<i32>>(), Ok(()));
/// ```
///
/// # Errors
///
/// With the first law that is broken.
pub fn check_gcd<T: Ring + Gcd + Generate>() -> Result<(), Violation> {
    check_ring::<T>()?;
    check::<T>(|values| first_broken(&gcd::laws(), values))
}

/// Checks a Euclidean domain: its division, all of [`check_gcd`], Bézout's identity, that fast paths equal
/// the textbook, and continued fractions, inverses, congruences and linear equations in it.
///
/// ```
/// assert_eq!(bezout_laws::check_domain::<bezout::Eisenstein<i64>>(), Ok(()));
/// ```
///
/// # Errors
///
/// With the first law that is broken.
pub fn check_domain<T: EuclideanDomain + Generate>() -> Result<(), Violation> {
    check_ring::<T>()?;
    // Division comes first and by itself, since with a broken one Euclid's algorithm need not end.
    check::<T>(|values| first_broken(&[domain::divisions], values))?;
    check::<T>(|values| {
        first_broken(&[&domain::laws()[..], &gcd::laws(), &applications::laws()].concat(), values)
    })
}
