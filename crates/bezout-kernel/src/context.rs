//! What one computation carries from call to call.

use fearless_simd::{Level, Simd, dispatch};

use crate::ntt::{Lanes, Transforms};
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
        let level = Level::try_detect()
            .and_then(|best| limited(best, tuning.max_vector_bits))
            .unwrap_or(Level::baseline());
        Self { tuning, level, transforms: Transforms::new(level) }
    }

    /// The width of the vectors that the kernels run on.
    pub fn vector_bits(&self) -> usize {
        fn bits<S: Simd>(_: S) -> usize {
            32 * Lanes::<S>::LEN
        }
        dispatch!(self.level, simd => bits(simd))
    }
}

/// The best of the instruction sets up to `best` whose vectors have at most `max_bits`.
#[inline]
fn limited(best: Level, max_bits: usize) -> Option<Level> {
    match max_bits {
        ..128 => None,
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        128..256 => best.as_sse4_2().map(Level::Sse4_2),
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        256..512 => Some(best.as_avx2().map_or(best, Level::Avx2)),
        _ => Some(best),
    }
}

impl Default for Context {
    #[inline]
    fn default() -> Self {
        Self::new(Tuning::MEASURED)
    }
}
