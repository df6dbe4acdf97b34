//! Systems of linear equations, solved in the ring itself.
//!
//! A·x = b exactly if (x, −1) is in the kernel of [A | b]. In that kernel's echelon basis only one vector can end in
//! something other than zero, so there is a solution exactly if that is a unit.

use alloc::vec;
use alloc::vec::Vec;

use super::dense::Matrix;
use super::error::SystemError;
use super::hermite;
use super::kernel::{echelon_basis, tidy};
use super::rows::{dot, leading_column, normalize, reduce_by, scale};
use crate::congruence::Solution;
use crate::euclid::{domain_gcd, quotient_of, to_canonical};
use crate::traits::{EuclideanDomain, exactly};

impl<T: EuclideanDomain> Matrix<T> {
    /// All x in the ring with `self`·x = `constants`: one that is reduced by the kernel, and the basis that
    /// [`kernel`](Self::kernel) gives, which need not be triangular.
    ///
    /// ```
    /// let all = "[1 1 1; 1 2 3]".parse::<bezout::Matrix<i32>>()?.solve(&[3, 6])?;
    /// assert_eq!(all.kernel, [[1, -2, 1]]);
    /// assert_eq!(all.solution.iter().sum::<i32>(), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no solution, with a witness of that. Also if there is not one constant for each row, or the
    /// solution, the basis or the witness does not fit.
    pub fn solve(&self, constants: &[T]) -> Result<Solution<T>, SystemError<T>> {
        let (matrix, rows) = (self, self.row_count());
        if constants.len() != rows {
            return Err(SystemError::Length { rows, constants: constants.len() });
        }
        match exactly!(T: EuclideanDomain, solve(matrix: Matrix<T>, constants: [T]) -> Outcome<T>) {
            Some(Ok((solution, kernel))) => Ok(Solution { solution, kernel }),
            Some(Err((multipliers, modulus))) => Err(SystemError::Unsolvable { multipliers, modulus }),
            None => Err(SystemError::Overflow),
        }
    }
}

/// A solution with the kernel, or else multipliers with their modulus.
type Outcome<T> = Result<(Vec<T>, Vec<Vec<T>>), (Vec<T>, T)>;

fn solve<T: EuclideanDomain>(matrix: &Matrix<T>, constants: &[T]) -> Option<Outcome<T>> {
    if constants.is_empty() && matrix.column_count() == 0 {
        return Some(Ok((Vec::new(), Vec::new())));
    }
    let right = matrix.sibling(constants.len(), 1, |row, _| constants[row].clone());
    let mut basis = echelon_basis(&matrix.beside(&right))?;
    let ends: Vec<T> = basis.iter_mut().filter_map(Vec::pop).collect();
    if let Some(end) = ends.last().filter(|end| !end.equals_zero()) {
        let (inverse, rest) = end.one_like().try_div_rem(end)?;
        if rest.equals_zero() {
            let mut solution = basis.pop().expect("each end had a vector");
            scale(&mut solution, &inverse.try_neg()?)?;
            let count = basis.len();
            tidy(&mut Vec::from_iter(basis.iter_mut().chain([&mut solution]).map(Vec::as_mut_slice)), count)?;
            return Some(Ok((solution, basis)));
        }
    }
    witness(matrix, constants).map(Err)
}

/// Why b is no combination of the columns of A: a vector w and a modulus that divides w·A but not w·b.
///
/// Reduce b by the Hermite basis of the columns, and let j be the first place where something is left. Take a w that
/// ends at j and is orthogonal to the basis vectors that begin before j. Then w sees only the pivot at j, if there is
/// one, and what is left of b there, which that pivot does not divide.
fn witness<T: EuclideanDomain>(matrix: &Matrix<T>, constants: &[T]) -> Option<(Vec<T>, T)> {
    let form = hermite::form(&matrix.transpose())?;
    let (basis, mut rest) = (form.pivot_rows(), constants.to_vec());
    reduce_by(&mut rest, &basis)?;
    let last = leading_column(&rest).expect("the system has no solution");
    let zero = rest[last].zero_like();

    let mut multipliers = vec![zero.clone(); constants.len()];
    multipliers[last] = zero.one_like();
    for &(place, vector) in basis.iter().rev().filter(|(place, _)| *place < last) {
        let excess = dot(&multipliers, vector, zero.clone())?;
        let common = domain_gcd(&excess, &vector[place])?;
        scale(&mut multipliers, &quotient_of(&vector[place], &common)?)?;
        multipliers[place] = quotient_of(&excess, &common)?.try_neg()?;
    }
    let Some((_, vector)) = basis.iter().find(|(place, _)| *place == last) else {
        normalize(&mut multipliers)?;
        return Some((multipliers, zero));
    };
    let modulus = to_canonical(&multipliers[last].try_mul(&vector[last])?)?;
    let remainders = multipliers.iter().map(|multiplier| multiplier.try_remainder(&modulus));
    Some((remainders.collect::<Option<_>>()?, modulus))
}
