//! What can be wrong with a text, and the limits on one.

use core::fmt;

pub(super) const MAX_NESTING: usize = 256;
pub(super) const MAX_DEGREE: u64 = 2_000_000;
pub(super) const MAX_TERMS: u64 = 2_000_000;
pub(super) const MAX_BITS: u64 = 1 << 28;

/// For exponents and radicands, which have to be evaluated before the other limits can be checked.
pub(super) const MAX_INNER_BITS: u64 = 1 << 16;

/// Why a text is no value of the type asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// A number, a letter or a parenthesis should come here.
    MissingValue,
    /// This character has no meaning here.
    Unexpected(char),
    /// This opening bracket is not closed.
    Unclosed(char),
    /// A comma could separate thousands, decimals or values.
    Comma,
    /// A number follows another value with no operator between.
    MissingOperator,
    /// Several letters in a row are not `sqrt`.
    UnknownName,
    /// A number has a digit, a point or an underscore out of place.
    MalformedNumber,
    /// `2e+1` could be twenty or a sum, in a text that also has `e` as a variable.
    AmbiguousExponent,
    /// An exponent is not a constant integer, nor half of one over a constant.
    BadExponent,
    /// What is under a root is not a rational constant, or is negative and not minus a square.
    BadRadicand,
    /// Two square roots are not rational multiples of each other.
    UnrelatedRoots,
    /// A divisor is zero.
    DivisionByZero,
    /// A divisor is a polynomial, where the type is no fraction of polynomials.
    DivisionByVariable,
    /// There are two letters where the type has one variable.
    TwoVariables(char, char),
    /// The type has no value for this letter, or for a root (`√`).
    ForeignSymbol(char),
    /// The value is a fraction where the type has only whole numbers.
    NotIntegral,
    /// The value does not fit the type.
    Overflow,
    /// There are more than 256 levels of parentheses.
    NestingLimit,
    /// The degree could exceed 2,000,000.
    DegreeLimit,
    /// A value could have more than 2²⁸ bits, all coefficients together.
    SizeLimit,
    /// An exponent that is not a plain number could have more than 2¹⁶ bits.
    ExponentLimit,
    /// A radicand that is not a plain number could have more than 2¹⁶ bits.
    RadicandLimit,
    /// A `!` follows something other than a natural number, or is ambiguous, as in `2^3!` and `5!!`.
    BadFactorial,
    /// An argument of `\frac` is not in braces, or `\sqrt` has an index.
    BadLatex,
    /// Letters in a row, or a letter and digits, are no [declared name](crate::Names) and no product of known letters.
    UndeclaredName,
    /// The type has no value for this variable, which is more than a letter.
    ForeignName,
    /// A polynomial in several variables could have more than 2,000,000 terms, or fewer in over 64 variables.
    TermLimit,
}

impl ParseErrorKind {
    pub(super) fn at(self, position: usize) -> ParseError {
        ParseError { kind: self, position: Some(position) }
    }
}

impl fmt::Display for ParseErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match *self {
            Self::MissingValue => "expected a number, a letter or '('",
            Self::Unexpected(character) => return write!(f, "unexpected character {character:?}"),
            Self::Unclosed(bracket) => return write!(f, "this {bracket:?} is never closed"),
            Self::Comma => {
                "a comma is ambiguous: write 1000 or 1_000, use a point for decimals, and give values apart"
            }
            Self::MissingOperator => {
                "a number after a value is ambiguous: remove the space, or add an operator such as * or ^"
            }
            Self::UnknownName => "unknown name: a variable is a single letter, and the only function is sqrt",
            Self::UndeclaredName => "unknown name: write a product with *, a power with ^, or a variable as x_1",
            Self::ForeignName => "this variable is not in this ring",
            Self::TermLimit => return write!(f, "the number of terms would pass the limit of {MAX_TERMS}"),
            Self::MalformedNumber => "malformed number",
            Self::AmbiguousExponent => {
                "a number such as 2e+1 is ambiguous where e is a variable: write 2*e + 1, or 20"
            }
            Self::BadExponent => "an exponent must be a constant integer, or a half as in 7^(1/2)",
            Self::BadRadicand => {
                "a square root needs a rational constant that is not negative, or minus a square as in sqrt(-4)"
            }
            Self::BadFactorial => "a factorial needs one natural number: write 5!, (2^3)! or 2^(3!)",
            Self::BadLatex => r"write a fraction as \frac{1}{2}, and a root, which must be square, as \sqrt{2}",
            Self::UnrelatedRoots => "the square roots are unrelated, so the value is no quadratic surd",
            Self::DivisionByZero => "division by zero",
            Self::DivisionByVariable => "dividing by a variable does not give a polynomial",
            Self::TwoVariables(first, second) => {
                return write!(f, "two different variables, {first} and {second}");
            }
            Self::ForeignSymbol('√') => "an irrational square root is not in this ring",
            Self::ForeignSymbol(letter) => return write!(f, "{letter} is not in this ring"),
            Self::NotIntegral => "the value has a fraction where the ring has only integers",
            Self::Overflow => "the value does not fit its type",
            Self::NestingLimit => {
                return write!(f, "the nesting is deeper than the limit of {MAX_NESTING} levels");
            }
            Self::DegreeLimit => return write!(f, "the degree would pass the limit of {MAX_DEGREE}"),
            Self::SizeLimit => return write_too_long(f, "the value", MAX_BITS),
            Self::RadicandLimit => return write_too_long(f, "a radicand", MAX_INNER_BITS),
            Self::ExponentLimit => return write_too_long(f, "an exponent", MAX_INNER_BITS),
        })
    }
}

fn write_too_long(f: &mut fmt::Formatter, what: &str, max_bits: u64) -> fmt::Result {
    write!(f, "{what} would pass the limit of 2^{} bits", max_bits.ilog2())
}

/// What is wrong with a text, and where.
///
/// ```
/// let error = bezout::parse::<i64>("1,000").unwrap_err();
/// assert_eq!((error.kind, error.position), (bezout::ParseErrorKind::Comma, Some(1)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ParseError {
    /// What is wrong.
    pub kind: ParseErrorKind,
    /// How many characters come before the place, unless the value as a whole is at fault.
    pub position: Option<usize>,
}

impl From<ParseErrorKind> for ParseError {
    fn from(kind: ParseErrorKind) -> Self {
        Self { kind, position: None }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", self.kind)?;
        self.position.map_or(Ok(()), |position| write!(f, " (at character {})", position + 1))
    }
}

impl core::error::Error for ParseError {}
