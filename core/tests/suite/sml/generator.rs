//! Random programs of Standard ML. Each expression is built to fit a type, but most parameters have no annotation,
//! so inference finds more general types. In half of the programs, a part now and then has a wrong type.
//!
//! Every run ends, and no record is left flexible where Poly/ML would generalise it.

use fastrand::Rng;

const DECLARATIONS: &str = "datatype 'a tree = Tip | Fork of 'a tree * 'a\ndatatype act = Act of int -> int | Idle\nexception Stop of int\n";

#[derive(Clone, PartialEq)]
enum Type {
    Base(&'static str),
    /// `list`, `option`, `tree` or `ref`.
    Of(&'static str, Box<Type>),
    Pair(Box<[Type; 2]>),
    Record(Box<[Type; 2]>),
    Arrow(Box<[Type; 2]>),
}

use Type::{Arrow, Base, Of, Pair, Record};

impl Type {
    fn text(&self) -> String {
        match self {
            Base(name) => name.to_string(),
            Of(name, part) => format!("{} {name}", part.text()),
            Pair(parts) => format!("({} * {})", parts[0].text(), parts[1].text()),
            Record(parts) => format!("{{a : {}, b : {}}}", parts[0].text(), parts[1].text()),
            Arrow(parts) => format!("({} -> {})", parts[0].text(), parts[1].text()),
        }
    }
}

struct Generator {
    dice: Rng,
    scope: Vec<(String, Type)>,
    names: usize,
    has_slips: bool,
}

pub fn program(seed: u64) -> String {
    let mut generator =
        Generator { dice: Rng::with_seed(seed), scope: Vec::new(), names: 0, has_slips: seed % 2 == 1 };
    let mut text = DECLARATIONS.to_owned();
    for _ in 0..generator.dice.usize(1..5) {
        text += &generator.definition(3);
        text += generator.pick(&["\n", ";\n"]);
    }
    let ty = generator.ty(1);
    text + ";\n" + &generator.expression(&ty, 3)
}

impl Generator {
    fn pick<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.dice.usize(..all.len())]
    }

    fn ty(&mut self, depth: u32) -> Type {
        match if depth == 0 { 0 } else { self.dice.u8(..12) } {
            ..5 => Base(self.pick(&[
                "int", "int", "int", "real", "real", "string", "bool", "bool", "char", "unit", "act",
            ])),
            5..8 => Of(self.pick(&["list", "list", "option", "tree"]), Box::new(self.ty(depth - 1))),
            8 => Of("ref", Box::new(Base(self.pick(&["int", "real"])))),
            9 => Pair(self.two(depth)),
            10 => Record(self.two(depth)),
            _ => Arrow(self.two(depth)),
        }
    }

    fn two(&mut self, depth: u32) -> Box<[Type; 2]> {
        Box::new([self.ty(depth - 1), self.ty(depth - 1)])
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("x{}", self.names)
    }

    /// One that always matches. Its names come into scope.
    fn pattern(&mut self, ty: &Type) -> String {
        match (ty, self.dice.u8(..12)) {
            (Pair(parts), ..8) => format!("({}, {})", self.pattern(&parts[0]), self.pattern(&parts[1])),
            (Record(parts), ..6) => {
                format!("{{b = {}, a = {}}}", self.pattern(&parts[1]), self.pattern(&parts[0]))
            }
            (Record(parts), 6) => format!("({{a = {}, ...}} : {})", self.pattern(&parts[0]), ty.text()),
            (Of("ref", part), ..4) => format!("(ref {})", self.pattern(part)),
            (_, roll) => {
                let name = self.name();
                self.scope.push((name.clone(), ty.clone()));
                match roll {
                    8 => format!("({name} : {})", ty.text()),
                    9 if self.has_slips && self.dice.bool() => {
                        format!("({name} : {})", self.pick(&["'a", "'b", "''c"]))
                    }
                    10 => format!("({name} as {})", self.pattern(ty)),
                    _ => name,
                }
            }
        }
    }

    /// `pattern`, then `sign`, then a body that may use the pattern's names.
    fn rule(&mut self, parts: &[&Type], form: &str, result: &Type, depth: u32) -> String {
        let outer = self.scope.len();
        let mut text = form.to_owned();
        parts.iter().for_each(|part| text = text.replacen('§', &self.pattern(part), 1));
        text += &self.expression(result, depth);
        self.scope.truncate(outer);
        text
    }

    fn definition(&mut self, depth: u32) -> String {
        let (name, [from, other, to]) = (self.name(), [1, 1, 1].map(|depth| self.ty(depth)));
        let arrow = |from: &Type, to: Type| Arrow(Box::new([from.clone(), to]));
        let (text, ty) = match self.dice.u8(..7) {
            0 | 1 => (self.rule(&[&from], &format!("fun {name} § = "), &to, depth), arrow(&from, to)),
            2 => (
                self.rule(&[&from, &other], &format!("fun {name} § § = "), &to, depth),
                arrow(&from, arrow(&other, to)),
            ),
            3 => {
                let first = self.rule(&[&other], &format!("fun {name} [] § = "), &to, depth);
                let form = format!(" | {name} (§ :: rest) (all as §) = let val § = {name} rest all in ");
                let second = self.rule(&[&from, &other, &to], &form, &to, depth);
                (first + &second + " end", arrow(&Of("list", Box::new(from)), arrow(&other, to)))
            }
            4 => {
                let (outer, hidden) = (self.scope.len(), self.definition(depth.saturating_sub(1)));
                let text = format!("local {hidden} in val {name} = {} end", self.expression(&to, depth));
                self.scope.truncate(outer);
                (text, to)
            }
            _ => (format!("val {name} = {}", self.expression(&to, depth)), to),
        };
        self.scope.push((name, ty));
        text
    }

    /// It is always an atom.
    fn expression(&mut self, ty: &Type, depth: u32) -> String {
        if self.has_slips && self.dice.u8(..25) == 0 {
            let other = self.ty(1);
            return self.expression(&other, depth);
        }
        let named: Vec<_> =
            self.scope.iter().filter(|(_, known)| known == ty).map(|(name, _)| name.clone()).collect();
        if !named.is_empty() && self.dice.u32(..depth + 2) < 2 {
            return named[self.dice.usize(..named.len())].clone();
        }
        let (Some(depth), other) = (depth.checked_sub(1), self.known_type()) else {
            return self.built(ty, 0);
        };
        match self.dice.u8(..18) {
            0 => self.filled("(if § then § else §)", &[&Base("bool"), ty, ty], depth),
            1 => {
                let (outer, definition) = (self.scope.len(), self.definition(depth));
                let body = self.expression(ty, depth);
                self.scope.truncate(outer);
                format!("let {definition} in {body} end")
            }
            2 => {
                let start = self.filled(
                    "(case § of NONE => § | ",
                    &[&Of("option", Box::new(other.clone())), ty],
                    depth,
                );
                start + &self.rule(&[&other], "SOME § => ", ty, depth) + ")"
            }
            3 => self.filled("(§ §)", &[&Arrow(Box::new([other.clone(), ty.clone()])), &other], depth),
            4 => self.filled("(#2 (§, §))", &[&other, ty], depth),
            5 => self.filled("((fn r => #a r) {a = §, b = §})", &[ty, &other], depth),
            6 => self.filled(
                "((if § then raise Stop § else §) handle Stop _ => §)",
                &[&Base("bool"), &Base("int"), ty, ty],
                depth,
            ),
            7 => self.filled("(print §; §)", &[&Base("string"), ty], depth),
            8..12 => self.call(ty, depth).unwrap_or_else(|| self.operation(ty, depth)),
            12..16 => self.operation(ty, depth),
            _ => self.built(ty, depth),
        }
    }

    /// More often than not, that of a name in scope.
    fn known_type(&mut self) -> Type {
        match self.dice.usize(..self.scope.len() + 2).checked_sub(2) {
            Some(position) => self.scope[position].1.clone(),
            None => self.ty(1),
        }
    }

    fn filled(&mut self, form: &str, parts: &[&Type], depth: u32) -> String {
        let mut pieces = form.split('§');
        let start = pieces.next().unwrap().to_owned();
        parts
            .iter()
            .zip(pieces)
            .fold(start, |text, (part, after)| text + &self.expression(part, depth) + after)
    }

    fn call(&mut self, ty: &Type, depth: u32) -> Option<String> {
        let (name, parameters) = self.scope.iter().rev().find_map(|(name, function)| match function {
            Arrow(first) if first[1] == *ty => Some((name.clone(), vec![first[0].clone()])),
            Arrow(first) => match &first[1] {
                Arrow(second) if second[1] == *ty => {
                    Some((name.clone(), vec![first[0].clone(), second[0].clone()]))
                }
                _ => None,
            },
            _ => None,
        })?;
        Some(self.filled(
            &format!("({name}{})", " §".repeat(parameters.len())),
            &Vec::from_iter(&parameters),
            depth,
        ))
    }

    fn operation(&mut self, ty: &Type, depth: u32) -> String {
        let other = self.known_type();
        let form = match ty {
            Base("int") => self.pick(&["(§ + §)", "(§ - §)", "(~ § + abs §)", "(§ mod 7 * (§ div 3))"]),
            Base("real") => self.pick(&["(§ + §)", "(§ * §)", "(op - (§, §))", "(~ § + § / 2.0)"]),
            Base("string") => "(§ ^ §)",
            Base("bool") => {
                let ordered = Base(self.pick(&["int", "real", "string", "char"]));
                let may_compare =
                    self.has_slips || !["real", "->", "act"].iter().any(|it| other.text().contains(it));
                return match self.dice.u8(..5) {
                    0 => self.filled("(§ andalso § orelse §)", &[ty, ty, ty], depth),
                    1 | 2 if may_compare => self.filled("(§ = §)", &[&other, &other], depth),
                    3 if may_compare => self.filled("(op <> (§, §))", &[&other, &other], depth),
                    _ => self.filled("(§ < §)", &[&ordered, &ordered], depth),
                };
            }
            Base("unit") => {
                return self.filled("(§ := §)", &[&Of("ref", Box::new(Base("int"))), &Base("int")], depth);
            }
            Of("list", part) if self.dice.bool() => {
                let function = Arrow(Box::new([other.clone(), (**part).clone()]));
                return self.filled("(map § §)", &[&function, &Of("list", Box::new(other))], depth);
            }
            Of("list", _) => "(rev § @ §)",
            _ => return self.built(ty, depth),
        };
        self.filled(form, &[ty, ty], depth)
    }

    fn built(&mut self, ty: &Type, depth: u32) -> String {
        let is_empty = self.dice.u8(..3) == 0;
        match ty {
            Base(name) => self
                .pick(match *name {
                    "int" => &["0", "1", "~2", "7"][..],
                    "real" => &["0.5", "2.0", "~1.25", "1E2"],
                    "string" => &["\"\"", "\"a\"", "\"b\\n\""],
                    "char" => &["#\"a\"", "#\"z\""],
                    "bool" => &["true", "false"],
                    "act" => &["Idle", "(Act ~)"],
                    _ => &["()"],
                })
                .into(),
            Of("list", _) if is_empty => "[]".into(),
            Of("option", _) if is_empty => "NONE".into(),
            Of("tree", _) if is_empty => "Tip".into(),
            Of("list", part) => self.filled("[§, §]", &[part, part], depth),
            Of("option", part) => self.filled("(SOME §)", &[part], depth),
            Of("tree", part) => self.filled("(Fork (Tip, §))", &[part], depth),
            Of(_, part) => self.filled("(ref §)", &[part], depth),
            Pair(parts) => self.filled("(§, §)", &[&parts[0], &parts[1]], depth),
            Record(parts) => self.filled("{b = §, a = §}", &[&parts[1], &parts[0]], depth),
            Arrow(parts) => self.rule(&[&parts[0]], "(fn § => ", &parts[1], depth) + ")",
        }
    }
}
