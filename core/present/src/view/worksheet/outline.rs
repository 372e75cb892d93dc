//! An expression as a tree of typing rules, with no types inferred. A marker applies the rules to the types
//! that a student wrote.

use super::terms::tree;
use super::{Term, Worksheet};
use crate::Range;
use crate::explain::Scene;
use crate::kernel::shorten::squeezed;
use crate::kernel::{
    BinderId, Construct, DefinitionId, DefinitionKind, Form, NodeId, Origin, TypeTerm, TypeTermId,
};
use crate::log::Event;

/// In nodes, of a type that is declared.
const LARGEST_TYPE: u32 = 100;

/// In its types, a variable that starts with `#` is fresh at each use. Any other is an annotation's.
#[derive(Default)]
pub struct Outline {
    /// Each before its own parts, and so the whole first.
    pub parts: Vec<Part>,
    /// Those that the expression binds, and its free variables.
    pub names: Vec<String>,
    pub free: Vec<usize>,
    pub annotation_variables: Vec<String>,
}

pub struct Part {
    /// All of it, on one line.
    pub text: String,
    pub quotation: String,
    pub range: Range,
    pub is_pattern: bool,
    pub parent: Option<usize>,
    /// The names in scope, the innermost first, each with whether this is within its own definition.
    pub scope: Vec<(usize, bool)>,
    pub rule: Rule,
}

pub enum Rule {
    Use(usize),
    /// A name in a pattern, with the annotation that settles its type.
    Binds(usize, Option<Term>),
    /// A name of the library, or of an earlier definition.
    Given(Term),
    Function(Vec<Arm>),
    Application(usize, usize),
    /// Each operand comes with the type that it must have. The `branches` of an `if` must have one type.
    Signature {
        operands: Vec<(usize, Option<Term>)>,
        branches: Vec<usize>,
        result: Term,
    },
    Let(Let),
}

pub struct Arm {
    pub names: Vec<usize>,
    pub pattern: usize,
    pub body: usize,
}

/// A `let` or a `match`. At the top level it has no body.
pub struct Let {
    pub bindings: Vec<Binding>,
    pub bodies: Vec<usize>,
    pub is_recursive: bool,
    pub generalizes: bool,
    /// Whether the value restriction holds a variable back.
    pub is_restricted: bool,
}

pub struct Binding {
    pub names: Vec<usize>,
    pub value: usize,
    pub patterns: Vec<usize>,
}

impl Worksheet {
    /// Of the last expression or definition. None if it has over `most` nodes, or a form that is not done by hand.
    pub fn outline(&self, most: usize) -> Option<Outline> {
        let scene = self.scenes().last()?;
        let id = scene.kernel.phrases[scene.phrase].definition?;
        let definition = &scene.kernel.definitions[id];
        if (definition.nodes.end.0 - definition.nodes.start.0) as usize > most {
            return None;
        }
        let mut builder = Builder { scene, outline: Outline::default(), binders: Vec::new(), unknowns: 0 };
        if definition.kind == DefinitionKind::Expression {
            builder.part(definition.bindings[0].value, None)?;
        } else {
            let (span, source) = (scene.kernel.phrases[scene.phrase].span, &scene.analysis.source);
            builder.outline.parts.push(Part {
                text: squeezed(span.of(source).chars()).collect(),
                quotation: scene.quote(span),
                range: scene.analysis.offsets.range(span),
                is_pattern: false,
                parent: None,
                scope: Vec::new(),
                rule: Rule::Use(0),
            });
            builder.outline.parts[0].rule =
                Rule::Let(Let { generalizes: false, ..builder.definition(id, &[], 0)? });
        }
        let mut outline = builder.outline;
        for part in &mut outline.parts {
            part.scope.extend(outline.free.iter().map(|&name| (name, false)));
        }
        Some(outline)
    }
}

struct Builder<'s> {
    scene: Scene<'s>,
    outline: Outline,
    /// That of each name.
    binders: Vec<BinderId>,
    unknowns: u32,
}

impl Builder<'_> {
    fn part(&mut self, node: NodeId, parent: Option<usize>) -> Option<usize> {
        let (scene, index) = (self.scene, self.outline.parts.len());
        if let Form::Exists(_, body) = scene.kernel.nodes[node].form {
            return self.part(body, parent);
        }
        let scope =
            scene.local_scope(node).map(|(binder, is_within)| (self.name(binder), is_within)).collect();
        self.outline.parts.push(Part {
            text: text(scene, node),
            quotation: scene.quotation(node),
            range: scene.analysis.offsets.range(scene.kernel.nodes[node].span),
            is_pattern: scene.kernel.is_pattern(node),
            parent,
            scope,
            rule: Rule::Use(0),
        });
        self.outline.parts[index].rule = self.rule(node, index)?;
        Some(index)
    }

    fn parts(&mut self, nodes: &[NodeId], parent: usize) -> Option<Vec<usize>> {
        nodes.iter().map(|&node| self.part(node, Some(parent))).collect()
    }

    fn rule(&mut self, node: NodeId, index: usize) -> Option<Rule> {
        let (kernel, parent) = (self.scene.kernel, Some(index));
        Some(match &kernel.nodes[node].form {
            Form::Var(binder) => self.look_up(*binder)?,
            Form::Bound(binder) => Rule::Binds(self.name(*binder), None),
            Form::Fun { arms, .. } => {
                let mut all = Vec::new();
                for arm in arms {
                    let names = arm.binders.iter().map(|&binder| self.name(binder)).collect();
                    let (pattern, body) = (self.part(arm.pattern, parent)?, self.part(arm.body, parent)?);
                    all.push(Arm { names, pattern, body });
                }
                Rule::Function(all)
            }
            Form::App(function, argument) => {
                Rule::Application(self.part(*function, parent)?, self.part(*argument, parent)?)
            }
            Form::Let(definition, bodies) => Rule::Let(self.definition(*definition, bodies, index)?),
            Form::Primitive(signature, nodes) => {
                let signature = &kernel.primitives[*signature];
                let result = self.term(signature.result, &mut { LARGEST_TYPE })?;
                if let (Construct::Annotation, &[only]) = (&signature.construct, &nodes[..])
                    && let Form::Bound(binder) = kernel.nodes[only].form
                    && result.variables().iter().all(|variable| !variable.starts_with('#'))
                {
                    return Some(Rule::Binds(self.name(binder), Some(result)));
                }
                let mut parts = self.parts(nodes, index)?;
                let branches =
                    if signature.construct == Construct::If { parts.split_off(1) } else { Vec::new() };
                let mut operands = Vec::new();
                for (part, needed) in parts.into_iter().zip(&signature.operands) {
                    operands.push(match needed {
                        Some(needed) => (part, Some(self.term(*needed, &mut { LARGEST_TYPE })?)),
                        None => (part, None),
                    });
                }
                Rule::Signature { operands, branches, result }
            }
            Form::Exists(..) => return None,
        })
    }

    fn look_up(&mut self, binder: BinderId) -> Option<Rule> {
        let scene = self.scene;
        match scene.kernel.binders[binder].origin {
            Origin::Declared { scheme, .. } => Some(Rule::Given(self.term(scheme, &mut { LARGEST_TYPE })?)),
            Origin::Inner { .. } => None,
            Origin::Assumed => {
                let name = self.name(binder);
                if !self.outline.free.contains(&name) {
                    self.outline.free.push(name);
                }
                Some(Rule::Use(name))
            }
            _ if self.binders.contains(&binder) => Some(Rule::Use(self.name(binder))),
            _ => {
                let ty = tree(scene, scene.scheme_of(binder)?.body, &|variable| format!("#{}", variable.0))?;
                (ty.variables().len() == scene.quantified(binder).len()).then_some(Rule::Given(ty))
            }
        }
    }

    fn definition(&mut self, id: DefinitionId, bodies: &[NodeId], index: usize) -> Option<Let> {
        let (scene, mut bindings) = (self.scene, Vec::new());
        let definition = &scene.kernel.definitions[id];
        if !matches!(definition.kind, DefinitionKind::Let | DefinitionKind::Match { .. }) {
            return None;
        }
        for binding in &definition.bindings {
            let names = binding.binders.iter().map(|&binder| self.name(binder)).collect();
            let value = self.part(binding.value, Some(index))?;
            bindings.push(Binding { names, value, patterns: self.parts(&binding.patterns, index)? });
        }
        let is_restricted = scene.log().steps.iter().any(|step| {
            matches!(&step.event, Event::Generalize { definition, restricted } if *definition == id && !restricted.is_empty())
        });
        Some(Let {
            bindings,
            bodies: self.parts(bodies, index)?,
            is_recursive: definition.recursive,
            generalizes: scene.inference.rules.generalizes(definition),
            is_restricted,
        })
    }

    fn name(&mut self, binder: BinderId) -> usize {
        self.binders.iter().position(|&known| known == binder).unwrap_or_else(|| {
            self.binders.push(binder);
            self.outline.names.push(self.scene.name(binder));
            self.binders.len() - 1
        })
    }

    fn term(&mut self, ty: TypeTermId, budget: &mut u32) -> Option<Term> {
        *budget = budget.checked_sub(1)?;
        let types = &self.scene.kernel.types;
        Some(match types.type_term(ty) {
            TypeTerm::Parameter(index) => Term::Variable(format!("#{index}")),
            TypeTerm::Unknown => {
                self.unknowns += 1;
                Term::Variable(format!("#_{}", self.unknowns))
            }
            TypeTerm::Named(binder) => {
                let name = self.scene.name(*binder);
                if !self.outline.annotation_variables.contains(&name) {
                    self.outline.annotation_variables.push(name.clone());
                }
                Term::Variable(name)
            }
            TypeTerm::Apply(head, parts) => Term::Apply(
                types.constructors[*head].name.clone(),
                parts.iter().map(|&part| self.term(part, budget)).collect::<Option<_>>()?,
            ),
            _ => return None,
        })
    }
}

/// A parameter of a definition is written as a `fun`.
fn text(scene: Scene, node: NodeId) -> String {
    match &scene.kernel.nodes[node].form {
        Form::Fun { arms, implicit: true } if arms.len() == 1 => {
            let pattern = text(scene, arms[0].pattern);
            let is_bare = pattern.contains(' ') && !pattern.starts_with(['(', '[', '{']);
            let pattern = if is_bare { format!("({pattern})") } else { pattern };
            format!("{} {pattern} {} {}", scene.word("fun"), scene.word("->"), text(scene, arms[0].body))
        }
        _ => scene.prefix_form(node).unwrap_or_else(|| {
            squeezed(scene.kernel.nodes[node].span.of(&scene.analysis.source).chars()).collect()
        }),
    }
}
