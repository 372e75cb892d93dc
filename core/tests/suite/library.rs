//! OCaml confirms every line of the standard library's description. OCaml 4.13 confirms most of them; with
//! OCaml 5.3 on the path, the first test confirms the rest.

use crate::ocaml::{self, Signature};
use crate::types::Type;

pub const SOURCE: &str = include_str!("../../kernel/src/library/ocaml.mli");

/// Their optional argument is dropped, which OCaml does too when they are applied.
const WITH_OPTIONAL_ARGUMENT: [&str; 2] = ["Hashtbl.create", "Hashtbl.rebuild"];

/// What OCaml 4.13 does not have yet, and what OCaml 5 has no longer.
const NEWER: &str = "List.is_empty List.find_index List.find_mapi List.take List.drop List.take_while List.drop_while \
    Array.init_matrix Array.map_inplace Array.mapi_inplace Array.find_index Array.find_mapi \
    Array.shuffle String.hash Char.hash Random.int_in_range Int.hash Bool.hash Fun.compose Queue.drop \
    Stack.drop Seq.is_empty Seq.uncons Seq.length Seq.iteri Seq.fold_lefti Seq.for_all Seq.exists \
    Seq.find Seq.find_index Seq.find_map Seq.find_mapi Seq.iter2 Seq.fold_left2 Seq.for_all2 Seq.exists2 \
    Seq.equal Seq.compare Seq.init Seq.repeat Seq.forever Seq.cycle Seq.iterate Seq.mapi Seq.scan \
    Seq.take Seq.drop Seq.take_while Seq.drop_while Seq.group Seq.memoize Seq.zip Seq.map2 \
    Seq.interleave Seq.sorted_merge Seq.product Seq.map_product Seq.unzip Seq.split Seq.partition_map \
    Seq.partition Seq.of_dispenser Seq.to_dispenser Seq.ints Format.pp_print_array In_channel.stdin \
    In_channel.open_bin In_channel.open_text In_channel.with_open_bin In_channel.with_open_text \
    In_channel.close In_channel.input_char In_channel.input_line In_channel.input_all \
    In_channel.input_lines In_channel.fold_lines Out_channel.stdout Out_channel.stderr \
    Out_channel.open_bin Out_channel.open_text Out_channel.with_open_bin Out_channel.with_open_text \
    Out_channel.close Out_channel.flush Out_channel.output_char Out_channel.output_string \
    ListLabels.is_empty ListLabels.find_index ListLabels.find_mapi ListLabels.take ListLabels.drop \
    ListLabels.take_while ListLabels.drop_while In_channel.t Out_channel.t";
const REMOVED: &str = "& or Array.create Array.make_float Array.create_matrix String.create String.set String.copy \
    String.fill String.uppercase String.lowercase String.capitalize String.uncapitalize Char.lowercase \
    Char.uppercase";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|it| it == name.trim_matches(['(', ' ', ')']))
}

fn values_but(absent: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let all = SOURCE.lines().filter_map(|line| line.strip_prefix("val ")?.split_once(" : "));
    all.filter(move |(name, _)| !is_among(absent, name))
}

/// Those of OCaml 4.13, with the names of types that a program would use.
pub fn values() -> impl Iterator<Item = (&'static str, Type)> {
    let names = ["String", "Char", "Float", "Bytes", "Int32", "Int64", "Unit"];
    let plain = move |ty: &str| {
        let ty = ty.replace("Lazy.t", "lazy_t");
        names.iter().fold(ty, |ty, name| ty.replace(&format!("{name}.t"), &name.to_lowercase()))
    };
    values_but(NEWER).map(move |(name, ty)| (name, Type::parse(&plain(ty))))
}

/// The types and exceptions of OCaml 4.13, each by itself.
pub fn declarations() -> Vec<String> {
    let lines = SOURCE.lines().filter(|line| line.starts_with("type ") || line.starts_with("exception "));
    let older = lines.filter(|line| !line.split(' ').any(|word| is_among(NEWER, word)));
    older
        .flat_map(|line| Vec::from_iter(line.replace(" and ", "\ntype ").lines().map(str::to_owned)))
        .collect()
}

#[test]
fn what_is_said_to_be_newer_is() {
    let values = NEWER.split(' ').filter(|name| !name.ends_with(".t"));
    let programs = Vec::from_iter(values.map(|name| format!("let v = {name}")));
    for (program, verdict) in programs.iter().zip(ocaml::interfaces(&programs, &[])) {
        assert!(verdict.is_err(), "{program}");
    }
}

/// The file of output is what OCaml 5.3 printed.
#[test]
fn the_newer_functions_run_as_in_ocaml_5() {
    let options = crate::options("ocaml", Default::default());
    let done = crate::on_large_stack(|| typewalk_core::run(include_str!("../programs/library.ml"), &options));
    assert_eq!(done.answer.error, None);
    assert_eq!(done.output, include_str!("../programs/library.out").replace('\r', ""));
}

#[test]
fn each_value_has_exactly_ocamls_type() {
    let definition = |name| {
        if WITH_OPTIONAL_ARGUMENT.contains(&name) { format!("fun x -> {name} x") } else { name.to_owned() }
    };
    let absent = if ocaml::interface("let v = List.take").is_ok() { REMOVED } else { NEWER };
    let program: String = values_but(absent)
        .enumerate()
        .map(|(index, (name, _))| format!("let v{index} = {}\n", definition(name)))
        .collect();
    let interface = ocaml::interface(&program).unwrap().replace("\n ", " ");
    assert_eq!(interface.lines().count(), values_but(absent).count());
    for (index, ((name, ty), theirs)) in values_but(absent).zip(interface.lines()).enumerate() {
        assert_eq!(Signature::parse(&format!("val v{index} : {ty}")), Signature::parse(theirs), "{name}");
    }
}

/// A program that OCaml accepts only if its library has this declaration.
fn confirmation<'l>(line: &'l str) -> Option<String> {
    if let Some(exception) = line.strip_prefix("exception ") {
        let (name, arguments) = exception.split_at(exception.find(' ').unwrap_or(exception.len()));
        return Some(format!("module M : sig exception E{arguments} end = struct exception E = {name} end"));
    }
    let declaration = line.strip_prefix("type ")?;
    let (head, body) = declaration.split_at(declaration.find(" = ").unwrap_or(declaration.len()));
    let parameters = head.rsplit_once(' ').map_or("", |(parameters, _)| parameters);
    let theirs = head.replace('+', "");
    let is_data = body.contains(['|', '{']);
    let own =
        |word: &'l str| if is_data && !word.ends_with(".t") { word.rsplit('.').next() } else { Some(word) };
    let body = Vec::from_iter(body.split(' ').filter_map(own)).join(" ");
    let members = if is_data { &body } else { "" };
    Some(format!(
        "module M : sig type {parameters} t{body} end = struct type {parameters} t = {theirs}{members} end"
    ))
}

#[test]
fn each_declaration_is_ocamls() {
    let programs: Vec<_> = declarations().iter().map(|line| confirmation(line).expect(line)).collect();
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
