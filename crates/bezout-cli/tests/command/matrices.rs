//! Hermite and Smith forms, and systems of equations.

use bezout::{BigInt, Matrix};
use serde_json::Value;

use crate::run::{answers, refuses, run, run_with};

const FORM: &str = "[[2, 1],\n [0, 3]]";

#[test]
fn every_way_to_write_a_matrix_reads_the_same() {
    let written = [
        "[[2, 4], [6, 9]]",
        "[2 4; 6 9]",
        "2,4; 6,9",
        "{{2, 4}, {6, 9}};",
        "[[2 4]\n [6 9]]",
        "np.array([[2, 4], [6, 9]])",
        r"$\begin{pmatrix} 2 & 4 \\ 3 \cdot 2 & 9 \\ \end{pmatrix}$",
        FORM,
    ];
    for text in written {
        answers(&format!("hermite '{text}'"), "", FORM, "");
    }
    answers("hermite [[2, 4], [6, 9]]", "", FORM, "");
    let tables = ["2 4\n6 9\n", "# mine\r\n2,4\r\n\r\n6,9", "2;4\n6;9\n", "2\t4\n6\t9", "2 4;\n6 9;"];
    for file in written.into_iter().chain(tables) {
        answers("hermite --file -", file, FORM, "");
    }
    answers("hermite --file -", ",left,right\n0,2,4\n1,6,9\n", FORM, "name the rows");
    answers("smith --file -", "2,400\n0,6\n", "factors = [2, 6]", "");
    answers("smith --file -", "x - 2  1\n0  x - 2\n", "factors = [1, x^2 - 4*x + 4]", "");
}

#[test]
fn entries_choose_the_ring() {
    for (line, expected) in [
        ("smith '[0 0; 0 0]'", r#""Z","factors":[]"#),
        ("smith '[1/2 0; 0 1/3]'", r#""Q","factors":["1/6","1"]"#),
        ("smith '[2 0; 0 1+i]'", r#""Z[i]","factors":["1+i","2"]"#),
        ("hermite '[3; 2+ω]'", r#""Z[ω]","form":[["2+ω"],["0"]]"#),
        ("hermite '[t^2-1; 2t^2+2t]'", r#""Q[t]","form":[["t + 1"],["0"]]"#),
        ("smith '[x 2; 3 x]' --mod 5", r#""GF(5)[x]","factors":["1","x^2 + 4"]"#),
        ("smith '[6 0; 0 5]' --ring binary", r#""GF(2)[x]","factors":["0x3","0xa"]"#),
    ] {
        answers(&format!("{line} --json"), "", &format!("{{\"ring\":{expected}}}"), "");
    }
}

#[test]
fn transforms_take_the_matrix_to_its_form() {
    let text = "[2 4 4 0; -6 6 12 6; 10 -4 -16 2]";
    let matrix: Matrix<BigInt> = text.parse().unwrap();
    let answer = |command| -> Value {
        serde_json::from_str(&run(&format!("{command} '{text}' --transform --json")).out).unwrap()
    };
    let read = |value: &Value| value.to_string().replace('"', "").parse::<Matrix<BigInt>>().unwrap();
    let (hermite, smith) = (answer("hermite"), answer("smith"));
    assert_eq!(&read(&hermite["transform"]) * &matrix, read(&hermite["form"]));
    assert_eq!(&(&read(&smith["left"]) * &matrix) * &read(&smith["right"]), matrix.smith_form());
    assert_eq!(read(&smith["factors"]).entries(), matrix.invariant_factors());
}

#[test]
fn what_is_no_matrix_is_refused_with_its_place() {
    for (line, file, cause) in [
        ("hermite [[1,2],[3]]", "", "row 2 has 1 entry"),
        ("hermite --file -", "# rows\n1 2\n3\n", "line 3: row 2 has length 1"),
        ("hermite --file -", "1,,2\n3,4,5\n", "row 1, column 2: the entry is empty"),
        ("hermite --file -", "1,200\n1,800\n", "line 1: is 1,200 one number"),
        ("hermite --file -", "1,5;2\n3;4\n", "line 1: is 1,5 one number"),
        ("hermite --file -", "1 000\n2 000\n", "row 1, column 2: is 000 an entry"),
        ("hermite --file -", "", "no entries"),
        ("smith '[1 2; 3 4?]'", "", "row 2, column 2: unexpected"),
        ("smith '[1 2; 3 4'", "", "never closed"),
        ("smith []", "", "no entries"),
        ("smith '1 2' '3 4'", "", "one matrix"),
        ("smith matrix.txt", "", "--file matrix.txt"),
        ("smith [1] --file -", "", "one matrix"),
    ] {
        refuses(line, file, 2, cause);
    }
}

#[test]
fn forms_too_large_to_hold_are_refused() {
    let column = "2\n".repeat(3000);
    assert_eq!(run_with("smith --file -", column.as_bytes()).out, "factors = [2]\n");
    refuses("hermite --transform --file -", &column, 2, "limit of 2048");
    refuses("hermite '[x^200000+1 1; 2x+1 0]'", "", 2, "limit");
    refuses(
        "hermite --file -",
        &format!("2^1000000{}\n0{}", " 1".repeat(2000), " 3".repeat(2000)),
        2,
        "limit",
    );
}

#[test]
fn equations_are_solved_in_their_ring() {
    for (operands, expected) in [
        ("x+y=11 y-x=9", r#""Z","unknowns":["x","y"],"solution":["1","10"],"kernel":[]"#),
        ("'{x/2 + y/3 == 2, y == 3}'", r#""Z","unknowns":["x","y"],"solution":["2","3"],"kernel":[]"#),
        ("x_10=2x_9 x_9=1", r#""Z","unknowns":["x_9","x_10"],"solution":["1","2"],"kernel":[]"#),
        ("--vars cats 3cats=6", r#""Z","unknowns":["cats"],"solution":["2"],"kernel":[]"#),
        ("x=x", r#""Z","unknowns":["x"],"solution":["0"],"kernel":[["1"]]"#),
        ("(1+i)z=2", r#""Z[i]","unknowns":["z"],"solution":["1-i"],"kernel":[]"#),
        ("x+y=1 x=y --ring rational", r#""Q","unknowns":["x","y"],"solution":["1/2","1/2"],"kernel":[]"#),
        ("x+y=1 x=y --mod 7", r#""GF(7)","unknowns":["x","y"],"solution":["4","4"],"kernel":[]"#),
    ] {
        let outcome = run(&format!("solve {operands} --json"));
        assert_eq!(outcome.out, format!("{{\"ring\":{expected}}}\n"), "{operands}: {}", outcome.err);
    }
    answers("solve 'a + b = 3; a - b = 1;'", "", "(a, b) = (2, 1)", "");
    answers("solve --file -", "a + b = 3\na - b = 1\n", "(a, b) = (2, 1)", "");
    for (operands, status, cause) in [
        ("x+y=1 x-y=0", 1, "times (1, 1), 2 divides every coefficient"),
        ("x/2+y/2=1/2 x-y=0", 1, "times (2, 1), 2 divides every coefficient"),
        ("x=1 x=2", 1, "every coefficient is zero"),
        ("x=1 x*y=2", 2, "operand 2: the equation is not linear"),
        ("x^2=4", 2, "see roots"),
        ("2x + y = 12", 2, "quotes"),
        ("x+y<=1", 2, "inequality"),
        ("x=y=1", 2, "one ="),
        ("2i+3j=5", 2, "imaginary unit"),
    ] {
        refuses(&format!("solve {operands}"), "", status, cause);
    }
}
