//! A rectangle cut into the largest squares that fit. The last square measures both sides.

use bezout::{BigInt, EuclideanDomain};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::integer;
use super::style::{Area, Drawn, FONT, LEGEND_ROWS, colour, frame, legend, ratio, shortened};
use crate::element::Domain;

/// The most room for the long and the short side, and the corner where both start.
const ROOM: [f64; 2] = [720.0, 480.0];
const CORNER: [f64; 2] = [60.0, 30.0];

/// Squares smaller than this are drawn as one block.
const VISIBLE_SIDE: f64 = 3.0;

/// A rectangle longer than so many squares is drawn with only `SHOWN` of them, of which the middle one is a gap.
const MOST_SQUARES: u8 = 24;
const SHOWN: usize = 9;

fn label(area: &Area, text: &str, centre: [f64; 2], turned: bool) -> Drawn {
    let font =
        (FONT, 17).into_font().transform(if turned { FontTransform::Rotate270 } else { FontTransform::None });
    let style = TextStyle::from(font).pos(Pos::new(HPos::Center, VPos::Center));
    Ok(area.draw(&Text::new(text, (centre[0] as i32, centre[1] as i32), style))?)
}

/// `sides` are positive.
pub(super) fn draw<T: Domain>(svg: &mut String, mut sides: [T; 2], show: &dyn Fn(&T) -> String) -> Drawn {
    sides.sort_by(|a, b| integer(b).cmp(integer(a)));
    let [long, short] = &sides;
    let (squares, rest) = integer(long).div_rem(integer(short));
    let is_cut = squares > BigInt::from(MOST_SQUARES);
    let drawn = if is_cut { integer(short) * SHOWN + rest } else { integer(long).clone() };
    let width = ROOM[0].min(ROOM[1] / ratio(integer(short), &drawn));
    let pixels = |value: &T| width * ratio(integer(value).min(&drawn), &drawn);
    let [long_text, short_text, gcd] =
        [long, short, &bezout::gcd(long, short)].map(|value| shortened(&show(value)));
    let size = ((width + 90.0) as u32, (pixels(short) + 60.0).max(420.0) as u32);
    let (figure, key) = frame(svg, size, 0, &format!("gcd({long_text}, {short_text}) = {gcd}"))?;
    let long_text = if is_cut { format!("{long_text}, with the middle left out") } else { long_text };
    label(&figure, &long_text, [CORNER[0] + width / 2.0, CORNER[1] - 15.0], false)?;
    label(
        &figure,
        &short_text,
        [CORNER[0] - 15.0, CORNER[1] + (pixels(short) / 2.0).max(5.0 * short_text.chars().count() as f64)],
        true,
    )?;

    let (mut corner, mut rows, mut steps) = (CORNER, Vec::new(), bezout::steps(long, short));
    for (index, step) in steps.by_ref().take(LEGEND_ROWS).enumerate() {
        let (side, along, text) = (pixels(&step.divisor), index % 2, shortened(&show(&step.divisor)));
        let length = pixels(&step.dividend) - pixels(&step.remainder);
        let count = if side < VISIBLE_SIDE { 1 } else { (length / side).round() as usize };
        for square in 0..count {
            let mut opposite = corner.map(|start| start + side.max(1.0));
            opposite[along] = corner[along] + length / count as f64;
            if is_cut && index == 0 && square == SHOWN / 2 {
                label(&figure, "· · ·", corner.map(|start| start + side / 2.0), false)?;
                corner[along] = opposite[along];
                continue;
            }
            let corners = [corner, opposite].map(|[x, y]| (x.round() as i32, y.round() as i32));
            figure.draw(&Rectangle::new(corners, colour(index).mix(0.75).filled()))?;
            if side >= VISIBLE_SIDE {
                figure.draw(&Rectangle::new(corners, WHITE))?;
            }
            if side > 8.0 + 10.0 * text.chars().count() as f64 {
                label(&figure, &text, corner.map(|start| start + side / 2.0), false)?;
            }
            corner[along] = opposite[along];
        }
        rows.push(format!("{} of side {text}", shortened(&bezout::display(&step.quotient).to_string())));
    }
    legend(&key, "Squares cut off", &rows, steps.next().is_some())
}
