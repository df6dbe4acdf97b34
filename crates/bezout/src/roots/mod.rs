//! The real roots of a polynomial with rational coefficients.
//!
//! The rational roots are found first, p-adically, and divided out. What is left is zero at no fraction,
//! so enough precision always gives its sign, and nothing after needs exact arithmetic. Descartes' rule of
//! signs then isolates the other roots, and the secant method refines each on demand.
//!
//! | Module | Job |
//! |---|---|
//! | `rational`, `hensel` | the rational roots |
//! | `irrational` | the rest, as positive roots of f(±x) and f(±1/x) |
//! | `descartes`, `bernstein` | isolation by bisection, for dense polynomials |
//! | `laguerre` | isolation by Rolle's theorem, for few changes of sign |
//! | `bracket` | refinement |
//! | `sparse`, `dyadic` | values with proved signs, and bounds on the roots |
//! | `real_root` | what the caller sees |
//! | `sturm` | the textbook method, which shares nothing with these |

mod bernstein;
mod bracket;
mod descartes;
mod dyadic;
mod hensel;
mod irrational;
mod laguerre;
mod rational;
mod real_root;
mod sparse;
#[cfg(feature = "serde")]
mod stored;
mod sturm;

pub use real_root::RealRoot;
pub use sturm::{Sturm, ZeroPolynomialError};
