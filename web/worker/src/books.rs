//! The model, its lemmas and a starter proof: to read, for a prompt, and as a download.

use std::io::{Cursor, Write};

use ll2acl2::Translation;
use ll2acl2_protocol::{BOOK_NAME, Document};
use zip::{ZipWriter, write::SimpleFileOptions};

/// The starter proof is about `function`. Where there can be none, a comment says why.
pub fn text(translation: &Translation, document: Document, function: Option<&str>) -> String {
    match (document, function) {
        (Document::Model, _) => translation.book().into(),
        (Document::Lemmas, _) => translation.lemma_book(BOOK_NAME),
        (Document::Proof, None) => "; The input defines no function to prove things of.\n".into(),
        (Document::Proof, Some(function)) => translation
            .starter_book(BOOK_NAME, function)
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

pub fn files(translation: &Translation, function: Option<&str>) -> Vec<(String, String)> {
    translation
        .files_with_lemmas(BOOK_NAME, function)
        .or_else(|_no_starter| translation.files_with_lemmas(BOOK_NAME, None))
        .expect("only a starter can be refused")
}

pub fn archive(files: &[(String, String)]) -> Vec<u8> {
    let write = || -> zip::result::ZipResult<_> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let readme = (
            "README.md".to_owned(),
            include_str!("archive-readme.md").to_owned(),
        );
        for (path, contents) in [&readme].into_iter().chain(files) {
            zip.start_file(format!("{BOOK_NAME}/{path}"), SimpleFileOptions::default())?;
            zip.write_all(contents.as_bytes())?;
        }
        Ok(zip.finish()?.into_inner())
    };
    write().expect("the paths differ, and memory does not fail")
}
