//! One call of an LLVM test file, under LLVM's own compiler.

use std::fmt::Write;
use std::path::Path;
use std::process::{Command, Output};

use libtest_mimic::Failed;
use ll2acl2::Session;
use ll2acl2::run::Value;
use ll2acl2_ir::{GlobalKind, Type};

use crate::file::Run;
use crate::native::RETURNED;

/// Room for any argument or result, in bytes.
const ROOM: usize = 256;

/// Adds a `main` that loads the arguments from their bytes, and writes out those of the result.
pub fn call(session: &Session, run: &Run, folder: &Path) -> Result<Output, Failed> {
    let entry = session.entry(Some(&run.entry))?;
    let module = ll2acl2_ir::check(session.text())
        .expect("it has a session")
        .module;
    let global = module
        .globals
        .values()
        .find(|it| it.name.to_string() == entry.name);
    let Some(GlobalKind::Function(function)) = global.map(|it| &it.kind) else {
        return Err(format!("@{} is not a function", entry.name).into());
    };
    let Type::Function { result, params, .. } = &module.types[function.ty] else {
        unreachable!("a function has a function type")
    };

    let (mut data, mut body, mut arguments) = (String::new(), String::new(), Vec::new());
    for (number, (text, parameter)) in run.arguments.iter().zip(&entry.parameters).enumerate() {
        let mut bytes = Value::parse(text, parameter.ty)?.to_le_bytes();
        bytes.resize(ROOM, 0);
        let bytes: String = bytes.iter().map(|byte| format!("\\{byte:02X}")).collect();
        let ty = module.type_name(params[number]);
        writeln!(
            data,
            "@native.{number} = constant [{ROOM} x i8] c\"{bytes}\", align 64"
        )?;
        writeln!(
            body,
            "  %argument.{number} = load {ty}, ptr @native.{number}"
        )?;
        arguments.push(format!("{ty} %argument.{number}"));
    }
    let ty = module.type_name(*result);
    let call = format!("call {ty} @{}({})", entry.name, arguments.join(", "));
    match entry.result {
        Some(_) => writeln!(
            body,
            "  %result = {call}\n  store {ty} %result, ptr @native.result"
        )?,
        None => writeln!(body, "  {call}")?,
    }
    let (text, length) = (session.text(), RETURNED.len());
    let driver = format!(
        "{text}\n{data}@native.result = global [{ROOM} x i8] zeroinitializer, align 64
@native.mark = constant [{length} x i8] c\"{RETURNED}\"
declare i64 @write(i32, ptr, i64)
define i32 @main() {{
{body}  call i64 @write(i32 2, ptr @native.mark, i64 {length})
  call i64 @write(i32 2, ptr @native.result, i64 {ROOM})
  ret i32 0
}}"
    );
    let path = folder.join("driver.ll");
    std::fs::write(&path, driver)?;
    let output = Command::new("lli-22").arg(path).output()?;
    match output.stderr.starts_with(b"lli") {
        true => Err(String::from_utf8_lossy(&output.stderr).into_owned().into()),
        false => Ok(output),
    }
}
