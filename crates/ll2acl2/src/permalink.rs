//! The playground's state as the fragment of a URL. `docs/permalinks.md` gives the format.
//!
//! Every link that was ever made must go on opening. So a field may be added, with a default that
//! keeps the old meaning, but never renamed or removed. It goes in [`Link`], since programs build
//! a [`State`] or a [`View`] by naming every field.

use std::fmt;

use base64::Engine;
use base64::engine::{GeneralPurpose, general_purpose};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

/// The most that a link may unpack to.
pub const MAX_UNPACKED_BYTES: usize = 8 << 20;
/// Browsers refuse URLs that are much longer.
const MAX_FRAGMENT_LENGTH: usize = 1_000_000;
const VERSION: &str = "1";
const COMPRESSION_LEVEL: u8 = 9;
/// Stray bits at the end are let through, so that the inflater can tell a cut link from a damaged one.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::URL_SAFE,
    general_purpose::NO_PAD.with_decode_allow_trailing_bits(true),
);

/// All that a link holds. Start from `default()`, or from a [`State`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Link {
    #[serde(flatten)]
    pub state: State,
    /// Whether the run stops at undefined behaviour.
    pub checked: bool,
    /// Whether the level is `ssa`. It counts only if `state.optimization` is `0`.
    pub ssa: bool,
    /// More flags for clang, as they were typed. Anyone can make a link, so do not trust them.
    pub cflags: String,
    /// Whether the ACL2 pane holds the views and their ties, in place of the model and its lemmas.
    pub show_view: bool,
    /// Whether the arguments follow the source's types, as [`run::Options`](crate::run::Options) has it.
    pub source_types: bool,
    /// Whether the C has changed since it last compiled, so that the LLVM is of an older program.
    pub outdated: bool,
    /// The panes that are folded away.
    pub hidden: Vec<String>,
    /// Whether the pane in front has the whole page.
    pub maximised: bool,
    /// Whether the page leaves out the controls that a beginner does not need.
    pub brief: bool,
    /// What the graph shows of SSA, if this is not empty.
    pub overlay: String,
    pub notes: Option<Notes>,
}

/// A lesson that someone wrote. Anyone can make a link, so do not trust its texts.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Notes {
    pub title: String,
    /// Markdown, as is the task.
    pub text: String,
    pub task: String,
    pub checks: Vec<Check>,
}

/// Something that a right answer to a task does. `docs/teaching.md` lists the kinds.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Check {
    pub kind: String,
    pub subject: String,
    pub expected: String,
    /// For an answer that fails it, in Markdown.
    pub reply: String,
}

/// The part of a [`Link`] that every release knows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct State {
    /// Empty if the LLVM did not come from C.
    pub c: String,
    pub llvm: String,
    /// Whether `llvm` is no longer what clang made of `c`.
    pub llvm_edited: bool,
    /// What follows clang's `-O`: `0`, `1`, `2`, `3` or `s`.
    pub optimization: String,
    /// Of clang's target: 32 or 64.
    pub pointer_bits: u32,
    pub omit_runtime: bool,
    /// The function to run, without its sigil.
    pub function: Option<String>,
    /// As they were typed.
    pub arguments: Vec<String>,
    /// Memory before the run, each item as `run --store` takes it.
    pub stores: Vec<String>,
    /// Lines of `llvm`, from 1.
    pub breakpoints: Vec<u32>,
    /// How many steps of the run were taken.
    pub step: u64,
    pub view: View,
}

/// What the page shows. It takes a value that it does not know, or an empty one, as its default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct View {
    pub pane: String,
    pub graph_function: Option<String>,
    /// Whether the graph is drawn as functions.
    pub functions: bool,
    /// Which text the ACL2 pane holds.
    pub document: String,
    pub radix: String,
    /// Whether debug records are shown in the LLVM.
    pub debug_info: bool,
    pub lesson: Option<String>,
}

/// Its `Display` is a message for whoever made or opened the link.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The fragment is empty, or a plain anchor.
    NotAPermalink,
    UnknownVersion,
    Cut,
    Damaged,
    TooLarge,
}

impl Link {
    /// The fragment, without its `#`. It fails only if there is too much for a link.
    pub fn encode(&self) -> Result<String, Error> {
        pack(self)
    }

    /// Reads a fragment, with or without its `#`, or a whole URL.
    pub fn decode(link: &str) -> Result<Self, Error> {
        let link: Self = unpack(link)?;
        check_options(&link.state).map(|()| link)
    }
}

impl From<State> for Link {
    fn from(state: State) -> Self {
        Self {
            state,
            ..Self::default()
        }
    }
}

/// As [`Link::encode`], for a link that holds only a state.
pub fn encode(state: &State) -> Result<String, Error> {
    pack(state)
}

/// As [`Link::decode`], but it ignores all but the state.
pub fn decode(link: &str) -> Result<State, Error> {
    let state = unpack(link)?;
    check_options(&state).map(|()| state)
}

fn pack(fields: &impl Serialize) -> Result<String, Error> {
    let mut json = serde_json::to_vec(fields).expect("a link is plain data");
    while json.len() <= MAX_UNPACKED_BYTES {
        let packed = BASE64.encode(compress_to_vec_zlib(&json, COMPRESSION_LEVEL));
        if packed.len() > MAX_FRAGMENT_LENGTH {
            break;
        }
        if !packed.ends_with(['-', '_']) {
            return Ok(format!("v{VERSION}.{packed}"));
        }
        // Programs that find links in text would take that last character for punctuation.
        json.push(b' ');
    }
    Err(Error::TooLarge)
}

fn unpack<Fields: DeserializeOwned>(link: &str) -> Result<Fields, Error> {
    let packed = BASE64.decode(payload(link)?).map_err(|error| match error {
        base64::DecodeError::InvalidLength(_) => Error::Cut,
        _ => Error::Damaged,
    })?;
    let json =
        decompress_to_vec_zlib_with_limit(&packed, MAX_UNPACKED_BYTES).map_err(
            |error| match error.status {
                TINFLStatus::HasMoreOutput => Error::TooLarge,
                TINFLStatus::NeedsMoreInput | TINFLStatus::FailedCannotMakeProgress => Error::Cut,
                _ => Error::Damaged,
            },
        )?;
    serde_json::from_slice(&json).map_err(|_| Error::Damaged)
}

/// These two reach clang's command line.
fn check_options(state: &State) -> Result<(), Error> {
    let has_known_options = matches!(state.optimization.as_str(), "0" | "1" | "2" | "3" | "s")
        && matches!(state.pointer_bits, 32 | 64);
    has_known_options.then_some(()).ok_or(Error::Damaged)
}

/// The base64, without the line breaks and punctuation that a link gathers in a message.
fn payload(link: &str) -> Result<String, Error> {
    let fragment = link
        .split_once('#')
        .map_or(link, |(_, fragment)| fragment)
        .trim();
    let rest = fragment.strip_prefix('v').ok_or(Error::NotAPermalink)?;
    let (version, payload) = rest.split_once('.').unwrap_or((rest, ""));
    if version.is_empty() || !version.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Error::NotAPermalink);
    }
    if version != VERSION {
        return Err(Error::UnknownVersion);
    }
    let mut payload = payload.replace(char::is_whitespace, "");
    for escaped_space in ["%20", "%0A", "%0D"] {
        payload = payload.replace(escaped_space, "");
    }
    payload.truncate(
        payload
            .trim_end_matches(['.', ',', ';', ')', '>', '=', '…'])
            .len(),
    );
    Ok(payload)
}

impl Default for State {
    fn default() -> Self {
        Self {
            c: String::new(),
            llvm: String::new(),
            llvm_edited: false,
            optimization: "1".to_owned(),
            pointer_bits: 64,
            omit_runtime: false,
            function: None,
            arguments: Vec::new(),
            stores: Vec::new(),
            breakpoints: Vec::new(),
            step: 0,
            view: View::default(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NotAPermalink => out.write_str("This is not a link to a shared example."),
            Self::UnknownVersion => out.write_str(
                "This link was made by a newer version of the playground. Reload to update it.",
            ),
            Self::Cut => out.write_str(
                "This link is cut short. Check that all of it was copied, or ask for it again.",
            ),
            Self::Damaged => out.write_str(
                "This link is damaged: some of it was changed on the way. Ask for it again.",
            ),
            Self::TooLarge => write!(
                out,
                "This is too large for a link, which holds up to {} MB of text in up to {} MB of \
                 URL. Share the file itself.",
                MAX_UNPACKED_BYTES >> 20,
                MAX_FRAGMENT_LENGTH / 1_000_000
            ),
        }
    }
}

impl std::error::Error for Error {}
