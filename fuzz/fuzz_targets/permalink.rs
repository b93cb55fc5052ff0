//! Any link is read or refused, and what is read can be shared again.

#![no_main]

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use ll2acl2::permalink::{Link, decode, encode};
use miniz_oxide::deflate::compress_to_vec_zlib;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The checksum stops nearly every changed link, so the bytes also go in behind each layer.
    let link = |packed: &[u8]| format!("#v1.{}", BASE64_URL_SAFE_NO_PAD.encode(packed));
    let as_text = String::from_utf8_lossy(bytes).into_owned();
    for link in [as_text, link(bytes), link(&compress_to_vec_zlib(bytes, 0))] {
        if let Ok(state) = decode(&link) {
            assert_eq!(decode(&encode(&state).unwrap()), Ok(state));
        }
        if let Ok(whole) = Link::decode(&link) {
            assert_eq!(Link::decode(&whole.encode().unwrap()), Ok(whole));
        }
    }
});
