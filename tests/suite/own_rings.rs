//! Rings from outside the crate: the law kit catches broken ones, and sound ones get everything.

use std::ops::{Add, Mul, Neg, Sub};

use bezout::*;
use bezout_laws::{Gen, Generate, Violation, check_domain, check_field};

/// Implements the operators, `Ring` and `Generate` for a wrapper, given its product.
macro_rules! wrapper {
    ([$($generics:tt)*] $T:ty, $zero:expr, $one:expr, $add:expr, $neg:expr, $mul:expr, $generate:expr) => {
        impl<$($generics)*> Add for $T {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self($add(self.0, other.0))
            }
        }
        impl<$($generics)*> Neg for $T {
            type Output = Self;
            fn neg(self) -> Self {
                Self($neg(self.0))
            }
        }
        impl<$($generics)*> Sub for $T {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                self.add(-other)
            }
        }
        impl<$($generics)*> Mul for $T {
            type Output = Self;
            fn mul(self, other: Self) -> Self {
                Self($mul(self.0, other.0))
            }
        }
        impl<$($generics)*> Ring for $T {
            fn zero_like(&self) -> Self {
                Self($zero)
            }
            fn one_like(&self) -> Self {
                Self($one)
            }
        }
        impl<$($generics)*> Generate for $T {
            fn generate(g: &mut Gen) -> Self {
                Self($generate(g))
            }
            fn simpler(&self) -> Vec<Self> {
                self.0.simpler().into_iter().map(Self).collect()
            }
        }
    };
}

const SOUND: u8 = 0;
const TRUNCATES: u8 = 1;
const WRONG_COFACTOR: u8 = 2;
const WRONG_GCD: u8 = 3;

/// Z[i] with no canonical associates, and perhaps a fault.
#[derive(Clone, Debug, PartialEq)]
struct Gaussian<const FAULT: u8>(Complex<BigInt>);

fn small(g: &mut Gen) -> Complex<BigInt> {
    Complex::new(i16::generate(g).into(), i16::generate(g).into())
}

wrapper!([const FAULT: u8] Gaussian<FAULT>, Complex::default(), BigInt::from(1).into(), Add::add, Neg::neg, Mul::mul, small);

impl<const FAULT: u8> EuclideanDomain for Gaussian<FAULT> {
    type Norm = BigInt;

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (a, b) = (&self.0, &divisor.0);
        let (quotient, remainder) = if FAULT == TRUNCATES { (a / b, a % b) } else { a.div_rem(b) };
        (Self(quotient), Self(remainder))
    }

    fn norm(&self) -> BigInt {
        self.0.norm_sqr()
    }

    fn fast_gcd(&self, _: &Self) -> Option<Self> {
        (FAULT == WRONG_GCD).then(|| self.one_like())
    }

    fn fast_xgcd(&self, other: &Self) -> Option<Bezout<Self>> {
        let Bezout { gcd, s, t } = textbook_xgcd(self, other);
        (FAULT == WRONG_COFACTOR).then(|| Bezout { gcd, s, t: -t })
    }
}

impl Coefficient for Gaussian<SOUND> {
    fn common_factor(&self, other: &Self) -> Option<Self> {
        checked_gcd(self, other)
    }

    fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        exact_div(self, divisor)
    }

    fn normalizing_unit(&self) -> Option<Self> {
        Some(self.canonical_unit())
    }
}

#[test]
fn the_kit_passes_a_sound_ring_and_names_each_fault() {
    assert_eq!(check_domain::<Gaussian<SOUND>>(), Ok(()));
    assert_eq!(check_domain::<Gaussian<TRUNCATES>>().unwrap_err().law, "norm(r) < norm(b)");
    assert_eq!(check_domain::<Gaussian<WRONG_COFACTOR>>().unwrap_err().law, "a·s + b·t = gcd");
    assert_eq!(check_domain::<Gaussian<WRONG_GCD>>().unwrap_err().law, "the fast gcd is the textbook's");
}

#[test]
fn polynomials_over_an_own_domain_have_a_gcd() {
    let own = |text| {
        crate::support::value::<Poly<Complex<BigInt>>>(text).map(|value| Gaussian::<SOUND>(value.clone()))
    };
    let found = own("(1+i)(x+i)(x-3)").gcd(&own("2(x+i)(x+3)")).map(|value| value.0.clone());
    assert_eq!(canonical(&found).to_string(), "(1+i)*x + (-1+i)");
}

/// GF(2⁸), as AES has it.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Byte(u8);

fn byte_product(a: u8, b: u8) -> u8 {
    (0..8).rev().fold(0, |sum, bit| (sum << 1) ^ (0x1b * (sum >> 7)) ^ (a * (b >> bit & 1)))
}

wrapper!([] Byte, 0, 1, |a, b| a ^ b, |a| a, byte_product, u8::generate);

impl Field for Byte {
    fn inverse(&self) -> Self {
        (1..=255).map(Self).find(|&other| *self * other == Self(1)).unwrap()
    }

    fn frobenius_root(&self) -> Option<Self> {
        (0..=255).map(Self).find(|&root| root * root == *self)
    }
}

#[test]
fn an_own_field_gets_karatsuba_half_gcd_and_square_free_factors() -> Result<(), Violation> {
    let mut rng = fastrand::Rng::with_seed(1);
    let [common, a, b] = [30, 600, 550]
        .map(|degree| Poly::new((0..degree).map(|_| Byte(rng.u8(..))).chain([Byte(1)]).collect()));
    let (a, b) = (&a * &common, &b * &common);
    assert_eq!(xgcd(&a, &b), textbook_xgcd(&a, &b));
    assert!(divides(&common, &gcd(&a, &b)));
    let [f, g] = [2, 3].map(|root| Poly::new(vec![Byte(root), Byte(1)]));
    assert_eq!((&f * &f * &g * &g * &g).square_free().unwrap().factors, [(f, 2), (g, 3)]);
    check_field::<Byte>()?;
    check_domain::<Poly<Byte>>()
}

#[test]
fn an_own_field_divides_by_halves() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..40 {
        let (degree, density) = (rng.usize(1..400), rng.u8(1..4));
        let [quotient, divisor, remainder] = [rng.usize(..400), degree, rng.usize(..degree)].map(|degree| {
            let coefficient = |_| Byte(if rng.u8(..density) == 0 { rng.u8(..) } else { 0 });
            Poly::new((0..degree).map(coefficient).chain([Byte(7)]).collect())
        });
        assert_eq!((&quotient * &divisor + &remainder).div_rem(&divisor), (quotient, remainder));
    }
}

#[test]
fn fractions_need_no_canonical_associates() -> Result<(), Violation> {
    let own = |re: i8, im: i8| Gaussian::<SOUND>(Complex::new(re.into(), im.into()));
    assert_eq!(Frac::new(own(1, 0), own(2, 1)), Frac::new(own(0, 1), own(-1, 2)));
    assert_ne!(Frac::new(own(1, 0), own(2, 1)), Frac::new(own(1, 0), own(-1, 2)));
    assert_eq!(Frac::new(own(3, 0), own(0, 1)).denominator(), &own(1, 0));
    check_field::<Frac<Gaussian<SOUND>>>()
}
