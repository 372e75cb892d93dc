//! What is in scope and not shown: a book's preset, and a course's own prelude.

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
        for Phrase { kind, span } in parse(options.prelude)? {
            let refuse = |message| Err(located(ErrorKind::Declaration, span, message));
            match kind {
                PhraseKind::Expr(_) => return refuse("This is an expression, and declares nothing."),
                PhraseKind::Module(_) => return refuse("A prelude cannot have a module or an `open`."),
                PhraseKind::Let(_) => {
                    for (_, name, ty) in
                        defined.iter().filter(|(at, ..)| (span.start..span.end).contains(&at.start))
                    {
                        match parse(&format!("val x : {ty}"))
                            .ok()
                            .and_then(|mut it| it.pop())
                            .map(|it| it.kind)
                        {
                            Some(PhraseKind::Val(mut declared, written)) if !ty.contains("'_weak") => {
                                declared.text = name.as_str().into();
                                declarations.push(Phrase { kind: PhraseKind::Val(declared, written), span });
                            }
                            _ => return refuse("This definition's type is not settled. Annotate it."),
                        }
                    }
                }
                _ => declarations.push(Phrase { kind, span }),
            }
        }
        Ok(Given { preset: options.preset, preferred: options.preferred, declarations })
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
