//! Built-in numbers inside the unbounded ones.

use alloc::borrow::Cow;

/// How a type lies in the unbounded `W`. Only this crate can make one, which seals the traits that have it.
#[derive(Debug)]
pub struct Embedding<T, W: Clone> {
    pub(crate) up: fn(&T) -> Cow<'_, W>,
    /// The same value, if it is one of the type.
    pub(crate) down: fn(W) -> Option<T>,
    pub(crate) bounded: bool,
}
