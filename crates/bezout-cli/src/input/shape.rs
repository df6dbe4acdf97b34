//! What a command takes, which decides what a list, a congruence or an equation means to it.

use super::notation;
use super::numbers::split_numbers;
use super::operand::Operand;
use crate::failure::Failure;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    Values,
    /// One number, which may be π or e, or a numerator and a denominator.
    Number,
    /// A value and its modulus.
    Modular,
    /// A value, an exponent and a modulus.
    Power,
    /// Any number of residues, each with its modulus.
    Congruences,
    Polynomials,
    /// A polynomial, or an equation between two.
    Equation,
    /// The coefficients and the constant of one linear equation, unless they turn out to be a `System`.
    Linear,
    /// Equations, each as the difference of its sides.
    System,
    /// The entries of one matrix, row by row.
    Matrix,
}

impl Shape {
    /// Whether the operand at this `index` is an integer, whatever the ring.
    pub(crate) fn is_exponent(self, index: usize) -> bool {
        self == Self::Power && index == 1
    }

    /// Whether a modulus is all that is missing after so many operands.
    pub(crate) fn lacks_modulus(self, count: usize) -> bool {
        matches!((self, count), (Self::Modular, 1) | (Self::Power, 2))
    }

    /// The `operands` and what they turn out to be. Equations are rewritten as differences.
    pub(super) fn settled(self, operands: Vec<Operand>) -> Result<(Vec<Operand>, Self), Failure> {
        if self != Self::Linear || !operands.iter().any(|operand| operand.text.contains('=')) {
            return Ok((operands, self));
        }
        let mut differences = Vec::new();
        for Operand { text, origin } in operands {
            if text.contains(['<', '>', '≤', '≥', '≠']) || text.contains("!=") {
                return Err(origin.failure("solve takes only equations, and no inequality"));
            }
            for equation in text.split(';').filter(|part| !part.trim().is_empty()) {
                let cause = "among equations, this is none: each needs one = and quotes, as in '2x + y = 12'";
                let text = notation::equation(equation).ok_or_else(|| origin.failure(cause))?;
                differences.push(Operand { text, origin });
            }
        }
        Ok((differences, Self::System))
    }

    /// The operands that the texts of one row, or of the command line, hold.
    pub(super) fn operands(self, texts: Vec<Operand>) -> Result<Vec<Operand>, Failure> {
        let (mut operands, mut lists) = (Vec::with_capacity(texts.len()), 0);
        for whole in texts {
            let is_square = whole.text.starts_with('[');
            if self == Self::Number && is_square {
                return Err(whole.origin.failure("give a value such as 415/93, and not a list of terms"));
            }
            let items = match notation::list(&whole.text) {
                Some(items) if is_square && items.len() == 1 => {
                    split_numbers(items[0]).map_err(|cause| whole.origin.failure(cause))?
                }
                items => items.unwrap_or_else(|| vec![&whole.text]),
            };
            // Other systems take a list of residues and a list of moduli, and differ on which comes first.
            let is_pair = whole.text.starts_with('(') && items.len() == 2;
            lists += usize::from(items.len() > 1 && !is_pair && notation::congruence(items[0]).is_none());
            if self == Self::Congruences && lists > 1 {
                return Err(whole
                    .origin
                    .failure("two lists are ambiguous: write each congruence as 2 mod 3"));
            }
            for item in items {
                let parts = self.parts(item, operands.len()).map_err(|cause| whole.origin.failure(cause))?;
                operands.extend(parts.into_iter().map(|text| Operand { text, origin: whole.origin }));
            }
        }
        Ok(operands)
    }

    /// The values in one item, which follows `earlier` operands.
    fn parts(self, item: &str, earlier: usize) -> Result<Vec<String>, String> {
        match (notation::congruence(item), self) {
            (Some(pair), Self::Modular | Self::Congruences) if earlier.is_multiple_of(2) => {
                Ok(pair.map(String::from).into())
            }
            (Some(_), Self::Modular | Self::Congruences) => {
                Err("the value before this has no modulus".into())
            }
            (Some(pair), Self::Power) if earlier == 1 => Ok(pair.map(String::from).into()),
            (Some(_), Self::Power) => Err("give the base and the exponent apart, as in 2 100 mod 7".into()),
            (Some([_, modulus]), _) => Err(format!(
                "this command takes no congruence. For polynomials modulo a prime, write --mod {modulus}"
            )),
            (None, Self::Equation) => Ok(vec![notation::equation(item).unwrap_or_else(|| item.into())]),
            (None, _) => Ok(vec![item.into()]),
        }
    }
}
