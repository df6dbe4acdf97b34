//! The traits of Z\[θ\] and Q(θ), for the two types that hold x + yθ.

/// Implements the traits for `$Q { $x, $y }`, given θ's twist, and a function from the coordinates of an integer to
/// those of its canonical unit.
macro_rules! quadratic_ring {
    ($Q:ident { $x:ident, $y:ident }, $TWIST:literal, $canonical_unit:ident) => {
        const _: () = {
            use alloc::borrow::Cow;
            use alloc::vec::{self, Vec};

            use num_bigint::{BigInt, BigUint};
            use num_rational::{BigRational, Ratio};
            use $crate::poly::integer::orders::{Number, Order};
            use $crate::rings::quadratic::arithmetic::{self, Planar};
            use $crate::rings::quadratic::{division, gcd, polynomials, split_primes};
            use $crate::rings::{Real, RealExt, SignedInteger};
            use $crate::traits::*;

            impl<T> Planar<$TWIST> for $Q<T> {
                type Part = T;

                fn parts(&self) -> [&T; 2] {
                    [&self.$x, &self.$y]
                }

                fn from_parts([$x, $y]: [T; 2]) -> Self {
                    Self { $x, $y }
                }
            }

            impl<T: Real> Ring for $Q<T> {
                fn zero_like(&self) -> Self {
                    Self::new(T::zero(), T::zero())
                }

                fn one_like(&self) -> Self {
                    Self::new(T::one(), T::zero())
                }

                fn equals_zero(&self) -> bool {
                    self.$x.equals_zero() && self.$y.equals_zero()
                }

                fn try_add(&self, other: &Self) -> Option<Self> {
                    self.by_parts(other, T::try_add)
                }

                fn try_sub(&self, other: &Self) -> Option<Self> {
                    self.by_parts(other, T::try_sub)
                }

                fn try_mul(&self, other: &Self) -> Option<Self> {
                    arithmetic::mul(self, other)
                }

                fn try_neg(&self) -> Option<Self> {
                    Self::converted(self, T::try_neg)
                }

                fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    arithmetic::poly_mul(a, b)
                }

                const RING_HOOKS: RingHooks<Self> = RingHooks {
                    sparse_product: $crate::mpoly::fast::numbers::product,
                    ..arithmetic::ring_hooks()
                };

                fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
                    arithmetic::in_twin::<Self, $Q<BigInt>, $Q<BigRational>, J, $TWIST>(job)
                }
            }

            impl<T: SignedInteger> EuclideanDomain for $Q<T> {
                type Norm = BigUint;

                #[track_caller]
                fn div_rem(&self, divisor: &Self) -> (Self, Self) {
                    div_rem_or_panic(self, divisor)
                }

                fn norm(&self) -> BigUint {
                    arithmetic::norm(self)
                }

                fn canonical_unit(&self) -> Self {
                    arithmetic::unit($canonical_unit(&self.$x, &self.$y))
                }

                fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
                    Some(
                        division::div_rem::<T, $TWIST>(self.parts(), divisor.parts())?
                            .map(Self::from_parts)
                            .into(),
                    )
                }

                fn fast_gcd(&self, other: &Self) -> Option<Self> {
                    gcd::gcd(self, other)
                }

                fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
                    gcd::xgcd(self, other)
                }

                const DOMAIN_HOOKS: DomainHooks<Self> = DomainHooks {
                    primes: $crate::quotient::primality::quadratic_primes::<Self, { $TWIST - 4 }>(),
                    ..DomainHooks::DEFAULT
                };
            }

            impl<T: SignedInteger> Coefficient for $Q<T> {
                $crate::euclid::euclidean_coefficient!();

                const COEFFICIENT_HOOKS: PolyHooks<Self> = polynomials::integer_hooks();
            }

            impl<T: SignedInteger> Field for $Q<Ratio<T>> {
                #[track_caller]
                fn inverse(&self) -> Self {
                    inverse_or_panic(self)
                }

                fn try_div(&self, divisor: &Self) -> Option<Self> {
                    arithmetic::div(self, divisor)
                }

                fn fast_poly_div_rem(a: &[Self], b: &[Self]) -> Option<(Vec<Self>, Vec<Self>)> {
                    polynomials::div_rem(a, b)
                }

                fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    polynomials::gcd(a, b)
                }

                fn fast_poly_xgcd(a: &[Self], b: &[Self]) -> Option<Bezout<Vec<Self>>> {
                    polynomials::xgcd(a, b)
                }

                const FIELD_HOOKS: PolyHooks<Self> = polynomials::field_hooks();
            }

            impl<T: Real> Number for $Q<T> {
                type Order = $Q<BigInt>;

                const IS_ORDER: bool = T::INTEGRAL && !T::RATIONAL.bounded;

                fn coordinates(&self) -> impl IntoIterator<Item = BigRational> {
                    self.parts().map(T::to_rational)
                }

                fn from_coordinates(coordinates: &mut vec::IntoIter<BigRational>) -> Option<Self> {
                    Some(Self::new(
                        T::from_rational(coordinates.next()?)?,
                        T::from_rational(coordinates.next()?)?,
                    ))
                }
            }

            impl Order for $Q<BigInt> {
                const TWIST: Option<i64> = Some($TWIST);

                fn coordinates(values: &[Self]) -> Cow<'_, [BigInt]> {
                    values.iter().flat_map(Self::parts).cloned().collect()
                }

                fn from_coordinates(coordinates: Vec<BigInt>) -> Vec<Self> {
                    let mut rest = coordinates.into_iter();
                    core::iter::from_fn(|| Some(Self::new(rest.next()?, rest.next()?))).collect()
                }

                fn reciprocal(&self) -> (Self, BigInt) {
                    arithmetic::reciprocal(self)
                }
            }

            impl polynomials::Dense for $Q<BigInt> {
                fn dense_cancel(a: Vec<Self>, b: Vec<Self>, quotients: bool) -> Option<[Vec<Self>; 3]> {
                    split_primes::cancel(a, b, quotients)
                }

                fn trial(a: &[Self], b: &[Self], limit: u64) -> Trial<Self> {
                    split_primes::trial(a, b, limit)
                }

                fn resultant(a: &[Self], b: &[Self]) -> Option<Self> {
                    split_primes::resultant(a, b)
                }

                fn cofactors(a: &[Self], b: &[Self]) -> Option<([Vec<Self>; 2], Self)> {
                    split_primes::cofactors(a, b)
                }
            }

            impl<T: SignedInteger> Gcd for $Q<Ratio<T>> {
                type Rules = super::lengths::PlanarLengths<$Q<BigInt>, $Q<BigRational>, $TWIST>;
            }

    $crate::poly::gcd_over!([T: SignedInteger] $Q<T>);
        };
    };
}
pub(super) use quadratic_ring;
