//! The partial xgcd, against single steps.

use bezout::*;
use bezout_laws::{Generate, Violation, check};

use crate::support::holds;

fn by_steps<T: EuclideanDomain>(a: &T, b: &T, bound: &T) -> PartialBezout<T> {
    let rows = steps(a, &canonical(b)).map(|step| [step.remainder, step.s, step.t * b.canonical_unit()]);
    let mut rows = [[b.clone(), b.zero_like(), b.one_like()]].into_iter().chain(rows);
    let row =
        rows.find(|[remainder, ..]| remainder.equals_zero() || remainder.norm() < bound.norm()).unwrap();
    let unit = [0, 2, 1]
        .map(|index| &row[index])
        .into_iter()
        .find(|value| !value.equals_zero())
        .unwrap()
        .canonical_unit();
    let [remainder, s, t] = row.map(|value| value * unit.clone());
    PartialBezout { remainder, s, t }
}

fn agrees<T: EuclideanDomain + Generate>() -> Result<(), Violation> {
    check::<T>(|[a, b, bound]| {
        holds(partial_xgcd(a, b, bound) == by_steps(a, b, bound), "the row of the steps")
    })
}

#[test]
fn the_fast_engines_stop_at_the_row_of_the_steps() -> Result<(), Violation> {
    agrees::<BigInt>()?;
    agrees::<Complex<BigInt>>()?;
    agrees::<Poly<Fp<998244353>>>()?;
    agrees::<Poly<BigRational>>()
}

#[test]
fn small_integers_of_every_type_agree() {
    for (a, b, bound) in
        (-40..40).flat_map(|a| (-40..40).flat_map(move |b| [0, 1, -2, 7].map(|bound| (a, b, bound))))
    {
        let expected = by_steps(&a, &b, &bound);
        let PartialBezout { remainder, s, t } = partial_xgcd::<BigInt>(&a.into(), &b.into(), &bound.into());
        assert_eq!(
            [remainder, s, t],
            [expected.remainder, expected.s, expected.t].map(BigInt::from),
            "{a} {b} {bound}"
        );
        assert_eq!(partial_xgcd(&a, &b, &bound), expected);
    }
    assert_eq!(partial_xgcd(&255u8, &254, &2), PartialBezout { remainder: 1, s: 1, t: -1 });
}
