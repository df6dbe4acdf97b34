//! The gcd of two Gaussian integers and Bézout's identity, step by step.
//!
//! Try your own: `cargo run --example gaussian_gcd -- 32+9i 4+11i`

mod argument;

use bezout::{Bezout, BigInt, Complex, EuclideanDomain, display, steps, xgcd};

fn main() {
    let wanted = "a Gaussian integer, such as 11+3i";
    let a: Complex<BigInt> = argument::read(1, "135-14i", wanted, |_| true);
    let b: Complex<BigInt> = argument::read(2, "155+34i", wanted, |_| true);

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
}
