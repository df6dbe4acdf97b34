//! Resultants, square-free factors and real roots.

use bezout::*;
use bezout_laws::{Generate, Violation, check};
use fastrand::Rng;

use crate::support::{holds, panic_message, value};

/// The determinant of the Sylvester matrix, by Bareiss's elimination.
fn sylvester<R: Coefficient>(f: &Poly<R>, g: &Poly<R>) -> R {
    let zero = f.leading_coefficient().zero_like();
    let (Some(m), Some(n)) = (f.degree(), g.degree()) else { return zero };
    let row = |poly: &Poly<R>, shift: usize| {
        let mut row = vec![zero.clone(); shift];
        row.extend(poly.coefficients().iter().rev().cloned());
        row.resize(m + n, zero.clone());
        row
    };
    let mut rows: Vec<_> =
        (0..n).map(|shift| row(f, shift)).chain((0..m).map(|shift| row(g, shift))).collect();
    let (mut last, mut sign) = (zero.one_like(), zero.one_like());
    for k in 0..m + n {
        let Some(pivot) = (k..m + n).find(|&i| !rows[i][k].equals_zero()) else { return zero };
        rows.swap(k, pivot);
        sign = if pivot == k { sign } else { -sign };
        for (i, j) in (k + 1..m + n).flat_map(|i| (k + 1..m + n).map(move |j| (i, j))) {
            let minor = rows[i][j].clone() * rows[k][k].clone() - rows[i][k].clone() * rows[k][j].clone();
            rows[i][j] = minor.exact_quotient(&last).unwrap();
        }
        last = rows[k][k].clone();
    }
    last * sign
}

fn truncated<R: Ring>(poly: &Poly<R>, len: usize) -> Poly<R> {
    Poly::with_zero(
        poly.leading_coefficient().zero_like(),
        poly.coefficients().iter().take(len).cloned().collect(),
    )
}

fn algebra_holds<R: Coefficient + Generate>() -> Result<(), Violation> {
    check::<Poly<R>>(|[a, b, c]| {
        let (f, g) = (&truncated(a, 9), &truncated(b, 7));
        holds(
            f.resultant(g) == sylvester(f, g) && g.resultant(f) == sylvester(g, f),
            "the resultant is Sylvester's",
        )?;
        holds(Poly::from(f.content()) * f.primitive_part() == *f, "content·primitive part = f")?;
        if let Some(degree) = g.degree() {
            let (quotient, remainder) = f.pseudo_div_rem(g);
            let scaled = (degree..f.coefficients().len())
                .fold(f.clone(), |f, _| f * Poly::from(g.leading_coefficient().clone()));
            holds(scaled == quotient * g + &remainder && remainder.degree() < g.degree(), "pseudo-division")?;
        }
        let [a, b, c] = [a, b, c].map(|poly| truncated(poly, 3));
        let product = &a * &b * &b * &c * &c * &c * &c;
        let SquareFree { content, factors } = match product.square_free() {
            Err(SquareFreeError::ZeroPolynomial) => {
                return holds(product.equals_zero(), "only zero is called zero");
            }
            result => result.unwrap(),
        };
        let radical = factors.iter().fold(a.one_like(), |radical, (factor, _)| radical * factor);
        holds(
            radical.degree() == Some(0) || !radical.discriminant().equals_zero(),
            "the factors are square-free and coprime",
        )?;
        holds(factors.windows(2).all(|pair| pair[0].1 < pair[1].1), "the multiplicities rise")?;
        let powers = factors.iter().flat_map(|(factor, times)| std::iter::repeat_n(factor, *times));
        holds(
            powers.fold(Poly::from(content), |product, factor| product * factor) == product,
            "the factors multiply back",
        )
    })
}

#[test]
fn algebra_holds_over_the_integers_and_rationals() -> Result<(), Violation> {
    algebra_holds::<BigInt>()?;
    algebra_holds::<BigRational>()?;
    algebra_holds::<Complex<BigInt>>()
}

#[test]
fn algebra_holds_over_prime_fields() -> Result<(), Violation> {
    algebra_holds::<Fp<2>>()?;
    algebra_holds::<Fp<3>>()?;
    algebra_holds::<Residue>()
}

#[test]
fn known_values() {
    let factors = |text| value::<Poly<Fp<2>>>(text).square_free().unwrap().factors;
    assert_eq!(factors("x(x^2+x+1)^6(x+1)^10"), [(value("x"), 1), (value("x^2+x+1"), 6), (value("x+1"), 10)]);
    assert_eq!(factors("x^4097"), [(value("x"), 4097)]);
    assert_eq!(value::<Poly<Poly<Fp<2>>>>("y^2 + x").square_free(), Err(SquareFreeError::Inseparable));
    assert_eq!(value::<Poly<Poly<Fp<2>>>>("(x + y)^2").square_free().unwrap().factors, [(value("x + y"), 2)]);
    assert_eq!(value::<Poly<i8>>("x^2 + 50").checked_discriminant(), None);
    assert_eq!(value::<Poly<Fp<3>>>("2x^3 + x^2 + 1").discriminant(), Fp::new(2));
    assert_eq!(
        ["x^3 - 7x + 7", "x^4 + x + 1", "3x + 1", "5"].map(|text| value::<Poly<i64>>(text).discriminant()),
        [49, 229, 1, 0]
    );
    let [circle, line]: [Poly<Poly<BigInt>>; 2] = ["x^2 + y^2 - 1", "y - x"].map(value);
    assert_eq!(circle.resultant(&line), value("2x^2 - 1"));
    assert_eq!(gcd(&(&circle * &line), &(&line * &line)).to_string(), "y - x");
}

#[test]
fn mixing_two_prime_fields_is_a_clear_panic() {
    let [f, g, zero] = [("x^2 + 1", 5), ("x + 1", 7), ("0", 7)]
        .map(|(text, prime)| parse_in::<Poly<Residue>>(text, PrimeField::new(prime).unwrap()).unwrap());
    for other in [&g, &zero] {
        assert_eq!(panic_message(|| gcd(&f, other)), "cannot mix residues modulo 5 and modulo 7");
        assert_eq!(panic_message(|| &f + other), "cannot mix residues modulo 5 and modulo 7");
    }
    assert!(panic_message(|| Poly::<Residue>::new(vec![])).contains("with_zero"));
    assert_eq!(Poly::<Poly<Fp<5>>>::new(vec![]).degree(), None);
}

#[test]
fn planted_real_roots_are_counted_and_isolated() {
    let mut rng = Rng::with_seed(2);
    let half = |n: i32| BigRational::new(n.into(), 2.into());
    for _ in 0..300 {
        let mut roots: Vec<i32> = (0..rng.usize(..7)).map(|_| rng.i32(-9..9)).collect();
        let no_roots: Poly<i64> = value(["-3", "x^2 + 1", "-x^4 - x - 1"][rng.usize(..3)]);
        let sturm = Sturm::new(&roots.iter().fold(no_roots, |f, &root| f * Poly::new(vec![root.into(), -2])))
            .unwrap();
        roots.sort_unstable();
        roots.dedup();
        let (low, high) = (rng.i32(-10..10), rng.i32(-10..10));
        let inside: Vec<i32> = roots.iter().copied().filter(|&root| low < root && root <= high).collect();
        assert_eq!(
            (sturm.count(), sturm.count_between(&half(low), &half(high))),
            (roots.len(), inside.len())
        );
        for (intervals, expected) in
            [(sturm.isolate(), &roots), (sturm.isolate_between(&half(low), &half(high)), &inside)]
        {
            let held = |(low, high): &(BigRational, BigRational)| {
                roots
                    .iter()
                    .copied()
                    .filter(|&root| *low < half(root) && half(root) <= *high)
                    .collect::<Vec<_>>()
            };
            assert_eq!(
                intervals.iter().map(held).collect::<Vec<_>>(),
                expected.iter().map(|&root| vec![root]).collect::<Vec<_>>()
            );
        }
    }
}

#[test]
fn close_and_irrational_roots_are_separated() {
    for (text, count) in [
        ("x^20 - 2(50x - 1)^2", 4),
        ("x^5 - x - 1", 1),
        ("(x^2 - 2)(x^2 - 3/10^900)(x^2 - 5/10^900)(x - 10^3000)", 7),
        ("x^1000 - 2", 2),
        ("x^3/7 - 10^40 x", 3),
    ] {
        let f: Poly<BigRational> = value(text);
        let intervals = Sturm::new(&f).unwrap().isolate();
        assert_eq!(intervals.len(), count, "{text}");
        assert!(
            intervals
                .iter()
                .all(|(low, high)| f.evaluate(low).numer() * f.evaluate(high).numer() <= BigInt::ZERO),
            "{text}"
        );
    }
}
