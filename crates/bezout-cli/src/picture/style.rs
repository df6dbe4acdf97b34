//! What the pictures have in common.

use bezout::{BigInt, BigRational};
use num_traits::ToPrimitive;
use plotters::coord::Shift;
use plotters::prelude::*;

use crate::report::with_short_numbers;

pub(super) type Drawn = Result<(), Box<dyn std::error::Error>>;
pub(super) type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

pub(super) const FONT: &str = "sans-serif";

/// The width of the legend, on the right of each picture.
pub(super) const LEGEND_WIDTH: u32 = 300;

/// The most steps in a legend. Later ones are too small to see.
pub(super) const LEGEND_ROWS: usize = 14;

/// Paul Tol's bright scheme, which colour-blind readers can tell apart.
pub(super) fn colour(step: usize) -> RGBColor {
    let [_, red, green, blue] =
        [0x4477aa_u32, 0xee6677, 0x228833, 0xccbb44, 0x66ccee, 0xaa3377, 0x888888][step % 7].to_be_bytes();
    RGBColor(red, green, blue)
}

/// `text` without the middle of each number, if it is too long for a label.
pub(super) fn shortened(text: &str) -> String {
    let numbers = text.split(|character: char| !character.is_ascii_digit()).filter(|run| run.len() > 3);
    let (most, ends) = if numbers.count() > 1 && text.chars().count() > 16 { (8, 3) } else { (16, 7) };
    with_short_numbers(text, most, ends)
}

/// a/b, however long both are.
pub(super) fn ratio(a: &BigInt, b: &BigInt) -> f64 {
    BigRational::new_raw(a.clone(), b.clone()).to_f64().unwrap_or(0.0)
}

/// Starts a picture with this title, and returns the areas for the figure and for the legend.
///
/// The legend has `LEGEND_WIDTH`, and any `extra` width.
pub(super) fn frame<'a>(
    svg: &'a mut String,
    size: (u32, u32),
    extra: u32,
    title: &str,
) -> Result<(Area<'a>, Area<'a>), Box<dyn std::error::Error>> {
    let root = SVGBackend::with_string(svg, (size.0 + LEGEND_WIDTH + extra, size.1 + 60)).into_drawing_area();
    root.fill(&WHITE)?;
    root.draw(&Text::new(title, (30, 20), (FONT, 24)))?;
    Ok(root.margin(60, 0, 0, 0).split_horizontally(size.0))
}

/// Where the legend's line for a step starts, from the top.
pub(super) fn legend_line(step: usize) -> i32 {
    40 + 24 * step as i32
}

/// Lists the steps beside their colours, and says so if there are `more`.
pub(super) fn legend(area: &Area, heading: &str, rows: &[String], more: bool) -> Drawn {
    area.draw(&Text::new(heading, (10, 10), (FONT, 18)))?;
    for (step, y) in (0..rows.len()).map(|step| (step, legend_line(step))) {
        area.draw(&Rectangle::new([(10, y - 1), (24, y + 13)], colour(step).filled()))?;
        area.draw(&Text::new(&*rows[step], (32, y), (FONT, 17)))?;
    }
    if more {
        area.draw(&Text::new("… and smaller ones", (32, legend_line(rows.len())), (FONT, 17)))?;
    }
    Ok(())
}
