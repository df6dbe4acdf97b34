//! Quotient rings and residue fields.
