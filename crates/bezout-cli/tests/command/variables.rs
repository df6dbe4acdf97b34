//! Several variables, and their names.

use crate::run::{answers, refuses};

#[test]
fn several_variables_work_over_every_ring() {
    for (line, expected) in [
        ("gcd 2x^2-2y^2 4x^3-4y^3", r#""Z[x, y]","gcd":"2*x - 2*y""#),
        ("gcd x^2/2-y^2/2 3x-3y", r#""Q[x, y]","gcd":"x - y""#),
        ("gcd x^2+y^2 x+iy", r#""Z[i][x, y]","gcd":"x + i*y""#),
        ("gcd x^3-y^3 x/2-w*y/2 --ring eisenstein", r#""Q(ω)[x, y]","gcd":"x - ω*y""#),
        ("gcd x^2+y^2 x+y --mod 2", r#""GF(2)[x, y]","gcd":"x + y""#),
        ("gcd x^2-y^2 3x+3y --mod 2^64+13", r#""GF(18446744073709551629)[x, y]","gcd":"x + y""#),
        ("gcd x^1000000*y+1 t+1", r#""Z[t, x, y]","gcd":"1""#),
        ("lcm -x*y x^2-x*y 2y", r#""Z[x, y]","lcm":"2*x^2*y - 2*x*y^2""#),
        ("lcm x 0*y", r#""Z[x, y]","lcm":"0""#),
        ("cancel 1/(x-y)-1/(x+y)", r#""Z[x, y]","numerator":"2*y","denominator":"x^2 - y^2""#),
        ("cancel x/2 -y/3", r#""Z[x, y]","numerator":"-3*x","denominator":"2*y""#),
        ("squarefree -3(x+y)^2y", r#""Z[x, y]","content":"-3","factors":[["y","1"],["x + y","2"]]"#),
    ] {
        answers(&format!("{line} --json"), "", &format!("{{\"ring\":{expected}}}"), "");
    }
}

#[test]
fn names_are_letters_or_have_subscripts_or_are_declared() {
    answers("gcd x^2+2xy+y^2 x+y", "", "x + y", "");
    answers("lcm x₁₀ x_2 --json", "", r#"{"ring":"Z[x_2, x_10]","lcm":"x_2*x_10"}"#, "");
    answers("gcd --vars x1,alpha x1^2-alpha^2 x1-alpha", "", "alpha - x1", "");
    answers("inverse --vars alpha alpha alpha^2+1", "", "-alpha", "");
    answers("gcd 12 18 x+y", "", "1", "so the ring is Z[x, y]");
    answers("gcd x^2-y^2 x+y -v", "", "1", "no option -v");
    answers("gcd x*y -y", "", "y", "");
    answers("gcd 2x+2J 4y", "", "2", "write i or j");
    answers("gcd 4e 2e+1", "", "4", "operand 2: e between digits is a power of ten");
    for (line, cause) in [
        ("gcd x2-1 x-1", "--vars"),
        ("gcd 2xy x", "--vars"),
        ("gcd sin(x) x", "the only function is sqrt"),
        ("gcd --vars 2a x x", "--vars"),
        ("resultant x+1 x+y", "operand 2: two different variables, x and y"),
        ("gcd --ring binary 3 t", "x alone"),
    ] {
        refuses(line, "", 2, cause);
    }
}

#[test]
fn a_first_line_in_the_files_variables_is_no_heading() {
    answers("gcd --file -", "x_1\nx_1*x_2\nx_1*x_2^2\n", "x_1", "");
    answers("gcd --file -", "xy\nx^2*y^2\nx^3*y^3\n", "x*y", "");
    answers("gcd --vars alpha,beta --file -", "alpha - beta\nalpha^2 - beta^2\n", "alpha - beta", "");
    answers("gcd --file -", "x_1\n12\n18\n", "6", "heading");
    answers("gcd --file -", "polynomial\nx*y\nx^2\n", "x", "heading");
}

#[test]
fn limits_count_terms() {
    let sum = |letter: char| (0..3000).map(|power| format!("+{letter}^{power}")).collect::<String>();
    let names: String = (0..2001).map(|index| format!("1+x_{index}\n")).collect();
    refuses("gcd --file -", &names, 2, "more variables than the limit");
    refuses("gcd (a+b+c+d+f+g+h)^100 a", "", 2, "limit");
    refuses(&format!("lcm {} {}", sum('x'), sum('y')), "", 2, "limit of 8388608 terms");
    refuses(&format!("cancel {} 1/({})", sum('x'), sum('y')), "", 2, "limit of 8388608 terms");
    refuses("cancel 1/(a+b+c+d+f+g+h)^15+1/(k+l+m+n+p+q+r)^15+1", "", 2, "limit");
}
