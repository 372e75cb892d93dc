//! The named mistakes of Haskell. Each is a guess at an edit, with its sentence.

use super::check::edited;
use super::names::spellings;
use super::{Edit, Fix, Hint, Repairer, Slip, around, insertion};
use crate::conflict::head;
use crate::infer::{Inference, PhraseError, SolveError, Violation};
use crate::kernel::{Construct, DefinitionId, Form, NodeId, Span, Sugar, haskell_prelude};
use crate::outline::Outline;
use crate::types::{Abbreviations, Canonical, Graph, Label, Printer, Size, Ty, View};
use crate::{ErrorKind, Notation};
use typewalk_engine::log::Unsatisfied;
use typewalk_syntax::on_demand::needs_full_engine;
use typewalk_syntax::sorting::SharedSort;

/// How many guesses are checked, and at how many subterms, the nearest to the failure first.
const MOST_CHECKS: usize = 30;
const MOST_PLACES: usize = 60;

/// What other languages write, and Haskell's for it.
const FOREIGN: [(&str, &str); 10] = [
    ("!=", "/="),
    ("=<", "<="),
    ("===", "=="),
    ("None", "Nothing"),
    ("Some", "Just"),
    ("nil", "[]"),
    ("hd", "head"),
    ("tl", "tail"),
    ("len", "length"),
    ("rev", "reverse"),
];

type Guess = (String, Vec<Edit>);

impl Repairer<'_> {
    /// The first guess after which fewer phrases fail.
    pub fn mend_haskell(&mut self, inference: &Inference) -> Option<Hint> {
        needs_full_engine();
        let outline = self.case.outline;
        let error = match self.case.failure(self.case.phrase)? {
            PhraseError::Solve(error) => error,
            PhraseError::Lowering(fault) if fault.kind == ErrorKind::Unbound => {
                // A statement that is read as part of the one before it cannot see what that one binds.
                let lines = outline.nodes_of(self.case.phrase).flat_map(|node| indentation(outline, node));
                let mut guesses = respellings(outline, fault.span).into_iter().chain(lines).take(MOST_CHECKS);
                return guesses.find_map(|guess| self.tried(guess));
            }
            PhraseError::Lowering(_) => return None,
        };
        let failed = match *error {
            SolveError::Clash(clash) => Some(clash.reason.node),
            SolveError::Violation(Violation::Prefix { reason, .. }) => Some(reason.node),
            SolveError::Violation(Violation::Unsatisfied { node, .. }) => Some(node),
            SolveError::Violation(Violation::LessGeneral { definition, .. }) => {
                Some(outline.kernel.definitions[definition].bindings[0].value)
            }
            _ => None,
        };
        let mut guesses = Vec::new();
        let mut is_signature_wrong = false;
        match *error {
            SolveError::Violation(Violation::Unsatisfied {
                constraint,
                why: Unsatisfied::NotGiven(id),
                ..
            }) => {
                guesses.extend(missing_constraint(outline, &inference.graph, constraint, id));
                is_signature_wrong = true;
            }
            SolveError::Violation(Violation::Unsatisfied {
                constraint,
                why: Unsatisfied::NotInClass(_),
                ..
            }) => {
                guesses.extend(missing_deriving(outline, &inference.graph, constraint));
            }
            SolveError::Violation(Violation::Prefix { .. } | Violation::LessGeneral { .. }) => {
                is_signature_wrong = true
            }
            _ => {}
        }
        let mut places: Vec<_> = outline.nodes_of(self.case.phrase).collect();
        places.shared_sort_by_key(|place| failed.map_or(0, |failed| place.0.abs_diff(failed.0)));
        places.truncate(MOST_PLACES);
        let guessers: [fn(Outline, NodeId) -> Vec<Guess>; 5] =
            [indentation, spacing, operators, statements, conversions];
        for guess in guessers {
            guesses.extend(places.iter().flat_map(|&node| guess(outline, node)));
        }
        guesses.truncate(MOST_CHECKS);
        let mended = guesses.into_iter().find_map(|guess| self.tried(guess));
        mended.or_else(|| {
            self.inferred_signature(failed.filter(|_| is_signature_wrong)?).and_then(|it| self.tried(it))
        })
    }

    fn tried(&mut self, (sentence, edits): Guess) -> Option<Hint> {
        let source = self.case.outline.source;
        let whole = Span { start: 0, end: source.len() as u32 };
        let program = self.inferred(&edited(source, whole, &edits)?, self.options)?;
        let failures = self.case.outcomes.iter().filter(|outcome| outcome.failure.is_some()).count();
        // The button shows the edited line.
        let touched = edits.iter().map(|(span, _)| *span).reduce(Span::to)?;
        let start = source[..touched.start as usize].rfind('\n').map_or(0, |at| at as u32 + 1);
        let end = source[touched.end as usize..].find('\n').map_or(whole.end, |at| touched.end + at as u32);
        let fix = Fix { result: edited(source, Span { start, end }, &edits), edits, options: Vec::new() };
        let hint = Hint {
            slip: Slip::Described,
            words: vec![sentence],
            fix: Some(fix),
            places: Vec::new(),
            is_sure: true,
        };
        (program.failures().count() < failures).then_some(hint)
    }

    /// In place of the signature around a subterm, the type that the definition has with none.
    fn inferred_signature(&mut self, node: NodeId) -> Option<Guess> {
        let Outline { kernel, source } = self.case.outline;
        let mut around =
            self.case.outline.ancestors(node).chain([node]).filter_map(|it| match kernel.nodes[it].place {
                crate::kernel::Place::Value(id, _) => Some((id, kernel.classes.signature(id)?)),
                _ => None,
            });
        let (id, signature) = around.next()?;
        let name = &kernel.binders[kernel.definitions[id].bindings[0].binders[0]];
        let line = self.case.outline.signature_line(id)?;
        let blank = line.of(source).bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
        let text = edited(source, Span { start: 0, end: source.len() as u32 }, &[(line, blank)])?;
        let program = self.inferred(&text, self.options)?;
        let (binder, _) = program.kernel.binders.iter().find(|(_, binder)| binder.span == name.span)?;
        let (graph, types, mut names) =
            (&program.inference.graph, &program.kernel.types, Canonical::default());
        let (notation, size, abbreviations) = (Notation::Haskell, Size::Within(100), Abbreviations::Kept);
        let printer = Printer { graph, types, notation, moment: Graph::END, size, offset: 0, abbreviations };
        let ty = printer.text(program.inference.typing.binders[binder].as_ref()?.body, &mut |it| {
            names.name(notation, it)
        });
        let sentence =
            format!("The signature is too general. As it is written, `{}` has the type `{ty}`.", name.name);
        Some((sentence, vec![(signature.span, ty)]))
    }
}

fn missing_constraint(outline: Outline, graph: &Graph, constraint: Ty, id: DefinitionId) -> Option<Guess> {
    let (kernel, View::Apply(class, &[ty])) = (outline.kernel, graph.view(constraint)) else { return None };
    let View::Variable(variable) = graph.view(graph.resolve(ty)) else { return None };
    let Label::Rigid(variable) = variable.label else { return None };
    let wanted = format!("{} {}", kernel.types.constructors[class].name, kernel.binders[variable].name);
    let span = kernel.classes.signature(id)?.span;
    let edit = match span.of(outline.source).split_once("=>") {
        None => insertion(span.start, format!("{wanted} => ")),
        Some((context, _)) => {
            let known = context
                .trim()
                .strip_prefix('(')
                .and_then(|it| it.strip_suffix(')'))
                .unwrap_or(context.trim());
            (Span { end: span.start + context.len() as u32, ..span }, format!("({known}, {wanted}) "))
        }
    };
    Some((format!("The constraint `{wanted}` is missing before `=>`."), vec![edit]))
}

fn missing_deriving(outline: Outline, graph: &Graph, constraint: Ty) -> Option<Guess> {
    let (kernel, View::Apply(class, &[ty])) = (outline.kernel, graph.view(constraint)) else { return None };
    let (data, _) = head(graph, ty)?;
    let (span, [class, name]) =
        (*kernel.classes.data.get(&data)?, [class, data].map(|it| &kernel.types.constructors[it].name));
    let (before, list) =
        span.of(outline.source).split_once("deriving").unwrap_or((span.of(outline.source), ""));
    let mut classes: Vec<_> =
        list.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty()).collect();
    classes.extend((class == "Ord" && !classes.contains(&"Eq")).then_some("Eq"));
    classes.push(class);
    let text = format!("{}deriving ({})", if list.is_empty() { " " } else { "" }, classes.join(", "));
    let sentence =
        format!("A new type is in no class at first. `deriving` puts `{name}` in the class `{class}`.");
    Some((sentence, vec![(Span { start: span.start + before.len() as u32, ..span }, text)]))
}

/// What an unknown name may stand for: a word of another language, or a name that is spelled nearly so.
fn respellings(outline: Outline, span: Span) -> Vec<Guess> {
    let name = span.of(outline.source);
    let foreign = FOREIGN.iter().filter(|it| it.0 == name).map(|&(_, meant)| {
        (format!("`{name}` belongs to another language. Haskell writes `{meant}`."), meant)
    });
    let mut library: Vec<_> = haskell_prelude().collect();
    library.shared_sort();
    let own = outline.source.split(|it: char| !it.is_alphanumeric() && !"_'".contains(it));
    // Any short name is close to any other.
    let near = if name.len() > 2 { spellings(name, own.chain(library).collect()) } else { Vec::new() };
    let near = near.into_iter().map(|(_, meant)| (format!("Did you mean `{meant}`?"), meant));
    foreign.chain(near).map(|(sentence, meant)| (sentence, vec![(span, meant.into())])).collect()
}

/// A statement that is indented past the one before it, and so is read as more arguments of that.
fn indentation(outline: Outline, node: NodeId) -> Vec<Guess> {
    let &Form::App(_, argument) = outline.form(node) else { return Vec::new() };
    let line_up_to = |start: u32| outline.source[..start as usize].rsplit('\n').next().unwrap_or_default();
    let start = outline.grouped(argument).start;
    let (own, above) = (line_up_to(start), line_up_to(outline.span(node).start));
    if !own.trim().is_empty() {
        return Vec::new();
    }
    let margin = &above[..above.len() - above.trim_start().len()];
    let sentence = "This line is indented further than the statement before it, so it is read as part of that. \
                    Start both in the same column.";
    let aligned =
        |margin| (sentence.into(), vec![(Span { start: start - own.len() as u32, end: start }, margin)]);
    vec![aligned(" ".repeat(above.chars().count())), aligned(margin.into())]
}

/// `f -1` and `f n-1`, whose spaces suggest a grouping that they do not have.
fn spacing(outline: Outline, node: NodeId) -> Vec<Guess> {
    let (Some(operator), Some((_, &[left, right]))) = (outline.operator_span(node), outline.primitive(node))
    else {
        return Vec::new();
    };
    let (before, after) = (outline.grouped(left), outline.grouped(right));
    match (outline.form(left), before.end == operator.start) {
        (_, false) if operator.of(outline.source) == "-" && operator.end == after.start => {
            let (text, left) = (operator.to(after).of(outline.source), outline.text(left));
            let sentence = format!(
                "This subtracts from `{left}`. As an argument, a negative number needs parentheses: `({text})`."
            );
            vec![(sentence, around(operator.to(after), "(", ")"))]
        }
        (&Form::App(_, argument), _) => {
            let span = outline.grouped(argument).to(after);
            let (text, operator) = (span.of(outline.source), operator.of(outline.source));
            let sentence = format!(
                "A call binds tighter than `{operator}`. To pass `{text}` as the argument, put it in parentheses."
            );
            vec![(sentence, around(span, "(", ")"))]
        }
        _ => Vec::new(),
    }
}

fn operators(outline: Outline, node: NodeId) -> Vec<Guess> {
    let (Some(span), Some((_, &[_, right]))) = (outline.operator_span(node), outline.primitive(node)) else {
        return Vec::new();
    };
    let instead =
        |sentence: &str, operator: &str| (String::from(sentence), vec![(span, String::from(operator))]);
    match span.of(outline.source) {
        _ if outline.is_pattern(node) => Vec::new(),
        ":" => {
            let mut at_end = instead(
                "`:` adds an element at the front of a list. To add one at the end, join a list of it.",
                "++",
            );
            at_end.1.extend(around(outline.grouped(right), "[", "]"));
            vec![instead("`:` puts one element before a list. To join two lists, use `++`.", "++"), at_end]
        }
        "++" => {
            let wrapped = (
                "`++` joins two lists. Make a list of the one element.".into(),
                around(outline.grouped(right), "[", "]"),
            );
            vec![instead("`++` joins two lists. To put one element before a list, use `:`.", ":"), wrapped]
        }
        "+" => vec![instead("`+` adds numbers. To join two strings or lists, use `++`.", "++")],
        "/" => vec![instead(
            "`/` divides fractional numbers, such as `Double`. For whole numbers, use `div`.",
            "`div`",
        )],
        _ => Vec::new(),
    }
}

/// `<-` for `let`, and the other way round.
fn statements(outline: Outline, node: NodeId) -> Vec<Guess> {
    let start = Span { end: outline.span(node).start, ..outline.span(node) };
    let (sentence, pattern, value, words) = match (outline.primitive(node), outline.form(node)) {
        (Some((Construct::Sugar(Sugar::Bind), &[action, rest])), _) => {
            let sentence = "`<-` runs an action, and this is a plain value. Name it with `let`.";
            (sentence, outline.kernel.children(rest)[0], action, ["let ", " = "])
        }
        (_, &Form::Let(id, _)) if outline.text(node).starts_with("let") => {
            let binding = &outline.kernel.definitions[id].bindings[0];
            let Some(&pattern) = binding.patterns.first() else { return Vec::new() };
            (
                "`let` names the action itself. To run it and name its result, use `<-`.",
                pattern,
                binding.value,
                ["", " <- "],
            )
        }
        _ => return Vec::new(),
    };
    let (pattern, value) = (outline.grouped(pattern), outline.grouped(value));
    let gaps = [Span { end: pattern.start, ..start }, Span { start: pattern.end, end: value.start }];
    vec![(sentence.into(), gaps.into_iter().zip(words.map(String::from)).collect())]
}

/// A missing `fromIntegral`, and an argument that lacks its parentheses.
fn conversions(outline: Outline, node: NodeId) -> Vec<Guess> {
    let converted = |operand: NodeId| match outline.form(operand) {
        Form::Var(_) => around(outline.span(operand), "fromIntegral ", ""),
        _ if outline.grouped(operand) != outline.span(operand) => {
            around(outline.grouped(operand), "fromIntegral ", "")
        }
        _ => around(outline.span(operand), "fromIntegral (", ")"),
    };
    let conversion = |edits| {
        (
            String::from(
                "Haskell never converts a number by itself. `fromIntegral` turns a whole number into any other kind.",
            ),
            edits,
        )
    };
    match (outline.operator(node), outline.primitive(node), outline.form(node)) {
        (Some("+" | "-" | "*" | "/" | "**"), Some((_, &[left, right])), _) => {
            [converted(right), converted(left), [converted(left), converted(right)].concat()]
                .map(conversion)
                .into()
        }
        (.., &Form::App(function, argument)) => {
            let wrapped = around(outline.grouped(argument), "(fromIntegral ", ")");
            let mut guesses = Vec::from_iter(
                (outline.construct(argument) != Some(&Construct::Literal)).then(|| conversion(wrapped)),
            );
            if let &Form::App(_, inner) = outline.form(function)
                && outline.used_name(inner).is_some()
            {
                let span = outline.span(inner).to(outline.grouped(argument));
                let sentence = format!(
                    "`{}` is read as two arguments. A call that is one argument needs parentheses.",
                    span.of(outline.source)
                );
                guesses.push((sentence, around(span, "(", ")")));
            }
            guesses
        }
        _ => Vec::new(),
    }
}
