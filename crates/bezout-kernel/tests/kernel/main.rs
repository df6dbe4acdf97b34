//! Every kernel against a plain twin, with tiny and with real cut-offs, on every instruction set at hand.

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod context;
mod euclid;
mod long;
mod modp;
mod natural;
mod operands;
mod quadratic;
mod word;
