//! A run in the source's terms: each call's variables, and the blocks that they lead to.

mod blocks;

use ll2acl2_eval::witness::{Byte, Pointee, Witness};
use ll2acl2_eval::{self as eval, Status};
use ll2acl2_model::{Source, VarName};
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{Error, Radix, Run, Value};
use crate::Session;
use crate::source::{
    Held, Item, ItemKind, Reader, Routine, Shape, Signature, Types, Variable, is_written,
};
use blocks::Blocks;

/// The run is repeated to learn what is unset and what is freed, and more would keep a user waiting.
const MOST_STEPS: u64 = 10_000_000;
const MOST_FRAMES: usize = 16;
const MOST_GLOBALS: usize = 32;
/// A block's type may come out only after the block is read. Then all is read again.
const MOST_ROUNDS: usize = 3;

/// The variables and the memory of a run at one step. Where there is much, it has summaries.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Scene {
    /// The open calls, innermost first, and then the globals if there are any.
    pub stack: Vec<Item>,
    /// The arrays given as arguments, the heap's blocks, and any others that a pointer leads to.
    pub blocks: Vec<Item>,
}

impl Run {
    /// The scene now, or once the run is over, just before its last step. Numbers follow their
    /// types, unless `radix` is hex. It fails past 10,000,000 steps.
    pub fn scene(&mut self, radix: Radix) -> Result<Scene, Error> {
        self.catch_up()?;
        let witness = self.witness.as_ref().expect("it has caught up");
        let (frames, unlisted) = frames(&self.session, witness);
        let mut blocks = Blocks::new(self, witness);
        for round in 1.. {
            let mut reader =
                Reader::new(Types::of(&self.session), Some(witness), radix == Radix::Hex);
            let (mut stack, mut owners) = (Vec::new(), Vec::new());
            for (name, variables) in &frames {
                let mut frame = reader.item(ItemKind::Frame, name, "");
                frame.parts.extend(
                    variables
                        .iter()
                        .map(|it| variable(&mut reader, witness, it)),
                );
                owners.resize(reader.spots.len(), name.as_str());
                stack.push(frame);
            }
            if unlisted > 0 {
                let at =
                    stack.len() - usize::from(stack.last().is_some_and(|it| it.name == GLOBALS));
                stack.insert(
                    at,
                    reader.item(ItemKind::Summary, "", format!("{unlisted} earlier calls")),
                );
            }
            let (items, is_settled) = blocks.read(&mut reader);
            if is_settled || round == MOST_ROUNDS {
                let mut scene = Scene {
                    stack,
                    blocks: items,
                };
                let aims = blocks.aims(&reader, &owners);
                (scene.stack.iter_mut().chain(&mut scene.blocks)).for_each(|it| aim(it, &aims));
                return Ok(scene);
            }
        }
        unreachable!("the last round returns")
    }

    /// What a register holds in the innermost call of `function`. `name` has its `%`, and is as LLVM
    /// or the book spells it. `None` where the register is not in scope.
    pub fn register(&mut self, function: &str, name: &str) -> Result<Option<Value>, Error> {
        let (session, unknown) = (self.session.clone(), || {
            Error(format!("`@{function}` has no register `{name}`"))
        });
        let id = session
            .program()
            .procedure_typed_as(function)
            .ok_or_else(unknown)?;
        let names = &session.translation().names().procedures[id].vars;
        let mut vars = session.program().procedures[id].vars.iter();
        let (_, var) = vars
            .find(|(id, var)| names[*id] == name || var.name.to_string() == name)
            .ok_or_else(unknown)?;
        let routine = Routine::new(&session, id).ok_or_else(unknown)?;
        let mut values = routine.body.values.iter();
        let is_it =
            |own: &ll2acl2_ir::Name| matches!(&var.name, VarName::Register(it) if it == own);
        let (value, _) = values.find(|(_, it)| is_it(&it.name)).ok_or_else(unknown)?;
        self.catch_up()?;
        let witness = self.witness.as_ref().expect("it has caught up");
        let frame = witness.frames().find(|it| it.procedure == id);
        let frame = frame.filter(|it| routine.is_in_scope(value, routine.point(it.span)));
        Ok(frame
            .and_then(|frame| witness.register(&frame, value))
            .map(|bytes| {
                let bits = BigUint::from_bytes_le(&Vec::from_iter(bytes.iter().map(|it| it.bits)));
                Value(eval::Value { ty: var.ty, bits })
            }))
    }

    /// The result as the source's type has it, once the function has returned. `None` for `void`,
    /// and where debug information does not give the type.
    pub fn source_result(&self, radix: Radix) -> Option<Item> {
        let (invocation, types) = (self.machine.invocation(), Types::of(&self.session));
        let signature = Signature::new(&self.session, invocation.procedure)?;
        let mut bytes = vec![0; types.size(signature.result) as usize];
        match self.result() {
            Some(value) => {
                bytes
                    .iter_mut()
                    .zip(value.to_le_bytes())
                    .for_each(|(to, byte)| *to = byte);
                let is_scalar = !matches!(
                    types.shape(signature.result),
                    Shape::Struct(_) | Shape::Union(_)
                );
                if types.big_endian {
                    is_scalar.then(|| bytes.reverse())?;
                }
            }
            None if signature.returns_in_memory && *self.machine.status() == Status::Returned => {
                self.read(u64::try_from(&invocation.arguments[0]).ok()?, &mut bytes);
            }
            None => return None,
        }
        let held = Held::Bytes(bytes.into_iter().map(|it| Some(Byte::plain(it))).collect());
        let item =
            Reader::new(types, None, radix == Radix::Hex).read("", signature.result, None, &held);
        (item.kind != ItemKind::Unknown).then_some(item)
    }

    fn catch_up(&mut self) -> Result<(), Error> {
        let steps = self
            .steps()
            .saturating_sub((!self.machine.has_last_step()).into());
        if steps > MOST_STEPS {
            return Err(Error(
                "Variables are shown for the first 10,000,000 steps of a run.".into(),
            ));
        }
        self.witness.take_if(|it| it.has_passed(steps));
        let start = || self.machine.witness(self.session.annotated().clone());
        match self.witness.get_or_insert_with(start).reach(steps) {
            true => Ok(()),
            false => Err(Error("The variables of this step cannot be shown.".into())),
        }
    }
}

const GLOBALS: &str = "Globals";

/// The innermost first, and the globals last; and how many calls are left out.
fn frames(session: &Session, witness: &Witness) -> (Vec<(String, Vec<Variable>)>, usize) {
    let (mut routines, mut frames) = (FxHashMap::default(), Vec::new());
    let mut open = witness.frames();
    for frame in open.by_ref().take(MOST_FRAMES) {
        let routine = routines
            .entry(frame.procedure)
            .or_insert_with(|| Routine::new(session, frame.procedure));
        for (inlined, variables) in routine
            .iter()
            .flat_map(|it| it.variables(witness, &frame))
            .rev()
        {
            let name = inlined.map_or_else(
                || session.title(frame.procedure),
                |it| format!("{it} (inlined)"),
            );
            frames.push((name, variables));
        }
    }
    let (info, own) = (
        session.debug_info(),
        session.translation().module().globals.values(),
    );
    let declared = own.filter_map(|it| {
        Some((
            &it.name,
            info.variables
                .get(&it.debug?)
                .filter(|it| is_written(&it.name))?,
        ))
    });
    let global = |(name, declared): (&ll2acl2_ir::Name, &ll2acl2_ir::debug::Variable)| {
        let mut placed = session.program().globals.values();
        let placed = placed.find(|it| it.source == Source::Input && it.name == *name)?;
        // An optimiser may split a variable, or shrink it to a flag.
        (placed.size >= Types::of(session).size(declared.ty.into())).then(|| Variable {
            name: declared.name.clone(),
            ty: declared.ty.into(),
            held: Held::Memory(placed.address),
            register: Some(format!("*@{name}")),
        })
    };
    let globals = Vec::from_iter(declared.take(MOST_GLOBALS).filter_map(global));
    frames.extend((!globals.is_empty()).then(|| (GLOBALS.into(), globals)));
    (frames, open.count())
}

fn variable(reader: &mut Reader, witness: &Witness, variable: &Variable) -> Item {
    let Variable {
        name,
        ty,
        held,
        register,
    } = variable;
    let (ty, length) = match (reader.types.shape(*ty), held) {
        // An array of variable length is as long as its object.
        (Shape::Array(element, None), &Held::Memory(address)) => {
            match witness.pointee(address, Byte::plain(0)) {
                Pointee::Object(object) => (
                    element,
                    Some(object.size / reader.types.size(element).max(1)),
                ),
                _ => (*ty, None),
            }
        }
        _ => (*ty, None),
    };
    Item {
        register: register.clone(),
        ..reader.read(name, ty, length, held)
    }
}

fn aim(item: &mut Item, aims: &FxHashMap<u32, (Option<u32>, String)>) {
    if let Some((target, text)) = aims.get(&item.id) {
        (item.target, item.text) = (*target, text.clone());
    }
    item.parts.iter_mut().for_each(|part| aim(part, aims));
}
