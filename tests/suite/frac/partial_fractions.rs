//! Coprime bases, and partial fractions over them.

use bezout::*;
use bezout_laws::{Generate, Violation, check};

use crate::support::{holds, value};

fn adds_up<T: EuclideanDomain + Generate>() -> Result<(), Violation> {
    check::<T>(|[a, b, c]| {
        let values = [power(a, 3) * b.clone(), b.clone() * c.clone(), power(c, 2)]
            .map(|value| if value.equals_zero() { a.one_like() } else { value });
        let base = coprime_base(&values).unwrap();
        let coprime = |(index, one): (usize, &T)| {
            !is_unit(one) && base[..index].iter().all(|other| is_unit(&gcd(one, other)))
        };
        holds(base.iter().enumerate().all(coprime), "a base is coprime")?;
        holds(
            values.iter().all(|value| partial_fractions(a, value, &base).is_ok()),
            "a base covers each value",
        )?;
        let numerator = a.clone() + c.clone() + c.one_like();
        let split = partial_fractions(&numerator, &values[0], &base).unwrap();
        let mut sum = Frac::from(split.whole);
        for (factor, numerators) in base.iter().zip(split.numerators) {
            for (exponent, part) in (1..).zip(numerators) {
                holds(part.div_rem(factor).1 == part, "a numerator is a remainder")?;
                sum += Frac::new(part, power(factor, exponent));
            }
        }
        holds(sum == Frac::new(numerator, values[0].clone()), "the parts add up")
    })
}

#[test]
fn partial_fractions_over_a_coprime_base_add_up() -> Result<(), Violation> {
    adds_up::<BigInt>()?;
    adds_up::<Complex<BigInt>>()?;
    adds_up::<Poly<Fp<5>>>()
}

#[test]
fn a_base_is_the_coarsest() {
    let sorted = |values: &[u8]| coprime_base(values).map(std::collections::BTreeSet::from_iter);
    assert_eq!(sorted(&[0, 1]), Ok([].into()));
    assert_eq!(sorted(&[36, 216, 35]), Ok([6, 35].into()));
    assert_eq!(sorted(&[255, 254, 253, 128, 0, 17]), Ok([2, 15, 17, 127, 253].into()));
    assert_eq!(coprime_base(&[Ratio::new(4, 9), Ratio::new(-1, 2)]).map(|base| base.len()), Ok(2));
    assert_eq!(coprime_base::<BigInt>(&[value("6^40000"), value("-6")]), Ok(vec![6.into()]));
    let many: Vec<BigInt> = (2..2000).map(BigInt::from).collect();
    assert_eq!(coprime_base(&many).map(|primes| primes.len()), Ok(303));
}

#[test]
fn a_split_is_unique_and_a_refusal_names_its_cause() {
    let [numerator, denominator, first, second]: [Poly<BigRational>; 4] =
        ["x^5", "2(x - 1)^2 (x^2 + 1)", "x - 1", "x^2 + 1"].map(value);
    let split = partial_fractions(&numerator, &denominator, &[first, second]).unwrap();
    assert_eq!(
        (split.whole, split.numerators),
        (value("x/2 + 1"), vec![vec![value("1"), value("1/4")], vec![value("-1/4")]])
    );
    use PartialFractionsError::*;
    assert_eq!(partial_fractions(&1, &0, &[2]), Err(ZeroDenominator));
    assert_eq!(partial_fractions(&1, &6, &[2, -1]), Err(TrivialFactor(1)));
    assert_eq!(partial_fractions(&1, &-30, &[2, 3]), Err(Uncovered(5)));
    assert_eq!(partial_fractions(&1, &60, &[6, 10]), Err(CommonFactor(2)));
    assert_eq!(partial_fractions(&127i8, &-128, &[2]).map(|split| split.whole), Ok(-1));
}
