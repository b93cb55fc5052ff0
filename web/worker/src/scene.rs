//! The variables and blocks of a run, and the value of a word that the user points at.

use ll2acl2::run::{self, Run as Machine};
use ll2acl2_protocol::{Item, ItemKind, Radix, Scene};

use crate::model;
use crate::snapshot::{library_radix, show_register};

/// In bytes.
const LONGEST_TIP: usize = 300;

pub fn take(machine: &mut Machine, radix: Radix) -> Result<Scene, String> {
    let scene = machine
        .scene(library_radix(radix))
        .map_err(|error| error.to_string())?;
    let all = |items: &[run::Item]| items.iter().map(|it| item(it, true)).collect();
    Ok(Scene {
        stack: all(&scene.stack),
        blocks: all(&scene.blocks),
    })
}

fn item(own: &run::Item, is_whole: bool) -> Item {
    let kind = match own.kind {
        run::ItemKind::Number => ItemKind::Number,
        run::ItemKind::Pointer => ItemKind::Pointer,
        run::ItemKind::Array => ItemKind::Array,
        run::ItemKind::Struct => ItemKind::Struct,
        run::ItemKind::Unset => ItemKind::Unset,
        run::ItemKind::Freed => ItemKind::Freed,
        run::ItemKind::Frame => ItemKind::Frame,
        run::ItemKind::Summary => ItemKind::Summary,
        _ => ItemKind::Unknown,
    };
    let is_frame = kind == ItemKind::Frame;
    Item {
        id: own.id,
        kind,
        name: own.name.clone(),
        ty: own.ty.clone(),
        register: own.register.clone(),
        text: if is_whole && !is_frame {
            own.to_string()
        } else {
            own.text.clone()
        },
        target: own.target,
        parts: own.parts.iter().map(|part| item(part, is_frame)).collect(),
    }
}

/// `place` is the function that the word stands in, if it stands in a text that has functions.
pub fn inspect(
    machine: Option<&mut Machine>,
    place: Option<Option<String>>,
    word: &str,
    radix: Radix,
) -> Option<String> {
    if let Some(symbol) = word.strip_prefix('@') {
        return ll2acl2::demangle(symbol);
    }
    let machine = machine?;
    let function = place.unwrap_or_else(|| machine.frame().map(|it| it.function()));
    if word.starts_with('%') {
        return Some(match machine.register(&function?, word).ok()? {
            Some(value) => format!("{word} = {}", show_register(&value, radix)),
            None => format!("{word} has no value at this step"),
        });
    }
    let scene = machine.scene(library_radix(radix)).ok()?;
    // A line that has no instruction is in no function.
    let title = model::title(&function?);
    let own = scene
        .stack
        .iter()
        .position(|frame| frame.name == title)
        .map_or(&[][..], |at| &scene.stack[..=at]);
    let inlined = own
        .iter()
        .rev()
        .skip(1)
        .take_while(|frame| frame.name.ends_with("(inlined)"));
    let globals = scene.stack.last().filter(|frame| frame.name == "Globals");
    let mut frames = own.last().into_iter().chain(inlined).chain(globals);
    let variable = frames.find_map(|frame| frame.parts.iter().rfind(|it| it.name == word))?;
    let mut text = format!("{word} = {variable}");
    text.truncate(text.floor_char_boundary(LONGEST_TIP));
    Some(text)
}
