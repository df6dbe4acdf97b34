//! Simplifying a rational function: one call gives the gcd and both quotients.

use bezout::{BigInt, Cancelled, Poly, cancel};

fn main() -> Result<(), bezout::ParseError> {
    let numerator: Poly<BigInt> = "6x^5 - 6x^4 - 6x + 6".parse()?;
    let denominator: Poly<BigInt> = "4x^4 - 4x^3 - 4x + 4".parse()?;
    let Cancelled { gcd, a, b } = cancel(&numerator, &denominator);
    println!("({numerator}) / ({denominator})\n= ({a}) / ({b}), after cancelling {gcd}");
    Ok(())
}
