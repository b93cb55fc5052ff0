//! Saved work and preferences, in `localStorage`. docs/playground.md gives the format.

use gloo::utils::window;
use js_sys::{Date, Math};
use ll2acl2_protocol::Work;
use serde::{Deserialize, Serialize};

const WORK_PREFIX: &str = "ll2acl2.work.";
const PREFERENCE_PREFIX: &str = "ll2acl2.preference.";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Record<W> {
    version: u32,
    /// Milliseconds since 1970.
    saved: u64,
    work: W,
}

/// One saved piece of work, as this page last saw it.
#[derive(Clone, PartialEq, Eq)]
pub struct Slot {
    key: String,
    pub saved: u64,
}

pub struct Full;

/// Newest first. A record that this release cannot read is left as it is.
pub fn saved_work() -> Vec<(Slot, Work)> {
    let Some(storage) = storage() else {
        return Vec::new();
    };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let read = |key: String| {
        let Record {
            version,
            saved,
            work,
        } = serde_json::from_str(&get(&key)?).ok()?;
        (version == VERSION).then_some((Slot { key, saved }, work))
    };
    let keys = keys.filter(|key| key.starts_with(WORK_PREFIX));
    let mut all: Vec<_> = keys.filter_map(read).collect();
    all.sort_by_key(|(slot, _)| std::cmp::Reverse(slot.saved));
    all
}

/// Takes a new slot if there is none, or if another tab has written to it since.
pub fn save(slot: Option<&Slot>, work: &Work) -> Result<Slot, Full> {
    let saved = Date::now() as u64;
    let key = match slot.filter(|slot| slot.is_unchanged()) {
        Some(slot) => slot.key.clone(),
        None => format!("{WORK_PREFIX}{saved:x}-{:x}", (Math::random() * 1e9) as u32),
    };
    let version = VERSION;
    let json = serde_json::to_string(&Record {
        version,
        saved,
        work,
    })
    .expect("plain data");
    let storage = storage().ok_or(Full)?;
    storage.set_item(&key, &json).map_err(|_| Full)?;
    Ok(Slot { key, saved })
}

impl Slot {
    pub fn is(&self, other: &Self) -> bool {
        self.key == other.key
    }

    pub fn delete(&self) {
        storage().map(|storage| storage.remove_item(&self.key));
    }

    fn is_unchanged(&self) -> bool {
        // The text's start is enough, and the work may be megabytes.
        let start = format!("{{\"version\":{VERSION},\"saved\":{},", self.saved);
        get(&self.key).is_none_or(|json| json.starts_with(&start))
    }
}

pub fn preference(name: &str) -> Option<String> {
    get(&format!("{PREFERENCE_PREFIX}{name}"))
}

/// A preference that cannot be stored lasts for this visit only.
pub fn set_preference(name: &str, value: &str) {
    storage().map(|storage| storage.set_item(&format!("{PREFERENCE_PREFIX}{name}"), value));
}

fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// A browser may deny storage, as in a third-party frame, where gloo's wrapper would panic.
fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}
