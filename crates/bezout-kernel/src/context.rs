//! What one computation carries from call to call.

use fearless_simd::Level;

use crate::ntt::Transforms;
use crate::tuning::Tuning;

/// Cut-offs, the vector instruction set, and the tables of roots built so far.
///
/// Creating one allocates nothing. There is no global state, so the tables go when it does.
#[derive(Debug)]
pub struct Context {
    pub(crate) tuning: Tuning,
    pub(crate) level: Level,
    pub(crate) transforms: Transforms,
}

impl Context {
    /// A context with the given cut-offs.
    #[inline]
    pub fn new(tuning: Tuning) -> Self {
        let level = Level::try_detect().filter(|_| tuning.detect_simd).unwrap_or(Level::baseline());
        Self { tuning, level, transforms: Transforms::new(level) }
    }
}

impl Default for Context {
    #[inline]
    fn default() -> Self {
        Self::new(Tuning::MEASURED)
    }
}
