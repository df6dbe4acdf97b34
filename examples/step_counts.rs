//! Measured step counts and quotient frequencies, beside the formulas.

use bezout::analysis::{lame_bound, mean_divisions_up_to, quotient_frequency};
use bezout::{BigInt, continued_fraction, least_absolute_steps, parse, steps};

fn main() -> Result<(), bezout::ParseError> {
    println!(
        "{:>5} {:>6} {:>8} {:>15} {:>6} {:>6}",
        "n", "mean", "formula", "least-absolute", "worst", "Lamé"
    );
    for n in [30u32, 100, 300] {
        let pairs = || (1..=n).flat_map(|a| (1..=n).map(move |b| (a, b)));
        let mean = |total: usize| total as f64 / f64::from(n * n);
        let standard = mean(pairs().map(|(a, b)| steps(&a, &b).count()).sum());
        let nearest = mean(pairs().map(|(a, b)| least_absolute_steps(&a, &b).count()).sum());
        let worst = pairs().filter(|(a, b)| a > b).map(|(a, b)| steps(&a, &b).count()).max().unwrap_or(0);
        println!(
            "{n:5} {standard:6.2} {:8.2} {nearest:15.2} {worst:6} {:6}",
            mean_divisions_up_to(n.into()),
            lame_bound(&n)
        );
    }

    let terms = continued_fraction::<BigInt>(&parse("3^200000")?, &parse("5^136500")?).into_terms();
    println!("\nAmong the {} quotients of 3^200000 and 5^136500:", terms.len());
    for quotient in 1..=6u64 {
        let share = terms.iter().filter(|&term| *term == quotient.into()).count() as f64 / terms.len() as f64;
        println!(
            "{quotient} makes up {:4.1}%; Gauss and Kuzmin say {:4.1}%",
            100.0 * share,
            100.0 * quotient_frequency(quotient)
        );
    }
    Ok(())
}
