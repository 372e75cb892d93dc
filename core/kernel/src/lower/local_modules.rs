//! A module inside an expression. Its new types are hidden types, so the check on those keeps them inside.

use super::Lowering;
use super::definitions::Open;
use crate::resolve::Flat;
use crate::{Binding, Construct, DefinitionId, DefinitionKind, NodeId, Span};
use typewalk_syntax::tree::{
    Expr, Literal, ModuleExpr, ModuleItem, ModuleKind, Phrase, PhraseKind, TypeBody,
};

impl Lowering<'_> {
    pub(super) fn local_module(&mut self, item: &ModuleItem, body: &Expr, span: Span) -> NodeId {
        let ModuleItem::Open(ModuleExpr { kind: ModuleKind::Path(name), .. }) = item else {
            unreachable!("the resolver leaves only a name")
        };
        let (outer, mut open, mut scope) = (self.names.scope, Open::new(), None);
        for flat in self.resolver.take_local(&name.text) {
            match &flat {
                Flat::Phrase(Phrase { kind: PhraseKind::Let(group), .. })
                | Flat::MatchValue(_, Phrase { kind: PhraseKind::Let(group), .. }) => {
                    self.group(group, &mut open);
                }
                Flat::Phrase(Phrase { kind: PhraseKind::Types { recursive, declarations }, .. }) => {
                    self.declare_types(*recursive, declarations);
                    for declaration in declarations {
                        let flat = &declaration.name.text;
                        self.unname(flat);
                        let head = self.head(self.declared.types[flat].body);
                        if let Some(head) =
                            head.filter(|_| !matches!(declaration.body, TypeBody::Abbreviation(_)))
                        {
                            let id = *scope.get_or_insert_with(|| self.scope_of_types(name.span, &mut open));
                            self.kernel.types.constructors[head].hidden = Some("let module".into());
                            self.kernel.definitions[id].opens.push(head);
                        }
                    }
                }
                _ => drop(self.flat(flat, &mut open)),
            }
        }
        let body = self.expression(body);
        let node = self.close(open, body, span.end);
        self.leave(outer);
        node
    }

    /// A `let _ = ()` in the place of the module, whose scope is that of its types.
    fn scope_of_types(&mut self, span: Span, open: &mut Open) -> DefinitionId {
        self.kernel.needs_constraints.get_or_insert(span);
        let id = self.start_definition(DefinitionKind::Let, span);
        let (pattern, value) =
            (self.fixed(Construct::Wildcard, Vec::new(), span), self.literal(&Literal::Unit, span));
        self.add_binding(id, Binding::new(Vec::new(), vec![pattern], value, span));
        open.push((id, self.names.scope));
        id
    }
}
