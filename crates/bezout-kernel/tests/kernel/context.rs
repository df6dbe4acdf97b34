use bezout_kernel::{Context, Tuning};

use crate::operands::contexts;

/// A build for a processor with wide vectors has no narrower code to run.
#[test]
#[cfg_attr(target_feature = "avx2", ignore = "the baseline is AVX2 or better")]
fn the_tests_run_on_each_width_that_the_processor_has() {
    let avx2 = if is_x86_feature_detected!("avx2") { 256 } else { 128 };
    let best = Context::default().vector_bits();
    assert!(best >= avx2);
    assert_eq!(contexts(Tuning::TINY).map(|context| context.vector_bits()), [best, avx2, 128, 128]);
}
