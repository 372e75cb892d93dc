//! The typing rule of a construct, filled in with its subterms.

use super::reasons::shown;
use super::scene::Scene;
use super::shortened;
use crate::Algorithm;
use crate::kernel::rich::{joined, math, rich};
use crate::kernel::{BinderId, Construct, DefinitionId, DefinitionKind, Form, NodeId, Primitive, Sugar};
use crate::model::{Rich, RuleView};
use crate::types::subscript;

/// A rule shows at most this many premises.
const MOST_PREMISES: usize = 5;

pub fn rule(
    name: &str,
    premises: impl IntoIterator<Item = Rich>,
    conclusion: Rich,
    condition: Rich,
) -> RuleView {
    let mut premises: Vec<Rich> = premises.into_iter().take(MOST_PREMISES + 1).collect();
    if premises.len() > MOST_PREMISES {
        premises[MOST_PREMISES] = rich![math("…")];
    }
    RuleView { name: name.into(), premises, conclusion, condition }
}

fn symbol(text: &str) -> Rich {
    rich![math(text)]
}

impl Scene<'_> {
    pub fn rule_name(&self, node: NodeId) -> String {
        match &self.kernel.nodes[node].form {
            Form::Var(_) | Form::Bound(_) => "Var".into(),
            Form::Fun { .. } => "Fun".into(),
            Form::App(..) => "App".into(),
            Form::Let(definition, _) => self.definition_rule_name(*definition).into(),
            Form::Exists(..) => "Exists".into(),
            _ if self.construct(node) == Some(&Construct::Try) => self.word("Try").into(),
            Form::Primitive(..)
                if self.kernel.language().is_equational()
                    && self.construct(node) == Some(&Construct::Guard) =>
            {
                "Guard".into()
            }
            Form::Primitive(signature, _) => construct_name(&self.kernel.primitives[*signature].construct),
        }
    }

    pub fn definition_rule_name(&self, id: DefinitionId) -> &'static str {
        match self.kernel.definitions[id].kind {
            DefinitionKind::This => "Self",
            DefinitionKind::InstanceVariables => "Val",
            _ if self.kernel.definitions[id].recursive => "Let rec",
            DefinitionKind::Let | DefinitionKind::Expression => "Let",
            DefinitionKind::Match { .. } => self.word("Match"),
            DefinitionKind::Counter => "For",
            DefinitionKind::Alias => "As",
            DefinitionKind::Forall => "Forall",
            DefinitionKind::Unpack => "Open",
            DefinitionKind::Use => "Use",
        }
    }

    /// `Γ, extension ⊢ e : τ`
    fn judgement(&self, extension: Rich, node: NodeId, ty: Rich) -> Rich {
        let comma = (!extension.is_empty()).then(|| math(", "));
        rich![math("Γ"), comma, extension, math(" ⊢ "), self.term(node), math(self.direction(node)), ty]
    }

    pub(super) fn arrow(&self) -> &'static str {
        if self.notation().is_ml() { " -> " } else { " → " }
    }

    /// The rule with letters for its types, before any is known.
    pub fn schematic_rule(&self, node: NodeId) -> RuleView {
        if let Some(rule) = self.explicit_rule(node) {
            return rule;
        }
        let judge = |node, ty: &str| self.judgement(Rich::new(), node, symbol(ty));
        let function = format!("σ{}τ", self.arrow());
        let (premises, ty): (Vec<Rich>, Rich) = match &self.kernel.nodes[node].form {
            Form::Var(binder) | Form::Bound(binder) => {
                let premise = rich![self.binder(*binder), math(" : σ"), " is in ", math("Γ")];
                let conclusion = judge(node, "τ");
                return rule(
                    "Var",
                    [premise],
                    conclusion,
                    rich![math("τ"), " is an instance of ", math("σ")],
                );
            }
            Form::Fun { arms, .. } => {
                let premises = arms.iter().take(MOST_PREMISES + 1).map(|arm| {
                    self.judgement(rich![self.term(arm.pattern), math(" : σ")], arm.body, symbol("τ"))
                });
                (premises.collect(), symbol(&function))
            }
            Form::App(callee, argument) => {
                (vec![judge(*callee, &function), judge(*argument, "σ")], symbol("τ"))
            }
            Form::Let(definition, bodies) => (self.let_premises(*definition, bodies), symbol("τ")),
            Form::Exists(_, body) => (vec![judge(*body, "τ")], symbol("τ")),
            Form::Primitive(signature, operands) => {
                self.signature_premises(&self.kernel.primitives[*signature], operands)
            }
        };
        rule(&self.rule_name(node), premises, self.judgement(Rich::new(), node, ty), Rich::new())
    }

    fn let_premises(&self, id: DefinitionId, bodies: &[NodeId]) -> Vec<Rich> {
        let definition = &self.kernel.definitions[id];
        let letter = |index: usize| match definition.bindings.len() {
            1 => "σ".into(),
            _ => format!("σ{}", subscript(index as u32 + 1)),
        };
        let names = |arm: usize, generalized: bool| {
            let each = definition.bindings.iter().enumerate().map(|(index, binding)| {
                let ty = if generalized { format!("gen(Γ, {})", letter(index)) } else { letter(index) };
                let name = binding
                    .patterns
                    .get(arm)
                    .map_or_else(|| self.binder(binding.binders[0]), |&pattern| self.term(pattern));
                rich![name, math(format!(" : {ty}"))]
            });
            joined(each, ", ")
        };
        // After expansion, every name has one type.
        let generalized = self.inference.algorithm != Algorithm::Wand
            && self.inference.rules.generalizes(definition)
            && !self.is_match(id);
        let values = definition.bindings.iter().enumerate().map(|(index, binding)| {
            let extension = if definition.recursive { names(0, false) } else { Rich::new() };
            self.judgement(extension, binding.value, symbol(&letter(index)))
        });
        let bodies = bodies
            .iter()
            .enumerate()
            .map(|(arm, &body)| self.judgement(names(arm, generalized), body, symbol("τ")));
        values.chain(bodies).take(MOST_PREMISES + 1).collect()
    }

    fn signature_premises(&self, signature: &Primitive, operands: &[NodeId]) -> (Vec<Rich>, Rich) {
        let is_single = signature.parameters(&self.kernel.types) == 1;
        let name = |index: u32| if is_single { "τ".into() } else { format!("τ{}", subscript(index + 1)) };
        let premises =
            operands.iter().zip(&signature.operands).take(MOST_PREMISES + 1).map(|(&operand, shape)| {
                self.judgement(
                    Rich::new(),
                    operand,
                    shape.map_or(symbol("_"), |shape| self.shape(shape, &name)),
                )
            });
        let required = signature.requires.iter().map(|&constraint| self.shape(constraint, &name));
        (premises.chain(required).collect(), self.shape(signature.result, &name))
    }

    /// The rule with the types that have been found.
    pub fn concluded_rule(&self, node: NodeId) -> RuleView {
        let judge = |names: &[BinderId], node: NodeId| {
            let ty = self.node_type(node).map(|ty| self.ty(ty)).unwrap_or_default();
            self.judgement(joined(names.iter().map(|&name| self.typed_name(name)), ", "), node, ty)
        };
        let most = MOST_PREMISES + 1;
        let premises: Vec<Rich> = match &self.kernel.nodes[node].form {
            Form::Var(binder) | Form::Bound(binder) => {
                vec![rich![self.typed_name(*binder), " is in ", math("Γ")]]
            }
            Form::Fun { arms, .. } => {
                arms.iter().take(most).map(|arm| judge(&arm.binders, arm.body)).collect()
            }
            Form::Let(id, bodies) => {
                let definition = &self.kernel.definitions[*id];
                let names: Vec<_> = definition.binders().filter(|_| bodies.len() == 1).take(most).collect();
                let values = definition.bindings.iter().map(|binding| judge(&[], binding.value));
                values.chain(bodies.iter().map(|&body| judge(&names, body))).take(most).collect()
            }
            _ => self.kernel.children(node).into_iter().take(most).map(|part| judge(&[], part)).collect(),
        };
        rule(&self.rule_name(node), premises, judge(&[], node), Rich::new())
    }
}

fn construct_name(construct: &Construct) -> String {
    let name = match construct {
        Construct::Builtin { name, .. } | Construct::Constructor(name) => {
            return shortened(&crate::kernel::resolve::shown(name));
        }
        Construct::Operator(name) => shown(name),
        Construct::Literal => "Const",
        Construct::Format => "Format",
        Construct::If | Construct::IfThen => "If",
        Construct::Tuple => "Tuple",
        Construct::List => "List",
        Construct::Array => "Array",
        Construct::Sequence => "Sequence",
        Construct::Record { updates: false, .. } => "Record",
        Construct::Record { updates: true, .. } => "With",
        Construct::Field(_) => "Field",
        Construct::Tag { .. } => "Tag",
        Construct::Object(_) => "Object",
        Construct::Send(_) => "Send",
        Construct::SetVariable | Construct::SetField(_) | Construct::SetIndex => "Assign",
        Construct::Index => "Index",
        Construct::While => "While",
        Construct::Bounds => "Bounds",
        Construct::Repeat => "Loop",
        Construct::Assert => "Assert",
        Construct::Lazy => "Lazy",
        Construct::Try => "Try",
        Construct::Guard => "When",
        Construct::Annotation => "Annotation",
        Construct::Labelled(_) => "Label",
        Construct::Arranged => "Arrange",
        Construct::TypeFunction(_) => "Type fun",
        Construct::TypeApplication(_) => "Type app",
        Construct::Pack(_) => "Abs",
        Construct::Wildcard => "Wildcard",
        Construct::Or => "Or",
        Construct::Alias => "As",
        Construct::Raised => "Exception",
        Construct::Sugar(Sugar::Bind | Sugar::Then) => "Do",
        Construct::Sugar(sugar) => return format!("{sugar:?}"),
        Construct::Hole => "Hole",
    };
    name.into()
}
