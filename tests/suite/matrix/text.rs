//! Printing and parsing.

use bezout::{BigRational, Complex, Matrix, Poly};

use super::matrix;

#[test]
fn every_notation_gives_the_same_matrix() {
    let expected = Matrix::from_rows(vec![vec![1, -2], vec![3, 4]]).unwrap();
    let texts = [
        "[[1, -2], [3, 4]]",
        "{{1,-2},{3,4}}",
        "[1 -2; 3 4]",
        "[1, -2; 3, 4;]",
        "[[ 1 -2]\n [ 3  4]]",
        "[\n  [1, -2,],\n  [3, 4,],\n]",
        "1 −2\r\n3\t2 + 2\r\n",
        "[3 - 2 -2; (4 -1) 2 ^ 2]",
    ];
    texts.iter().for_each(|text| assert_eq!(matrix::<i64>(text), expected, "{text}"));
}

#[test]
fn what_is_printed_reads_back() {
    for (rows, columns) in [(0, 0), (0, 3), (2, 0), (1, 1), (1, 3), (3, 1)] {
        let m = Matrix::from_fn(rows, columns, |i, j| Complex::new(i as i64 - 1, 1 - j as i64));
        assert_eq!([matrix(&format!("{m}")), matrix(&format!("{m:#}"))], [m.clone(), m]);
    }
    let m = matrix::<Poly<BigRational>>("[t^2 - 1/2; -t]");
    assert_eq!(m.to_string(), "[[x^2 - 1/2], [-x]]");
    assert_eq!(matrix(&m.to_string()), m);
}

#[test]
fn errors_name_the_place() {
    let cases = [
        ("[[1, 2], [3]]", "row 2 has 1 entry, but row 1 has 2"),
        ("[1; 2; 3 4]", "row 3 has 2 entries, but row 1 has 1"),
        (" [[1, 2], [3, 4]", "this '[' is never closed (at character 2)"),
        ("[[1], [2]] ω", "unexpected character 'ω' (at character 12)"),
        ("[[1], 2]", "unexpected character '2' (at character 7)"),
        ("[1 2; 3 1/0]", "row 2, column 2: division by zero"),
        ("[1,,2]", "row 1, column 2: expected a number"),
        ("[x 1; 1 y]", "two different variables, x and y"),
        ("", "expected a number"),
    ];
    for (text, message) in cases {
        let error = text.parse::<Matrix<Poly<BigRational>>>().unwrap_err().to_string();
        assert!(error.starts_with(message), "{text}: {error}");
    }
}
