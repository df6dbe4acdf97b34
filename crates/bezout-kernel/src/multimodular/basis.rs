//! A product tree over distinct primes, which takes integers to their residues and back.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::cell::OnceCell;
use core::cmp::Ordering;

use crate::context::Context;
use crate::limbs::{add_mul_word, bit_len, compare, div_word_in_place, into_trimmed};
use crate::limbs::{mul_word_in_place, shifted_right, sub_in_place};
use crate::natural::{Term, div_rem, mul, sums_of_products};
use crate::signed::Int;
use crate::word::{Divisor, high, inverse_mod, join, wide_mul};

/// Distinct primes below 2³¹, at least one, with the products of ever larger groups of them.
#[derive(Debug)]
pub struct Basis {
    primes: Vec<Divisor>,
    root: Node,
    /// For each prime, the inverse modulo it of the product of the others.
    weights: OnceCell<Vec<u64>>,
}

#[derive(Debug)]
struct Node {
    /// The indices of this group's primes.
    range: core::ops::Range<usize>,
    product: Vec<u64>,
    children: Option<Box<[Node; 2]>>,
    /// In a leaf, the product without each prime in turn, all as long as the product.
    cofactors: OnceCell<Vec<u64>>,
}

/// A short `value` modulo a prime, given the `powers` of 2⁶⁴ modulo it.
#[inline(always)]
fn residue(value: &[u64], powers: &[u64], prime: &Divisor) -> u64 {
    let sum: u128 = value.iter().zip(powers).map(|(&limb, &power)| wide_mul(limb, power)).sum();
    prime.div_rem(wide_mul(high(sum), powers[1]) + u128::from(sum as u64)).1
}

impl Node {
    fn new(context: &mut Context, primes: &[u32], range: core::ops::Range<usize>) -> Self {
        if range.len() > context.tuning.leaf_primes {
            let middle = range.start + range.len() / 2;
            let children =
                [range.start..middle, middle..range.end].map(|half| Self::new(context, primes, half));
            let product = mul(context, &children[0].product, &children[1].product);
            return Self { range, product, children: Some(children.into()), cofactors: OnceCell::new() };
        }
        let mut product = vec![0; range.len() / 2 + 1];
        product[0] = 1;
        for &prime in &primes[range.clone()] {
            mul_word_in_place(&mut product, prime.into(), 0);
        }
        Self { range, product: into_trimmed(product), children: None, cofactors: OnceCell::new() }
    }

    /// Appends to each of this group's `images` the residues of the `values`.
    fn reduce(&self, context: &mut Context, primes: &[Divisor], values: &[&[u64]], images: &mut [Vec<u64>]) {
        let longest = values.iter().map(|value| value.len()).max().unwrap_or(0);
        let worth_dividing = self.product.len().max(context.tuning.leaf_primes);
        if longest > 2 * worth_dividing {
            let rests: Vec<_> = values.iter().map(|value| div_rem(context, value, &self.product).1).collect();
            return self.reduce(
                context,
                primes,
                &rests.iter().map(Vec::as_slice).collect::<Vec<_>>(),
                images,
            );
        }
        if let Some(children) = &self.children {
            return children.iter().for_each(|child| child.reduce(context, primes, values, images));
        }
        let mut powers = Vec::with_capacity(longest + 2);
        for (prime, image) in primes[self.range.clone()].iter().zip(&mut images[self.range.clone()]) {
            powers.clear();
            let next = |&power: &u64| Some(prime.div_rem(join(power, 0)).1);
            powers.extend(core::iter::successors(Some(1), next).take(longest.max(2)));
            image.extend(values.iter().map(|value| residue(value, &powers, prime)));
        }
    }

    /// Appends the weights of this group's primes, given the product of all `others` modulo its own.
    fn weights(&self, context: &mut Context, primes: &[Divisor], others: &[u64], weights: &mut Vec<u64>) {
        if let Some(children) = &self.children {
            for (child, sibling) in [(&children[0], &children[1]), (&children[1], &children[0])] {
                let others = mul(context, others, &sibling.product);
                let others = div_rem(context, &others, &child.product).1;
                child.weights(context, primes, &others, weights);
            }
            return;
        }
        for (prime, cofactor) in primes[self.range.clone()].iter().zip(self.cofactors(primes)) {
            let residue =
                |limbs: &[u64]| limbs.iter().rfold(0, |rest, &limb| prime.div_rem(join(rest, limb)).1);
            weights.push(inverse_mod(prime.rem((residue(others) * residue(cofactor)).into()), prime.get()));
        }
    }

    fn cofactors(&self, primes: &[Divisor]) -> impl Iterator<Item = &[u64]> {
        let cofactors = self.cofactors.get_or_init(|| {
            let mut cofactors = self.product.repeat(self.range.len());
            for (cofactor, prime) in
                cofactors.chunks_exact_mut(self.product.len()).zip(&primes[self.range.clone()])
            {
                div_word_in_place(cofactor, prime);
            }
            cofactors
        });
        cofactors.chunks_exact(self.product.len())
    }

    /// The sum over this group's primes of their `factors` times the product of the group's others.
    fn combine(&self, context: &mut Context, primes: &[Divisor], factors: &[u64]) -> Vec<u64> {
        if let Some(children) = &self.children {
            let [left, right] = children.each_ref().map(|child| child.combine(context, primes, factors));
            let products = [&children[1].product[..], &children[0].product];
            let [sum] = sums_of_products(
                context,
                &[&left, &right],
                &products,
                [&[Term::plus(0, 0), Term::plus(1, 1)]],
            );
            return sum.magnitude;
        }
        let len = self.product.len();
        let mut sum = vec![0; len + 1];
        for (cofactor, &factor) in self.cofactors(primes).zip(&factors[self.range.clone()]) {
            sum[len] += add_mul_word(&mut sum, cofactor, factor);
        }
        sum
    }
}

impl Basis {
    /// Builds the tree.
    pub fn new(context: &mut Context, primes: &[u32]) -> Self {
        let root = Node::new(context, primes, 0..primes.len());
        Self {
            primes: primes.iter().map(|&prime| Divisor::new(prime.into())).collect(),
            root,
            weights: OnceCell::new(),
        }
    }

    /// The bits in the product of the primes.
    pub fn bits(&self) -> u64 {
        bit_len(&self.root.product)
    }

    /// The product of the primes.
    pub fn modulus(&self) -> &[u64] {
        &self.root.product
    }

    /// For each prime, the residues of all the natural `values`.
    pub fn reduce(&self, context: &mut Context, values: &[&[u64]]) -> Vec<Vec<u64>> {
        let mut images = vec![Vec::new(); self.primes.len()];
        self.root.reduce(context, &self.primes, values, &mut images);
        images
    }

    /// The integer of least magnitude that has these `residues`, one for each prime.
    pub fn reconstruct(&self, context: &mut Context, residues: impl Iterator<Item = u64>) -> Int {
        let weights = self.weights.get_or_init(|| {
            let mut weights = Vec::with_capacity(self.primes.len());
            self.root.weights(context, &self.primes, &[1], &mut weights);
            weights
        });
        let weighted = residues.zip(weights).zip(&self.primes);
        let factors = weighted.map(|((residue, weight), prime)| prime.div_rem((residue * weight).into()).1);
        if self.bits() < 128 {
            return self.reconstruct_short(factors);
        }
        let (factors, modulus) = (factors.collect::<Vec<_>>(), &self.root.product);
        let sum = self.root.combine(context, &self.primes, &factors);
        let value = div_rem(context, &sum, modulus).1;
        if compare(&value, &shifted_right(modulus, 1)) != Ordering::Greater {
            return Int::new(false, value);
        }
        let mut shortfall = modulus.clone();
        sub_in_place(&mut shortfall, &value);
        Int::new(true, shortfall)
    }

    /// The same where twice the modulus fits a double word, given the factor of each prime's cofactor.
    fn reconstruct_short(&self, factors: impl Iterator<Item = u64>) -> Int {
        let wide = |limbs: &[u64]| join(limbs.get(1).copied().unwrap_or(0), limbs[0]);
        let (modulus, terms) = (wide(&self.root.product), self.root.cofactors(&self.primes).zip(factors));
        let value = terms.fold(0, |sum: u128, (cofactor, factor)| {
            let sum = sum + wide(cofactor) * u128::from(factor);
            sum.checked_sub(modulus).unwrap_or(sum)
        });
        let magnitude = value.min(modulus - value);
        Int::new(magnitude < value, vec![magnitude as u64, (magnitude >> 64) as u64])
    }
}
