//! A toy RSA key: the private exponent is an inverse. Nothing here is constant-time, or safe for secrets.

use bezout::{BigUint, inverse, lcm, parse};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (p, q): (BigUint, BigUint) = (parse("2^61 - 1")?, parse("2^89 - 1")?);
    let (modulus, public) = (&p * &q, BigUint::from(65537u32));
    let private = inverse(&public, &lcm(&(p - 1u8), &(q - 1u8)))?;
    println!("modulus {modulus}\npublic  {public}\nprivate {private}");

    let sealed = BigUint::from_bytes_be(b"Elements VII.2").modpow(&public, &modulus);
    let opened = String::from_utf8(sealed.modpow(&private, &modulus).to_bytes_be())?;
    println!("{sealed} opens to \"{opened}\"");
    Ok(())
}
