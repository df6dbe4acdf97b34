//! Numbers as text, in terms of √D.

use alloc::format;
use alloc::string::String;
use core::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::number::Number;
use super::quadratic::Quadratic;
use crate::notation::{PadWhole, text};
use crate::rings::SignedInteger;

/// Writes `1+2*sqrt(3)`, `(1+sqrt(5))/2`, `3-i*sqrt(2)` or `2+3i`.
impl<T: SignedInteger, const D: i64> fmt::Display for Quadratic<T, D> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad_whole(&number_text(&self.widened()))
    }
}

fn number_text(value: &Number) -> String {
    let radicand = value.order.radicand;
    if value.order.trace == 0 {
        sum_text(&value.x, &value.y, radicand)
    } else if value.y.is_even() {
        sum_text(&(value.trace() / 2), &(&value.y / 2), radicand)
    } else {
        format!("({})/2", sum_text(&value.trace(), &value.y, radicand))
    }
}

/// x + y√`radicand`.
fn sum_text(x: &BigInt, y: &BigInt, radicand: i64) -> String {
    if y.is_zero() {
        return text(x);
    }
    let (times, root) = match radicand {
        -1 => ("", "i".into()),
        ..0 => ("*", format!("i*sqrt({})", -radicand)),
        _ => ("*", format!("sqrt({radicand})")),
    };
    let digits = text(&y.abs());
    let multiple = if digits == "1" { root } else { format!("{digits}{times}{root}") };
    match (x.is_zero(), y.is_negative()) {
        (true, false) => multiple,
        (true, true) => format!("-{multiple}"),
        (false, false) => format!("{}+{multiple}", text(x)),
        (false, true) => format!("{}-{multiple}", text(x)),
    }
}
