//! Approximations, floats, surds and Pell's equation.

use bezout::*;
use bezout_laws::{Violation, check};
use num_traits::Signed;

use crate::support::{holds, value};

fn small_fractions() -> impl Iterator<Item = Ratio<i32>> + Clone {
    (1..14).flat_map(|denominator| (-20..=20).map(move |numerator| Ratio::new(numerator, denominator)))
}

#[test]
fn approximations_equal_exhaustive_search() {
    for (x, bound) in small_fractions().flat_map(|x| (1..15).map(move |bound| (x, bound))) {
        let near =
            (1..=bound).flat_map(|q| [0, 1].map(|up| Ratio::new((x * q).floor().to_integer() + up, q)));
        assert_eq!(
            closest_fraction(&x, &bound).ok(),
            near.min_by_key(|y| ((y - x).abs(), *y.denom(), *y)),
            "{x} {bound}"
        );
        let last = continued_fraction(x.numer(), x.denom())
            .convergents()
            .take_while(|c| c.denominator <= bound)
            .last()
            .unwrap();
        assert_eq!(last_convergent(&x, &bound), Ok(Ratio::new(last.numerator, last.denominator)));
    }
    for (low, high) in
        small_fractions().step_by(3).flat_map(|low| small_fractions().step_by(2).map(move |high| (low, high)))
    {
        let inside = |q: i32| {
            ((low * q).ceil().to_integer()..=(high * q).floor().to_integer())
                .min_by_key(|p| p.abs())
                .map(|p| Ratio::new(p, q))
        };
        assert_eq!(
            simplest_between(&low, &high),
            (1..14).find_map(inside).ok_or(ApproximationError::EmptyInterval),
            "{low} {high}"
        );
    }
    assert_eq!(closest_fraction(&Ratio::new(1, 2), &0), Err(ApproximationError::BoundBelowOne));
}

#[test]
fn long_approximations_agree_with_the_convergents() -> Result<(), Violation> {
    check::<BigInt>(|[a, b, c]| {
        let (x, bound) =
            (BigRational::from(a.clone()).try_div(&(b * b + 1u8).into()).unwrap(), c.abs() + 1u8);
        let last = continued_fraction(x.numer(), x.denom())
            .convergents()
            .take_while(|c| c.denominator <= bound)
            .last()
            .unwrap();
        holds(
            last_convergent(&x, &bound).map(Ratio::into_raw)
                == Ok((last.numerator.clone(), last.denominator.clone())),
            "last",
        )?;
        let (p, q) = closest_fraction(&x, &bound).unwrap().into_raw();
        let error = |p: &BigInt, q: &BigInt| (p * x.denom() - q * x.numer()).abs();
        holds(
            q <= bound && error(&p, &q) * &last.denominator <= error(&last.numerator, &last.denominator) * q,
            "closest",
        )
    })
}

#[test]
fn floats_expand_exactly() {
    for (float, exact) in
        [(5e-324, "2^-1074"), (-0.0, "0"), (f64::MAX, "2^1024 - 2^971"), (-0.1, "-3602879701896397/2^55")]
    {
        assert_eq!(ContinuedFraction::try_from(float).unwrap().value(), value(exact));
    }
    assert_eq!(ContinuedFraction::try_from(1e-45f32).unwrap().value(), value("2^-149"));
    assert!(
        [f64::NAN, f64::INFINITY, f64::NEG_INFINITY]
            .into_iter()
            .all(|float| ContinuedFraction::try_from(float).is_err())
    );
}

#[test]
fn surds_match_a_long_decimal_and_have_the_shortest_form() {
    let scale: BigInt = value("10^400");
    for (p, d, q) in
        (-7..8i32).flat_map(|p| (0..30).flat_map(move |d| [-6, -4, -1, 1, 2, 7].map(|q| (p, d, q))))
    {
        let surd = Surd::new(p, d, q).unwrap();
        let decimal =
            continued_fraction(&(p * &scale + (BigInt::from(d) * &scale * &scale).sqrt()), &(q * &scale));
        let PeriodicFraction { head, period } = surd.continued_fraction(1000).unwrap();
        let expected = &decimal.terms()[..decimal.terms().len().min(80)];
        assert!(head.iter().chain(period.iter().cycle()).take(80).eq(expected), "{surd}");
        assert_eq!(surd.terms().take(80).collect::<Vec<_>>(), expected);
        assert!(head.len() == 1 || head.last() != period.last(), "{surd}");
        assert!(
            (1..period.len()).all(|len| period[..len]
                .iter()
                .cycle()
                .take(2 * period.len())
                .ne(period.iter().chain(&period)))
        );
        let (numerator, denominator) = (p * &scale + (BigInt::from(d) * &scale * &scale).sqrt(), q * &scale);
        let bound = BigInt::from(1 + (p + 7) * (p + 7) * d);
        assert_eq!(
            surd.closest_fraction(&bound),
            closest_fraction(&BigRational::new_raw(numerator, denominator), &bound),
            "{surd}"
        );
        let len = head.len() + period.len();
        assert!(
            surd.continued_fraction(len).is_ok()
                && surd.continued_fraction(len - 1) == Err(SurdError::TooManyTerms(len - 1))
        );
        assert_eq!(value::<Surd>(&surd.to_string()), surd);
        let periodic = PeriodicFraction { head, period };
        assert_eq!(value::<PeriodicFraction>(&periodic.to_string()), periodic);
    }
    assert_eq!(
        (Surd::new(0, -1, 1), Surd::new(0, 2, 0)),
        (Err(SurdError::NegativeRadicand), Err(SurdError::ZeroDenominator))
    );
    assert_ne!(Surd::new(0, 2, 1), Surd::new(0, 2, -1));
}

#[test]
fn a_surd_a_hair_from_a_tie_rounds_the_right_way() {
    for (text, nearest) in
        [("sqrt(10^60 + 1)/(2*10^30)", "1"), ("sqrt(10^60 - 1)/(2*10^30)", "0"), ("1/2", "0")]
    {
        assert_eq!(value::<Surd>(text).closest_fraction(&1.into()), Ok(value(nearest)), "{text}");
    }
}

#[test]
fn long_square_roots_are_exact() {
    for text in ["3^9000", "2^9001", "2^9001 - 1"] {
        let root: BigInt = value(text);
        for (offset, floor) in [(-1, &root - 1), (0, root.clone()), (1, root.clone())] {
            assert_eq!(Surd::new(0, &root * &root + offset, 1).unwrap().terms().next(), Some(floor));
        }
    }
}

#[test]
fn pell_solutions_are_the_least() {
    for d in 0..130u64 {
        let Ok(PellSolution { x, y }) = pell(&d, 100) else {
            assert_eq!(pell(&d, 100), Err(PellError::Square(d.isqrt().into())));
            assert_eq!(d.isqrt().pow(2), d);
            continue;
        };
        assert_eq!(&x * &x - d * &y * &y, 1.into());
        let least = (1..20_000u64).find(|y| (d * y * y + 1).isqrt().pow(2) == d * y * y + 1);
        assert_eq!(least, u64::try_from(y).ok().filter(|&y| y < 20_000));
    }
    assert_eq!((pell(&-2, 100), pell(&61, 5)), (Err(PellError::Negative), Err(PellError::TooManyTerms(5))));
}

#[test]
fn continuants_read_the_same_backwards() {
    let terms: Vec<Poly<Ratio<i64>>> = ["x", "x + 1", "2x"].map(value).to_vec();
    assert_eq!(continuant(&terms), Ok(value("2x^2(x + 1) + x + 2x")));
    assert_eq!(continuant(&[3u8, 7, 5]), continuant(&[5, 7, 3]));
    assert_eq!(
        (continuant::<u8>(&[]), continuant(&[16u8, 16])),
        (Err(ListError::Empty), Err(ListError::Overflow))
    );
}

#[test]
fn certain_terms_are_all_that_the_numbers_in_an_interval_share() {
    let mut fractions: Vec<_> = small_fractions().collect();
    fractions.sort();
    fractions.dedup();
    let terms = |x: &Ratio<i32>| continued_fraction(x.numer(), x.denom()).into_terms();
    for (index, low) in fractions.iter().enumerate() {
        let mut shared = terms(low);
        for high in fractions[index..].iter().take(30) {
            shared.truncate(shared.iter().zip(terms(high)).take_while(|(a, b)| *a == b).count());
            assert_eq!(certain_terms(low, high).as_ref(), Ok(&shared), "{low} {high}");
        }
    }
    assert_eq!(certain_terms(&fractions[1], &fractions[0]), Err(ApproximationError::EmptyInterval));
}
