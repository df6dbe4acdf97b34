//! Long primes, powers and fractions.

use crate::run::{answers, refuses, run};

#[test]
fn coefficients_may_be_modulo_a_long_prime() {
    answers("gcd --mod 2^255-19 x^2-1/9 3x+1", "", run("gcd --mod 2^255-19 x+1/3 0").out.trim_end(), "");
    answers("inverse --mod 2^127-1 x x^2+1", "", "170141183460469231731687303715884105726*x", "");
    answers("squarefree --mod 2^3217-1 3(t+2)^2", "", "3 * (t + 2)^2", "");
    assert!(run("gcd --mod 2^64+13 x x --json").out.contains("GF(18446744073709551629)[x]"));
    refuses("gcd --mod 2^67-1 x x", "", 2, "not prime");
    refuses("gcd --mod 2^4253-1 x x", "", 2, "limit of 4096 bits");
    refuses("xgcd --mod 2^3217-1 x^1000000+1 x+2", "", 2, "limit of 83442");
}

#[test]
fn fractions_cancel_to_integral_parts() {
    for (operands, answer) in [
        ("12 -18", "-2/3"),
        ("0.1(6)", "1/6"),
        ("0 x", "0"),
        ("4 2x^2-2", "2/(x^2 - 1)"),
        ("(t^2-1)/(2t+2)", "(t - 1)/2"),
        ("x/2+1/3 -x/4", "(-6*x - 4)/(3*x)"),
        ("1/(x-1)-1/(x+1)", "2/(x^2 - 1)"),
        ("2 1+i", "1-i"),
        ("x+i 2x^2+2", "1/(2*x - 2i)"),
        ("x^2+1 2x+4 --mod 5", "3*x + 4"),
        ("x+1 x^2-1 --mod 2^89-1", "1/(x + 618970019642690137449562110)"),
    ] {
        assert_eq!(run(&format!("cancel {operands}")).out.trim_end(), answer, "{operands}");
    }
    answers("cancel 6x 4x^2 --json", "", r#"{"ring":"Z[x]","numerator":"3","denominator":"2*x"}"#, "");
    refuses("cancel x 0", "", 2, "zero");
    refuses("cancel 1/(x-x)", "", 2, "zero");
    refuses("cancel 1 2 3", "", 2, "1 (F) or 2");
}

#[test]
fn gaussian_and_eisenstein_rationals_are_lengths() {
    answers("gcd 1/2 1/(1+i) --json", "", r#"{"ring":"Q(i)","gcd":"1/2"}"#, "");
    answers("lcm 1/2 1/(1+i)", "", "1/2+1/2i", "");
    answers("gcd 1/3 1/(2+ω)", "", "1/3", "");
}

#[test]
fn powers_are_taken_in_every_ring() {
    for (operands, answer) in [
        ("2 10^30 101", "1"),
        ("3 -1 mod 7", "5"),
        ("-2 3 -7", "6"),
        ("0 0 1", "0"),
        ("1+i 60 3+2i", "1"),
        ("ω 10^20 5", "ω"),
        ("x 10 x^2-x-1", "55*x + 34"),
        ("x -10 x^2-x-1", "-55*x + 89"),
        ("x 10^30+1 x^2+1", "x"),
        ("x 10^20 (x-1)^2", "100000000000000000000*x - 99999999999999999999"),
        ("2x 10^30 x^3", "0"),
        ("x 7^101 x^2+1 --mod 7", "6*x"),
        ("x 2^127-1 x^2+1 --mod 2^127-1", "170141183460469231731687303715884105726*x"),
        ("0x53 254 0x11b --ring binary", "0xca"),
    ] {
        let outcome = run(&format!("power {operands}"));
        assert_eq!(outcome.out.trim_end(), answer, "{operands}: {}", outcome.err);
    }
    for (operands, status, cause) in [
        ("2 -1 4", 1, "factor 2"),
        ("2 3 0", 2, "zero"),
        ("2 1/2 7", 2, "exponent must be an integer"),
        ("x x^2+1 5", 2, "exponent must be an integer"),
        ("2 100 --mod 7", 2, "bezout power 2 100 7"),
        ("2^100 mod 7", 2, "2 100 mod 7"),
        ("x 10^30 x^2-x-1", 2, "limit"),
        ("2 10^30 x", 2, "limit"),
        ("x+1 10^6 x^1000000+1", 2, "limit"),
        ("3 2^1000000 2^1000000+1", 2, "limit"),
    ] {
        refuses(&format!("power {operands}"), "", status, cause);
    }
}
