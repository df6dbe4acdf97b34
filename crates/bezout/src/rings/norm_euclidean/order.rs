//! The constants of each ring, worked out at compile time.

/// The radicands of the quadratic fields whose integers are Euclidean for the norm.
pub(super) const RADICANDS: [i64; 21] =
    [-11, -7, -3, -2, -1, 2, 3, 5, 6, 7, 11, 13, 17, 19, 21, 29, 33, 37, 41, 57, 73];

/// The ring Z\[θ\], where θ² = `trace`·θ + `constant`.
#[derive(Debug)]
pub(super) struct Order {
    pub(super) radicand: i64,
    /// 1 where θ = (1 + √D)/2, and 0 where θ = √D.
    pub(super) trace: i64,
    pub(super) constant: i64,
    /// Δ, the square of θ minus its conjugate.
    pub(super) discriminant: i64,
    /// The coordinates of the least unit above 1, in a real ring.
    pub(super) fundamental_unit: Option<[i64; 2]>,
}

impl Order {
    pub(super) const fn new(radicand: i64) -> Self {
        assert!(
            is_listed(radicand),
            "the radicand of `Quadratic` must be -11, -7, -3, -2, -1, 2, 3, 5, 6, 7, 11, 13, 17, 19, 21, 29, 33, \
             37, 41, 57 or 73: no other quadratic field is norm-Euclidean, so a division could leave no \
             remainder of smaller norm"
        );
        let (trace, constant) =
            if radicand.rem_euclid(4) == 1 { (1, (radicand - 1) / 4) } else { (0, radicand) };
        let discriminant = trace + 4 * constant;
        let fundamental_unit = if radicand > 0 { Some(least_unit(trace, discriminant)) } else { None };
        Self { radicand, trace, constant, discriminant, fundamental_unit }
    }

    pub(super) const fn is_real(&self) -> bool {
        self.radicand > 0
    }
}

const fn is_listed(radicand: i64) -> bool {
    let mut index = 0;
    while index < RADICANDS.len() && RADICANDS[index] != radicand {
        index += 1;
    }
    index < RADICANDS.len()
}

/// The unit (w + y√Δ)/2 from the least positive solution of w² = Δy² ± 4.
const fn least_unit(trace: i64, discriminant: i64) -> [i64; 2] {
    let (mut y, mut four) = (1, -4);
    loop {
        let square = discriminant * y * y + four;
        if square.isqrt().pow(2) == square {
            return [(square.isqrt() - trace * y) / 2, y];
        }
        (y, four) = (if four > 0 { y + 1 } else { y }, -four);
    }
}
