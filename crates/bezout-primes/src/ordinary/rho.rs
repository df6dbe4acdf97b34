//! Pollard's rho, in Brent's form.
//!
//! Modulo a prime p of n, the walk x → x² + c repeats after about √p steps. Two of its values then differ by a
//! multiple of p.

use bezout::BigUint;
use num_traits::One;

use super::modular::Modular;

/// So many differences are multiplied, to share one gcd.
const BATCH: u64 = 128;

/// A proper divisor of the modulus, if the walk with this `c` finds one before it has gone `steps` far.
pub(super) fn rho<M: Modular>(ring: &M, c: u64, steps: u64) -> Option<BigUint> {
    let c = ring.small(c);
    // Each value is compared with the last one whose place was a power of two.
    let advance = |(mark, x): &mut (M::Residue, M::Residue), place: u64| {
        if place.is_power_of_two() {
            *mark = x.clone();
        }
        *x = ring.add(&ring.square(x), &c);
        ring.sub(x, mark)
    };
    let mut walk = (ring.small(2), ring.small(2));
    for batch in 0..steps / BATCH {
        let (places, mut start) = (batch * BATCH..(batch + 1) * BATCH, walk.clone());
        let product =
            places.clone().map(|place| advance(&mut walk, place)).reduce(|a, b| ring.mul(&a, &b))?;
        if !ring.shared(&product).is_one() {
            // Several primes may have turned up in the batch, so go through it again.
            let first =
                places.map(|place| ring.shared(&advance(&mut start, place))).find(|gcd| !gcd.is_one());
            return first.filter(|divisor| divisor != ring.modulus());
        }
    }
    None
}
