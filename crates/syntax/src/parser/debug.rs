//! Metadata as an operand, and the debug records that are made of it.

use super::{Pair, Parser, Result, Rule};
use crate::ast::{Block, Callee, DebugRecord, InstructionKind, Name, Typed, Value, ValueKind};
use crate::metadata::NodeId;

pub(super) enum Operand<'a> {
    Value(Typed<'a>),
    Node(NodeId),
    /// A node that is written in place: its text, and all that follows on the line.
    Inline(&'a str),
}

/// For a call of `llvm.dbg.value`, the `value` by which `#dbg_value` is known.
pub(super) fn record_kind<'k>(instruction: &'k InstructionKind) -> Option<&'k [u8]> {
    let InstructionKind::Call(call) = instruction else {
        return None;
    };
    match &call.callee {
        Callee::Value(Value {
            kind: ValueKind::Global(Name::Text(name)),
            ..
        }) => name.strip_prefix(b"llvm.dbg."),
        _ => None,
    }
}

impl<'a> Parser<'a> {
    /// Notes the operands within `metadata` for the end of the statement.
    pub(super) fn metadata_operands(&mut self, metadata: Pair<'a>) -> Result<()> {
        let (text, start) = (metadata.as_str(), metadata.as_span().start());
        for part in metadata.into_inner() {
            let operand = match part.as_rule() {
                Rule::wrapped_value => Some(Operand::Value(self.typed(&mut part.into_inner())?)),
                Rule::node_number => NodeId::parse(part.as_str()).map(Operand::Node),
                Rule::word if part.as_str().starts_with("DI") => {
                    Some(Operand::Inline(&text[part.as_span().start() - start..]))
                }
                _ => None,
            };
            self.operands.extend(operand);
        }
        Ok(())
    }

    /// The operands of a debug record are a value, a variable, an expression and last a location.
    /// A call has its location attached instead.
    pub(super) fn debug_record(
        &mut self,
        kind: &[u8],
        attached: Option<NodeId>,
        block: &mut Block<'a>,
    ) {
        let mut nodes = self.operands.iter().filter_map(|operand| match operand {
            Operand::Node(node) => Some(*node),
            _ => None,
        });
        let Some(variable) = nodes.next().filter(|_| kind != b"label") else {
            return;
        };
        let location = attached.or(nodes.next_back());
        let expression = self.operands.iter().find_map(|operand| match operand {
            Operand::Inline(text) => text.strip_prefix("DIExpression(")?.split(')').next(),
            _ => None,
        });
        let has_value = matches!(self.operands[0], Operand::Value(_));
        let value = match has_value.then(|| self.operands.remove(0)) {
            Some(Operand::Value(value)) => Some(value),
            _ => None,
        };
        block.debug_records.push(DebugRecord {
            position: block.instructions.len(),
            variable,
            value,
            is_address: matches!(kind, b"declare" | b"addr"),
            expression: expression.unwrap_or_default(),
            location,
        });
        // An assignment also names the variable's address, unless it sets only a fragment.
        let address = self
            .operands
            .iter()
            .position(|it| matches!(it, Operand::Value(_)));
        if let (b"assign", Some(""), Some(address)) = (kind, expression, address)
            && let Operand::Value(address) = self.operands.remove(address)
        {
            block.debug_records.push(DebugRecord {
                position: block.instructions.len(),
                variable,
                value: Some(address),
                is_address: true,
                expression: "",
                location,
            });
        }
    }

    /// Ends the statement. The registers among its operands are yet to be checked.
    pub(super) fn mention_operands(&mut self, block: &mut Block<'a>) {
        for operand in self.operands.drain(..) {
            if let Operand::Value(typed) = operand
                && matches!(typed.value.kind, ValueKind::Local(_))
            {
                block.mentions.push(typed);
            }
        }
    }
}
