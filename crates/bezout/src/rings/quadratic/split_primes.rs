//! Polynomials over Z\[θ\] by their images modulo primes that split. No operand is zero.
//!
//! As in Z\[x\], a result is proved by an exact division, by a product, or because the primes exceed a bound.

use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::{Context, modp};
use num_bigint::BigInt;

use crate::poly::dense::arithmetic::{add, lead, mul, scale, terms, trimmed};
use crate::poly::dense::exact::{divides, exact_div};
use crate::poly::dense::pseudo::is_lopsided;
use crate::poly::integer::lifting::Lifting;
use crate::poly::integer::orders::{Order, remove_content};
use crate::poly::integer::places::{Places, Reductions, reductions};
use crate::poly::integer::sylvester::{SHORT_SEQUENCE, planar_hadamard_bits};
use crate::traits::{Ring, Trial};

/// Up to so many terms in a divisor or a quotient, long division beats primes.
const LONG_DIVISION_TERMS: usize = 3;

/// Two polynomials at one prime after another, and the values that their images add up to.
struct Run<'a, P> {
    reductions: Reductions<'a, P>,
    first_len: usize,
    context: Context,
    lifting: Lifting,
}

/// Given the coordinates of the polynomials.
fn run<'a>(twist: Option<i64>, [a, b]: [&'a [BigInt]; 2]) -> Run<'a, impl Iterator<Item = u32>> {
    let (context, lifting) = Default::default();
    Run { reductions: reductions(twist, [a, b]), first_len: a.len() / 2, context, lifting }
}

impl<P: Iterator<Item = u32>> Run<'_, P> {
    /// A `kernel`'s results at both places of the next prime that keeps the degrees.
    fn next<T>(&mut self, kernel: fn(&mut Context, u64, &[u64], &[u64]) -> T) -> (Places, [T; 2]) {
        loop {
            let (places, images) = self.reductions.next(&mut self.context);
            let images = [0, 1].map(|place| images[place].split_at(self.first_len));
            if images.iter().all(|(a, b)| *lead(a) != 0 && *lead(b) != 0) {
                return (places, images.map(|(a, b)| kernel(&mut self.context, places.prime, a, b)));
            }
        }
    }

    fn guess<Z: Order>(&mut self) -> Option<Vec<Z>> {
        self.lifting.guess(&mut self.context).map(Z::from_coordinates)
    }
}

/// The canonical gcd, then `a` and `b` divided by it if `quotients` is set.
pub(super) fn cancel<Z: Order>(mut a: Vec<Z>, mut b: Vec<Z>, quotients: bool) -> Option<[Vec<Z>; 3]> {
    let contents = [remove_content(&mut a)?, remove_content(&mut b)?];
    let [gcd, a, b] = primitive_gcd(&a, &b, quotients).unwrap_or_else(|| [vec![a[0].one_like()], a, b]);
    let common = contents[0].common_factor(&contents[1])?;
    let common = common.try_mul(&lead(&gcd).try_mul(&common)?.normalizing_unit()?)?;
    let times = |poly: Vec<Z>, factor: Z| {
        if factor == factor.one_like() { Some(poly) } else { scale(&poly, &factor) }
    };
    let restore = |poly, content: &Z| {
        if quotients { times(poly, content.exact_quotient(&common)?) } else { Some(vec![]) }
    };
    Some([times(gcd, common.clone())?, restore(a, &contents[0])?, restore(b, &contents[1])?])
}

/// Brown's algorithm, or nothing for coprime operands. A common divisor with the degree of an image is the gcd.
fn primitive_gcd<Z: Order>(a: &[Z], b: &[Z], quotients: bool) -> Option<[Vec<Z>; 3]> {
    let proved = |gcd: Vec<Z>| {
        if !quotients {
            return (divides(&gcd, a) && divides(&gcd, b)).then(|| [gcd, vec![], vec![]]);
        }
        let (a, b) = (exact_div(a, &gcd)?, exact_div(b, &gcd)?);
        Some([gcd, a, b])
    };
    let (first, second) = (Z::coordinates(a), Z::coordinates(b));
    let (mut run, mut len, mut multiple) = (run(Z::TWIST, [&first, &second]), usize::MAX, None);
    loop {
        let (places, images) = run.next(modp::gcd);
        let least = images[0].len().min(images[1].len());
        (least > 1).then_some(())?;
        if least < len {
            (run.lifting, len) = (Lifting::default(), least);
            if let Some(split) =
                [a, b].into_iter().find(|poly| poly.len() == len).and_then(|poly| proved(poly.to_vec()))
            {
                return Some(split);
            }
        }
        if images.iter().any(|image| image.len() > len) {
            continue;
        }
        // The gcd's leading coefficient divides this, so the scaled images are those of one polynomial.
        let multiple =
            multiple.get_or_insert_with(|| lead(a).common_factor(lead(b)).expect("an order is unbounded"));
        places.push(&mut run.lifting, &images.into_iter().zip(places.of(multiple)).collect::<Vec<_>>());
        if let Some(mut guess) = run.guess::<Z>().filter(|guess| lead(guess) == multiple)
            && remove_content(&mut guess).is_some()
            && let Some(split) = proved(guess)
        {
            return Some(split);
        }
    }
}

/// Whether primes are the faster way to divide `a` by `b`, which is no longer.
pub(super) fn suits_division<R: Ring>(a: &[R], b: &[R]) -> bool {
    a.len() - b.len() >= LONG_DIVISION_TERMS && terms(b).nth(LONG_DIVISION_TERMS).is_some()
}

/// Divides by a primitive `b`, while the quotient has at most `limit` bits.
pub(super) fn trial<Z: Order>(a: &[Z], b: &[Z], limit: u64) -> Trial<Z> {
    // Nearly every false divisor fails at one of its ends, even one that was lifted from the primes below.
    let lowest = terms(b).next().map_or(0, |(power, _)| power);
    if a[lowest].exact_quotient(&b[lowest]).is_none() || lead(a).exact_quotient(lead(b)).is_none() {
        return Trial::Fails;
    }
    let (first, second) = (Z::coordinates(a), Z::coordinates(b));
    let mut run = run(Z::TWIST, [&first, &second]);
    // Unless b divides a, only finitely many primes leave no remainder.
    loop {
        let (places, images) = run.next(modp::div_rem);
        if images.iter().any(|[_, remainder]| !remainder.is_empty()) {
            return Trial::Fails;
        }
        places.push(&mut run.lifting, &images.map(|[quotient, _]| (quotient, 1)));
        if let Some(quotient) =
            run.guess().map(trimmed).filter(|guess| mul(guess, b).is_some_and(|product| product == a))
        {
            return Trial::Quotient(quotient);
        }
        if run.lifting.modulus_bits().saturating_mul((a.len() - b.len() + 1) as u64) > limit {
            return Trial::Swells;
        }
    }
}

/// The resultant, or `None` where subresultants are faster.
pub(super) fn resultant<Z: Order>(a: &[Z], b: &[Z]) -> Option<Z> {
    (a.len().min(b.len()) > SHORT_SEQUENCE && !is_lopsided(a, b) && !is_lopsided(b, a)).then_some(())?;
    let (first, second) = (Z::coordinates(a), Z::coordinates(b));
    let (mut run, bound) =
        (run(Z::TWIST, [&first, &second]), planar_hadamard_bits(Z::TWIST?, &first, &second));
    while run.lifting.modulus_bits() < bound {
        let (places, images) = run.next(modp::resultant);
        if run.lifting.len().is_none() {
            if images == [0, 0] && cancel(a.to_vec(), b.to_vec(), false)?[0].len() > 1 {
                return Some(a[0].zero_like());
            }
            run.reductions.expect_bits(bound);
        }
        places.push(&mut run.lifting, &images.map(|image| (vec![image], 1)));
    }
    Z::from_coordinates(run.lifting.values(&mut run.context)).pop()
}

/// For coprime `a` and `b`, s and t of least degrees with the constant s·a + t·b, or `None` where single divisions are
/// faster. With the resultant for that constant, all are minors of the Sylvester matrix.
pub(super) fn cofactors<Z: Order>(a: &[Z], b: &[Z]) -> Option<([Vec<Z>; 2], Z)> {
    (a.len().min(b.len()) > 1).then_some(())?;
    let (first, second) = (Z::coordinates(a), Z::coordinates(b));
    let (mut run, bound) =
        (run(Z::TWIST, [&first, &second]), planar_hadamard_bits(Z::TWIST?, &first, &second));
    let identity = |mut values: Vec<Z>| {
        let (constant, t) = (values.pop()?, values.split_off(b.len() - 1));
        Some(([trimmed(values), trimmed(t)], constant))
    };
    let holds = |([s, t], constant): &([Vec<Z>; 2], Z)| {
        mul(s, a).and_then(|sum| add(sum, &mul(t, b)?)).is_some_and(|sum| sum == [constant.clone()])
    };
    while run.lifting.modulus_bits() < bound {
        let (places, images) = run.next(modp::xgcd_with_resultant);
        if images.iter().any(|&(_, resultant, _)| resultant == 0) {
            continue;
        }
        (images[0].2 > SHORT_SEQUENCE || run.lifting.len().is_some()).then_some(())?;
        let images = images.map(|([_, mut s, mut t], resultant, _)| {
            s.resize(b.len() - 1, 0);
            t.resize(a.len() - 1, 0);
            ([s, t, vec![1]].concat(), resultant)
        });
        places.push(&mut run.lifting, &images);
        // A guess must be checked by products, which pays only well short of the bound.
        if 4 * run.lifting.modulus_bits() < 3 * bound
            && let Some(guess) = run.guess().and_then(identity).filter(holds)
        {
            return Some(guess);
        }
    }
    identity(Z::from_coordinates(run.lifting.values(&mut run.context)))
}
