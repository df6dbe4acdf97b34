//! Quotient rings and residue fields.

pub mod flint;

use std::convert::identity;

use bezout::{BigInt, FieldElement, Poly, ResidueField};

use self::flint::{FmpzModPoly, MpnModPoly, Prime};
use super::{Filter, size};
use crate::operands::{many, natural, poly};
use crate::peers::{from_gmp, to_gmp};
use crate::race::Race;

pub fn rows(filter: Filter) {
    let degrees = [(16, Some(1.0)), (256, Some(1.5)), (1000, Some(1.5)), (10_000, Some(1.5))];
    long_prime(filter, "2^255 − 19", &degrees);
    long_prime(filter, "2^127 − 1", &[(1000, None)]);
    long_prime(filter, "2^521 − 1", &[(1000, None)]);
    for (bits, count) in [(256, 100), (2048, 4)] {
        filter.row(&format!("power modulo an odd number, {} bits", size(bits)), |job| {
            let ours = many(count, |rng| [(); 3].map(|()| natural(rng, bits) | BigInt::from(1)));
            let theirs = ours.iter().map(|values| values.each_ref().map(to_gmp)).collect();
            let in_gmp = |[a, n, m]: &[rug::Integer; 3]| a.pow_mod_ref(n, m).map(rug::Integer::from);
            Race::new(&ours, |[a, n, m]| bezout::pow_mod(a, n, m).ok(), identity)
                .against("GMP", theirs, in_gmp, |power| power.as_ref().map(from_gmp))
                .print(job, None);
        });
    }
}

fn long_prime(filter: Filter, name: &str, degrees: &[(usize, Option<f64>)]) {
    let p: BigInt = bezout::parse(name).expect("the name is the prime");
    let (field, prime) = (ResidueField::new(p.clone()).expect("it is prime"), Prime::new(&p));
    let lifted = |poly: Poly<FieldElement<BigInt>>| poly.map(|element| element.value().clone());
    for &(degree, target) in degrees {
        let pairs = many(2000 / degree, |rng| [(); 2].map(|()| poly(rng, degree, p.bits() + 64)));
        let reduced = |poly: &Poly<BigInt>| poly.map(|value| field.element(value.clone()));
        let ours: Vec<_> = pairs.iter().map(|pair| pair.each_ref().map(reduced)).collect();
        let mpn = || pairs.iter().map(|pair| pair.each_ref().map(|f| MpnModPoly::new(&prime, f))).collect();
        let fmpz = || pairs.iter().map(|pair| pair.each_ref().map(|f| FmpzModPoly::new(&prime, f))).collect();
        filter.row(&format!("gcd modulo {name}, degree {}", size(degree as u64)), |job| {
            Race::new(&ours, |[a, b]| bezout::gcd(a, b), lifted)
                .against("FLINT mpn_mod", mpn(), |[a, b]| a.gcd(b), MpnModPoly::get)
                .against("FLINT fmpz_mod", fmpz(), |[a, b]| a.gcd(b), FmpzModPoly::get)
                .print(job, target);
        });
        filter.row(&format!("xgcd modulo {name}, degree {}", size(degree as u64)), |job| {
            Race::new(&ours, |[a, b]| bezout::xgcd(a, b), |row| [row.gcd, row.s, row.t].map(lifted))
                .against("FLINT mpn_mod", mpn(), |[a, b]| a.xgcd(b), |row| row.map(MpnModPoly::get))
                .against("FLINT fmpz_mod", fmpz(), |[a, b]| a.xgcd(b), |row| row.map(FmpzModPoly::get))
                .print(job, target);
        });
    }
}
