//! The calls on slices of limbs give the results of those on `BigUint`.

use bezout::*;
use fastrand::Rng;

use crate::support::integer;

fn number(limbs: &[u64]) -> BigUint {
    BigUint::from_bytes_le(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
}

fn signed(cofactor: limbs::Cofactor) -> BigInt {
    let magnitude = BigInt::from(number(&cofactor.magnitude));
    assert!(!cofactor.is_negative || magnitude != BigInt::ZERO);
    if cofactor.is_negative { -magnitude } else { magnitude }
}

#[test]
fn limbs_agree_with_big_integers() {
    let rng = &mut Rng::with_seed(64);
    let mut operands = vec![vec![], vec![0, 0], vec![1], vec![2, 0], vec![0, 1], vec![u64::MAX; 4]];
    for bits in [3, 64, 65, 128, 255, 256, 256, 700, 3072] {
        operands.push([integer(rng, bits).magnitude().to_u64_digits(), vec![0; bits % 3]].concat());
    }
    for a in &operands {
        for b in &operands {
            let (x, y, len) = (number(a), number(b), a.len().max(b.len()));
            let (plain, Bezout { gcd, s, t }) = (limbs::gcd(a, b), limbs::xgcd(a, b));
            assert_eq!((&plain, [gcd.len(), s.magnitude.len(), t.magnitude.len()]), (&gcd, [len; 3]));
            assert_eq!(Bezout { gcd: number(&gcd), s: signed(s), t: signed(t) }, textbook_xgcd(&x, &y));
            let found = limbs::inverse(a, b).map(|limbs| (number(&limbs), limbs.len()));
            assert_eq!(found, inverse(&x, &y).ok().map(|inverse| (inverse, b.len())));
        }
    }
}
