//! The standard and `num` traits on our types, and the messages of our errors.

use std::collections::HashSet;
use std::error::Error;
use std::hash::{BuildHasher, RandomState};

use bezout::*;
use num_traits::{One, Zero};

use crate::support::value;

fn identities<T: Ring + Zero + One + Default>(two: T) {
    assert!(T::zero().is_zero() && T::default().is_zero() && !T::one().is_zero());
    assert_eq!((T::zero(), T::one() + T::one()), (two.zero_like(), two));
    assert_eq!(Poly::<T>::new(vec![]), Poly::zero());
}

#[test]
fn zero_and_one_agree_with_the_ring() {
    identities(Fp::<7>::from(9));
    identities(Eisenstein::from(2i8));
    identities(Ratio::from(2i8));
    identities(Poly::from(BigInt::from(2)));
}

#[test]
fn operators_work_by_value_by_reference_and_in_place() {
    let [f, g]: [Poly<Fp<7>>; 2] = ["x^2 + 1", "x + 3"].map(value);
    let mut sum = f.clone();
    sum += &g;
    sum *= g.clone();
    sum -= &f;
    assert_eq!(sum, (&f + g.clone()) * &g + -&f);
    assert_eq!((&f / &g, f % g), (value("x + 4"), value("3")));
    assert_eq!(Fp::<7>::new(3) / Fp::new(5), Fp::new(2));
}

#[test]
fn polynomials_hash_and_debug_by_their_coefficients() {
    let hasher = RandomState::new();
    let hashes: HashSet<_> =
        [vec![1, 2], vec![1, 2, 0], vec![2, 1]].map(|poly| hasher.hash_one(Poly::new(poly))).into();
    assert_eq!((hashes.len(), format!("{:?}", Poly::new(vec![1, 2]))), (2, "Poly([1, 2])".into()));
}

#[test]
fn convergents_know_their_length() {
    let fraction = continued_fraction(&415, &93);
    assert_eq!((fraction.convergents().len(), fraction.convergents().skip(1).len()), (4, 3));
}

#[test]
fn fractions_and_surds_print_without_needless_parentheses() {
    for text in ["-22/7", "1/x", "(x + 1)/(x^2)", "3"] {
        let printed = if text.contains('x') {
            value::<Fraction<Poly<BigRational>>>(text).to_string()
        } else {
            value::<Fraction<i8>>(text).to_string()
        };
        assert_eq!(printed, text);
    }
    for text in ["sqrt(2)", "(1+sqrt(5))/2", "(0+sqrt(8))/(-3)", "-3/4"] {
        assert_eq!(value::<Surd>(text).to_string(), text);
    }
    assert_eq!(value::<Surd>("(3 - 2sqrt(2))/5").parts().map(BigInt::to_string), ["-3", "8", "-5"]);
}

#[test]
fn errors_say_what_is_wrong() {
    let zero = Poly::new(vec![0]);
    let errors: [(Box<dyn Error>, &str); 10] = [
        (gcd_all::<u8>(&[]).unwrap_err().into(), "empty"),
        (lcm_all(&[16u8, 17]).unwrap_err().into(), "does not fit"),
        (solve(&[6, 9], &20).unwrap_err().into(), "coefficients, 3, does not divide"),
        (reconstruct(&1, &9, &-1, &1).unwrap_err().into(), "no fraction"),
        (simplest_between(&Ratio::from(2), &Ratio::from(1)).unwrap_err().into(), "above the upper"),
        (ContinuedFraction::try_from(f64::NAN).unwrap_err().into(), "NaN"),
        (Surd::new(0, -1, 1).unwrap_err().into(), "negative"),
        (zero.square_free().unwrap_err().into(), "zero polynomial"),
        (Sturm::new(&zero).unwrap_err().into(), "zero polynomial"),
        (analysis::compact_inverse(&mut [], 0, 1).unwrap_err().into(), "too short"),
    ];
    for (error, words) in errors {
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn integers_of_any_sign_and_length_have_a_residue() {
    const P: u64 = u64::MAX - 58;
    assert_eq!(Fp::<P>::from_integer(&i64::MIN), -Fp::new(1 << 63));
    assert_eq!(Fp::<P>::from_integer(&u128::MAX), Fp::new(59 * 59 - 1));
    assert_eq!(Fp::<7>::from_integer(&-BigInt::from(7).pow(40)), Fp::new(0));
    assert_eq!(Residue::from_integer(&-128i8, PrimeField::new(5).unwrap()).value(), 2);
}

#[test]
fn polynomials_with_long_fractions_hash_by_value() {
    let (hasher, long) = (RandomState::new(), value::<Poly<BigRational>>("-3^63000/2^100000 x + 5/7"));
    let unreduced =
        long.map(|c| BigRational::new_raw(c.numer() * -(6i128 << 70), c.denom() * -(6i128 << 70)));
    assert_eq!(hasher.hash_one(&long), hasher.hash_one(unreduced));
    assert_ne!(hasher.hash_one(&long), hasher.hash_one(&long + &long));
    let gaussian = long.map(|c| Complex::new(c.clone(), c.clone()));
    assert_ne!(hasher.hash_one(&gaussian), hasher.hash_one(-&gaussian));
    assert_ne!(hasher.hash_one(Poly::new(vec![long.clone()])), hasher.hash_one(Poly::new(vec![-&long])));
    assert_ne!(hasher.hash_one(long.square_free()), hasher.hash_one((-long).square_free()));
}
