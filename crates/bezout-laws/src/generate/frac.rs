//! Fields of fractions.
