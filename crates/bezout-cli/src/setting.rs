//! The ring that the operands and the options choose, and the operands' values in it.

use std::collections::BTreeSet;

use bezout::{Expression, Names, Parse, ParseErrorKind, PrimeField, Symbol};

use crate::arguments::{Arguments, Scalars};
use crate::constants::Constant;
use crate::element::{Divisible, Element};
use crate::failure::Failure;
use crate::input::{Operand, Origin, Shape};
use crate::prime::{Context, Prime};
use crate::report::{Answer, Report};

/// Each term has an exponent for every variable.
const MAX_VARIABLES: usize = 2000;

pub(crate) struct Setting<'a> {
    operands: Vec<(&'a Operand, Expression<'a>)>,
    pub(crate) shape: Shape,
    /// `None` for integers or rationals, as the values turn out.
    pub(crate) scalars: Option<Scalars>,
    pub(crate) prime: Option<Prime>,
    /// In the order that an `MPoly` gives them.
    pub(crate) variables: Vec<String>,
    pub(crate) has_root: bool,
    /// π or e, if that is all that was given. It is not among the operands.
    pub(crate) constant: Option<Constant>,
    /// The exponent of a power, which is not among the operands either.
    pub(crate) exponent: Option<&'a Operand>,
    pub(crate) json: bool,
}

impl<'a> Setting<'a> {
    /// Checks the syntax and the limits of every operand, before any is evaluated.
    pub(crate) fn new(arguments: &'a Arguments, given: &'a [Operand], shape: Shape) -> Result<Self, Failure> {
        let prime = arguments.prime()?;
        let constant = match given {
            [only] if shape == Shape::Number && prime.is_none() => Constant::named(&only.text),
            _ => None,
        };
        let exponent =
            given.iter().enumerate().find(|&(index, _)| shape.is_exponent(index)).map(|(_, found)| found);
        let in_ring =
            given.iter().enumerate().filter(|&(index, _)| constant.is_none() && !shape.is_exponent(index));
        let mut names = arguments.names()?;
        let operands = parsed(
            in_ring.map(|(_, operand)| operand).collect(),
            prime.as_ref().and(Prime::for_limits()),
            &mut names,
        )?;

        let (mut scalars, mut has_root, mut variables) = (arguments.ring, false, BTreeSet::new());
        for (_, expression) in &operands {
            let symbols = expression.symbols();
            for symbol in &symbols {
                match symbol {
                    Symbol::ImaginaryUnit => _ = scalars.get_or_insert(Scalars::Gaussian),
                    Symbol::Omega => _ = scalars.get_or_insert(Scalars::Eisenstein),
                    Symbol::SquareRoot => has_root = true,
                    _ => {}
                }
            }
            if !symbols.is_empty() {
                variables.extend(expression.variables());
            }
        }
        if prime.is_some() && matches!(scalars, Some(Scalars::Gaussian | Scalars::Eisenstein)) {
            return Err(Failure::bad_input("--mod needs integer coefficients, not i or ω"));
        }
        if scalars == Some(Scalars::Eisenstein) && variables.remove("w") && arguments.ring.is_none() {
            return Err(Failure::bad_input(
                "w beside ω is ambiguous: use --ring eisenstein if it means ω, or another variable",
            ));
        }
        if variables.len() > MAX_VARIABLES {
            return Err(Failure::bad_input(format!(
                "there are more variables than the limit of {MAX_VARIABLES}"
            )));
        }
        let variables = in_order(variables, &names)?;
        Ok(Self {
            operands,
            shape,
            scalars,
            prime,
            variables,
            has_root,
            constant,
            exponent,
            json: arguments.json,
        })
    }

    /// Whether to work with polynomials. A system's unknowns are none, but its field serves as their constants.
    pub(crate) fn is_polynomial(&self) -> bool {
        match self.shape {
            _ if self.prime.is_some() => true,
            Shape::System => self.scalars == Some(Scalars::Rational),
            _ => !self.variables.is_empty(),
        }
    }

    /// Fails at the operand that brings in a second variable.
    pub(crate) fn expect_one_variable(&self) -> Result<(), Failure> {
        let mut seen = Vec::new();
        for (operand, expression) in self.operands.iter().filter(|_| self.variables.len() > 1) {
            let is_new = |name: &String| self.variables.contains(name) && !seen.contains(name);
            seen.extend(expression.variables().into_iter().filter(is_new).collect::<Vec<_>>());
            if let [first, second, ..] = &seen[..] {
                operand.expect_present()?;
                let others = "only gcd, lcm, cancel and squarefree take several";
                let advice = if self.scalars == Some(Scalars::Binary) {
                    "bits are a polynomial in x alone"
                } else {
                    others
                };
                return Err(operand
                    .origin
                    .failure(format!("two different variables, {first} and {second}: {advice}")));
            }
        }
        Ok(())
    }

    /// Whether the operands are plain numbers, with no variable, i or ω.
    pub(crate) fn is_real(&self) -> bool {
        !self.is_polynomial() && matches!(self.scalars, None | Some(Scalars::Integer | Scalars::Rational))
    }

    pub(crate) fn count(&self) -> usize {
        self.operands.len() + usize::from(self.constant.is_some() || self.exponent.is_some())
    }

    pub(crate) fn origin(&self, index: usize) -> Origin {
        self.operands[index].0.origin
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = (&Operand, Vec<Symbol>)> {
        self.operands.iter().map(|(operand, expression)| (*operand, expression.symbols()))
    }

    /// The numbers of rows and columns, where the operands are the entries of a matrix.
    pub(crate) fn dimensions(&self) -> [usize; 2] {
        match self.operands.last().map(|(operand, _)| operand.origin) {
            Some(Origin::Entry { row, column }) => [row, column],
            _ => [1, self.operands.len()],
        }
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

    /// The operands as any type, such as a fraction or a surd.
    pub(crate) fn read<T: Parse<Context: Context>>(&self) -> Result<Vec<T>, Failure> {
        let context = T::Context::of(self.prime.as_ref());
        let value = |(operand, expression): &(&Operand, Expression)| {
            expression.evaluate(&context).map_err(|error| operand.failure(error))
        };
        self.operands.iter().map(value).collect()
    }

    /// The operands as elements. `--ring integer` allows no fraction among them, even where the command divides.
    pub(crate) fn values<T: Element>(&self) -> Result<Vec<T>, Failure> {
        let values = self.read::<T>()?;
        values.iter().try_for_each(|value| self.check_degree(value))?;
        if self.scalars == Some(Scalars::Integer)
            && let Some(index) = values.iter().position(|value| !value.is_integral())
        {
            return Err(self.operands[index].0.failure(ParseErrorKind::NotIntegral.into()));
        }
        Ok(values)
    }

    /// Fails if a polynomial is too long for its prime.
    pub(crate) fn check_degree<T: Element>(&self, value: &T) -> Result<(), Failure> {
        self.prime.as_ref().map_or(Ok(()), |prime| prime.check_degree(value.dense_degree()))
    }

    /// Whether to work over the integers, where the command has the choice.
    pub(crate) fn is_integral<T: Element>(&self, values: &[T]) -> bool {
        self.prime.is_none() && self.scalars != Some(Scalars::Rational) && values.iter().all(T::is_integral)
    }

    /// Answers over the integers if the operands allow it, and else over the field.
    pub(crate) fn in_least_ring<V: Divisible>(
        &self,
        over_integers: impl FnOnce(&Self, &[V::Integral]) -> Answer,
        over_field: impl FnOnce(&Self, &[V]) -> Answer,
    ) -> Answer {
        let values = self.values::<V>()?;
        if !self.is_integral(&values) {
            return over_field(self, &values);
        }
        over_integers(self, &values.into_iter().map(V::into_integral).collect::<Vec<_>>())
    }

    pub(crate) fn variable(&self) -> &str {
        self.variables.first().map_or("x", |name| name)
    }

    pub(crate) fn show<T: Element>(&self, value: &T) -> String {
        if self.scalars == Some(Scalars::Binary) { value.show_bits() } else { value.show(self.variable()) }
    }

    pub(crate) fn show_all<T: Element>(&self, values: &[T]) -> Vec<String> {
        values.iter().map(|value| self.show(value)).collect()
    }

    /// An empty answer in the ring of `T`.
    pub(crate) fn report<T: Element>(&self) -> Report {
        let prime = self.prime.as_ref().map_or_else(String::new, |prime| format!("({prime})"));
        let names =
            if self.variables.is_empty() { self.variable().into() } else { self.variables.join(", ") };
        let variables = if T::IS_POLYNOMIAL { format!("[{names}]") } else { String::new() };
        Report::new(format!("{}{prime}{variables}", T::SCALARS))
    }
}

/// Each operand with its expression. The letters that stand alone are looked for only once `2xy` needs them.
fn parsed<'a>(
    operands: Vec<&'a Operand>,
    field: Option<PrimeField>,
    names: &mut Names,
) -> Result<Vec<(&'a Operand, Expression<'a>)>, Failure> {
    let mut unnoticed = Some(&operands);
    let parse = |&operand: &&'a Operand| {
        let mut expression = Expression::with_names(&operand.text, field, names);
        if expression.as_ref().is_err_and(|error| error.kind == ParseErrorKind::UndeclaredName) {
            unnoticed.take().into_iter().flatten().for_each(|other| names.notice(&other.text));
            expression = Expression::with_names(&operand.text, field, names);
        }
        Ok((operand, expression.map_err(|error| operand.failure(error))?))
    };
    operands.iter().map(parse).collect()
}

/// Sorted as the library sorts them, so that x_2 comes before x_10.
fn in_order(variables: BTreeSet<String>, names: &Names) -> Result<Vec<String>, Failure> {
    let product = ["1".into()].into_iter().chain(variables).collect::<Vec<_>>().join("*");
    let expression =
        Expression::with_names(&product, None, names).map_err(|error| Failure::bad_input(error.kind))?;
    Ok(expression.variables())
}

/// The value of an option, such as `--max-denominator`.
pub(crate) fn option_value<T: Parse<Context = ()>>(option: &'static str, text: &str) -> Result<T, Failure> {
    bezout::parse(text)
        .map_err(|error| Operand { text: text.into(), origin: Origin::Option(option) }.failure(error))
}
