//! A fast path that always declined would leave every result right. These see that each one answers.

use bezout::*;

use crate::support::value;

fn domain_answers<T: EuclideanDomain + Parse<Context = ()>>(a: &str, b: &str) {
    let (a, b): (T, T) = (value(a), value(b));
    assert_eq!(a.fast_gcd(&b), Some(textbook_gcd(&a, &b)));
    assert_eq!(a.fast_xgcd(&b), Some(textbook_xgcd(&a, &b)));
}

#[test]
fn every_built_in_domain_has_a_fast_gcd() {
    domain_answers::<i8>("-99", "78");
    domain_answers::<i128>("-99", "78");
    domain_answers::<i128>("3^80", "-6^48");
    domain_answers::<BigInt>("3^800", "6^400 + 3");
    domain_answers::<Complex<i64>>("11+3i", "1+8i");
    domain_answers::<Eisenstein<BigInt>>("(3+ω)^90", "7^50");
    domain_answers::<Poly<Fp<7>>>("x^9 - x", "x^4 - 1");
    domain_answers::<Poly<Complex<BigRational>>>("x^3 + i", "x^2 + 1");
    let (a, b) = (BigInt::from(-415), BigInt::from(93));
    assert_eq!(a.fast_quotients(&b), Some(steps(&a, &b).map(|step| step.quotient).collect()));
}

fn product_answers<R: Ring>(poly: Poly<R>) {
    let square = (0..poly.coefficients().len())
        .map(|power| &poly * Poly::monomial(poly.coefficients()[power].clone(), power));
    let fast = R::fast_poly_mul(poly.coefficients(), poly.coefficients());
    assert_eq!(fast.map(Poly::new), Some(square.reduce(|sum, term| sum + term).unwrap()));
}

#[test]
fn every_built_in_ring_has_a_fast_product() {
    product_answers::<i64>(value("(x^10 - 1)^7 + x"));
    product_answers::<BigInt>(value("(x - 2)^40"));
    product_answers::<Ratio<i64>>(value("(x/2 - 1/3)^5"));
    product_answers::<Eisenstein<i64>>(value("(x - ω)^5"));
    product_answers::<Fp<7>>(value("(x - 2)^400"));
}

#[test]
fn rational_polynomials_go_through_the_integers() {
    let [a, b, common]: [Poly<BigRational>; 3] =
        ["(x+2)^6/3 + x", "(2x-1)^5 + 1", "x^3 + x/5 + 1"].map(value);
    let (f, g) = (&a * &common, &b * &common);
    let Bezout { gcd, s, t } = textbook_xgcd(&f, &g);
    let [gcd, s, t] = [gcd, s, t].map(Poly::into_coefficients);
    assert_eq!(Field::fast_poly_gcd(f.coefficients(), g.coefficients()).as_ref(), Some(&gcd));
    assert_eq!(Field::fast_poly_xgcd(f.coefficients(), g.coefficients()), Some(Bezout { gcd, s, t }));
    assert_eq!(
        Field::fast_poly_div_rem(f.coefficients(), a.coefficients()),
        Some((common.into_coefficients(), vec![]))
    );
}
