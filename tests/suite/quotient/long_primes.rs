//! Polynomials modulo long primes, against the same field without its fast polynomials.

use std::ops::{Add, Mul, Neg, Sub};

use bezout::*;
use fastrand::Rng;

use crate::support::{panic_message, poly, value};

type Fast = Poly<FieldElement<BigInt>>;

/// An element that offers nothing but its arithmetic.
#[derive(Clone, Debug, PartialEq)]
struct Plain(FieldElement<BigInt>);

macro_rules! operators {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for Plain {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul);

impl Neg for Plain {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Ring for Plain {
    fn zero_like(&self) -> Self {
        Self(self.0.zero_like())
    }

    fn one_like(&self) -> Self {
        Self(self.0.one_like())
    }
}

impl Field for Plain {
    fn inverse(&self) -> Self {
        Self(self.0.inverse())
    }
}

/// Everything that goes through the kernel.
fn results<F: Field>(a: &Poly<F>, b: &Poly<F>, bound: &Poly<F>) -> Vec<Poly<F>> {
    let (whole, partial, (quotient, remainder)) = (xgcd(a, b), partial_xgcd(a, b, bound), a.div_rem(b));
    let mut results = vec![a * b, quotient, remainder, gcd(a, b), whole.gcd, whole.s, whole.t];
    results.extend([partial.remainder, partial.s, partial.t]);
    results.extend(inverse(a, b));
    results
}

fn check(field: &ResidueField<BigInt>, operands: [Fast; 3]) {
    let plain = |f: &Fast| f.map(|element| Plain(element.clone()));
    let ([a, b, bound], [x, y, plain_bound]) = (&operands, &operands.each_ref().map(plain));
    let found: Vec<_> = results(a, b, bound).iter().map(plain).collect();
    assert!(found == results(x, y, plain_bound), "modulo {}: {a}, {b}", field.modulus());
}

#[test]
fn the_kernel_changes_no_result() {
    let mut rng = Rng::with_seed(4);
    // The last is too long for the kernel.
    let primes =
        [("2^64 + 13", 130), ("2^255 - 19", 130), ("2^521 - 1", 50), ("2^4096 - 2549", 6), ("2^4253 - 1", 6)];
    for (prime, degree) in primes {
        let field = ResidueField::trusted(value::<BigInt>(prime)).unwrap();
        let bits = field.modulus().bits() as usize;
        let mut random = |degree| poly(&mut rng, degree, bits).map(|value| field.element(value.clone()));
        for [common, m, n] in [[0, degree, degree], [degree / 3, degree / 2, degree], [0, 2 * degree, 2]] {
            let common = random(common);
            check(&field, [&common * random(m), &common * random(n), random(n / 2)]);
        }
    }
}

#[test]
fn sparse_polynomials_take_long_steps() {
    let field = ResidueField::new(value::<BigInt>("2^255 - 19")).unwrap();
    for texts in
        [["x^600 - 1", "x^380 - 1", "x^100"], ["x^700 + 3", "x^255 - x", "x^200"], ["0", "x^150", "1"]]
    {
        check(&field, texts.map(|text| field.parse(text).unwrap()));
    }
}

#[test]
fn a_machine_integer_may_have_two_limbs() {
    let (short, long) =
        (ResidueField::new(i128::MAX).unwrap(), ResidueField::new(BigInt::from(i128::MAX)).unwrap());
    let texts = ["(x - 1/3)^40", "(x + 1/7)^33 - 1"];
    let [a, b]: [Poly<FieldElement<i128>>; 2] = texts.map(|text| short.parse(text).unwrap());
    let [x, y]: [Fast; 2] = texts.map(|text| long.parse(text).unwrap());
    assert_eq!(xgcd(&a, &b).s.to_string(), xgcd(&x, &y).s.to_string());
}

#[test]
fn two_primes_do_not_mix() {
    let fields = ["2^127 - 1", "2^255 - 19"].map(|prime| ResidueField::new(value::<BigInt>(prime)).unwrap());
    let [a, b]: [Fast; 2] = fields.map(|field| field.parse("x^2 + 1").unwrap());
    assert!(panic_message(|| gcd(&a, &b)).contains("cannot mix"));
}

#[test]
fn a_trusted_composite_names_its_factor() {
    let field = ResidueField::trusted(value::<BigInt>("65537(2^127 - 1)")).unwrap();
    let [a, b]: [Fast; 2] = ["x^3 + 1", "65537x^2 + 1"].map(|text| field.parse(text).unwrap());
    assert!(panic_message(|| gcd(&a, &b)).contains("it has the factor 65537"));
}
