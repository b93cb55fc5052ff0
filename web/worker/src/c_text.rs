//! The text of a C file, however it was saved.

use std::fmt::Write;

/// A byte that is not UTF-8 becomes an octal escape, which in a string literal is the same byte.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = rest.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    };
    let utf8 = match bytes {
        [0xff, 0xfe, rest @ ..] => return utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => return utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => rest,
    };
    let mut text = String::new();
    for chunk in utf8.utf8_chunks() {
        text.push_str(chunk.valid());
        for byte in chunk.invalid() {
            _ = write!(text, "\\{byte:o}");
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn a_string_keeps_its_bytes() {
        assert_eq!(decode(b"\"caf\xe9\""), r#""caf\351""#);
        assert_eq!(decode(b"\xfe\xff\0\xe9"), "é");
        assert_eq!(decode("\u{feff}é".as_bytes()), "é");
    }
}
