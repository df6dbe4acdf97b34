//! Real roots found exactly, where floating point would lose two that nearly touch.

use bezout::{BigInt, Poly};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let poly: Poly<BigInt> = "(x^20 - 2(50x - 1)^2)(3x - 1)".parse()?;
    let roots = poly.real_roots()?;
    println!("{poly} has {} real roots:", roots.len());
    for root in roots {
        match root.as_rational() {
            Some(exact) => println!("  {exact}"),
            None => println!("  {}", root.to_decimal(25)),
        }
    }
    Ok(())
}
