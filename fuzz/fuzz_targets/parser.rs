//! Any bytes are accepted or refused, and every message points at whole characters of the text.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = ll2acl2::decode(bytes) else {
        return;
    };
    let (Ok(diagnostics) | Err(diagnostics)) = ll2acl2::check(&text);
    for diagnostic in diagnostics {
        let labels = diagnostic.labels.iter().map(|label| label.0);
        for span in labels.chain([diagnostic.span]) {
            assert!(text.get(span.start as usize..span.end as usize).is_some());
        }
        assert!(!diagnostic.title.contains(char::is_control));
        assert!(!diagnostic.title.starts_with("expected something else"));
    }
});
