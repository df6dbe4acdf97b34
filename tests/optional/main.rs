//! The optional features.

mod fields;
mod next_bigint;
mod stored;
#[path = "../suite/support.rs"]
#[expect(dead_code, reason = "the suite uses the rest")]
mod support;
