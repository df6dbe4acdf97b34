//! Polynomials modulo long primes, against the textbook on `BigUint`s.

use bezout_kernel::modp::long;
use bezout_kernel::{Context, Tuning};
use fastrand::Rng;
use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::operands::{contexts, natural};

type Poly = Vec<BigUint>;

/// The primes 2ᵏ + c, on both sides of the lengths at which the kernel changes its type.
const PRIMES: [(usize, i32); 13] = [
    (61, -1),
    (64, 13),
    (128, -159),
    (130, -5),
    (192, -237),
    (255, -19),
    (256, -189),
    (256, 297),
    (384, -317),
    (521, -1),
    (1024, -105),
    (1279, -1),
    (4096, -2549),
];

struct Field(BigUint);

impl Field {
    fn new((bits, offset): (usize, i32)) -> Self {
        Self(((num_bigint::BigInt::one() << bits) + offset).into_parts().1)
    }

    fn flat(&self, poly: &[BigUint]) -> Vec<u64> {
        let width = self.0.iter_u64_digits().len();
        poly.iter().flat_map(|value| value.iter_u64_digits().chain([0; 64]).take(width)).collect()
    }

    /// a + factor·x^shift·b.
    fn add_multiple(&self, mut a: Poly, factor: &BigUint, shift: usize, b: &[BigUint]) -> Poly {
        a.resize(a.len().max(shift + b.len()), BigUint::ZERO);
        a[shift..].iter_mut().zip(b).for_each(|(value, other)| *value = (&*value + factor * other) % &self.0);
        while a.pop_if(|top| top.is_zero()).is_some() {}
        a
    }

    fn add_product(&self, sum: Poly, a: &[BigUint], b: &[BigUint]) -> Poly {
        a.iter().enumerate().fold(sum, |sum, (shift, factor)| self.add_multiple(sum, factor, shift, b))
    }

    /// The `row` divided by the leading coefficient of one of its columns.
    fn normalized(&self, row: &[Poly; 3], column: usize) -> [Vec<u64>; 3] {
        let factor = row[column].last().map_or(BigUint::ZERO, |lead| lead.modinv(&self.0).unwrap());
        row.each_ref().map(|poly| self.flat(&self.add_multiple(vec![], &factor, 0, poly)))
    }

    /// Every row (r, s, t) of the textbook algorithm down to r = 0, and the resultant.
    fn textbook(&self, a: &Poly, b: &Poly) -> (Vec<[Poly; 3]>, BigUint) {
        let (p, one) = (&self.0, vec![BigUint::one()]);
        let mut rows = vec![[a.clone(), one.clone(), vec![]], [b.clone(), vec![], one]];
        let mut resultant = BigUint::from(!a.is_empty() && !b.is_empty());
        while let [.., upper, lower] = &rows[..]
            && let Some(lead) = lower[0].last()
        {
            let (mut row, minus_inverse) = (upper.clone(), p - lead.modinv(p).unwrap());
            while let Some(shift) = row[0].len().checked_sub(lower[0].len()) {
                let factor = row[0].last().unwrap() * &minus_inverse % p;
                row = [0, 1, 2]
                    .map(|column| self.add_multiple(row[column].clone(), &factor, shift, &lower[column]));
            }
            let [m, n, k] = [upper, lower, &row].map(|row| row[0].len().saturating_sub(1));
            let sign = if m * n % 2 == 1 { p - 1u8 } else { BigUint::one() };
            let has_common_factor = row[0].is_empty() && n > 0;
            resultant = resultant * sign * lead.modpow(&(m - k).into(), p) * u8::from(!has_common_factor) % p;
            rows.push(row);
        }
        (rows, resultant)
    }

    fn poly(&self, rng: &mut Rng, len: usize) -> Poly {
        let style = rng.u8(..6);
        let mut coefficient = |index| match style {
            0 if rng.u8(..12) > 0 && index + 1 < len => BigUint::ZERO,
            1 => &self.0 - 1u8,
            _ => natural(rng, self.0.bits() + 1) % (&self.0 - 1u8) + 1u8,
        };
        (0..len).map(&mut coefficient).collect()
    }

    fn check(&self, contexts: &mut [Context], rng: &mut Rng, a: &Poly, b: &Poly) {
        let (rows, resultant) = self.textbook(a, b);
        let (bezout, product) = (self.normalized(&rows[rows.len() - 2], 0), self.add_product(vec![], a, b));
        let (p, x, y) = (&self.0.to_u64_digits(), &self.flat(a), &self.flat(b));
        for context in contexts {
            assert_eq!(long::mul(context, p, x, y), self.flat(&product));
            assert_eq!(long::gcd(context, p, x, y), bezout[0]);
            assert_eq!(long::xgcd(context, p, x, y), bezout);
            assert_eq!(long::resultant(context, p, x, y), self.flat(std::slice::from_ref(&resultant)));
            if let Some([rest, ..]) = rows.get(2) {
                let dividend = self.flat(&self.add_multiple(product.clone(), &BigUint::one(), 0, rest));
                assert_eq!(long::div_rem(context, p, &dividend, y), [x.clone(), self.flat(rest)]);
            }
            if a.len() > b.len() {
                let len = rng.usize(..=b.len());
                let expected = rows[1..].iter().find(|row| row[0].len() <= len).unwrap();
                let found = long::remainder_below(context, p, x, y, len);
                let found = found.map(|limbs| limbs.chunks(p.len()).map(crate::operands::big).collect());
                assert_eq!(self.normalized(&found, 2), self.normalized(expected, 2));
            }
        }
    }
}

#[test]
fn the_engine_equals_the_textbook() {
    let mut rng = Rng::with_seed(20);
    for (tuning, longest, cases) in [(Tuning::TINY, 10, 12), (Tuning::TINY, 70, 2), (Tuning::MEASURED, 24, 3)]
    {
        let mut contexts = contexts(tuning);
        for field in PRIMES.map(Field::new) {
            let longest = longest.min(32_000 / field.0.bits() as usize);
            for _ in 0..cases {
                let common_len = if rng.bool() { 1 } else { rng.usize(..longest / 2) };
                let common = field.poly(&mut rng, common_len);
                let [a, b] = [(); 2].map(|()| rng.usize(..longest)).map(|len| field.poly(&mut rng, len));
                let [a, b] = [a, b].map(|factor| field.add_product(vec![], &factor, &common));
                field.check(&mut contexts, &mut rng, &a, &b);
            }
        }
    }
}

#[test]
fn the_engine_equals_the_textbook_on_both_sides_of_each_cut_off() {
    let (mut rng, field, cut_offs) = (Rng::with_seed(21), Field::new((255, -19)), Tuning::MEASURED.long_poly);
    for cut_off in [cut_offs.transform_len, cut_offs.half_gcd_degree, cut_offs.plain_half_gcd_degree] {
        for len in cut_off..cut_off + 3 {
            let (a, b) = (field.poly(&mut rng, len), field.poly(&mut rng, len - 1));
            field.check(&mut [Context::default()], &mut rng, &a, &b);
        }
    }
}

/// Inside the kernel −1/R is held as p − 1. Coefficient k of the square has as many terms as k has partitions in two.
#[test]
fn the_largest_coefficients_fit_the_transform() {
    let sizes = PRIMES.map(|prime| (prime, 1 << 9)).into_iter().chain([((255, -19), 1 << 14)]);
    for (field, len) in sizes.map(|(prime, len)| (Field::new(prime), len)) {
        let p = field.0.to_u64_digits();
        let largest = &field.0 - (BigUint::one() << (64 * p.len())).modinv(&field.0).unwrap();
        let (square, poly) = (largest.pow(2), field.flat(&vec![largest; len]));
        let expected: Poly = (1..2 * len).map(|k| &square * k.min(2 * len - k) % &field.0).collect();
        assert!(long::mul(&mut Context::default(), &p, &poly, &poly) == field.flat(&expected), "{}", field.0);
    }
}
