//! Debug information: the lines, variables and types of the source. This is the only place that
//! knows LLVM's `DI` nodes. They are not verified, so any of them may be missing or part of a cycle.

use ll2acl2_syntax::Source;
use ll2acl2_syntax::metadata::Node;
use rustc_hash::FxHashMap;

use crate::{Global, GlobalKind, Module, NodeId, Span};

/// Real chains of scopes and of inlined calls are shorter.
const LONGEST_CHAIN: usize = 256;

/// Each table is by the node that the module, or another entry, refers to.
#[derive(Clone, Debug, Default)]
pub struct DebugInfo {
    pub locations: FxHashMap<NodeId, Location>,
    pub scopes: FxHashMap<NodeId, Scope>,
    pub variables: FxHashMap<NodeId, Variable>,
    pub types: FxHashMap<NodeId, SourceType>,
    /// The file that the compiler was given.
    pub main_file: Option<String>,
    pub is_optimised: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    /// 0 for code that belongs to no line.
    pub line: u32,
    pub column: u32,
    pub scope: Option<NodeId>,
    /// The location of the call, if this code was inlined.
    pub inlined_at: Option<NodeId>,
}

/// A function, or a block within one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scope {
    /// Only a function has a name and a type.
    pub name: Option<String>,
    pub ty: Option<NodeId>,
    pub file: Option<String>,
    pub line: u32,
    pub parent: Option<NodeId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    pub ty: Option<NodeId>,
    pub file: Option<String>,
    pub line: u32,
    pub scope: Option<NodeId>,
    /// Which parameter it is, from 1.
    pub parameter: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceType {
    pub name: Option<String>,
    /// 0 where it is that of the type beneath, or unknown.
    pub bits: u64,
    pub kind: TypeKind,
}

/// Where a type refers to another, `None` is `void`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypeKind {
    Integer {
        signed: bool,
    },
    Character {
        signed: bool,
    },
    Boolean,
    Float,
    /// Or a reference.
    Pointer(Option<NodeId>),
    /// A `typedef`, or a qualifier such as `const`.
    Alias(Option<NodeId>),
    /// The lengths are outermost first, and `None` where they are not constant.
    Array {
        element: Option<NodeId>,
        lengths: Vec<Option<u64>>,
    },
    Struct(Vec<Member>),
    Union(Vec<Member>),
    /// Each name with its value as it is written.
    Enumeration {
        base: Option<NodeId>,
        values: Vec<(String, String)>,
    },
    /// The result, and then the parameters.
    Function(Vec<Option<NodeId>>),
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    /// Empty for a base class or an anonymous member.
    pub name: String,
    pub ty: Option<NodeId>,
    /// Both in bits, for the sake of bit-fields.
    pub offset: u64,
    pub bits: u64,
}

impl DebugInfo {
    /// `text` is what `module` was read from.
    pub fn read(module: &Module, text: &str) -> Self {
        let mut info = Self::default();
        let has_any = module.globals.values().any(|global| global.debug.is_some());
        let Some(source) = has_any.then(|| Source::new(text).ok()).flatten() else {
            return info;
        };
        let nodes = module.metadata.iter().flat_map(|&span| source.nodes(span));
        let nodes = Nodes(nodes.collect());
        for (&id, node) in &nodes.0 {
            match node.kind {
                "DILocation" => _ = info.locations.insert(id, location(node)),
                "DISubprogram" | "DILexicalBlock" | "DILexicalBlockFile" => {
                    info.scopes.insert(id, nodes.scope(node));
                }
                "DILocalVariable" => _ = info.variables.insert(id, nodes.variable(node)),
                "DIGlobalVariableExpression" => {
                    let global = nodes.follow(node, "var");
                    info.variables
                        .extend(global.map(|it| (id, nodes.variable(it))));
                }
                "DIBasicType" | "DIDerivedType" | "DICompositeType" | "DISubroutineType" => {
                    info.types.insert(id, nodes.source_type(node));
                }
                _ => {}
            }
        }
        let units = nodes
            .0
            .iter()
            .filter(|(_, node)| node.kind == "DICompileUnit");
        let first = units.min_by_key(|(id, _)| id.0);
        info.is_optimised =
            first.is_some_and(|(_, unit)| unit.field("isOptimized") == Some("true"));
        info.main_file = first.and_then(|(_, unit)| nodes.file(unit));
        info
    }

    /// The line of the main file. Code from a header counts for the line that it was inlined at.
    pub fn line(&self, location: NodeId) -> Option<u32> {
        Some(self.positions(location).next()?.0).filter(|&line| line > 0)
    }

    /// The location, and then that of each call that it was inlined at.
    pub fn inlining(&self, location: NodeId) -> impl Iterator<Item = &Location> {
        let at = |id| self.locations.get(&id);
        std::iter::successors(at(location), move |inner| at(inner.inlined_at?)).take(LONGEST_CHAIN)
    }

    /// The scope, and then each that is around it.
    pub fn around(&self, scope: Option<NodeId>) -> impl Iterator<Item = (NodeId, &Scope)> {
        let at = |id: Option<NodeId>| Some((id?, self.scopes.get(&id?)?));
        std::iter::successors(at(scope), move |inner| at(inner.1.parent)).take(LONGEST_CHAIN)
    }

    /// The line and column of each of [`Self::inlining`] that lies in the main file.
    pub fn positions(&self, location: NodeId) -> impl Iterator<Item = (u32, u32)> {
        let own = self
            .inlining(location)
            .filter(|it| self.is_in_main_file(it.scope));
        own.map(|it| (it.line, it.column))
    }

    /// The line of a function's header, if that is in the main file. Likewise the next.
    pub fn function_line(&self, function: &Global) -> Option<u32> {
        let own = function.debug.filter(|&id| self.is_in_main_file(Some(id)));
        Some(self.scopes[&own?].line).filter(|&line| line > 0)
    }

    pub fn variable_line(&self, variable: NodeId) -> Option<u32> {
        let variable = self.variables.get(&variable)?;
        let is_own = variable.file.is_some() && variable.file == self.main_file;
        Some(variable.line).filter(|&line| is_own && line > 0)
    }

    /// The line of each function's header, instruction and terminator that has one, in the order
    /// of the text.
    pub fn lines(&self, module: &Module) -> Vec<(Span, u32)> {
        let mut lines = Vec::new();
        for global in module.globals.values() {
            let GlobalKind::Function(function) = &global.kind else {
                continue;
            };
            lines.extend(self.function_line(global).map(|line| (global.span, line)));
            for block in function.body.iter().flat_map(|body| body.blocks.values()) {
                let places = block.instructions.iter().map(|it| (it.span, it.location));
                let places = places.chain([(block.terminator_span, block.terminator_location)]);
                lines.extend(places.filter_map(|(span, at)| Some((span, self.line(at?)?))));
            }
        }
        lines.dedup();
        lines
    }

    fn is_in_main_file(&self, scope: Option<NodeId>) -> bool {
        let file = self.around(scope).find_map(|(_, it)| it.file.as_ref());
        file.is_some() && file == self.main_file.as_ref()
    }
}

fn small(node: &Node, name: &str) -> Option<u32> {
    node.number(name)?.try_into().ok()
}

fn location(node: &Node) -> Location {
    Location {
        line: small(node, "line").unwrap_or(0),
        column: small(node, "column").unwrap_or(0),
        scope: node.node("scope"),
        inlined_at: node.node("inlinedAt"),
    }
}

struct Nodes<'a>(FxHashMap<NodeId, Node<'a>>);

impl<'a> Nodes<'a> {
    fn follow(&self, node: &Node, name: &str) -> Option<&Node<'a>> {
        self.0.get(&node.node(name)?)
    }

    fn file(&self, node: &Node) -> Option<String> {
        let file = self.follow(node, "file")?;
        // clang spells one file in several ways.
        let name = file.text("filename")?;
        let name = if name == "-" {
            "<stdin>"
        } else {
            name.trim_start_matches("./")
        };
        Some(match file.text("directory").filter(|it| !it.is_empty()) {
            Some(folder) if !name.starts_with('/') && name != "<stdin>" => {
                format!("{}/{name}", folder.trim_end_matches('/'))
            }
            _ => name.to_owned(),
        })
    }

    fn elements(&self, node: &Node) -> impl Iterator<Item = &Node<'a>> {
        let tuple = self.follow(node, "elements").into_iter();
        tuple
            .flat_map(Node::operands)
            .filter_map(|id| self.0.get(&id?))
    }

    fn scope(&self, node: &Node) -> Scope {
        Scope {
            name: node.text("name"),
            ty: node.node("type"),
            file: self.file(node),
            line: small(node, "line").unwrap_or(0),
            parent: node.node("scope"),
        }
    }

    fn variable(&self, node: &Node) -> Variable {
        Variable {
            name: node.text("name").unwrap_or_default(),
            ty: node.node("type"),
            file: self.file(node),
            line: small(node, "line").unwrap_or(0),
            scope: node.node("scope"),
            parameter: small(node, "arg"),
        }
    }

    fn source_type(&self, node: &Node) -> SourceType {
        let base = node.node("baseType");
        let class = node.field("encoding").or(node.field("tag"));
        let kind = match class.unwrap_or(node.kind) {
            "DW_ATE_signed" => TypeKind::Integer { signed: true },
            "DW_ATE_unsigned" | "DW_ATE_UTF" => TypeKind::Integer { signed: false },
            "DW_ATE_signed_char" => TypeKind::Character { signed: true },
            "DW_ATE_unsigned_char" => TypeKind::Character { signed: false },
            "DW_ATE_boolean" => TypeKind::Boolean,
            "DW_ATE_float" => TypeKind::Float,
            "DW_TAG_pointer_type" | "DW_TAG_reference_type" | "DW_TAG_rvalue_reference_type" => {
                TypeKind::Pointer(base)
            }
            "DW_TAG_typedef"
            | "DW_TAG_const_type"
            | "DW_TAG_volatile_type"
            | "DW_TAG_restrict_type"
            | "DW_TAG_atomic_type" => TypeKind::Alias(base),
            "DW_TAG_array_type" => TypeKind::Array {
                element: base,
                lengths: self.elements(node).map(|it| it.number("count")).collect(),
            },
            "DW_TAG_structure_type" | "DW_TAG_class_type" => TypeKind::Struct(self.members(node)),
            "DW_TAG_union_type" => TypeKind::Union(self.members(node)),
            "DW_TAG_enumeration_type" => {
                let value = |it: &Node| Some((it.text("name")?, it.field("value")?.to_owned()));
                let values = self.elements(node).filter_map(value).collect();
                TypeKind::Enumeration { base, values }
            }
            "DISubroutineType" => {
                let types = self.follow(node, "types").into_iter();
                TypeKind::Function(types.flat_map(Node::operands).collect())
            }
            _ => TypeKind::Other,
        };
        SourceType {
            name: node.text("name"),
            bits: node.number("size").unwrap_or(0),
            kind,
        }
    }

    /// Those that take room in the object: no methods, and no static members.
    fn members(&self, node: &Node) -> Vec<Member> {
        let takes_room = |member: &&Node| {
            matches!(
                member.field("tag"),
                Some("DW_TAG_member" | "DW_TAG_inheritance")
            ) && !member
                .field("flags")
                .is_some_and(|it| it.contains("Static"))
        };
        let member = |member: &Node| Member {
            name: member.text("name").unwrap_or_default(),
            ty: member.node("baseType"),
            offset: member.number("offset").unwrap_or(0),
            bits: member.number("size").unwrap_or(0),
        };
        self.elements(node).filter(takes_room).map(member).collect()
    }
}
