//! What is left of type declarations at run time: the order of constructors and of fields.
//!
//! Constructors and fields go by name, so that it does not matter which of several types with a name
//! inference chose, nor in which module that is. Only exceptions go by identity.

use crate::kernel::resolve::{bare, own_name};
use rustc_hash::FxHashMap;
use typewalk_syntax::sorting::SharedSort;
use typewalk_syntax::tree::{ConstructorDeclaration, Phrase, PhraseKind, TypeBody};

pub type Symbol = u32;
pub type ConstructorId = u32;
/// The labels of a record, in order.
pub type ShapeId = u32;

/// The label and the shape of a reference, which the library declares first.
pub const CONTENTS: Symbol = 0;
pub const REFERENCE: ShapeId = 0;

/// The first label of every object. That of a method starts with it.
pub const OBJECT: &str = "#";
/// The family of all exceptions.
const EXCEPTIONS: u32 = 0;

pub struct Constructor {
    pub name: Symbol,
    /// Without its module.
    own: Symbol,
    pub arity: usize,
    /// Which type it belongs to.
    family: u32,
    /// As OCaml numbers it: among those of its type with arguments, or among those without.
    pub tag: u32,
}

impl Constructor {
    pub fn is_exception(&self) -> bool {
        self.family == EXCEPTIONS
    }
}

#[derive(Default)]
pub struct Declarations {
    /// Whether the program gives `less` instances of its own.
    pub extends_comparable: bool,
    names: Vec<String>,
    symbols: FxHashMap<String, Symbol>,
    constructors: Vec<Constructor>,
    /// The constructors of each name, the latest last.
    by_name: FxHashMap<Symbol, Vec<ConstructorId>>,
    /// Likewise, whatever their modules.
    by_own_name: FxHashMap<Symbol, Vec<ConstructorId>>,
    families: u32,
    shapes: Vec<Vec<Symbol>>,
    /// The shapes with each label, the latest last.
    by_label: FxHashMap<Symbol, Vec<ShapeId>>,
}

impl Declarations {
    pub fn symbol(&mut self, name: &str) -> Symbol {
        if let Some(&symbol) = self.symbols.get(name) {
            return symbol;
        }
        self.symbols.insert(name.into(), self.names.len() as Symbol);
        self.names.push(name.into());
        self.names.len() as Symbol - 1
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol as usize]
    }

    pub fn declare(&mut self, phrase: &Phrase) {
        fn outline(constructor: &ConstructorDeclaration) -> (&str, usize) {
            (&constructor.name.text, constructor.arguments.len())
        }
        match &phrase.kind {
            PhraseKind::Instance(_, conclusion) => {
                self.extends_comparable |= conclusion.class.text == "Comparable"
            }
            PhraseKind::Exception(exception) => self.add_constructor(outline(exception), EXCEPTIONS, 0),
            PhraseKind::Types { declarations, .. } => {
                // Within one declaration, OCaml prefers the first type that has a name.
                for declaration in declarations.iter().rev() {
                    match &declaration.body {
                        TypeBody::Variant(constructors) => self.add_variant(constructors.iter().map(outline)),
                        TypeBody::Record(fields) => {
                            let labels =
                                fields.iter().map(|field| self.symbol(own_name(&field.name.text))).collect();
                            self.add_shape(labels);
                        }
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }

    pub fn add_variant<'n>(&mut self, constructors: impl IntoIterator<Item = (&'n str, usize)>) {
        self.families += 1;
        let mut tags = [0, 0];
        for (name, arity) in constructors {
            let tag = &mut tags[usize::from(arity > 0)];
            self.add_constructor((name, arity), self.families, *tag);
            *tag += 1;
        }
    }

    fn add_constructor(&mut self, (name, arity): (&str, usize), family: u32, tag: u32) {
        let (own, name) = (self.symbol(&bare(name)), self.symbol(name));
        self.by_own_name.entry(own).or_default().push(self.constructors.len() as ConstructorId);
        self.by_name.entry(name).or_default().push(self.constructors.len() as ConstructorId);
        self.constructors.push(Constructor { name, own, arity, family, tag });
    }

    pub fn constructor(&self, id: ConstructorId) -> &Constructor {
        &self.constructors[id as usize]
    }

    /// Every constructor of a name so far, the library's first.
    pub fn constructors_named(&self, name: &str) -> &[ConstructorId] {
        self.symbols.get(name).and_then(|symbol| self.by_name.get(symbol)).map_or(&[], Vec::as_slice)
    }

    pub fn is_same(&self, one: ConstructorId, other: ConstructorId) -> bool {
        let (first, second) = (self.constructor(one), self.constructor(other));
        one == other || first.own == second.own && !(first.is_exception() && second.is_exception())
    }

    /// The two as constructors of one type, if some type has both names.
    pub fn as_siblings(&self, one: ConstructorId, other: ConstructorId) -> Option<[ConstructorId; 2]> {
        let family = |id| self.constructor(id).family;
        if family(one) == family(other) || self.tag_hash(one).and(self.tag_hash(other)).is_some() {
            return Some([one, other]);
        }
        let namesakes = |id| self.by_own_name[&self.constructor(id).own].iter().rev().copied();
        namesakes(one).find_map(|one| Some([one, namesakes(other).find(|&id| family(id) == family(one))?]))
    }

    /// For a tag of a polymorphic variant, the number that OCaml knows it by.
    pub fn tag_hash(&self, id: ConstructorId) -> Option<i32> {
        let bytes = self.name(self.constructor(id).name).strip_prefix('`')?.bytes();
        Some(bytes.fold(0_i32, |hash, byte| hash.wrapping_mul(223).wrapping_add(byte.into())) << 1 >> 1)
    }

    pub fn is_object(&self, shape: ShapeId) -> bool {
        self.labels(shape).first().is_some_and(|&label| self.name(label) == OBJECT)
    }

    pub fn add_shape(&mut self, labels: Vec<Symbol>) -> ShapeId {
        let id = self.shapes.len() as ShapeId;
        labels.iter().for_each(|&label| self.by_label.entry(label).or_default().push(id));
        self.shapes.push(labels);
        id
    }

    pub fn labels(&self, shape: ShapeId) -> &[Symbol] {
        &self.shapes[shape as usize]
    }

    /// The latest shape that has all these labels, and if `complete`, no others. Labels that no type
    /// declares are put in alphabetical order.
    pub fn shape_with(&mut self, labels: &[Symbol], complete: bool) -> ShapeId {
        let fits = |shape: &&ShapeId| {
            let declared = self.labels(**shape);
            // Counting would not do: an unchecked program may write a label twice.
            (!complete || declared.iter().all(|label| labels.contains(label)))
                && labels.iter().all(|label| declared.contains(label))
        };
        let candidates = labels.first().and_then(|label| self.by_label.get(label));
        candidates.and_then(|shapes| shapes.iter().rfind(fits)).copied().unwrap_or_else(|| {
            let mut labels = labels.to_vec();
            labels.shared_sort_by_key(|&label| self.name(label));
            labels.dedup();
            self.add_shape(labels)
        })
    }
}
