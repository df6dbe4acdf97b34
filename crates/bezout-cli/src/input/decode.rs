//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::failure::Failure;

/// The text in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252.
pub(super) fn text(bytes: &[u8]) -> Result<Cow<'_, str>, Failure> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    text.filter(|text| !text.contains('\0'))
        .ok_or(Failure::bad_input("the file is not text in UTF-8, UTF-16 or Windows-1252: save it as CSV"))
}

/// Digits and line ends are ASCII, so in UTF-16 every other byte of them is zero.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let zeros = |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (0, 0) if str::from_utf8(bytes).is_ok() => UTF_8,
        (0, 0) => WINDOWS_1252,
        (even, odd) if even > odd => UTF_16BE,
        _ => UTF_16LE,
    }
}
