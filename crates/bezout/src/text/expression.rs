//! A text that is parsed and checked, but whose ring is still to be chosen.

use alloc::string::String;
use alloc::vec::Vec;

use super::error::{MAX_BITS, ParseError};
use super::grammar::tree_with;
use super::names::{Names, Naming};
use super::parse::{Parse, Text};
use super::size::Gauge;
use super::tree::{Node, Symbol};
use crate::mpoly::names::Variables;
use crate::rings::PrimeField;

/// A text that is parsed and within the limits, but not yet evaluated. Its symbols tell what ring it needs.
///
/// ```
/// let expression = bezout::Expression::new("(1+i)^2", None).unwrap();
/// assert_eq!(expression.evaluate(&()), Ok(bezout::Complex::new(0, 2)));
/// ```
#[derive(Clone, Debug)]
pub struct Expression<'a> {
    text: &'a str,
    tree: Node,
}

impl<'a> Expression<'a> {
    /// Checks the syntax and the limits, those of a prime `field` if one is given, but does no long arithmetic.
    ///
    /// ```
    /// assert!(bezout::Expression::new("9^9^9", None).is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is malformed or ambiguous, or would pass a limit.
    pub fn new(text: &'a str, field: Option<PrimeField>) -> Result<Self, ParseError> {
        Self::checked(text, tree_with(text, Naming::Letters)?, field, &Variables::default())
    }

    /// [`new`](Self::new) for a text that may have several variables, with longer [`Names`] too.
    ///
    /// It can be evaluated in an [`MPoly`](crate::MPoly) or a [`Fraction`](crate::Fraction) of them, and in the
    /// other types if it has few enough variables.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new), and if a name is not declared or there could be too many terms.
    pub fn with_names(text: &'a str, field: Option<PrimeField>, names: &Names) -> Result<Self, ParseError> {
        let tree = tree_with(text, Naming::Known(names))?;
        let variables = tree.variables(&|_| true);
        Self::checked(text, tree, field, &variables)
    }

    fn checked(
        text: &'a str,
        tree: Node,
        field: Option<PrimeField>,
        variables: &Variables,
    ) -> Result<Self, ParseError> {
        // A w may yet turn out to be ω, so it is given the benefit of the doubt.
        let degree_of = |letter| (letter != 'w').then_some(1.0);
        Gauge { degree_of: &degree_of, modular: field.is_some(), max_bits: MAX_BITS }
            .measure_in(&tree, variables)?;
        Ok(Self { text, tree })
    }

    /// The distinct variables, in the order that an [`MPoly`](crate::MPoly) gives them.
    ///
    /// ```
    /// let names = bezout::Names::default();
    /// assert_eq!(bezout::Expression::with_names("y + i*x₁", None, &names)?.variables(), ["x_1", "y"]);
    /// # Ok::<(), bezout::ParseError>(())
    /// ```
    #[must_use]
    pub fn variables(&self) -> Vec<String> {
        self.tree.variables(&|_| true).iter().map(|name| String::from(&**name)).collect()
    }

    /// The distinct symbols, from the left.
    ///
    /// ```
    /// assert_eq!(bezout::Expression::new("ω^2 + ω", None).unwrap().symbols(), [bezout::Symbol::Omega]);
    /// ```
    #[must_use]
    pub fn symbols(&self) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        for node in self.tree.symbols() {
            let symbol = match node {
                Node::Letter(letter, _) => Symbol::of_letter(*letter),
                Node::Name(..) => Symbol::Name,
                _ => Symbol::SquareRoot,
            };
            if !symbols.contains(&symbol) {
                symbols.push(symbol);
            }
        }
        symbols
    }

    /// The value that [`parse`](crate::parse) gives. The `context` is `&()`, or the field of a residue.
    ///
    /// ```
    /// assert_eq!(bezout::Expression::new("2^7 - 1", None).unwrap().evaluate(&()), Ok(i8::MAX));
    /// ```
    ///
    /// # Errors
    ///
    /// If the value is not of the type, or would pass a limit in it.
    pub fn evaluate<T: Parse>(&self, context: &T::Context) -> Result<T, ParseError> {
        T::read(Text(self.text, Some(&self.tree)), context)
    }
}

/// The [symbols](Expression::symbols) of a text, which tell what ring to parse it in.
///
/// ```
/// use bezout::{Symbol, survey};
///
/// assert_eq!(survey("t^2 + (1+i)t", None), Ok(vec![Symbol::Variable('t'), Symbol::ImaginaryUnit]));
/// ```
///
/// # Errors
///
/// As for [`Expression::new`].
pub fn survey(text: &str, field: Option<PrimeField>) -> Result<Vec<Symbol>, ParseError> {
    Ok(Expression::new(text, field)?.symbols())
}
