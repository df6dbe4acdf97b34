//! Files with rows and columns.

use crate::run::{answers, refuses};

#[test]
fn each_row_is_one_congruence() {
    for file in [
        "modulus,residue\n3,2\n5,3\n7,2\n",
        "id,residue,modulus\n1,2,3\n2,3,5\n3,2,7\n",
        ",r,m\n0,2,3\n1,3,5\n2,2,7\n",
        "Modulus (m);Remainder;note\n3;2;first\n5;3;\n7;2;last\n",
        "m r\n3 2\n5 3\n7 2\n",
    ] {
        answers("crt --file -", file, "residue = 23\nmodulus = 105", "heading");
    }
    answers("crt --file -", "2 mod 3\n3 mod 5\n2 mod 7\n", "residue = 23\nmodulus = 105", "");
    answers("crt --file -", "residue,modulus\n2,101\n3,103\n", "residue = 5153\nmodulus = 10403", "heading");
    refuses("crt --file -", "residue,modulus\n2,3\n,5\n4,\n2,7\n", 2, "line 3: a row needs");
    refuses("crt --file -", "2,3\nn/a,5\n", 2, "line 2: n/a marks a missing");
    refuses("crt --file -", "1,2,3\n2,3,5\n", 2, "line 1: a row needs");
}

#[test]
fn a_column_is_taken_by_name_or_number() {
    let file = "name,Teeth,mass\nsun,24,5\nplanet,18,7\n";
    answers("gcd --file - --column teeth", file, "6", "heading");
    answers("lcm --file - --column 3", file, "35", "heading");
    answers("gcd --file -", file, "1", "use --column");
    refuses("gcd --file - --column size", file, 2, "one of: name, Teeth, mass");
    refuses("gcd --file -", "a,12\nb,18\n", 2, "line 1: is a a label or a value?");
}

#[test]
fn doubtful_lines_get_the_right_reading_or_a_note() {
    for (file, gcd, note) in [
        ("(11+3j) (1+8j)\n(4+2j) (6+3j)\n", "2+i", ""),
        ("x^3 + 2x^2 +\n x\nx^2 + x\n", "x^2 + x", ""),
        ("x^3 + 2x^2\n + x\nx^2 + x\n", "x", "If it continues line 1"),
        ("population\n12 500\n37 500\n", "1", "line 2: a space separates"),
        ("12\n(18)\n", "6", "line 2: (18) is read as positive"),
        ("12\n2024-01-15\n", "4", "line 2: 2024-01-15 looks like a date"),
        ("12\n1.23457E+11\n", "4", "line 2: 1.23457E+11 may have lost digits"),
    ] {
        answers("gcd --file -", file, gcd, note);
    }
}
