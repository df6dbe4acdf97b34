//! The gcd over Z, Z\[i\] and Z\[ω\]: one prime shows the monomials, and more give the coefficients.

use alloc::vec::Vec;
use core::cell::LazyCell;

use bezout_kernel::Context;
use bezout_kernel::sparse::{Finding, Pair, Part, Support, Unlucky};
use bezout_kernel::word::inverse_mod;

use super::proved;
use crate::mpoly::gcd::Split;
use crate::mpoly::terms::{Refusal, Terms, divide, scale};
use crate::poly::integer::lifting::Lifting;
use crate::poly::integer::orders::{Order, remove_content};
use crate::poly::integer::places::{Places, Reductions, reductions};
use crate::traits::RingExt;

/// Every prime has at least so many bits.
const PRIME_BITS: u64 = 29;

/// A lifting that fails is followed by one that may take twice as many primes, so many times.
const LIFTINGS: u32 = 12;

pub(crate) fn cancel<Z: Order>(mut a: Terms<Z>, mut b: Terms<Z>) -> Option<Split<Z>> {
    let pair = Pair::new(&a.monomials, &b.monomials)?;
    let contents = [remove_content(&mut a.coefficients)?, remove_content(&mut b.coefficients)?];
    let [gcd, a, b] = primitive_split(&pair, [&a, &b])?.unwrap_or_else(|| [a.one(), a, b]);
    let common = contents[0].common_factor(&contents[1])?;
    let [first, second] = contents.map(|content| content.exact_quotient(&common));
    Some([scale(gcd, &common)?, scale(a, &first?)?, scale(b, &second?)?])
}

/// The split of primitive operands, or nothing if they are coprime. The outer `None` declines.
fn primitive_split<Z: Order>(pair: &Pair, operands: [&Terms<Z>; 2]) -> Option<Option<Split<Z>>> {
    let [a, b] = operands.map(|poly| Z::coordinates(&poly.coefficients));
    let mut search =
        Search { pair, operands, reductions: reductions(Z::TWIST, [&a, &b]), context: Context::default() };
    // So many primes hold the usual result. No coefficient is divisible by all of them.
    let enough = LazyCell::new(|| {
        let heights = operands.map(|poly| poly.coefficients.iter().map(RingExt::bit_size).max().unwrap_or(0));
        4 + (heights[0] + heights[1]) / PRIME_BITS
    });
    for failures in 0..LIFTINGS {
        let (places, images, finding) =
            (0..).take_while(|&tried| tried == 0 || tried < 2 * *enough).find_map(|_| {
                let (places, images) = search.reductions.next(&mut search.context);
                let finding = pair.discover(&[places.prime], &images[0], 0).ok()?;
                Some((places, images, finding))
            })?;
        let Finding::Likely(support, coefficients) = finding else { return Some(None) };
        match search.lift(&support, (places, images, coefficients), *enough << failures) {
            Err(Refusal::Inexact) => {}
            outcome => return outcome.ok().map(Some),
        }
    }
    None
}

struct Search<'a, Z, P> {
    pair: &'a Pair,
    operands: [&'a Terms<Z>; 2],
    reductions: Reductions<'a, P>,
    context: Context,
}

/// A prime, the images of the operands at its places, and the coefficients of the support at the first.
type First = (Places, Vec<Vec<u64>>, Vec<u64>);

impl<Z: Order, P: Iterator<Item = u32>> Search<'_, Z, P> {
    /// The split that a `support` leads to within so many `primes`.
    fn lift(&mut self, support: &Support, first: First, primes: u64) -> Result<Split<Z>, Refusal> {
        let [a_lead, b_lead] = self.operands.map(|poly| &poly.coefficients[0]);
        if support.monomials.len() == 1 {
            return proved((self.pair, support), self.operands[0].one(), self.operands, divide);
        }
        // The leading coefficient of the part divides this, so the scaled images are those of one polynomial.
        let lead = match support.part() {
            Part::Gcd => a_lead.common_factor(b_lead).ok_or(Refusal::Inexact)?,
            Part::Cofactor(side) => [a_lead, b_lead][side].clone(),
        };
        let (mut lifting, mut first) = (Lifting::default(), Some(first));
        for _ in 0..primes {
            let (places, images, mut known) = match first.take() {
                Some((places, images, coefficients)) => (places, images, Some(coefficients)),
                None => {
                    let (places, images) = self.reductions.next(&mut self.context);
                    (places, images, None)
                }
            };
            let scaled = |(residues, lead): (&Vec<u64>, u64)| {
                let refill = || self.pair.refill(places.prime as u32, residues, support);
                let mut values = known.take().map_or_else(refill, Ok)?;
                let own = Some(values[0]).filter(|&own| own != 0 && lead != 0).ok_or(Unlucky::Here)?;
                values.reverse();
                Ok((values, lead * inverse_mod(own, places.prime) % places.prime))
            };
            match images.iter().zip(places.of(&lead)).map(scaled).collect::<Result<Vec<_>, _>>() {
                Ok(images) => places.push(&mut lifting, &images),
                Err(Unlucky::Here) => continue,
                Err(Unlucky::Earlier) => break,
            }
            let Some(candidate) = self.guess(support, &mut lifting) else { continue };
            match proved((self.pair, support), candidate, self.operands, divide) {
                Err(Refusal::Inexact) => {}
                outcome => return outcome,
            }
        }
        Err(Refusal::Inexact)
    }

    /// The primitive polynomial that a `lifting` of its coefficients, from the last, seems to have reached.
    fn guess(&mut self, support: &Support, lifting: &mut Lifting) -> Option<Terms<Z>> {
        let context = &mut self.context;
        let guess =
            if Z::TWIST.is_none() { lifting.guess_up_to_a_factor(context) } else { lifting.guess(context) };
        let mut coefficients = Z::from_coordinates(guess?);
        (!coefficients.iter().any(Z::equals_zero)).then_some(())?;
        remove_content(&mut coefficients)?;
        coefficients.reverse();
        Some(Terms { monomials: support.monomials.clone(), coefficients })
    }
}
