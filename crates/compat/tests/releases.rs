//! Compiles and runs each release's `consumer.rs` against the present crate, and reads its links.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use ll2acl2::permalink::Link;
use serde_json::Value;

include!(concat!(env!("OUT_DIR"), "/releases.rs"));

#[test]
fn every_field_of_a_released_link_is_read_and_written_back() {
    assert!(!LINKS.is_empty());
    for link in LINKS.lines() {
        let written = Link::decode(link).unwrap().encode().unwrap();
        assert_has_fields(&unpack(&written), &unpack(link), "link");
    }
}

/// As `docs/permalinks.md` says, and not by the code under test.
fn unpack(link: &str) -> Value {
    let packed = URL_SAFE_NO_PAD.decode(link.strip_prefix("v1.").unwrap());
    let json = miniz_oxide::inflate::decompress_to_vec_zlib(&packed.unwrap());
    serde_json::from_slice(&json.unwrap()).unwrap()
}

fn assert_has_fields(present: &Value, released: &Value, path: &str) {
    let Value::Object(fields) = released else {
        return assert_eq!(present, released, "the field {path} has changed");
    };
    for (name, field) in fields {
        assert_has_fields(&present[name], field, &format!("{path}.{name}"));
    }
}
