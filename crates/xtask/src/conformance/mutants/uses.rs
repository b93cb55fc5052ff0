//! A judge, other than the evaluator, of whether a bad value is ever used.
//!
//! In the LLVM that a checked run gets, each instruction that C's arithmetic can make poison is changed
//! to give `undef` where it would. The memory sanitizer then follows those bits to a use.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::Result;

use crate::shell;

const UNOPTIMISED: &str = "-w -O0 -g -Xclang -fsanitize-address-use-after-scope -S -emit-llvm -o -";

pub fn marked_llvm(source: &Path) -> Result<String> {
    let mut clang = shell::command("clang-22");
    let llvm = shell::output(clang.args(UNOPTIMISED.split(' ')).arg(source))?;
    let (mut text, mut helpers) = (String::new(), BTreeSet::new());
    for line in llvm.lines() {
        match marked(line) {
            Some((call, helper)) => {
                text += &call;
                helpers.insert(helper);
            }
            None if line.starts_with("define ") => {
                text += &line.replacen(" #", " sanitize_memory #", 1);
            }
            None => text += line,
        }
        text.push('\n');
    }
    text.extend(helpers);
    Ok(text)
}

/// A call to stand for the instruction, and the function that it calls.
fn marked(line: &str) -> Option<(String, String)> {
    let (result, instruction) = line.split_once(" = ")?;
    let (instruction, place) = instruction.split_once(", !dbg ")?;
    let words = Vec::from_iter(instruction.split([' ', ',']).filter(|it| !it.is_empty()));
    let (from, to, operands, body) = match words[..] {
        [op @ ("add" | "sub" | "mul"), "nsw", ty, a, b] => {
            let body = format!(
                "%pair = call {{{ty}, i1}} @llvm.s{op}.with.overflow({ty} %a, {ty} %b)
                 %value = extractvalue {{{ty}, i1}} %pair, 0
                 %bad = extractvalue {{{ty}, i1}} %pair, 1"
            );
            (ty, ty, [a, b], body)
        }
        [op @ ("shl" | "lshr" | "ashr"), ty, a, b] => {
            let width = &ty[1..];
            let body = format!("%value = {op} {ty} %a, %b\n%bad = icmp uge {ty} %b, {width}");
            (ty, ty, [a, b], body)
        }
        [op @ ("fptosi" | "fptoui"), from, a, "to", to] => {
            let half = 2f64.powi(to[1..].parse::<i32>().ok()? - 1);
            let (is_low, low, high) = match op {
                "fptosi" => ("ult", -half, half),
                _ => ("ule", -1.0, 2.0 * half),
            };
            let body = format!(
                "%value = {op} {from} %a to {to}
                 %low = fcmp {is_low} {from} %a, {low:.1}
                 %high = fcmp uge {from} %a, {high:.1}
                 %bad = or i1 %low, %high"
            );
            (from, to, [a, a], body)
        }
        _ => return None,
    };
    let (name, [a, b]) = (format!("@marked.{}.{from}.{to}", words[0]), operands);
    let call = format!("{result} = call {to} {name}({from} {a}, {from} {b}), !dbg {place}");
    let helper = format!(
        "define {to} {name}({from} %a, {from} %b) sanitize_memory {{
           {body}
           %marked = select i1 %bad, {to} undef, {to} %value
           ret {to} %marked
         }}\n"
    );
    Some((call, helper))
}
