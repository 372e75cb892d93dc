//! Whose each file is.

use crate::hand_in::HandIn;
use crate::names::{id_key, name_key};
use crate::roster::Student;
use std::collections::BTreeMap;

/// The students of the roster, and after them any others who handed in.
#[derive(Default)]
pub struct Class {
    pub students: Vec<Student>,
    listed: usize,
    by_id: BTreeMap<String, Vec<usize>>,
    by_name: BTreeMap<String, Vec<usize>>,
}

impl Class {
    pub fn new(roster: Vec<Student>) -> Class {
        let mut class = Class { listed: roster.len(), ..Class::default() };
        for student in roster {
            class.add(student);
        }
        class
    }

    pub fn is_listed(&self, student: usize) -> bool {
        student < self.listed
    }

    /// The index of the file's student, and anything about that which the instructor should check.
    pub fn find(&mut self, file: &HandIn) -> (usize, Option<String>) {
        let HandIn { name, id, .. } = file;
        let variant = file.variant.as_deref().unwrap_or_default();
        // Students put either in either box.
        let lookup = |index: &BTreeMap<String, Vec<usize>>, key: fn(&str) -> String, texts: [&str; 2]| {
            texts
                .iter()
                .filter(|it| !it.is_empty())
                .find_map(|it| index.get(&key(it)))
                .cloned()
                .unwrap_or_default()
        };
        let (of_id, mut of_name) =
            (lookup(&self.by_id, id_key, [id, name]), lookup(&self.by_name, name_key, [name, id]));
        // One student's number may be another's id in a second column.
        let is_first = |at: &&usize| id_key(self.students[**at].id()) == id_key(id);
        let named = of_id.iter().find(|at| of_name.contains(at));
        if let Some(&at) = named.or(of_id.iter().find(is_first)).or(of_id.first()) {
            let is_other =
                named.is_none() && !id.is_empty() && !name.is_empty() && !self.students[at].name.is_empty();
            return (at, is_other.then(|| format!("gave the name {name}")));
        }
        // Without a roster to say otherwise, another id or another copy means another student.
        let is_namesake = |Student { ids, variant: own, .. }: &Student| {
            !ids.is_empty() && !id.is_empty() || ids.is_empty() && !variant.is_empty() && own != variant
        };
        of_name.retain(|&at| self.is_listed(at) || !is_namesake(&self.students[at]));
        let is_ambiguous = of_name.len() > 1;
        if is_ambiguous {
            of_name.retain(|&at| self.students[at].variant == variant);
        }
        if let [at] = of_name[..] {
            let is_other = !id.is_empty() && !name.is_empty() && !self.students[at].ids.is_empty();
            return (at, is_other.then(|| format!("gave the id {id}")));
        }
        let mut student = Student::new(name.clone(), Vec::from_iter((!id.is_empty()).then(|| id.clone())));
        // The copy of a namesake has a number after the name.
        if variant.split(" #").next() == Some(&student.variant) {
            student.variant = variant.into();
        }
        (
            self.add(student),
            is_ambiguous.then(|| "several students have this name, and the file has no id of theirs".into()),
        )
    }

    fn add(&mut self, student: Student) -> usize {
        let at = self.students.len();
        for id in &student.ids {
            self.by_id.entry(id_key(id)).or_default().push(at);
        }
        self.by_name.entry(name_key(&student.name)).or_default().push(at);
        self.students.push(student);
        at
    }
}
