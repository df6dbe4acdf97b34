//! A first tour: the same calls in five rings.

use bezout::{BigInt, Complex, Fp, Poly, Ratio, continued_fraction, display, gcd, parse, xgcd};

fn main() -> Result<(), bezout::ParseError> {
    let bezout = xgcd(&99, &78);
    println!("integers:    99·({}) + 78·{} = {}", bezout.s, bezout.t, bezout.gcd);

    let (a, b): (BigInt, BigInt) = (parse("2^3000 - 1")?, parse("2^2100 - 1")?);
    println!("long ones:   gcd(2^3000 - 1, 2^2100 - 1) has {} bits", gcd(&a, &b).bits());

    println!("rationals:   gcd(1/2, 3/4) = {}", gcd(&Ratio::new(1, 2), &Ratio::new(3, 4)));
    println!("Gaussian:    gcd(11+3i, 1+8i) = {}", display(&gcd(&Complex::new(11, 3), &Complex::new(1, 8))));

    let (f, g): (Poly<Fp<7>>, Poly<Fp<7>>) = (parse("x^7 - x")?, parse("x^3 - 1")?);
    println!("polynomials: gcd({f}, {g}) = {} modulo 7", gcd(&f, &g));

    println!("and the quotients on the way: 415/93 = {}", continued_fraction(&415, &93));
    Ok(())
}
