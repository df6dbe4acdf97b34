//! Lattice reduction on short entries, steered by floats (Schnorr and Euchner, 1994).
//!
//! The vectors are whole numbers that floats hold exactly, and only whole multiples of one are taken from another. The
//! orthogonalised basis is rounded, but it merely chooses those multiples, so its errors cannot change the lattice.

use alloc::vec;
use alloc::vec::Vec;

use fearless_simd::dispatch;

use crate::context::Context;

/// Sums of whole numbers are exact, with room to spare, while their magnitudes add up to less than this.
const EXACT: f64 = (1u64 << 50) as f64;

/// Far more than exact arithmetic would take, in case rounding leads in a circle.
const MAX_STEPS: usize = 1 << 16;

/// Vectors are padded to a multiple of this, and inner products have as many partial sums on every machine.
const LANES: usize = 8;

/// The first `count` rows, which are independent, as a reduced basis, and each later one less a near point of their
/// lattice. Declines if a number on the way is too long.
pub fn shortened(context: &Context, entries: &[i64], width: usize, count: usize) -> Option<Vec<i64>> {
    let (basis, others) = entries.split_at(count * width);
    let mut basis: Vec<Vector> = basis.chunks_exact(width).map(Vector::new).collect();
    let mut short = vec![0; entries.len()];
    dispatch!(context.level, _simd => {
        reduce(&mut basis)?;
        remainders(&basis, others, width, &mut short[count * width..])
    })?;
    for (row, vector) in short.chunks_exact_mut(width).zip(&basis) {
        row.iter_mut().zip(&vector.entries).for_each(|(entry, &value)| *entry = value as i64);
    }
    Some(short)
}

struct Vector {
    entries: Vec<f64>,
    /// The greatest magnitude among them.
    peak: f64,
    /// The part that is orthogonal to the vectors before.
    part: Vec<f64>,
    /// One over the square of that part's length.
    weight: f64,
}

impl Vector {
    fn new(row: &[i64]) -> Self {
        let mut entries: Vec<f64> = row.iter().map(|&entry| entry as f64).collect();
        entries.resize(row.len().next_multiple_of(LANES), 0.0);
        Self { peak: peak(&entries), part: entries.clone(), entries, weight: 0.0 }
    }

    /// Rounds off the coordinates along the `earlier` vectors, and finds the part that is orthogonal to them.
    #[inline(always)]
    fn settle(&mut self, earlier: &[Self]) -> Option<()> {
        let mut reach = self.peak;
        for other in earlier.iter().rev() {
            let coordinate = dot(&self.entries, &other.part) * other.weight;
            if coordinate.abs() > 0.51 {
                let factor = nearest(coordinate);
                subtract_multiple(&mut self.entries, factor, &other.entries);
                reach += factor.abs() * other.peak;
            }
        }
        self.peak = peak(&self.entries);
        self.part.copy_from_slice(&self.entries);
        for other in earlier {
            subtract_multiple(&mut self.part, dot(&self.entries, &other.part) * other.weight, &other.part);
        }
        self.weight = 1.0 / dot(&self.part, &self.part);
        (reach < EXACT).then_some(())
    }
}

/// Exchanges neighbours wherever that shortens the earlier one's part by enough, which is Lovász's condition.
#[inline(always)]
fn reduce(basis: &mut [Vector]) -> Option<()> {
    let mut index = 0;
    for _ in 0..MAX_STEPS {
        let (earlier, [vector, ..]) = basis.split_at_mut(index) else { return Some(()) };
        vector.settle(earlier)?;
        let gains = earlier.last().is_some_and(|before| {
            let slant = dot(&vector.entries, &before.part) * before.weight;
            before.weight / vector.weight + slant * slant < 0.75
        });
        if gains {
            basis.swap(index - 1, index);
        }
        index = if gains { index - 1 } else { index + 1 };
    }
    None
}

/// Babai's rounding of all `rows` at once. They are held by columns, so that every pass is a long one.
#[inline(always)]
fn remainders(basis: &[Vector], rows: &[i64], width: usize, short: &mut [i64]) -> Option<()> {
    let count = rows.len() / width;
    if count == 0 {
        return Some(());
    }
    let (mut columns, mut factors) = (vec![0.0; rows.len()], vec![0.0; count]);
    for (index, column) in columns.chunks_exact_mut(count).enumerate() {
        column.iter_mut().zip(rows.chunks_exact(width)).for_each(|(value, row)| *value = row[index] as f64);
    }
    let mut reach = peak(&columns);
    for vector in basis.iter().rev() {
        factors.fill(0.0);
        for (column, share) in columns.chunks_exact(count).zip(&vector.part) {
            subtract_multiple(&mut factors, -share * vector.weight, column);
        }
        factors.iter_mut().for_each(|factor| *factor = nearest(*factor));
        for (column, &entry) in columns.chunks_exact_mut(count).zip(&vector.entries) {
            subtract_multiple(column, entry, &factors);
        }
        reach += peak(&factors) * vector.peak;
    }
    for (index, column) in columns.chunks_exact(count).enumerate() {
        column.iter().zip(short.chunks_exact_mut(width)).for_each(|(&value, row)| row[index] = value as i64);
    }
    (reach < EXACT).then_some(())
}

#[inline(always)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let mut sums = [0.0; LANES];
    for (a, b) in a.as_chunks::<LANES>().0.iter().zip(b.as_chunks::<LANES>().0) {
        for lane in 0..LANES {
            sums[lane] += a[lane] * b[lane];
        }
    }
    ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7]))
}

#[inline(always)]
fn subtract_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    for (entry, other) in target.iter_mut().zip(source) {
        *entry -= factor * other;
    }
}

/// Magnitudes are ordered as their bits are, and a maximum of those suits vector lanes.
#[inline(always)]
fn peak(values: &[f64]) -> f64 {
    let mut greatest = 0;
    for value in values {
        greatest = value.abs().to_bits().max(greatest);
    }
    f64::from_bits(greatest)
}

/// A near integer, and some integer whatever the `value`.
#[inline(always)]
fn nearest(value: f64) -> f64 {
    (value + 0.5f64.copysign(value)) as i64 as f64
}
