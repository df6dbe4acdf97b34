//! The Gaussian integers Z\[i\] as `Complex<T>`, and Q(i) as `Complex<Ratio<T>>`.

use num_complex::Complex;
use num_traits::Signed;

use super::traits::quadratic_ring;

/// The unit that turns re + im·i into the quadrant re > 0, im ≥ 0.
fn canonical_unit<T: Signed>(re: &T, im: &T) -> [i8; 2] {
    if im.is_positive() && !re.is_positive() {
        [0, -1]
    } else if re.is_negative() {
        [-1, 0]
    } else if im.is_negative() {
        [0, 1]
    } else {
        [1, 0]
    }
}

quadratic_ring!(Complex { re, im }, 0, canonical_unit);
