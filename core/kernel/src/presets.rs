//! What is in scope and not shown: a book's preset, and a course's own prelude.

use crate::flat_name::first_module;
use crate::{ErrorKind, Given, LoweringError, Options, Preset, Span, parse_for};
use typewalk_syntax::Dialect;
use typewalk_syntax::tree::{Phrase, PhraseKind};

impl Given {
    /// `defined` has each name that a `let` of the prelude defines, with the span of its phrase and its type.
    pub fn new(
        options: &Options,
        defined: Result<Vec<(Span, String, String)>, LoweringError>,
    ) -> Result<Given, LoweringError> {
        let located = |kind, span: Span, message: &str| {
            let line =
                options.prelude.bytes().take(span.start as usize).filter(|&byte| byte == b'\n').count() + 1;
            LoweringError {
                kind,
                message: format!("In line {line} of the prelude: {message}"),
                span: Span::default(),
            }
        };
        let parse = |text: &str| match text {
            "" => Ok(Vec::new()),
            _ => parse_for(text, options.prelude_dialect(), options.system)
                .map(|program| program.phrases)
                .map_err(|error| located(ErrorKind::Syntax, error.span, &error.message)),
        };
        let defined = defined.map_err(|fault| located(fault.kind, fault.span, &fault.message))?;
        let mut declarations = parse(options.preset.declarations())?;
        let (mut defined, mut members) = (defined.iter().peekable(), Vec::new());
        for Phrase { kind, span } in parse(options.prelude)? {
            let refuse = |message| Err(located(ErrorKind::Declaration, span, message));
            match kind {
                PhraseKind::Expr(_) => return refuse("This is an expression, and declares nothing."),
                PhraseKind::Directive(_) => {}
                PhraseKind::Let(_) | PhraseKind::Module(_) => {
                    let is_module = matches!(kind, PhraseKind::Module(_));
                    // The values of a functor's application stand where the functor does.
                    let is_due = |(at, ..): &&(Span, _, _)| at.start < span.end;
                    while let Some((_, name, ty)) = defined.next_if(is_due) {
                        let parsed = parse(&format!("val x : {ty}")).ok().and_then(|mut it| it.pop());
                        let Some(PhraseKind::Val(mut declared, written)) =
                            parsed.map(|it| it.kind).filter(|_| !ty.contains("'_weak"))
                        else {
                            return refuse("This definition's type is not settled. Annotate it.");
                        };
                        declared.text = name.as_str().into();
                        match is_module || first_module(name).is_some() {
                            true => members.push((declared.text, written)),
                            false => {
                                declarations.push(Phrase { kind: PhraseKind::Val(declared, written), span })
                            }
                        }
                    }
                    declarations.extend(is_module.then_some(Phrase { kind, span }));
                }
                _ => declarations.push(Phrase { kind, span }),
            }
        }
        Ok(Given { preset: options.preset, preferred: options.preferred, declarations, members })
    }
}

impl Preset {
    /// The options that it sets.
    pub fn settings(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Preset::None => &[],
            Preset::Cs3110 => &[("syntax", "ocaml"), ("algorithm", "by-hand"), ("notation", "ocaml")],
            Preset::HaskellSimple => {
                &[("syntax", "haskell"), ("algorithm", "by-hand"), ("notation", "haskell")]
            }
            Preset::Tapl => &[("syntax", "lambda"), ("algorithm", "by-hand"), ("notation", "textbook")],
        }
    }

    /// An operator that is declared is a name like any other, so `x + 1` is `( + ) x 1`, as `cs3110` has it.
    #[doc(hidden)]
    pub fn declarations(self) -> &'static str {
        match self {
            Preset::None | Preset::HaskellSimple => "",
            Preset::Cs3110 => {
                "val ( + ) : int -> int -> int val ( * ) : int -> int -> int val ( <= ) : int -> int -> bool"
            }
            Preset::Tapl => "val iszero : int -> bool val fix : ('a -> 'a) -> 'a",
        }
    }

    /// The values of those names that the library has none for.
    #[doc(hidden)]
    pub fn definitions(self) -> &'static str {
        match self {
            Preset::Tapl => "let iszero n = n = 0 let rec fix f x = f (fix f) x",
            Preset::None | Preset::Cs3110 | Preset::HaskellSimple => "",
        }
    }
}

impl Options {
    #[doc(hidden)]
    pub fn prelude_dialect(&self) -> Dialect {
        crate::Language::named(self.syntax).declares_in
    }
}
