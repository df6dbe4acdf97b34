//! The norm-Euclidean quadratic rings.
