//! The top level, and the declarations of the core language.

use super::lex::Kind;
use super::parser::{Fixity, Parsed, Parser, distinct, unsupported, wrong};
use crate::sorting::SharedSort;
use crate::tree::*;

/// Where declarations stand, which settles the kinds that they may be.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Level {
    Core,
    Structure,
    Top,
}

pub fn module(item: ModuleItem) -> PhraseKind {
    PhraseKind::Module(Box::new(item))
}

pub fn scoping(scoping: Scoping) -> PhraseKind {
    module(ModuleItem::Scoping(scoping))
}

impl Parser {
    pub fn program(&mut self, take: &mut dyn FnMut(Phrase)) -> Parsed<()> {
        let last_it = self.tokens.iter().rposition(|token| token.text == "it");
        let (mut phrases, mut is_opening) = (Vec::new(), true);
        while self.peek(0).kind != Kind::End {
            let is_end = self.keyword() == ";";
            if is_end {
                phrases.push(Phrase { kind: scoping(Scoping::EndOfUnit), span: self.advance().span });
            } else if !self.declaration(Level::Top, &mut phrases)? {
                if !is_opening {
                    return self.expected("a declaration or `;`");
                }
                phrases.push(self.top_expression(last_it)?);
            }
            is_opening = is_end;
            phrases.drain(..).for_each(&mut *take);
        }
        Ok(())
    }

    /// It defines `it`, if the program goes on to mention that.
    fn top_expression(&mut self, last_it: Option<usize>) -> Parsed<Phrase> {
        self.type_variables.clear();
        let (start, value) = (self.start(), self.expression()?);
        if self.keyword() != ";" && self.peek(0).kind != Kind::End {
            return self.expected("`;`");
        }
        let (span, mut scopes) = (self.since(start), std::mem::take(&mut self.type_variables));
        scopes.shared_sort_by(|one, other| one.text.cmp(&other.text));
        scopes.dedup_by(|one, other| one.text == other.text);
        let kind = if last_it > Some(self.next) {
            let pattern = Pattern { kind: PatternKind::Var("it".into()), span: Span { start, end: start } };
            let bindings = vec![Binding { pattern, parameters: Vec::new(), annotation: None, value, span }];
            PhraseKind::Let(Group { recursive: false, bindings, scopes, span })
        } else if scopes.is_empty() {
            PhraseKind::Expr(value)
        } else {
            PhraseKind::Expr(Expr { kind: ExprKind::Forall(scopes, Box::new(value)), span })
        };
        Ok(Phrase { kind, span })
    }

    pub fn declarations(&mut self, level: Level) -> Parsed<Vec<Phrase>> {
        let mut phrases = Vec::new();
        while self.accept(";") || self.declaration(level, &mut phrases)? {}
        Ok(phrases)
    }

    /// Adds the next declaration's phrases, and says whether there is one.
    fn declaration(&mut self, level: Level, phrases: &mut Vec<Phrase>) -> Parsed<bool> {
        let start = self.start();
        let kinds = match (self.keyword(), level) {
            ("val" | "fun", _) => vec![PhraseKind::Let(self.value_group()?)],
            ("local", Level::Core) => vec![self.nested(|parser| parser.local(Level::Core))?],
            ("local", _) => vec![self.nested(|parser| parser.local(Level::Structure))?],
            ("abstype", _) => vec![self.nested(Self::abstype)?],
            ("structure", Level::Structure | Level::Top) | ("signature" | "functor", Level::Top) => {
                self.module_bindings()?
            }
            ("structure" | "signature" | "functor", _) => {
                let place = if self.keyword() == "structure" { " or in a structure" } else { "" };
                return wrong(
                    self.peek(0).span,
                    format!("A `{}` can be declared only at the top level{place}.", self.keyword()),
                );
            }
            ("type" | "datatype" | "exception" | "open" | "infix" | "infixr" | "nonfix", _) => {
                self.other_declaration()?
            }
            _ => return Ok(false),
        };
        let span = self.since(start);
        phrases.extend(kinds.into_iter().map(|kind| Phrase { kind, span }));
        Ok(true)
    }

    fn other_declaration(&mut self) -> Parsed<Vec<PhraseKind>> {
        let (keyword, mentioned) = (self.advance(), self.type_variables.len());
        let kinds = match &*keyword.text {
            "type" => vec![PhraseKind::Types {
                recursive: false,
                declarations: self.separated("and", Self::abbreviation)?,
            }],
            "datatype" => vec![match self.replication()? {
                Some((name, original)) => scoping(Scoping::Datatype(name, original)),
                None => self.datatypes()?,
            }],
            "exception" => {
                let exceptions = self.separated("and", Self::exception)?;
                if let Some(variable) = self.type_variables.get(mentioned).filter(|_| self.lets > 0) {
                    return unsupported(variable.span, "a local exception whose type has a type variable");
                }
                exceptions
            }
            "open" => {
                let mut opened = Vec::new();
                while opened.is_empty() || self.peek(0).kind == Kind::Name {
                    let name = self.word("the name of a structure", true)?;
                    opened.push(module(ModuleItem::Include(ModuleExpr {
                        span: name.span,
                        kind: ModuleKind::Path(name),
                    })));
                }
                opened
            }
            _ => self.fixities(&keyword.text).map(|()| Vec::new())?,
        };
        self.type_variables.truncate(mentioned);
        Ok(kinds)
    }

    fn local(&mut self, level: Level) -> Parsed<PhraseKind> {
        let (opener, outer) = (self.advance(), self.fixity_scope());
        let hidden = self.declarations(level)?;
        self.expect("in")?;
        let (inner, shown) = (self.fixity_scope(), self.declarations(level)?);
        self.close(&opener, "end")?;
        self.leave_fixities(outer, inner);
        self.rise(opener.span.start, 2).map(|_| scoping(Scoping::Local(hidden, shown)))
    }

    fn abstype(&mut self) -> Parsed<PhraseKind> {
        let (opener, mentioned) = (self.advance(), self.type_variables.len());
        let types = Phrase { kind: self.datatypes()?, span: self.since(opener.span.start) };
        self.type_variables.truncate(mentioned);
        self.expect("with")?;
        let shown = self.declarations(Level::Core)?;
        self.close(&opener, "end")?;
        self.rise(opener.span.start, 2).map(|_| scoping(Scoping::Abstype(types, shown)))
    }

    fn fixities(&mut self, keyword: &str) -> Parsed<()> {
        let precedence = match self.peek(0).kind {
            Kind::Literal(Literal::Int(digit @ 0..=9)) if keyword != "nonfix" => {
                (digit as u8, self.advance()).0
            }
            Kind::Literal(_) => return wrong(self.peek(0).span, "A precedence is one digit, from 0 to 9."),
            _ => 0,
        };
        if self.peek(0).kind != Kind::Name {
            return self.expected("the name of an operator");
        }
        while self.peek(0).kind == Kind::Name {
            let name = self.advance().text;
            self.set_fixity(
                name,
                (keyword != "nonfix").then_some(Fixity { precedence, is_right: keyword == "infixr" }),
            );
        }
        Ok(())
    }

    /// `'a t`, with no right side yet. The name may be a path if it `is_long`.
    pub fn type_heading(&mut self, is_long: bool) -> Parsed<TypeDeclaration> {
        let (start, parameters) = (self.start(), self.type_parameters()?);
        let name = self.word("the name of a type", is_long)?;
        Ok(TypeDeclaration { name, parameters, body: TypeBody::Abstract, span: self.since(start) })
    }

    pub fn defined_as(&mut self, heading: TypeDeclaration) -> Parsed<TypeDeclaration> {
        self.expect("=")?;
        let body = TypeBody::Abbreviation(self.ty()?);
        if matches!(self.keyword(), "|" | "of") {
            return wrong(
                self.peek(0).span,
                "`type` only names a type that exists. One with constructors is declared with `datatype`.",
            );
        }
        Ok(TypeDeclaration { body, span: self.since(heading.span.start), ..heading })
    }

    fn abbreviation(&mut self) -> Parsed<TypeDeclaration> {
        self.type_heading(false).and_then(|heading| self.defined_as(heading))
    }

    /// `t = datatype u`, if that is next.
    pub fn replication(&mut self) -> Parsed<Option<(Name, Name)>> {
        if self.peek(1).text != "=" || self.peek(2).text != "datatype" {
            return Ok(None);
        }
        let name = self.word("the name of a type", false)?;
        self.next += 2;
        Ok(Some((name, self.word("the name of a type", true)?)))
    }

    pub fn datatypes(&mut self) -> Parsed<PhraseKind> {
        let mut declarations = self.separated("and", |parser| {
            let heading = parser.type_heading(false)?;
            parser.expect("=")?;
            let body = TypeBody::Variant(parser.separated("|", Self::constructor)?);
            Ok(TypeDeclaration { body, span: parser.since(heading.span.start), ..heading })
        })?;
        let constructors = declarations
            .iter()
            .flat_map(|it| if let TypeBody::Variant(all) = &it.body { &all[..] } else { &[] });
        distinct("constructor", constructors.map(|constructor| &constructor.name))?;
        if self.accept("withtype") {
            declarations.extend(self.separated("and", Self::abbreviation)?);
        }
        Ok(PhraseKind::Types { recursive: true, declarations })
    }

    /// A name that is being declared.
    pub fn new_name(&mut self) -> Parsed<Name> {
        let name = self.identifier()?;
        if name.text.contains('.') || matches!(&*name.text, "true" | "false" | "nil" | "::" | "ref" | "=") {
            return wrong(name.span, format!("`{}` cannot be declared.", name.text));
        }
        Ok(name)
    }

    pub fn constructor(&mut self) -> Parsed<ConstructorDeclaration> {
        let name = self.new_name()?;
        Ok(ConstructorDeclaration {
            name,
            arguments: Vec::from_iter(self.accept("of").then(|| self.ty()).transpose()?),
        })
    }

    fn exception(&mut self) -> Parsed<PhraseKind> {
        let exception = self.constructor()?;
        Ok(match exception.arguments.is_empty() && self.accept("=") {
            true => scoping(Scoping::Exception(exception.name, self.identifier()?)),
            false => PhraseKind::Exception(exception),
        })
    }
}
