//! Declarations of types and exceptions.

use super::scope::{DataType, Generator, Member};
use super::{Level, Node, Part, Parts, Sort};
use crate::types::Type;

pub const PREDEFINED: usize = 4;

/// `exn` comes first.
pub fn predefined() -> Vec<DataType> {
    let variant = |head, members: &[Member]| DataType {
        head: Type::parse(head),
        is_record: false,
        members: members.to_vec(),
    };
    let with = |name, argument| Member::new(name, [Type::parse(argument)]);
    let all: [DataType; PREDEFINED] = [
        variant("exn", &[Member::new("Not_found", []), Member::new("Exit", []), with("Failure", "string")]),
        variant("'a option", &[Member::new("None", []), with("Some", "'a")]),
        variant("('a, 'b) result", &[with("Ok", "'a"), with("Error", "'b")]),
        DataType {
            is_record: true,
            ..variant("'a ref", &[Member { mutable: true, ..with("contents", "'a") }])
        },
    ];
    all.into()
}

impl Generator {
    pub fn declaration(&mut self) -> Node {
        let text = self.scoped(|this| match this.random.u32(..10) {
            0 => this.exception(),
            1..3 => this.abbreviation(),
            _ => this.data_declarations(),
        });
        node!(Other, Atom; text)
    }

    fn exception(&mut self) -> String {
        let constructor = Member::new(&self.fresh("E"), self.several(0..=2, |this| this.any_type(1)));
        let text = format!("exception {}", self.constructor_text(&constructor));
        // An exception that holds an `exn` is never the first, so building one ends.
        self.data_types[0].members.push(constructor);
        text
    }

    fn choose_parameters(&mut self) {
        self.variables =
            ["'a", "'b"][..self.pick(&[0, 1, 1, 1, 2])].iter().map(|&name| name.to_owned()).collect();
    }

    fn head(&mut self) -> Type {
        Type::App(self.fresh("t"), self.variables.iter().cloned().map(Type::Var).collect())
    }

    fn abbreviation(&mut self) -> String {
        self.choose_parameters();
        let (head, body) = (self.head(), self.any_type(2));
        let text = format!("type {head} = {}", self.abbreviated(&body));
        self.abbreviations.push((head, body));
        text
    }

    fn data_declarations(&mut self) -> String {
        self.choose_parameters();
        let count = self.pick(&[1, 1, 1, 2]);
        let heads = self.several(count..=count, Self::head);
        let group: Vec<_> = heads.iter().map(|head| self.data_declaration(head, &heads)).collect();
        let texts: Vec<_> = group.iter().map(|declared| self.data_text(declared)).collect();
        self.data_types.extend(group);
        format!("type {}", texts.join("\nand "))
    }

    fn data_declaration(&mut self, head: &Type, group: &[Type]) -> DataType {
        let is_record = self.chance(40);
        let mut members = Vec::new();
        for index in 0..self.random.usize(1..=3) {
            members.push(if is_record {
                let ty = if self.chance(15) {
                    Type::app("list", [self.recursion(group)])
                } else {
                    self.any_type(1)
                };
                Member { mutable: self.chance(30), ..Member::new(&self.member_name("f", index), [ty]) }
            } else {
                let argument = |this: &mut Self| {
                    if index > 0 && this.chance(35) { this.recursion(group) } else { this.any_type(2) }
                };
                let arguments = self.several(0..=2, argument);
                Member::new(&self.member_name("C", index), arguments)
            });
        }
        DataType { head: head.clone(), is_record, members }
    }

    /// A use of a type that is being declared. Unusual ones make its variance a fixed point.
    fn recursion(&mut self, group: &[Type]) -> Type {
        let head = self.pick(group);
        let (name, parameters) = head.split();
        match self.random.u32(..10) {
            0 => Type::App(name.to_owned(), parameters.iter().rev().cloned().collect()),
            1 => Type::arrow(head.clone(), self.any_type(0)),
            _ => head.clone(),
        }
    }

    fn data_text(&mut self, declared: &DataType) -> String {
        let members = declared.members.iter();
        if declared.is_record {
            let field = |field: &Member| {
                let keyword = if field.mutable { "mutable " } else { "" };
                format!("{keyword}{} : {}", field.name, self.abbreviated(&field.types[0]))
            };
            format!("{} = {{ {} }}", declared.head, members.map(field).collect::<Vec<_>>().join("; "))
        } else {
            let constructors: Vec<_> = members.map(|member| self.constructor_text(member)).collect();
            format!("{} = {}", declared.head, constructors.join(" | "))
        }
    }

    fn constructor_text(&mut self, constructor: &Member) -> String {
        let arguments: Vec<_> = constructor.types.iter().map(|ty| self.abbreviated(ty).operand()).collect();
        let of = if arguments.is_empty() { "" } else { " of " };
        format!("{}{of}{}", constructor.name, arguments.join(" * "))
    }
}
