//! The few ways in which a value is laid out.

use alloc::string::String;
use alloc::vec::Vec;

use serde::de::{self, DeserializeOwned};
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

use super::Stored;
use super::records::WithModulus;
use crate::text::{Parse, parse_with};

/// A text without a power passes none of the parser's limits unless it is longer than this.
const HARMLESS_LEN: usize = 1 << 20;

pub trait Form<T> {
    fn write<S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error>;

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error>;
}

/// The form that all constructions over a ring share.
pub trait Notation {
    /// That of the constructions over a quotient of the ring.
    type Modular: Notation;
}

/// As the type's own `Serialize` has it.
#[derive(Debug)]
pub struct Own;

/// Its printed text.
#[derive(Debug)]
pub struct Printed;

/// Its modulus, and its printed text.
#[derive(Debug)]
pub struct Modular;

/// Its parts, each in its own form.
#[derive(Debug)]
pub struct Listed;

impl Notation for Printed {
    type Modular = Modular;
}

impl Notation for Modular {
    type Modular = Self;
}

impl Notation for Listed {
    type Modular = Self;
}

/// A value on its way out.
struct Out<'a, T>(&'a T);

impl<T: Stored> Serialize for Out<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::Form::write(self.0, serializer)
    }
}

/// A value that has come in.
struct In<T>(T);

impl<'de, T: Stored> Deserialize<'de> for In<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::Form::read(deserializer).map(Self)
    }
}

impl<T: Serialize + DeserializeOwned> Form<T> for Own {
    fn write<S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
        value.serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        T::deserialize(deserializer)
    }
}

/// A value with a text that parses back.
pub trait Print: Parse {
    fn print(&self) -> String;
}

/// A value whose ring is chosen at run time.
pub trait InRing {
    type Ring: Stored;

    fn ring(&self) -> Self::Ring;
}

/// The text of a value, unless it could not be read back.
fn readable<T: Print, E: ser::Error>(value: &T, context: &T::Context) -> Result<String, E> {
    let text = value.print();
    if text.len() > HARMLESS_LEN || text.contains('^') {
        parse_with::<T>(&text, context)
            .map_err(|error| E::custom(format_args!("it could not be read back: {error}")))?;
    }
    Ok(text)
}

impl<T: Print<Context = ()>> Form<T> for Printed {
    fn write<S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&readable(value, &())?)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        parse_with(&String::deserialize(deserializer)?, &()).map_err(de::Error::custom)
    }
}

impl<T: InRing + Print<Context = T::Ring>> Form<T> for Modular {
    fn write<S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
        let ring = value.ring();
        WithModulus { value: readable(value, &ring)?, modulus: ring }.serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        let WithModulus::<_, String> { modulus, value } = Deserialize::deserialize(deserializer)?;
        parse_with(&value, &modulus).map_err(de::Error::custom)
    }
}

impl<T: Stored> Form<Vec<T>> for Listed {
    fn write<S: Serializer>(values: &Vec<T>, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(values.iter().map(Out))
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<T>, D::Error> {
        Ok(Vec::deserialize(deserializer)?.into_iter().map(|In(value)| value).collect())
    }
}

impl<T: Stored> Form<Option<T>> for Listed {
    fn write<S: Serializer>(value: &Option<T>, serializer: S) -> Result<S::Ok, S::Error> {
        value.as_ref().map(Out).serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|In(value)| value))
    }
}

impl<A: Stored, B: Stored> Form<(A, B)> for Listed {
    fn write<S: Serializer>((a, b): &(A, B), serializer: S) -> Result<S::Ok, S::Error> {
        (Out(a), Out(b)).serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<(A, B), D::Error> {
        Deserialize::deserialize(deserializer).map(|(In(a), In(b))| (a, b))
    }
}

/// A value that is stored as a simpler one, and checked on its way back.
pub trait Parts: Sized {
    type Parts: Stored;

    fn parts(&self) -> Self::Parts;

    fn from_parts(parts: Self::Parts) -> Result<Self, String>;
}

impl<T: Parts> Form<T> for Listed {
    fn write<S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
        super::serialize(&value.parts(), serializer)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
        T::from_parts(super::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
