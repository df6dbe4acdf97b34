//! The serde format. These samples stand for files that users keep, so none may ever change.

use std::fmt::Debug;

use bezout::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::support::value;

#[track_caller]
pub(crate) fn sample<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: &T, json: &str) {
    assert_eq!(serde_json::to_string(value).unwrap(), json);
    assert_eq!(&serde_json::from_str::<T>(json).unwrap(), value);
    assert_eq!(&postcard::from_bytes::<T>(&postcard::to_allocvec(value).unwrap()).unwrap(), value);
}

#[track_caller]
fn read<T: DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).unwrap()
}

#[track_caller]
fn refused<T: DeserializeOwned + Debug>(json: &str, words: &str) {
    let message = serde_json::from_str::<T>(json).unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn values_are_their_text() {
    sample(&value::<Poly<BigRational>>("x^2/2 - 2^70"), r#""1/2*x^2 - 1180591620717411303424""#);
    sample(&value::<Poly<Poly<i64>>>("x*y + y - 1"), r#""(x + 1)*y - 1""#);
    sample(&value::<Frac<Poly<BigInt>>>("1 + 1/x"), r#""(x + 1)/x""#);
    sample(&value::<Frac<MPoly<BigInt>>>("alpha/(x1 - 2y)"), r#""alpha/(x1 - 2*y)""#);
    sample(&Eisenstein::new(4, -1), r#""4-ω""#);
    sample(&Quadratic::<i64, 5>::new(0, 1), r#""(1+sqrt(5))/2""#);
    sample(&Fp::<7>::new(3), r#""3""#);
    sample(&value::<Surd>("1/2 + sqrt(5)/2"), r#""(1+sqrt(5))/2""#);
    sample(&continued_fraction(&415, &93), "[4,2,6,7]");
    sample(&Fraction { numerator: 2u8, denominator: 4 }, r#"{"numerator":2,"denominator":4}"#);
}

#[test]
fn residues_carry_their_modulus() {
    let field = PrimeField::new(7).unwrap();
    sample(&field, "7");
    sample(&field.element(3), r#"{"modulus":7,"value":"3"}"#);
    sample(&Poly::from(field.element(0)), r#"{"modulus":7,"value":"0"}"#);
    sample(
        &QuotientRing::new(BigInt::from(12)).unwrap().element(5.into()),
        r#"{"modulus":"12","value":"5"}"#,
    );
    let extension = ResidueField::<Poly<Residue>>::new(parse_in("x^2 + 1", field).unwrap()).unwrap();
    let f: Poly<FieldElement<_>> = extension.parse("y^2 + x").unwrap();
    sample(&f, r#"{"modulus":{"modulus":7,"value":"x^2 + 1"},"value":"y^2 + x"}"#);
}

#[test]
fn results_are_records() {
    sample(&xgcd(&BigUint::from(99u8), &78u8.into()), r#"{"gcd":"3","s":"-11","t":"14"}"#);
    sample(&xgcd_all(&[6u8, 10]).unwrap(), r#"{"gcd":2,"cofactors":[2,-1]}"#);
    sample(&PartialBezout { remainder: 1i128, s: 2i128, t: 3 }, r#"{"remainder":"1","s":"2","t":"3"}"#);
    sample(&cancel(&Ratio::new(1u8, 2), &Ratio::new(3, 4)), r#"{"gcd":"1/4","a":"2","b":"3"}"#);
    sample(
        &steps(&7, &3).next().unwrap(),
        r#"{"dividend":7,"divisor":3,"quotient":2,"remainder":1,"s":1,"t":-2}"#,
    );
    sample(&Move { kind: MoveKind::HalveBoth, a: 2u8, b: 3 }, r#"{"kind":"halve_both","a":2,"b":3}"#);
    sample(
        &Congruence { residue: Complex::new(0, 1), modulus: Complex::new(2, 1) },
        r#"{"residue":"i","modulus":"2+i"}"#,
    );
    sample(
        &Solution { solution: vec![1, 0], kernel: vec![vec![3, -2]] },
        r#"{"solution":[1,0],"kernel":[[3,-2]]}"#,
    );
    sample(&PartialFractions { whole: 1, numerators: vec![vec![2]] }, r#"{"whole":1,"numerators":[[2]]}"#);
    sample(&value::<PeriodicFraction>("[1; (2)]"), r#"{"head":["1"],"period":["2"]}"#);
    sample(&PellSolution { x: 3.into(), y: 2.into() }, r#"{"x":"3","y":"2"}"#);
    sample(&value::<Poly<i64>>("2x^2").square_free().unwrap(), r#"{"content":2,"factors":[["x",2]]}"#);
    let two = bezout_primes::Factorization { unit: value("-i"), factors: vec![(value("1 + i"), 2)] };
    sample(&two, r#"{"unit":"-i","factors":[["1+i",2]]}"#);
    let twelve = bezout_primes::prime_factors(&-12, Default::default()).unwrap();
    sample(&twelve, r#"{"unit":-1,"factors":[[2,2],[3,1]]}"#);
    let three = bezout_primes::prime_factors(&value::<Eisenstein<BigInt>>("3"), Default::default()).unwrap();
    sample(&three, r#"{"unit":"-ω","factors":[["2+ω",2]]}"#);
    assert_eq!(postcard::to_allocvec(&xgcd(&BigInt::from(99), &78.into())).unwrap(), b"\x013\x03-11\x0214");
}

#[test]
fn matrices_keep_their_shape_and_ring() {
    let (m, table) =
        ("[2]".parse::<Matrix<i64>>().unwrap(), |n| format!(r#"{{"columns":1,"rows":[[{n}]],"zero":null}}"#));
    let (one, two) = (table(1), table(2));
    sample(&m.hermite_decomposition(), &format!(r#"{{"form":{two},"transform":{one}}}"#));
    sample(&m.smith_decomposition(), &format!(r#"{{"form":{two},"left":{one},"right":{one}}}"#));
    let empty = Matrix::zeros(0, 3, &PrimeField::new(7).unwrap().element(0));
    sample(&empty, r#"{"columns":3,"rows":[],"zero":{"modulus":7,"value":"0"}}"#);
}

#[test]
fn roots_can_be_refined_after_reading() {
    let f: Poly<BigInt> = value("(3x - 1)(x^2 - 2)(5x^2 + x - 1)");
    for root in f.real_roots().unwrap() {
        let restored: RealRoot = read(&serde_json::to_string(&root).unwrap());
        assert_eq!((restored.interval(), restored.to_decimal(30)), (root.interval(), root.to_decimal(30)));
        assert_eq!(restored.as_rational(), root.as_rational());
    }
    assert_eq!(
        read::<RealRoot>(r#"{"polynomial":"x^2 - 2","low":"1","high":"3/2"}"#).to_decimal(5),
        "1.41421"
    );
    refused::<RealRoot>(r#"{"polynomial":"x^2 - 2","low":"-2","high":"2"}"#, "not exactly one root");
    let sturm = Sturm::new(&value::<Poly<i64>>("-2(x^2 - 2)^2")).unwrap();
    assert_eq!(read::<Sturm>(&serde_json::to_string(&sturm).unwrap()).sequence(), sturm.sequence());
    assert_eq!(read::<Sturm>(r#""x^2 - 2""#).count(), 2);
}

#[test]
fn reading_restores_each_invariant() {
    assert_eq!(read::<Poly<Fp<7>>>(r#""7x^2 + 8""#).coefficients(), [Fp::new(1)]);
    assert_eq!(read::<Frac<i64>>(r#""6/-4""#).denominator(), &2);
    assert_eq!(read::<Coset<i64>>(r#"{"modulus":-12,"value":"29"}"#).value(), &5);
    refused::<PrimeField>("91", "not prime");
    refused::<FieldElement<BigInt>>(r#"{"modulus":"2^255 - 21","value":"1"}"#, "not prime");
    refused::<Coset<i64>>(r#"{"modulus":0,"value":"1"}"#, "zero");
    refused::<Frac<i64>>(r#""1/0""#, "zero");
    refused::<Poly<i8>>(r#""200x""#, "fit");
    refused::<Poly<BigInt>>(r#""x^9999999999""#, "degree");
    refused::<Cancelled<BigInt>>(r#"{"gcd":"9^9^9","a":"1","b":"1"}"#, "bits");
    refused::<ContinuedFraction<i64>>("[]", "at least one term");
    refused::<Matrix<i64>>(r#"{"columns":2,"rows":[[1,2],[3]],"zero":null}"#, "row 2 has 1 entries");
}

#[test]
fn what_could_not_be_read_is_not_written() {
    let error = serde_json::to_string(&Poly::monomial(1i8, 3_000_000)).unwrap_err();
    assert!(error.to_string().contains("could not be read back"), "{error}");
}

/// The integers, as a ring that the parser does not know.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Own(i64);

crate::support::forward_operators!(Own);

impl Ring for Own {
    fn zero_like(&self) -> Self {
        Self(0)
    }

    fn one_like(&self) -> Self {
        Self(1)
    }
}

impl EuclideanDomain for Own {
    type Norm = u64;

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        (Self(self.0.div_euclid(divisor.0)), Self(self.0.rem_euclid(divisor.0)))
    }

    fn norm(&self) -> u64 {
        self.0.unsigned_abs()
    }
}

impl stored::OwnFormat for Own {}

#[test]
fn a_ring_of_ones_own_is_stored_by_its_parts() {
    sample(&Poly::new(vec![Own(1), Own(2)]), "[1,2]");
    sample(&Poly::from(Own(0)), "[0]");
    let sparse = MPoly::from_terms(&["y", "x"], [(Own(3), [1, 2])]).unwrap();
    sample(&sparse, r#"{"variables":["x","y"],"terms":[[3,[2,1]]]}"#);
    sample(&(&sparse - &sparse), r#"{"variables":[],"terms":[[0,[]]]}"#);
    sample(&Frac::new(Own(2), Own(4)), r#"{"numerator":1,"denominator":2}"#);
    sample(&ResidueField::new(Own(7)).unwrap().element(Own(9)), r#"{"modulus":7,"value":2}"#);
    assert_eq!(read::<Poly<Own>>("[1,0,0]").degree(), Some(0));
    assert_eq!(read::<Frac<Own>>(r#"{"numerator":6,"denominator":4}"#).numerator(), &Own(3));
    refused::<Poly<Own>>("[]", "at least one coefficient");
    refused::<Frac<Own>>(r#"{"numerator":6,"denominator":0}"#, "division by zero");
}
