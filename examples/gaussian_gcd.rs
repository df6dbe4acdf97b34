//! The gcd of two Gaussian integers and Bézout's identity, step by step.
//!
//! Try your own: `cargo run --example gaussian_gcd -- 32+9i 4+11i`

use bezout::{Bezout, BigInt, Complex, EuclideanDomain, display, parse, steps, xgcd};

fn main() -> Result<(), String> {
    let operand = |place, default: &str| {
        let text = std::env::args().nth(place).unwrap_or(default.into());
        parse::<Complex<BigInt>>(&text).map_err(|error| format!("{text}: {error}"))
    };
    let (a, b) = (operand(1, "135-14i")?, operand(2, "155+34i")?);

    println!("Each quotient is the lattice point nearest to the exact one, so the norm at least halves.\n");
    for step in steps(&a, &b) {
        let [dividend, quotient, divisor, remainder] =
            [&step.dividend, &step.quotient, &step.divisor, &step.remainder].map(display);
        let division = format!("{dividend} = ({quotient})·({divisor}) + ({remainder})");
        println!("{division:48} norm {} → {}", step.divisor.norm(), step.remainder.norm());
    }

    let Bezout { gcd, s, t } = xgcd(&a, &b);
    let [a, s, b, t, gcd] = [&a, &s, &b, &t, &gcd].map(display);
    println!("\nThe last divisor, turned into the first quadrant, is the gcd:");
    println!("({a})·({s}) + ({b})·({t}) = {gcd}");
    Ok(())
}
