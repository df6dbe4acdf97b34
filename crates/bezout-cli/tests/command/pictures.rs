//! `steps --svg`.

use std::fs;

use crate::run::{refuses, run};

#[test]
fn pictures_have_their_titles_and_legends() {
    for (operands, texts) in [
        ("462 -1071", ["gcd(1071, 462) = 21", "3 of side 147"]),
        ("1/2 3/4", ["gcd(3/4, 1/2) = 1/4", "2 of side 1/4"]),
        ("10^400+1 3", ["gcd(1000000…0000001, 3) = 1", "3333333…3333333 of side 3"]),
        ("1000 3", ["1000, with the middle left out", "333 of side 3"]),
        ("11+3i 1+8i", ["gcd(11+3i, 1+8i) = 2+i", "r1 = 2-4i"]),
        ("10^30+1+(10^20+7)i 2", ["a = 100…001+100…007i", "b = 2"]),
        ("3^700+ω 2^1100+5^470ω", ["real part / 10^333", "… and smaller ones"]),
        ("89 55 --method least-absolute", ["Least absolute remainders", "55, -21"]),
        ("252 105 --method subtractive", ["Subtractive method", "subtract: 147, 105"]),
        ("48 180 --method binary", ["Binary method", "halve both: 24, 90"]),
    ] {
        let svg = run(&format!("steps {operands} --svg -")).out;
        assert!(svg.starts_with("<svg") && svg.ends_with("</svg>\n"), "{operands}");
        assert!(texts.iter().all(|text| svg.contains(text)), "{operands}");
    }
}

#[test]
fn only_a_whole_picture_replaces_a_file() {
    let saved = || fs::read_to_string(format!("{}/steps.svg", env!("CARGO_TARGET_TMPDIR"))).unwrap();
    assert_eq!(run("steps 5 3 --json --svg steps.svg").status, 0);
    assert_eq!(saved(), run("steps 5 3 --svg -").out);
    refuses("steps 0 3 --svg steps.svg", "", 2, "zero");
    assert!(saved().contains("gcd(5, 3)"));
    refuses("steps 5 3 --svg pic.png", "", 2, "name the file pic.svg");
    refuses("steps 5 3 --svg - --json", "", 2, "standard output");
}

#[test]
fn the_steps_name_the_unit_that_leads_to_the_gcd() {
    assert!(run("steps 11+3i 1+8i").out.contains("end at -1+2i, which times the unit -i is 2+i"));
    assert!(!run("steps 99 78").out.contains("unit"));
}
