//! Command lines, really run. `docs/compatibility.md` gives the form of `commands/session.txt`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Output, Stdio};

use anyhow::{Context, Result, bail};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::Value;

use super::release::Release;
use super::shown;
use crate::shell::{self, command};

const FOLDER: &str = "commands";
/// In expected JSON, any string.
const ANY_TEXT: &str = "…";

pub fn freeze(release: &Release) -> Result<()> {
    release.take_written(&[FOLDER])
}

pub fn check(binary: &Path, releases: &[PathBuf]) -> Result<Vec<String>> {
    let programs = tempfile::tempdir()?;
    super::link(binary, &programs.path().join("ll2acl2"))?;
    let mut broken = Vec::new();
    let folders = releases.iter().cloned().chain([super::next_release()]);
    // A release that adds no command has no such folder.
    for folder in folders.map(|it| it.join(FOLDER)).filter(|it| it.exists()) {
        let scratch = tempfile::tempdir()?;
        let mut copy = command("cp");
        shell::run(copy.arg("-R").arg(folder.join(".")).arg(scratch.path()))?;
        let session = folder.join("session.txt");
        for case in fs::read_to_string(&session)?.split("\n$ ").skip(1) {
            let (line, expectations) = case.split_once('\n').unwrap_or((case, ""));
            let output = command("sh")
                .args(["-c", line])
                .current_dir(&scratch)
                .env("PATH", shell::path_with(&[programs.path().to_owned()]))
                .stdin(Stdio::null())
                .output()?;
            let fault = fault(expectations, &output)?;
            broken.extend(fault.map(|fault| format!("{}: `{line}` {fault}", shown(&session))));
        }
    }
    Ok(broken)
}

fn fault(expectations: &str, output: &Output) -> Result<Option<String>> {
    let [printed, said] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    let lines = (expectations.lines()).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let mut status = lines.clone().filter_map(|it| it.strip_prefix("status "));
    let status = status.next().unwrap_or("0").parse()?;
    if output.status.code() != Some(status) {
        let (ending, said) = (output.status, said.lines().next().unwrap_or_default());
        return Ok(Some(format!("gave {ending}, not {status}: {said}")));
    }
    for line in lines {
        let (kind, wanted) = line.split_once(' ').unwrap_or((line, ""));
        let json = || serde_json::from_str(wanted).with_context(|| format!("in `{line}`"));
        let (is_met, seen) = match kind {
            "status" => continue,
            "prints" => (json()? == *printed, printed.to_string()),
            "holds" => (printed.contains(wanted), printed.to_string()),
            "lacks" => (!printed.contains(wanted), printed.to_string()),
            "says" => (said.contains(wanted), said.to_string()),
            "json" | "link" => {
                let text = match kind {
                    "link" => unpack_link(&printed).unwrap_or(printed.to_string()),
                    _ => printed.to_string(),
                };
                let seen = serde_json::from_str(&text).unwrap_or(Value::Null);
                match missing_field(&json()?, &seen) {
                    Some(field) => return Ok(Some(format!("gave {kind} in which {field}"))),
                    None => continue,
                }
            }
            _ => bail!("`{line}` is no kind of expectation"),
        };
        if !is_met {
            let seen = &seen[..seen.floor_char_boundary(300)];
            return Ok(Some(format!("fails `{line}`, with {seen:?}")));
        }
    }
    Ok(None)
}

/// An object may have more fields than were promised.
fn missing_field(wanted: &Value, seen: &Value) -> Option<String> {
    match wanted {
        Value::Object(fields) => fields
            .iter()
            .find_map(|(name, wanted)| match seen.get(name) {
                Some(seen) => Some(format!("`{name}` {}", missing_field(wanted, seen)?)),
                None => Some(format!("`{name}` is gone")),
            }),
        _ if wanted == seen || (wanted == ANY_TEXT && seen.is_string()) => None,
        _ => Some(format!("is {seen}, not {wanted}")),
    }
}

/// As `docs/permalinks.md` says, and not by the code under test.
fn unpack_link(link: &str) -> Option<String> {
    let packed = URL_SAFE_NO_PAD.decode(link.trim().split_once("#v1.")?.1);
    let json = miniz_oxide::inflate::decompress_to_vec_zlib(&packed.ok()?);
    String::from_utf8(json.ok()?).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_expectation_can_fail() {
        let script = r#"echo '{"a": {"b": 1}, "c": "x", "new": 2}'; echo note >&2; exit 3"#;
        let output = command("sh").args(["-c", script]).output().unwrap();
        let is_met = |line| {
            fault(&format!("status 3\n{line}"), &output)
                .unwrap()
                .is_none()
        };
        assert!(fault("", &output).unwrap().is_some());
        let json = r#"json {"a": {"b": 1}, "c": "…"}"#;
        for line in ["holds new", "lacks note", "says note", json] {
            assert!(is_met(line), "{line}");
        }
        for line in [
            "holds note",
            "lacks new",
            "says new",
            r#"prints "new""#,
            r#"json {"a": {"b": "…"}}"#,
            r#"json {"old": null}"#,
            r#"link {"step": 0}"#,
        ] {
            assert!(!is_met(line), "{line}");
        }
    }
}
