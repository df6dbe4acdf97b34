//! The fixed-width path: guessed quotients, checked words, no allocation.
//!
//! It gives up on overflow and after too many steps, neither of which good guesses lead to.

use super::float::{Guess, nearest_quotient};

/// Parts of at most this many bits leave room in a word for every remainder, cofactor and product.
pub const SMALL_BITS: u32 = 58;

/// A good guess halves the norm. A few more steps go to quotients that are too long for a float.
const MOST_STEPS: u32 = 2 * SMALL_BITS + 16;

type Element = [i64; 2];

/// a − q·b, unless that overflows.
#[inline(always)]
fn sub_mul<const TWIST: i64>(a: Element, q: Element, b: Element) -> Option<Element> {
    let twisted = if TWIST == 0 { b[0] } else { b[0].checked_sub(b[1])? };
    let x = a[0].checked_sub(q[0].checked_mul(b[0])?)?.checked_add(q[1].checked_mul(b[1])?)?;
    let y = a[1].checked_sub(q[0].checked_mul(b[1])?)?.checked_sub(q[1].checked_mul(twisted)?)?;
    Some([x, y])
}

/// Takes the first of the `columns` to (gcd, 0), with the others following, and returns their upper elements.
#[inline(always)]
pub fn small_euclid<const TWIST: i64, const N: usize>(
    mut columns: [[Element; 2]; N],
    guess: &impl Guess,
) -> Option<[Element; N]> {
    for _ in 0..MOST_STEPS {
        if columns[0][1] == [0, 0] {
            return Some(columns.map(|[upper, _]| upper));
        }
        let [a, b] = columns[0].map(|element| element.map(|part| part as f64));
        let q = guess(a, b).map(|part| part as i64);
        for [upper, lower] in &mut columns {
            (*upper, *lower) = (*lower, sub_mul::<TWIST>(*upper, q, *lower)?);
        }
    }
    None
}

/// A gcd of `a` and `b`, which is to be expected if their parts have at most [`SMALL_BITS`] bits.
#[inline]
pub fn small_gcd<const TWIST: i64>(a: Element, b: Element) -> Option<Element> {
    small_euclid::<TWIST, 1>([[a, b]], &nearest_quotient::<TWIST>).map(|[gcd]| gcd)
}

/// The same with a cofactor of `a`.
#[inline]
pub fn small_gcd_with_cofactor<const TWIST: i64>(a: Element, b: Element) -> Option<[Element; 2]> {
    small_euclid::<TWIST, 2>([[a, b], [[1, 0], [0, 0]]], &nearest_quotient::<TWIST>)
}
