//! Monomials with their exponents packed into words, the first variable highest.
//!
//! Comparing the words compares monomials lexicographically, and adding them multiplies. Each exponent has a spare
//! bit above it, which shows a borrow, so one subtraction tests all the exponents of a word for divisibility.

use alloc::vec;
use alloc::vec::Vec;
use core::slice::ChunksExact;

/// Where each variable's exponent lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// How many variables there are.
    pub variables: usize,
    /// The words of a monomial, at least one.
    pub words: usize,
    per_word: usize,
    /// The bits of an exponent, with the spare one.
    bits: u32,
    spare_bits: u64,
}

/// The place of one variable's exponent.
#[derive(Clone, Copy)]
struct Place {
    word: usize,
    shift: u32,
    mask: u32,
}

impl Place {
    #[inline]
    fn get(self, monomial: &[u64]) -> u32 {
        (monomial[self.word] >> self.shift) as u32 & self.mask
    }

    /// Replaces the exponent by one that fits.
    #[inline]
    fn set(self, monomial: &mut [u64], exponent: u32) {
        let others = monomial[self.word] & !(u64::from(self.mask) << self.shift);
        monomial[self.word] = others | u64::from(exponent) << self.shift;
    }
}

impl Layout {
    /// The fewest words that hold exponents up to `degree`, with all their room shared out.
    pub fn new(variables: usize, degree: u32) -> Self {
        let least_bits = degree.max(1).ilog2() as usize + 2;
        let words = variables.div_ceil(64 / least_bits).max(1);
        let per_word = variables.div_ceil(words).max(1);
        let bits = (64 / per_word as u32).min(u32::BITS + 1);
        let spare_bits = (1..=per_word as u32).fold(0, |all, count| all | 1 << (count * bits - 1));
        Self { variables, words, per_word, bits, spare_bits }
    }

    /// The highest exponent that fits.
    pub fn capacity(self) -> u32 {
        u32::MAX >> (u32::BITS + 1 - self.bits)
    }

    #[inline]
    fn place(self, variable: usize) -> Place {
        let (word, index) = if self.words == 1 {
            (0, variable)
        } else {
            (variable / self.per_word, variable % self.per_word)
        };
        Place { word, shift: (self.per_word - 1 - index) as u32 * self.bits, mask: self.capacity() }
    }

    /// The exponents of a monomial.
    pub fn unpack(self, monomial: &[u64]) -> Vec<u32> {
        (0..self.variables).map(|variable| self.place(variable).get(monomial)).collect()
    }

    /// The spare bits of the exponents that are at least as high in the word `a` as in `b`.
    #[inline]
    fn at_least(self, a: u64, b: u64) -> u64 {
        ((a | self.spare_bits) - b) & self.spare_bits
    }

    /// Whether an exponent in this word of a product has outgrown its place.
    #[inline]
    pub fn overflows(self, word: u64) -> bool {
        word & self.spare_bits != 0
    }

    /// Whether no exponent of `divisor` is above that of `monomial`.
    #[inline]
    pub fn divides(self, divisor: &[u64], monomial: &[u64]) -> bool {
        monomial.iter().zip(divisor).all(|(&a, &b)| self.at_least(a, b) == self.spare_bits)
    }

    /// The lesser and the greater of each pair of exponents in two words.
    #[inline]
    fn sorted(self, a: u64, b: u64) -> [u64; 2] {
        let spare = self.at_least(a, b);
        let swapped = (a ^ b) & (spare - (spare >> (self.bits - 1)));
        [a ^ swapped, b ^ swapped]
    }
}

/// A list of monomials.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Monomials {
    /// How each is packed.
    pub layout: Layout,
    /// The words of one after another.
    pub words: Vec<u64>,
}

impl Monomials {
    /// No monomials, with room for `len`.
    pub fn with_capacity(layout: Layout, len: usize) -> Self {
        Self { layout, words: Vec::with_capacity(len * layout.words) }
    }

    /// The monomial 1, `len` times.
    pub fn ones(layout: Layout, len: usize) -> Self {
        Self { layout, words: vec![0; len * layout.words] }
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// How many there are.
    #[inline]
    pub fn len(&self) -> usize {
        if self.layout.words == 1 { self.words.len() } else { self.words.len() / self.layout.words }
    }

    /// The words of one.
    #[inline]
    pub fn get(&self, index: usize) -> &[u64] {
        &self.words[index * self.layout.words..][..self.layout.words]
    }

    /// The words of each.
    #[inline]
    pub fn iter(&self) -> ChunksExact<'_, u64> {
        self.words.chunks_exact(self.layout.words)
    }

    /// Appends one.
    #[inline]
    pub fn push(&mut self, monomial: &[u64]) {
        if let [word] = *monomial { self.words.push(word) } else { self.words.extend_from_slice(monomial) }
    }

    /// Appends the monomial with these exponents of variables, which fit.
    pub fn push_powers(&mut self, powers: impl IntoIterator<Item = (usize, u32)>) {
        let start = self.words.len();
        self.words.resize(start + self.layout.words, 0);
        for (variable, exponent) in powers {
            self.layout.place(variable).set(&mut self.words[start..], exponent);
        }
    }

    /// One variable's exponent in each monomial.
    #[inline]
    pub fn exponents(&self, variable: usize) -> impl ExactSizeIterator<Item = u32> + Clone {
        let place = self.layout.place(variable);
        self.iter().map(move |monomial| place.get(monomial))
    }

    /// Changes one variable's exponent in each monomial, to one that fits.
    pub fn change(&mut self, variable: usize, mut change: impl FnMut(u32) -> u32) {
        let place = self.layout.place(variable);
        for monomial in self.words.chunks_exact_mut(self.layout.words) {
            place.set(monomial, change(place.get(monomial)));
        }
    }

    /// The lowest and the highest exponent of each variable, which are zero if there is no monomial.
    pub fn span(&self) -> [Vec<u32>; 2] {
        let layout = self.layout;
        let mut span = [(); 2].map(|()| Vec::with_capacity(layout.variables));
        for word in 0..layout.words {
            let mut bounds = [self.words.get(word).copied().unwrap_or(0); 2];
            for next in self.iter().map(|monomial| monomial[word]) {
                if layout.at_least(next, bounds[0]) & layout.at_least(bounds[1], next) != layout.spare_bits {
                    bounds = [layout.sorted(bounds[0], next)[0], layout.sorted(bounds[1], next)[1]];
                }
            }
            for variable in word * layout.per_word..layout.variables.min((word + 1) * layout.per_word) {
                let place = Place { word: 0, ..layout.place(variable) };
                span.iter_mut().zip(bounds).for_each(|(all, bound)| all.push(place.get(&[bound])));
            }
        }
        span
    }

    /// The highest exponent of each variable.
    pub fn degrees(&self) -> Vec<u32> {
        let [_, degrees] = self.span();
        degrees
    }

    /// The same monomials in a `layout` that holds them, where each old variable moves to the new one beside it.
    pub fn moved(&self, layout: Layout, moves: impl Iterator<Item = (usize, usize)>) -> Self {
        let mut moved = Self::ones(layout, self.len());
        for (old, new) in moves {
            let mut exponents = self.exponents(old);
            moved.change(new, |_| exponents.next().unwrap_or(0));
        }
        moved
    }
}
