//! `check` and `translate` on large modules: beside `llvm-as`, and beside a tenth of the input.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, bail, ensure};

use crate::measure::{Scorecard, growth, side_by_side};
use crate::setup::system::{self, CLANG_22, LLVM_22};
use crate::shell::{self, command};

const ROUNDS: usize = 7;
const COPIES: usize = 260;
const LEAST_BYTES: u64 = 4 << 20;

pub fn run(args: &[String]) -> Result<()> {
    if !args.is_empty() {
        bail!("usage: cargo xtask bench translate");
    }
    system::install(&[CLANG_22, LLVM_22])?;
    let binary = shell::release_binary()?;
    let folder = shell::target_dir().join("bench");
    fs::create_dir_all(&folder)?;
    let ours = |subcommand: &str, file: &Path| -> Command {
        let mut ours = command(&binary);
        ours.arg(subcommand).arg(file);
        ours
    };
    let mut card = Scorecard::default();

    for level in ["-O0", "-O2"] {
        let file = compiled_module(&folder, level)?;
        let bytes = fs::metadata(&file)?.len();
        ensure!(
            bytes >= LEAST_BYTES,
            "{} has only {bytes} bytes",
            file.display()
        );
        let mut peer = command("llvm-as-22");
        peer.arg("-disable-output").arg(&file);
        let commands = [
            &mut peer,
            &mut ours("check", &file),
            &mut ours("translate", &file),
        ];
        let [peer, check, translate] = side_by_side(ROUNDS, commands)?.map(|cost| cost.cpu_seconds);
        println!(
            "clang {level} -g, {bytes} bytes: llvm-as {peer:.3} s, check {check:.3} s, translate {translate:.3} s"
        );
        card.at_most(&format!("{level} check / llvm-as"), check / peer, 1.5);
        card.at_most(
            &format!("{level} translate / llvm-as"),
            translate / peer,
            3.0,
        );
    }

    for (shape, small, large) in [
        ("many functions", ssa_module(200, 5), ssa_module(2000, 5)),
        (
            "one large function",
            ssa_module(1, 1000),
            ssa_module(1, 10_000),
        ),
    ] {
        let [small_file, large_file] = ["small", "large"]
            .map(|size| folder.join(format!("{}-{size}.ll", shape.replace(' ', "-"))));
        fs::write(&small_file, small)?;
        fs::write(&large_file, large)?;
        for subcommand in ["check", "translate"] {
            let (time, memory) = growth(
                ROUNDS,
                &mut ours(subcommand, &small_file),
                &mut ours(subcommand, &large_file),
            )?;
            let what = format!("{subcommand}, {shape}, ten times the input");
            card.at_most(&format!("{what}: time"), time, 12.0);
            card.at_most(&format!("{what}: memory"), memory, 12.0);
        }
    }
    card.finish()
}

/// Ordinary C, many times over with `NN` changed, compiled with debug information.
fn compiled_module(folder: &Path, level: &str) -> Result<PathBuf> {
    const UNIT: &str = "
struct node_NN { struct node_NN *next; long key; unsigned char flags[NN % 7 + 1]; };
unsigned table_NN[8] = { NN, 3, 5, 7, 11, 13, 17, 19 };

unsigned hash_NN(const char *text, unsigned seed) {
  for (int i = 0; text[i]; i++)
    seed = (seed << 5 | seed >> 27) ^ (text[i] * table_NN[i & 7]);
  return seed;
}

struct node_NN *find_NN(struct node_NN *list, long key) {
  while (list && list->key != key) {
    if (list->flags[0] & 1) return 0;
    list = list->next;
  }
  return list;
}

long step_NN(struct node_NN *list, const char *text, int mode) {
  struct node_NN *found = find_NN(list, hash_NN(text, NN));
  long total = found ? found->key : -1;
  switch (mode) {
    case 0: total += NN; break;
    case 1: total *= table_NN[total & 7]; break;
    case 5: total = total / 3 - mode; break;
    default: if (found) found->flags[0] |= 2;
  }
  return total;
}
";
    let source = folder.join(format!("debug{level}.c"));
    let module = source.with_extension("ll");
    let text: String = (0..COPIES)
        .map(|copy| UNIT.replace("NN", &copy.to_string()))
        .collect();
    fs::write(&source, text)?;
    shell::run(
        command("clang-22")
            .args(["-S", "-emit-llvm", "-g", level])
            .arg(&source)
            .arg("-o")
            .arg(&module),
    )?;
    Ok(module)
}

/// Functions that are each a chain of loops with a branch inside.
fn ssa_module(functions: usize, loops: usize) -> String {
    const LOOP: &str = "  br label %head.NN
head.NN:
  %i.NN = phi i64 [ 0, %exit.PP ], [ %next.NN, %latch.NN ]
  %acc.NN = phi i64 [ %sum.PP, %exit.PP ], [ %sum.NN, %latch.NN ]
  %at.NN = getelementptr inbounds i64, ptr %data, i64 %i.NN
  %item.NN = load i64, ptr %at.NN, align 8
  %small.NN = icmp ult i64 %item.NN, NN
  br i1 %small.NN, label %then.NN, label %latch.NN
then.NN:
  %mixed.NN = xor i64 %acc.NN, %item.NN
  store i64 %mixed.NN, ptr %at.NN, align 8
  br label %latch.NN
latch.NN:
  %sum.NN = phi i64 [ %mixed.NN, %then.NN ], [ %acc.NN, %head.NN ]
  %next.NN = add nuw i64 %i.NN, 1
  %more.NN = icmp ult i64 %next.NN, %count
  br i1 %more.NN, label %head.NN, label %exit.NN
exit.NN:
";
    // Numbers of one width keep ten times the loops at ten times the bytes.
    const FIRST: usize = 100_000;
    let last = FIRST + loops;
    let link = |number: usize| {
        LOOP.replace("NN", &(number + 1).to_string())
            .replace("PP", &number.to_string())
    };
    let body: String = (FIRST..last).map(link).collect();
    let function = |number: usize| {
        let header = format!("define i64 @f{number}(ptr %data, i64 %count, i64 %sum.{FIRST})");
        format!("{header} {{\nexit.{FIRST}:\n{body}  ret i64 %sum.{last}\n}}\n")
    };
    (FIRST..FIRST + functions).map(function).collect()
}
