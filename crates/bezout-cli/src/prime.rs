//! The prime of `--mod`, and the field that it gives.

use std::fmt::{self, Display};

use bezout::{BigInt, PrimeField, ResidueField};
use num_traits::Signed;

use crate::failure::Failure;

const MAX_BITS: u64 = 4096;

/// The most bits in a polynomial modulo a long prime. Its zeros count too, since arithmetic fills them.
const MAX_DENSE_BITS: u64 = 1 << 28;

#[derive(Clone)]
pub(crate) enum Prime {
    Word(PrimeField),
    Long(ResidueField<BigInt>),
}

impl Prime {
    pub(crate) fn new(text: &str) -> Result<Self, String> {
        let value: BigInt = bezout::parse(text).map_err(|error| error.to_string())?;
        if value.is_negative() || value.bits() > MAX_BITS {
            return Err(format!("the modulus must be a positive prime within the limit of {MAX_BITS} bits"));
        }
        match u64::try_from(&value) {
            Ok(word) => PrimeField::new(word).map(Self::Word).map_err(|error| error.to_string()),
            Err(_) => ResidueField::new(value).map(Self::Long).map_err(|error| error.to_string()),
        }
    }

    /// A field for the parser's first look at the limits, which asks only whether coefficients can grow.
    pub(crate) fn for_limits() -> Option<PrimeField> {
        PrimeField::new(2).ok()
    }

    pub(crate) fn bits(&self) -> u64 {
        match self {
            Self::Word(field) => u64::from(field.modulus().ilog2()) + 1,
            Self::Long(field) => field.modulus().bits(),
        }
    }

    /// Fails if a polynomial of this `degree` would be too large to work with.
    pub(crate) fn check_degree(&self, degree: usize) -> Result<(), Failure> {
        let most = MAX_DENSE_BITS / self.bits();
        let message = || format!("the degree passes the limit of {most} for so long a prime");
        if degree as u64 <= most { Ok(()) } else { Err(Failure::bad_input(message())) }
    }
}

impl Display for Prime {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Word(field) => field.modulus().fmt(f),
            Self::Long(field) => field.modulus().fmt(f),
        }
    }
}

/// What names a ring beyond its type. The prime chose that type, so it is of the right kind.
pub(crate) trait Context {
    fn of(prime: Option<&Prime>) -> Self;
}

impl Context for () {
    fn of(_: Option<&Prime>) {}
}

impl Context for PrimeField {
    fn of(prime: Option<&Prime>) -> Self {
        let Some(Prime::Word(field)) = prime else { unreachable!("words are read modulo a short prime") };
        *field
    }
}

impl Context for ResidueField<BigInt> {
    fn of(prime: Option<&Prime>) -> Self {
        let Some(Prime::Long(field)) = prime else {
            unreachable!("long residues are read modulo a long prime")
        };
        field.clone()
    }
}
