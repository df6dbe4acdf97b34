//! Why a polynomial cannot be built.

use alloc::string::String;
use core::fmt;

use crate::traits::OVERFLOW;

/// Why variables or terms make no [`MPoly`](crate::MPoly).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MPolyError {
    /// This would not be read back as a variable. A name is a letter, then letters, digits and underscores, but
    /// not `i`, `I`, `j`, `ω` or `sqrt`.
    BadName(String),
    /// This name is given twice.
    RepeatedName(String),
    /// A term does not have one exponent for each variable.
    ExponentCount,
    /// There are no terms, and only a value can name the zero of the ring.
    UnknownRing,
    /// A sum of like terms or an exponent does not fit.
    Overflow,
}

impl fmt::Display for MPolyError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::BadName(name) => write!(
                f,
                "{name:?} cannot name a variable: use a letter, then letters, digits or _, but not i, I, j, ω or sqrt"
            ),
            Self::RepeatedName(name) => write!(f, "the variable {name} is named twice"),
            Self::ExponentCount => f.write_str("a term needs one exponent for each variable"),
            Self::UnknownRing => f.write_str("no coefficient names the ring: give a term, which may be zero"),
            Self::Overflow => f.write_str(OVERFLOW),
        }
    }
}

impl core::error::Error for MPolyError {}
