//! The whole book, in declaration order.

use std::collections::BTreeSet;

use ll2acl2_model::{Definition, Group, Program, Selection, Source, address_map};

use crate::definitions::Definitions;
use crate::layout::Page;
use crate::{Names, SourceMapEntry, recursion, runtime};

/// The widths whose predicates the runtime defines.
const BUILT_IN_WIDTHS: [u32; 6] = [1, 8, 16, 32, 64, 128];

#[derive(Clone, Debug)]
pub struct Printed {
    pub book: String,
    /// Where the book's own events start, after its `include-book` forms.
    pub model_start: usize,
    /// The runtime books that it includes.
    pub includes: Vec<&'static str>,
    pub names: Names,
    pub source_map: Vec<SourceMapEntry>,
}

pub fn print(program: &Program, selection: &Selection) -> Printed {
    let names = Names::new(program);
    let mut page = Page::default();
    page.line("(begin-model)\n");
    integer_types(&mut page, program, selection);
    addresses(&mut page, program, selection, &names);
    let mut uses_floats = false;
    for group in program
        .groups
        .iter()
        .filter(|group| selection.procedures.contains(group.members[0]))
    {
        uses_floats |= print_group(&mut page, program, &names, group);
    }
    initial_state(&mut page, program, selection);
    started_state(&mut page, program, &names);
    page.line("(end-model)");

    let includes: Vec<_> = ["runtime"]
        .into_iter()
        .chain(uses_floats.then_some("float"))
        .collect();
    let mut book = format!(
        "; A model of LLVM code, made by ll2acl2.\n\n(in-package \"ACL2\")\n\n{}\n",
        runtime::include_forms(&includes)
    );
    let model_start = book.len();
    book.push_str(&page.text);
    for entry in &mut page.source_map {
        entry.range = entry.range.start + model_start..entry.range.end + model_start;
    }
    Printed {
        book,
        model_start,
        includes,
        names,
        source_map: page.source_map,
    }
}

/// True if the group needs the float book.
fn print_group(page: &mut Page, program: &Program, names: &Names, group: &Group) -> bool {
    let members: Vec<_> = group
        .members
        .iter()
        .map(|&id| Definitions::new(program, names, id, group.recursive))
        .collect();
    for member in &members {
        let origin = if member.procedure.source == Source::BuiltIn {
            ", built in"
        } else {
            ""
        };
        match &member.procedure.definition {
            Definition::Constrained(reason) => member.constrained(page, reason),
            Definition::Modelled(body) => {
                page.comment(";;;", &format!("@{}{origin}", member.procedure.name));
                page.line("");
                member.functions(page, body);
            }
        }
    }
    if group.recursive {
        recursion::print(page, &members);
    }
    for member in &members {
        if let Some(body) = member.procedure.body() {
            member.driver(page, body);
        }
    }
    members.iter().any(|member| member.terms.uses_floats.get())
}

fn integer_types(page: &mut Page, program: &Program, selection: &Selection) {
    let mut widths = BTreeSet::new();
    for procedure in selection
        .procedures
        .iter()
        .map(|id| &program.procedures[id])
    {
        let functions = procedure
            .body()
            .into_iter()
            .flat_map(|body| body.functions.values());
        let params = functions
            .flat_map(|function| &function.params)
            .chain(&procedure.params);
        widths.extend(
            params
                .map(|&var| procedure.vars[var].ty.width)
                .filter(|width| !BUILT_IN_WIDTHS.contains(width)),
        );
    }
    section(
        page,
        widths
            .iter()
            .map(|width| format!("(def-int-type i{width}_p {width})")),
    );
}

fn addresses(page: &mut Page, program: &Program, selection: &Selection, names: &Names) {
    let define = |index| {
        format!(
            "(defconst {} #x{:08x})",
            names.globals[index], program.globals[index].address
        )
    };
    section(page, selection.globals.iter().map(define));
}

fn section(page: &mut Page, lines: impl Iterator<Item = String>) {
    if lines.map(|line| page.line(&line)).count() > 0 {
        page.line("");
    }
}

fn started_state(page: &mut Page, program: &Program, names: &Names) {
    let (comment, state) = match program.start_up {
        Some(id) => (
            "That state after the constructors have run. It is halted if one of them halts.",
            format!("({} (initial-state))", names.procedures[id].driver),
        ),
        None => (
            "That state after the constructors, of which there are none.",
            "(initial-state)".to_owned(),
        ),
    };
    page.comment(";", comment);
    page.line(&format!(
        "(def::und started-state ()\n  (declare (xargs :signature (() stp)))\n  {state})\n"
    ));
}

fn initial_state(page: &mut Page, program: &Program, selection: &Selection) {
    const INDENT: usize = 9;
    let stack = address_map::STACK;
    page.comment(";", "A state with the globals in place.");
    page.line("(def::und initial-state ()\n  (declare (xargs :signature (() stp)))");
    let mut globals = selection
        .globals
        .iter()
        .map(|index| &program.globals[index])
        .filter(|global| !global.data.is_empty())
        .peekable();
    if globals.peek().is_none() {
        return page.line(&format!("  (st 0 #x{stack:x} #x{stack:x} nil))\n"));
    }
    page.text.push_str(&format!(
        "  (st 0 #x{stack:x} #x{stack:x}\n      (wr-segments\n       '("
    ));
    for (number, global) in globals.enumerate() {
        if number > 0 {
            page.new_line(INDENT);
        }
        page.comment(";;", &format!("@{}", global.name));
        for (run, (offset, bytes)) in global.data.iter().enumerate() {
            if run > 0 {
                page.new_line(0);
            }
            let address = global.address + offset;
            page.text
                .push_str(&format!("{:INDENT$}(#x{address:08x} ", ""));
            page.fill_bytes(bytes, INDENT + 1, 2);
            page.text.push(')');
        }
    }
    page.line(")\n       nil)))\n");
}
