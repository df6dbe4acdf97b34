#![doc = include_str!("guide.md")]
#![no_std]

extern crate alloc;

pub mod analysis;
mod big;
mod congruence;
mod continued;
mod euclid;
#[cfg(any(feature = "ark-ff", feature = "ff"))]
mod foreign;
mod fraction;
mod idioms;
pub mod limbs;
mod matrix;
mod mpoly;
mod notation;
mod poly;
mod power;
mod quotient;
mod rings;
mod roots;
#[cfg(feature = "serde")]
pub mod stored;
mod subtractive;
mod text;
mod traits;

pub use congruence::{
    Congruence, CrtError, InverseError, ReconstructError, Solution, SolveError, crt, inverse, jacobi,
    reconstruct, solve,
};
pub use continued::{
    ApproximationError, ContinuedFraction, Convergents, NotFiniteError, PellError, PellSolution,
    PeriodicFraction, Surd, SurdError, SurdTerms, certain_terms, checked_continued_fraction,
    closest_fraction, continuant, continued_fraction, last_convergent, nearest_continued_fraction, pell,
    simplest_between,
};
pub use euclid::{
    BezoutAll, Cancelled, ListError, PartialBezout, Step, Steps, are_associates, cancel, canonical,
    checked_cancel, checked_gcd, checked_lcm, checked_partial_xgcd, checked_xgcd, divides, exact_div, gcd,
    gcd_all, is_unit, lcm, lcm_all, least_absolute_gcd, least_absolute_steps, least_absolute_xgcd,
    partial_xgcd, steps, textbook_gcd, textbook_xgcd, xgcd, xgcd_all,
};
#[cfg(feature = "ark-ff")]
pub use foreign::Ark;
#[cfg(feature = "ff")]
pub use foreign::Ff;
pub use fraction::{
    Frac, Fraction, PartialFractions, PartialFractionsError, coprime_base, partial_fractions,
};
pub use idioms::Constant;
pub use matrix::{Hermite, Matrix, ParseMatrixError, RaggedError, Smith, SystemError};
pub use mpoly::{MPoly, MPolyError};
pub use notation::display;
#[doc(no_inline)]
pub use num_bigint::{BigInt, BigUint};
#[doc(no_inline)]
pub use num_complex::Complex;
#[doc(no_inline)]
pub use num_rational::{BigRational, Ratio};
pub use poly::{Poly, SquareFree, SquareFreeError};
pub use power::{checked_power, power};
pub use quotient::{Coset, FieldElement, ModulusError, QuotientRing, ResidueField, pow_mod};
pub use rings::{
    AnyInteger, Eisenstein, Fp, NotPrimeError, PrimeField, Quadratic, Real, Residue, SignedInteger,
};
pub use roots::{RealRoot, Sturm, ZeroPolynomialError};
pub use subtractive::{Move, MoveKind, Moves, binary_gcd, binary_steps, subtractive_gcd, subtractive_steps};
pub use text::{Expression, Names, Parse, ParseError, ParseErrorKind, Symbol, parse, parse_in, survey};
pub use traits::{Bezout, Coefficient, EuclideanDomain, ExtendedGcd, Field, Gcd, Ring};
