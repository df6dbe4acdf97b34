//! The serde format. It needs the feature `serde`.
//!
//! Our own types implement `Serialize` and `Deserialize`. This module stores the `num` types in the same way:
//!
//! ```
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Key {
//!     #[serde(with = "bezout::stored")]
//!     primes: Vec<bezout::BigInt>,
//! }
//! ```
//!
//! A value is its printed text, with its modulus beside it if that is chosen at run time. A result is a record of
//! its fields. Reading restores every invariant, or fails with a message. The manual has the whole format.

mod forms;
mod parts;
mod records;
mod values;

use serde::de::DeserializeOwned;
use serde::{Deserializer, Serialize, Serializer};

use forms::{Form, Listed, Notation, Own};

/// A type that can be stored, alone or inside our results: a built-in ring, or one with an [`OwnFormat`].
///
/// Use it as a bound. So are lists, options and pairs of such types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no stored form",
    note = "for a ring of your own that has serde's traits, add `impl bezout::stored::OwnFormat for {Self} {{}}`"
)]
pub trait Stored: Sized {
    #[doc(hidden)]
    type Form: Form<Self>;

    /// The form of polynomials and fractions over the type.
    #[doc(hidden)]
    type Notation: Notation;
}

/// A ring of your own, which is stored by its own `Serialize` and `Deserialize`.
///
/// The parser cannot read it, so a polynomial over it is the list of its coefficients.
pub trait OwnFormat: Serialize + DeserializeOwned {}

#[diagnostic::do_not_recommend]
impl<T: OwnFormat> Stored for T {
    type Form = Own;
    type Notation = Listed;
}

/// Writes a value.
///
/// # Errors
///
/// If the `serializer` fails, or the value is past the limits of [`parse`](crate::parse), and could not be read back.
pub fn serialize<T: Stored, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    T::Form::write(value, serializer)
}

/// Reads a value.
///
/// # Errors
///
/// If the `deserializer` fails, or what it gives is no value of the type.
pub fn deserialize<'de, T: Stored, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::Form::read(deserializer)
}
