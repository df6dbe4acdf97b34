//! Division with remainder, Bézout's identity, and the agreement of every path.

use bezout::{
    Bezout, EuclideanDomain, Fraction, checked_continued_fraction, checked_gcd, checked_xgcd, is_unit,
};
use bezout::{least_absolute_gcd, least_absolute_xgcd, textbook_gcd, textbook_xgcd};

use crate::law::{Law, Verdict, law};

pub(crate) fn laws<T: EuclideanDomain>() -> [Law<T>; 5] {
    [residue_classes, associates, bezout_identity, planted_identity, continued_fraction]
}

/// The quotients of Euclid's algorithm with this division, each of which is checked.
fn checked_quotients<T: EuclideanDomain>(
    a: &T,
    b: &T,
    divide: fn(&T, &T) -> Option<(T, T)>,
) -> Option<Result<Vec<T>, &'static str>> {
    let (mut a, mut b, mut quotients) = (a.clone(), b.clone(), Vec::new());
    while !b.equals_zero() {
        let (quotient, remainder) = divide(&a, &b)?;
        law!("norm(r) < norm(b)", remainder.norm() < b.norm());
        if let Some(product) = quotient.try_mul(&b) {
            law!("a = q·b + r", product.try_add(&remainder) == Some(a));
        }
        quotients.push(quotient);
        (a, b) = (b, remainder);
    }
    Some(Ok(quotients))
}

/// What must hold before Euclid's algorithm can be trusted to end.
pub(crate) fn divisions<T: EuclideanDomain>(a: &T, b: &T, _: &T) -> Verdict {
    law!("try_div_rem by 0 is None", a.try_div_rem(&a.zero_like()).is_none());
    let counts = [T::try_div_rem, T::try_div_rem_nearest].map(|divide| checked_quotients(a, b, divide));
    let (standard, nearest) = match counts {
        [Some(Err(law)), _] | [_, Some(Err(law))] => return Some(Err(law)),
        [standard, nearest] => (standard?.ok()?.len(), nearest?.ok()?.len()),
    };
    law!("least-absolute remainders take no more steps", nearest <= standard);
    law!("try_div_rem agrees with div_rem", a.try_div_rem(b)? == a.div_rem(b));
    Some(Ok(()))
}

fn residue_classes<T: EuclideanDomain>(a: &T, b: &T, c: &T) -> Verdict {
    law!("r depends only on a modulo b", a.try_add(&b.try_mul(c)?)?.try_div_rem(b)?.1 == a.try_div_rem(b)?.1);
    Some(Ok(()))
}

fn associates<T: EuclideanDomain>(a: &T, _: &T, _: &T) -> Verdict {
    // The inverse of a leading coefficient may not fit.
    a.one_like().try_div_rem(a).and(a.try_neg())?;
    let unit = a.canonical_unit();
    law!("canonical_unit is a unit", is_unit(&unit));
    law!("a canonical value has the unit 1", a.try_mul(&unit)?.canonical_unit() == a.one_like());
    Some(Ok(()))
}

fn bezout_identity<T: EuclideanDomain>(a: &T, b: &T, _: &T) -> Verdict {
    let gcd = checked_gcd(a, b)?;
    law!("the fast gcd is the textbook's", gcd == textbook_gcd(a, b));
    law!(
        "least-absolute remainders give the same gcd",
        bezout::are_associates(&gcd, &least_absolute_gcd(a, b))
    );
    let result = checked_xgcd(a, b)?;
    let combination = |Bezout { s, t, .. }: &Bezout<T>| a.try_mul(s)?.try_add(&b.try_mul(t)?);
    law!("xgcd gives the gcd", result.gcd == gcd);
    law!("a·s + b·t = gcd", combination(&result).is_none_or(|sum| sum == gcd));
    law!("the fast xgcd is the textbook's", result == textbook_xgcd(a, b));
    let nearest = least_absolute_xgcd(a, b);
    law!("least-absolute remainders give the same cofactors", nearest.gcd != gcd || nearest == result);
    law!("t = 0 where b = 0", !b.equals_zero() || result.t.equals_zero());
    let period = bezout::exact_div(b, &gcd)?;
    law!("s is reduced modulo b/gcd", result.s.norm() == result.s.try_div_rem_nearest(&period)?.1.norm());
    Some(Ok(()))
}

/// Random values are nearly always coprime.
fn planted_identity<T: EuclideanDomain>(a: &T, b: &T, c: &T) -> Verdict {
    let (a, b) = (a.try_mul(c)?, b.try_mul(c)?);
    divisions(&a, &b, c)?.map_or_else(|law| Some(Err(law)), |()| bezout_identity(&a, &b, c))
}

fn continued_fraction<T: EuclideanDomain>(a: &T, b: &T, _: &T) -> Verdict {
    let fraction = checked_continued_fraction(a, b)?;
    let value = fraction.checked_value()?;
    let Fraction { numerator, denominator } = &value;
    law!("a continued fraction's value is in lowest terms", is_unit(&checked_gcd(numerator, denominator)?));
    law!("a continued fraction evaluates back", numerator.try_mul(b)? == denominator.try_mul(a)?);
    let unit = b.try_neg().map(|_| b.canonical_unit())?;
    let (a, b) = (a.try_mul(&unit)?, b.try_mul(&unit)?);
    law!(
        "the terms are the quotients",
        checked_quotients(&a, &b, T::try_div_rem)?.as_deref() == Ok(fraction.terms())
    );
    let nearest = checked_quotients(&a, &b, T::try_div_rem_nearest)?;
    law!(
        "the nearest terms are the nearest quotients",
        nearest.as_deref() == Ok(bezout::nearest_continued_fraction(&a, &b).terms())
    );
    // A convergent may overflow unless every prefix has a value.
    if fraction.terms().len() < 20 {
        let prefix =
            |len: usize| bezout::ContinuedFraction::new(fraction.terms()[..len].to_vec())?.checked_value();
        let values: Vec<_> = (1..=fraction.terms().len()).map(prefix).collect::<Option<_>>()?;
        law!("the convergents are the values of the prefixes", fraction.convergents().eq(values));
    }
    Some(Ok(()))
}
