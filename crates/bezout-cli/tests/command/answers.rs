//! Answers and refusals.

use crate::run::{command, run};

#[test]
fn json_answers() {
    for (line, expected) in [
        ("gcd 12 -18 30", r#""Z","gcd":"6""#),
        ("gcd -9223372036854775808 0", r#""Z","gcd":"9223372036854775808""#),
        ("gcd 0.5 3/4", r#""Q","gcd":"1/4""#),
        ("lcm --ring rational 4 --6", r#""Q","lcm":"12""#),
        ("gcd -1.0+3j 2", r#""Z[i]","gcd":"1+i""#),
        ("gcd 7 3+w --ring eisenstein", r#""Z[ω]","gcd":"3+ω""#),
        ("gcd -2y^2+2 -4y-4", r#""Z[y]","gcd":"2*y + 2""#),
        ("gcd 2x+2 4x+4 --ring rational", r#""Q[x]","gcd":"x + 1""#),
        ("gcd 3/2x^2 x", r#""Q[x]","gcd":"x""#),
        ("gcd 2x^2+2 (1+i)(x+i)", r#""Z[i][x]","gcd":"(1+i)*x + (-1+i)""#),
        ("gcd x^2+x+1 x/2-ω/2", r#""Q(ω)[x]","gcd":"x - ω""#),
        ("gcd --mod 2^61-1 p^2-1 p-1", r#""GF(2305843009213693951)[p]","gcd":"p + 2305843009213693950""#),
        ("xgcd 1/2 3/4", r#""Q","gcd":"1/4","s":"-1","t":"1""#),
        ("xgcd --ring gaussian 10 5+7i", r#""Z[i]","gcd":"1+i","s":"-3i","t":"3+2i""#),
        ("xgcd x^2-1 2x", r#""Q[x]","gcd":"1","s":"-1","t":"1/2*x""#),
        (
            "steps -7 3",
            r#""Z","gcd":"1","divisions":"3","quotients":["-3","1","2"],"remainders":["2","1","0"]"#,
        ),
        (
            "steps 8 5 --method least-absolute",
            r#""Z","gcd":"1","divisions":"3","quotients":["2","-2","-2"],"remainders":["-2","1","0"]"#,
        ),
        ("steps 5 0", r#""Z","gcd":"5","divisions":"0","quotients":[],"remainders":[]"#),
        ("steps --method subtractive 252 105", r#""Z","gcd":"21""#),
        ("cf -3.245", r#""Z","terms":["-4","1","3","12","4"]"#),
        ("cf sqrt(2)sqrt(8)/3", r#""Z","terms":["1","3"]"#),
        ("cf 8 5 --nearest", r#""Z","terms":["2","-2","-2"]"#),
        ("cf (t^2+1)/t", r#""Q[t]","terms":["t","t"]"#),
        ("cf (7+sqrt(229))/(-4)", r#""Q(sqrt(229))","terms":["-6","2"],"period":["7","30","7","1","1"]"#),
        ("approx 3.14159265 --max-denominator 1e2", r#""Q","fraction":"311/99""#),
        ("approx -√2 --max-denominator 100", r#""Q","fraction":"-140/99""#),
        ("inverse -3 -7", r#""Z","inverse":"2""#),
        ("crt 1 x-1 4 x-2", r#""Q[x]","residue":"3*x - 2","modulus":"x^2 - 3*x + 2""#),
        ("solve 3 4.5 1.5", r#""Q","solution":["-1","1"],"kernel":[["3","-2"]]"#),
        ("reconstruct 285712 1000003", r#""Z","fraction":"-22/7""#),
        ("reconstruct 1+x+x^2/2 x^3", r#""Q[x]","fraction":"(-x - 2)/(x - 2)""#),
        ("pell 61", r#""Z","x":"1766319049","y":"226153980""#),
        ("resultant -2x+1 3x^3-x^2+1", r#""Z[x]","resultant":"-9""#),
        ("squarefree -2x^3+6x+4", r#""Z[x]","content":"-2","factors":[["x - 2","1"],["x + 1","2"]]"#),
        (
            "roots x^3-2x --between -1 2",
            r#""Q[x]","count":"2","intervals":[["-1","0"],["11/8","23/16"]],"values":["0.0000000000","1.4142135624"]"#,
        ),
        ("factor 5", r#""Z[i]","unit":"-i","factors":[["1+2i","1"],["2+i","1"]]"#),
        ("squares 13", r#""Z","squares":["3","2"]"#),
        ("squares 7", r#""Z","squares":["2","1","1","1"]"#),
    ] {
        let outcome = run(&format!("{line} --json"));
        assert_eq!(
            (outcome.status, outcome.out),
            (0, format!("{{\"ring\":{expected}}}\n")),
            "{line}: {}",
            outcome.err
        );
    }
}

#[test]
fn plain_answers() {
    for (line, expected) in [
        ("gcd 12 18", "6\n"),
        ("squarefree 2x^3-6x-4", "2 * (x - 2) * (x + 1)^2\n"),
        ("squarefree (1+i)x^2", "(1+i) * x^2\n"),
        ("factor 1", "1\n"),
        ("squares 13", "3^2 + 2^2\n"),
        ("roots x-1000", "count = 1\n1000\n"),
        ("roots (3x-1)(x^2-2) --digits 3", "count = 3\n≈ -1.414\n1/3 ≈ 0.333\n≈ 1.414\n"),
        (
            "steps --method binary 4 6",
            "step      action  a  b\n                  4  6\n   1  halve both  2  3\n   2       halve  1  3\n   3    subtract  1  2\n   4       halve  1  1\n\ngcd = 2 = 4 * (-1) + 6 * 1\n",
        ),
    ] {
        assert_eq!(run(line).out, expected, "{line}");
    }
}

#[test]
fn refusals_have_their_status_and_name_their_cause() {
    for (line, status, cause) in [
        ("inverse 14 35", 1, "factor 7"),
        ("inverse t^2-1 t+1", 1, "factor t + 1"),
        ("crt 11 30 40 85", 1, "11 (mod 30) and 40 (mod 85)"),
        ("solve 6 9 20", 1, "3, does not divide 20"),
        ("pell 16", 1, "square of 4"),
        ("reconstruct 3 8", 1, "no fraction"),
        ("squares -1", 1, "negative"),
        ("gcd 1", 2, "at least 2"),
        ("crt 1 2 3", 2, "pairs"),
        ("inverse 3 0", 2, "zero"),
        ("reconstruct 3 0", 2, "zero"),
        ("cf 1/0", 2, "zero"),
        ("cf 1 0", 2, "zero"),
        ("cf sqrt(2) --nearest", 2, "--nearest"),
        ("factor 0", 2, "zero"),
        ("factor x", 2, "Gaussian"),
        ("roots 0", 2, "zero"),
        ("roots x --digits -1", 2, "negative"),
        ("roots x^2-2 --digits 6e6", 2, "limit"),
        ("roots x+i", 2, "real"),
        ("roots x --between 2 1", 2, "LOW is above HIGH"),
        ("approx 1/3 --max-denominator -1", 2, "at least 1"),
        ("approx 1/3 --max-denominator 1,000", 2, "--max-denominator: a comma"),
        ("pell 2+i", 2, "real"),
        ("gcd --mod 10 x x", 2, "not prime"),
        ("gcd --mod -5 x x", 2, "'-5'"),
        ("gcd --mod 5 i x", 2, "--mod"),
        ("gcd --ring integer 1/2 3", 2, "fraction"),
        ("xgcd x+1 y+1", 2, "operand 2: two different variables"),
        ("gcd w ω", 2, "ambiguous"),
        ("gcd sqrt(2) 3", 2, "root"),
        ("gcd '' 6", 2, "expected a number"),
        ("gcd 3^100000000 9^9^9^9", 2, "limit"),
        ("steps --method subtractive 10^30 1", 2, "limit"),
        ("steps 3^60000 2^95000", 2, "limit"),
        ("steps --method binary 1+i 2", 2, "integers"),
        ("steps x 2 --svg never.svg", 2, "polynomials"),
        ("steps 0 2 --svg never.svg", 2, "zero"),
        ("steps 3 2 --svg no/such/folder.svg", 2, "cannot write"),
        ("steps (x+3)^100+x (2x+5)^100+1", 2, "limit"),
        ("resultant 2^100000 x^20000", 2, "limit"),
        ("cf sqrt(2) --mod 7", 2, "real"),
        ("xgcd --ring integer x/2 x", 2, "fraction"),
        ("pell 10^3000+7", 2, "limit"),
        ("gcd --file no-such-file", 2, "cannot read"),
    ] {
        let outcome = run(line);
        assert!(
            outcome.status == status && outcome.out.is_empty() && outcome.err.contains(cause),
            "{line}: {}",
            outcome.err
        );
    }
}

#[test]
fn a_caret_points_into_a_long_operand() {
    let err = run(&format!("gcd {}?{} 2", "1+".repeat(100), "+1".repeat(100))).err;
    let [_, excerpt, caret] = err.lines().collect::<Vec<_>>()[..] else { panic!("{err}") };
    assert!(excerpt.chars().count() < 80 && excerpt.starts_with("  …") && excerpt.ends_with('…'));
    assert_eq!(excerpt.chars().nth(caret.len() - 1), Some('?'));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let mut child = command("steps 3^900 2^1400").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
