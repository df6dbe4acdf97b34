//! The Jacobi symbol, from Euclid's quotients.
//!
//! By quadratic reciprocity, each division changes the symbol of a pair by a sign that depends only on the
//! pair and the quotient modulo 4 (Schönhage). So the symbol is as fast as a continued fraction.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::big;
use crate::rings::{AnyInteger, IntegerExt};

/// The Jacobi symbol (a/n), or `None` unless `n` is odd and positive.
///
/// It is 0 if the two have a common factor, and else 1 or −1. Modulo a prime, it is 1 just for the squares.
///
/// ```
/// assert_eq!([2, 3, 14].map(|a| bezout::jacobi(&a, &7)), [Some(1), Some(-1), Some(0)]);
/// assert_eq!(bezout::jacobi(&3, &8), None);
/// ```
#[must_use]
pub fn jacobi<T: AnyInteger>(a: &T, n: &T) -> Option<i8> {
    let n = n.as_big();
    (n.is_positive() && n.bit(0)).then_some(())?;
    let a = big::div_rem(&a.as_big(), &n).1;
    if !big::gcd(&a, &n).is_one() {
        return Some(0);
    }
    let mut symbol =
        Symbol { dividend: modulo_four(&a), divisor: modulo_four(&n), over_divisor: true, negated: false };
    for quotient in big::quotients(&a, &n) {
        symbol.divide(modulo_four(&quotient));
    }
    Some(if symbol.negated { -1 } else { 1 })
}

fn modulo_four(natural: &BigInt) -> u8 {
    u8::from(natural.bit(0)) + 2 * u8::from(natural.bit(1))
}

/// ±(x/y) for two neighbouring remainders, which are kept modulo 4. The lower one, y, is odd.
struct Symbol {
    dividend: u8,
    divisor: u8,
    /// Whether y is the divisor.
    over_divisor: bool,
    negated: bool,
}

impl Symbol {
    fn divide(&mut self, quotient: u8) {
        // The dividend may change freely once it is on top, and it can go there if the divisor is odd.
        if !self.over_divisor && self.divisor % 2 == 1 {
            self.negated ^= self.dividend == 3 && self.divisor == 3;
            self.over_divisor = true;
        }
        for _ in 0..quotient {
            self.negated ^= !self.over_divisor && self.divisor == 2 && self.dividend == 3;
            self.dividend = (self.dividend + 4 - self.divisor) % 4;
        }
        core::mem::swap(&mut self.dividend, &mut self.divisor);
        self.over_divisor = !self.over_divisor;
    }
}
