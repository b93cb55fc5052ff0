//! The model, its lemmas and a starter proof: to read, for a prompt, and as a download.

use std::io::{Cursor, Write};

use ll2acl2::Translation;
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
        Document::Proof => function
            .and_then(|function| translation.self_contained_with_starter(function).ok())
            .unwrap_or_else(|| {
                translation.self_contained_with_lemmas() + &text(translation, document, function)
            }),
    }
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
