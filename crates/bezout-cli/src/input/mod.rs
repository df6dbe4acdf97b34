//! Operands from the command line and from a file.

mod cells;
mod columns;
mod decode;
mod doubts;
mod heading;
mod notation;
mod numbers;
mod operand;
mod shape;
mod table;
mod words;

use std::io::Read;
use std::path::Path;

pub(crate) use operand::{Operand, Origin};
pub(crate) use shape::Shape;

use crate::arguments::{Arguments, Scalars, Word};
use crate::binary;
use crate::failure::Failure;

pub(crate) fn operands(
    words: &[&Word],
    arguments: &Arguments,
    shape: Shape,
) -> Result<Vec<Operand>, Failure> {
    let mut operands = shape.operands(words::joined(words))?;
    match (&arguments.file, arguments.column.as_deref()) {
        (Some(path), column) => operands.extend(in_file(path, column, shape)?),
        (None, Some(_)) => return Err(Failure::bad_input("--column needs a table: add --file PATH")),
        (None, None) => {}
    }
    if arguments.modulus.is_none() && shape != Shape::Polynomials {
        words::check_stray_options(words, &operands)?;
    }
    doubts::tell(&operands);
    if arguments.ring == Some(Scalars::Binary) {
        let read = |(index, operand)| {
            if shape.is_exponent(index) { Ok(operand) } else { binary::as_polynomial(operand) }
        };
        return operands.into_iter().enumerate().map(read).collect();
    }
    Ok(operands)
}

fn in_file(path: &Path, column: Option<&str>, shape: Shape) -> Result<Vec<Operand>, Failure> {
    let bytes =
        read(path).map_err(|error| Failure::bad_input(format!("cannot read {}: {error}", path.display())))?;
    let operands = columns::operands(&decode::text(&bytes)?, column, shape)?;
    if operands.is_empty() {
        return Err(Failure::bad_input(format!("there are no values in {}", path.display())));
    }
    Ok(operands)
}

fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    if path != Path::new("-") {
        return std::fs::read(path);
    }
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).map(|_| bytes)
}
