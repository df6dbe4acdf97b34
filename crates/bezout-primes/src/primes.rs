//! Which points are prime.
//!
//! Let θ have order k, which is 4 for i and 3 for ω. Each prime of Z\[θ\] divides one ordinary prime p.
//!
//! - If p divides k, it is a unit times (1 − θ)².
//! - If p ≡ 1 modulo k, it splits into two conjugates of norm p, which Euclid's algorithm finds.
//! - Otherwise p ≡ −1, and it stays prime.

use alloc::vec::Vec;

use bezout::{BigInt, BigUint, ResidueField, Ring, gcd, jacobi};
use num_traits::{One, Zero};

use crate::lattice::{Lattice, Shape, Wide, integer, widened};
use crate::sieve::Sieve;

/// Whether `z` is prime in its ring. The associates of a prime are prime, −7 among them.
///
/// ```
/// use bezout::{Complex, Eisenstein};
/// use bezout_primes::is_prime;
///
/// assert!(is_prime(&5) && !is_prime(&Complex::new(5, 0)) && is_prime(&Eisenstein::new(5, 0)));
/// ```
#[must_use]
pub fn is_prime<T: Lattice>(z: &T) -> bool {
    ResidueField::new(widened(z)).is_ok()
}

/// A canonical prime that divides the ordinary prime `p`.
pub(crate) fn prime_over<W: Wide>(p: &BigUint) -> W {
    let root = match W::SHAPE.order() {
        Some(order) if (order % p).is_zero() => BigUint::one(),
        Some(order) if (p % order).is_one() => root_of_unity(order, p),
        _ => return integer(p),
    };
    // Modulo one of the primes over p, θ is the inverse of the root.
    gcd(&integer(p), &W::new([BigInt::one(), -BigInt::from(root)]))
}

/// A number of order 3 or 4 modulo a prime that is 1 modulo that order.
fn root_of_unity(order: u8, p: &BigUint) -> BigUint {
    // A base to the power (p − 1)/order will do, unless it is a cube or a square respectively. The first that is no
    // square can be far off, as for n! + 1, so the search spends no powers on squares.
    let bases = (2u64..).map(BigUint::from).filter(|base| order == 3 || jacobi(base, p) != Some(1));
    bases.map(|base| base.modpow(&(p / order), p)).find(|root| !root.is_one()).unwrap_or_default()
}

/// All primes at a distance of at most `radius` from zero, by a sieve. Each canonical one is followed by its
/// associates, anticlockwise, and they come by the first coordinate and then the second.
///
/// ```
/// use bezout_primes::primes_in_disc;
///
/// assert_eq!(primes_in_disc::<i32>(5), [2, -2, 3, -3, 5, -5]);
/// assert_eq!(primes_in_disc::<bezout::Complex<i32>>(3).len(), 16);
/// ```
///
/// # Panics
///
/// If one of them does not fit in `T`. Time and memory follow the area of the disc.
#[must_use]
#[track_caller]
pub fn primes_in_disc<T: Lattice + Ring>(radius: u32) -> Vec<T> {
    let (shape, mut primes) = (T::Wide::SHAPE, Vec::new());
    let canonical = canonical_primes(shape, radius.into());
    primes.reserve_exact(canonical.len() * shape.units());
    for mut point in canonical {
        for _ in 0..shape.units() {
            primes.push(T::at_words(point).expect("overflow in primes_in_disc: a prime does not fit"));
            point = shape.turned(point);
        }
    }
    primes
}

/// Off the real axis, a canonical point is prime just if its norm is.
fn canonical_primes(shape: Shape, radius: u64) -> Vec<[i64; 2]> {
    let Some(order) = shape.order().map(u64::from) else {
        let sieve = Sieve::new(radius);
        return (2..=radius).filter(|&p| sieve.is_prime(p)).map(|p| [p as i64, 0]).collect();
    };
    let limit = radius * radius;
    let (sieve, mut primes) = (Sieve::new(limit), Vec::new());
    // Among triangles, the first coordinate reaches 2/√3 of the radius.
    for a in 1..=radius + radius / 6 {
        if a <= radius && a % order == order - 1 && sieve.is_prime(a) {
            primes.push([a as i64, 0]);
        }
        let (end, slant) = if shape == Shape::Squares { (radius + 1, 0) } else { (a, a) };
        for b in 1..end {
            let norm = a * a + b * b - slant * b;
            if norm <= limit && sieve.is_prime(norm) {
                primes.push([a as i64, b as i64]);
            }
        }
    }
    primes
}
