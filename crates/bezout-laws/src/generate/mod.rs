//! Random values that reach extremes and long operands, and that shrink.

mod frac;
mod mpoly;
mod quadratic;
mod quotient;

use std::fmt::Debug;

use bezout::{
    BigInt, BigUint, Complex, Eisenstein, Fp, Poly, PrimeField, Ratio, Real, Residue, Ring, SignedInteger,
};
use fastrand::Rng;
use quickcheck::{Arbitrary, Gen};

/// A type that the laws can try.
///
/// It stands in for quickcheck's `Arbitrary`, which `Ratio` and `Complex` lack, and whose integers never
/// grow long enough for a fast path.
///
/// ```
/// use bezout_laws::{Gen, Generate};
///
/// let value = bezout::Ratio::<i8>::generate(&mut Gen::from_size_and_seed(100, 1));
/// assert!(*value.denom() > 0);
/// ```
pub trait Generate: Clone + Debug + 'static {
    /// The most coefficients in a generated polynomial over this type. Euclid's algorithm swells the
    /// coefficients of most rings, so the default is small.
    const POLY_LEN: usize = 5;

    /// A random value. `g.size()` is about the bits that a long one may have.
    fn generate(g: &mut Gen) -> Self;

    /// A random value of the same ring as `self`, for rings that are chosen at run time.
    #[must_use]
    fn generate_like(&self, g: &mut Gen) -> Self {
        Self::generate(g)
    }

    /// Simpler values of the same ring, the simplest first, to try when a law fails.
    fn simpler(&self) -> Vec<Self> {
        Vec::new()
    }
}

/// A generator of uniform numbers; quickcheck's own favour special values.
fn uniform(g: &mut Gen) -> Rng {
    let bytes: [u8; 256] = std::array::from_fn(|byte| byte as u8);
    Rng::with_seed(u64::from_le_bytes([(); 8].map(|()| g.choose(&bytes).copied().unwrap_or(0))))
}

fn smaller(g: &mut Gen, divisor: usize) -> Gen {
    Gen::from_size_and_seed((g.size() / divisor).max(4), uniform(g).u64(..))
}

/// A number below 2^`bits`: tiny, of any length, with long runs of ones and zeros, or just below the limit.
fn natural(rng: &mut Rng, bits: usize) -> BigUint {
    let len = match rng.u8(..8) {
        0 => rng.usize(..=2),
        1 | 2 => rng.usize(..=bits.min(6)),
        3 => rng.usize(..=bits.isqrt() * 3).min(bits),
        4 => return (BigUint::from(1u8) << bits) - rng.u8(1..4),
        _ => rng.usize(..=bits),
    };
    let (mut value, mut bit, flip_odds) = (BigUint::ZERO, true, if rng.bool() { 2 } else { 70 });
    for index in (0..len as u64).rev() {
        value.set_bit(index, bit);
        bit ^= rng.u8(..flip_odds) == 0;
    }
    value
}

/// An integer in −2^`bits`..2^`bits`.
fn integer(g: &mut Gen, bits: usize) -> BigInt {
    let rng = &mut uniform(g);
    let value = BigInt::from(natural(rng, bits));
    if rng.bool() { -value - 1 } else { value }
}

/// Zero, and then values that close in on this one by halves.
fn nearer_zero(value: BigInt) -> impl Iterator<Item = BigInt> {
    let gaps = std::iter::successors(Some(value.clone()), |gap| Some(gap / 2))
        .take_while(|gap| *gap != BigInt::ZERO);
    let halved_length = (value.bits() > 8).then(|| &value >> (value.bits() / 2));
    halved_length
        .into_iter()
        .chain(gaps.take(if value.bits() > 128 { 2 } else { 128 }).map(move |gap| &value - gap))
}

macro_rules! integers {
    ($($T:ty: |$g:ident| $value:expr),*) => {$(
        impl Generate for $T {
            const POLY_LEN: usize = 24;

            fn generate($g: &mut Gen) -> Self {
                Self::try_from($value).expect("the value is in range")
            }

            fn simpler(&self) -> Vec<Self> {
                nearer_zero(self.clone().into()).filter_map(|value| value.try_into().ok()).collect()
            }
        }
    )*};
    ($($Signed:ty, $Unsigned:ty);*) => {
        integers!($($Signed: |g| integer(g, <$Signed>::BITS as usize - 1)),*);
        integers!($($Unsigned: |g| natural(&mut uniform(g), <$Unsigned>::BITS as usize)),*);
    };
}

integers!(i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize);
integers!(BigInt: |g| integer(g, g.size()), BigUint: |g| natural(&mut uniform(g), g.size()));

impl<T: Generate + SignedInteger> Generate for Ratio<T> {
    fn generate(g: &mut Gen) -> Self {
        let g = &mut smaller(g, 4);
        let (numerator, denominator) =
            (Self::from_integer(T::generate(g)), Self::from_integer(T::generate(g)));
        bezout::Field::try_div(&numerator, &denominator).unwrap_or(numerator)
    }

    fn simpler(&self) -> Vec<Self> {
        let numerators =
            self.numer().simpler().into_iter().map(|numerator| (numerator, self.denom().clone()));
        let denominators =
            self.denom().simpler().into_iter().map(|denominator| (self.numer().clone(), denominator));
        numerators
            .chain(denominators)
            .filter_map(|(a, b)| bezout::Field::try_div(&Self::from_integer(a), &Self::from_integer(b)))
            .collect()
    }
}

macro_rules! pairs {
    ($($Pair:ident { $x:ident, $y:ident }),*) => {$(
        impl<T: Generate + Real> Generate for $Pair<T> {
            const POLY_LEN: usize = 4;

            fn generate(g: &mut Gen) -> Self {
                let g = &mut smaller(g, 3);
                Self::new(T::generate(g), T::generate(g))
            }

            fn simpler(&self) -> Vec<Self> {
                let first = self.$x.simpler().into_iter().map(|part| Self::new(part, self.$y.clone()));
                first.chain(self.$y.simpler().into_iter().map(|part| Self::new(self.$x.clone(), part))).collect()
            }
        }
    )*};
}

pairs!(Complex { re, im }, Eisenstein { a, b });

impl<const P: u64> Generate for Fp<P> {
    const POLY_LEN: usize = 50;

    fn generate(g: &mut Gen) -> Self {
        let value = Self::new(u64::generate(g));
        if bool::arbitrary(g) { -value } else { value }
    }

    fn simpler(&self) -> Vec<Self> {
        self.value().simpler().into_iter().map(Self::new).collect()
    }
}

impl Generate for Residue {
    const POLY_LEN: usize = 50;

    /// An element of a field whose prime is small, or just below a power of two.
    fn generate(g: &mut Gen) -> Self {
        let limit = u64::MAX >> g.choose(&[0, 1, 2, 3, 32, 33, 34, 44, 57, 62]).copied().unwrap_or(0);
        let field = (2..=limit - u64::from(bool::arbitrary(g)))
            .rev()
            .find_map(|candidate| PrimeField::new(candidate).ok());
        field.expect("2 is prime").element(0).generate_like(g)
    }

    fn generate_like(&self, g: &mut Gen) -> Self {
        let value = self.field().element(u64::generate(g));
        if bool::arbitrary(g) { -value } else { value }
    }

    fn simpler(&self) -> Vec<Self> {
        self.value().simpler().into_iter().map(|value| self.field().element(value)).collect()
    }
}

impl<R: Generate + Ring> Generate for Poly<R> {
    const POLY_LEN: usize = 3;

    fn generate(g: &mut Gen) -> Self {
        Self::from(R::generate(g)).generate_like(g)
    }

    fn generate_like(&self, g: &mut Gen) -> Self {
        let (mut rng, like) = (uniform(g), self.leading_coefficient());
        // Small sizes are those of nested polynomials.
        let longest = if rng.bool() || g.size() < 500 { R::POLY_LEN.min(4) } else { R::POLY_LEN };
        let (g, len, sparse) = (&mut smaller(g, 16), rng.usize(..=longest), rng.u8(..4) == 0);
        let coefficient =
            |_| if sparse && rng.u8(..4) > 0 { like.zero_like() } else { like.generate_like(g) };
        Self::with_zero(like.zero_like(), (0..len).map(coefficient).collect())
    }

    fn simpler(&self) -> Vec<Self> {
        let (zero, coefficients) = (self.leading_coefficient().zero_like(), self.coefficients());
        let mut simpler: Vec<_> = (0..coefficients.len()).map(|len| coefficients[..len].to_vec()).collect();
        for (index, coefficient) in coefficients.iter().enumerate() {
            simpler.extend(
                coefficient
                    .simpler()
                    .into_iter()
                    .take(3)
                    .map(|value| [&coefficients[..index], &[value], &coefficients[index + 1..]].concat()),
            );
        }
        simpler.into_iter().map(|coefficients| Self::with_zero(zero.clone(), coefficients)).collect()
    }
}
