//! Inline assembly. The empty kind is how C and Rust hide a value from the optimiser. It runs no
//! instruction, so an output is whatever was put in its place: the input that is tied to it.

use ll2acl2_ir::{Call, Operand, Passing, Type};

use super::{Destination, Lowered, Selector, no_model};

/// One operand's constraint, without its `=` and `*`.
struct Constraint<'a> {
    text: &'a str,
    is_output: bool,
    is_indirect: bool,
    /// Every operand has one but a direct output.
    argument: Option<(Operand, Passing)>,
}

impl Constraint<'_> {
    /// Whether each of its alternatives is one of these.
    fn is_always(&self, choices: &[&str]) -> bool {
        self.text.split('|').all(|it| choices.contains(&it))
    }
}

impl Selector<'_, '_> {
    pub(super) fn assembly(
        &mut self,
        template: &[u8],
        constraints: &[u8],
        call: &Call,
        result: Option<Destination>,
    ) -> Lowered<()> {
        let (true, Ok(constraints)) = (
            template.trim_ascii().is_empty(),
            str::from_utf8(constraints),
        ) else {
            return no_model("inline assembly");
        };
        let constraints = parse(constraints, call);
        if let Some(result) = result {
            return match (&constraints[..], &call.args[..]) {
                ([_, input], &[(tied, _)])
                    if input.text == "0" && self.type_of(tied) == result.ty =>
                {
                    let value = self.operand(tied)?;
                    self.set(result, value)
                }
                _ => no_model("inline assembly"),
            };
        }
        let inputs = constraints.iter().filter(|it| !it.is_output);
        for (number, output) in constraints.iter().filter(|it| it.is_output).enumerate() {
            let number = number.to_string();
            let mut tied = inputs.clone();
            match tied.find(|input| input.text.split('|').any(|it| it == number)) {
                Some(input) if input.is_always(&[&number]) => self.copy_to_output(input, output)?,
                // Memory that no instruction writes keeps what it held.
                None if output.is_always(&["m", "o", "V"]) => {}
                _ => return no_model(UNSET),
            }
        }
        Ok(())
    }

    fn copy_to_output(&mut self, input: &Constraint, output: &Constraint) -> Lowered<()> {
        let (Some((value, _)), Some((place, passing))) = (input.argument, output.argument) else {
            return no_model(UNSET);
        };
        if input.is_indirect {
            return if value == place {
                Ok(())
            } else {
                no_model(UNSET)
            };
        }
        let Some(pointee) = passing.pointee else {
            return no_model(UNSET);
        };
        let given = self.type_of(value);
        let is_integer = |ty| matches!(self.module.types[ty], Type::Int(_) | Type::Pointer { .. });
        let (from, to) = (self.width(given)?, self.width(pointee)?);
        if from != to && !(from > to && is_integer(given) && is_integer(pointee)) {
            return no_model(UNSET);
        }
        let (address, value) = (self.address(place)?, self.operand(value)?);
        self.store(address, value.resize(from, to), pointee)
    }
}

const UNSET: &str = "inline assembly with an output that no input settles";

fn parse<'a>(constraints: &'a str, call: &Call) -> Vec<Constraint<'a>> {
    let mut arguments = call.args.iter().copied();
    let operands = constraints
        .split(',')
        .filter(|it| !it.is_empty() && !it.starts_with('~'));
    let constraint = |text: &'a str| {
        let (is_output, bare) = (text.starts_with('='), text.trim_start_matches('='));
        let is_indirect = bare.starts_with('*');
        Constraint {
            text: bare.trim_start_matches(['*', '&', '%']),
            is_output,
            is_indirect,
            argument: (is_indirect || !is_output)
                .then(|| arguments.next())
                .flatten(),
        }
    };
    operands.map(constraint).collect()
}
