//! A parsed expression. Chains of sums and of products are flat, so only parentheses add depth.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::mpoly::names::Variables;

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
    /// Variables that are more than a letter. [`Expression::variables`](crate::Expression::variables) names them.
    Name,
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
    Name(Box<str>, usize),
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

    /// The names, and the letters that are no units and that `is_variable` accepts.
    pub(super) fn variables(&self, is_variable: &dyn Fn(char) -> bool) -> Variables {
        let (mut letters, mut names) = (BTreeSet::new(), BTreeSet::new());
        for node in self.symbols() {
            match node {
                Self::Letter(letter, _) => letters.extend([*letter]),
                Self::Name(name, _) => names.extend([&**name]),
                _ => {}
            }
        }
        letters
            .retain(|&letter| Symbol::of_letter(letter) == Symbol::Variable(letter) && is_variable(letter));
        let letters: Vec<_> = letters.into_iter().map(String::from).collect();
        Variables::new(letters.iter().map(String::as_str).chain(names))
    }

    /// The place of a letter or a name among the `variables`.
    pub(super) fn index_in(&self, variables: &Variables) -> Option<usize> {
        match self {
            Self::Letter(letter, _) => variables.index(letter.encode_utf8(&mut [0; 4])),
            Self::Name(name, _) => variables.index(name),
            _ => None,
        }
    }

    /// Every letter, name and root, from the left.
    pub(super) fn symbols(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Factorial(_) => Vec::new(),
            Self::Letter(..) | Self::Name(..) | Self::Root(..) => alloc::vec![self],
            Self::Negative(inner) | Self::Power(inner, ..) => inner.symbols(),
            Self::Sum(parts) | Self::Product(parts) => parts.iter().flat_map(Self::symbols).collect(),
        }
    }
}
