//! The ratios of a printed table, as bars.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

const FONT: (&str, u32) = ("sans-serif", 15);
const ROW_HEIGHT: i32 = 17;
const TOP: i32 = 80;

/// Where a ratio lies, on a logarithmic scale.
fn x(ratio: f64) -> i32 {
    470 + (60.0 * ratio.clamp(0.25, 90.0).log2()) as i32
}

/// The job, the ratio and the aim in a line of the table.
fn row(line: &str) -> Option<(String, f64, Option<f64>)> {
    let ["", job, _, _, ratio, aim, ""] = line.split('|').map(str::trim).collect::<Vec<_>>()[..] else {
        return None;
    };
    Some((job.into(), ratio.parse().ok()?, aim.split(' ').next()?.parse().ok()))
}

pub fn draw(path: &str) -> Result<(), Box<dyn std::error::Error>> {
    let rows: Vec<_> = std::io::read_to_string(std::io::stdin())?.lines().filter_map(row).collect();
    let bottom = TOP + ROW_HEIGHT * rows.len() as i32;
    let root = SVGBackend::new(path, (920, bottom as u32 + 40)).into_drawing_area();
    let text = |text: &str, at, anchor| {
        root.draw(&Text::new(text, at, TextStyle::from(FONT).pos(Pos::new(anchor, VPos::Center))))
    };
    let (ahead, behind) = (RGBColor(0x44, 0x77, 0xaa), RGBColor(0xee, 0x66, 0x77));
    root.fill(&WHITE)?;
    root.draw(&Text::new("The fastest peer's time over bezout's", (20, 15), ("sans-serif", 24)))?;
    for (left, width, colour, meaning) in [
        (20, 14, ahead, "bezout is faster"),
        (170, 14, behind, "the peer is faster"),
        (330, 2, BLACK, "the aim"),
    ] {
        root.draw(&Rectangle::new([(left, 48), (left + width, 62)], colour.filled()))?;
        text(meaning, (left + width + 6, 55), HPos::Left)?;
    }
    for ratio in [0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0] {
        root.draw(&PathElement::new([(x(ratio), TOP), (x(ratio), bottom)], BLACK.mix(0.15)))?;
        text(&format!("{ratio}×"), (x(ratio), bottom + 14), HPos::Center)?;
    }
    for ((job, ratio, aim), y) in rows.iter().zip((TOP + ROW_HEIGHT / 2..).step_by(ROW_HEIGHT as usize)) {
        text(job, (345, y), HPos::Right)?;
        root.draw(&Rectangle::new(
            [(x(1.0), y - 5), (x(*ratio), y + 5)],
            if *ratio < 1.0 { behind } else { ahead }.filled(),
        ))?;
        text(&format!("{ratio:.2}"), (x(ratio.max(aim.unwrap_or(1.0)).max(1.0)) + 8, y), HPos::Left)?;
        if let Some(aim) = aim {
            root.draw(&Rectangle::new([(x(*aim) - 1, y - 7), (x(*aim) + 1, y + 7)], BLACK.filled()))?;
        }
    }
    Ok(root.present()?)
}
