//! OCaml's modules: structures, signatures and functors.

use chumsky::prelude::*;

use super::Ml;
use super::combinators::*;
use super::declarations::{declaration, type_parameters};
use super::patterns::constructor;
use super::reader::Reader;
use super::types::type_name;
use crate::lex::Kind::*;
use crate::tree::*;

/// Whether `module`, `open` or `include` is so far ahead, and is not a mistaken name as in `let open = 1`.
pub fn starts_item(reader: &Reader, distance: usize) -> bool {
    reader.peek(distance) == Reserved
        && matches!(
            reader.peek(distance + 1),
            Upper | UpperPath | Type | Rec | Underscore | Prefix | Reserved | OpenParen
        )
        && ["module", "open", "include"].iter().any(|text| is_word(reader, distance, text))
}

/// `module`, `module type`, `open` or `include`. `phrase` reads the items of a structure.
pub fn item(ml: &Ml, phrase: Rule<Option<Phrase>>) -> Rule<ModuleItem> {
    let (declared_type, declared) = (Declared::declare(), Declared::declare());
    let (ty, module) = (nested(&declared_type), nested(&declared));
    let parameters = many(parameter(&ty), 0);
    declared_type.define(module_type(ml, &ty, &parameters));
    declared.define(module_expression(&module, &ty, &parameters, phrase));
    let body =
        token(Colon).ignore_then(ty.clone()).or_not().then_ignore(need(Equal)).then(module.clone()).rule();
    let definition = parameters.then(body).build(|(parameters, (ty, module)), reader, start| {
        let span = reader.since(start);
        let body = match ty {
            Some(ty) => ModuleExpr { kind: ModuleKind::Sealed(Box::new(module), ty), span },
            None => module,
        };
        functor(reader, start, parameters, body)
    });
    let bang = token_if(|reader| reader.peek(0) == Prefix && reader.lexed.spelling(reader.next) == "!");
    let items = choice([
        signature_definition(&ty).map(|(name, ty)| ModuleItem::Signature(name, ty)).rule(),
        module_head().then(definition).map(|(name, module)| ModuleItem::Module(name, module)).rule(),
        word("open").then(bang.or_not()).ignore_then(module.clone()).map(ModuleItem::Open).rule(),
        word("include").ignore_then(module).map(ModuleItem::Include).rule(),
    ]);
    ahead(|reader| starts_item(reader, 0)).ignore_then(items).rule()
}

fn module_name() -> Rule<Name> {
    name(token_if(|reader| matches!(reader.peek(0), Upper | Underscore)))
        .or(missing("a capitalised name"))
        .rule()
}

fn is_module_path(reader: &Reader) -> bool {
    matches!(reader.peek(0), Upper | UpperPath) && reader.peek(1) != OpenParen
}

fn module_head() -> Rule<Name> {
    let recursive = unsupported_if(|reader| reader.peek(0) == Rec, "recursive modules");
    word("module").then(recursive).ignore_then(module_name()).rule()
}

fn signature_definition(ty: &Rule<ModuleType>) -> Rule<(Name, ModuleType)> {
    let keywords =
        token_if(|reader| is_word(reader, 0, "module") && reader.peek(1) == Type).then(token(Type));
    let name = name(token(Lower)).or(module_name());
    let is_abstract = |reader: &Reader| matches!(reader.peek(0), End | Val | Type | Finish);
    let equal = unsupported_if(is_abstract, "abstract signatures").then(need(Equal));
    keywords.ignore_then(name).then_ignore(equal).then(ty.clone()).rule()
}

fn parameter(ty: &Rule<ModuleType>) -> Rule<FunctorParameter> {
    let named = module_name().then_ignore(need(Colon)).then(ty.clone()).then_ignore(need(CloseParen));
    token(OpenParen)
        .ignore_then(token(CloseParen).map(|_| None).or(named.map(|it| Some(Box::new(it)))))
        .rule()
}

fn functor(
    reader: &mut Reader,
    start: usize,
    mut parameters: Vec<FunctorParameter>,
    body: ModuleExpr,
) -> ModuleExpr {
    parameters.retain(|_| reader.rise(start, 1));
    let span = reader.since(start);
    parameters
        .into_iter()
        .rfold(body, |body, it| ModuleExpr { kind: ModuleKind::Functor(it, Box::new(body)), span })
}

fn functor_type(
    reader: &mut Reader,
    start: usize,
    mut parameters: Vec<FunctorParameter>,
    result: ModuleType,
) -> ModuleType {
    parameters.retain(|_| reader.rise(start, 1));
    let span = reader.since(start);
    parameters
        .into_iter()
        .rfold(result, |result, it| ModuleType { kind: ModuleTypeKind::Functor(it, Box::new(result)), span })
}

fn module_expression(
    module: &Rule<ModuleExpr>,
    ty: &Rule<ModuleType>,
    parameters: &Rule<Vec<FunctorParameter>>,
    phrase: Rule<Option<Phrase>>,
) -> Rule<ModuleExpr> {
    let spanned = |kind, reader: &mut Reader, start| ModuleExpr { kind, span: reader.since(start) };
    let (keyword, end) = (word("struct"), need(End));
    let structure = rule(move |cursor| {
        cursor.follow(&keyword)?;
        let mut phrases = Vec::new();
        while let Some(next) = cursor.follow(&phrase)? {
            phrases.push(next);
        }
        cursor.follow(&end).map(|_| ModuleKind::Structure(phrases))
    });
    let first_class = unsupported_if(|reader| reader.peek(0) == Val, "first-class modules");
    let inside = first_class
        .ignore_then(module.clone())
        .then(token(Colon).ignore_then(ty.clone()).or_not())
        .then_ignore(need(CloseParen))
        .build(move |(module, ty), reader, start| match ty {
            Some(ty) => spanned(ModuleKind::Sealed(Box::new(module), ty), reader, start),
            None => module,
        });
    let head = choice([
        structure.or(constructor().map(ModuleKind::Path)).build(spanned),
        token(OpenParen).ignore_then(inside.clone()).rule(),
        missing("a module, such as `struct … end`"),
    ]);
    let argument = token(OpenParen).ignore_then(token(CloseParen).map(|_| None).or(inside.map(Some))).rule();
    let applied = head.then(many(argument, 0)).build(move |(functor, mut arguments), reader, start| {
        reader.rise(start, 1);
        arguments.retain(|_| reader.rise(start, 1));
        let apply =
            |functor, argument: Option<_>| ModuleKind::Apply(Box::new(functor), argument.map(Box::new));
        arguments
            .into_iter()
            .fold(functor, |functor, argument| spanned(apply(functor, argument), reader, start))
    });
    let written =
        word("functor").ignore_then(parameters.clone()).then_ignore(need(Arrow)).then(module.clone());
    written
        .build(|(parameters, body), reader, start| functor(reader, start, parameters, body))
        .or(applied)
        .rule()
}

fn module_type(ml: &Ml, ty: &Rule<ModuleType>, parameters: &Rule<Vec<FunctorParameter>>) -> Rule<ModuleType> {
    let spanned = |kind, reader: &mut Reader, start| ModuleType { kind, span: reader.since(start) };
    let separators = token(SemiSemi).repeated().rule();
    let items = many(specification(ml, ty, parameters).then_ignore(separators.clone()).rule(), 0);
    let kind = choice([
        word("sig")
            .then(separators)
            .ignore_then(items)
            .then_ignore(need(End))
            .map(ModuleTypeKind::Items)
            .rule(),
        constructor().or(type_name()).map(ModuleTypeKind::Path).rule(),
        word("module")
            .then(token(Type).then(token(Of)).or(missing("`type of`")))
            .then(unsupported_if(
                |reader| !is_module_path(reader),
                "`module type of` before anything but a name",
            ))
            .ignore_then(constructor())
            .map(ModuleTypeKind::Of)
            .rule(),
    ]);
    let head = choice([
        kind.build(spanned),
        token(OpenParen).ignore_then(ty.clone()).then_ignore(need(CloseParen)).rule(),
        missing("a signature, such as `sig … end`"),
    ]);
    let sign = token(Assign).to(true).or(need(Equal).to(false)).rule();
    let path = || constructor().or(missing("the name of a module"));
    let module = word("module")
        .ignore_then(group((path(), sign.clone(), path().node(|name| TypeKind::Apply(name, Vec::new())))))
        .map(|(name, removes, ty): (_, _, Box<TypeExpr>)| (Vec::new(), name, removes, *ty));
    let name = type_name().or(missing("the name of a type"));
    let constraint = module
        .or(need(Type).ignore_then(group((type_parameters(), name, sign, unboxed(&ml.types.plain)))))
        .build(|(parameters, name, removes, ty), reader, start| {
            let (body, span) = (TypeBody::Abbreviation(ty), reader.since(start));
            WithType { declaration: TypeDeclaration { name, parameters, body, span }, removes }
        });
    let constraints = token(With).ignore_then(separated(constraint, token(And).or(token(With)).rule()));
    let refined = head.then(constraints.or_not()).build(move |(ty, constraints), reader, start| {
        reader.rise(start, 1);
        match constraints {
            Some(constraints) => spanned(ModuleTypeKind::With(Box::new(ty), constraints), reader, start),
            None => ty,
        }
    });
    let keyword =
        word("functor").map(drop).or(ahead(|reader| (reader.peek(0), reader.peek(2)) == (OpenParen, Colon)));
    let written = keyword.ignore_then(parameters.clone()).then_ignore(need(Arrow)).then(ty.clone()).rule();
    written
        .build(|(parameters, result), reader, start| functor_type(reader, start, parameters, result))
        .or(refined)
        .rule()
}

fn specification(
    ml: &Ml,
    ty: &Rule<ModuleType>,
    parameters: &Rule<Vec<FunctorParameter>>,
) -> Rule<Specification> {
    let alias = unsupported_if(|reader| reader.peek(0) == Equal, "module aliases in a signature");
    let described = parameters.clone().then_ignore(alias.then(need(Colon))).then(ty.clone());
    let described = described
        .build(|(parameters, result), reader, start| functor_type(reader, start, parameters, result));
    let message =
        "A signature gives only types. Write `val name : type` here, and keep `let` for the structure.";
    choice([
        declaration(&ml.types).build(|kind, reader, start| {
            Specification::Declaration(Phrase { kind, span: reader.since(start) })
        }),
        signature_definition(ty).map(|(name, ty)| Specification::Signature(name, ty)).rule(),
        module_head().then(described).map(|(name, ty)| Specification::Module(name, ty)).rule(),
        word("include").ignore_then(ty.clone()).map(Specification::Include).rule(),
        mistake_if(|reader| reader.peek(0) == Let, message)
            .then(word("open"))
            .ignore_then(constructor().or(missing("the name of a module")))
            .map(Specification::Open)
            .rule(),
    ])
    .rule()
}
