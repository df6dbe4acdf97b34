//! The fields of other crates give the results of our own.

use ark_bls12_381::Fr;
use ark_ff::{Fp2, Fp2Config, Fp64, MontBackend, MontConfig, MontFp};
use ark_poly::univariate::DensePolynomial;
use bezout::*;
use fastrand::Rng;
use ff::PrimeField as _;

use crate::support::{panic_message, poly, value};

mod little {
    #[derive(ff::PrimeField)]
    #[PrimeFieldModulus = "170141183460469231731687303715884105727"]
    #[PrimeFieldGenerator = "43"]
    #[PrimeFieldReprEndianness = "little"]
    pub(crate) struct Element([u64; 2]);
}

mod big {
    #[derive(ff::PrimeField)]
    #[PrimeFieldModulus = "18446744069414584321"]
    #[PrimeFieldGenerator = "7"]
    #[PrimeFieldReprEndianness = "big"]
    pub(crate) struct Element([u64; 2]);
}

#[derive(MontConfig)]
#[modulus = "7"]
#[generator = "3"]
struct Seven;
type F7 = Fp64<MontBackend<Seven, 1>>;

struct FortyNine;

impl Fp2Config for FortyNine {
    type Fp = F7;

    const NONRESIDUE: F7 = MontFp!("-1");
    const FROBENIUS_COEFF_FP2_C1: &[F7] = &[MontFp!("1"), MontFp!("-1")];
}

fn results<F: Field + std::fmt::Display>([common, u, v]: [Poly<F>; 3]) -> Vec<String> {
    let (a, b) = (&common * u, common * v);
    let (Bezout { gcd: extended, s, t }, (quotient, remainder)) = (xgcd(&a, &b), a.div_rem(&b));
    let resultant = Poly::from(a.resultant(&(&b + b.one_like())));
    [gcd(&a, &b), extended, s, t, quotient, remainder, resultant].iter().map(Poly::to_string).collect()
}

fn agrees_with_a_residue_field<F: Field + std::fmt::Display>(prime: &str, from_decimal: fn(&str) -> F) {
    let (rng, field) = (&mut Rng::with_seed(16), ResidueField::<BigInt>::new(value(prime)).unwrap());
    for degrees in [[0, 1, 0], [2, 3, 3], [20, 70, 40]] {
        let ours = degrees.map(|degree| poly(rng, degree, 300).map(|value| field.element(value.clone())));
        let theirs = ours.each_ref().map(|poly| poly.map(|value| from_decimal(&value.to_string())));
        assert_eq!(results(theirs), results(ours));
    }
}

#[test]
fn prime_fields_agree_with_ours() {
    let order = "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001";
    agrees_with_a_residue_field(order, |text| Ark(text.parse::<Fr>().unwrap()));
    agrees_with_a_residue_field("2^127 - 1", |text| Ff(little::Element::from_str_vartime(text).unwrap()));
    agrees_with_a_residue_field("2^64 - 2^32 + 1", |text| Ff(big::Element::from_str_vartime(text).unwrap()));
}

#[test]
fn an_extension_has_gcds_and_square_free_parts() {
    let [a, b] = [1, 2].map(|part| Ark(Fp2::<FortyNine>::new(F7::from(3), F7::from(part))));
    let f = Poly::from_roots(&[[a; 7].as_slice(), &[b]].concat());
    assert_eq!(gcd(&f, &Poly::from_roots(&[b, b])), Poly::from_roots(&[b]));
    assert_eq!(f.square_free().unwrap().factors, [(Poly::from_roots(&[b]), 1), (Poly::from_roots(&[a]), 7)]);
    assert_eq!((a / b * b, panic_message(|| a.zero_like().inverse())), (a, "division by zero".into()));
}

#[test]
fn dense_polynomials_convert_both_ways() {
    let f: Poly<Ark<Fr>> = [1, 0, 3].map(|value| Ark(Fr::from(value))).into_iter().collect();
    assert_eq!(DensePolynomial::from(&f).coeffs, [1, 0, 3].map(Fr::from));
    assert_eq!(Poly::from(DensePolynomial::from(&f) * DensePolynomial::from(&f)), &f * &f);
    assert_eq!(Poly::from(DensePolynomial::<Fr> { coeffs: vec![] }), f.zero_like());
}

#[test]
fn elements_are_stored_in_decimal() {
    crate::stored::sample(&Poly::new(vec![Ark(-F7::from(1)), Ark(F7::from(2))]), r#"["6","2"]"#);
    crate::stored::sample(&Ff(-big::Element::from(1)), r#""18446744069414584320""#);
    assert_eq!(serde_json::from_str::<Ark<F7>>(r#""-8""#).unwrap(), Ark(F7::from(6)));
}
