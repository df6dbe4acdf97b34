//! Memory for vectors.

use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

const CACHE_LINE: usize = 64;

/// Words that start on a cache line, so that no vector access straddles two.
#[derive(Debug)]
pub(crate) struct Buffer<T = u32> {
    storage: Vec<T>,
    start: usize,
    len: usize,
}

impl<T: Clone + Default> Buffer<T> {
    pub(crate) fn zeroed(len: usize) -> Self {
        let storage = alloc::vec![T::default(); len + CACHE_LINE / size_of::<T>()];
        let start = storage.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<T>();
        Self { storage, start, len }
    }
}

impl<T> Deref for Buffer<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.storage[self.start..][..self.len]
    }
}

impl<T> DerefMut for Buffer<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.storage[self.start..][..self.len]
    }
}
