//! The options that a file or a block sets.

use std::collections::BTreeMap;
use typewalk_core::{Options, catalog};
use typewalk_tutor::block::{AuthorError, Field};

#[derive(Clone, Default)]
pub struct Settings(BTreeMap<String, String>);

impl Settings {
    /// These, and over them the options among some fields.
    pub fn with(&self, fields: &[Field], flaws: &mut Vec<AuthorError>) -> Settings {
        let mut settings = self.clone();
        for field in fields.iter().filter(|field| field.is_option()) {
            match Options::default().set(&field.name, &field.value) {
                Ok(()) => drop(settings.0.insert(field.name.clone(), field.value.clone())),
                Err(error) => flaws.push(field.flaw(error.to_string())),
            }
        }
        settings
    }

    /// With the defaults that they imply in the page, so that a step's number is the same there.
    pub fn attributes(&self) -> BTreeMap<&str, &str> {
        let is_chosen = |option: &str, value: &str| self.0.get(option).is_some_and(|chosen| chosen == value);
        let choices = catalog::menus().into_iter().flat_map(|menu| {
            menu.choices.into_iter().filter(move |choice| is_chosen(menu.option, choice.value))
        });
        let mut attributes: BTreeMap<&str, &str> = choices.flat_map(|choice| choice.implies).collect();
        attributes.extend(self.0.iter().map(|(option, value)| (option.as_str(), value.as_str())));
        attributes
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.set_all(&Vec::from_iter(self.attributes())).expect("`with` keeps only what it could set");
        options
    }
}
