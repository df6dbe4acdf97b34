//! The names of variables, in their order: by characters, with runs of digits compared as numbers.

use alloc::boxed::Box;
#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::ops::Deref;

/// Distinct names in order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Variables(Shared<[Box<str>]>);

/// Each run of digits as its length and its digits, without leading zeros, and each other character by itself.
fn pieces(mut name: &str) -> impl Iterator<Item = (char, usize, &str)> {
    core::iter::from_fn(move || {
        let first = name.chars().next()?;
        let run = name.bytes().take_while(u8::is_ascii_digit).count();
        let digits = name[..run].trim_start_matches('0');
        name = &name[run.max(first.len_utf8())..];
        Some((if run == 0 { first } else { '0' }, digits.len(), digits))
    })
}

fn order(a: &str, b: &str) -> Ordering {
    pieces(a).cmp(pieces(b)).then_with(|| a.cmp(b))
}

impl Variables {
    /// From names in any order, which may repeat.
    pub(crate) fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut names: Vec<_> = names.into_iter().collect();
        names.sort_by(|a, b| order(a, b));
        names.dedup();
        Self(names.into_iter().map(Box::from).collect())
    }

    pub(crate) fn index(&self, name: &str) -> Option<usize> {
        self.binary_search_by(|own| order(own, name)).ok()
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        Shared::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }

    pub(super) fn union(&self, other: &Self) -> Self {
        let (fewer, more) = if self.len() < other.len() { (self, other) } else { (other, self) };
        if fewer.iter().all(|name| more.index(name).is_some()) {
            return more.clone();
        }
        Self::new(more.iter().chain(fewer.iter()).map(|name| &**name))
    }
}

impl Deref for Variables {
    type Target = [Box<str>];

    fn deref(&self) -> &[Box<str>] {
        &self.0
    }
}
