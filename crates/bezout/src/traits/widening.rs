//! Built-in types and their twins.

use super::overflow::Lift;

/// A built-in type, with its unbounded twin.
pub trait Twin: Sized + 'static {
    /// The twin, which is the type itself if that cannot overflow.
    type Wide: 'static;

    /// Whether arithmetic can overflow.
    const BOUNDED: bool;

    /// The same value in the twin.
    fn to_wide(&self) -> Self::Wide;

    /// The same value, if it fits.
    fn from_wide(wide: Self::Wide) -> Option<Self>;

    /// The way into the twin, if that is another type.
    fn lift() -> Option<Lift<'static, Self, Self::Wide>> {
        Self::BOUNDED.then(|| Lift::new(&Self::to_wide, &Self::from_wide))
    }
}
