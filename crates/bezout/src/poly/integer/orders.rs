//! The rings Z, Z\[i\] and Z\[ω\] alike, as *orders*, and the built-in numbers as their fractions.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::rational::{common_denominator, fractions};
use crate::big;
use crate::rings::{Real, RealExt};
use crate::traits::{Coefficient, Ring, RingExt, power};

/// The integers x, or x + yθ, with unbounded coordinates.
pub(crate) trait Order: Coefficient {
    /// If there is a θ, the t of θ² = −1 − t·θ.
    const TWIST: Option<i64>;

    /// The coordinates of one value after another.
    fn coordinates(values: &[Self]) -> Cow<'_, [BigInt]>;

    fn from_coordinates(coordinates: Vec<BigInt>) -> Vec<Self>;

    /// The inverse of a non-zero value, as a numerator over an ordinary integer.
    fn reciprocal(&self) -> (Self, BigInt);
}

impl Order for BigInt {
    const TWIST: Option<i64> = None;

    fn coordinates(values: &[Self]) -> Cow<'_, [Self]> {
        Cow::Borrowed(values)
    }

    fn from_coordinates(coordinates: Vec<Self>) -> Vec<Self> {
        coordinates
    }

    fn reciprocal(&self) -> (Self, Self) {
        (Self::one(), self.clone())
    }
}

/// The canonical gcd of some values and a canonical `common` factor of others.
pub(crate) fn content<R: Coefficient>(values: &[R], mut common: R) -> Option<R> {
    let one = common.one_like();
    for value in values {
        if common.same_value(&one) {
            break;
        }
        common = value.common_factor(&common)?;
    }
    Some(common)
}

/// Divides values that are not all zero by their canonical gcd, and returns that.
pub(crate) fn remove_content<Z: Order>(values: &mut [Z]) -> Option<Z> {
    // Starting from a short value keeps every gcd short.
    let shortest =
        values.iter().step_by(values.len() / 8 + 1).min_by_key(|value| value.bit_size().wrapping_sub(1))?;
    let common = content(values, shortest.common_factor(&shortest.zero_like())?)?;
    if common != common.one_like() {
        values
            .iter_mut()
            .try_for_each(|value| value.exact_quotient(&common).map(|quotient| *value = quotient))?;
    }
    Some(common)
}

/// A built-in integer or fraction of an order.
pub(crate) trait Number: Ring {
    type Order: Order;

    /// Whether the type is an unbounded Z\[θ\], which has nothing to gain from its order.
    const IS_ORDER: bool = false;

    fn coordinates(&self) -> impl IntoIterator<Item = BigRational>;

    /// The number with the next `coordinates`, if it is one of the type.
    fn from_coordinates(coordinates: &mut vec::IntoIter<BigRational>) -> Option<Self>;
}

impl<T: Real> Number for T {
    type Order = BigInt;

    fn coordinates(&self) -> impl IntoIterator<Item = BigRational> {
        [self.to_rational()]
    }

    fn from_coordinates(coordinates: &mut vec::IntoIter<BigRational>) -> Option<Self> {
        Self::from_rational(coordinates.next()?)
    }
}

/// The fraction `factor`·`numerator`/`denominator`, by which values of an order stand for numbers.
#[derive(Clone)]
pub(crate) struct Scale<Z> {
    factor: Z,
    numerator: BigInt,
    denominator: BigInt,
}

/// Some numbers, at least one, as values of their order and a scale.
pub(crate) fn cleared<N: Number>(numbers: &[N]) -> (Vec<N::Order>, Scale<N::Order>) {
    let (numerators, denominator) = numerators(numbers.iter().flat_map(N::coordinates).collect());
    let values = <N::Order as Order>::from_coordinates(numerators);
    let scale = Scale { denominator, ..Scale::one(&values[0]) };
    (values, scale)
}

fn numerators(fractions: Vec<BigRational>) -> (Vec<BigInt>, BigInt) {
    if fractions.iter().all(|fraction| fraction.denom().is_one()) {
        return (fractions.into_iter().map(|fraction| fraction.into_raw().0).collect(), BigInt::one());
    }
    common_denominator(&fractions)
}

/// A dividend, a primitive divisor, and the scale of their quotient. By Gauss's lemma, they divide if the numbers do.
pub(crate) type Division<Z> = (Vec<Z>, Vec<Z>, Scale<Z>);

pub(crate) fn cleared_division<N: Number>(a: &[N], b: &[N]) -> Option<Division<N::Order>> {
    let ((a, a_scale), (mut b, b_scale)) = (cleared(a), cleared(b));
    let content = remove_content(&mut b)?;
    Some((a, b, a_scale.times(&b_scale.inverse()?)?.over(&content)?))
}

impl<Z: Order> Scale<Z> {
    pub(crate) fn one(like: &Z) -> Self {
        Self { factor: like.one_like(), numerator: BigInt::one(), denominator: BigInt::one() }
    }

    pub(crate) fn times(&self, other: &Self) -> Option<Self> {
        Some(Self {
            factor: self.factor.try_mul(&other.factor)?,
            numerator: big::mul(&self.numerator, &other.numerator),
            denominator: big::mul(&self.denominator, &other.denominator),
        })
    }

    /// The quotient by a non-zero `divisor`.
    pub(crate) fn over(&self, divisor: &Z) -> Option<Self> {
        let (factor, denominator) = divisor.reciprocal();
        self.times(&Self { factor, numerator: BigInt::one(), denominator })
    }

    pub(crate) fn inverse(&self) -> Option<Self> {
        let (numerator, denominator) = (self.denominator.clone(), self.numerator.clone());
        Self { numerator, denominator, factor: self.factor.one_like() }.over(&self.factor)
    }

    pub(crate) fn pow(&self, exponent: usize) -> Option<Self> {
        let [numerator, denominator] = [&self.numerator, &self.denominator].map(|part| power(part, exponent));
        Some(Self {
            factor: power(&self.factor, exponent)?,
            numerator: numerator?,
            denominator: denominator?,
        })
    }

    /// The numbers that `values` stand for, if they are of the type.
    pub(crate) fn restore<N: Number<Order = Z>>(&self, values: Vec<Z>) -> Option<Vec<N>> {
        let (len, mut coordinates) = (values.len(), self.coordinates(values)?.into_iter());
        (0..len).map(|_| N::from_coordinates(&mut coordinates)).collect()
    }

    fn coordinates(&self, mut values: Vec<Z>) -> Option<Vec<BigRational>> {
        if self.factor != self.factor.one_like() {
            values = values.iter().map(|value| value.try_mul(&self.factor)).collect::<Option<_>>()?;
        }
        let coordinates = Z::coordinates(&values).into_owned();
        Some(if self.numerator == self.denominator {
            coordinates.into_iter().map(BigRational::from).collect()
        } else {
            fractions(coordinates, &self.numerator, &self.denominator)
        })
    }
}
