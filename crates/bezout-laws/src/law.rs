//! How a law is stated.

/// `None` if a value overflowed, so that there is nothing to check; or else the name of what is broken.
pub(crate) type Verdict = Option<Result<(), &'static str>>;

/// Ends the check with the law's name unless the condition holds.
macro_rules! law {
    ($name:literal, $condition:expr) => {
        if !$condition {
            return Some(Err($name));
        }
    };
}
pub(crate) use law;

/// A check of three values.
pub(crate) type Law<T> = fn(&T, &T, &T) -> Verdict;

/// The first of the `laws` that these values break. Later laws may rely on earlier ones.
pub(crate) fn first_broken<T>(laws: &[Law<T>], [a, b, c]: &[T; 3]) -> Result<(), &'static str> {
    laws.iter().try_for_each(|law| law(a, b, c).unwrap_or(Ok(())))
}
