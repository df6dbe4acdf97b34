//! The rows of the tables.

#[cfg(feature = "flint")]
mod flint;
#[cfg(feature = "flint")]
pub mod frac;
mod growth;
mod integers;
#[cfg(feature = "flint")]
pub mod matrix;
#[cfg(feature = "flint")]
pub mod mpoly;
#[cfg(feature = "flint")]
pub mod quotient;
#[cfg(feature = "pari")]
mod roots;
mod words;

/// Which rows are wanted.
#[derive(Clone, Copy)]
pub struct Filter<'a>(&'a str);

impl Filter<'_> {
    /// Runs a row if its name has the word.
    fn row(self, job: &str, run: impl FnOnce(&str)) {
        if job.contains(self.0) {
            run(job);
        }
    }
}

/// `2^20` for a large power of two, and else the number with its thousands apart.
fn size(value: u64) -> String {
    match value {
        _ if value.is_power_of_two() && value >= 1 << 20 => format!("2^{}", value.ilog2()),
        1000.. => format!("{},{:03}", size(value / 1000), value % 1000),
        _ => value.to_string(),
    }
}

pub fn print(word: &str) {
    let filter = Filter(word);
    crate::machine::print();
    // Memory comes first, while the process holds nothing else.
    let budgets = growth::budgets(filter);
    println!("| Job | bezout | Peers | Ratio | Aim |\n|---|---:|---|---:|---|");
    words::rows(filter);
    integers::rows(filter);
    #[cfg(feature = "flint")]
    flint::rows(filter);
    #[cfg(feature = "flint")]
    quotient::rows(filter);
    #[cfg(feature = "flint")]
    frac::rows(filter);
    #[cfg(feature = "flint")]
    mpoly::rows(filter);
    #[cfg(feature = "flint")]
    matrix::rows(filter);
    #[cfg(feature = "pari")]
    roots::rows(filter);
    println!("\n| Budget | Measured | Aim |\n|---|---:|---|");
    budgets.iter().for_each(|line| println!("{line}"));
}
