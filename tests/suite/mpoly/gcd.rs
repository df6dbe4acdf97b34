//! The gcd and what follows from it, on chosen operands.

use bezout::{BigInt, Coefficient, Complex, Fp, MPoly, Parse, Poly, cancel, checked_gcd, gcd, lcm};
use bezout_laws::check_gcd;

use super::operands::Z;
use crate::support::value;

#[track_caller]
pub(super) fn assert_gcd<R: Coefficient>([a, b, expected]: [&str; 3])
where
    MPoly<R>: Parse<Context = ()>,
{
    let [a, b, expected] = [a, b, expected].map(value::<MPoly<R>>);
    let result = cancel(&a, &b);
    assert_eq!(result.gcd, expected);
    assert_eq!((&result.a * &expected, &result.b * &expected), (a.clone(), b.clone()));
    assert_eq!(gcd(&b, &a), expected);
}

#[test]
fn the_exponents_settle_the_cheap_cases() {
    for case in [
        ["0", "-2x*y", "2x*y"],
        ["6x^3*y", "4x*y^2 + 10x^2*y*z", "2x*y"],
        ["x^1000000*y + 1", "x^2000000*y^2 - 1", "x^1000000*y + 1"],
        ["(a + b)(x + y)(x - 1)", "(x^2 - y^2)(c + 3)", "x + y"],
        ["-3(x + y + z)", "-3(x + y + z)", "3(x + y + z)"],
        ["2t + 2", "4s + 4", "2"],
        ["x^1000 + y^1000 + 1", "x^1000 + y^1000 + 2", "1"],
    ] {
        assert_gcd::<BigInt>(case);
    }
    assert_eq!(lcm(&value::<Z>("x^2 - y^2"), &value("2y - 2x")), value("2x^2 - 2y^2"));
}

#[test]
fn a_degree_beyond_any_dense_method_is_an_overflow() {
    let poly = |low| MPoly::from_terms(&["x"], [(1, [1 << 31]), (1, [low]), (1, [0])]).unwrap();
    assert_eq!(checked_gcd(&poly(1), &poly(3)), None);
    assert_eq!(checked_gcd(&poly(1 << 29), &poly(1 << 30)), Some(1.into()));
}

#[track_caller]
fn assert_square_free<R: Coefficient + Parse<Context = ()>>(
    text: &str,
    content: &str,
    factors: &[(&str, usize)],
) where
    MPoly<R>: Parse<Context = ()>,
{
    let result = value::<MPoly<R>>(text).square_free().unwrap();
    let factors: Vec<_> = factors.iter().map(|&(factor, times)| (value(factor), times)).collect();
    assert_eq!((result.content, result.factors), (value(content), factors));
}

#[test]
fn square_free_factors_are_found_in_every_variable() {
    assert_square_free::<BigInt>("-6", "-6", &[]);
    assert_square_free::<BigInt>(
        "-6(x + y)^3 (y + 1)^3 (z - 2)(x*z + 1)^2 y^1000000",
        "-6",
        &[("z - 2", 1), ("x*z + 1", 2), ("(x + y)(y + 1)", 3), ("y", 1000000)],
    );
    assert_square_free::<Fp<3>>(
        "2(x^3 + y)^2 (x + y^3)^4 (x + y + 1)^3 (x*y + 1)^9 (y + 1)^4",
        "2",
        &[("x^3 + y", 2), ("x + y + 1", 3), ("(x + y^3)(y + 1)", 4), ("x*y + 1", 9)],
    );
    assert_square_free::<Complex<BigInt>>(
        "((1+i)x + 1)^2 ((1+i)y + 1)^2",
        "-1",
        &[("-i((1+i)x + 1)((1+i)y + 1)", 2)],
    );
}

#[test]
fn a_polynomial_over_several_variables_has_its_pth_roots() {
    let linear = Poly::new(["x*y + 2", "1"].map(value::<MPoly<Fp<3>>>).to_vec());
    assert_eq!(bezout::power(&linear, 3).square_free().unwrap().factors, [(linear, 3)]);
}

#[test]
fn the_laws_hold() {
    check_gcd::<Z>().unwrap();
    check_gcd::<MPoly<i8>>().unwrap();
    check_gcd::<MPoly<Fp<2>>>().unwrap();
}
