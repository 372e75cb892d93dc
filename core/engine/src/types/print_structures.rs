//! How records, constraints and constrained types are written.

use super::graph::{Ty, View};
use super::print::{Printer, Task, Tightness};
use crate::Notation;
use crate::kernel::{Predicate, TypeId};

/// What opens a kind, separates its fields, and closes it.
pub fn kind_punctuation(notation: Notation) -> [&'static str; 3] {
    if notation.is_ml() { [" :: <", "; ", ">"] } else { [" :: ⟨", ", ", "⟩"] }
}

impl Printer<'_> {
    /// Adds the tasks of a constructor that is one of those, and says whether it was.
    pub(super) fn lay_out_structure(
        &self,
        head: TypeId,
        arguments: &[Ty],
        place: Tightness,
        tasks: &mut Vec<Task>,
    ) -> bool {
        let (constructor, ocaml) = (&self.types.constructors[head], self.notation.is_ml());
        match (constructor.predicate, arguments) {
            (_, [ty, constraints @ ..]) if head == TypeId::GIVEN => {
                for (index, group) in
                    constraints.chunk_by(|&one, &other| self.have_one_subject(one, other)).enumerate()
                {
                    let is_bound = matches!(self.graph.view(group[0]), View::Apply(TypeId::BELOW, _));
                    let between = match ocaml {
                        true if is_bound => ", ",
                        true => " => ",
                        false => " ∧ ",
                    };
                    tasks.extend((index > 0).then_some(Task::Text(between)));
                    match group {
                        [only] => tasks.push(Task::Type(*only, Tightness::Loose)),
                        _ => self.lay_out_kind(group.iter().filter_map(|&part| self.as_field(part)), tasks),
                    }
                }
                tasks.extend([Task::Text(if ocaml { " => " } else { " ⇒ " }), Task::Type(*ty, place)]);
            }
            (_, &[lower, upper]) if head == TypeId::BELOW => {
                tasks.extend([
                    Task::Type(lower, Tightness::Sum),
                    Task::Text(" ≤ "),
                    Task::Type(upper, Tightness::Sum),
                ]);
            }
            _ if matches!(head, TypeId::RECORD | TypeId::UPDATE) => {
                tasks.push(Task::Text(if head == TypeId::UPDATE { "{with " } else { "{" }));
                for (index, field) in arguments.chunks_exact(2).enumerate() {
                    tasks.extend((index > 0).then_some(Task::Text(if ocaml { "; " } else { ", " })));
                    let [label, ty] = [field[0], field[1]].map(|part| Task::Type(part, Tightness::Loose));
                    tasks.extend([label, Task::Text(" : "), ty]);
                }
                tasks.push(Task::Text("}"));
            }
            // The type graph describes a row's field by itself.
            (_, &[field]) if constructor.is_row_label => {
                tasks.extend([Task::RowLabel(head), Task::Text(" : "), Task::Type(field, Tightness::Loose)]);
            }
            (_, &[from, to]) if constructor.label.is_some() => {
                let [open, close] = if place > Tightness::Loose { ["(", ")"] } else { ["", ""] };
                tasks.extend([Task::Text(open), Task::Head(head), Task::Type(from, Tightness::Sum)]);
                tasks.extend([
                    Task::Text(if ocaml { " -> " } else { " → " }),
                    Task::Type(to, Tightness::Loose),
                    Task::Text(close),
                ]);
            }
            (_, &[.., printed, result]) if head == TypeId::FORMAT && arguments.len() == 4 => {
                let [printed, result] = [printed, result].map(|ty| self.graph.resolve_at(ty, self.moment));
                let is_constant =
                    |ty| if let View::Apply(head, []) = self.graph.view(ty) { Some(head) } else { None };
                if printed == result
                    || is_constant(printed).is_some_and(|head| is_constant(result) == Some(head))
                {
                    self.lay_out(head, &arguments[..3], false, place, tasks);
                } else {
                    tasks.push(Task::Text(if ocaml { "(" } else { "format4(" }));
                    for (index, &argument) in arguments.iter().enumerate() {
                        tasks.extend([
                            Task::Text(if index > 0 { ", " } else { "" }),
                            Task::Type(argument, Tightness::Loose),
                        ]);
                    }
                    tasks.push(Task::Text(if ocaml { ") format4" } else { ")" }));
                }
            }
            (Some(Predicate::Field), &[subject, field]) => {
                self.lay_out_kind([(subject, head, field)].into_iter(), tasks)
            }
            (Some(_), _) => {
                tasks.push(Task::Head(head));
                for &argument in arguments {
                    // In OCaml's notation `'a list` is two words.
                    let is_spaced =
                        ocaml && !self.reading().arguments(self.reading().node(argument)).is_empty();
                    let (open, inside, close) =
                        if is_spaced { (" (", Tightness::Loose, ")") } else { (" ", Tightness::Atom, "") };
                    tasks.extend([Task::Text(open), Task::Type(argument, inside), Task::Text(close)]);
                }
            }
            _ if constructor.labels.is_some() => {
                let (between, colon) = match self.notation {
                    Notation::Ocaml => ("; ", " : "),
                    Notation::Sml => (", ", ": "),
                    _ => (", ", " : "),
                };
                tasks.push(Task::Text("{"));
                for (index, &field) in arguments.iter().enumerate() {
                    tasks.extend((index > 0).then_some(Task::Text(between)));
                    tasks.extend([
                        Task::Label(head, index),
                        Task::Text(colon),
                        Task::Type(field, Tightness::Loose),
                    ]);
                }
                tasks.push(Task::Text("}"));
            }
            _ => return false,
        }
        true
    }

    /// The record, the label and the field's type of a constraint that is a kind.
    fn as_field(&self, constraint: Ty) -> Option<(Ty, TypeId, Ty)> {
        let View::Apply(head, &[subject, field]) = self.graph.view(constraint) else { return None };
        let is_field = self.types.constructors[head].predicate == Some(Predicate::Field);
        is_field.then(|| (self.graph.resolve_at(subject, self.moment), head, field))
    }

    fn have_one_subject(&self, one: Ty, other: Ty) -> bool {
        self.as_field(one).zip(self.as_field(other)).is_some_and(|(one, other)| one.0 == other.0)
    }

    /// `α :: ⟨l : β, m : γ⟩`
    fn lay_out_kind(&self, fields: impl Iterator<Item = (Ty, TypeId, Ty)>, tasks: &mut Vec<Task>) {
        let [open, between, close] = kind_punctuation(self.notation);
        for (index, (subject, label, field)) in fields.enumerate() {
            tasks.extend((index == 0).then_some(Task::Type(subject, Tightness::Atom)));
            let before = Task::Text(if index == 0 { open } else { between });
            tasks.extend([before, Task::Head(label), Task::Text(" : "), Task::Type(field, Tightness::Loose)]);
        }
        tasks.push(Task::Text(close));
    }
}
