//! Random programs, with no regard for their types.

use crate::dice::Dice;

/// A form, as the notes and OCaml write it. `_` stands for a part.
type Form = [&'static str; 2];

const CALL: Form = ["_(_)", "_ _"];
const CONSTANTS: [Form; 3] = [["0", "0"], ["true", "true"], ["nil", "[]"]];
const PAIR: Form = ["pair(_, _)", "(_, _)"];
const FIRST: Form = ["fst(_)", "fst _"];
const SECOND: Form = ["snd(_)", "snd _"];

/// Each level adds to those before it.
const OPERATIONS: [&[Form]; 3] = [
    &[["succ(_)", "succ _"], ["iszero(_)", "_ = 0"], ["car(_)", "List.hd _"], ["cons(_, _)", "_ :: _"], PAIR],
    &[["if _ then _ else _ fi", "if _ then _ else _"], ["cdr(_)", "List.tl _"], FIRST, SECOND, PAIR],
    &[["null(_)", "_ = []"], PAIR],
];
const LOGICAL: [&[Form]; 3] = [
    &[],
    &[PAIR, PAIR, FIRST, SECOND],
    &[["left(_)", ""], ["right(_)", ""], ["decide(_, _, _)", ""], ["decide(_, _, _)", ""]],
];

#[derive(Clone)]
pub enum Program {
    Name(&'static str),
    Form(Form, Vec<Program>),
    Fun(&'static str, Box<Program>),
    Let(&'static str, Box<[Program; 2]>),
}

pub struct Maker<'d> {
    pub dice: &'d mut Dice,
    /// From 0 to 2.
    pub level: usize,
    /// Whether to make only terms that are proofs.
    pub is_logical: bool,
    pub scope: Vec<&'static str>,
}

impl Maker<'_> {
    /// A function of these parameters, with about `size` operations in its body.
    pub fn function(&mut self, parameters: &[&'static str], size: usize) -> Program {
        let outer = self.scope.len();
        self.scope.extend(parameters);
        let body = self.expression(size);
        self.scope.truncate(outer);
        body.under(parameters)
    }

    pub fn expression(&mut self, size: usize) -> Program {
        if size == 0 {
            return self.leaf();
        }
        let levels = if self.is_logical { LOGICAL } else { OPERATIONS };
        let operations = levels[..=self.level].concat();
        let unused = ["u", "v"].into_iter().find(|name| !self.scope.contains(name));
        match (self.dice.below(12), unused) {
            (0, Some(name)) if self.level > 0 => self.function(&[name], size - 1),
            (roll, _) if roll < 5 || operations.is_empty() => self.call(size),
            _ => {
                let form = self.dice.pick(&operations);
                let mut sizes = vec![0; form[0].matches('_').count()];
                for _ in 1..size {
                    let part = self.dice.below(sizes.len());
                    sizes[part] += 1;
                }
                Program::Form(form, sizes.into_iter().map(|size| self.expression(size)).collect())
            }
        }
    }

    /// Of a name, since little else could be called.
    fn call(&mut self, size: usize) -> Program {
        let inner = if size > 1 && self.dice.one_in(3) { 1 + self.dice.below(size - 1) } else { 0 };
        let function = if inner == 0 { Program::Name(self.dice.pick(&self.scope)) } else { self.call(inner) };
        Program::Form(CALL, vec![function, self.expression(size - 1 - inner)])
    }

    fn leaf(&mut self) -> Program {
        match !self.is_logical && self.dice.one_in(6) {
            true => Program::Form(self.dice.pick(&CONSTANTS), Vec::new()),
            false => Program::Name(self.dice.pick(&self.scope)),
        }
    }

    /// Puts another name or constant for one.
    pub fn spoil(&mut self, program: &mut Program) {
        match program {
            Program::Fun(name, body) => {
                self.scope.push(name);
                self.spoil(body);
                self.scope.pop();
            }
            Program::Let(_, parts) => self.spoil(&mut parts[0]),
            Program::Form(_, parts) if !parts.is_empty() => {
                let part = self.dice.below(parts.len());
                self.spoil(&mut parts[part]);
            }
            _ => *program = self.leaf(),
        }
    }
}

impl Program {
    pub fn call(self, argument: Program) -> Program {
        Program::Form(CALL, vec![self, argument])
    }

    pub fn pair(self, other: Program) -> Program {
        Program::Form(PAIR, vec![self, other])
    }

    pub fn under(self, parameters: &[&'static str]) -> Program {
        parameters.iter().rev().fold(self, |body, name| Program::Fun(name, Box::new(body)))
    }

    fn parts(&self) -> &[Program] {
        match self {
            Program::Name(_) => &[],
            Program::Form(_, parts) => parts,
            Program::Fun(_, body) => std::slice::from_ref(body),
            Program::Let(_, parts) => &parts[..],
        }
    }

    fn uses(&self, wanted: &str) -> bool {
        matches!(self, Program::Name(name) if *name == wanted)
            || self.parts().iter().any(|part| part.uses(wanted))
    }

    pub fn uses_every_name(&self) -> bool {
        let is_idle = matches!(self, Program::Fun(name, _) | Program::Let(name, _) if !self.uses(name));
        !is_idle && self.parts().iter().all(Program::uses_every_name)
    }

    /// Whether it has no lists, and no comparison, which is polymorphic in OCaml.
    pub fn is_plain(&self) -> bool {
        let is_other = |[_, text]: &Form| ["List", "::", "[]", "="].iter().any(|sign| text.contains(sign));
        !matches!(self, Program::Form(form, _) if is_other(form))
            && self.parts().iter().all(Program::is_plain)
    }

    /// How many of its forms are applications in OCaml. Each gives an equation.
    pub fn calls(&self) -> usize {
        let is_call =
            matches!(self, Program::Form([_, text], _) if text.ends_with(" _") && !text.starts_with("if"));
        usize::from(is_call) + self.parts().iter().map(Program::calls).sum::<usize>()
    }

    /// Whether it takes apart what it has just built, or gives an operation nothing but constants.
    pub fn is_idle(&self) -> bool {
        let text = |program: &Program| if let Program::Form([text, _], _) = program { *text } else { "" };
        let undoes = |first: &Program| match &text(self)[..text(self).len().min(3)] {
            "fst" | "snd" => text(first).starts_with("pair"),
            "car" | "cdr" | "nul" => text(first).starts_with("cons") || text(first) == "nil",
            "dec" => text(first).starts_with("left") || text(first).starts_with("right"),
            _ => false,
        };
        let is_constant = |part: &Program| matches!(part, Program::Form(_, parts) if parts.is_empty());
        let is_here = self.parts().first().is_some_and(undoes)
            || !self.parts().is_empty() && self.parts().iter().all(is_constant);
        is_here || self.parts().iter().any(Program::is_idle)
    }

    pub fn notes(&self) -> String {
        match self {
            Program::Name(name) => name.to_string(),
            Program::Form([text, _], parts) => filled(text, parts.iter().map(Program::notes)),
            Program::Fun(name, body) => format!("fun({name}) {} end", body.notes()),
            Program::Let(name, parts) => {
                format!("\n  let {name} = {}\n  in {} end\n", parts[0].notes(), parts[1].notes())
            }
        }
    }

    pub fn ocaml(&self) -> String {
        match self {
            Program::Name(name) => name.to_string(),
            Program::Form(form, parts) => {
                let is_enclosed = |part: &Program| {
                    *form == PAIR && !part.is_open_ended()
                        || form[1].starts_with("if") && !part.is_open_ended()
                };
                let operands = parts.iter().enumerate().map(|(nth, part)| match part {
                    Program::Name(_) | Program::Form(PAIR, _) => part.ocaml(),
                    Program::Form(_, parts) if parts.is_empty() => part.ocaml(),
                    Program::Form(CALL, _)
                        if *form == CALL && nth == 0 || form[1].starts_with("_ ") && *form != CALL =>
                    {
                        part.ocaml()
                    }
                    _ if is_enclosed(part) => part.ocaml(),
                    _ => format!("({})", part.ocaml()),
                });
                filled(form[1], operands)
            }
            Program::Fun(name, body) => match body.ocaml().strip_prefix("fun ") {
                Some(rest) => format!("fun {name} {rest}"),
                None => format!("fun {name} -> {}", body.ocaml()),
            },
            Program::Let(name, parts) => {
                format!("\n  let {name} = {} in\n  {}", parts[0].ocaml(), parts[1].ocaml())
            }
        }
    }

    pub fn sml(&self) -> String {
        match self {
            Program::Name(name) => name.to_string(),
            Program::Fun(name, body) => format!("fn {name} => {}", body.sml()),
            Program::Let(name, parts) => {
                format!("\n  let val {name} = {}\n  in {} end", parts[0].sml(), parts[1].sml())
            }
            Program::Form(form, parts) => {
                let text = match form[1] {
                    "succ _" => "_ + 1",
                    "_ = []" => "null _",
                    text => text.trim_start_matches("List."),
                };
                let is_call = |part: &Program| matches!(part, Program::Form(CALL, _));
                let operands = parts.iter().enumerate().map(|(nth, part)| {
                    let is_bare = part.parts().is_empty()
                        || matches!(part, Program::Form(PAIR, _))
                        || *form == PAIR
                        || text.starts_with("if")
                        || is_call(part) && text.starts_with("_ ") && (*form != CALL || nth == 0);
                    if is_bare { part.sml() } else { format!("({})", part.sml()) }
                });
                filled(text, operands)
            }
        }
    }

    /// For the preset `haskell-simple`. It groups as OCaml does, and `negate` has the type of `succ`.
    pub fn haskell(&self) -> String {
        let words = [
            ("fun ", "\\"),
            ("List.hd", "head"),
            ("List.tl", "tail"),
            ("::", ":"),
            ("= 0", "== 0"),
            ("= []", "== []"),
            ("true", "True"),
            ("succ", "negate"),
        ];
        words.iter().fold(self.ocaml(), |text, (theirs, own)| text.replace(theirs, own))
    }

    /// Whether, in OCaml, it would swallow what follows.
    fn is_open_ended(&self) -> bool {
        matches!(self, Program::Fun(..) | Program::Let(..))
            || matches!(self, Program::Form([text, _], _) if text.starts_with("if"))
    }
}

fn filled(form: &str, parts: impl Iterator<Item = String>) -> String {
    form.split('_').zip(parts.chain([String::new()])).flat_map(|(text, part)| [text.into(), part]).collect()
}
