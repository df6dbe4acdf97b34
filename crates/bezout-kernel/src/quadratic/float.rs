//! Elements with floating-point coordinates, which suggest quotients.

pub(super) type Float = [f64; 2];

/// A sum with this has no bits left for a fraction, and has its units in the last place.
const SHIFTER: f64 = (3u64 << 51) as f64;

/// Suggests a quotient of two elements. A bad one, even an infinite one or no number at all, costs only time.
pub trait Guess: Fn(Float, Float) -> Float {}

impl<F: Fn(Float, Float) -> Float> Guess for F {}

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

/// A lattice point within 0.71 of a/b, as far as the precision goes.
#[inline(always)]
pub fn nearest_quotient<const TWIST: i64>(a: Float, b: Float) -> Float {
    let norm_b = norm::<TWIST>(b);
    let twisted = if TWIST == 0 { b[0] } else { b[0] - b[1] };
    let (x, y) = ((a[0] * twisted + a[1] * b[1]) / norm_b, (a[1] * b[0] - a[0] * b[1]) / norm_b);
    let row = round(y);
    [round(if TWIST == 0 { x } else { x - 0.5 * (y - row) }), row]
}

/// The nearest integer below 2⁵¹, and an integer within a few units in the last place above.
#[inline(always)]
fn round(value: f64) -> f64 {
    if cfg!(all(target_arch = "x86", not(target_feature = "sse2"))) {
        // The x87's registers are wider than a double, and would keep the fraction in the sum below.
        return (value + 0.5f64.copysign(value)) as i64 as f64;
    }
    value + SHIFTER - SHIFTER
}

/// The value of an integer that fits, and any number otherwise. It is quicker than a cast, which saturates.
#[inline(always)]
pub(super) fn to_i32(value: f64) -> i32 {
    (value + SHIFTER).to_bits() as i32
}

/// 2^`exponent`, for an exponent below 1024.
#[inline(always)]
pub(super) fn power_of_two(exponent: u64) -> f64 {
    f64::from_bits((1023 + exponent) << 52)
}
