//! A parsed expression. Chains of sums and of products are flat, so only parentheses add depth.

use alloc::boxed::Box;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;

/// Something in a text that is not a rational number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Symbol {
    /// `i`, `I` or `j`, also as `𝑖`, `ⅈ` or `sqrt(-1)`.
    ImaginaryUnit,
    /// `ω`.
    Omega,
    /// Any other letter. Over the Eisenstein numbers, `w` means ω.
    Variable(char),
    /// An irrational square root.
    SquareRoot,
}

impl Symbol {
    pub(super) fn of_letter(letter: char) -> Self {
        match letter {
            'i' | 'I' | 'j' => Self::ImaginaryUnit,
            'ω' => Self::Omega,
            _ => Self::Variable(letter),
        }
    }
}

/// A `usize` in a node is the position in the text that an error points at.
#[derive(Clone, Debug)]
pub(super) enum Node {
    Number(BigRational),
    Factorial(u32),
    Letter(char, usize),
    /// The root of a positive integer that is no square.
    Root(BigInt, usize),
    Negative(Box<Node>),
    Power(Box<Node>, BigInt, usize),
    Sum(Vec<Node>),
    Product(Vec<Node>),
}

impl Node {
    pub(super) fn negated_if(self, negative: bool) -> Self {
        if negative { Self::Negative(self.into()) } else { self }
    }

    /// Every letter and root, from the left.
    pub(super) fn symbols(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Factorial(_) => Vec::new(),
            Self::Letter(..) | Self::Root(..) => alloc::vec![self],
            Self::Negative(inner) | Self::Power(inner, ..) => inner.symbols(),
            Self::Sum(parts) | Self::Product(parts) => parts.iter().flat_map(Self::symbols).collect(),
        }
    }
}
