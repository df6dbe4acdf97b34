//! The rational part of an integral, by Hermite's reduction: gcds and Bézout's identity, and no factoring.

use bezout::{BigRational, Frac, Poly, inverse, partial_fractions, power};

type Polynomial = Poly<BigRational>;

/// g and h with ∫`integrand` = g + ∫h, where h has a square-free denominator.
fn reduce(integrand: &Frac<Polynomial>) -> Result<[Frac<Polynomial>; 2], Box<dyn std::error::Error>> {
    let factors: Vec<_> =
        integrand.denominator().square_free()?.factors.into_iter().map(|(factor, _)| factor).collect();
    let split = partial_fractions(integrand.numerator(), integrand.denominator(), &factors)?;
    let (mut rational, mut rest) = (Frac::default(), Frac::from(split.whole));
    for (f, numerators) in factors.iter().zip(split.numerators) {
        let mut carried = Polynomial::default();
        for (k, numerator) in numerators.into_iter().enumerate().rev() {
            let a = numerator + carried;
            if k == 0 {
                rest += Frac::new(a, f.clone());
                break;
            }
            // With a = s·f + t·f′, parts give ∫a/fᵏ⁺¹ = −t/(k·fᵏ) + ∫(s + t′/k)/fᵏ.
            let t = &a * inverse(&f.derivative(), f)? % f;
            let s = (a - &t * f.derivative()) / f;
            let t_over_k = t / Polynomial::from(BigRational::from_integer(k.into()));
            carried = s + t_over_k.derivative();
            rational -= Frac::new(t_over_k, power(f, k));
        }
    }
    Ok([rational, rest])
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let integrand: Frac<Polynomial> = "(x^4 + 3x - 1)/(x^2 (x^2 + 1)^3)".parse()?;
    let [rational, rest] = reduce(&integrand)?;
    println!("∫ {integrand}\n= {rational}\n+ ∫ {rest}");
    assert_eq!(rational.derivative() + rest, integrand);
    Ok(())
}
