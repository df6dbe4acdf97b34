//! The law kit on every built-in ring.

use bezout::{BigInt, BigRational, Complex, Eisenstein, Fp, Poly, Ratio, Residue};
use bezout_laws::{Violation, check_domain, check_field, check_gcd};

macro_rules! rings {
    ($($name:ident: $check:ident($($T:ty),*);)*) => {$(
        #[test]
        fn $name() -> Result<(), Violation> {
            $($check::<$T>()?;)*
            Ok(())
        }
    )*};
}

rings! {
    machine_integers: check_domain(i8, i16, i32, i64, i128, isize);
    big_integers: check_domain(BigInt);
    gaussian_integers: check_domain(Complex<i8>, Complex<i16>, Complex<i32>, Complex<i64>);
    wide_gaussian_integers: check_domain(Complex<i128>, Complex<isize>, Complex<BigInt>);
    eisenstein_integers: check_domain(Eisenstein<i8>, Eisenstein<i64>, Eisenstein<BigInt>);
    fields: check_field(Ratio<i8>, Ratio<i64>, BigRational, Fp<2>, Fp<998244353>, Residue);
    quadratic_fields: check_field(Complex<Ratio<i64>>, Complex<BigRational>, Eisenstein<BigRational>);
    rational_gcds: check_gcd(Ratio<i8>, Ratio<i64>, BigRational);
    polynomials_over_prime_fields: check_domain(Poly<Fp<2>>, Poly<Fp<998244353>>, Poly<Residue>);
    polynomials_over_rationals: check_domain(Poly<Ratio<i64>>, Poly<BigRational>);
    polynomials_over_quadratic_fields: check_domain(Poly<Complex<BigRational>>, Poly<Eisenstein<BigRational>>);
    polynomials_over_integers: check_gcd(Poly<i8>, Poly<i64>, Poly<BigInt>);
    polynomials_over_planes: check_gcd(Poly<Complex<i64>>, Poly<Complex<BigInt>>, Poly<Eisenstein<BigInt>>);
    nested_polynomials: check_gcd(Poly<Poly<i64>>, Poly<Poly<BigInt>>, Poly<Poly<Fp<2>>>, Poly<Poly<Poly<BigInt>>>);
}
