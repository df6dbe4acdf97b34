//! A result too large to hold is refused, and a small one is not, however long its operands.

use crate::run::run;

#[test]
fn huge_results_are_refused() {
    let sparse_factors: String = (0..7).map(|power| format!("(x^{}+1)", 10001 << power)).collect();
    let dense = |seed: u64| -> String {
        (0..4000).map(|power| format!("+{}^20x^{power}", (seed + power).pow(5) % 1009 + 1)).collect()
    };
    for line in [
        "xgcd x^200000+1 2x+1",
        "xgcd x+1+i x^200000+1",
        "xgcd x^200000+1 x+2ω",
        "xgcd x^200000+2^100000 x+1",
        "xgcd x^300000-2 x^999-3",
        "xgcd x^200000+x+1 x^199999+x^500+2",
        &format!("xgcd {} {}", dense(7), dense(11)),
        "steps x^200000+1 2x+1",
        "xgcd x^200000+1 2x+1 (2x+1)^2",
        "steps x^50000+1 2x+1",
        "cf x^200000+1 2x+1",
        "solve x^200000+1 2x+1 1",
        "solve x 2x+1 x^200000",
        "inverse x-2 x^200000",
        "inverse (x+3)^3000+x (2x+5)^3000+1",
        "crt 0 x^200000+1 1 x^200000+2x+2",
        "reconstruct 2x^100001+x^100000+1 x^200000",
        &format!("lcm (x+1)^10000 {sparse_factors}"),
    ] {
        let outcome = run(line);
        assert!(outcome.status == 2 && outcome.err.contains("limit"), "{line}: {}", outcome.err);
    }
}

#[test]
fn long_operands_with_small_results_are_not() {
    for (line, start) in [
        ("xgcd x^100000+1 x+1", "gcd = 1\ns = 1/2\n"),
        ("xgcd x^200000-1 x^999-1", "gcd = x - 1\n"),
        ("xgcd (x+1)^2000 (x+1)^2000+1", "gcd = 1\ns = -1\nt = 1\n"),
        ("xgcd (x^200000+1)(2x+1)+1 2x+1", "gcd = 1\ns = 1\nt = -x^200000 - 1\n"),
        ("xgcd (x-3)(x^100000+1) (x-3)(x+1)", "gcd = x - 3\ns = 1/2\n"),
        ("xgcd (x^100000+3x+1)((x+2)^30+x) (x^100000+3x+1)((2x+3)^29+1)", "gcd = x^100000 + 3*x + 1\n"),
        ("xgcd --mod 7 x^200000+1 2x+1", "gcd = 1\n"),
        ("cf x^200000+1 2x^50000+1", "[1/2*x^150000 - 1/4*x^100000 + 1/8*x^50000 - 1/16; "),
        ("lcm x^200000+2^100000 x^200000+2^100000", "x^200000 + 9990"),
    ] {
        let outcome = run(line);
        assert!(outcome.out.starts_with(start), "{line}: {}", outcome.err);
    }
}
