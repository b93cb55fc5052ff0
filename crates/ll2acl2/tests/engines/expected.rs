//! What a test file says that a checked run finds. A place is a line that has `<NAME>` in a comment.

use libtest_mimic::Failed;

use crate::sanitizers::Sanitizer;

const KINDS_WITH_AN_ORIGIN: [&str; 7] = [
    "out-of-bounds",
    "use-after-free",
    "use-after-return",
    "bad-free",
    "uninitialised",
    "poison",
    "read-only",
];

pub struct Undefined {
    pub kind: String,
    pub line: u32,
    /// `None` if any origin will do, and `Some(None)` if there must be none.
    pub origin: Option<Option<u32>>,
    /// Parts of its message.
    pub says: Vec<String>,
    /// The one that sees it in native code.
    pub sanitizer: Option<Sanitizer>,
}

#[derive(Debug, PartialEq)]
pub struct Leak {
    pub blocks: u64,
    pub bytes: u64,
    pub line: Option<u32>,
}

/// The marked lines, as seen from one directive.
pub struct Places<'a> {
    pub text: &'a str,
    pub comment: &'a str,
    /// The directive's line, from 1.
    pub from: u32,
}

impl Places<'_> {
    /// The nearest below, or else the nearest above.
    fn line(&self, name: &str) -> Result<u32, Failed> {
        let marker = format!("<{name}>");
        let is_marked = |line: &str| {
            let parts = line.rsplit_once(self.comment);
            parts.is_some_and(|(code, note)| !code.is_empty() && note.contains(&marker))
        };
        let lines = (1..).zip(self.text.lines());
        let marked = Vec::from_iter(lines.filter(|it| is_marked(it.1)).map(|it| it.0));
        let line = marked.iter().find(|&&line| line > self.from);
        Ok(*(line.or(marked.last())).ok_or(format!("no line is marked {marker}"))?)
    }
}

impl Undefined {
    /// Reads `KIND [at NAME] [from NAME] [by SANITIZER]`.
    pub fn parse(text: &str, places: &Places) -> Result<Self, Failed> {
        let words = Vec::from_iter(text.split(' '));
        let (kind, mut at, mut sanitizer) = (words[0], "use", None);
        let mut from = KINDS_WITH_AN_ORIGIN.contains(&kind).then_some("origin");
        for pair in words[1..].chunks(2) {
            match pair {
                ["at", name] => at = name,
                ["from", name] => from = Some(name),
                ["by", name] => sanitizer = Some(Sanitizer::named(name)?),
                _ => return Err(format!("`{text}` is not a finding").into()),
            }
        }
        Ok(Self {
            kind: kind.into(),
            line: places.line(at)?,
            origin: match from {
                None => None,
                Some("nowhere") => Some(None),
                Some(name) => Some(Some(places.line(name)?)),
            },
            says: Vec::new(),
            sanitizer,
        })
    }
}

impl Leak {
    /// Reads `nothing`, or a list of `BYTES in BLOCKS at NAME`.
    pub fn parse_all(text: &str, places: &Places) -> Result<Vec<Self>, Failed> {
        let parse = |leak: &str| match Vec::from_iter(leak.split(' '))[..] {
            [bytes, "in", blocks, "at", name] => Ok(Self {
                blocks: blocks.parse()?,
                bytes: bytes.parse()?,
                line: Some(places.line(name)?),
            }),
            _ => Err(format!("`{leak}` is not a leak").into()),
        };
        let leaks = text.split(", ").filter(|it| *it != "nothing");
        leaks.map(parse).collect()
    }
}
