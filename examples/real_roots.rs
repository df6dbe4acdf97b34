//! Counting real roots exactly, where floating point would lose two that nearly touch.

use bezout::{BigInt, Poly, Sturm};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mignotte: Poly<BigInt> = "x^20 - 2(50x - 1)^2".parse()?;
    let sturm = Sturm::new(&mignotte)?;
    println!("{mignotte} has {} real roots, one in each of", sturm.count());
    for (low, high) in sturm.isolate() {
        println!("  ({low}, {high}]");
    }
    Ok(())
}
