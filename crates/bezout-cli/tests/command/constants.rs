//! π and e.

use crate::run::{answers, refuses, run};

fn terms(line: &str) -> Vec<usize> {
    run(line)
        .out
        .trim()
        .trim_matches(['[', ']'])
        .split([';', ','])
        .map(|term| term.trim().parse().unwrap())
        .collect()
}

#[test]
fn the_terms_of_e_follow_their_pattern() {
    let pattern = (1..).flat_map(|k| [1, 2 * k, 1]);
    assert_eq!(terms("cf e --terms 3000"), [2].into_iter().chain(pattern).take(3000).collect::<Vec<_>>());
}

#[test]
fn the_terms_of_pi_do_not_depend_on_how_many_are_asked_for() {
    let long = terms("cf pi --terms 2000");
    assert_eq!((&long[..5], long[431]), (&[3, 7, 15, 1, 292][..], 20776));
    assert_eq!(terms("cf π"), long[..20]);
    for count in [1, 4, 431, 432] {
        assert_eq!(terms(&format!("cf pi --terms {count}")), long[..count]);
    }
    refuses("cf pi --terms 0", "", 2, "--terms");
    refuses("cf pi --terms 10^7", "", 2, "limit");
}

#[test]
fn the_closest_fractions_are_found() {
    answers("approx pi --max-denominator 1000", "", "355/113", "");
    answers("approx pi --max-denominator 16604", "", "52163/16604", "");
    answers("approx e --max-denominator 1000", "", "1457/536", "");
}
