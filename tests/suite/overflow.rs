//! A fixed-width call gives the unbounded result whenever that fits, and reports overflow otherwise.
//!
//! `.ci/run` also runs these with overflow checks off.

use std::fmt::{Debug, Display};

use bezout::*;
use bezout_laws::{Generate, Violation, check};

use crate::support::{holds, panic_message, value};

/// The same value in another type, if it fits. Text is the way between any two.
fn convert<T: Display, U: Parse<Context = ()>>(value: &T) -> Option<U> {
    parse(&value.to_string().replace("+-", "-")).ok()
}

trait Number: Parse<Context = ()> + Display + Debug + PartialEq + Gcd {}
impl<T: Parse<Context = ()> + Display + Debug + PartialEq + Gcd> Number for T {}

fn widened<T: Number, W: Number>(values: &[T; 3]) -> [W; 3] {
    values.each_ref().map(|value| convert(value).unwrap())
}

fn gcds_agree<T: Number + Generate, W: Number>() -> Result<(), Violation> {
    check::<T>(|values @ [a, b, _]| {
        let wide @ [x, y, _] = &widened::<T, W>(values);
        holds(checked_gcd(a, b) == convert(&gcd(x, y)), "gcd")?;
        holds(checked_lcm(a, b) == convert(&lcm(x, y)), "lcm")?;
        holds(gcd_all(values).ok() == convert(&gcd_all(wide).unwrap()), "gcd_all")?;
        holds(lcm_all(values).ok() == convert(&lcm_all(wide).unwrap()), "lcm_all")?;
        holds(divides(a, b) == divides(x, y), "divides")?;
        holds(exact_div(a, b) == exact_div(x, y).as_ref().and_then(convert), "exact_div")?;
        let Cancelled { gcd, a: x, b: y } = cancel(x, y);
        let fitted = || Some(Cancelled { gcd: convert(&gcd)?, a: convert(&x)?, b: convert(&y)? });
        holds(checked_cancel(a, b) == fitted(), "cancel")
    })
}

fn all<W: Display, T: Parse<Context = ()>>(values: &[W]) -> Option<Vec<T>> {
    values.iter().map(convert).collect()
}

fn domains_agree<T: Number + Generate + ExtendedGcd<Cofactor: Number>, W: Number + EuclideanDomain>()
-> Result<(), Violation> {
    gcds_agree::<T, W>()?;
    check::<T>(|values @ [a, b, c]| {
        let [x, y, z] = &widened::<T, W>(values);
        let Bezout { gcd, s, t } = xgcd(x, y);
        holds(
            checked_xgcd(a, b)
                == (|| Some(Bezout { gcd: convert(&gcd)?, s: convert(&s)?, t: convert(&t)? }))(),
            "xgcd",
        )?;
        holds(inverse(a, b).ok() == inverse(x, y).ok().as_ref().and_then(convert), "inverse")?;
        let terms = checked_continued_fraction(x, y).and_then(|fraction| all(fraction.terms()));
        holds(
            checked_continued_fraction(a, b).map(ContinuedFraction::into_terms) == terms,
            "continued_fraction",
        )?;
        let merged =
            crt(&[Congruence::new(z.clone(), x.clone()), Congruence::new(x.clone(), y.clone())]).ok();
        let merged = merged
            .and_then(|merged| Some(Congruence::new(convert(&merged.residue)?, convert(&merged.modulus)?)));
        holds(
            crt(&[Congruence::new(c.clone(), a.clone()), Congruence::new(a.clone(), b.clone())]).ok()
                == merged,
            "crt",
        )?;
        let solved = solve(&[x.clone(), y.clone()], z).ok().and_then(|found| {
            Some(Solution {
                solution: all(&found.solution)?,
                kernel: found.kernel.iter().map(|vector| all(vector)).collect::<Option<_>>()?,
            })
        });
        holds(solve(&values[..2], c).ok() == solved, "solve")
    })
}

#[test]
fn integers_agree_with_bigint() -> Result<(), Violation> {
    domains_agree::<i64, BigInt>()?;
    domains_agree::<i128, BigInt>()?;
    domains_agree::<u16, BigInt>()?;
    domains_agree::<u32, BigInt>()?;
    domains_agree::<u64, BigInt>()?;
    domains_agree::<u128, BigInt>()?;
    domains_agree::<usize, BigInt>()?;
    domains_agree::<BigUint, BigInt>()
}

#[test]
fn quadratic_integers_agree_with_their_twins() -> Result<(), Violation> {
    // Complex's own Display would overflow on the least part.
    check::<Complex<i64>>(|[a, b, _]| {
        let wide = |value: &Complex<i64>| Complex::new(BigInt::from(value.re), BigInt::from(value.im));
        let fit =
            |value: Complex<BigInt>| Some(Complex::new(value.re.try_into().ok()?, value.im.try_into().ok()?));
        let Bezout { gcd, s, t } = xgcd(&wide(a), &wide(b));
        holds(checked_xgcd(a, b) == (|| Some(Bezout { gcd: fit(gcd)?, s: fit(s)?, t: fit(t)? }))(), "xgcd")?;
        holds(a.try_mul(b) == fit(wide(a) * wide(b)), "product")
    })?;
    domains_agree::<Eisenstein<i8>, Eisenstein<BigInt>>()?;
    domains_agree::<Eisenstein<i64>, Eisenstein<BigInt>>()
}

#[test]
fn rationals_and_polynomials_agree_with_their_twins() -> Result<(), Violation> {
    gcds_agree::<Ratio<i8>, BigRational>()?;
    gcds_agree::<Poly<i8>, Poly<BigInt>>()?;
    gcds_agree::<Poly<Complex<i64>>, Poly<Complex<BigInt>>>()?;
    gcds_agree::<Poly<Poly<i64>>, Poly<Poly<BigInt>>>()?;
    domains_agree::<Poly<Ratio<i64>>, Poly<BigRational>>()?;
    algebra_agrees::<Ratio<i8>, BigRational>()?;
    algebra_agrees::<Poly<i8>, Poly<BigInt>>()?;
    algebra_agrees::<i8, BigInt>()
}

fn algebra_agrees<R, W>() -> Result<(), Violation>
where
    R: Coefficient + Generate + Number,
    W: Coefficient + Number,
    Poly<R>: Number,
    Poly<W>: Number,
{
    check::<Poly<R>>(|values @ [a, b, c]| {
        let [x, y, z] = &widened::<_, Poly<W>>(values);
        holds(a.checked_discriminant() == convert(&x.discriminant()), "discriminant")?;
        holds(a.try_mul(b) == convert(&(x * y)), "product")?;
        holds(
            a.checked_evaluate(c.leading_coefficient()) == convert(&x.evaluate(z.leading_coefficient())),
            "evaluate",
        )?;
        holds(a.checked_resultant(b) == convert(&x.resultant(y)), "resultant")
    })
}

#[test]
fn results_that_do_not_fit_panic() {
    assert!(panic_message(|| gcd(&i64::MIN, &0)).contains("overflow"));
    assert!(panic_message(|| xgcd(&i64::MIN, &i64::MIN)).contains("overflow"));
    assert!(panic_message(|| lcm(&u64::MAX, &2)).contains("overflow"));
    assert!(panic_message(|| textbook_gcd(&i8::MIN, &0)).contains("overflow"));
    assert!(panic_message(|| binary_gcd(&i8::MIN, &i8::MIN)).contains("overflow"));
    assert!(panic_message(|| i8::MIN.div_rem(&-1)).contains("overflow"));
    assert!(panic_message(|| steps(&i8::MIN, &1).count()).contains("overflow"));
    assert!(panic_message(|| Poly::new(vec![100i8]) + Poly::new(vec![100])).contains("overflow"));
    assert!(panic_message(|| Eisenstein::new(100i8, 0) * Eisenstein::new(2, 0)).contains("overflow"));
    assert!(panic_message(|| Ratio::new_raw(i8::MIN, 1).inverse()).contains("overflow"));
    assert_eq!(panic_message(|| continued_fraction(&1, &0)), "division by zero");
    assert_eq!(panic_message(|| 1.div_rem(&0)), "division by zero");
}

#[test]
fn results_that_fit_are_right_however_large_the_way_there() {
    assert_eq!((checked_gcd(&i64::MIN, &0), gcd(&i64::MIN, &6), gcd(&i64::MIN, &-1)), (None, 2, 1));
    let (max, min) = (i64::MAX, i64::MIN);
    assert_eq!(gcd(&Complex::new(max, max), &Complex::new(min, 0)), Complex::new(1, 1));
    assert_eq!(gcd(&Complex::new(max, -max), &Complex::new(0, max)), Complex::new(max, 0));
    assert_eq!(
        Complex::new(max, min).div_rem(&Complex::new(max, max)),
        (Complex::new(0, -1), Complex::new(0, -1))
    );
    assert_eq!(lcm_all(&[u64::MAX, u64::MAX - 1, 0]), Ok(0));
    let merged = crt(&[Congruence::new(-1, 3037000499i64), Congruence::new(-1, 3037000500)]);
    assert_eq!(merged, Ok(Congruence::new(3037000499 * 3037000500 - 1, 3037000499 * 3037000500)));
    assert_eq!(value::<Poly<Ratio<i8>>>("x^2 - 100").evaluate(&15.into()), 125.into());
    assert_eq!(value::<Poly<Ratio<i8>>>("12x^2 + 11x + 3").discriminant(), (-23).into());
    assert_eq!(value::<Poly<Poly<i8>>>("y^2 - 100x^2").evaluate(&value("15x")), value("125x^2"));
    assert_eq!(value::<Poly<Poly<i8>>>("12y^2 + 11x*y + 3x^2").discriminant(), value("-23x^2"));
    assert_eq!(
        value::<Poly<i8>>("x + 5").subresultants(&value("x^2 - 100")),
        ["x^2 - 100", "x + 5", "-75"].map(value)
    );
    assert_eq!(value::<Poly<i8>>("0").subresultants(&value("x")), [value("x")]);
    assert_eq!(value::<Poly<i8>>("12x^2 + 11x + 3").discriminant(), -23);
    assert_eq!(value::<Poly<i8>>("-128x - 64").primitive_part(), value("2x + 1"));
    assert_eq!(value::<Poly<i8>>("100(x + 1)").square_free().map(|result| result.content), Ok(100));
    assert_eq!(
        value::<Poly<i8>>("(x + 1)^9").square_free().map(|result| result.factors),
        Ok(vec![(value("x + 1"), 9)])
    );
}

#[test]
fn ratios_need_not_be_in_lowest_terms() {
    let raw = |numerator: i8, denominator| Ratio::new_raw(numerator, denominator);
    let (a, b, one) = (raw(100, 100), raw(101, 101), Ratio::from(1));
    assert_eq!([a.try_mul(&b), a.try_div(&b), a.try_add(&b)], [Some(one), Some(one), Some(2.into())]);
    assert_eq!([raw(-128, 2).try_neg(), raw(-128, -128).try_neg()], [Some(64.into()), Some(-one)]);
    assert_eq!(raw(-128, -128).inverse(), one);
    assert_eq!(Complex::new(a, b).try_mul(&Complex::new(b, a)), Some(Complex::new(0.into(), 2.into())));
    assert_eq!(Poly::new(vec![a, b]).try_mul(&Poly::new(vec![b, a])), Some(value("(x + 1)^2")));
}
