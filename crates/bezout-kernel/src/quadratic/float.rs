//! Elements with floating-point coordinates.

pub(super) type Float = [f64; 2];

#[inline(always)]
pub(super) fn norm<const TWIST: i64>([x, y]: Float) -> f64 {
    if TWIST == 0 { x * x + y * y } else { x * (x - y) + y * y }
}

/// a − q·b.
#[inline(always)]
pub(super) fn sub_mul<const TWIST: i64>(a: Float, q: Float, b: Float) -> Float {
    let twisted = if TWIST == 0 { b[0] } else { b[0] - b[1] };
    [a[0] - q[0] * b[0] + q[1] * b[1], a[1] - q[0] * b[1] - q[1] * twisted]
}

/// A lattice point within 0.71 of a/b, as far as the precision goes. `norm_b` is not zero.
#[inline(always)]
pub(super) fn quotient<const TWIST: i64>(a: Float, b: Float, norm_b: f64) -> Float {
    let twisted = if TWIST == 0 { b[0] } else { b[0] - b[1] };
    let (x, y) = ((a[0] * twisted + a[1] * b[1]) / norm_b, (a[1] * b[0] - a[0] * b[1]) / norm_b);
    let row = round(y);
    [round(if TWIST == 0 { x } else { x - 0.5 * (y - row) }), row]
}

/// The nearest integer below 2⁵¹, and an integer within a few units in the last place above.
#[inline(always)]
fn round(value: f64) -> f64 {
    // The sum has no bits left for a fraction.
    const SHIFTER: f64 = (3u64 << 51) as f64;
    value + SHIFTER - SHIFTER
}
