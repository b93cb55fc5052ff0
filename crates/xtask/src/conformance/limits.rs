//! Input past each limit must be refused by name within 2 GB and 2 seconds, natively and in wasm.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::Result;

use crate::measure::Scorecard;
use crate::{package, shell};

const SECONDS: u32 = 2;
const KILOBYTES: u32 = 2 << 20;

/// Says what `translate` says. V8 reserves far more addresses than it uses, so this checks the memory itself.
const IN_WASM: &str = r#"
const [, folder, file, kilobytes] = process.argv;
const { translate } = await import(folder + "/node.js");
const text = (await import("node:fs")).readFileSync(file, "utf8");
let said;
try { said = translate(text).warnings; } catch (error) { said = error.diagnostics; }
if (process.resourceUsage().maxRSS <= Number(kilobytes)) console.error(said[0].message);
"#;

pub fn run(_: &[String]) -> Result<()> {
    let binary = shell::release_binary()?;
    package::run()?;
    let scratch = tempfile::tempdir()?;
    let file = scratch.path().join("input.ll");
    let mut missed = 0;
    for (what, word, text) in inputs() {
        fs::write(&file, text)?;
        let mut native = capped(&format!("ulimit -v {KILOBYTES};"), &binary);
        native.arg("translate").arg(&file);
        let mut wasm = capped("", Path::new("node"));
        wasm.args(["--input-type=module", "--eval", IN_WASM]);
        wasm.arg(package::folder())
            .arg(&file)
            .arg(KILOBYTES.to_string());
        for (host, mut command) in [("native", native), ("wasm", wasm)] {
            let start = Instant::now();
            let output = command.output()?;
            let is_refused = matches!(output.status.code(), Some(0 | 1))
                && String::from_utf8_lossy(&output.stderr).contains(word);
            let verdict = if is_refused { "refused" } else { "MISSED" };
            println!(
                "{what}, {host}: {verdict} in {:.2} s",
                start.elapsed().as_secs_f64()
            );
            missed += u32::from(!is_refused);
        }
    }
    let mut card = Scorecard::default();
    card.at_most("inputs not refused within the caps", missed.into(), 0.0);
    card.finish()
}

fn capped(memory_cap: &str, program: &Path) -> Command {
    let mut command = shell::command("sh");
    let script = format!("ulimit -c 0; {memory_cap} exec timeout {SECONDS} \"$0\" \"$@\"");
    command.arg("-c").arg(script).arg(program);
    command
}

/// What each is past, a word of its refusal, and its text.
fn inputs() -> Vec<(&'static str, &'static str, String)> {
    let chain = |count: usize, link: &str| -> String {
        let numbered = |n: usize| {
            link.replace("THIS", &n.to_string())
                .replace("NEXT", &(n + 1).to_string())
        };
        (0..count).map(numbered).collect()
    };
    let function =
        |body: String| format!("define void @f(i1 %c, <1024 x i8> %v) {{\n{body} ret void\n}}");
    let pairs = chain(50, "%tTHIS = type { %tNEXT, %tNEXT }\n") + "%t50 = type {}\n";
    let alias =
        "@aTHIS = alias i8, getelementptr (i8, ptr @aNEXT, i64 ptrtoint (ptr @aNEXT to i64))\n";
    let nest = |depth| {
        let level = "inTHIS: br label %inNEXT\noutNEXT: br i1 %c, label %inTHIS, label %outTHIS\n";
        let levels = chain(depth, level);
        function(format!(
            "br label %in0\n{levels}in{depth}: br label %out{depth}\nout0:"
        ))
    };
    vec![
        ("input size", "limit", ";".repeat(65 << 20)),
        (
            "nesting",
            "limit",
            format!("@g = global {}", "[1 x ".repeat(1_000_000)),
        ),
        (
            "nested names",
            "limit",
            chain(100_000, "%tTHIS = type { %tNEXT }\n"),
        ),
        ("integer width", "limit", "@g = global i8388609 0".into()),
        (
            "digits",
            "limit",
            format!("@g = global i8 {}", "9".repeat(10_000_000)),
        ),
        (
            "negative literals",
            "limit",
            chain(5000, "@gTHIS = global i8388608 -NEXT\n"),
        ),
        (
            "elements",
            "limit",
            format!("@g = global [1 x i8] [{}i8 0]", "i8 0,".repeat(5_000_000)),
        ),
        (
            "parts of a type",
            "limit",
            pairs + &function("load %t0, ptr null".into()),
        ),
        (
            "parts of an alias",
            "limit",
            chain(30, alias) + "@a30 = global i8 0",
        ),
        ("recursive type", "recursive", "%t = type { %t }".into()),
        ("alias cycle", "cycle", "@a = alias i8, ptr @a".into()),
        (
            "width of a value",
            "more than",
            function("load [1000000000 x i64], ptr null".into()),
        ),
        (
            "size of a global",
            "does not fit",
            "@g = global [1000000000000 x i8] zeroinitializer\n".to_owned()
                + &function("load i8, ptr @g".into()),
        ),
        ("loop depth", "nested deeper", nest(300)),
        ("size of a loop nest", "limit", nest(10_000)),
        (
            "size of a model",
            "limit",
            function("add <1024 x i8> %v, %v\n".repeat(20_000)),
        ),
        (
            "size of initial data",
            "limit",
            chain(5000, "@gTHIS = global <1024 x i1024> splat (i1024 NEXT)\n"),
        ),
    ]
}
