//! FLINT's matrices over Z.
//!
//! SAFETY, for the whole file: a matrix is initialised when it is made and cleared once when it is dropped, each
//! result has the shape that FLINT asks for, and every index is within the shape.

use bezout::{BigInt, Matrix};
use flint3_sys::*;

use crate::flint::{Fmpz, get, set};
use crate::matrices::Integers;

pub struct FmpzMat(fmpz_mat_struct);

impl Drop for FmpzMat {
    fn drop(&mut self) {
        unsafe { fmpz_mat_clear(&mut self.0) }
    }
}

impl FmpzMat {
    fn zero(rows: slong, columns: slong) -> Self {
        let mut raw = Default::default();
        unsafe { fmpz_mat_init(&mut raw, rows, columns) };
        Self(raw)
    }

    fn entry(&self, row: usize, column: usize) -> *mut fmpz {
        unsafe { self.0.entries.add(row * self.0.stride as usize + column) }
    }

    pub fn new(source: &Integers) -> Self {
        let matrix = Self::zero(source.row_count() as slong, source.column_count() as slong);
        for (row, entries) in source.rows().enumerate() {
            for (column, value) in entries.iter().enumerate() {
                set(unsafe { &mut *matrix.entry(row, column) }, value);
            }
        }
        matrix
    }

    pub fn get(&self) -> Integers {
        Matrix::from_fn(self.0.r as usize, self.0.c as usize, |i, j| get(unsafe { &*self.entry(i, j) }))
    }

    pub fn determinant(&self) -> Fmpz {
        assert_eq!(self.0.r, self.0.c);
        let mut determinant = Fmpz::zero();
        unsafe { fmpz_mat_det(&mut determinant.0, &self.0) };
        determinant
    }

    pub fn rank(&self) -> usize {
        unsafe { fmpz_mat_rank(&self.0) as usize }
    }

    pub fn hermite_form(&self) -> Self {
        let mut form = Self::zero(self.0.r, self.0.c);
        unsafe { fmpz_mat_hnf(&mut form.0, &self.0) };
        form
    }

    pub fn hermite_decomposition(&self) -> [Self; 2] {
        let [mut form, mut transform] = [self.0.c, self.0.r].map(|columns| Self::zero(self.0.r, columns));
        unsafe { fmpz_mat_hnf_transform(&mut form.0, &mut transform.0, &self.0) };
        [form, transform]
    }

    pub fn smith_form(&self) -> Self {
        let mut form = Self::zero(self.0.r, self.0.c);
        unsafe { fmpz_mat_snf(&mut form.0, &self.0) };
        form
    }

    pub fn smith_decomposition(&self) -> [Self; 3] {
        let [mut left, mut right] = [self.0.r, self.0.c].map(|size| Self::zero(size, size));
        let mut form = Self::zero(self.0.r, self.0.c);
        unsafe { fmpz_mat_snf_transform(&mut form.0, &mut left.0, &mut right.0, &self.0) };
        [form, left, right]
    }

    /// One row: the invariant factors, then zeros.
    pub fn elementary_divisors(&self) -> Self {
        let divisors = Self::zero(1, self.0.r.min(self.0.c).max(1));
        unsafe { fmpz_mat_elementary_divisors(divisors.0.entries, &self.0) };
        divisors
    }

    pub fn non_zero_entries(&self) -> Vec<BigInt> {
        self.get().entries().iter().filter(|&entry| *entry != BigInt::ZERO).cloned().collect()
    }
}
