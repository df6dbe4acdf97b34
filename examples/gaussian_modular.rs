//! Arithmetic modulo a Gaussian prime π: the remainders are a field with norm(π) elements.
//!
//! Try your own: `cargo run --example gaussian_modular -- 3`

use std::collections::HashSet;

use bezout::{Complex, EuclideanDomain, display, inverse, parse};
use bezout_primes::is_gaussian_prime;

fn main() -> Result<(), String> {
    let text = std::env::args().nth(1).unwrap_or("3+2i".into());
    let prime: Complex<i64> = bezout::canonical(
        &parse::<Complex<i32>>(&text)
            .map(|z| Complex::new(z.re.into(), z.im.into()))
            .map_err(|error| format!("{text}: {error}"))?,
    );
    if !is_gaussian_prime(&prime) || prime.norm() > 2000u32.into() {
        return Err(format!("{text} is not a Gaussian prime with a norm up to 2000"));
    }
    let reduce = |z: Complex<i64>| z.div_rem(&prime).1;
    let span = -prime.re - prime.im..=prime.re + prime.im;
    let field: HashSet<_> =
        span.clone().flat_map(|re| span.clone().map(move |im| reduce(Complex::new(re, im)))).collect();
    let mut field = Vec::from_iter(field);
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
        let powers = std::iter::successors(Some(*z), |power| Some(reduce(power * z)));
        let order = 1 + powers.take_while(|power| *power != reduce(Complex::new(1, 0))).count();
        let inverse = inverse(z, &prime).map_err(|error| error.to_string())?;
        println!("{:>8} {:>8} {order:>6}", display(z), display(&inverse));
    }
    println!("\nEvery order divides {}, as in Fermat's little theorem.", field.len() - 1);
    Ok(())
}
