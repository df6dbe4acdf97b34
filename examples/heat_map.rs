//! Draws the number of divisions for every pair (x, y). The slowest lie along the golden ratio.
//!
//! Choose the size and the file: `cargo run --example heat_map -- 200 steps.svg`

mod argument;

use std::path::{Path, PathBuf};

use plotters::prelude::*;

fn main() {
    let size = argument::read(1, "100", "a size from 2 to 500", |size| (2..=500).contains(size));
    let path = PathBuf::from(std::env::args_os().nth(2).unwrap_or("heat_map.svg".into()));
    if let Err(error) = draw(size, &path) {
        eprintln!("cannot write {}: {error}", path.display());
        std::process::exit(2);
    }
    println!("wrote {}", path.display());
}

fn draw(size: u32, path: &Path) -> Result<(), Box<dyn std::error::Error>> {
    let pairs = (1..=size).flat_map(|x| (1..=size).map(move |y| (x, y)));
    let counts: Vec<_> = pairs.map(|(x, y)| (x, y, bezout::steps(&x.max(y), &x.min(y)).count())).collect();
    let most = counts.iter().map(|&(_, _, count)| count).max().unwrap_or(1);
    let colour = |count: usize| {
        let heat = count as f64 / most as f64;
        HSLColor(0.62 - 0.62 * heat, 0.7, 0.95 - 0.55 * heat).filled()
    };

    let root = SVGBackend::new(path, (820, 700)).into_drawing_area();
    root.fill(&WHITE)?;
    let (figure, legend) = root.split_horizontally(700);
    let mut chart = ChartBuilder::on(&figure)
        .caption("Divisions in Euclid's algorithm on x and y, the larger first", ("sans-serif", 22))
        .margin(15)
        .x_label_area_size(45)
        .y_label_area_size(65)
        .build_cartesian_2d(1..size + 1, 1..size + 1)?;
    chart.configure_mesh().disable_mesh().label_style(("sans-serif", 15)).x_desc("x").y_desc("y").draw()?;
    chart.draw_series(
        counts.iter().map(|&(x, y, count)| Rectangle::new([(x, y), (x + 1, y + 1)], colour(count))),
    )?;
    legend.draw(&Text::new("divisions", (10, 50), ("sans-serif", 17)))?;
    for (count, y) in (1..=most).rev().zip((75..).step_by(26)) {
        legend.draw(&Rectangle::new([(10, y), (36, y + 26)], colour(count)))?;
        legend.draw(&Text::new(count.to_string(), (44, y + 6), ("sans-serif", 17)))?;
    }
    root.present()?;
    Ok(())
}
