//! Runs the Rust examples of the manual as doctests.

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

#[cfg(doctest)]
#[doc = include_str!("../docs/rings.md")]
mod rings {}

#[cfg(doctest)]
#[doc = include_str!("../docs/adding-a-ring.md")]
mod adding_a_ring {}

#[cfg(doctest)]
#[doc = include_str!("../docs/quadratic-rings.md")]
mod quadratic_rings {}

#[cfg(doctest)]
#[doc = include_str!("../docs/quotients.md")]
mod quotients {}

#[cfg(doctest)]
#[doc = include_str!("../docs/primes.md")]
mod primes {}

#[cfg(doctest)]
#[doc = include_str!("../docs/several-variables.md")]
mod several_variables {}

#[cfg(doctest)]
#[doc = include_str!("../docs/matrices.md")]
mod matrices {}

#[cfg(all(doctest, feature = "optional"))]
#[doc = include_str!("../docs/features.md")]
mod features {}

#[cfg(all(doctest, feature = "optional"))]
#[doc = include_str!("../docs/serde.md")]
mod features_serde {}

#[cfg(doctest)]
#[doc = include_str!("../docs/fractions.md")]
mod fractions {}
