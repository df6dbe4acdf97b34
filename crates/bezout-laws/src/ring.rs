//! The axioms of a commutative ring, and of a field.

use bezout::{Field, Ring};

use crate::law::{Law, Verdict, law};

pub(crate) fn laws<T: Ring>() -> [Law<T>; 3] {
    [identities, addition, multiplication]
}

/// What sets a domain apart from other rings.
pub(crate) fn no_zero_divisors<T: Ring>(a: &T, b: &T, _: &T) -> Verdict {
    law!("0 ≠ 1", a.zero_like() != a.one_like());
    law!("a·b = 0 only if a or b is", !a.try_mul(b)?.equals_zero() || a.equals_zero() || b.equals_zero());
    Some(Ok(()))
}

fn identities<T: Ring>(a: &T, _: &T, _: &T) -> Verdict {
    let (zero, one) = (a.zero_like(), a.one_like());
    law!("equals_zero is a == 0", a.equals_zero() == (*a == zero));
    law!("a + 0 = a", a.try_add(&zero).as_ref() == Some(a));
    law!("a·1 = a", a.try_mul(&one).as_ref() == Some(a));
    law!("a + (−a) = 0", a.try_add(&a.try_neg()?) == Some(zero));
    law!("try_neg agrees with −", a.try_neg()? == -a.clone());
    Some(Ok(()))
}

fn addition<T: Ring>(a: &T, b: &T, c: &T) -> Verdict {
    let sum = a.try_add(b)?;
    law!("a + b = b + a", b.try_add(a).as_ref() == Some(&sum));
    law!("(a + b) − b = a", sum.try_sub(b).as_ref() == Some(a));
    law!("(a + b) + c = a + (b + c)", sum.try_add(c) == a.try_add(&b.try_add(c)?));
    Some(Ok(()))
}

fn multiplication<T: Ring>(a: &T, b: &T, c: &T) -> Verdict {
    let product = a.try_mul(b)?;
    law!("a·b = b·a", b.try_mul(a).as_ref() == Some(&product));
    law!("a·(b + c) = a·b + a·c", a.try_mul(&b.try_add(c)?) == product.try_add(&a.try_mul(c)?));
    law!("(a·b)·c = a·(b·c)", product.try_mul(c) == a.try_mul(&b.try_mul(c)?));
    Some(Ok(()))
}

pub(crate) fn field<T: Field>(a: &T, b: &T, _: &T) -> Verdict {
    if b.equals_zero() {
        law!("try_div by 0 is None", a.try_div(b).is_none());
    }
    law!("(a/b)·b = a", a.try_div(b)?.try_mul(b).as_ref() == Some(a));
    law!("inverse is 1/b", b.one_like().try_div(b)? == b.inverse());
    Some(Ok(()))
}
