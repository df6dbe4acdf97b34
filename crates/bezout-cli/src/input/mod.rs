//! Operands from the command line and from a file.

mod cells;
mod columns;
mod decode;
mod doubts;
mod heading;
mod matrix;
mod notation;
mod numbers;
mod operand;
mod shape;
mod table;
mod words;

use std::io::Read;
use std::path::Path;

pub(crate) use matrix::MAX_ENTRIES;
pub(crate) use operand::{Operand, Origin};
pub(crate) use shape::Shape;

use crate::arguments::{Arguments, Scalars, Word};
use crate::binary;
use crate::failure::Failure;

/// The operands, and the shape that they turn out to have.
pub(crate) fn operands(
    words: &[&Word],
    arguments: &Arguments,
    shape: Shape,
) -> Result<(Vec<Operand>, Shape), Failure> {
    let operands =
        if shape == Shape::Matrix { entries(words, arguments)? } else { listed(words, arguments, shape)? };
    let (mut operands, shape) = shape.settled(operands)?;
    doubts::tell(&operands);
    if arguments.ring == Some(Scalars::Binary) {
        operands = binary::as_polynomials(operands, shape)?;
    }
    Ok((operands, shape))
}

/// The operands of the command line, and then those of the file.
fn listed(words: &[&Word], arguments: &Arguments, shape: Shape) -> Result<Vec<Operand>, Failure> {
    let mut operands = shape.operands(words::joined(words))?;
    match (&arguments.file, arguments.column.as_deref()) {
        (Some(path), column) => {
            let more = columns::operands(&text_of(path)?, &arguments.names()?, column, shape)?;
            if more.is_empty() {
                return Err(Failure::bad_input(format!("there are no values in {}", path.display())));
            }
            operands.extend(more);
        }
        (None, Some(_)) => return Err(Failure::bad_input("--column needs a table: add --file PATH")),
        (None, None) => {}
    }
    words::check_stray_options(words, &operands, arguments.modulus.is_some() || shape == Shape::Polynomials)?;
    Ok(operands)
}

fn entries(words: &[&Word], arguments: &Arguments) -> Result<Vec<Operand>, Failure> {
    match &arguments.file {
        _ if arguments.column.is_some() => {
            Err(Failure::bad_input("a matrix has all its columns: leave --column out"))
        }
        Some(path) if words.is_empty() => matrix::in_file(&text_of(path)?, &arguments.names()?),
        Some(_) => Err(Failure::bad_input("give one matrix: as an operand, or with --file")),
        None => matrix::in_words(words),
    }
}

fn text_of(path: &Path) -> Result<String, Failure> {
    let bytes =
        read(path).map_err(|error| Failure::bad_input(format!("cannot read {}: {error}", path.display())))?;
    Ok(decode::text(&bytes)?.into_owned())
}

fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    if path != Path::new("-") {
        return std::fs::read(path);
    }
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).map(|_| bytes)
}
