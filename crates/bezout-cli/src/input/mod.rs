//! Operands from the command line and from a file.

mod cells;
mod decode;
mod heading;
mod numbers;
mod operand;
mod rows;

use std::io::Read;
use std::path::Path;

pub(crate) use operand::{Operand, Origin};

use crate::failure::{Failure, tell};

pub(crate) fn operands<'a>(
    given: impl Iterator<Item = &'a String>,
    file: Option<&Path>,
) -> Result<Vec<Operand>, Failure> {
    let argument =
        |(text, place): (&String, _)| Operand { text: text.clone(), origin: Origin::Argument(place) };
    let mut operands: Vec<_> = given.zip(1..).map(argument).collect();
    if let Some(path) = file {
        let bytes = read(path)
            .map_err(|error| Failure::bad_input(format!("cannot read {}: {error}", path.display())))?;
        let (found, notes) = rows::operands(&decode::text(&bytes)?)?;
        notes.iter().for_each(|note| tell(note));
        if found.is_empty() {
            return Err(Failure::bad_input(format!("there are no values in {}", path.display())));
        }
        operands.extend(found);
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
