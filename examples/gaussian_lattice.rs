//! A sublattice of Z[i]²: its basis, its index, the quotient by it, and which points lie in it.

use std::error::Error;

use bezout::{Complex, Matrix, SystemError, display};

fn list(values: &[Complex<i64>]) -> String {
    Vec::from_iter(values.iter().map(|value| display(value).to_string())).join(", ")
}

fn main() -> Result<(), Box<dyn Error>> {
    let generators: Matrix<Complex<i64>> = "[1+i, 3+i; 2, 7+i; 4+2i, 16]".parse()?;
    println!("The rows of\n{generators:#}\nspan the same lattice as those of");
    println!("{:#}", generators.hermite_form());
    for relation in generators.transpose().kernel() {
        println!("since their sum with the factors {} is zero.", list(&relation));
    }

    let factors = generators.invariant_factors();
    let parts = Vec::from_iter(factors.iter().map(|factor| format!("Z[i]/({})", display(factor))));
    let index: i64 = factors.iter().map(Complex::norm_sqr).product();
    println!("\nThe quotient is {}, which has {index} elements.\n", parts.join(" ⊕ "));

    let points: Matrix<Complex<i64>> = "[3+i, 10+2i; 1+i, 2]".parse()?;
    for point in points.rows() {
        match generators.transpose().solve(point) {
            Ok(all) => println!("({}) is their sum with the factors {}.", list(point), list(&all.solution)),
            Err(SystemError::Unsolvable { multipliers, modulus }) => println!(
                "({}) is outside: {} divides the product of ({}) with each row, but not with it.",
                list(point),
                display(&modulus),
                list(&multipliers)
            ),
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}
