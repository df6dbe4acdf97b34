//! A coprime base: as much of a factorisation as gcds alone can tell (Bach, Driscoll and Shallit).
//!
//! Two values with a gcd g give way to g and to what is left of each, until all are coprime. For a list, the bases of
//! its halves are merged, and products of many elements at a time find the few pairs that need this.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::euclid::{ListError, balanced_fold, try_cancel, without_powers};
use crate::traits::{Divisibility, Gcd, exactly, vanishes};

/// The coarsest list of canonical, pairwise coprime non-units such that each of the `values` is a unit times a product
/// of their powers. Zeros are passed over, and a fraction counts as its two parts.
///
/// ```
/// let mut base = bezout::coprime_base(&[60, 90, 77])?;
/// base.sort();
/// assert_eq!(base, [2, 3, 5, 77]);
/// # Ok::<(), bezout::ListError>(())
/// ```
///
/// # Errors
///
/// If an element does not fit.
pub fn coprime_base<T: Gcd>(values: &[T]) -> Result<Vec<T>, ListError> {
    exactly!(T: Gcd, base(values: [T]) -> Vec<T>).ok_or(ListError::Overflow)
}

fn base<T: Gcd>(values: &[T]) -> Option<Vec<T>> {
    let Some(some) = values.iter().find(|value| !vanishes(*value)) else { return Some(vec![]) };
    let refiner = Refiner { one: T::Rules::quotient(some, some)?? };
    let of_one = |value: &T| {
        let [_, numerator, denominator] = try_cancel(value, &refiner.one)?;
        refiner.refine([numerator, denominator].into_iter().filter(|part| !vanishes(part)).collect())
    };
    balanced_fold(values, &of_one, &|left, right| refiner.merge(left, right))
}

/// The products of ever larger parts of a list.
struct Products<T> {
    range: Range<usize>,
    product: T,
    halves: Option<Box<[Self; 2]>>,
}

impl<T: Gcd> Products<T> {
    fn new(values: &[T], range: Range<usize>) -> Option<Self> {
        if range.len() == 1 {
            return Some(Self { product: values[range.start].clone(), range, halves: None });
        }
        let middle = range.start.midpoint(range.end);
        let halves = [Self::new(values, range.start..middle)?, Self::new(values, middle..range.end)?];
        Some(Self {
            range,
            product: T::Rules::product(&halves[0].product, &halves[1].product)?,
            halves: Some(halves.into()),
        })
    }
}

struct Refiner<T> {
    one: T,
}

impl<T: Gcd> Refiner<T> {
    fn is_unit(&self, value: &T) -> Option<bool> {
        T::Rules::is_multiple(&self.one, value)
    }

    /// The base of a few values that are not zero.
    fn refine(&self, mut pending: Vec<T>) -> Option<Vec<T>> {
        let mut base: Vec<T> = Vec::new();
        'pending: while let Some(value) = pending.pop() {
            if self.is_unit(&value)? {
                continue;
            }
            for index in 0..base.len() {
                let gcd = T::Rules::gcd(&value, &base[index])?;
                if !self.is_unit(&gcd)? {
                    pending.extend([
                        without_powers(base.remove(index), &gcd)?.0,
                        without_powers(value, &gcd)?.0,
                        gcd,
                    ]);
                    continue 'pending;
                }
            }
            base.push(T::Rules::canonical(&value)?);
        }
        Some(base)
    }

    /// The base of two bases. What a pair from both shares is coprime to all else.
    fn merge(&self, mut left: Vec<T>, mut right: Vec<T>) -> Option<Vec<T>> {
        let (mut pairs, mut base) = (Vec::new(), Vec::new());
        if !left.is_empty() && !right.is_empty() {
            let trees = [&Products::new(&left, 0..left.len())?, &Products::new(&right, 0..right.len())?];
            self.find_pairs(trees, &T::Rules::gcd(&trees[0].product, &trees[1].product)?, &mut pairs)?;
        }
        for [i, j] in pairs {
            for piece in self.refine(vec![left[i].clone(), right[j].clone()])? {
                let ((a, in_a), (b, in_b)) =
                    (without_powers(left[i].clone(), &piece)?, without_powers(right[j].clone(), &piece)?);
                if in_a > 0 && in_b > 0 {
                    (left[i], right[j]) = (a, b);
                    base.push(piece);
                }
            }
        }
        for rest in left.iter().chain(&right) {
            if !self.is_unit(rest)? {
                base.push(T::Rules::canonical(rest)?);
            }
        }
        Some(base)
    }

    /// Lists the pairs of leaves with a common factor, given the gcd of the two products.
    fn find_pairs(&self, trees: [&Products<T>; 2], gcd: &T, pairs: &mut Vec<[usize; 2]>) -> Option<()> {
        if self.is_unit(gcd)? {
            return Some(());
        }
        let larger = usize::from(trees[0].range.len() < trees[1].range.len());
        let Some(halves) = &trees[larger].halves else {
            pairs.push(trees.map(|leaf| leaf.range.start));
            return Some(());
        };
        halves.iter().try_for_each(|half| {
            let mut smaller = trees;
            smaller[larger] = half;
            self.find_pairs(smaller, &T::Rules::gcd(&half.product, gcd)?, pairs)
        })
    }
}
