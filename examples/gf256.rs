//! An inverse in GF(2⁸), as AES needs it: a byte is a polynomial over GF(2), modulo one of degree 8.

use bezout::{Fp, Poly, inverse};

fn polynomial(bits: u64) -> Poly<Fp<2>> {
    Poly::new((0..9).map(|power| Fp::new(bits >> power)).collect())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (byte, modulus) = (polynomial(0x53), polynomial(0x11b));
    let inverse = inverse(&byte, &modulus)?;
    let bits = inverse.coefficients().iter().rfold(0, |bits, bit| 2 * bits + bit.value());
    println!("modulo {modulus}:\n1/({byte}) = {inverse}, so 1/0x53 = {bits:#x}");
    println!("their product is {}", byte * inverse % modulus);
    Ok(())
}
