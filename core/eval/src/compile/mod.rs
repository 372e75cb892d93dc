//! From the syntax tree to instructions. It knows no types, and accepts any tree.

mod calls;
mod control;
mod definitions;
mod expressions;
mod labels;
mod objects;
mod patterns;
mod scope;

use super::declarations::{ConstructorId, Declarations};
use super::library::{self, Definition};
use crate::Features;
use crate::System;
use crate::kernel::Language;
use crate::kernel::labels::Arrangements;
use crate::kernel::prelude::{Prelude, without_stdlib};
use crate::runtime::code::{Code, Entry, Function, FunctionId, Instruction, Label};
use crate::runtime::heap::Heap;
use crate::runtime::natives;
use crate::runtime::value::Value;
use rustc_hash::FxHashMap;
use scope::{Open, Scope};
use typewalk_syntax::Dialect;
use typewalk_syntax::tree::{Phrase, PhraseKind, Program, Span, TypeBody};

/// Starts a name that stands for a value of the library, whatever the prelude has. No program can write it.
pub const LIBRARY: &str = "library ";

/// Whether an expression's value is that of its function.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Inner,
    Tail,
}

struct Compiler {
    dialect: Dialect,
    /// It may add to the prelude.
    system: System,
    code: Code,
    declarations: Declarations,
    heap: Heap,
    scope: Scope,
    /// The functions being compiled, the innermost last.
    open: Vec<Open>,
    /// The values of the library that are used, and the index of each.
    wanted: Vec<&'static Definition>,
    wanted_indexes: FxHashMap<&'static str, u32>,
    /// The one being compiled.
    in_library: Option<&'static Definition>,
    captures: usize,
    arrangements: Arrangements,
}

pub struct Compiled {
    pub code: Code,
    pub declarations: Declarations,
    pub heap: Heap,
}

/// `None` if the program's closures are past the limit on memory before it starts.
pub fn compile(
    program: &Program,
    dialect: Dialect,
    system: System,
    arrangements: Arrangements,
) -> Option<Compiled> {
    let mut compiler = Compiler {
        dialect,
        system,
        code: Code::default(),
        declarations: Declarations::default(),
        heap: Heap::default(),
        scope: Scope::default(),
        open: Vec::new(),
        wanted: Vec::new(),
        wanted_indexes: FxHashMap::default(),
        in_library: None,
        captures: 0,
        arrangements,
    };
    library::declare(&mut compiler.declarations, dialect);
    program.phrases.iter().for_each(|phrase| compiler.phrase(phrase));
    compiler.scope = Scope::default();
    while let Some(&definition) = compiler.wanted.get(compiler.code.library.len()) {
        compiler.library_value(definition);
    }
    let Compiler { code, declarations, heap, captures, .. } = compiler;
    (captures <= scope::MOST_CAPTURES).then_some(Compiled { code, declarations, heap })
}

impl Compiler {
    fn phrase(&mut self, phrase: &Phrase) {
        self.declarations.declare(phrase);
        let (span, before) = (phrase.span, self.scope.depth());
        let function = self.function(span, |compiler| match &phrase.kind {
            PhraseKind::Expr(expression) => compiler.expression(expression, Position::Inner),
            kind => {
                compiler.define(kind, span);
                compiler.emit(Instruction::Push(Value::Unit), span);
            }
        });
        self.code.entries.push(Entry { function, names: self.scope.since(before) });
    }

    fn define(&mut self, phrase: &PhraseKind, span: Span) {
        match phrase {
            PhraseKind::Let(group) => self.group(group, true),
            PhraseKind::Val(name, _) => self.assume(&name.text),
            PhraseKind::Types { declarations, .. } => {
                let isomorphic = declarations.iter().filter(|ty| matches!(ty.body, TypeBody::Isomorphic(_)));
                for name in isomorphic.flat_map(|ty| ["fold_", "unfold_"].map(|verb| [verb, &ty.name.text])) {
                    let place = self.new_place(true);
                    self.emit(Instruction::Push(Value::Native(natives::named("Fun.id"))), span);
                    self.emit(Instruction::Store(place), span);
                    self.bind(&name.concat(), place);
                }
            }
            PhraseKind::Exception(_)
            | PhraseKind::Expr(_)
            | PhraseKind::Class(_)
            | PhraseKind::Directive(_)
            | PhraseKind::Module(_)
            | PhraseKind::Instance(..) => {}
        }
    }

    fn library_value(&mut self, definition: &'static Definition) {
        self.in_library = Some(definition);
        let (index, span) = (self.code.library.len() as u32, Span::default());
        let function = self.function(span, |compiler| {
            match definition.body() {
                library::Body::Written(binding) => compiler.bound_value(binding),
                library::Body::Refused(reason) => {
                    compiler.function(span, |compiler| compiler.emit(Instruction::Refuse(reason), span));
                }
            }
            compiler.emit(Instruction::SetLibrary(index), span);
        });
        self.code.library.push(function);
    }

    /// Emits a closure. The body leaves its result on the stack.
    fn function(&mut self, span: Span, body: impl FnOnce(&mut Self)) -> FunctionId {
        let id = self.code.functions.len() as FunctionId;
        self.code.functions.push(Function::default());
        self.emit(Instruction::Closure(id), span);
        let start = self.here();
        self.open.push(Open::new());
        body(self);
        self.emit(Instruction::Return, span);
        let Open { slots, captures, .. } = self.open.pop().expect("it was opened above");
        let library_name = self.in_library.map(|definition| self.declarations.symbol(definition.title()));
        self.code.functions[id as usize] =
            Function { start, end: self.here(), slots, captures, library_name };
        id
    }

    fn emit(&mut self, instruction: Instruction, span: Span) {
        self.code.instructions.push(instruction);
        if self.in_library.is_none() {
            self.code.spans.push(span);
        }
    }

    fn here(&self) -> Label {
        self.code.instructions.len() as Label
    }

    /// Emits an instruction whose label [`Self::land`] fills in.
    fn leap(&mut self, instruction: impl FnOnce(Label) -> Instruction, span: Span) -> Label {
        self.emit(instruction(Label::MAX), span);
        self.here() - 1
    }

    fn land(&mut self, leap: Label) {
        let here = self.here();
        match &mut self.code.instructions[leap as usize] {
            Instruction::Jump(label)
            | Instruction::Unless(label)
            | Instruction::Try(label)
            | Instruction::Match { otherwise: label, .. }
            | Instruction::Unforced { otherwise: label, .. } => *label = here,
            _ => unreachable!("only an instruction with a label leaps"),
        }
    }

    fn native(&mut self, name: &str, span: Span) {
        self.emit(Instruction::Native(natives::named(name)), span);
    }

    /// The constructor that a name means here. One that is not declared is of a type of its own.
    fn constructor(&mut self, name: &str, has_argument: bool) -> ConstructorId {
        let plain = without_stdlib(name);
        let plain = plain.strip_prefix("Option.").or(plain.strip_prefix("Result.")).unwrap_or(plain);
        if self.declarations.constructors_named(plain).is_empty() {
            self.declarations.add_variant([(plain, usize::from(has_argument))]);
        }
        let all = self.declarations.constructors_named(plain);
        if self.in_library.is_some() || plain != name {
            return all[0];
        }
        let fits = |id: &&ConstructorId| (self.declarations.constructor(**id).arity > 0) == has_argument;
        *all.iter().rfind(fits).unwrap_or(&all[all.len() - 1])
    }

    fn is_in_prelude(&self, name: &str) -> bool {
        Language::of(self.dialect).prelude().values.contains_key(name)
            || Features::of(self.system).has_dimensions && Prelude::of_dimensions().values.contains_key(name)
            || Features::of(self.system).has_classes && name == "less"
    }
}
