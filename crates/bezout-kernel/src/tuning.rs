//! The sizes at which one algorithm takes over from another.

/// Cut-offs between algorithms. They change the time taken, never the result.
///
/// Each value in [`Tuning::MEASURED`] is where the two neighbouring algorithms break even on an
/// AMD Zen 4 core, found by `bezout-bench tune`.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// Limbs in the shorter factor from which Karatsuba beats the schoolbook product.
    pub karatsuba_limbs: usize,
    /// Limbs in the shorter factor from which the transform wins on a single product.
    pub transform_limbs: usize,
    /// The same for matrix products, where every transform is used more than once.
    pub shared_transform_limbs: usize,
    /// Limbs in both quotient and divisor from which division recurses.
    pub recursive_division_limbs: usize,
    /// Limbs beyond four times those of the divisor from which a remainder is found by folding.
    pub folding_limbs: usize,
    /// Limbs from which decimal conversion splits its operand.
    pub recursive_decimal_limbs: usize,
    /// Limbs from which a matrix of words is applied in vectors.
    pub vector_pass_limbs: usize,
    /// Limbs to remove from a pair from which half-gcd beats Lehmer, when a matrix is wanted.
    pub half_gcd_limbs: usize,
    /// The same when only the gcd is wanted.
    pub plain_half_gcd_limbs: usize,
    /// Limbs to remove from a Gaussian or Eisenstein pair from which half-gcd beats Lehmer.
    pub quadratic_half_gcd_limbs: usize,
    /// Limbs in a Gaussian or Eisenstein quotient from which one division beats guessing it digit by digit.
    pub quadratic_division_limbs: usize,
    /// Polynomials modulo a prime below 2³¹, per transform prime that their products need.
    pub narrow_poly: PolyTuning,
    /// Polynomials modulo a longer prime below 2⁶¹, whose steps still fit vectors.
    pub middle_poly: PolyTuning,
    /// Polynomials modulo any other word, whose base cases are scalar.
    pub wide_poly: PolyTuning,
    /// Polynomials modulo a prime of several limbs.
    pub long_poly: PolyTuning,
    /// Primes in a leaf of the remainder tree, whose product is then about Karatsuba's cut-off. Not tuned.
    pub leaf_primes: usize,
    /// The longest transform; longer products are split. At most 2²³, which the primes allow.
    pub max_transform_len: usize,
    /// The widest vectors to use of those found at run time. On x86, 512 bits name AVX-512, 256 AVX2 and
    /// 128 SSE4.2. Less leaves the target's baseline.
    pub max_vector_bits: usize,
}

/// Cut-offs for polynomials over a prime field.
#[derive(Clone, Copy, Debug)]
pub struct PolyTuning {
    /// Coefficients in the shorter factor from which the transform wins.
    pub transform_len: usize,
    /// The degree above which half-gcd wins, when a matrix is wanted.
    pub half_gcd_degree: usize,
    /// The same when only the gcd is wanted.
    pub plain_half_gcd_degree: usize,
}

impl Tuning {
    /// The cut-offs in use.
    pub const MEASURED: Self = Self {
        karatsuba_limbs: 32,
        transform_limbs: 200,
        shared_transform_limbs: 40,
        recursive_division_limbs: 36,
        folding_limbs: 200,
        recursive_decimal_limbs: 20,
        vector_pass_limbs: 16,
        half_gcd_limbs: 260,
        plain_half_gcd_limbs: 500,
        quadratic_half_gcd_limbs: 28,
        quadratic_division_limbs: 16,
        narrow_poly: PolyTuning { transform_len: 96, half_gcd_degree: 256, plain_half_gcd_degree: 700 },
        middle_poly: PolyTuning { transform_len: 56, half_gcd_degree: 400, plain_half_gcd_degree: 1000 },
        wide_poly: PolyTuning { transform_len: 56, half_gcd_degree: 160, plain_half_gcd_degree: 420 },
        long_poly: PolyTuning { transform_len: 20, half_gcd_degree: 40, plain_half_gcd_degree: 70 },
        leaf_primes: 64,
        max_transform_len: 1 << 23,
        max_vector_bits: if cfg!(feature = "no-avx512") { 256 } else { 512 },
    };

    /// Cut-offs so low that small inputs reach every algorithm.
    pub const TINY: Self = Self {
        karatsuba_limbs: 2,
        transform_limbs: 5,
        shared_transform_limbs: 2,
        recursive_division_limbs: 3,
        folding_limbs: 0,
        recursive_decimal_limbs: 2,
        vector_pass_limbs: 0,
        half_gcd_limbs: 2,
        plain_half_gcd_limbs: 3,
        quadratic_half_gcd_limbs: 2,
        quadratic_division_limbs: 3,
        narrow_poly: PolyTuning { transform_len: 1, half_gcd_degree: 2, plain_half_gcd_degree: 3 },
        middle_poly: PolyTuning { transform_len: 2, half_gcd_degree: 4, plain_half_gcd_degree: 4 },
        wide_poly: PolyTuning { transform_len: 2, half_gcd_degree: 4, plain_half_gcd_degree: 4 },
        long_poly: PolyTuning { transform_len: 3, half_gcd_degree: 4, plain_half_gcd_degree: 4 },
        leaf_primes: 2,
        max_transform_len: 128,
        max_vector_bits: 512,
    };
}
