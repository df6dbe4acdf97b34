//! Euclid's algorithm as an SVG picture.

mod bars;
mod plane;
mod rectangle;
mod style;
mod target;

use bezout::{BigInt, canonical, least_absolute_steps};
use num_traits::Signed;
use style::{Drawn, shortened};
pub(crate) use target::Target;

use crate::arguments::Scalars;
use crate::element::Domain;
use crate::failure::Failure;
use crate::measure::Measured;

/// The divisions: as remainders in the plane, as a rectangle cut into squares, or, to the `nearest`, as bars.
pub(crate) fn of_divisions<T: Domain>(operands: &Measured<T>, nearest: bool) -> Result<String, Failure> {
    let pair @ [a, b] = operands.pair();
    let steps = || if nearest { least_absolute_steps(a, b) } else { bezout::steps(a, b) };
    let show = |value: &T| operands.show_length(value);
    draw(operands, |svg| match operands.setting.scalars {
        Some(Scalars::Gaussian) => plane::draw(svg, pair, steps(), (0.0, 1.0)),
        Some(Scalars::Eisenstein) => plane::draw(svg, pair, steps(), (-0.5, 0.75f64.sqrt())),
        _ if nearest => {
            let pairs = steps().map(|step| [step.divisor, step.remainder]);
            let rows = [pair.map(T::clone)].into_iter().chain(pairs).map(|pair| (pair, ""));
            in_bars(svg, operands, "Least absolute remainders", rows)
        }
        _ => rectangle::draw(svg, pair.map(canonical), &show),
    })
}

/// The pairs of the subtractive or the binary method, each with the action that left it.
pub(crate) fn of_moves<'a>(
    operands: &Measured<BigInt>,
    heading: &str,
    moves: impl Iterator<Item = ([BigInt; 2], &'a str)>,
) -> Result<String, Failure> {
    draw(operands, |svg| in_bars(svg, operands, heading, moves))
}

fn draw<T: Domain>(
    operands: &Measured<T>,
    figure: impl FnOnce(&mut String) -> Drawn,
) -> Result<String, Failure> {
    if operands.pair().iter().any(|value| value.equals_zero()) {
        return Err(Failure::bad_input("--svg has nothing to draw if an operand is zero"));
    }
    let mut svg = String::new();
    figure(&mut svg).map_err(|error| Failure::bad_input(format!("cannot draw the picture: {error}")))?;
    Ok(svg)
}

fn in_bars<'a, T: Domain>(
    svg: &mut String,
    operands: &Measured<T>,
    heading: &str,
    pairs: impl Iterator<Item = ([T; 2], &'a str)>,
) -> Drawn {
    let ([a, b], text) = (operands.pair(), |value: &T| shortened(&operands.show_length(value)));
    let title = format!("gcd({}, {}) = {}", text(a), text(b), text(&bezout::gcd(a, b)));
    let rows = pairs.map(|(pair, action)| {
        let (values, colon) =
            (pair.each_ref().map(text).join(", "), if action.is_empty() { "" } else { ": " });
        (pair.map(|value| integer(&value).abs()), format!("{action}{colon}{values}"))
    });
    bars::draw(svg, &title, heading, rows)
}

fn integer<T: Domain>(value: &T) -> &BigInt {
    value.coordinates().map_or(const { &BigInt::ZERO }, |[value, _]| value)
}
