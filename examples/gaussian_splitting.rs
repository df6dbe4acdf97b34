//! How ordinary numbers split in Z[i]: a prime does exactly when it is a sum of two squares.
//!
//! Try your own: `cargo run --example gaussian_splitting -- 2026 65537 2^61-1`

mod argument;

use bezout::{BigInt, Complex, display};
use bezout_primes::{Effort, prime_factors, two_squares};

fn main() {
    let wanted = "an integer other than zero, such as 2026 or 2^61-1";
    let given =
        (1..std::env::args_os().len()).map(|place| argument::read(place, "", wanted, |n| *n != BigInt::ZERO));
    let mut numbers: Vec<BigInt> = given.collect();
    if numbers.is_empty() {
        numbers.extend([2, 3, 5, 7, 11, 13, 17, 19, 23, 29].map(BigInt::from));
    }
    for n in numbers {
        let result = prime_factors(&Complex::from(n.clone()), Effort::default()).unwrap_or_else(|error| {
            eprintln!("{error}");
            std::process::exit(2)
        });
        let mut product = display(&result.unit).to_string();
        for (prime, times) in &result.factors {
            product += &format!("·({})", display(prime));
            product.extend((*times > 1).then(|| format!("^{times}")));
        }
        let squares = two_squares(&n, Effort::default())
            .map_or_else(|error| error.to_string(), |[x, y]| format!("{x}² + {y}²"));
        println!("{n:>4} = {product:20} {squares}");
    }
}
