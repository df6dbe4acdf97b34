//! Polynomials in one variable over Z[i] and Z[ω], by split primes.

use bezout::{BigInt, BigRational, Coefficient, Complex, Eisenstein, Field, Poly, gcd, textbook_xgcd, xgcd};
use fastrand::Rng;

use super::operands::{Plain, first_primes};
use crate::support::{integer, value};

fn plain<R: Coefficient>(poly: &Poly<R>) -> Poly<Plain<R>> {
    poly.map(|value| Plain(value.clone()))
}

fn agrees<R: Coefficient>(a: &Poly<R>, b: &Poly<R>) {
    assert_eq!(plain(&a.gcd(b)), plain(a).gcd(&plain(b)));
    assert_eq!(Plain(a.resultant(b)), plain(a).resultant(&plain(b)));
    assert_eq!(a.exact_quotient(b).as_ref().map(plain), plain(a).exact_quotient(&plain(b)));
    assert_eq!((a * b).exact_quotient(b).as_ref(), Some(a));
}

fn random_cases<R: Coefficient, F: Field>(new: fn(BigInt, BigInt) -> R, fraction: fn([BigRational; 2]) -> F) {
    for seed in 0..24 {
        let rng = &mut Rng::with_seed(seed);
        let bits = [1, 9, 70][seed as usize % 3];
        let parts = [seed as usize % 5, rng.usize(..6), rng.usize(..6)]
            .map(|degree| (0..=degree).map(|_| [integer(rng, bits), integer(rng, bits)]).collect::<Vec<_>>());
        let [g, u, v] =
            parts.clone().map(|parts| Poly::new(parts.into_iter().map(|[x, y]| new(x, y)).collect()));
        agrees(&(&g * &u), &(&g * &v));
        if bits < 70 {
            let mut over =
                |pair: [BigInt; 2]| fraction(pair.map(|part| BigRational::new(part, rng.u8(1..4).into())));
            let [g, u, v] = parts.map(|parts| Poly::new(parts.into_iter().map(&mut over).collect()));
            let (a, b) = (&g * &u, &g * &v);
            agrees(&a, &b);
            assert_eq!(xgcd(&a, &b), textbook_xgcd(&a, &b));
        }
    }
}

#[test]
fn gaussian_results_are_those_of_subresultants() {
    random_cases(Complex::new, |[x, y]| Complex::new(x, y));
}

#[test]
fn eisenstein_results_are_those_of_subresultants() {
    random_cases(Eisenstein::new, |[x, y]| Eisenstein::new(x, y));
}

#[test]
fn a_prime_may_be_unlucky_at_one_place_or_at_both() {
    // A Gaussian prime over the first prime.
    let (first, base) = (BigInt::from(16380 << 16 | 1), |base: i32| BigInt::from(base));
    let root = (2..)
        .map(|n| base(n).modpow(&(&first >> 2), &first))
        .find(|root| (root * root + 1) % &first == base(0));
    let above = gcd(&Complex::new(root.unwrap(), base(1)), &first.clone().into());
    for factor in [above.conj(), above, first_primes().into()] {
        for [a, b] in [
            ["(x^4 + i*x + 2)(x^4 + x + N)", "(x^4 + i*x + 2)(x^4 + x)"],
            ["(N*x^4 + x + i)(x^4 + 3)", "(N*x^4 + x + i)(x^5 - i*x + 1)"],
            ["x^5 + 3x^3 + x^2 + i + N*x", "x^5 + 3x^3 + x^2 + i"],
            ["(x + 1 + N)(x^4 + 2)", "(x + 1 + N)(x^4 + i)"],
        ] {
            let text = format!("({})", bezout::display(&factor));
            let [a, b] = [a, b].map(|poly| value::<Poly<Complex<BigInt>>>(&poly.replace('N', &text)));
            agrees(&a, &b);
        }
    }
}

#[test]
fn the_bound_on_a_resultant_holds_where_it_is_nearly_reached() {
    // |c − cω| is √3·c, though each coordinate is only c.
    let [a, b] = ["1000003(1 - ω)x^40 + 1", "x^41 + 999983(1 - ω)"].map(value::<Poly<Eisenstein<BigInt>>>);
    agrees(&a, &b);
}
