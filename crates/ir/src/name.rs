//! The names of globals, values, blocks and types.

use std::fmt::{self, Write};

use ll2acl2_syntax::ast;

/// A name without its sigil, quotes or escapes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Name {
    Numbered(u32),
    Text(Box<[u8]>),
}

impl Name {
    /// The text of a name that is not a number, if it is UTF-8.
    pub fn as_str(&self) -> Option<&str> {
        match self {
            Self::Numbered(_) => None,
            Self::Text(bytes) => str::from_utf8(bytes).ok(),
        }
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Self {
        Self::Text(text.as_bytes().into())
    }
}

impl From<&ast::Name<'_>> for Name {
    fn from(name: &ast::Name) -> Self {
        match name {
            ast::Name::Numbered(number) => Self::Numbered(*number),
            ast::Name::Text(bytes) => Self::Text(bytes.as_ref().into()),
        }
    }
}

/// As LLVM spells it, without the sigil. The result is printable ASCII.
impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let bytes = match self {
            Self::Numbered(number) => return write!(f, "{number}"),
            Self::Text(bytes) => bytes,
        };
        let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"-$._".contains(byte);
        if bytes.first().is_some_and(|b| !b.is_ascii_digit()) && bytes.iter().all(is_plain) {
            return f.write_str(self.as_str().unwrap_or_default());
        }
        f.write_char('"')?;
        for &byte in bytes {
            match byte {
                b' '..=b'~' if byte != b'"' && byte != b'\\' => f.write_char(byte.into())?,
                _ => write!(f, "\\{byte:02X}")?,
            }
        }
        f.write_char('"')
    }
}
