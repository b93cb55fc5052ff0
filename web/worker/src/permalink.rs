//! The page's work as a permalink, and back.

use ll2acl2::permalink::{self, Error, Link, State};
use ll2acl2_protocol::{Call, Check, Choice, Notes, View, Work};

pub fn encode(work: Work) -> Result<String, String> {
    let state = State {
        c: work.c,
        llvm: work.llvm,
        llvm_edited: work.llvm_edited,
        optimization: work.optimization,
        pointer_bits: work.pointer_bits,
        omit_runtime: work.omit_runtime,
        function: work.call.function,
        arguments: work.call.arguments,
        stores: work.call.stores,
        breakpoints: work.breakpoints,
        step: work.step,
        view: permalink::View {
            pane: work.view.pane.key().into(),
            graph_function: work.view.graph_function,
            functions: work.view.functions,
            document: work.view.document.key().into(),
            radix: work.view.radix.key().into(),
            debug_info: work.view.debug_info,
            lesson: work.view.lesson,
        },
    };
    let mut link = Link::from(state);
    (link.checked, link.show_view) = (work.call.checked, work.show_view);
    (link.ssa, link.cflags) = (work.ssa, work.cflags);
    (link.source_types, link.outdated) = (work.call.source_types, work.outdated);
    (link.hidden, link.maximised, link.brief) = (work.hidden, work.maximised, work.brief);
    (link.overlay, link.notes) = (work.overlay.key().into(), work.notes.map(pack_notes));
    link.encode().map_err(|error| error.to_string())
}

pub fn decode(fragment: &str) -> Result<Option<Work>, String> {
    let Link {
        state,
        checked,
        ssa,
        cflags,
        show_view,
        source_types,
        outdated,
        hidden,
        maximised,
        brief,
        overlay,
        notes,
        ..
    } = match Link::decode(fragment) {
        Ok(link) => link,
        Err(Error::NotAPermalink) => return Ok(None),
        Err(error) => return Err(error.to_string()),
    };
    Ok(Some(Work {
        c: state.c,
        llvm: state.llvm,
        llvm_edited: state.llvm_edited,
        optimization: state.optimization,
        ssa,
        cflags,
        pointer_bits: state.pointer_bits,
        omit_runtime: state.omit_runtime,
        show_view,
        call: Call {
            function: state.function,
            arguments: state.arguments,
            stores: state.stores,
            checked,
            source_types,
        },
        outdated,
        hidden,
        maximised,
        brief,
        overlay: overlay.into(),
        notes: notes.map(unpack_notes),
        breakpoints: state.breakpoints,
        step: state.step,
        view: View {
            pane: state.view.pane.into(),
            graph_function: state.view.graph_function,
            functions: state.view.functions,
            document: state.view.document.into(),
            radix: state.view.radix.into(),
            debug_info: state.view.debug_info,
            lesson: state.view.lesson,
        },
    }))
}

fn pack_notes(
    Notes {
        title,
        text,
        task,
        checks,
    }: Notes,
) -> permalink::Notes {
    let pack = |Check {
                    kind,
                    subject,
                    expected,
                    reply,
                }| {
        let mut it = permalink::Check::default();
        (it.kind, it.subject, it.expected, it.reply) = (kind, subject, expected, reply);
        it
    };
    let mut notes = permalink::Notes::default();
    (notes.title, notes.text, notes.task) = (title, text, task);
    notes.checks = checks.into_iter().map(pack).collect();
    notes
}

fn unpack_notes(
    permalink::Notes {
        title,
        text,
        task,
        checks,
        ..
    }: permalink::Notes,
) -> Notes {
    let unpack = |permalink::Check {
                      kind,
                      subject,
                      expected,
                      reply,
                      ..
                  }| Check {
        kind,
        subject,
        expected,
        reply,
    };
    Notes {
        title,
        text,
        task,
        checks: checks.into_iter().map(unpack).collect(),
    }
}
