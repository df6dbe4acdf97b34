//! Real roots, against Sturm's theorem and against known values.

use bezout::{BigInt, BigRational, Poly, RealRoot, Sturm};
use fastrand::Rng;

use crate::support::{integer, poly, value};

fn fraction(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

fn with_root(root: &BigRational) -> Poly<BigInt> {
    Poly::new(vec![-root.numer(), root.denom().clone()])
}

fn decimals(text: &str, places: usize) -> Vec<String> {
    value::<Poly<BigInt>>(text).real_roots().unwrap().iter().map(|root| root.to_decimal(places)).collect()
}

/// Holds the count, the intervals and the rounded values to what Sturm's theorem says.
#[track_caller]
fn checked_roots(f: &Poly<BigInt>, places: u32) -> Vec<RealRoot> {
    let (roots, sturm) = (f.real_roots().unwrap(), Sturm::new(f).unwrap());
    assert_eq!(roots.len(), sturm.count(), "{f}");
    assert!(roots.windows(2).all(|pair| pair[0].interval().1 <= pair[1].interval().0), "{f}");
    for root in &roots {
        let (low, high) = root.interval();
        assert_eq!(sturm.count_between(low, high), 1, "{f}");
        let halves: BigInt = root.to_decimal(places as usize).replace('.', "").parse::<BigInt>().unwrap() * 2;
        let [below, above] = [-1, 1].map(|side| fraction(&halves + side, BigInt::from(10).pow(places) * 2));
        if let Some(exact) = root.as_rational() {
            assert!(bezout::divides(&with_root(exact), f) && below <= *exact && *exact <= above, "{f}");
        } else {
            assert_eq!(sturm.count_between(low.max(&below), high.min(&above)), 1, "{f}");
        }
    }
    roots
}

fn sparse(rng: &mut Rng, degree: usize, terms: usize) -> Poly<BigInt> {
    let term = |_| {
        let bits = rng.usize(1..30);
        Poly::monomial(integer(rng, bits), rng.usize(..degree))
    };
    (0..terms).map(term).fold(Poly::monomial(1.into(), degree), |sum, term| sum + term)
}

#[test]
fn random_polynomials_agree_with_sturm() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..150 {
        let (degree, bits, places) = (rng.usize(..14), rng.usize(1..70), rng.u32(..50));
        checked_roots(&poly(rng, degree, bits), places);
        let uneven = (0..=degree / 2).map(|_| integer(rng, 3) << rng.usize(..300)).collect();
        checked_roots(&Poly::new(uneven), places);
        let small = poly(rng, 3, 2);
        checked_roots(&(&small * &small * poly(rng, degree / 2, 3)), places);
    }
}

#[test]
fn sparse_polynomials_agree_with_sturm() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..25 {
        let degree = rng.usize(50..70);
        let f = sparse(rng, degree, 2);
        checked_roots(&f, 12);
        // With a root at 1, which fills the gaps when it is divided out.
        checked_roots(&(&f - Poly::from(f.evaluate(&1.into()))), 12);
    }
}

#[test]
fn clusters_come_apart() {
    let rng = &mut Rng::with_seed(3);
    for centre in ["2x - 1", "x - 1", "3x - 1", "x^2 - 2", "x", "x + 1024", "(4x - 1)(7x - 5)"] {
        for size in 2..=4 {
            let cluster = value::<Poly<BigInt>>(&format!("2^{} ({centre})^{size}", rng.u32(20..250)));
            checked_roots(&(cluster * poly(rng, 2, 4) + poly(rng, 2, 2)), 40);
        }
    }
}

#[test]
fn every_rational_root_is_recognised() {
    let rng = &mut Rng::with_seed(4);
    for (count, bits) in [(1, 1), (2, 1000), (3, 3), (5, 64), (40, 5), (60, 12)] {
        for other in ["1", "(x^2 - 2)(x^2 - 3)(x^2 - 6)", "(2^1000 + 1)x^3 - 5"] {
            let mut planted: Vec<_> =
                (0..count).map(|_| fraction(integer(rng, bits), integer(rng, bits))).collect();
            let f =
                planted.iter().fold(value::<Poly<BigInt>>(other), |product, root| product * with_root(root));
            planted.sort();
            planted.dedup();
            let roots = f.real_roots().unwrap();
            assert!(roots.iter().filter_map(RealRoot::as_rational).eq(&planted), "{f}");
            assert_eq!(
                roots.len(),
                planted.len() + Sturm::new(&value::<Poly<BigInt>>(other)).unwrap().count()
            );
        }
    }
}

#[test]
fn roots_between_agree_with_sturm() {
    let f: Poly<BigRational> = value("x (x - 1/2)^2 (x + 1)(x^2 - 2)(x^3 - x/3 - 1/50)");
    let sturm = Sturm::new(&f).unwrap();
    let ends =
        ["-2", "-1", "-1/2", "0", "1/3", "1/2", "1.4142135623", "1.4142135624"].map(value::<BigRational>);
    for (low, high) in ends.iter().flat_map(|low| ends.iter().map(move |high| (low, high))) {
        let roots = f.real_roots_between(low, high).unwrap();
        assert_eq!(roots.len(), sturm.count_between(low, high));
        for (from, to) in roots.iter().map(RealRoot::interval) {
            assert!(low <= from && to <= high && sturm.count_between(from, to) == 1);
        }
    }
    assert!(Poly::<i64>::new(vec![]).real_roots().is_err());
}

#[test]
fn decimals_are_rounded_and_written_in_full() {
    assert_eq!(decimals("x - 1000", 3), ["1000.000"]);
    assert_eq!(decimals("(4x^2 - 1)(4x^2 - 25)", 0), ["-3", "-1", "1", "3"]);
    assert_eq!(decimals("x (10^9 x^2 - 1)(10^5 x + 1)", 3), ["0.000"; 4]);
    assert_eq!(decimals("10^80 (20x - 1)^2 - 2", 1), ["0.0", "0.1"]);
    let root: BigInt = decimals("x^2 - 2", 5000)[1].replace('.', "").parse().unwrap();
    assert_eq!(root, ((BigInt::from(10).pow(10_000) * 8u8).sqrt() + 1) / 2);
}

#[test]
fn high_degrees_give_the_known_values() {
    assert_eq!(decimals("x^100000 - 2", 12), ["-1.000006931496", "1.000006931496"]);
    assert!(decimals("x^10000 + x + 1", 1).is_empty());
    assert_eq!(decimals("x^10000 - 2x + 1", 2), ["0.50", "1.00"]);
    assert_eq!(decimals("x^500 - 2(100x - 1)^2", 2), ["-1.02", "0.01", "0.01", "1.02"]);
    let x: Poly<BigInt> = value("x");
    let step = |(last, this): (Poly<BigInt>, Poly<BigInt>), _| (this.clone(), (&x + &x) * this - last);
    let roots = (1..200).fold((value("1"), x.clone()), step).1.real_roots().unwrap();
    assert_eq!(roots.len(), 200);
    for (index, root) in roots.iter().enumerate() {
        let cosine = ((index as f64 + 0.5) * std::f64::consts::PI / 200.0).cos();
        assert!((root.to_decimal(15).parse::<f64>().unwrap() + cosine).abs() < 1e-13);
    }
}
