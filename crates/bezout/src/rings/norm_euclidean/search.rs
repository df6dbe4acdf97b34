//! The search for an integer q with |N(ξ − q)| < 1, given a point ξ = x + yθ of the unit square.
//!
//! Four times the norm of x + yθ is (2x + ty)² − Δy², where t is the trace of θ and Δ the discriminant. So the
//! integers q fall into *rows* by their coefficient of θ, and one square root finds the best of a row.
//!
//! In an imaginary ring the nearest integer lies in one of the two nearest rows. In a real ring the points of small
//! norm stretch along the asymptotes of a hyperbola, and rows are tried outwards until one has such a point.
//!
//! That always ends within [`FARTHEST_ROW`] rows. The test below proves it, by covering the square with boxes that
//! each have one q for all their points.

use super::order::Order;

/// Coordinates are rounded down to this many bits after the point.
pub(super) const PRECISION: u32 = 40;
const ONE: i128 = 1 << PRECISION;

/// No search goes farther from the point. Z\[√19\] needs about 100 rows on each side, and no other ring over 30.
const FARTHEST_ROW: i128 = 128;

/// A norm of 1 − 2⁻¹⁰, as [`scaled_norm`] counts. Within the farthest row, rounding moves a norm by less than 2⁻²⁰,
/// so that the true one is below 1. The hardest point of any ring, in Z\[√19\], needs 170/171.
const SMALL_NORM: i128 = 4 * ONE * ONE / 1024 * 1023;

/// The q for a point of the unit square, whose coordinates count units of 2^−[`PRECISION`].
pub(super) fn close_integer(order: &Order, point: [i128; 2]) -> [i128; 2] {
    let norm = |integer: &[i128; 2]| scaled_norm(order, offset(point, *integer)).abs();
    let rows = rows_outwards().map(|row| if 2 * point[1] < ONE { row } else { 1 - row });
    let mut best_of_rows = rows.filter_map(|row| candidates(order, point, row).into_iter().min_by_key(norm));
    let found = if order.is_real() {
        best_of_rows.find(|integer| norm(integer) <= SMALL_NORM)
    } else {
        best_of_rows.take(2).min_by_key(norm)
    };
    found.expect("the rows cover the unit square")
}

/// 0, 1, −1, 2, …: the rows by their distance from the lower half of the square.
fn rows_outwards() -> impl Iterator<Item = i128> {
    (0..FARTHEST_ROW).flat_map(|distance| [-distance, 1 + distance])
}

fn offset([x, y]: [i128; 2], [column, row]: [i128; 2]) -> [i128; 2] {
    [x - column * ONE, y - row * ONE]
}

/// The norm of a point, times 4·`ONE`².
fn scaled_norm(order: &Order, [x, y]: [i128; 2]) -> i128 {
    (2 * x + i128::from(order.trace) * y).pow(2) - i128::from(order.discriminant) * y * y
}

/// The integers of a row on both sides of each place where the norm is least.
fn candidates(order: &Order, point: [i128; 2], row: i128) -> [[i128; 2]; 4] {
    let [x, y] = offset(point, [0, row]);
    let middle = 2 * x + i128::from(order.trace) * y;
    let to_asymptote = (i128::from(order.discriminant) * y * y).max(0).isqrt();
    let [left, right] = [middle - to_asymptote, middle + to_asymptote].map(|twice| twice >> (PRECISION + 1));
    [left, left + 1, right, right + 1].map(|column| [column, row])
}

#[cfg(test)]
mod tests {
    use super::super::order::RADICANDS;
    use super::*;

    /// Whether `integer` leaves a small norm at every point of the box.
    fn serves(order: &Order, corner: [i128; 2], side: i128, integer: [i128; 2]) -> bool {
        let [x, y] = offset(corner, integer);
        let squares = |low: i128, high: i128| [0.clamp(low, high).pow(2), low.pow(2).max(high.pow(2))];
        let (trace, discriminant) = (i128::from(order.trace), i128::from(order.discriminant));
        let first = squares(2 * x + trace * y, 2 * (x + side) + trace * (y + side));
        let second = squares(y, y + side).map(|square| square * discriminant);
        let extremes = first.into_iter().flat_map(|first| second.map(|second| (first - second).abs()));
        extremes.max().unwrap() <= SMALL_NORM
    }

    /// Whether the box can be cut into boxes that one integer each serves.
    fn is_covered(order: &Order, [x, y]: [i128; 2], side: i128) -> bool {
        let half = side / 2;
        let rows = rows_outwards().take(if order.is_real() { usize::MAX } else { 2 });
        let mut integers = rows.flat_map(|row| candidates(order, [x + half, y + half], row));
        let quarters = [[x, y], [x + half, y], [x, y + half], [x + half, y + half]];
        integers.any(|integer| serves(order, [x, y], side, integer))
            || half > 0 && quarters.into_iter().all(|corner| is_covered(order, corner, half))
    }

    #[test]
    fn the_rows_cover_the_unit_square() {
        for radicand in RADICANDS {
            assert!(is_covered(&Order::new(radicand), [0, 0], ONE), "{radicand}");
        }
    }

    #[test]
    fn nothing_covers_a_ring_that_is_not_norm_euclidean() {
        for radicand in [-5, 14, 23] {
            let order = Order {
                radicand,
                trace: 0,
                constant: radicand,
                discriminant: 4 * radicand,
                fundamental_unit: None,
            };
            assert!(!is_covered(&order, [0, 0], ONE), "{radicand}");
        }
    }

    #[test]
    fn the_candidates_include_the_best_of_their_row() {
        let mut rng = fastrand::Rng::with_seed(1);
        for order in RADICANDS.map(Order::new) {
            for row in -9..=9 {
                let point = [rng.i128(0..ONE), rng.i128(0..ONE)];
                let norm = |integer| scaled_norm(&order, offset(point, integer)).abs();
                let least = (-100..100).map(|column| norm([column, row])).min();
                assert_eq!(candidates(&order, point, row).map(norm).into_iter().min(), least);
            }
        }
    }
}
