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
