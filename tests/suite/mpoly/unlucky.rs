//! Operands that are made to mislead the first primes, or every point of a field.

use bezout::{BigInt, Complex, Fp, MPoly, canonical, gcd};
use bezout_kernel::sparse::{Finding, Layout, Monomials, Pair};

use super::gcd::assert_gcd;
use super::operands::{Z, dense, first_primes};
use crate::support::value;

/// With N for a multiple of the first primes, and P for the very first.
const CASES: [[&str; 3]; 9] = [
    // The cofactors share a factor modulo these primes.
    ["(x*y + z)(x + y + N*z)", "(x*y + z)(x + y)", "x*y + z"],
    ["x^2 + y*z + N", "x^2 + y*z", "1"],
    ["(x + y)(x - y + 1 + P)(x*y + 2)", "(x + y)(x - y + 1)(x*y + 3)", "x + y"],
    // Only later primes are unlucky.
    ["(7^99*x*y + x + 1)(x + 5^99*y + N/P)", "(7^99*x*y + x + 1)(x + 5^99*y)", "7^99*x*y + x + 1"],
    // The heaviest, the leading or the lightest terms vanish.
    ["(N*x^2*y^2 + x + y + N)(x + y + 1)", "(N*x^2*y^2 + x + y + N)(x - y)", "N*x^2*y^2 + x + y + N"],
    ["(x + y + 1)(N*x^2 + y^2 + x)", "(x + y + 1)(N*x*y + y + N)", "x + y + 1"],
    // The first support lacks a term.
    [
        "(x^2 + N*x*y + y^2 + 1)(x^2 + N*y*x + y + 3)",
        "(x^2 + N*x*y + y^2 + 1)(x^2 - N*x + y)",
        "x^2 + N*x*y + y^2 + 1",
    ],
    // The lifted coefficients look complete, and are not.
    ["(x + (N + 1)y + 1)(x + (N + 2)y + 3)", "(x + (N + 1)y + 1)(x + (N + 3)y)", "x + (N + 1)y + 1"],
    // One operand vanishes but for its content.
    ["N(x + y)(x + 2)(y + 2)", "P(x + y)(x*y + 1)", "P(x + y)"],
];

#[test]
fn unlucky_primes_cost_only_time() {
    let [all, first] =
        [first_primes().to_string(), (16380 << 16 | 1).to_string()].map(|text| format!("({text})"));
    for case in CASES {
        let case = case.map(|text| text.replace('N', &all).replace('P', &first));
        assert_gcd::<BigInt>(case.each_ref().map(String::as_str));
        assert_gcd::<Complex<BigInt>>(case.each_ref().map(String::as_str));
    }
}

fn at_every_point<const P: u64>() {
    // yᴾ − y and xᴾ − x vanish on the whole prime field.
    for case in [
        ["(x*y + x + 1)(x + y^P - y + x^P - x + z)", "(x*y + x + 1)(x + z)", "x*y + x + 1"],
        ["(x^P - x)y + (y^P - y)x + x + y + 1", "x + y + 1", "1"],
        [
            "((y^P - y)x^2 + (x^P - x)y^2 + 1)(x + y)",
            "((y^P - y)x^2 + (x^P - x)y^2 + 1)(x*y + 1)",
            "(y^P - y)x^2 + (x^P - x)y^2 + 1",
        ],
        ["(x^P + y)(x + y^P + 1)", "(x^P + y)(x^P + y^P + x)", "x^P + y"],
    ] {
        let [a, b, expected] = case.map(|text| text.replace('P', &P.to_string()));
        let (a, b, expected) = (value::<MPoly<Fp<P>>>(&a), value(&b), value(&expected));
        assert_eq!(gcd(&a, &b), canonical(&expected), "{a}, {b}");
    }
}

#[test]
fn a_field_of_unlucky_points_is_extended() {
    at_every_point::<3>();
    at_every_point::<17>();
    at_every_point::<1009>();
}

#[test]
fn dense_operands_may_vanish_where_a_variable_is_one() {
    const P: u64 = 998_244_353;
    let rng = &mut fastrand::Rng::with_seed(1);
    let [g, u, v] = [(); 3].map(|()| dense(rng, 2, 6, 12, 20) * value::<Z>("(x - 1)(y - 1)"));
    let operands = [&g * u, g * v].map(|poly| poly.map(Fp::<P>::from_integer));
    let [a, b] = operands.each_ref().map(|poly| {
        let mut monomials = Monomials::with_capacity(Layout::new(2, 16), 0);
        poly.terms().for_each(|(_, exponents)| monomials.push_powers(exponents.into_iter().enumerate()));
        monomials
    });
    let residues: Vec<_> = operands.iter().flat_map(MPoly::terms).map(|(value, _)| value.value()).collect();
    let finding = Pair::new(&a, &b).unwrap().discover(&[P], &residues, 0);
    assert!(matches!(finding, Ok(Finding::Likely(..))), "{finding:?}");
}
