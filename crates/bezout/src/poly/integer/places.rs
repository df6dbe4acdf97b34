//! Values of an [order](super::orders) modulo one prime after another.
//!
//! Z has one *place* at a prime p. Z\[θ\] has two at a prime that splits, where θ becomes either root of its equation
//! modulo p. The two images of x + yθ give x and y back.

use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::Context;
use bezout_kernel::word::{inverse_mod, pow_mod};
use num_bigint::BigInt;

use super::images::{Images, images};
use super::lifting::Lifting;
use super::orders::Order;
use crate::big;

/// The reductions of two lists of values.
pub(crate) struct Reductions<'a, P> {
    images: Images<'a, P>,
    twist: Option<i64>,
}

/// Given the coordinates of the values.
pub(crate) fn reductions<'a>(
    twist: Option<i64>,
    [a, b]: [&'a [BigInt]; 2],
) -> Reductions<'a, impl Iterator<Item = u32>> {
    Reductions { images: images(a, b), twist }
}

/// A prime, and the images of θ if there is one.
#[derive(Clone, Copy)]
pub(crate) struct Places {
    pub(crate) prime: u64,
    roots: Option<[u64; 2]>,
}

/// The two elements of order 4 or of order 3, if there are any.
fn roots(twist: i64, prime: u64) -> Option<[u64; 2]> {
    let order = 4 - twist as u64;
    (prime % order == 1).then_some(())?;
    let mut candidates = (2..prime).map(|base| pow_mod(base, prime / order, prime));
    let root = candidates.find(|root| root * root % prime != 1)?;
    Some([root, prime - root - twist as u64])
}

impl<P: Iterator<Item = u32>> Reductions<'_, P> {
    /// Announces that primes with a product of this many bits will be used.
    pub(crate) fn expect_bits(&mut self, bits: u64) {
        self.images.expect_bits(bits);
    }

    /// The next prime, and at each of its places the images of both lists, one after the other.
    pub(crate) fn next(&mut self, context: &mut Context) -> (Places, Vec<Vec<u64>>) {
        loop {
            let (prime, residues) = self.images.next_of_any_degree(context);
            let roots = self.twist.map(|twist| roots(twist, prime));
            if roots != Some(None) {
                let places = Places { prime, roots: roots.flatten() };
                return (places, places.of_coordinates(residues));
            }
        }
    }
}

impl Places {
    fn of_coordinates(self, residues: Vec<u64>) -> Vec<Vec<u64>> {
        let Some(roots) = self.roots else { return vec![residues] };
        let image =
            |root: u64| residues.as_chunks().0.iter().map(|[x, y]| (x + y * root) % self.prime).collect();
        roots.map(image).into()
    }

    /// The image of a `value` at each place.
    pub(crate) fn of<Z: Order>(self, value: &Z) -> impl Iterator<Item = u64> + use<Z> {
        let coordinates = Z::coordinates(core::slice::from_ref(value));
        let residues =
            coordinates.iter().map(|coordinate| big::word_residue(coordinate, self.prime)).collect();
        self.of_coordinates(residues).into_iter().flatten()
    }

    /// Adds to a `lifting` the coordinates of the values that have, at each place, these images times a factor.
    pub(crate) fn push(self, lifting: &mut Lifting, images: &[(Vec<u64>, u64)]) {
        let p = self.prime;
        let Some([root, other]) = self.roots else {
            return lifting.push(p, images[0].0.iter().copied(), images[0].1);
        };
        let (first, second) = (&images[0], &images[1]);
        let over_gap = inverse_mod((root + p - other) % p, p);
        // x and y are each a combination of the two images.
        let y = [first.1, p - second.1].map(|factor| factor * over_gap % p);
        let x = [(p - other) * y[0] % p, (p - root) * y[1] % p];
        let coordinates = |(a, b): (&u64, &u64)| [x, y].map(|[s, t]| (s * a + t * b) % p);
        lifting.push(p, first.0.iter().zip(&second.0).flat_map(coordinates), 1);
    }
}
