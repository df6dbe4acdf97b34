//! What makes a gcd greatest and an lcm least.

use bezout::{Gcd, Ring, are_associates, canonical, checked_cancel, checked_gcd, checked_lcm};
use bezout::{divides, exact_div, gcd_all, is_unit, lcm_all};

use crate::law::{Law, Verdict, law};

pub(crate) fn laws<T: Gcd + Ring>() -> [Law<T>; 4] {
    [common_divisor, planted_factor, common_multiple, lists]
}

fn common_divisor<T: Gcd + Ring>(a: &T, b: &T, _: &T) -> Verdict {
    let gcd = checked_gcd(a, b)?;
    law!("the gcd divides a and b", divides(&gcd, a) && divides(&gcd, b));
    law!("the gcd is canonical", canonical(&gcd) == gcd);
    law!("gcd(a, b) and gcd(b, a) are associates", are_associates(&gcd, &checked_gcd(b, a)?));
    let cancelled = checked_cancel(a, b)?;
    law!("cancel gives the gcd", cancelled.gcd == gcd);
    law!("cancel gives a/gcd", cancelled.a.try_mul(&gcd).as_ref() == Some(a));
    law!("cancel gives b/gcd", cancelled.b.try_mul(&gcd).as_ref() == Some(b));
    law!(
        "a/gcd and b/gcd are coprime",
        gcd.equals_zero() || is_unit(&checked_gcd(&cancelled.a, &cancelled.b)?)
    );
    Some(Ok(()))
}

fn planted_factor<T: Gcd + Ring>(a: &T, b: &T, c: &T) -> Verdict {
    let (ac, bc) = (a.try_mul(c)?, b.try_mul(c)?);
    law!(
        "gcd(ac, bc) is c·gcd(a, b) up to a unit",
        are_associates(&checked_gcd(&ac, &bc)?, &checked_gcd(a, b)?.try_mul(c)?)
    );
    if !a.equals_zero() && divides(&a.one_like(), c) {
        law!("exact_div undoes a product", exact_div(&ac, a).as_ref() == Some(c));
    }
    Some(Ok(()))
}

fn common_multiple<T: Gcd + Ring>(a: &T, b: &T, _: &T) -> Verdict {
    let lcm = checked_lcm(a, b)?;
    law!("a and b divide the lcm", divides(a, &lcm) && divides(b, &lcm));
    law!("the lcm is canonical", canonical(&lcm) == lcm);
    law!("gcd·lcm is a·b up to a unit", are_associates(&checked_gcd(a, b)?.try_mul(&lcm)?, &a.try_mul(b)?));
    Some(Ok(()))
}

fn lists<T: Gcd + Ring>(a: &T, b: &T, c: &T) -> Verdict {
    let values = [a.clone(), b.clone(), c.clone()];
    law!("gcd_all folds gcd", are_associates(&gcd_all(&values).ok()?, &checked_gcd(&checked_gcd(a, b)?, c)?));
    law!("lcm_all folds lcm", are_associates(&lcm_all(&values).ok()?, &checked_lcm(&checked_lcm(a, b)?, c)?));
    Some(Ok(()))
}
