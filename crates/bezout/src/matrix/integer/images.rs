//! A matrix modulo one prime after another, and the way back by the Chinese remainder theorem.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::iter;

use bezout_kernel::Context;
use bezout_kernel::linear::{MixedRadix, Prime};
use bezout_kernel::multimodular::Basis;
use num_bigint::BigInt;
use num_traits::{Float, Signed, ToPrimitive};

use crate::big;
use crate::matrix::dense::Matrix;

/// Up to this many primes, digits in a mixed radix beat a product tree.
const FEW_PRIMES: usize = 32;

/// A prime, and the residues of some integers.
pub(super) type Image = (Prime, Vec<u32>);

/// The entries modulo each prime in turn.
pub(super) fn images(matrix: &Matrix<BigInt>) -> Box<dyn Iterator<Item = Image> + '_> {
    if let Some(words) = matrix.try_map_ref(BigInt::to_i64) {
        let image = move |prime: Prime| {
            (prime, words.entries().iter().map(|&word| prime.reduce_signed(word)).collect())
        };
        return Box::new(Prime::all().map(image));
    }
    // A remainder tree is at its best with a product of primes about as long as the entries.
    let limbs: Vec<Vec<u64>> = matrix.entries().iter().map(big::limbs).collect();
    let batch_len = 8 + 2 * limbs.iter().map(Vec::len).sum::<usize>() / limbs.len();
    let mut primes = Prime::all();
    let batches = iter::from_fn(move || {
        let batch: Vec<Prime> = primes.by_ref().take(batch_len).collect();
        (!batch.is_empty()).then(|| batch_images(matrix.entries(), &limbs, batch))
    });
    Box::new(batches.flatten())
}

/// The images of [`left` | `right`], neither of which is empty. Long entries in one do not slow the other down.
pub(super) fn images_beside(left: &Matrix<BigInt>, right: &Matrix<BigInt>) -> impl Iterator<Item = Image> {
    images(left).zip(images(right)).map(|((prime, of_left), (_, of_right))| {
        let mut both = Vec::with_capacity(of_left.len() + of_right.len());
        let rows = of_left.chunks_exact(left.column_count()).zip(of_right.chunks_exact(right.column_count()));
        rows.for_each(|(a, b)| [a, b].iter().for_each(|part| both.extend_from_slice(part)));
        (prime, both)
    })
}

fn batch_images(values: &[BigInt], limbs: &[Vec<u64>], primes: Vec<Prime>) -> Vec<Image> {
    let context = &mut Context::default();
    let magnitudes: Vec<&[u64]> = limbs.iter().map(Vec::as_slice).collect();
    let residues = basis(context, primes.iter().copied()).reduce(context, &magnitudes);
    let with_signs = |(prime, residues): (Prime, Vec<u64>)| {
        let signed = |(rest, value): (u64, &BigInt)| {
            if value.is_negative() { prime.neg(rest as u32) } else { rest as u32 }
        };
        (prime, residues.into_iter().zip(values).map(signed).collect())
    };
    primes.into_iter().zip(residues).map(with_signs).collect()
}

fn basis(context: &mut Context, primes: impl Iterator<Item = Prime>) -> Basis {
    Basis::new(context, &primes.map(Prime::get).collect::<Vec<_>>())
}

/// The integers of at most so many `bits` that have these images, of which it takes only enough.
pub(super) fn reconstruct(mut images: impl Iterator<Item = Image>, bits: u64) -> Vec<BigInt> {
    let (mut taken, mut covered) = (Vec::new(), 0.0);
    while covered < bits as f64 + 2.0 {
        let image = images.next().expect("the primes cover any determinant of fewer than 2^27 bits");
        covered += Float::log2(f64::from(image.0.get()));
        taken.push(image);
    }
    let (context, count) = (&mut Context::default(), taken[0].1.len());
    if taken.len() <= FEW_PRIMES {
        let (values, mut limbs) = (MixedRadix::new(context, taken), Vec::new());
        let value = |index| big::with_sign(values.get(index, &mut limbs), big::from_limbs(&limbs));
        return (0..count).map(value).collect();
    }
    let basis = basis(context, taken.iter().map(|image| image.0));
    let residues = |index: usize| taken.iter().map(move |(_, residues)| residues[index].into());
    let value = |index| match residues(index).all(|residue: u64| residue == 0) {
        true => BigInt::ZERO,
        false => big::from_int(&basis.reconstruct(context, residues(index))),
    };
    (0..count).map(value).collect()
}
