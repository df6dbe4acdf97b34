//! Pollard's rho: a walk modulo n repeats modulo a prime factor first, and a gcd notices.

fn main() {
    let n = (1u128 << 64) + 1;
    let next = |x: u128| (x * x + 1) % n;
    let (mut slow, mut fast) = (2, 2);
    for steps in 1.. {
        (slow, fast) = (next(slow), next(next(fast)));
        let factor = bezout::gcd(&slow.abs_diff(fast), &n);
        if factor > 1 {
            return println!("2^64 + 1 = {factor} · {}, found in {steps} steps", n / factor);
        }
    }
}
