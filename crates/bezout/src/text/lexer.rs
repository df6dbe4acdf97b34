//! Tokens, in all the spellings that people type and paste.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use num_bigint::BigInt;

use super::error::{ParseError, ParseErrorKind};
use super::literal::literal;
use super::names::{Naming, identifier};
use super::spellings;
use super::tree::{Node, Symbol};
use crate::big;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug)]
pub(super) enum Token {
    Number(Node),
    Letter(char),
    /// A variable that is more than a letter.
    Name(Box<str>),
    Superscript(BigInt),
    Root,
    /// LaTeX's `\frac`.
    Fraction,
    Factorial,
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Open(char),
    Close(char),
    End,
}

pub(super) struct Lexer<'a> {
    rest: &'a str,
    /// The characters before `rest`.
    position: usize,
    /// Where a number had an `e` and a sign in it, and whether `e` has been a variable.
    signed_exponent: Option<usize>,
    has_variable_e: bool,
    /// Only `Sqrt[7]` has a bare square bracket: `x[1]` and `[3.7]` are no product and no group.
    follows_root: bool,
    naming: Naming<'a>,
    /// Where the last variable starts and ends, with any that run into it.
    last_name: Option<[usize; 2]>,
}

/// A letter that stands on the line, unlike `ⁿ` or `º`.
pub(super) fn is_letter(character: char) -> bool {
    character.is_alphabetic() && !matches!(character, 'ª' | 'º' | 'ʰ'..='˿' | 'ᴬ'..='ᶿ' | '⁰'..='ₜ')
}

pub(super) fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, naming: Naming<'a>) -> Self {
        let formula = spellings::formula(text);
        let position = text[..formula.start].chars().count();
        Self {
            rest: &text[formula],
            position,
            signed_exponent: None,
            has_variable_e: false,
            follows_root: false,
            naming,
            last_name: None,
        }
    }

    fn skip(&mut self, bytes: usize) {
        self.position += self.rest[..bytes].chars().count();
        self.rest = &self.rest[bytes..];
    }

    /// The characters from here that `belongs` accepts.
    fn run(&self, belongs: impl Fn(char) -> bool) -> &'a str {
        &self.rest[..self.rest.find(|character| !belongs(character)).unwrap_or(self.rest.len())]
    }

    /// The next token, its position, and its first character.
    pub(super) fn next(&mut self) -> Result<(Token, usize, char), ParseError> {
        self.skip(self.run(is_space).len());
        while let Some(len) = spellings::layout(self.rest) {
            self.skip(len);
            self.skip(self.run(is_space).len());
        }
        let position = self.position;
        let Some(first) = self.rest.chars().next() else { return Ok((Token::End, position, ' ')) };
        let single = |token| (token, first.len_utf8());
        let (token, len) = match first {
            '0'..='9' | '.' => literal(self.rest, position).map(|(node, len)| (Token::Number(node), len))?,
            '*' if self.rest.starts_with("**") => (Token::Caret, 2),
            '+' => single(Token::Plus),
            '-' | '−' | '–' | '‐' | '‑' => single(Token::Minus),
            '*' | '·' | '×' | '⋅' | '∙' | '∗' => single(Token::Times),
            '/' | '÷' | '∕' | '⁄' => single(Token::Over),
            '^' => single(Token::Caret),
            '!' => single(Token::Factorial),
            '(' | '{' => single(Token::Open(first)),
            '[' if self.follows_root => single(Token::Open(first)),
            ')' | '}' | ']' => single(Token::Close(first)),
            '√' => single(Token::Root),
            ',' => return Err(ParseErrorKind::Comma.at(position)),
            _ if is_letter(first) || first == '\\' => {
                spellings::token(self.rest).map_or_else(|| self.name(first), Ok)?
            }
            _ => self.superscript().ok_or(ParseErrorKind::Unexpected(first).at(position))?,
        };
        self.follows_root = matches!(token, Token::Root);
        self.has_variable_e |= matches!(token, Token::Letter('e' | 'E'));
        if matches!(token, Token::Number(_)) && self.rest[..len].contains(['+', '-', '−']) {
            self.signed_exponent.get_or_insert(position);
        }
        if let (Some(position), true) = (self.signed_exponent, self.has_variable_e) {
            return Err(ParseErrorKind::AmbiguousExponent.at(position));
        }
        let start = self.run_start();
        self.skip(len);
        let is_variable = match token {
            Token::Letter(letter) => Symbol::of_letter(letter) == Symbol::Variable(letter),
            _ => matches!(token, Token::Name(_)),
        };
        self.last_name = is_variable.then_some([start, self.position]);
        Ok((token, position, first))
    }

    /// Where the variables start that the next token runs on from, or else where it does.
    fn run_start(&self) -> usize {
        self.last_name.filter(|&[_, end]| end == self.position).map_or(self.position, |[start, _]| start)
    }

    /// The token that starts with a letter, and its length in bytes.
    fn name(&self, first: char) -> Result<(Token, usize), ParseError> {
        let (letters, unknown) = (self.run(is_letter), ParseErrorKind::UnknownName.at(self.position));
        let is_unit = !matches!(Symbol::of_letter(first), Symbol::Variable(_));
        let variable = |(name, len): (String, usize)| {
            (
                if name.len() == first.len_utf8() { Token::Letter(first) } else { Token::Name(name.into()) },
                len,
            )
        };
        match (self.naming, letters.get(first.len_utf8()..).ok_or(unknown)?) {
            _ if letters.eq_ignore_ascii_case("sqrt") => Ok((Token::Root, letters.len())),
            (Naming::Identifiers, _) => Ok(variable(identifier(self.rest, usize::MAX))),
            (Naming::Known(names), _)
                if let Some(name) = names.first(self.rest, self.run_start() < self.position) =>
            {
                Ok(variable(name))
            }
            // Letters in a row are refused, since `pi` or `inf` would otherwise pass for a product. Only a unit
            // before a usual variable, as in `2ix`, is one.
            (Naming::Letters, "") => Ok((Token::Letter(first), letters.len())),
            (_, "x" | "y" | "z") if is_unit => Ok((Token::Letter(first), first.len_utf8())),
            (Naming::Letters, _) => Err(unknown),
            (Naming::Known(_), _) => Err(ParseErrorKind::UndeclaredName.at(self.run_start())),
        }
    }

    fn superscript(&self) -> Option<(Token, usize)> {
        let sign = if self.rest.starts_with(['⁻', '⁺']) { '⁻'.len_utf8() } else { 0 };
        let run =
            Self { rest: &self.rest[sign..], ..*self }.run(|character| SUPERSCRIPTS.contains(character));
        let digit = |character| {
            SUPERSCRIPTS.chars().position(|known| known == character).map(|value| b'0' + value as u8)
        };
        let digits: Vec<u8> = run.chars().filter_map(digit).collect();
        let value = big::with_sign(self.rest.starts_with('⁻'), big::from_decimal(&digits));
        (!digits.is_empty()).then_some((Token::Superscript(value), sign + run.len()))
    }
}
