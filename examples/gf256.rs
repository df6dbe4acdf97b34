//! GF(2⁸), as AES needs it: a byte is a polynomial over GF(2), modulo an irreducible one of degree 8.

use bezout::{Field, FieldElement, Fp, Poly, ResidueField, gcd};

type Byte = FieldElement<Poly<Fp<2>>>;

fn polynomial(bits: u64) -> Poly<Fp<2>> {
    Poly::new((0..9).map(|power| Fp::new(bits >> power)).collect())
}

fn bits(byte: &Byte) -> u64 {
    byte.value().coefficients().iter().rfold(0, |bits, bit| 2 * bits + bit.value())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let field = ResidueField::new(polynomial(0x11b))?;
    let byte = field.element(polynomial(0x53));
    let inverse = byte.inverse();
    println!("modulo {}:\n1/({byte}) = {inverse}, so 1/0x53 = {:#x}", field.modulus(), bits(&inverse));
    println!("their product is {}, and 0x53^254 = {:#x}", &byte * &inverse, bits(&byte.try_pow(&254)?));

    // The roots of y^4 − y are the subfield with four elements, and y^255 − 1 has all but zero.
    let [f, g]: [Poly<Byte>; 2] = [field.parse("y^4 - y")?, field.parse("y^255 - 1")?];
    println!("gcd({f}, {g}) = {}", gcd(&f, &g));
    Ok(())
}
