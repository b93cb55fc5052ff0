//! A run that can be stepped in both directions.

use ll2acl2::Lines;
use ll2acl2::run::{self, Breakpoint, Frame, Goal, Run};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use wasm_bindgen::prelude::*;

use crate::source::Source;
use crate::{finding, js};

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
    checked: bool,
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
    run: Run,
    checked: bool,
    last_line: u32,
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
        let mut call = run::Options::default();
        call.function = options.function;
        call.arguments = options.arguments;
        call.stores = options.stores;
        call.max_steps = options.max_steps.unwrap_or(DEFAULT_MAX_STEPS);
        call.max_memory = MEMORY_LIMIT;
        call.checked = options.checked;
        let run = source.session(None)?.start(&call);
        Ok(Self {
            run: run.map_err(|error| js::misuse(&error.to_string()))?,
            checked: options.checked,
            last_line: Lines::new(source.text()).line(u32::MAX),
        })
    }

    /// Goes to the goal, or to the point at which that many steps are done. The end of the run
    /// stops it early, and so does a breakpoint unless the goal is "back" or a number.
    #[wasm_bindgen(unchecked_return_type = "RunState")]
    pub fn go(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Goal | number")] goal: JsValue,
    ) -> Result<JsValue, JsValue> {
        self.run.go(read_goal(&goal)?);
        self.state()
    }

    #[wasm_bindgen(unchecked_return_type = "RunState")]
    pub fn state(&self) -> Result<JsValue, JsValue> {
        let run = &self.run;
        let (exit, trap) = (run.exit(), run.trap());
        let mut state = json!({
            "status": match (exit, &trap) {
                _ if run.is_running() => "running",
                (None, None) => "returned",
                (Some(_), None) => "exited",
                (_, Some(_)) => "trapped",
            },
            "steps": run.steps(),
            "stack": Value::from_iter(run.frames().take(MOST_FRAMES).map(describe)),
            "result": run.result().map(|value| value.to_string()),
            "output": String::from_utf8_lossy(run.output()),
            "exit": exit,
            "trap": trap.map(|trap| trap.to_string()),
        });
        if self.checked {
            state["undefined"] = run.finding().map_or(Value::Null, finding::finding);
            state["leaks"] = run.leaks().into_iter().map(finding::leak).collect();
        }
        js::write(&state)
    }

    /// Stops before the instructions on these lines, in place of any set before.
    #[wasm_bindgen(js_name = setBreakpoints)]
    pub fn set_breakpoints(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number[]")] lines: JsValue,
    ) -> Result<(), JsValue> {
        let breakpoint = |line| match (1..=self.last_line).contains(&line) {
            true => Ok(Breakpoint::Line(line)),
            false => Err(js::misuse(&format!("the LLVM has no line {line}"))),
        };
        let lines: Vec<u32> = js::read("lines", &lines)?;
        let breakpoints: Vec<Breakpoint> = lines
            .into_iter()
            .map(breakpoint)
            .collect::<Result<_, _>>()?;
        self.run.set_breakpoints(&breakpoints);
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
        self.run.read(address, &mut bytes);
        Ok(bytes)
    }
}

fn describe(frame: Frame) -> Value {
    let bindings = frame.bindings().into_iter();
    let bindings = bindings.map(|binding| (binding.acl2_name, binding.value.to_string().into()));
    json!({
        "function": frame.function(),
        "acl2Function": frame.acl2_function(),
        "block": frame.block(),
        "line": frame.line(),
        "bindings": Map::from_iter(bindings),
    })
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
