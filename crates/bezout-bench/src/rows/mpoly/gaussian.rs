//! Polynomials over Z[i] and Z[ω] beside our own over Z, with as many bits in a coefficient. The aim is a fifth.

use bezout::{BigInt, BigRational, Coefficient, Complex, Eisenstein, Field, Poly, xgcd};
use fastrand::Rng;

use crate::operands::{integer, many};
use crate::race::Race;
use crate::rows::Filter;

const BITS: u64 = 32;

#[derive(Clone, Copy)]
enum Job {
    Gcd,
    SquareFree,
    Resultant,
    Xgcd,
}

/// A ring with its field of fractions.
struct Plane<R, F>(fn(&mut Rng) -> R, fn(&R) -> F);

impl<R: Coefficient + 'static, F: Field + 'static> Plane<R, F> {
    /// The call, on operands of this `degree`.
    fn prepare(&self, job: Job, degree: usize, rng: &mut Rng) -> Box<dyn Fn() -> bool> {
        let mut poly = |degree| Poly::new((0..=degree).map(|_| self.0(rng)).collect());
        let (a, b, half) = (poly(degree), poly(degree), [(); 3].map(|()| poly(degree / 2)));
        match job {
            Job::Gcd => {
                let (a, b) = (&half[0] * &half[1], &half[0] * &half[2]);
                Box::new(move || a.gcd(&b).degree() == Some(degree / 2))
            }
            Job::SquareFree => {
                let root = poly(degree / 4);
                let whole = &root * &root * &half[0];
                Box::new(move || whole.square_free().is_ok_and(|found| found.factors.len() == 2))
            }
            Job::Resultant => Box::new(move || !a.resultant(&b).equals_zero()),
            Job::Xgcd => {
                let (a, b) = (a.map(self.1), b.map(self.1));
                Box::new(move || xgcd(&a, &b).gcd.degree() == Some(0))
            }
        }
    }

    fn row(&self, filter: Filter, ring: &str, (name, job, degree): (&str, Job, usize)) {
        let integers = Plane(|rng| integer(rng, BITS), fraction);
        filter.row(&format!("{ring}[x] {name}, degree {degree}"), |title| {
            let theirs = many(1, |rng| integers.prepare(job, degree, rng));
            Race::new(&many(1, |rng| self.prepare(job, degree, rng)), |call| call(), |is_right| is_right)
                .against("bezout over Z", theirs, |call| call(), |is_right| is_right)
                .print(title, Some(0.2));
        });
    }
}

fn fraction(value: &BigInt) -> BigRational {
    value.clone().into()
}

pub fn rows(filter: Filter) {
    let gaussian = Plane(
        |rng| Complex::new(integer(rng, BITS / 2), integer(rng, BITS / 2)),
        |value| Complex::new(fraction(&value.re), fraction(&value.im)),
    );
    let eisenstein = Plane(
        |rng| Eisenstein::new(integer(rng, BITS / 2), integer(rng, BITS / 2)),
        |value| Eisenstein::new(fraction(&value.a), fraction(&value.b)),
    );
    let jobs = [
        ("gcd", Job::Gcd, 20),
        ("gcd", Job::Gcd, 400),
        ("square-free parts", Job::SquareFree, 400),
        ("resultant", Job::Resultant, 100),
        ("xgcd over the fractions", Job::Xgcd, 50),
    ];
    for job in jobs {
        gaussian.row(filter, "Z[i]", job);
        eisenstein.row(filter, "Z[ω]", job);
    }
}
