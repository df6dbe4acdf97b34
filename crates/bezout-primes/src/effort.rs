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
    /// So many steps. One is worth four products modulo a number of 256 bits. In such a number, a prime of 15 digits
    /// takes about 500,000 steps on average, and one of 20 digits about 6,000,000.
    ///
    /// ```
    /// assert!(bezout_primes::Effort::new(1000) < bezout_primes::Effort::default());
    /// ```
    #[must_use]
    pub const fn new(steps: u64) -> Self {
        Self(steps)
    }

    /// Pays for `count` products in a test of primality, which allocates, if there is enough left.
    pub(crate) fn spend(&mut self, count: u64, n: &BigUint) -> Option<()> {
        let limbs = n.bits().div_ceil(64);
        let price = if limbs <= 2 { 1 } else { 4 + limbs + limbs.saturating_mul(limbs) / 8 };
        self.pay(count.checked_mul(price)?)
    }

    /// Pays for `count` products in the search for a divisor of `n`, if there is enough left.
    pub(crate) fn spend_products(&mut self, count: u64, n: &BigUint) -> Option<()> {
        let limbs = n.bits().div_ceil(64);
        let price = limbs.saturating_mul(limbs).saturating_add(2 * limbs);
        self.pay(count.checked_mul(price)?.div_ceil(96))
    }

    fn pay(&mut self, steps: u64) -> Option<()> {
        self.0 = self.0.checked_sub(steps)?;
        Some(())
    }
}

/// A few seconds' work, which nearly always finds a prime of 20 digits in a number of 60.
impl Default for Effort {
    fn default() -> Self {
        Self(30_000_000)
    }
}
