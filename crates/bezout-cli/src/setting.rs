//! The ring that the operands and the options choose, and the operands' values in it.

use std::fmt::Display;

use bezout::{ParseErrorKind, PrimeField, Symbol};

use crate::arguments::{Arguments, Scalars};
use crate::element::{Element, Readable};
use crate::failure::Failure;
use crate::input::{Operand, Origin};
use crate::report::Report;

pub(crate) struct Setting {
    operands: Vec<Operand>,
    /// `None` for integers or rationals, as the values turn out.
    pub(crate) scalars: Option<Scalars>,
    pub(crate) field: Option<PrimeField>,
    variable: Option<char>,
    pub(crate) has_root: bool,
}

impl Setting {
    /// Checks the syntax and the limits of every operand, before any is evaluated.
    pub(crate) fn new(arguments: &Arguments, operands: Vec<Operand>) -> Result<Self, Failure> {
        let (mut scalars, field, mut variable, mut has_root) = (arguments.ring, arguments.field, None, false);
        for operand in &operands {
            let symbols = bezout::survey(&operand.text, field).map_err(|error| operand.failure(error))?;
            for symbol in symbols {
                match symbol {
                    Symbol::ImaginaryUnit => _ = scalars.get_or_insert(Scalars::Gaussian),
                    Symbol::Omega => _ = scalars.get_or_insert(Scalars::Eisenstein),
                    Symbol::Variable('w') if arguments.ring == Some(Scalars::Eisenstein) => {}
                    Symbol::Variable(letter) if *variable.get_or_insert(letter) != letter => {
                        return Err(operand.failure(
                            ParseErrorKind::TwoVariables(variable.unwrap_or(letter), letter).into(),
                        ));
                    }
                    Symbol::Variable(_) => {}
                    _ => has_root = true,
                }
            }
        }
        if field.is_some() && matches!(scalars, Some(Scalars::Gaussian | Scalars::Eisenstein)) {
            return Err(Failure::bad_input("--mod needs integer coefficients, not i or ω"));
        }
        if variable == Some('w') && scalars == Some(Scalars::Eisenstein) {
            return Err(Failure::bad_input(
                "w beside ω is ambiguous: use --ring eisenstein if it means ω, or another variable",
            ));
        }
        Ok(Self { operands, scalars, field, variable, has_root })
    }

    pub(crate) fn is_polynomial(&self) -> bool {
        self.variable.is_some() || self.field.is_some()
    }

    /// Whether the operands are plain numbers, with no variable, i or ω.
    pub(crate) fn is_real(&self) -> bool {
        !self.is_polynomial() && matches!(self.scalars, None | Some(Scalars::Integer | Scalars::Rational))
    }

    pub(crate) fn count(&self) -> usize {
        self.operands.len()
    }

    /// Fails unless the number of operands is `right` for a command with this `usage`.
    pub(crate) fn expect_count(&self, right: bool, usage: &str) -> Result<(), Failure> {
        let message = || format!("wrong number of operands: expected {usage}, but got {}", self.count());
        if right { Ok(()) } else { Err(Failure::bad_input(message())) }
    }

    /// Fails unless the operands are plain numbers.
    pub(crate) fn expect_real(&self, command: &str) -> Result<(), Failure> {
        let message = || format!("{command} needs real numbers, with no variable, i, ω or --mod");
        if self.is_real() { Ok(()) } else { Err(Failure::bad_input(message())) }
    }

    pub(crate) fn values<T: Readable>(&self) -> Result<Vec<T>, Failure> {
        self.operands
            .iter()
            .map(|operand| T::read(&operand.text, self.field).map_err(|error| operand.failure(error)))
            .collect()
    }

    /// The values over the integers, or `None` if they are to be read over the rationals.
    pub(crate) fn integral_values<T: Readable>(&self) -> Result<Option<Vec<T>>, Failure> {
        if self.scalars == Some(Scalars::Rational) {
            return Ok(None);
        }
        let read = |operand: &Operand| match T::read(&operand.text, self.field) {
            Err(error)
                if error.kind == ParseErrorKind::NotIntegral && self.scalars != Some(Scalars::Integer) =>
            {
                Ok(None)
            }
            value => value.map(Some).map_err(|error| operand.failure(error)),
        };
        self.operands.iter().map(read).collect()
    }

    /// Printed text with the operands' own variable. Nothing else that prints is an x.
    pub(crate) fn rename(&self, printed: impl Display) -> String {
        let text = printed.to_string();
        match self.variable {
            None | Some('x') => text,
            Some(letter) => text.replace('x', &letter.to_string()),
        }
    }

    pub(crate) fn show<T: Element>(&self, value: &T) -> String {
        self.rename(bezout::display(value))
    }

    pub(crate) fn show_all<T: Element>(&self, values: &[T]) -> Vec<String> {
        values.iter().map(|value| self.show(value)).collect()
    }

    /// An empty answer in the ring of `T`.
    pub(crate) fn report<T: Element>(&self) -> Report {
        Report::new(
            self.rename(T::ring().replace('p', &self.field.map_or(0, PrimeField::modulus).to_string())),
        )
    }
}

/// The value of an option, such as `--max-denominator`.
pub(crate) fn option_value<T: Readable>(option: &'static str, text: &str) -> Result<T, Failure> {
    T::read(text, None)
        .map_err(|error| Operand { text: text.into(), origin: Origin::Option(option) }.failure(error))
}
