//! The integers of num-bigint 0.5 give the results of those of 0.4.

use bezout::*;
use fastrand::Rng;
use num_bigint_05 as next;

use crate::support::{integer, value};

fn moved(value: &BigInt) -> next::BigInt {
    next::BigInt::from_signed_bytes_le(&value.to_signed_bytes_le())
}

/// The results of most calls, as text.
fn results<T: ExtendedGcd<Cofactor: std::fmt::Debug> + std::fmt::Debug>(a: &T, b: &T) -> String {
    let divisors = format!("{:?}", (gcd(a, b), lcm(a, b), xgcd(a, b), cancel(a, b), inverse(a, b)));
    let fractions = format!("{:?}", (continued_fraction(a, b), nearest_continued_fraction(a, b)));
    format!("{divisors} {fractions} {:?}", pow_mod(a, &-3, b))
}

#[test]
fn both_versions_agree() {
    let rng = &mut Rng::with_seed(5);
    for (long, short) in [(1, 1), (60, 64), (128, 100), (256, 256), (700, 64), (3000, 3000), (9000, 4500)] {
        for _ in 0..4 {
            let (a, b) = (integer(rng, long), integer(rng, short));
            let (x, y) = (moved(&a), moved(&b));
            assert_eq!(results(&x, &y), results(&a, &b));
            assert_eq!(results(x.magnitude(), y.magnitude()), results(a.magnitude(), b.magnitude()));
            assert_eq!(value::<next::BigInt>(&display(&x).to_string()), x);
        }
    }
}

#[test]
fn the_constructions_take_it_too() {
    let [f, g]: [Poly<next::BigInt>; 2] = ["(2^70 x + 1)(x - 1)", "(2^70 x + 1)(x + 1)"].map(value);
    assert_eq!(gcd(&f, &g), value("2^70 x + 1"));
    assert_eq!(gcd::<Complex<next::BigInt>>(&value("11 + 3i"), &value("1 + 8i")), value("2 + i"));
    assert_eq!(gcd::<Ratio<next::BigInt>>(&value("1/2"), &value("3/4")), value("1/4"));
    assert_eq!(parse::<next::BigUint>("-1").unwrap_err().kind, ParseErrorKind::Overflow);
}
