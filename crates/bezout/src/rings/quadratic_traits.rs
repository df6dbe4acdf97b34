//! The traits of Z\[θ\] and Q(θ), for the two types that hold x + yθ.

/// Implements the traits for `$Q { $x, $y }`, given θ's twist, its letter, and a function from the
/// coordinates of an integer to those of its canonical unit.
macro_rules! quadratic_ring {
    ($Q:ident { $x:ident, $y:ident }, $TWIST:literal, $letter:literal, $canonical_unit:ident) => {
        const _: () = {
            use alloc::vec::Vec;

            use num_bigint::{BigInt, BigUint};
            use num_rational::{BigRational, Ratio};
            use $crate::dense::{arithmetic, division, subresultant};
            use $crate::rings::integer::{Real, SignedInteger, narrow_all};
            use $crate::rings::{operators, quadratic, quadratic_division, quadratic_gcd};
            use $crate::traits::*;

            fn parts<T>(value: &$Q<T>) -> [&T; 2] {
                [&value.$x, &value.$y]
            }

            fn from_parts<T>([$x, $y]: [T; 2]) -> $Q<T> {
                $Q { $x, $y }
            }

            impl<T: Real> Twin for $Q<T> {
                type Wide = $Q<T::Unbounded>;

                const BOUNDED: bool = T::BOUNDED;

                fn to_wide(&self) -> Self::Wide {
                    from_parts(quadratic::widen(parts(self)))
                }

                fn from_wide(wide: Self::Wide) -> Option<Self> {
                    quadratic::narrow([wide.$x, wide.$y]).map(from_parts)
                }
            }

            impl<T: Real> Ring for $Q<T> {
                fn zero_like(&self) -> Self {
                    from_parts([T::zero(), T::zero()])
                }

                fn one_like(&self) -> Self {
                    from_parts([T::one(), T::zero()])
                }

                fn equals_zero(&self) -> bool {
                    self.$x.equals_zero() && self.$y.equals_zero()
                }

                fn try_add(&self, other: &Self) -> Option<Self> {
                    Some(from_parts([self.$x.try_add(&other.$x)?, self.$y.try_add(&other.$y)?]))
                }

                fn try_sub(&self, other: &Self) -> Option<Self> {
                    Some(from_parts([self.$x.try_sub(&other.$x)?, self.$y.try_sub(&other.$y)?]))
                }

                fn try_mul(&self, other: &Self) -> Option<Self> {
                    quadratic::mul::<T, $TWIST>(parts(self), parts(other)).map(from_parts)
                }

                fn try_neg(&self) -> Option<Self> {
                    Some(from_parts([self.$x.try_neg()?, self.$y.try_neg()?]))
                }

                fn fast_poly_mul(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    let product = quadratic::poly_mul::<T, $TWIST>(a.iter().map(parts), b.iter().map(parts))?;
                    Some(product.into_iter().map(from_parts).collect())
                }

                const RING_HOOKS: RingHooks<Self> = RingHooks {
                    zero: || Some(from_parts([T::zero(), T::zero()])),
                    bit_size: |value| value.$x.bit_size() + value.$y.bit_size(),
                    same_value: |a, b| a.$x.same_value(&b.$x) && a.$y.same_value(&b.$y),
                    fingerprint: |value| joint_fingerprint(parts(value)),
                    write: Some(|value, out| quadratic::write(parts(value), $letter, out)),
                    ..RingHooks::DEFAULT
                };

                fn in_twin<J: Job<Self>>(job: &J) -> Option<J::Output> {
                    let fractions = |value: &Self| from_parts(parts(value).map(T::to_rational));
                    let narrow = |wide: $Q<BigRational>| {
                        Some(from_parts([T::from_rational(wide.$x)?, T::from_rational(wide.$y)?]))
                    };
                    let integers =
                        |value: &Self| from_parts(parts(value).map(|part| part.to_rational().into_raw().0));
                    let whole = |wide: $Q<BigInt>| narrow(from_parts([wide.$x, wide.$y].map(Ratio::from)));
                    match (T::BOUNDED, T::INTEGRAL) {
                        (false, _) => None,
                        (_, true) => job.in_domain(&Lift::new(&integers, &whole)),
                        (_, false) => job.in_field(&Lift::new(&fractions, &narrow)),
                    }
                }
            }

            impl<T: SignedInteger> EuclideanDomain for $Q<T> {
                type Norm = BigUint;

                #[track_caller]
                fn div_rem(&self, divisor: &Self) -> (Self, Self) {
                    operators::div_rem_or_panic(self, divisor)
                }

                fn norm(&self) -> BigUint {
                    quadratic::norm::<T, $TWIST>(parts(self))
                }

                fn canonical_unit(&self) -> Self {
                    let unit = $canonical_unit(&self.$x, &self.$y);
                    from_parts(unit.map(|part| [-T::one(), T::zero(), T::one()][(part + 1) as usize].clone()))
                }

                fn try_div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
                    Some(
                        quadratic_division::div_rem::<T, $TWIST>(parts(self), parts(divisor))?
                            .map(from_parts)
                            .into(),
                    )
                }

                fn fast_gcd(&self, other: &Self) -> Option<Self> {
                    let gcd = from_parts(quadratic_gcd::any_gcd::<T, $TWIST>(parts(self), parts(other)));
                    $crate::euclid::to_canonical(&Self::from_wide(gcd)?)
                }

                fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
                    let [gcd, s] =
                        quadratic_gcd::any_cofactor::<T, $TWIST>(parts(self), parts(other)).map(from_parts);
                    quadratic_gcd::complete_bezout(self, other, [Self::from_wide(gcd)?, Self::from_wide(s)?])
                }
            }

            impl<T: SignedInteger> Coefficient for $Q<T> {
                operators::euclidean_coefficient!();
            }

            impl<T: SignedInteger> Field for $Q<Ratio<T>> {
                #[track_caller]
                fn inverse(&self) -> Self {
                    operators::inverse_or_panic(self)
                }

                fn try_div(&self, divisor: &Self) -> Option<Self> {
                    quadratic::div::<_, $TWIST>(parts(self), parts(divisor)).map(from_parts)
                }

                fn fast_poly_gcd(a: &[Self], b: &[Self]) -> Option<Vec<Self>> {
                    let [a, b]: [Vec<$Q<BigInt>>; 2] = [a, b].map(|poly| {
                        quadratic_gcd::without_denominators(poly.iter().map(parts)).map(from_parts).collect()
                    });
                    let gcd: Vec<_> = subresultant::gcd(&a, &b)?
                        .iter()
                        .map(|value| from_parts(parts(value).map(Real::to_rational)))
                        .collect();
                    narrow_all(arithmetic::scale(&gcd, &division::inverse_lead(&gcd)?)?)
                }
            }
        };
    };
}
pub(super) use quadratic_ring;
