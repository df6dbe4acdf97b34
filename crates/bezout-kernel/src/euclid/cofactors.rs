//! The extended gcd, and the inverse.

use alloc::borrow::ToOwned;
use alloc::vec::Vec;

use fearless_simd::dispatch;

use super::gcd::is_lopsided;
use super::pair::{Pair, Side};
use super::reduce::reduce_to;
use super::trail::Step;
use crate::context::Context;
use crate::limbs::{add_growing, compare, into_trimmed, mul_word_in_place, sub_in_place, trimmed};
use crate::natural::{div_rem, mul, rem};
use crate::word::{Cofactors, xgcd_u64};

/// The gcd of `a` and `b` with the cofactors of Euclid's algorithm.
pub fn xgcd(context: &mut Context, a: Vec<u64>, b: Vec<u64>) -> Cofactors<Vec<u64>> {
    if is_lopsided(&a, &b) {
        after_a_division(context, &a, b)
    } else if is_lopsided(&b, &a) && compare(&a, &b).is_lt() {
        swapped(after_a_division(context, &b, a))
    } else {
        of_pair(context, Pair::new(a, b))
    }
}

fn swapped(Cofactors { gcd, s, t, s_is_negative }: Cofactors<Vec<u64>>) -> Cofactors<Vec<u64>> {
    Cofactors { gcd, s: t, t: s, s_is_negative: !s_is_negative }
}

fn after_a_division(context: &mut Context, a: &[u64], b: Vec<u64>) -> Cofactors<Vec<u64>> {
    let (mut t, remainder) = div_rem(context, a, &b);
    let Cofactors { gcd, s, t: rest, s_is_negative } = swapped(of_pair(context, Pair::new(b, remainder)));
    if let [word] = s[..] {
        let carry = mul_word_in_place(&mut t, word, 0);
        t.extend((carry != 0).then_some(carry));
    } else {
        t = mul(context, &t, &s);
    }
    add_growing(&mut t, &rest, 0);
    Cofactors { gcd, s, t, s_is_negative }
}

/// The steps are kept and multiplied up from the last. That gives both cofactors for the price of
/// tracking one, and the long products are balanced.
fn of_pair(context: &mut Context, mut pair: Pair) -> Cofactors<Vec<u64>> {
    let len = pair.len();
    let mut steps: Vec<Step> = Vec::with_capacity(len.min(context.tuning.half_gcd_limbs) * 9 / 8 + 2);
    let last_side = |steps: &Vec<Step>, (): &()| steps.last().map_or(Side::A, Step::last_side);
    reduce_to(context, &mut pair, 1, (&mut steps, &mut ()), last_side);
    let Cofactors { s, t, s_is_negative, .. } = match (&mut pair.a[..], &pair.b[..]) {
        ([a], [b]) if a == b && last_side(&steps, &()) == Side::B => xgcd_u64(1, 0),
        ([a], [b]) => {
            let cofactors = xgcd_u64(*a, *b);
            *a = cofactors.gcd;
            cofactors
        }
        ([], []) => xgcd_u64(0, 0),
        (a, _) if trimmed(a).is_empty() => {
            core::mem::swap(&mut pair.a, &mut pair.b);
            xgcd_u64(0, 1)
        }
        _ => xgcd_u64(1, 0),
    };
    // If ±gcd = s′a′ − t′b′ and (a, b) = M·(a′, b′), then ±gcd = sa − tb with (t, s) = M·(t′, s′).
    let mut column = Pair { a: Vec::with_capacity(len + 1), b: pair.b };
    column.b.clear();
    column.a.push(t);
    column.b.push(s);
    dispatch!(context.level, _ => for step in steps.iter().rev() {
        step.multiply(context, &mut column);
    });
    Cofactors { gcd: pair.a, s: into_trimmed(column.b), t: into_trimmed(column.a), s_is_negative }
}

/// The inverse of `value` below a non-zero `modulus`.
///
/// # Errors
///
/// With their gcd, unless that is 1.
pub fn inverse(context: &mut Context, mut value: Vec<u64>, modulus: &[u64]) -> Result<Vec<u64>, Vec<u64>> {
    if is_lopsided(&value, modulus) {
        value = rem(context, &value, modulus);
    }
    let Cofactors { gcd, s, t: mut inverse, s_is_negative } = xgcd(context, value, modulus.to_vec());
    if gcd != [1] {
        return Err(gcd);
    }
    if !s_is_negative || s.is_empty() {
        return Ok(s);
    }
    modulus.clone_into(&mut inverse);
    sub_in_place(&mut inverse, &s);
    Ok(into_trimmed(inverse))
}
