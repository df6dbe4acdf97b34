//! The gcd in Z\[x\].

use alloc::vec;
use alloc::vec::Vec;

use bezout_kernel::{Context, modp};
use num_bigint::BigInt;
use num_traits::One;

use super::content::{normalized, primitive, scaled};
use super::exact_div::on_words;
use super::heuristic;
use super::images::images;
use super::lifting::Lifting;
use crate::big;
use crate::poly::dense::arithmetic::trimmed;
use crate::poly::dense::exact::{divides, exact_div};

/// Up to this many coefficients, one integer gcd beats a gcd for each prime.
const HEURISTIC_LEN: usize = 16;

/// A gcd of primitive polynomials, and both divided by it if that is wanted; or nothing, if they are coprime.
type Common = Option<[Vec<BigInt>; 3]>;

/// The canonical gcd, then `a` and `b` divided by it if `quotients` is set.
pub(crate) fn cancel(a: &[BigInt], b: &[BigInt], quotients: bool) -> [Vec<BigInt>; 3] {
    let ((a_content, a), (b_content, b)) = (primitive(a), primitive(b));
    let content = big::gcd(&a_content, &b_content);
    let [gcd, a, b] = match primitive_gcd(&a, &b, quotients) {
        Some(common) => common,
        None if quotients => [vec![BigInt::one()], a.into_owned(), b.into_owned()],
        None => [vec![BigInt::one()], vec![], vec![]],
    };
    let restore =
        |part, own: &BigInt| if quotients { scaled(part, &big::quotient(own, &content)) } else { vec![] };
    [scaled(gcd, &content), restore(a, &a_content), restore(b, &b_content)]
}

pub(super) fn primitive_gcd(a: &[BigInt], b: &[BigInt], quotients: bool) -> Common {
    if a.len().min(b.len()) == 1 {
        return None;
    }
    if a.len().max(b.len()) <= HEURISTIC_LEN {
        let candidate = heuristic::candidate(a, b);
        if candidate.len() == 1 {
            return None;
        }
        if let Some(common) = proved(a, b, candidate, quotients) {
            return Some(common);
        }
    }
    modular_gcd(a, b, quotients)
}

fn proved(a: &[BigInt], b: &[BigInt], candidate: Vec<BigInt>, quotients: bool) -> Common {
    if !quotients {
        let is_multiple = |poly: &[BigInt]| {
            let quotient = (poly.len() <= HEURISTIC_LEN).then(|| on_words(poly, &candidate)).flatten();
            quotient.map_or_else(|| divides(&candidate, poly), |quotient| quotient.is_some())
        };
        return (is_multiple(a) && is_multiple(b)).then(|| [candidate, vec![], vec![]]);
    }
    let (a, b) = (exact_div(a, &candidate)?, exact_div(b, &candidate)?);
    Some([candidate, a, b])
}

/// Brown's algorithm. No image has a lower degree than the gcd, so a common divisor with the degree of
/// an image is the gcd.
fn modular_gcd(a: &[BigInt], b: &[BigInt], quotients: bool) -> Common {
    let (context, mut images, mut lifting) = (&mut Context::default(), images(a, b), Lifting::default());
    let mut lead = None;
    loop {
        let (prime, residues) = images.next(context);
        let image = modp::gcd(context, prime, &residues[..a.len()], &residues[a.len()..]);
        if image.len() == 1 {
            return None;
        }
        match lifting.len() {
            Some(len) if len < image.len() => continue,
            Some(len) if len == image.len() => {}
            _ => {
                lifting = Lifting::default();
                let whole = [a, b].into_iter().find(|poly| poly.len() == image.len());
                if let Some(common) =
                    whole.and_then(|poly| proved(a, b, normalized(poly.to_vec()), quotients))
                {
                    return Some(common);
                }
            }
        }
        // The gcd's leading coefficient divides this, so the scaled images are those of one polynomial.
        let lead = lead.get_or_insert_with(|| big::gcd(&a[a.len() - 1], &b[b.len() - 1]));
        let len = image.len();
        lifting.push(prime, image.into_iter(), big::word_residue(lead, prime));
        let guess = lifting.guess_up_to_a_factor(context).map(trimmed).filter(|guess| guess.len() == len);
        if let Some(common) = guess.and_then(|guess| proved(a, b, normalized(guess), quotients)) {
            return Some(common);
        }
    }
}
