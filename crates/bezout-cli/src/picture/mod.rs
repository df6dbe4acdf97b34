//! Euclid's algorithm as an SVG picture.

mod plane;
mod rectangle;
mod style;

use bezout::EuclideanDomain;

use crate::arguments::Scalars;
use crate::element::Element;
use crate::failure::Failure;

/// The rectangle cut into squares, or the remainders in the plane. `show` writes an operand or a remainder.
pub(crate) fn of_steps<T: Element + EuclideanDomain>(
    a: &T,
    b: &T,
    scalars: Option<Scalars>,
    show: &dyn Fn(&T) -> String,
) -> Result<String, Failure> {
    if a.equals_zero() || b.equals_zero() {
        return Err(Failure::bad_input("--svg has nothing to draw if an operand is zero"));
    }
    let mut svg = String::new();
    let drawn = match scalars {
        Some(Scalars::Gaussian) => plane::draw(&mut svg, [a, b], (0.0, 1.0)),
        Some(Scalars::Eisenstein) => plane::draw(&mut svg, [a, b], (-0.5, 0.75f64.sqrt())),
        _ => rectangle::draw(&mut svg, [a, b].map(bezout::canonical), show),
    };
    drawn.map(|()| svg).map_err(|error| Failure::bad_input(format!("cannot draw the picture: {error}")))
}
