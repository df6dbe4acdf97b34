//! How ordinary numbers split in Z[i]: a prime does exactly when it is a sum of two squares.
//!
//! Try your own: `cargo run --example gaussian_splitting -- 2026 65537 2^61-1`

use bezout::{BigInt, Complex, display, parse};
use bezout_primes::{Effort, factor, two_squares};

fn main() -> Result<(), String> {
    let mut texts: Vec<String> = std::env::args().skip(1).collect();
    if texts.is_empty() {
        texts = "2 3 5 7 11 13 17 19 23 29".split(' ').map(String::from).collect();
    }
    for text in texts {
        let n: BigInt = parse(&text).map_err(|error| format!("{text}: {error}"))?;
        let result =
            factor(&Complex::from(n.clone()), Effort::default()).map_err(|error| error.to_string())?;
        let mut product = display(&result.unit).to_string();
        for (prime, times) in &result.factors {
            product += &format!("·({})", display(prime));
            product.extend((*times > 1).then(|| format!("^{times}")));
        }
        let squares = two_squares(&n, Effort::default())
            .map_or_else(|error| error.to_string(), |[x, y]| format!("{x}² + {y}²"));
        println!("{n:>4} = {product:20} {squares}");
    }
    Ok(())
}
