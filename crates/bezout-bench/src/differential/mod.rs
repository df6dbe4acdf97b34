//! A long comparison of results with GMP's and FLINT's: many small cases, and many across the cut-offs.

#[cfg(feature = "flint")]
mod matrix;
#[cfg(feature = "flint")]
mod mpoly;
#[cfg(feature = "flint")]
mod quotient;

use bezout::{BigInt, Ring};
use fastrand::Rng;

use crate::operands::{awkward, natural, product};
use crate::peers::{from_gmp, to_gmp};

/// One case of about the given size, which panics if the results differ.
type Check = fn(&mut Rng, u64);

/// A ring, its check, and the largest sizes of small and of large cases.
type Domain = (&'static str, Check, u64, u64);

const RINGS: &[Domain] = &[
    ("machine integers", words, 127, 127),
    ("integers", integers, 400, 150_000),
    #[cfg(feature = "flint")]
    ("Gaussian integers", with_flint::gaussian, 200, 40_000),
    #[cfg(feature = "flint")]
    ("GF(p)[x]", with_flint::modular, 24, 9000),
    #[cfg(feature = "flint")]
    ("Z[x]", with_flint::integral, 12, 300),
    #[cfg(feature = "flint")]
    ("Q[x]", with_flint::rational, 7, 50),
];

const SMALL_CASES: usize = 1_000_000;
const LARGE_CASES: usize = 10_000;

/// Runs the rings whose name has `word`.
pub fn run(word: &str) {
    let families = [
        RINGS,
        #[cfg(feature = "flint")]
        quotient::RINGS,
        #[cfg(feature = "flint")]
        mpoly::RINGS,
        #[cfg(feature = "flint")]
        matrix::RINGS,
    ];
    for (ring, check, small, large) in families.concat().iter().filter(|(ring, ..)| ring.contains(word)) {
        let rng = &mut Rng::with_seed(*large);
        for _ in 0..SMALL_CASES {
            let size = rng.u64(1..=*small);
            check(rng, size);
        }
        for _ in 0..LARGE_CASES {
            // Uniform in the logarithm, so that every cut-off is crossed often.
            let size = *small as f64 * (*large as f64 / *small as f64).powf(rng.f64());
            check(rng, size as u64);
        }
        println!("{ring}: {SMALL_CASES} small and {LARGE_CASES} large cases agree");
    }
}

fn gmp_xgcd(a: &BigInt, b: &BigInt) -> [BigInt; 3] {
    <[_; 3]>::from(to_gmp(a).extended_gcd(to_gmp(b), rug::Integer::new())).map(|value| from_gmp(&value))
}

fn words(rng: &mut Rng, bits: u64) {
    let [a, b] = planted(rng, bits, awkward);
    let expected = gmp_xgcd(&a, &b);
    let [x, y] = [&a, &b].map(|value| i128::try_from(value).expect("the product has at most 127 bits"));
    let result = bezout::xgcd(&x, &y);
    assert_eq!([result.gcd, result.s, result.t].map(BigInt::from), expected, "{a} {b}");
    assert_eq!(bezout::gcd(&x, &y), result.gcd, "{a} {b}");
}

/// Two values of about `size`, which half the time share a factor.
fn planted<T: Ring>(rng: &mut Rng, size: u64, mut make: impl FnMut(&mut Rng, u64) -> T) -> [T; 2] {
    if rng.bool() {
        return [make(rng, size), make(rng, size)];
    }
    let common_size = rng.u64(..=size);
    let common = make(rng, common_size);
    [(); 2].map(|()| product(&common, &make(rng, size - common_size)))
}

fn integers(rng: &mut Rng, bits: u64) {
    let [a, b] = if rng.u8(..4) > 0 {
        planted(rng, bits, awkward)
    } else {
        // Built backwards from chosen quotients, some of them huge.
        let usual = *rng.choice(&[1, 2, 33, 65]).expect("there are choices");
        let terms = (0..=bits / usual / 2).map(|_| {
            if rng.u64(..=bits / usual / 4) == 0 { natural(rng, bits / 5 + 1) } else { natural(rng, usual) }
        });
        let value = bezout::ContinuedFraction::new(terms.collect()).expect("there is a term").value();
        [value.numerator, value.denominator]
    };
    let result = bezout::xgcd(&a, &b);
    assert_eq!(bezout::gcd(&a, &b), result.gcd, "{a} {b}");
    assert_eq!([result.gcd, result.s, result.t], gmp_xgcd(&a, &b), "{a} {b}");
    assert_eq!(bezout::display(&product(&a, &b)).to_string(), (to_gmp(&a) * to_gmp(&b)).to_string());
    #[cfg(feature = "flint")]
    if let Some(fraction) = bezout::checked_continued_fraction(&a, &b) {
        assert_eq!(
            fraction.terms(),
            crate::flint::Terms::of(&crate::flint::Fmpq::new(&a, &b)).get(),
            "{a} {b}"
        );
    }
}

#[cfg(feature = "flint")]
mod with_flint {
    use bezout::{BigInt, BigRational, Complex, Poly, PrimeField, Residue, canonical};
    use fastrand::Rng;

    use super::planted;
    use crate::flint::{FmpqPoly, FmpzPoly, Fmpzi, NmodPoly};
    use crate::operands::{awkward, product};

    pub fn gaussian(rng: &mut Rng, bits: u64) {
        let [a, b] = planted(rng, bits, |rng, bits| Complex::new(awkward(rng, bits), awkward(rng, bits)));
        let (expected, result) =
            (canonical(&Fmpzi::new(&a).gcd(&Fmpzi::new(&b)).get()), bezout::xgcd(&a, &b));
        assert_eq!([&bezout::gcd(&a, &b), &result.gcd], [&expected; 2], "{a} {b}");
        assert_eq!(product(&a, &result.s) + product(&b, &result.t), expected, "{a} {b}");
    }

    /// Coefficients that are all random, or mostly zero.
    pub fn coefficients<R: bezout::Ring>(
        rng: &mut Rng,
        degree: u64,
        mut make: impl FnMut(&mut Rng) -> R,
    ) -> Poly<R> {
        let (len, sparse) = (1 + if rng.bool() { degree } else { rng.u64(..=degree) }, rng.u8(..5) == 0);
        let coefficient = |power| match make(rng) {
            value if sparse && power + 1 < len && rng.u64(..len) > 3 => value.zero_like(),
            value => value,
        };
        Poly::new((0..len).map(coefficient).collect())
    }

    pub fn modular(rng: &mut Rng, degree: u64) {
        const PRIMES: [u64; 10] = [
            2,
            3,
            65537,
            1000003,
            998244353,
            (1 << 31) - 1,
            (1 << 32) - 5,
            (1 << 61) - 1,
            (1 << 63) - 25,
            u64::MAX - 58,
        ];
        let p = PRIMES[rng.usize(..PRIMES.len())];
        let field = PrimeField::new(p).expect("the modulus is prime");
        let [a, b] =
            planted(rng, degree, |rng, degree| coefficients(rng, degree, |rng| field.element(rng.u64(..p))));
        let words =
            |poly: &Poly<Residue>| poly.coefficients().iter().map(|value| value.value()).collect::<Vec<_>>();
        let ([x, y], result) = ([&a, &b].map(|poly| NmodPoly::new(p, &words(poly))), bezout::xgcd(&a, &b));
        assert_eq!(
            (words(&bezout::gcd(&a, &b)), a.resultant(&b).value()),
            (x.gcd(&y).get(), x.resultant(&y)),
            "{p}: {a}, {b}"
        );
        assert_eq!(&a * &result.s + &b * &result.t, result.gcd, "{p}: {a}, {b}");
        // Where the two are associates, FLINT may put the constant on the other side.
        if !bezout::are_associates(&a, &b) {
            assert_eq!(
                [&result.gcd, &result.s, &result.t].map(words),
                x.xgcd(&y).map(|poly| poly.get()),
                "{p}: {a}, {b}"
            );
        }
    }

    fn integer_polynomials(rng: &mut Rng, degree: u64) -> [Poly<BigInt>; 2] {
        let bits = *rng.choice(&[1, 3, 8, 31, 64, 100]).expect("there are choices");
        planted(rng, degree, |rng, degree| coefficients(rng, degree, |rng| awkward(rng, bits)))
    }

    pub fn integral(rng: &mut Rng, degree: u64) {
        let [a, b] = integer_polynomials(rng, degree);
        let [x, y] = [&a, &b].map(FmpzPoly::new);
        assert_eq!(
            (bezout::gcd(&a, &b), a.resultant(&b)),
            (x.gcd(&y).get(), x.resultant(&y).get()),
            "{a}, {b}"
        );
    }

    pub fn rational(rng: &mut Rng, degree: u64) {
        let pair = integer_polynomials(rng, degree);
        let [a, b] = pair.each_ref().map(|poly| poly.map(|value| BigRational::from(value.clone())));
        let ([x, y], result) = (pair.each_ref().map(FmpqPoly::new), bezout::xgcd(&a, &b));
        let raw = |poly: Poly<BigRational>| {
            poly.into_coefficients().into_iter().map(BigRational::into_raw).collect::<Vec<_>>()
        };
        if bezout::are_associates(&a, &b) {
            assert_eq!((&a * result.s + &b * result.t, result.gcd), (canonical(&a), canonical(&a)));
        } else {
            assert_eq!(
                [result.gcd, result.s, result.t].map(raw),
                x.xgcd(&y).map(|poly| raw(poly.get())),
                "{a}, {b}"
            );
        }
    }
}
