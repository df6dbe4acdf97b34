//! Arithmetic modulo a Gaussian prime π: the remainders are a field with norm(π) elements.
//!
//! Try your own: `cargo run --example gaussian_modular -- 3`

mod argument;

use bezout::{Complex, EuclideanDomain, display, inverse};
use bezout_primes::{Effort, is_prime, multiplicative_order, residues};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let wanted = "a Gaussian prime with a norm up to 2000, such as 3, 1+i or 5+2i";
    let prime: Complex<i64> =
        argument::read(1, "3+2i", wanted, |z| is_prime(z) && z.norm() <= 2000u32.into());
    let mut field = Vec::from_iter(residues(&prime));
    field.sort_by_key(|z| (z.norm(), z.re, z.im));

    println!(
        "Modulo {} there are {} remainders.\n\n{:>8} {:>8} {:>6}",
        display(&prime),
        field.len(),
        "z",
        "1/z",
        "order"
    );
    for z in &field[1..] {
        let order = multiplicative_order(z, &prime, Effort::default())?;
        let inverse = inverse(z, &prime)?;
        println!("{:>8} {:>8} {order:>6}", display(z), display(&inverse));
    }
    println!("\nEvery order divides {}, as in Fermat's little theorem.", field.len() - 1);
    Ok(())
}
