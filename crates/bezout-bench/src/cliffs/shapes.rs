//! Seeded pairs of operands with structure. The first shape of each ring is random.

use bezout::{BigInt, ContinuedFraction, EuclideanDomain, Poly, Ring, parse};
use bezout_kernel::multimodular::primes;
use fastrand::Rng;

use crate::operands::{integer, poly, product};

/// A name, and a pair of about the given size.
pub type Shape<T> = (String, Box<dyn Fn(&mut Rng, usize) -> [T; 2]>);

pub fn shape<T>(name: &str, make: impl Fn(&mut Rng, usize) -> [T; 2] + 'static) -> Shape<T> {
    (name.into(), Box::new(make))
}

/// The same shapes in another ring.
pub fn converted<T: 'static, U: 'static>(shapes: Vec<Shape<T>>, convert: fn(&T) -> U) -> Vec<Shape<U>> {
    let in_ring =
        |(name, make): Shape<T>| shape(&name, move |rng, size| make(rng, size).each_ref().map(convert));
    shapes.into_iter().map(in_ring).collect()
}

fn with_factor<T: Ring>(common: T, pair: [T; 2]) -> [T; 2] {
    pair.map(|other| product(&common, &other))
}

/// Pairs of so many bits in a ring of numbers, from its `random` ones.
pub fn numbers<T: EuclideanDomain + 'static>(random: fn(&mut Rng, u64) -> T) -> Vec<Shape<T>> {
    let sized = move |rng: &mut Rng, bits: usize| random(rng, bits as u64);
    let from_quotients = move |each: fn(&mut Rng) -> usize| {
        move |rng: &mut Rng, bits: usize| {
            let (mut terms, mut left) = (Vec::new(), bits);
            while left > 0 {
                let length = each(rng);
                terms.push(sized(rng, length));
                left = left.saturating_sub(length);
            }
            let value = ContinuedFraction::new(terms).expect("there is a term").value();
            [value.numerator, value.denominator]
        }
    };
    let power = move |rng: &mut Rng, bits: usize| {
        (5..bits.ilog2()).fold(sized(rng, 32), |power, _| product(&power, &power))
    };
    vec![
        shape("random", move |rng, bits| [sized(rng, bits), sized(rng, bits)]),
        shape("long, short", move |rng, bits| [sized(rng, bits), sized(rng, 100)]),
        shape("short, long", move |rng, bits| [sized(rng, 100), sized(rng, bits)]),
        shape("planted factor", move |rng, bits| {
            with_factor(sized(rng, bits / 2), [0; 2].map(|_| sized(rng, bits / 2)))
        }),
        shape("neighbours", move |rng, bits| with_neighbour(sized(rng, bits), sized(rng, 20))),
        shape("powers", move |rng, bits| [power(rng, bits), power(rng, bits)]),
        shape("quotients of 3 bits", from_quotients(|_| 3)),
        shape("quotients of 22 to 64 bits", from_quotients(|rng| rng.usize(22..=64))),
        shape("quotients of up to 4,096 bits", from_quotients(|rng| 1 << rng.u8(1..=12))),
    ]
}

fn with_neighbour<T: Ring>(value: T, gap: T) -> [T; 2] {
    [value.clone(), value + gap]
}

/// Pairs written with N for the size, M for thirty times that, C for a small number, and P for a product of the
/// first primes of the modular methods.
const WRITTEN: [[&str; 2]; 14] = [
    ["x^M - 1", "x - C"],
    ["x - C", "x^M + 1"],
    ["x^M + x + 1", "Cx^2 - x - 1"],
    ["x^M + C", "3x^7 - x^4 + Cx - 2"],
    ["x^M - C^M", "x^2 - C^2"],
    ["x^M - 1", "x^(N + C) - 1"],
    ["x^M + C", "2x^(M/2) + 1"],
    ["(x + C)^N", "(x + C)^N + 1"],
    ["(Cx + 1)^N + x", "(Cx + 1)^N (x + 2) + 3"],
    ["(x + 1)^N (x - C)^2", "(x + 1)^(N/2) (x - C)^(N/2)"],
    ["(x - C^N)(x^M + x + 1)", "(x - C^N)(x^M + 2)"],
    ["(x^2 + Cx + 3)(C^M x^N + x + 1)", "(x^2 + Cx + 3)(C^M x^N + 2)"],
    ["(P*x^2 + x + C)(x^N + P*x + 1)", "(P*x^2 + x + C)(x^N + 1)"],
    ["x^M - 1", "x^2 + P*x - 1"],
];

/// Pairs of integer polynomials of about this degree.
pub fn polynomials() -> Vec<Shape<Poly<BigInt>>> {
    let planted = |rng: &mut Rng, common: Poly<BigInt>, degree, bits| {
        with_factor(common, [poly(rng, degree, bits), poly(rng, degree, bits)])
    };
    let drawn = [
        shape("random", |rng, degree| [poly(rng, degree, 16), poly(rng, degree, 16)]),
        shape("long, short", |rng, degree| [poly(rng, 4 * degree, 16), poly(rng, 5, 16)]),
        shape("planted factor", move |rng, degree| {
            let common = poly(rng, degree / 2, 16);
            planted(rng, common, degree / 2, 16)
        }),
        shape("planted monic quadratic", move |rng, degree| {
            let common = Poly::new(vec![integer(rng, 500), integer(rng, 500), 1.into()]);
            planted(rng, common, degree, 8)
        }),
        shape("one long coefficient", |rng, degree| {
            let spike = Poly::monomial(integer(rng, 30 * degree as u64), degree / 2);
            with_factor(poly(rng, 9, 8), [poly(rng, degree, 8) + spike, poly(rng, 3, 8)])
        }),
    ];
    let written = WRITTEN.map(|pair| {
        let make = move |rng: &mut Rng, size: usize| {
            let product: BigInt = primes().take(rng.usize(1..4)).map(BigInt::from).product();
            let values =
                [('N', size.into()), ('M', (30 * size).into()), ('C', rng.u8(2..10).into()), ('P', product)];
            let filled = |text: &str| {
                values
                    .iter()
                    .fold(text.to_string(), |text, (name, value)| text.replace(*name, &format!("({value})")))
            };
            pair.map(|text| parse(&filled(text)).expect("the shape is a polynomial"))
        };
        shape(&pair.join(" and "), make)
    });
    drawn.into_iter().chain(written).collect()
}
