//! Gaussian or Eisenstein remainders closing in on zero, each inside the circle through the last.

use bezout::{BigInt, Steps, display};
use plotters::prelude::*;

use super::style::{Drawn, FONT, LEGEND_ROWS, colour, frame, legend, ratio, shortened};
use crate::element::Domain;

/// Within this distance the lattice points are few enough to show.
const LATTICE_REACH: f64 = 20.0;

/// `theta` is where i or ω lies.
pub(super) fn draw<T: Domain>(
    svg: &mut String,
    [a, b]: [&T; 2],
    steps: Steps<T>,
    theta: (f64, f64),
) -> Drawn {
    let mut remainders = steps.map(|step| step.remainder);
    let values: Vec<T> =
        [a.clone(), b.clone()].into_iter().chain(remainders.by_ref().take(LEGEND_ROWS - 2)).collect();
    let text = |value: &T| shortened(&display(value).to_string());
    let longest = values.iter().filter_map(T::coordinates).flatten().map(BigInt::bits).max().unwrap_or(0);
    let exponent = if longest < 17 { 0 } else { (longest as f64 * 2f64.log10()) as u32 - 1 };
    let (scale, unit) = (
        BigInt::from(10).pow(exponent),
        if exponent == 0 { String::new() } else { format!(" / 10^{exponent}") },
    );
    let place = |[x, y]: [f64; 2]| (x + y * theta.0, y * theta.1);
    let points: Vec<_> = values
        .iter()
        .filter_map(T::coordinates)
        .map(|parts| place(parts.map(|part| ratio(part, &scale))))
        .collect();
    let reach = 1.15 * points.iter().map(|(x, y)| x.hypot(*y)).fold(1.0, f64::max);

    let (figure, key) =
        frame(svg, (620, 600), 0, &format!("gcd({}, {}) = {}", text(a), text(b), text(&bezout::gcd(a, b))))?;
    let mut builder = ChartBuilder::on(&figure);
    let mut chart = builder
        .margin(10)
        .x_label_area_size(50)
        .y_label_area_size(70)
        .build_cartesian_2d(-reach..reach, -reach..reach)?;
    let mut mesh = chart.configure_mesh();
    mesh.disable_mesh()
        .label_style((FONT, 15))
        .x_label_formatter(&f64::to_string)
        .y_label_formatter(&f64::to_string);
    mesh.x_desc(format!("real part{unit}")).y_desc(format!("imaginary part{unit}")).draw()?;
    chart.draw_series(
        [[(-reach, 0.0), (reach, 0.0)], [(0.0, -reach), (0.0, reach)]]
            .map(|axis| PathElement::new(axis, BLACK.mix(0.25))),
    )?;
    if exponent == 0 && reach <= LATTICE_REACH {
        let span = || -2 * reach as i32..=2 * reach as i32;
        let lattice = span().flat_map(|x| span().map(move |y| place([x.into(), y.into()])));
        let inside = lattice.filter(|(x, y)| x.abs().max(y.abs()) < reach);
        chart.draw_series(inside.map(|point| Circle::new(point, 1, BLACK.mix(0.3).filled())))?;
    }
    chart.draw_series([PathElement::new(points.clone(), BLACK.mix(0.6))])?;
    let name = |index: usize| {
        ["a", "b"].get(index).map_or_else(|| format!("r{}", index - 1), |name| name.to_string())
    };
    for (index, &(x, y)) in points.iter().enumerate() {
        let radius = x.hypot(y);
        let circle = (0..=180)
            .map(|degree| f64::from(2 * degree).to_radians())
            .map(|angle| (radius * angle.cos(), radius * angle.sin()));
        chart.draw_series([PathElement::new(circle.collect::<Vec<_>>(), colour(index).mix(0.5))])?;
        let caption = if radius > reach / 20.0 { name(index) } else { String::new() };
        chart.draw_series([EmptyElement::at((x, y))
            + Circle::new((0, 0), 5, colour(index).filled())
            + Text::new(caption, (8, -16), (FONT, 17))])?;
    }
    let rows: Vec<_> = values
        .iter()
        .enumerate()
        .map(|(index, value)| format!("{} = {}", name(index), text(value)))
        .collect();
    legend(&key, "Operands and remainders", &rows, remainders.next().is_some())
}
