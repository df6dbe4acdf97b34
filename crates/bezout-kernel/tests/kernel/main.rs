//! Every kernel against a plain twin, with tiny and with real cut-offs, on vector and portable code.

mod euclid;
mod modp;
mod natural;
mod operands;
mod quadratic;
mod word;
