//! The commands: their names, help and options, and the functions that answer them.

mod congruences;
mod divisors;
mod equations;
mod fractions;
mod matrices;
mod polynomials;
mod primes;
mod rings;
mod roots;
mod steps;

use bezout::{MPoly, Poly};
use divisors::Fold;
use polynomials::{resultant, squarefree};
pub(crate) use rings::{all, in_ring};

use crate::element::{Divisible, Domain, Element, Polynomial, Scalar};
use crate::input::Shape;
use crate::syntax::Command;

const ANY: &str = "Values such as -12, 3/4, 2^64-1, 2+i or 'x^2 - 1', or a list such as '[12, 18]'";

const MATRIX: &str = "A matrix such as '[[1, 2], [3, 4]]' or '[1 2; 3 4]', unless --file has it as a table";

/// The one place that knows all the commands. The first example of each also stands in the general help.
///
/// `F` is the field of coefficients. Commands that divide work in `D`, which is its integers or the polynomials over
/// it. Those that need only a gcd work in `V`, and those that need polynomials in `P`, with any number of variables.
fn table<F: Scalar, D: Domain<Scalar = F>, V: Divisible, P: Polynomial + Divisible<Integral: Polynomial>>()
-> Vec<Command>
where
    Poly<F>: Domain + Divisible<Integral = Poly<F::Integer>>,
    Poly<F::Integer>: Element,
    MPoly<F>: Element,
{
    vec![
        Command::new("gcd", |setting| Fold::Gcd.of_operands::<V>(setting))
            .about("The greatest common divisor of A B...")
            .takes(Shape::Values, ANY)
            .in_several_variables()
            .examples(&[
                "11+3i 1+8i",
                "12 -18 30",
                "'x^2 - 1' 'x^2 + 2x + 1'",
                "1/2 3/4",
                "x^2-y^2 x^3-y^3",
                "--vars x1,x2 x1^2-x2^2 x1-x2",
            ]),
        Command::new("lcm", |setting| Fold::Lcm.of_operands::<V>(setting))
            .about("The least common multiple of A B...")
            .takes(Shape::Values, ANY)
            .in_several_variables()
            .examples(&["4 6 10", "--mod 2 'x^2 + 1' 'x^2 + x'"]),
        Command::new("cancel", divisors::cancel::<V::Integral>)
            .about("The fraction F, or F/G given F G, in lowest terms")
            .takes(Shape::Polynomials, "A fraction such as 12/18 or '1/x + 1/(x + 1)', or its two parts")
            .in_several_variables()
            .examples(&["'(x^2 - 1)/(2x + 2)'", "12 18", "'1/(x - y) - 1/(x + y)'"]),
        Command::new("xgcd", divisors::xgcd::<D>)
            .about("The gcd of A B..., with coefficients such that A*s + B*t + ... = gcd")
            .takes(Shape::Values, ANY)
            .examples(&["99 78", "6 10 15", "--ring gaussian 10 5+7i"]),
        Command::with_options("steps", steps::steps::<D>)
            .about("Euclid's algorithm on A B, step by step")
            .takes(Shape::Values, "Two values such as 1071, 3/4, 11+3i or 'x^2 - 1'")
            .examples(&["1071 462", "--method least-absolute 89 55", "11+3i 1+8i"]),
        Command::with_options("cf", fractions::cf::<D>)
            .about("The continued fraction of VALUE, or of A/B given A B")
            .takes(Shape::Number, "A value such as 415/93, 3.245, '0.1(6)', 'sqrt(7)', pi or e")
            .examples(&["'sqrt(7)'", "415/93", "pi --terms 5", "'(1+sqrt(5))/2'", "'(x^3 + 1)/(x^2 - 2)'"]),
        Command::with_options("approx", fractions::approx)
            .about("The fraction closest to VALUE with a bounded denominator")
            .takes(Shape::Number, "A real number such as 3.14159, 'sqrt(2)', pi or e")
            .examples(&[
                "3.14159265 --max-denominator 100",
                "pi --max-denominator 1000",
                "'sqrt(2)' --max-denominator 1e6",
            ]),
        Command::new("inverse", congruences::inverse::<D>)
            .about("The inverse of A modulo M")
            .takes(Shape::Modular, "A value and a modulus, such as 3 26, 3 mod 26 or 2+i 7")
            .examples(&[
                "17 3120",
                "--ring binary 0x53 0x11b",
                "--mod 2 'x^6 + x^4 + x + 1' 'x^8 + x^4 + x^3 + x + 1'",
            ]),
        Command::new("power", congruences::power::<D>)
            .about("A to the power N modulo M, given A N M")
            .takes(Shape::Power, "A value, an integer of either sign and a modulus, such as 2 100 7")
            .examples(&["2 10^30 101", "3 -1 mod 7", "1+i 60 3+2i", "x 100 'x^2 - x - 1'"]),
        Command::new("crt", congruences::crt::<D>)
            .about("The one congruence that says x = R1 (mod M1), x = R2 (mod M2)..., given R1 M1 R2 M2...")
            .takes(Shape::Congruences, "Each residue with its modulus, such as 2 3, 2 mod 3 or 'Mod(2, 3)'")
            .examples(&["2 3 3 5 2 7", "2 mod 3, 3 mod 5", "1 x-1 4 x-2 9 x-3"]),
        Command::new("solve", equations::solve::<D>)
            .about("All solutions of linear equations, or of A1*x1 + ... + An*xn = C given A1 ... An C")
            .takes(Shape::Linear, "Equations such as '2x + y = 12', or coefficients and then the constant")
            .examples(&["6 9 21", "'2x + y = 12'", "x+y=11 y-x=9", "--ring rational x+y=1 x-y=0"]),
        Command::with_options("hermite", matrices::hermite::<D>)
            .about("The Hermite form of MATRIX, by rows")
            .takes(Shape::Matrix, MATRIX)
            .examples(&["'[2 4; 6 9]'", "'[[4, 1], [6, 1], [9, 1]]' --transform", "'[x^2-1; x^2+x]'"]),
        Command::with_options("smith", matrices::smith::<D>)
            .about("The invariant factors of MATRIX, which are the diagonal of its Smith form")
            .takes(Shape::Matrix, MATRIX)
            .examples(&["'[2 0; 0 3]'", "'[2 4; 6 9]' --transform", "'[x-2 1; 0 x-2]'"]),
        Command::new("reconstruct", fractions::reconstruct::<F>)
            .about("The small fraction that is A modulo M")
            .takes(Shape::Modular, "Two integers or two polynomials, such as 34 101 or 1+x x^2")
            .examples(&["285712 1000003", "'1 + x + x^2/2' 'x^3'"]),
        Command::new("pell", fractions::pell)
            .about("The least solution of x^2 - D*y^2 = 1 with y > 0, given D")
            .takes(Shape::Values, "A positive integer that is no square, such as 61")
            .examples(&["61"]),
        Command::new("resultant", |setting| setting.in_least_ring::<Poly<F>>(resultant, resultant))
            .about("The resultant of the polynomials F G")
            .takes(Shape::Polynomials, "Two polynomials such as 'x^2 - 2'")
            .examples(&["'x^2 - 2' 'x^3 - x + 1'"]),
        Command::new("squarefree", squarefree::<P>)
            .about("The square-free factors of the polynomial F")
            .takes(Shape::Polynomials, "A polynomial such as 'x^3 - 3x - 2'")
            .in_several_variables()
            .examples(&["'2x^3 - 6x - 4'", "--mod 2 'x^8 + x^3 + x^2 + x'"]),
        Command::with_options("roots", roots::roots)
            .about("The real roots of the polynomial F")
            .takes(Shape::Equation, "A real polynomial or an equation, such as 'x^3 - 2x' or 'x^2 = 2'")
            .examples(&["'x^3 - 2x'", "'x^3 - 2x' --between -1 2 --digits 30"]),
        Command::new("factor", primes::factor)
            .about("The Gaussian primes of Z, or with --ring the ordinary or Eisenstein ones")
            .takes(Shape::Values, "An ordinary, Gaussian or Eisenstein integer, such as 360 or 440-55i")
            .examples(&["440-55i", "5", "--ring integer 360", "--ring eisenstein 7"]),
        Command::new("squares", primes::squares)
            .about("N as a sum of two squares if it is one, or else of four")
            .takes(Shape::Values, "A natural number such as 2026 or 2^61-1")
            .examples(&["2026", "7"]),
    ]
}
