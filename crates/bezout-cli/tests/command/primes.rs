//! `factor` in each ring.

use crate::run::run;

#[test]
fn the_ring_chooses_the_primes() {
    for (line, product) in [
        ("factor --ring integer 2^128+1", "59649589127497217 * 5704689200685129054721"),
        ("factor --ring integer -1", "-1"),
        ("factor --ring gaussian 14", "-i * (1+i)^2 * 7"),
        ("factor --ring eisenstein 14", "-ω * 2 * (3+ω) * (3+2ω)"),
        ("factor 6+3ω", "-ω * (2+ω)^3"),
    ] {
        assert_eq!(run(line).out.trim_end(), product, "{line}");
    }
}
