//! A gcd in two variables: polynomials in y whose coefficients are polynomials in x.

use bezout::{BigInt, Cancelled, Poly, cancel};

fn main() -> Result<(), bezout::ParseError> {
    let f: Poly<Poly<BigInt>> = "x^3 - y^3".parse()?;
    let g: Poly<Poly<BigInt>> = "x^3 + x*y^2 - x - x^2*y - y^3 + y".parse()?;
    let Cancelled { gcd, a, b } = cancel(&f, &g);
    println!("The curves share the line {gcd} = 0.");
    println!("What is left of them is {a} = 0 and {b} = 0,");
    println!("which meet where {} = 0.", a.resultant(&b));
    Ok(())
}
