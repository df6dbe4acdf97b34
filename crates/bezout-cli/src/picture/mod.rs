//! Euclid's algorithm as an SVG picture.

mod plane;
mod rectangle;
mod style;

use std::path::Path;

use crate::arguments::Scalars;
use crate::element::Domain;
use crate::failure::Failure;
use crate::measure::Measured;

/// Draws the rectangle cut into squares, or the remainders in the plane, if there is a `path` to save it at.
pub(crate) fn save<T: Domain>(operands: &Measured<T>, path: Option<&Path>) -> Result<(), Failure> {
    let Some(path) = path else { return Ok(()) };
    let (pair, mut svg) = (operands.pair(), String::new());
    if pair.iter().any(|value| value.equals_zero()) {
        return Err(Failure::bad_input("--svg has nothing to draw if an operand is zero"));
    }
    let drawn = match operands.setting.scalars {
        Some(Scalars::Gaussian) => plane::draw(&mut svg, pair, (0.0, 1.0)),
        Some(Scalars::Eisenstein) => plane::draw(&mut svg, pair, (-0.5, 0.75f64.sqrt())),
        _ => rectangle::draw(&mut svg, pair.map(bezout::canonical), &|value| operands.show_length(value)),
    };
    drawn.map_err(|error| Failure::bad_input(format!("cannot draw the picture: {error}")))?;
    let cannot_write = |error| Failure::bad_input(format!("cannot write {}: {error}", path.display()));
    std::fs::write(path, svg).map_err(cannot_write)
}
