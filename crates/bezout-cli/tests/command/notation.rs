//! What people type and paste means what they meant, or gets a message that says what to type.

use crate::run::{answers, refuses, run};

#[test]
fn lists_congruences_and_equations_are_read() {
    for (line, answer) in [
        ("gcd 12, 18", "6"),
        ("gcd [12, 18, 27]", "3"),
        ("gcd [12,18]", "6"),
        ("gcd '{12, 18};'", "6"),
        (r"gcd '$\{2^{3}\cdot 3, 3!\}$'", "6"),
        (r"gcd x^{10}-1 '\frac{x^4-1}{2}'", "x^2 - 1"),
        ("gcd 3+4𝑖 5", "2+i"),
        ("gcd 0 -x", "x"),
        ("cf 0.(3)", "[0; 3]"),
        ("cf Sqrt[7]", "[2; (1, 1, 1, 4)]"),
        ("inverse 3 mod 7", "5"),
        ("inverse '3 (mod 7)'", "5"),
        ("crt Mod(45,90) 'x ≡ 0 (mod 135)'", "residue = 135\nmodulus = 270"),
        (r"crt 2 mod 3, '3 \pmod{5}'", "residue = 8\nmodulus = 15"),
        ("roots x^2 = 4", "count = 2\n-2\n2"),
        ("xgcd 6 10 15", "gcd = 1\ncoefficients = 1, 1, -1"),
        ("factor --ring integer -360", "-1 * 2^3 * 3^2 * 5"),
    ] {
        let outcome = run(line);
        assert_eq!(outcome.out.trim_end(), answer, "{line}: {}", outcome.err);
    }
}

#[test]
fn a_ring_that_may_not_be_meant_gets_a_note() {
    for (line, answer, note) in [
        ("gcd 12 18 -- -v", "1", "v is read as a variable, so the ring is Z[v]"),
        ("gcd 3+4J 5", "1", "write i or j"),
        ("gcd 3+w 7", "1", "--ring eisenstein"),
        ("inverse --mod 2 0x53 0x11b", "0", "--ring binary"),
        ("factor 9", "3^2", "--ring integer"),
        ("gcd x^2-1 x+1", "x + 1", ""),
    ] {
        answers(line, "", answer, note);
    }
}

#[test]
fn messages_say_what_to_type() {
    for (line, cause) in [
        ("gcd 12 18 -v", "put -- before it"),
        ("gcd nums.txt", "--file nums.txt"),
        ("gcd [1,000] 5", "unexpected"),
        ("gcd 3 mod 7", "--mod 7"),
        ("inverse 3 --mod 26", "bezout inverse 3 26"),
        ("crt [2,3] [3,5]", "2 mod 3"),
        ("cf [3,7,15]", "not a list"),
        ("cf 2pi", "only alone"),
        ("gcd 100000000! 2", "limit"),
        ("gcd [9^9^9,2]", "limit"),
        ("gcd 1 2 --column 1", "--file"),
    ] {
        refuses(line, "", 2, cause);
    }
    assert!(run("inverse 2*10^100000 10^100001").err.len() < 200);
}

#[test]
fn bits_are_polynomials_in_the_binary_ring() {
    for (line, answer) in [
        ("inverse 0x53 0x11b", "0xca"),
        ("inverse 83 x^8+x^4+x^3+x+1", "0xca"),
        ("squarefree 0x14", "0x6^2"),
        ("gcd 0x6^2 0", "0x14"),
        ("gcd 2^8+0x1b 0", "0x11b"),
        ("gcd 2^8-1 0", "0xff"),
        ("gcd 0 0", "0x0"),
    ] {
        answers(&format!("{line} --ring binary"), "", answer, "");
    }
    for (operands, cause) in [("-3 5", "negative"), ("3 5 --mod 3", "modulo 2"), ("'0x1 0x2' 3", "ambiguous")]
    {
        refuses(&format!("gcd --ring binary {operands}"), "", 2, cause);
    }
}
