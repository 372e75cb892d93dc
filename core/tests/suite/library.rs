//! OCaml confirms every line of the standard library's description.

use crate::ocaml::{self, Signature};
use crate::types::Type;

pub const SOURCE: &str = include_str!("../../kernel/src/library/ocaml.mli");

/// Their optional argument is dropped, which OCaml does too when they are applied.
const WITH_OPTIONAL_ARGUMENT: [&str; 2] = ["Hashtbl.create", "Hashtbl.rebuild"];

pub fn values() -> impl Iterator<Item = (&'static str, &'static str)> {
    SOURCE.lines().filter_map(|line| line.strip_prefix("val ")?.split_once(" : "))
}

#[test]
fn each_value_has_exactly_ocamls_type() {
    let definition = |name| {
        if WITH_OPTIONAL_ARGUMENT.contains(&name) { format!("fun x -> {name} x") } else { name.to_owned() }
    };
    let program: String = values()
        .enumerate()
        .map(|(index, (name, _))| format!("let v{index} = {}\n", definition(name)))
        .collect();
    let interface = ocaml::interface(&program).unwrap().replace("\n ", " ");
    assert_eq!(interface.lines().count(), SOURCE.matches("\nval ").count());
    for (index, ((name, ty), theirs)) in values().zip(interface.lines()).enumerate() {
        assert_eq!(Signature::parse(&format!("val v{index} : {ty}")), Signature::parse(theirs), "{name}");
    }
}

/// A program that OCaml accepts only if its library has this declaration.
fn confirmation(line: &str) -> Option<String> {
    if let Some(exception) = line.strip_prefix("exception ") {
        let (name, arguments) = exception.split_at(exception.find(' ').unwrap_or(exception.len()));
        return Some(format!("module M : sig exception E{arguments} end = struct exception E = {name} end"));
    }
    let declaration = line.strip_prefix("type ")?;
    let (head, body) = declaration.split_at(declaration.find(" = ").unwrap_or(declaration.len()));
    let parameters = head.rsplit_once(' ').map_or("", |(parameters, _)| parameters);
    let theirs = head.replace('+', "");
    Some(format!(
        "module M : sig type {parameters} t{body} end = struct type {parameters} t = {theirs}{} end",
        {
            let is_data = body.contains(['|', '{']);
            if is_data { body } else { "" }
        }
    ))
}

#[test]
fn each_declaration_is_ocamls() {
    let declarations = SOURCE
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with("val ") && !line.starts_with("(*"));
    let programs: Vec<_> = declarations.map(|line| confirmation(line).expect(line)).collect();
    for (program, verdict) in programs.iter().zip(ocaml::verdicts(&programs)) {
        assert_eq!(verdict.err(), None, "{program}");
    }
}

#[test]
fn no_abstract_type_lacks_its_covariance() {
    let abstracts =
        SOURCE.lines().filter_map(|line| line.strip_prefix("type ")).filter(|rest| !rest.contains('='));
    for head in abstracts {
        let plain = head.replace('+', "");
        for variable in Type::parse(&plain).variables() {
            let claim = format!("type {}", plain.replace(&variable, &format!("+{variable}")));
            let is_covariant = ocaml::verdicts(&[confirmation(&claim).unwrap()])[0].is_ok();
            assert_eq!(head.contains(&format!("+{variable}")), is_covariant, "{variable} in {head}");
        }
    }
}
