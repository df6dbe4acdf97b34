//! The law kit on quotients and on their polynomials.

use bezout::{BigInt, Complex, Coset, FieldElement, Fp, Poly, Ratio};
use bezout_laws::{Violation, check_commutative_ring, check_domain, check_field, check_ring};

#[test]
fn quotient_rings() -> Result<(), Violation> {
    check_commutative_ring::<Coset<i8>>()?;
    check_commutative_ring::<Coset<BigInt>>()?;
    check_commutative_ring::<Coset<Complex<i8>>>()?;
    check_commutative_ring::<Coset<Poly<Ratio<i8>>>>()?;
    check_commutative_ring::<Poly<Coset<i8>>>()?;
    check_commutative_ring::<Poly<Coset<Poly<Fp<2>>>>>()
}

#[test]
fn the_kit_sees_zero_divisors() {
    let law = check_ring::<Coset<i8>>().unwrap_err().law;
    assert!(["0 ≠ 1", "a·b = 0 only if a or b is"].contains(&law), "{law}");
}

#[test]
fn residue_fields() -> Result<(), Violation> {
    check_field::<FieldElement<i64>>()?;
    check_field::<FieldElement<BigInt>>()?;
    check_field::<FieldElement<Complex<i8>>>()?;
    check_field::<FieldElement<Poly<Fp<2>>>>()
}

#[test]
fn polynomials_over_residue_fields() -> Result<(), Violation> {
    check_domain::<Poly<FieldElement<BigInt>>>()?;
    check_domain::<Poly<FieldElement<Poly<Fp<2>>>>>()
}
