//! Sparse polynomials in several variables, and their gcd modulo a prime.
//!
//! Give each variable a weight, such that one of the operands A and B has a single heaviest term. Each of its factors
//! then has one too. Replacing each xᵢ by xᵢ·y^wᵢ gives polynomials in y whose gcd G has a monomial for its leading
//! coefficient. So G has no content to find, and no point with non-zero coordinates makes that coefficient vanish.
//!
//! At such a point, the monic gcd in y has at least the degree of G, and nearly always is G divided by that monomial.
//! Degree zero proves the operands coprime. Otherwise G or a cofactor is interpolated from such images, up to a
//! monomial. The caller proves it: a common divisor with the degree of an image is the gcd.
//!
//! | File | Job |
//! |---|---|
//! | `grading`, `pair` | the weights, and the operands by the powers of y, which are called levels |
//! | `images` | the gcd and the cofactors at points |
//! | `sequence` | sparse interpolation (Ben-Or and Tiwari; Zippel), with `recurrence`, `roots` and `logarithm` |
//! | `grid` | dense interpolation (Brown) |
//! | `factor` | the choice of a `field` and of a method, and the result |

mod factor;
mod field;
mod grading;
mod grid;
mod images;
mod logarithm;
mod monomials;
mod pair;
mod random;
mod recurrence;
mod roots;
mod sequence;
mod support;

pub use factor::Finding;
pub use grading::MAX_DEGREE;
pub use images::{Part, Unlucky};
pub use monomials::{Layout, Monomials};
pub use pair::Pair;
pub use support::Support;
