//! Inverses, congruences and linear equations.

use bezout::{Congruence, CrtError, EuclideanDomain, InverseError, SolveError};
use bezout::{are_associates, checked_gcd, checked_lcm, divides, gcd_all, is_unit};

use crate::law::{Law, Verdict, law};

pub(crate) fn laws<T: EuclideanDomain>() -> [Law<T>; 5] {
    [inverse, solvable_congruences, any_congruences, cofactors_of_a_list, linear_equation]
}

fn dot<T: EuclideanDomain>(values: &[T], unknowns: &[T]) -> Option<T> {
    values
        .iter()
        .zip(unknowns)
        .try_fold(values[0].zero_like(), |sum, (value, unknown)| sum.try_add(&value.try_mul(unknown)?))
}

fn inverse<T: EuclideanDomain>(a: &T, b: &T, _: &T) -> Verdict {
    match bezout::inverse(a, b) {
        Ok(inverse) => {
            law!("an inverse is reduced", inverse.try_div_rem(&checked_gcd(b, b)?)?.1 == inverse);
            law!("a·inverse ≡ 1", divides(b, &a.try_mul(&inverse)?.try_sub(&a.one_like())?));
        }
        Err(InverseError::CommonFactor(factor)) => {
            law!(
                "the witness is a gcd that is no unit",
                !is_unit(&factor) && are_associates(&factor, &checked_gcd(a, b)?)
            );
        }
        Err(error) => law!(
            "only a zero modulus is reported as one",
            (error == InverseError::ZeroModulus) == b.equals_zero()
        ),
    }
    Some(Ok(()))
}

fn solvable_congruences<T: EuclideanDomain>(a: &T, b: &T, c: &T) -> Verdict {
    let congruences =
        [Congruence::new(c.try_div_rem(a)?.1, a.clone()), Congruence::new(c.try_div_rem(b)?.1, b.clone())];
    let merged = bezout::crt(&congruences);
    law!("residues of one value never clash", !matches!(merged, Err(CrtError::Clash { .. })));
    let Congruence { residue, modulus } = merged.ok()?;
    law!("the merged modulus is the lcm", are_associates(&modulus, &checked_lcm(a, b)?));
    law!("the merged residue is the value's", residue == c.try_div_rem(&modulus)?.1);
    Some(Ok(()))
}

fn any_congruences<T: EuclideanDomain>(a: &T, b: &T, c: &T) -> Verdict {
    let given =
        [(a, b), (b, c), (c, a)].map(|(residue, modulus)| Congruence::new(residue.clone(), modulus.clone()));
    match bezout::crt(&given) {
        Ok(merged) => {
            for Congruence { residue, modulus } in &given {
                law!(
                    "the merged residue solves each congruence",
                    divides(modulus, &merged.residue.try_sub(residue)?)
                );
            }
        }
        Err(CrtError::Clash { indices: [i, j], congruences: [x, y] }) => {
            law!("a clash names two of the congruences", i < j && x == given[i] && y == given[j]);
            law!(
                "the two named do clash",
                !divides(&checked_gcd(&x.modulus, &y.modulus)?, &x.residue.try_sub(&y.residue)?)
            );
        }
        Err(_) => {}
    }
    Some(Ok(()))
}

fn cofactors_of_a_list<T: EuclideanDomain>(a: &T, b: &T, c: &T) -> Verdict {
    let values = [a.clone(), b.clone(), c.clone()];
    let result = bezout::xgcd_all(&values).ok()?;
    law!("xgcd_all gives the gcd", are_associates(&result.gcd, &gcd_all(&values).ok()?));
    law!("Σ value·cofactor = gcd", dot(&values, &result.cofactors)? == result.gcd);
    Some(Ok(()))
}

fn linear_equation<T: EuclideanDomain>(a: &T, b: &T, c: &T) -> Verdict {
    let (values, gcd) = ([a.clone(), b.clone()], checked_gcd(a, b)?);
    match bezout::solve(&values, c) {
        Ok(all) => {
            law!("the kernel has full rank", all.kernel.len() == if gcd.equals_zero() { 2 } else { 1 });
            for vector in &all.kernel {
                law!("a kernel vector is primitive", is_unit(&gcd_all(vector).ok()?));
                law!("a kernel vector gives zero", dot(&values, vector)?.equals_zero());
            }
            law!("the solution solves the equation", dot(&values, &all.solution)? == *c);
        }
        Err(SolveError::CommonFactor(factor)) => {
            law!(
                "the witness is the gcd, and does not divide the constant",
                are_associates(&factor, &gcd) && !divides(&gcd, c)
            );
        }
        Err(_) => {}
    }
    Some(Ok(()))
}
