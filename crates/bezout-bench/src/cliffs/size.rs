//! The size of operands and answers.

use bezout::*;

pub trait Size {
    /// About how many bits the value takes in memory.
    fn size(&self) -> u64;
}

/// Implements [`Size`], a line to a type.
macro_rules! sizes {
    ($([$($generics:tt)*] $T:ty: |$value:pat_param| $size:expr;)*) => {$(
        impl<$($generics)*> Size for $T {
            fn size(&self) -> u64 {
                let $value = self;
                $size
            }
        }
    )*};
}

sizes! {
    [] bool: |_| 1;
    [] i8: |_| 8;
    [] usize: |_| 64;
    [const P: u64] Fp<P>: |_| 64;
    [] String: |text| 8 * text.len() as u64;
    [] BigInt: |value| 256 + value.bits();
    [] BigRational: |value| value.numer().size() + value.denom().size();
    [T: Size] Complex<T>: |value| value.re.size() + value.im.size();
    [T: Size] Eisenstein<T>: |value| value.a.size() + value.b.size();
    [T: Size + Ring] Poly<T>: |poly| poly.coefficients().size();
    [T: Size] [T]: |values| values.iter().map(T::size).sum();
    [T: Size] Vec<T>: |values| values[..].size();
    [T: Size] Option<T>: |value| value.as_ref().map_or(0, T::size);
    [T: Size, U: Size] (T, U): |(first, second)| first.size() + second.size();
    [T: Size] Bezout<T>: |Bezout { gcd, s, t }| gcd.size() + s.size() + t.size();
    [T: Size] Cancelled<T>: |Cancelled { gcd, a, b }| gcd.size() + a.size() + b.size();
    [T: Size] Congruence<T>: |Congruence { residue, modulus }| residue.size() + modulus.size();
    [T: Size] Fraction<T>: |Fraction { numerator, denominator }| numerator.size() + denominator.size();
    [T: Size] Solution<T>: |Solution { solution, kernel }| solution.size() + kernel.size();
}
