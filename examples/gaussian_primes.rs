//! Draws the Gaussian primes.
//!
//! Choose the reach and the file: `cargo run --example gaussian_primes -- 100 primes.svg`

mod argument;

use std::path::{Path, PathBuf};

use bezout::Complex;
use bezout_primes::primes_in_disc;
use plotters::prelude::*;

fn main() {
    let reach = argument::read(1, "40", "a reach from 2 to 1000", |reach| (2..=1000).contains(reach));
    let path = PathBuf::from(std::env::args_os().nth(2).unwrap_or("gaussian_primes.svg".into()));
    if let Err(error) = draw(reach, &path) {
        eprintln!("cannot write {}: {error}", path.display());
        std::process::exit(2);
    }
    println!("wrote {}", path.display());
}

fn draw(reach: i32, path: &Path) -> Result<(), Box<dyn std::error::Error>> {
    let primes = primes_in_disc::<Complex<i32>>(reach.unsigned_abs());
    let (on_axes, split): (Vec<_>, Vec<_>) = primes.into_iter().partition(|z| z.re == 0 || z.im == 0);

    let root = SVGBackend::new(path, (720, 780)).into_drawing_area();
    root.fill(&WHITE)?;
    let (figure, legend) = root.split_vertically(720);
    let mut chart = ChartBuilder::on(&figure)
        .caption(format!("The Gaussian primes within {reach} of zero"), ("sans-serif", 24))
        .margin(15)
        .x_label_area_size(45)
        .y_label_area_size(70)
        .build_cartesian_2d(-reach - 1..reach + 1, -reach - 1..reach + 1)?;
    chart
        .configure_mesh()
        .disable_mesh()
        .label_style(("sans-serif", 15))
        .x_desc("real part")
        .y_desc("imaginary part")
        .draw()?;
    for (primes, colour, meaning, y) in [
        (split, RGBColor(0x44, 0x77, 0xaa), "the norm is an ordinary prime: 2, or 1 modulo 4", 12),
        (on_axes, RGBColor(0xee, 0x66, 0x77), "an ordinary prime that is 3 modulo 4, times a unit", 36),
    ] {
        chart.draw_series(
            primes.iter().map(|z| Circle::new((z.re, z.im), (130 / reach).clamp(1, 8), colour.filled())),
        )?;
        legend.draw(&Circle::new((95, y + 6), 5, colour.filled()))?;
        legend.draw(&Text::new(meaning, (108, y), ("sans-serif", 17)))?;
    }
    root.present()?;
    Ok(())
}
