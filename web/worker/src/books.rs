//! The model, its lemmas and a starter proof: to read, for a prompt, and as a download.

use std::io::{Cursor, Write};

use ll2acl2::Translation;
use ll2acl2_acl2::{lemmas, runtime};
use ll2acl2_protocol::Document;
use zip::{ZipWriter, write::SimpleFileOptions};

const NAME: &str = "model";

/// The starter proof is about `function`. Where there can be none, a comment says why.
pub fn text(translation: &Translation, document: Document, function: Option<&str>) -> String {
    match (document, function) {
        (Document::Model, _) => translation.book().into(),
        (Document::Lemmas, _) => translation.lemma_book(NAME),
        (Document::Proof, None) => "; The input defines no function to prove things of.\n".into(),
        (Document::Proof, Some(function)) => translation
            .starter_book(NAME, function)
            .unwrap_or_else(|error| format!("; {}.\n", error.title)),
    }
}

/// The document, after all that it includes.
pub fn for_prompt(translation: &Translation, document: Document, function: Option<&str>) -> String {
    match document {
        Document::Model => translation.self_contained(),
        Document::Lemmas => translation.self_contained_with_lemmas(),
        Document::Proof => {
            // ACL2 skips the runtime books that it has seen, as redundant.
            let mut forms = translation.self_contained_with_lemmas();
            forms += &runtime::as_forms(&starter_rules());
            for line in text(translation, document, function).lines() {
                if !line.starts_with("(include-book ") {
                    forms.extend([line, "\n"]);
                }
            }
            forms
        }
    }
}

/// Without a book that only includes others, since ACL2 refuses an empty `encapsulate`.
fn starter_rules() -> Vec<&'static str> {
    let mut books = runtime::needed_for(lemmas::STARTER_INCLUDES);
    books.retain(|book| book.text.contains("\n(def"));
    books.iter().map(|book| book.name).collect()
}

pub fn archive(translation: &Translation, function: Option<&str>) -> Vec<u8> {
    let files = translation
        .files_with_lemmas(NAME, function)
        .or_else(|_no_starter| translation.files_with_lemmas(NAME, None))
        .expect("only a starter can be refused");
    let write = || -> zip::result::ZipResult<_> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (path, contents) in files {
            zip.start_file(format!("{NAME}/{path}"), SimpleFileOptions::default())?;
            zip.write_all(contents.as_bytes())?;
        }
        Ok(zip.finish()?.into_inner())
    };
    write().expect("the paths differ, and memory does not fail")
}
