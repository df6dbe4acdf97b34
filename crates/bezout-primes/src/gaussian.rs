//! The primes of Z\[i\].
//!
//! 2 is −i·(1 + i)². An ordinary prime that is 3 modulo 4 stays prime. One that is 1 modulo 4 splits into
//! two conjugates, which Euclid's algorithm finds from a square root of −1.

use bezout::{BigInt, BigUint, Complex, EuclideanDomain, Ring, SignedInteger, gcd, jacobi};

use crate::ordinary::is_prime;

pub(crate) type Gaussian = Complex<BigInt>;

pub(crate) fn widened<T: Clone + Into<BigInt>>(z: &Complex<T>) -> Gaussian {
    Complex::new(z.re.clone().into(), z.im.clone().into())
}

pub(crate) fn is_three_modulo_four(n: &BigUint) -> bool {
    n.bit(0) && n.bit(1)
}

/// The four multiples of `z` by a unit, anticlockwise from the canonical one.
///
/// ```
/// use bezout::Complex;
///
/// let expected = [(2, 1), (-1, 2), (-2, -1), (1, -2)].map(|(re, im)| Complex::new(re, im));
/// assert_eq!(bezout_primes::associates(&Complex::new(1, -2)), expected);
/// ```
///
/// # Panics
///
/// If one of them does not fit.
#[must_use]
#[track_caller]
pub fn associates<T: SignedInteger>(z: &Complex<T>) -> [Complex<T>; 4] {
    // The parts of the canonical one are not negative, so their negatives fit.
    let Complex { re, im } = bezout::canonical(z);
    [(re.clone(), im.clone()), (-im.clone(), re.clone()), (-re.clone(), -im.clone()), (im, -re)]
        .map(|(re, im)| Complex::new(re, im))
}

/// Whether `z` is prime in Z\[i\].
///
/// ```
/// use bezout::Complex;
/// use bezout_primes::is_gaussian_prime;
///
/// assert!(is_gaussian_prime(&Complex::new(2, 1)) && is_gaussian_prime(&Complex::new(0, -7)));
/// assert!(!is_gaussian_prime(&Complex::new(5, 0)));
/// ```
#[must_use]
pub fn is_gaussian_prime<T: Clone + Into<BigInt>>(z: &Complex<T>) -> bool {
    let z = bezout::canonical(&widened(z));
    if z.im.equals_zero() {
        is_three_modulo_four(z.re.magnitude()) && is_prime(z.re.magnitude())
    } else {
        is_prime(&z.norm())
    }
}

/// A canonical Gaussian prime whose norm is `prime`, which is 2 or 1 modulo 4.
pub(crate) fn split(prime: &BigUint) -> Gaussian {
    // Half of all bases are no squares, and such a base to the power (p − 1)/4 is a root of −1. The first can be
    // far off, as for n! + 1, so the search spends no powers.
    let base = (2u64..).map(BigUint::from).find(|base| jacobi(base, prime) != Some(1)).unwrap_or_default();
    let root = base.modpow(&(prime >> 2), prime);
    gcd(&BigInt::from(prime.clone()).into(), &Complex::new(root.into(), 1.into()))
}
