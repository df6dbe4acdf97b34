//! The pair after each step as two bars, for the methods that do not cut a rectangle into squares.

use bezout::BigInt;
use plotters::prelude::*;

use super::style::{Drawn, colour, frame, legend, legend_line, ratio};

/// The most steps that are drawn.
const ROWS: usize = 30;

const ROOM: f64 = 560.0;
const LEFT: i32 = 30;

/// Each of the `rows` is a pair of lengths and its caption. The first has the longest.
pub(super) fn draw(
    svg: &mut String,
    title: &str,
    heading: &str,
    mut rows: impl Iterator<Item = ([BigInt; 2], String)>,
) -> Drawn {
    let (pairs, captions): (Vec<_>, Vec<_>) = rows.by_ref().take(ROWS).unzip();
    let longest = (&pairs[0][0]).max(&pairs[0][1]);
    // A caption with two long numbers needs more room than a legend has.
    let extra =
        captions.iter().map(|caption| 10 * caption.chars().count().saturating_sub(26)).max().unwrap_or(0);
    let (figure, key) =
        frame(svg, (ROOM as u32 + 60, legend_line(pairs.len() + 2) as u32), extra as u32, title)?;
    for (step, pair) in pairs.iter().enumerate() {
        for (length, offset) in pair.iter().zip([-3, 7]).filter(|(length, _)| length.bits() > 0) {
            let (top, right) =
                (legend_line(step) + offset, LEFT + (ROOM * ratio(length, longest)).max(1.0) as i32);
            figure.draw(&Rectangle::new([(LEFT, top), (right, top + 8)], colour(step).filled()))?;
        }
    }
    legend(&key, heading, &captions, rows.next().is_some())
}
