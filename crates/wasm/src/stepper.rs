//! A run that can be stepped in both directions.

use ll2acl2::Translation;
use ll2acl2_eval::{
    Breakpoint, Frame, Goal, InputError, Invocation, Limits, Machine, Radix, Status, find_entry,
};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use wasm_bindgen::prelude::*;

use crate::js;
use crate::source::Source;

/// The calls block, so an endless loop should end in seconds.
const DEFAULT_MAX_STEPS: u64 = 1_000_000_000;
/// With what the evaluator keeps beside it, this fits wasm's address space.
const MEMORY_LIMIT: usize = 256 << 20;
const MOST_FRAMES: usize = 100;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct RunOptions {
    function: Option<String>,
    arguments: Vec<String>,
    stores: Vec<String>,
    max_steps: Option<u64>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum NamedGoal {
    Step,
    Back,
    Over,
    Out,
    Block,
    Iteration,
    Run,
}

/// One call of a function. A step is an LLVM instruction other than a phi.
#[wasm_bindgen]
pub struct Stepper {
    source: Source,
    translation: Translation,
    machine: Machine,
}

#[wasm_bindgen]
impl Stepper {
    /// A run at step 0.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string")] llvm: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "RunOptions")] options: JsValue,
    ) -> Result<Stepper, JsValue> {
        let options: RunOptions = js::options(&options)?;
        let source = Source::new(&llvm)?;
        let translation = source.translate(None)?;
        let program = translation.program();
        let invocation = find_entry(program, options.function.as_deref())
            .and_then(|entry| {
                Invocation::parse(program, entry, &options.arguments, &options.stores)
            })
            .map_err(|error: InputError| js::misuse(&error.message))?;
        let limits = Limits {
            steps: options.max_steps.unwrap_or(DEFAULT_MAX_STEPS),
            memory: MEMORY_LIMIT,
            ..Limits::default()
        };
        Ok(Self {
            machine: Machine::new(program.clone(), invocation, limits),
            source,
            translation,
        })
    }

    /// Goes to the goal, or to the point at which that many steps are done. The end of the run
    /// stops it early, and so does a breakpoint unless the goal is "back" or a number.
    #[wasm_bindgen(unchecked_return_type = "RunState")]
    pub fn go(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Goal | number")] goal: JsValue,
    ) -> Result<JsValue, JsValue> {
        self.machine.go(read_goal(&goal)?);
        self.state()
    }

    #[wasm_bindgen(unchecked_return_type = "RunState")]
    pub fn state(&self) -> Result<JsValue, JsValue> {
        let outcome = self.machine.outcome();
        let stack = self.machine.call_stack().take(MOST_FRAMES);
        js::write(&json!({
            "status": match self.machine.status() {
                Status::Running => "running",
                Status::Returned => "returned",
                Status::Exited(_) => "exited",
                Status::Trapped(_) => "trapped",
            },
            "steps": self.machine.steps(),
            "stack": Value::from_iter(stack.map(|frame| self.describe(&frame))),
            "result": outcome.result.map(|value| value.number(Radix::Unsigned)),
            "output": String::from_utf8_lossy(&outcome.output),
            "exit": outcome.exit,
            "trap": outcome.trap.map(|trap| trap.to_string()),
        }))
    }

    /// Stops before the instructions on these lines, in place of any set before.
    #[wasm_bindgen(js_name = setBreakpoints)]
    pub fn set_breakpoints(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number[]")] lines: JsValue,
    ) -> Result<(), JsValue> {
        let breakpoint = |line| match self.source.bytes_of_line(line) {
            Some(bytes) => Ok(Breakpoint::Text(bytes)),
            None => Err(js::misuse(&format!("the LLVM has no line {line}"))),
        };
        let lines: Vec<u32> = js::read("lines", &lines)?;
        let breakpoints: Vec<Breakpoint> = lines
            .into_iter()
            .map(breakpoint)
            .collect::<Result<_, _>>()?;
        self.machine.set_breakpoints(&breakpoints);
        Ok(())
    }

    /// A copy of these bytes of memory. Those never written are 0.
    pub fn memory(&self, address: u64, length: usize) -> Result<Vec<u8>, JsValue> {
        if length > MEMORY_LIMIT {
            return Err(js::misuse(&format!(
                "the length must be from 0 to {MEMORY_LIMIT}"
            )));
        }
        let mut bytes = vec![0; length];
        if let Some(last) = length.checked_sub(1) {
            for (at, byte) in self
                .machine
                .record(address..=address.saturating_add(last as u64))
            {
                bytes[(at - address) as usize] = byte;
            }
        }
        Ok(bytes)
    }
}

impl Stepper {
    fn describe(&self, frame: &Frame) -> Value {
        let place = frame.place;
        let names = &self.translation.printed().names.procedures[place.procedure];
        let bindings = self.machine.bindings(frame).into_iter().map(|binding| {
            (
                names.vars[binding.var].clone(),
                binding.value.number(Radix::Unsigned).into(),
            )
        });
        json!({
            "function": self.machine.program().procedures[place.procedure].name.to_string(),
            "acl2Function": names.functions[place.function],
            "block": place.block.map(|block| block.as_u32()),
            "line": self.source.line_of(place.span.start),
            "bindings": Map::from_iter(bindings),
        })
    }
}

fn read_goal(goal: &JsValue) -> Result<Goal, JsValue> {
    if goal.as_f64().is_some() {
        return js::read("step number", goal).map(Goal::ToStep);
    }
    Ok(match js::read("goal", goal)? {
        NamedGoal::Step => Goal::Step,
        NamedGoal::Back => Goal::Back,
        NamedGoal::Over => Goal::Over,
        NamedGoal::Out => Goal::Out,
        NamedGoal::Block => Goal::Block,
        NamedGoal::Iteration => Goal::Iteration,
        NamedGoal::Run => Goal::Run,
    })
}
