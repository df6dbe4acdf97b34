//! A limit on work that could otherwise take years.

use bezout::BigUint;

/// How much work factoring may do. It is counted, not timed, so the same call always ends the same way.
///
/// ```
/// use bezout_primes::{Effort, FactorError, factor};
///
/// let hard = bezout::parse::<bezout::Complex<bezout::BigInt>>("(2^61 - 1)(2^89 - 1)")?;
/// assert!(matches!(factor(&hard, Effort::new(10_000)), Err(FactorError::OutOfEffort { .. })));
/// # Ok::<(), bezout::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Effort(u64);

impl Effort {
    /// So many steps of Pollard's rho on a 128-bit number, or their worth on longer ones. A prime p is found
    /// in about √p steps.
    ///
    /// ```
    /// assert!(bezout_primes::Effort::new(1000) < bezout_primes::Effort::default());
    /// ```
    #[must_use]
    pub const fn new(steps: u64) -> Self {
        Self(steps)
    }

    /// What one step costs modulo `n`: num-bigint allocates, and multiplies in quadratic time.
    fn price(n: &BigUint) -> u64 {
        let limbs = n.bits().div_ceil(64);
        if limbs <= 2 { 1 } else { 4 + limbs + limbs.saturating_mul(limbs) / 8 }
    }

    /// The steps modulo `n` that are left.
    pub(crate) fn steps_left(self, n: &BigUint) -> u64 {
        self.0 / Self::price(n)
    }

    /// Pays for steps modulo `n`, if there is enough left.
    pub(crate) fn spend(&mut self, steps: u64, n: &BigUint) -> Option<()> {
        self.0 = self.0.checked_sub(steps.checked_mul(Self::price(n))?)?;
        Some(())
    }
}

/// A few seconds' work, which finds prime factors of up to about 14 digits.
impl Default for Effort {
    fn default() -> Self {
        Self(30_000_000)
    }
}
