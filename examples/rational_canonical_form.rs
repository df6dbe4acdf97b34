//! The rational canonical form of a matrix A, from the Smith form of x·I − A over Q[x].
//!
//! Two matrices are similar exactly if these invariant factors agree. The last is the minimal polynomial, their product
//! is the characteristic one, and their companion matrices down a diagonal are the canonical form.
//!
//! Try your own: `cargo run --example rational_canonical_form -- '[1 1/2; 0 1]'`

use bezout::{BigRational, Matrix, Poly};

fn rational(value: i32) -> BigRational {
    BigRational::from_integer(value.into())
}

/// The invariant factors of x·I − A that are not 1.
fn similarity_invariants(a: &Matrix<BigRational>) -> Vec<Poly<BigRational>> {
    let entry = |row, column| Poly::new(vec![-&a[(row, column)], rational((row == column).into())]);
    let mut factors = Matrix::from_fn(a.row_count(), a.row_count(), entry).invariant_factors();
    factors.retain(|factor| factor.degree() > Some(0));
    factors
}

/// For each monic factor, a block with ones below its diagonal and the negated coefficients in its last column.
fn companions(size: usize, factors: &[Poly<BigRational>]) -> Matrix<BigRational> {
    let (mut form, mut start) = (Matrix::zeros(size, size, &rational(0)), 0);
    for factor in factors {
        let end = start + factor.coefficients().len() - 1;
        for (row, coefficient) in (start..end).zip(factor.coefficients()) {
            form[(row, end - 1)] = -coefficient;
            if row > start {
                form[(row, row - 1)] = rational(1);
            }
        }
        start = end;
    }
    form
}

fn square_matrix(text: &str) -> Result<Matrix<BigRational>, String> {
    let a = text.parse::<Matrix<_>>().map_err(|error| error.to_string())?;
    if a.row_count() == a.column_count() { Ok(a) } else { Err("it is not square".into()) }
}

fn main() {
    let text = std::env::args_os().nth(1).unwrap_or("[2 -2 14; 0 3 -7; 0 0 2]".into());
    let a = square_matrix(&text.to_string_lossy()).unwrap_or_else(|error| {
        eprintln!(
            "cannot read {text:?}: {error}\nargument 1 must be a square matrix, such as '[1 1/2; 0 1]'"
        );
        std::process::exit(2)
    });
    let factors = similarity_invariants(&a);
    let form = companions(a.row_count(), &factors);

    println!("The matrix\n{a:#}\nhas the invariant factors");
    factors.iter().for_each(|factor| println!("  {factor}"));
    println!("and so is similar to\n{form:#}");
    assert_eq!(similarity_invariants(&form), factors);
}
