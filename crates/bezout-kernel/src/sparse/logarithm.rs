//! Small discrete logarithms, many to one base, by Shanks's baby steps and giant steps.

use alloc::vec;
use alloc::vec::Vec;

use super::field::{Digest, FiniteField};

const VACANT: u32 = u32::MAX;

/// The logarithm of each of the `values`, if all have one below `range`, which fits 31 bits.
pub(super) fn logarithms<F: FiniteField>(
    field: &F,
    base: F::Word,
    range: usize,
    values: &[F::Word],
) -> Option<Vec<usize>> {
    // Building the table then takes as long as all the searches.
    let steps = (range.saturating_mul(values.len()) / 2).isqrt().clamp(1, range);
    let powers = field.powers(base, steps + 1);
    let mut table = vec![VACANT; (3 * steps).next_power_of_two()];
    let search = |table: &[u32], value: F::Word| {
        let mut slot =
            (value.digest().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - table.len().ilog2())) as usize;
        while table[slot] != VACANT && powers[table[slot] as usize] != value {
            slot = (slot + 1) & (table.len() - 1);
        }
        slot
    };
    for (exponent, &power) in (0..).zip(&powers[..steps]) {
        let slot = search(&table, power);
        table[slot] = exponent;
    }
    let giant_step = field.inverse(powers[steps]);
    let logarithm = |&(mut value): &F::Word| {
        let found = (0..range).step_by(steps).find_map(|skipped| {
            let entry = table[search(&table, value)];
            value = field.mul(value, giant_step);
            (entry != VACANT).then(|| skipped + entry as usize)
        });
        found.filter(|&exponent| exponent < range)
    };
    values.iter().map(logarithm).collect()
}
