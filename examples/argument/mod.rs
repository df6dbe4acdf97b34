//! The arguments of an example.

use bezout::{Parse, parse};

/// The argument at `place`, or else the `default`. One that does not parse or suit ends the program with what is
/// `wanted`.
pub(crate) fn read<T: Parse<Context = ()>>(
    place: usize,
    default: &str,
    wanted: &str,
    suits: fn(&T) -> bool,
) -> T {
    let text =
        std::env::args_os().nth(place).map_or(default.into(), |text| text.to_string_lossy().into_owned());
    match parse(&text) {
        Ok(value) if suits(&value) => return value,
        Ok(_) => eprintln!("'{text}' will not do"),
        Err(error) => eprintln!("cannot read '{text}': {error}"),
    }
    eprintln!("argument {place} must be {wanted}");
    std::process::exit(2)
}
