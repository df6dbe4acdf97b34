//! Chinese remaindering, by merging neighbours in a balanced tree.

use alloc::vec::Vec;
use core::fmt;

use crate::euclid::{domain_gcd, gcd_with_cofactor, quotient_of, to_canonical};
use crate::notation::domain_text;
use crate::traits::{DomainExt, EuclideanDomain, ExtendedGcd, OVERFLOW, RingExt, exactly, vanishes};

/// The statement x ≡ `residue` modulo `modulus`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Congruence<T> {
    /// What x is congruent to.
    pub residue: T,
    /// What it is taken modulo.
    pub modulus: T,
}

impl<T> Congruence<T> {
    /// x ≡ `residue` modulo `modulus`.
    ///
    /// ```
    /// assert_eq!(bezout::Congruence::new(2, 3).modulus, 3);
    /// ```
    #[must_use]
    pub const fn new(residue: T, modulus: T) -> Self {
        Self { residue, modulus }
    }
}

/// Why congruences have no common solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CrtError<T> {
    /// Two congruences already contradict each other.
    Clash {
        /// Where the two stand in the list, the earlier first.
        indices: [usize; 2],
        /// The two, as they were given.
        congruences: [Congruence<T>; 2],
    },
    /// The modulus at this index is zero.
    ZeroModulus(usize),
    /// There are no congruences.
    Empty,
    /// The combined modulus or its residue does not fit its type.
    Overflow,
}

impl<T: ExtendedGcd + fmt::Display> fmt::Display for CrtError<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Clash { congruences, .. } => {
                let [[a, m], [b, n]] =
                    congruences.each_ref().map(|given| [&given.residue, &given.modulus].map(domain_text));
                write!(f, "no solution: {a} (mod {m}) and {b} (mod {n}) clash")
            }
            Self::ZeroModulus(index) => write!(f, "the modulus of congruence {} is zero", index + 1),
            Self::Empty => f.write_str("the list of congruences is empty"),
            Self::Overflow => f.write_str(OVERFLOW),
        }
    }
}

impl<T: ExtendedGcd + fmt::Debug + fmt::Display> core::error::Error for CrtError<T> {}

/// The one congruence that says as much as all of these. The moduli need not be coprime.
///
/// ```
/// use bezout::{Congruence, crt};
///
/// assert_eq!(crt(&[Congruence::new(11, 30), Congruence::new(41, 85)]), Ok(Congruence::new(41, 510)));
/// let clash = crt(&[Congruence::new(11, 30), Congruence::new(40, 85)]).unwrap_err();
/// assert_eq!(clash.to_string(), "no solution: 11 (mod 30) and 40 (mod 85) clash");
/// ```
///
/// # Errors
///
/// If two congruences clash, a modulus is zero, there are none, or the answer does not fit.
pub fn crt<T: ExtendedGcd>(congruences: &[Congruence<T>]) -> Result<Congruence<T>, CrtError<T>> {
    congruences.first().ok_or(CrtError::Empty)?;
    if let Some(index) = congruences.iter().position(|congruence| vanishes(&congruence.modulus)) {
        return Err(CrtError::ZeroModulus(index));
    }
    let pairs: Vec<_> =
        congruences.iter().map(|given| [given.residue.clone(), given.modulus.clone()]).collect();
    let pairs = &pairs[..];
    let merged = exactly!(T: ExtendedGcd, merge(pairs: [[T; 2]]) -> Result<[T; 2], [usize; 2]>);
    let clash = |indices: [usize; 2]| CrtError::Clash {
        indices,
        congruences: indices.map(|index| congruences[index].clone()),
    };
    merged.ok_or(CrtError::Overflow)?.map(|[residue, modulus]| Congruence { residue, modulus }).map_err(clash)
}

/// A residue and a modulus.
type Pair<T> = [T; 2];

fn reduced<T: EuclideanDomain>(residue: &T, modulus: &T) -> Option<Pair<T>> {
    let modulus = to_canonical(modulus)?;
    Some([residue.try_remainder(&modulus)?, modulus])
}

/// The merged congruence, or the indices of two that clash. `None` means overflow.
fn merge<T: EuclideanDomain>(congruences: &[Pair<T>]) -> Option<Result<Pair<T>, [usize; 2]>> {
    if let [[residue, modulus]] = congruences {
        return reduced(residue, modulus).map(Ok);
    }
    let (left, right) = congruences.split_at(congruences.len() / 2);
    let (a, b) = match (merge(left)?, merge(right)?) {
        (Ok(a), Ok(b)) => (a, b),
        (Err(indices), _) => return Some(Err(indices)),
        (_, Err(indices)) => return Some(Err(indices.map(|index| left.len() + index))),
    };
    match join(&a, &b)? {
        Ok(both) => Some(Ok(both)),
        // Congruences that agree in pairs have a common solution, so some pair across the halves clashes.
        Err(gcd) => {
            let second = first_clash(right, &reduced(&a[0], &gcd)?)?;
            Some(Err([first_clash(left, &right[second])?, left.len() + second]))
        }
    }
}

/// The merger of two congruences, or the gcd of their moduli if they clash.
fn join<T: EuclideanDomain>(first: &Pair<T>, second: &Pair<T>) -> Option<Result<Pair<T>, T>> {
    // The answer is a + count·m, where the count is only as long as n. So n is the shorter modulus.
    let ([a, m], [b, n]) =
        if first[1].bit_size() < second[1].bit_size() { (second, first) } else { (first, second) };
    let [gcd, cofactor] = gcd_with_cofactor(m, n)?;
    let Some(gap) = b.try_sub(a)?.try_remainder(n)?.try_exact_div(&gcd)? else { return Some(Err(gcd)) };
    let period = quotient_of(n, &gcd)?;
    let count = gap.try_mul(&cofactor)?.try_remainder(&period)?;
    reduced(&a.try_add(&m.try_mul(&count)?)?, &m.try_mul(&period)?).map(Ok)
}

/// The index of the first of the `congruences` that clashes with the other, as one does.
fn first_clash<T: EuclideanDomain>(congruences: &[Pair<T>], [b, n]: &Pair<T>) -> Option<usize> {
    for (index, [a, m]) in congruences.iter().enumerate() {
        if !a.try_sub(b)?.is_multiple(&domain_gcd(m, n)?)? {
            return Some(index);
        }
    }
    None
}
