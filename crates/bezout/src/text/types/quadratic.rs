//! The norm-Euclidean quadratic rings.
//!
//! A negative radicand is written i·√|D|, and neither factor is in Q(√D). So a text is evaluated in Q(i, √|D|), and
//! only its value has to lie in the ring.

use core::str::FromStr;

use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::big;
use crate::poly::integer::rational::common_denominator;
use crate::rings::{Quadratic, SignedInteger};
use crate::text::scalar::{Scalar, in_lowest_terms};
use crate::text::values::Value;
use crate::text::{Parse, ParseError, ParseErrorKind, parse};
use crate::traits::{Field, Ring, ring_operators};

type Gaussian = Complex<BigRational>;

/// x + y√|D| with x and y in Q(i). For D = −1, y is always zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Biquadratic<const D: i64> {
    x: Gaussian,
    y: Gaussian,
}

fn whole(value: impl Into<BigInt>) -> BigRational {
    BigRational::from_integer(value.into())
}

impl<const D: i64> Biquadratic<D> {
    const HAS_HALVES: bool = D.rem_euclid(4) == 1;

    fn rootless(x: Gaussian) -> Self {
        Self { x, y: Gaussian::zero() }
    }

    /// The number a + bθ.
    fn of_coordinates(a: BigInt, b: BigInt) -> Self {
        let (rational, radical) = if Self::HAS_HALVES {
            (big::ratio(a * 2 + &b, 2.into()), big::ratio(b, 2.into()))
        } else {
            (whole(a), whole(b))
        };
        match D {
            -1 => Self::rootless(Complex::new(rational, radical)),
            ..0 => Self { x: rational.into(), y: Complex::new(BigRational::zero(), radical) },
            _ => Self { x: rational.into(), y: radical.into() },
        }
    }

    /// The a and b of a + bθ, if the number is in Q(√D).
    fn coordinates(&self) -> Result<[BigRational; 2], ParseErrorKind> {
        let (rational, radical) = match D {
            -1 => (&self.x.re, &self.x.im),
            _ if !self.x.im.is_zero() => return Err(ParseErrorKind::ForeignSymbol('i')),
            ..0 if !self.y.re.is_zero() => return Err(ParseErrorKind::ForeignSymbol('√')),
            ..0 => (&self.x.re, &self.y.im),
            _ => (&self.x.re, &self.y.re),
        };
        if !Self::HAS_HALVES {
            return Ok([rational.clone(), radical.clone()]);
        }
        let coordinates = rational.try_sub(radical).zip(radical.try_add(radical));
        coordinates.map(Into::into).ok_or(ParseErrorKind::Overflow)
    }
}

ring_operators!([const D: i64] Biquadratic<D>);

impl<const D: i64> Ring for Biquadratic<D> {
    fn zero_like(&self) -> Self {
        Self::rootless(Gaussian::zero())
    }

    fn one_like(&self) -> Self {
        Self::rootless(Gaussian::one())
    }

    fn try_add(&self, other: &Self) -> Option<Self> {
        Some(Self { x: self.x.try_add(&other.x)?, y: self.y.try_add(&other.y)? })
    }

    fn try_sub(&self, other: &Self) -> Option<Self> {
        Some(Self { x: self.x.try_sub(&other.x)?, y: self.y.try_sub(&other.y)? })
    }

    fn try_mul(&self, other: &Self) -> Option<Self> {
        let square = self.y.try_mul(&other.y)?.try_mul(&whole(D.abs()).into())?;
        let cross = self.x.try_mul(&other.y)?.try_add(&self.y.try_mul(&other.x)?)?;
        Some(Self { x: self.x.try_mul(&other.x)?.try_add(&square)?, y: cross })
    }

    fn try_neg(&self) -> Option<Self> {
        self.zero_like().try_sub(self)
    }
}

impl<const D: i64> Field for Biquadratic<D> {
    fn inverse(&self) -> Self {
        let conjugate = Self { x: self.x.clone(), y: -&self.y };
        Self::rootless((self * &conjugate).x.inverse()) * conjugate
    }
}

impl<const D: i64> Scalar for Biquadratic<D> {
    fn number(&self, value: &BigRational) -> Option<Self> {
        Some(Self::rootless(value.clone().into()))
    }

    fn letter(&self, letter: char) -> Option<Self> {
        match (D, letter) {
            (-3, 'ω' | 'w') => Some(Self::of_coordinates(-BigInt::one(), BigInt::one())),
            (..0, _) => self.x.letter(letter).map(Self::rootless),
            _ => None,
        }
    }

    /// √r = (√(r|D|)/|D|)·√|D|.
    fn root(&self, radicand: &BigInt) -> Option<Self> {
        let multiple = big::ratio(big::exact_sqrt(&(radicand * D.abs()))?, D.abs().into());
        Some(Self { x: Gaussian::zero(), y: multiple.into() })
    }

    fn lowest_terms(&self) -> Option<[Self; 2]> {
        // What is outside the field is reported when it is converted.
        let Ok(coordinates) = self.coordinates() else { return Some([self.clone(), self.one_like()]) };
        let (parts, denominator) = common_denominator(&coordinates);
        let numerator = Quadratic::<BigInt, D>::new(parts[0].clone(), parts[1].clone());
        Some(in_lowest_terms(&numerator, &denominator.into())?.map(|value| {
            let (a, b) = value.coordinates();
            Self::of_coordinates(a.clone(), b.clone())
        }))
    }
}

impl<T: SignedInteger + Value<Scalar = BigRational>, const D: i64> Value for Quadratic<T, D> {
    type Context = ();
    type Scalar = Biquadratic<D>;

    fn zero_scalar((): &()) -> Biquadratic<D> {
        Biquadratic::rootless(Gaussian::zero())
    }

    fn from_scalar(scalar: Biquadratic<D>) -> Result<Self, ParseErrorKind> {
        let [a, b] = scalar.coordinates()?;
        Ok(Self::new(T::from_scalar(a)?, T::from_scalar(b)?))
    }
}

impl<T, const D: i64> FromStr for Quadratic<T, D>
where
    Self: Parse<Context = ()>,
{
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text)
    }
}
