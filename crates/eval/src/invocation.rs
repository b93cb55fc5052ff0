//! A call to run, read from what a user typed: the function, its arguments, and memory to fill.

use std::fmt;

use ll2acl2_model::{Name, Procedure, ProcedureId, Program, Source};
use ll2acl2_model::{ValueKind, ValueType, VarId, VarName, Width};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::Value;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Invocation {
    pub procedure: ProcedureId,
    /// One for each parameter.
    pub arguments: Vec<BigUint>,
    /// Bytes to write over the initial state, in order, each run at its address.
    pub stores: Vec<(u64, Vec<u8>)>,
    /// Whether there are others than those that hold arguments.
    pub has_typed_stores: bool,
    /// The address of each array or string among the arguments, and the size of its elements.
    pub elements: Vec<(u64, u64)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError {
    pub part: InputPart,
    /// A whole sentence, which names the part too.
    pub message: String,
}

/// Which of the user's texts is at fault. Indexes count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputPart {
    Entry,
    ArgumentCount,
    Argument(usize),
    Store(usize),
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for InputError {}

/// Where the first array or string argument goes, if no store is in the way.
const ARGUMENT_AREA: u64 = 0x8000;
/// Arguments lie this far apart at least, so that each can be written past its end.
const ARGUMENT_GAP: u64 = 0x1000;
const WIDEST_ELEMENT: Width = 1 << 16;
const MOST_NAMES_LISTED: usize = 8;

/// The function called `name`, with or without its `@`. With no name: `main`, or the only function.
pub fn find_entry(program: &Program, name: Option<&str>) -> Result<ProcedureId, InputError> {
    if let Some(id) = program.procedure_typed_as(name.unwrap_or("main")) {
        return Ok(id);
    }
    let defined = program.defined_procedures();
    let mut names: Vec<_> = defined.iter().map(|(_, p)| p.name.to_string()).collect();
    if names.len() > MOST_NAMES_LISTED {
        names.truncate(MOST_NAMES_LISTED);
        names.push("...".into());
    }
    let names = names.join(", ");
    let message = match (name, defined.as_slice()) {
        (None, [(only, _)]) => return Ok(*only),
        (_, []) => "the input defines no function to run".into(),
        (None, _) => format!("there is no main, so name the function to run: {names}"),
        (Some(name), _) => format!("there is no function `{name}`; the input defines {names}"),
    };
    let part = InputPart::Entry;
    Err(InputError { part, message })
}

impl Invocation {
    /// An argument is a number. A pointer may also be an array, as in `i32[1,2,3]` or `[1,2,3]`
    /// (which is `i64`), or a `"string"`. A store is `ADDRESS:TYPE=VALUE,...` or `ADDRESS="string"`,
    /// where the address may be a variable's `@name`.
    pub fn parse(
        program: &Program,
        procedure: ProcedureId,
        arguments: &[impl AsRef<str>],
        stores: &[impl AsRef<str>],
    ) -> Result<Self, InputError> {
        let mut invocation = Self::without_arguments(program, procedure, stores)?;
        let callee = &program.procedures[procedure];
        let params = Self::parameters(program, procedure);
        if arguments.is_empty() && takes_command_line(callee, params) {
            invocation.pass_command_line(program, params);
        } else if arguments.len() != params.len() {
            return Err(wrong_count(callee, params, arguments.len()));
        }
        for (index, (text, &param)) in arguments.iter().zip(params).enumerate() {
            let argument = invocation.argument(text.as_ref(), callee.vars[param].ty, program);
            let argument = argument.map_err(|message| InputError {
                part: InputPart::Argument(index),
                message: format!("in argument {} of @{}: {message}", index + 1, callee.name),
            })?;
            invocation.arguments.push(argument);
        }
        // A variadic function gets no further arguments.
        invocation
            .arguments
            .resize(callee.params.len(), BigUint::ZERO);
        Ok(invocation)
    }

    /// The caller is to give it an argument for each of the procedure's parameters.
    pub fn without_arguments(
        program: &Program,
        procedure: ProcedureId,
        stores: &[impl AsRef<str>],
    ) -> Result<Self, InputError> {
        let store = |(index, text): (usize, &str)| {
            parse_store(text, program).map_err(|message| InputError {
                part: InputPart::Store(index),
                message: format!("in the store `{text}`: {message}"),
            })
        };
        let texts = stores.iter().map(AsRef::as_ref).enumerate();
        Ok(Self {
            procedure,
            arguments: Vec::new(),
            stores: texts.map(store).collect::<Result<_, _>>()?,
            has_typed_stores: !stores.is_empty(),
            elements: Vec::new(),
        })
    }

    /// The parameters that a user gives arguments for: those that the LLVM function has.
    pub fn parameters(program: &Program, procedure: ProcedureId) -> &[VarId] {
        let procedure = &program.procedures[procedure];
        match procedure.params.split_last() {
            Some((&last, own)) if matches!(procedure.vars[last].name, VarName::Helper(_)) => own,
            _ => &procedure.params,
        }
    }

    /// Reads one argument, and stores its array or string.
    pub fn argument(
        &mut self,
        text: &str,
        ty: ValueType,
        program: &Program,
    ) -> Result<BigUint, String> {
        let text = text.trim();
        let array = text.strip_suffix(']').and_then(|text| text.split_once('['));
        if array.is_none() && !text.starts_with('"') {
            return Ok(Value::parse(text, ty)?.bits);
        }
        if ty.kind != ValueKind::Pointer {
            return Err("only a pointer can be given an array or a string".into());
        }
        let bytes = match array.filter(|_| !text.starts_with('"')) {
            Some(("", values)) => parse_elements("i64", values, program.big_endian)?,
            Some((element, values)) => parse_elements(element, values, program.big_endian)?,
            None => parse_string(text)?,
        };
        let elements = array.map_or(0, |(_, values)| values.trim().split_terminator(',').count());
        let element = bytes
            .len()
            .checked_div(elements)
            .filter(|_| !text.starts_with('"'));
        let address = self.place(bytes);
        self.elements.push((address, element.unwrap_or(1) as u64));
        let address = BigUint::from(address);
        if address.bits() > ty.width.into() {
            return Err(format!(
                "the data is out of reach of a {}-bit pointer",
                ty.width
            ));
        }
        Ok(address)
    }

    /// Stores `bytes` clear of all other stores, and returns their address.
    pub fn place(&mut self, bytes: Vec<u8>) -> u64 {
        let end =
            |start: u64, bytes: &[u8]| start.saturating_add(bytes.len() as u64 + ARGUMENT_GAP);
        let mut taken: Vec<_> = self
            .stores
            .iter()
            .map(|(at, b)| (*at, end(*at, b)))
            .collect();
        taken.sort_unstable();
        let mut address = ARGUMENT_AREA;
        for (start, stop) in taken {
            if start < end(address, &bytes) && address < stop {
                address = stop.next_multiple_of(ARGUMENT_GAP);
            }
        }
        self.stores.push((address, bytes));
        address
    }

    /// `argc` is 1, `argv` is `{"main", NULL}`, and the environment is empty.
    fn pass_command_line(&mut self, program: &Program, params: &[VarId]) {
        let Some(&argv) = params.get(1) else {
            return self.arguments.push(1u8.into());
        };
        let pointer = program.procedures[self.procedure].vars[argv].ty.width;
        let name = self.place(b"main\0".to_vec());
        let mut words = to_bytes(&name.into(), pointer, program.big_endian);
        words.resize(2 * words.len(), 0);
        let argv = self.place(words);
        let environment = argv + u64::from(pointer / 8);
        self.arguments = [1, argv, environment].map(BigUint::from).into();
    }
}

fn takes_command_line(procedure: &Procedure, params: &[VarId]) -> bool {
    use ValueKind::{Integer, Pointer};
    let kinds: Vec<_> = params.iter().map(|&p| procedure.vars[p].ty.kind).collect();
    procedure.name == Name::from("main")
        && matches!(
            kinds[..],
            [Integer] | [Integer, Pointer] | [Integer, Pointer, Pointer]
        )
}

fn wrong_count(procedure: &Procedure, params: &[VarId], given: usize) -> InputError {
    let describe = |&param: &VarId| {
        let var = &procedure.vars[param];
        format!("{} {}", var.ty, var.name)
    };
    let list = params.iter().map(describe).collect::<Vec<_>>().join(", ");
    let takes = match params.len() {
        0 => "no arguments".into(),
        1 => format!("1 argument ({list})"),
        count => format!("{count} arguments ({list})"),
    };
    let verb = if given == 1 { "was" } else { "were" };
    InputError {
        part: InputPart::ArgumentCount,
        message: format!(
            "@{} takes {takes}, but {given} {verb} given",
            procedure.name
        ),
    }
}

fn parse_store(text: &str, program: &Program) -> Result<(u64, Vec<u8>), String> {
    let usage = "expected ADDRESS:TYPE=VALUE,... as in 0x8000:i64=20,-1,399";
    let (place, values) = text.split_once('=').ok_or(usage)?;
    let (address, element) = place.split_once(':').unwrap_or((place, ""));
    let bytes = match (element.trim(), values.trim()) {
        (_, "") => return Err(usage.into()),
        ("" | "i8", string) if string.starts_with('"') => parse_string(string)?,
        ("", _) => return Err(usage.into()),
        (element, values) => parse_elements(element, values, program.big_endian)?,
    };
    let pointer = ValueType {
        width: 64,
        kind: ValueKind::Pointer,
    };
    let address = match address.trim().strip_prefix('@') {
        Some(name) => variable_named(program, name, bytes.len())?,
        None => Value::parse(address, pointer)?.bits.to_u64().unwrap_or(0),
    };
    match address.checked_add((bytes.len() as u64).saturating_sub(1)) {
        Some(_) => Ok((address, bytes)),
        None => Err("it runs past the end of memory".into()),
    }
}

/// Its address, if it has room for so many bytes.
fn variable_named(program: &Program, name: &str, bytes: usize) -> Result<u64, String> {
    let mut variables = program.globals.values().filter(|global| global.size > 0);
    let found = variables.find(|it| it.source == Source::Input && it.name.to_string() == name);
    match found {
        Some(variable) if bytes as u64 <= variable.size => Ok(variable.address),
        Some(variable) => Err(format!("@{name} has {} bytes, not {bytes}", variable.size)),
        None => Err(format!("the input has no variable @{name} to store to")),
    }
}

/// Elements lie side by side, each in as many whole bytes as it needs.
fn parse_elements(element: &str, values: &str, big_endian: bool) -> Result<Vec<u8>, String> {
    let (kind, width) = match element.trim() {
        "half" | "f16" => (ValueKind::Float, Some(16)),
        "float" | "f32" => (ValueKind::Float, Some(32)),
        "double" | "f64" => (ValueKind::Float, Some(64)),
        "fp128" | "f128" => (ValueKind::Float, Some(128)),
        other => {
            let width = other
                .strip_prefix('i')
                .and_then(|digits| digits.parse().ok());
            (ValueKind::Integer, width)
        }
    };
    let width = width.filter(|width| (1..=WIDEST_ELEMENT).contains(width));
    let width = width.ok_or_else(|| {
        format!(
            "`{element}` is not an element type: expected i8, i32, i64, float, double or the like"
        )
    })?;
    let mut bytes = Vec::new();
    for text in values.trim().split_terminator(',') {
        let value = Value::parse(text, ValueType { width, kind })?;
        bytes.extend(to_bytes(&value.bits, width, big_endian));
    }
    Ok(bytes)
}

fn to_bytes(value: &BigUint, width: Width, big_endian: bool) -> Vec<u8> {
    let mut bytes = value.to_bytes_le();
    bytes.resize(width.div_ceil(8) as usize, 0);
    if big_endian {
        bytes.reverse();
    }
    bytes
}

/// A quoted string with C's common escapes, and its final 0.
pub fn parse_string(text: &str) -> Result<Vec<u8>, String> {
    let inner = text[1..].strip_suffix('"');
    let mut rest = inner.ok_or("the string has no closing quote")?.bytes();
    let mut bytes = Vec::new();
    while let Some(byte) = rest.next() {
        if byte != b'\\' {
            bytes.push(byte);
            continue;
        }
        let escaped = match rest.next() {
            Some(b'n') => Some(b'\n'),
            Some(b't') => Some(b'\t'),
            Some(b'r') => Some(b'\r'),
            Some(b'0') => Some(0),
            Some(same @ (b'\\' | b'"' | b'\'')) => Some(same),
            Some(b'x') => {
                let mut digit = || char::from(rest.next()?).to_digit(16);
                digit()
                    .zip(digit())
                    .map(|(high, low)| (16 * high + low) as u8)
            }
            _ => None,
        };
        bytes.push(escaped.ok_or(r#"the escapes of a string are \n \t \r \0 \\ \" and \xNN"#)?);
    }
    bytes.push(0);
    Ok(bytes)
}
