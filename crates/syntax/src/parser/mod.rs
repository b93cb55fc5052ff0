//! Runs the grammar and builds the syntax tree.
//!
//! pest reads one entity or statement at a time, so its token queue stays small and in cache
//! however large the module or function is. The builders rely on the shapes that the grammar
//! guarantees.

mod attributes;
mod debug;
mod entities;
mod instructions;
mod tokens;
mod types;
mod values;

use pest::Parser as _;
use rustc_hash::FxHashSet;

use crate::{Diagnostic, Flags, Source, Span, ast, expected};
pub(crate) use grammar::{Grammar, Rule};
pub(crate) use tokens::unquote;

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "llvm.pest"]
    pub(crate) struct Grammar;
}

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Pairs<'a> = pest::iterators::Pairs<'a, Rule>;
type Result<T> = std::result::Result<T, Box<Diagnostic>>;

pub(crate) fn parse<'a>(source: &'a Source) -> Result<(ast::Module<'a>, Vec<Diagnostic>)> {
    let start = source.code.bytes().take_while(|&byte| byte == b' ').count();
    let mut parser = Parser {
        source,
        piece: None,
        start,
        end: start,
        module: ast::Module::default(),
        operands: Vec::new(),
        unknown_attributes: FxHashSet::default(),
        warnings: Vec::new(),
    };
    while parser.end < source.code.len() {
        let entity = parser.read(Rule::entity)?;
        parser.entity(entity)?;
    }
    Ok((parser.module, parser.warnings))
}

struct Parser<'a> {
    source: &'a Source<'a>,
    /// The rule and extent of the piece that was read last. Its pairs count from `start`.
    piece: Option<Rule>,
    start: usize,
    end: usize,
    module: ast::Module<'a>,
    /// The metadata operands of the current statement.
    operands: Vec<debug::Operand<'a>>,
    unknown_attributes: FxHashSet<&'a str>,
    warnings: Vec<Diagnostic>,
}

impl<'a> Parser<'a> {
    /// Reads the next entity or statement.
    fn read(&mut self, rule: Rule) -> Result<Pair<'a>> {
        match Grammar::parse(rule, &self.source.code[self.end..]) {
            Ok(mut pairs) => {
                let pair = next(&mut pairs);
                (self.piece, self.start) = (Some(rule), self.end);
                self.end += pair.as_str().len();
                Ok(pair)
            }
            Err(error) => Err(self.syntax_error(rule, &error).into()),
        }
    }

    fn syntax_error(&self, rule: Rule, error: &pest::error::Error<Rule>) -> Diagnostic {
        let both = match (self.piece, rule) {
            (Some(Rule::entity), Rule::entity) => Some(Rule::two_entities),
            (Some(Rule::statement), Rule::statement) => Some(Rule::two_statements),
            _ => None,
        };
        let code = &self.source.code[self.start..];
        match both.and_then(|both| Grammar::parse(both, code).err()) {
            Some(error) => expected::describe(self.source, self.start, &error),
            None => expected::describe(self.source, self.end, error),
        }
    }

    /// Where a pair of the current piece is, without the spaces after it.
    fn span(&self, pair: &Pair) -> Span {
        let span = pair.as_span();
        let start = self.start + span.start();
        Span::new(start, start + span.as_str().trim_ascii_end().len())
    }

    fn error<T>(&self, pair: &Pair, title: impl Into<String>) -> Result<T> {
        Err(Diagnostic::error(self.span(pair), title).into())
    }
}

fn next<'a>(pairs: &mut Pairs<'a>) -> Pair<'a> {
    pairs.next().expect("the grammar puts a pair here")
}

fn next_if<'a>(pairs: &mut Pairs<'a>, rule: Rule) -> Option<Pair<'a>> {
    pairs.peek().filter(|pair| pair.as_rule() == rule)?;
    pairs.next()
}

/// The keyword that a pair starts with.
fn first_word<'a>(pair: &Pair<'a>) -> &'a str {
    let text = pair.as_str();
    let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    &text[..text.bytes().take_while(in_word).count()]
}

/// The flags after the keyword of an instruction or a constant expression.
fn flags(pair: &Pair) -> Flags {
    let words = pair.as_str().split([' ', '(']).skip(1);
    let words = words.filter(|word| !matches!(*word, "" | "call"));
    words.map_while(Flags::of_instruction).collect()
}

fn keyword<T>(pair: &Pair, lookup: fn(&str) -> Option<T>) -> T {
    lookup(first_word(pair)).expect("the grammar allows only these keywords")
}
