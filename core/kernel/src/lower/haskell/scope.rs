//! What a name refers to: the module's own definition, or one that it imports.

use super::Haskell;
use crate::{BinderId, ErrorKind, LoweringError, Origin, Span};
use typewalk_syntax::haskell::tree::{is_constructor, qualified};
use typewalk_syntax::tree::Name;

impl<'t> Haskell<'t> {
    pub(super) fn check_imports(&self) -> Result<(), LoweringError> {
        let unsupported = |span, message| Err(LoweringError { kind: ErrorKind::Unsupported, message, span });
        for import in &self.module.imports {
            let module = &import.module.text;
            let Some((_, exports)) = self.library.public().find(|(name, _)| name == module) else {
                let known: Vec<_> = self.library.public().map(|(name, _)| *name).collect();
                let message = format!("Typewalk has no module `{module}`. It knows {}.", known.join(", "));
                return unsupported(import.module.span, message);
            };
            for item in import.items.iter().flatten().filter(|_| !import.hides) {
                let members = item.members.iter().filter(|it| it.text != "..").map(|it| (it, false));
                let mut names = members.chain([(&item.name, is_constructor(&item.name.text))]);
                if let Some((name, _)) =
                    names.find(|(it, is_type)| !exports.contains_key(&(it.text.clone(), *is_type)))
                {
                    return unsupported(name.span, format!("Typewalk's `{module}` has no `{}`.", name.text));
                }
            }
        }
        Ok(())
    }

    pub(super) fn check_exports(&mut self) {
        if let Some(name) =
            self.module.name.as_ref().filter(|it| it.text == "Main" && !self.top[0].contains_key("main"))
        {
            self.report(ErrorKind::Unbound, name.span, "The module `Main` must define `main`.".into());
            self.end_phrase(name.span, None);
        }
        for item in &self.module.exports {
            let Name { text, span } = &item.name;
            if is_constructor(text) {
                self.named_type(&item.name);
            } else {
                self.value(text, *span);
            }
            for member in item.members.iter().filter(|member| member.text != "..") {
                self.value(&member.text, member.span);
            }
            self.end_phrase(*span, None);
        }
    }

    /// The library's entries that the imports bring under a name, each with its module.
    fn imported(&self, name: &str, is_type: bool) -> Vec<(usize, &'t str)> {
        let ((qualifier, own), imports) = (qualified(name), &self.module.imports);
        let find = |module| self.library.exports(module)?.get(&(own.into(), is_type)).copied();
        let mut found: Vec<(usize, &str)> = Vec::new();
        if matches!(qualifier, "" | "Prelude") && imports.iter().all(|it| it.module.text != "Prelude") {
            found.extend(find("Prelude").map(|entry| (entry, "Prelude")));
        }
        self.base.affords(imports.len());
        for import in
            imports.iter().filter(|it| it.alias == qualifier || qualifier.is_empty() && !it.is_qualified)
        {
            let is_new = |&entry: &usize| found.iter().all(|&(other, _)| other != entry);
            let entry =
                find(&import.module.text).filter(|&it| self.library.entries[it].is_brought_by(import));
            found.extend(entry.filter(is_new).map(|entry| (entry, &*import.module.text)));
        }
        found
    }

    /// Whether some import brings a method of the library, under any name.
    pub(super) fn is_imported(&self, method: &str, class: &str) -> bool {
        let aliases = self.module.imports.iter().map(|import| &*import.alias).chain(["Prelude"]);
        let mut entries = aliases.flat_map(|alias| self.imported(&format!("{alias}.{method}"), false));
        entries.any(|(entry, _)| self.library.entries[entry].parent.as_deref() == Some(class))
    }

    /// A name without the module's own qualifier, if it has that.
    pub(super) fn own_name<'n>(&self, name: &'n str) -> &'n str {
        let (qualifier, own) = qualified(name);
        if qualifier == self.module.name.as_ref().map_or("Main", |name| &name.text) { own } else { name }
    }

    /// The one entry that a name is imported as. If the module `defines` it too, there must be none.
    fn sole_import(&mut self, name: &str, span: Span, is_type: bool, defines: bool) -> Option<usize> {
        // In GHCi, and in a first course, a definition hides the library's.
        if defines && (self.module.is_session || self.is_simple) {
            return None;
        }
        let item = if name.starts_with(char::is_alphabetic) { name.into() } else { format!("({name})") };
        let message = match self.imported(name, is_type)[..] {
            [] if defines => return None,
            [] => return self.report_unknown(name, span, is_type),
            [(entry, _)] if !defines => return Some(entry),
            [(_, module), ..] if defines => format!(
                "`{name}` is ambiguous: this program defines it, and so does `{module}`. Give yours another \
                 name, or start with `import {module} hiding ({item})`."
            ),
            ref all => format!(
                "`{name}` is ambiguous: `{}` and `{}` each have one. Import one of them `qualified`.",
                all[0].1, all[1].1
            ),
        };
        self.ill_formed(span, message);
        None
    }

    fn report_unknown(&mut self, name: &str, span: Span, is_type: bool) -> Option<usize> {
        let (qualifier, own) = qualified(name);
        let what = match (is_type, is_constructor(name)) {
            (true, _) => "type or class",
            (_, true) => "constructor",
            _ => "name",
        };
        let has = |exports: &super::library::Exports| exports.contains_key(&(own.into(), is_type));
        let advice = match self.library.public().find(|(_, exports)| has(exports)) {
            _ if self.module.imports.iter().any(|import| import.alias == qualifier) => {
                " Typewalk knows the everyday part of each module.".into()
            }
            Some((module, _)) if qualifier.is_empty() => {
                format!(" It is in `{module}`, which must be imported.")
            }
            None if self.module.imports.iter().any(|it| !it.is_qualified && it.items.is_none()) => {
                " If it is from an import: Typewalk knows only the everyday part of each module.".into()
            }
            _ => String::new(),
        };
        self.base.names.unknown.insert(name.into());
        self.report(ErrorKind::Unbound, span, format!("The {what} `{name}` is not defined.{advice}"));
        None
    }

    pub(super) fn value(&mut self, name: &str, span: Span) -> Option<BinderId> {
        if name == ":" || name.starts_with("(,") {
            return Some(self.built_in_constructor(name));
        }
        let top = self.top[0].get(self.own_name(name)).copied();
        let local = self.base.known(name).filter(|&binder| Some(binder) != top);
        // A signature with no body says what to assume, whatever the library has.
        let is_assumed = top.is_some() && self.base.known(name) == top && !self.is_defined(top?);
        if local.is_some() || is_assumed {
            return local.or(top);
        }
        let entry = self.sole_import(name, span, false, top.is_some());
        top.or_else(|| Some(self.library_value(entry?)))
    }

    fn is_defined(&self, binder: BinderId) -> bool {
        !matches!(self.base.kernel.binders[binder].origin, Origin::Declared { .. })
    }

    pub(super) fn library_value(&mut self, index: usize) -> BinderId {
        let entry = &self.library.entries[index];
        let Some(written) = entry.scheme else { return self.top[1][&entry.name] };
        if let Some(&binder) = self.from_library.get(&index) {
            return binder;
        }
        let class = entry.parent.as_ref().map(|class| self.type_names[1][class]);
        self.in_library = true;
        let (mut scheme, variables) = self.scheme_in(class, written);
        self.in_library = false;
        if self.is_simple {
            scheme = self.without_classes(scheme);
        }
        let binder =
            self.base.binder(&entry.name, Span::default(), Origin::Declared { scheme, prelude: true });
        self.fixities.extend(entry.fixity.map(|fixity| (binder, fixity)));
        if !self.is_simple {
            self.name_variables(binder, &variables);
        }
        self.from_library.insert(index, binder);
        binder
    }

    pub(super) fn name_variables(&mut self, binder: BinderId, variables: &[&Name]) {
        self.base
            .kernel
            .classes
            .variables
            .insert(binder, variables.iter().map(|name| name.text.clone()).collect());
    }

    /// The number of a type or a class.
    pub(super) fn named_type(&mut self, Name { text, span }: &Name) -> Option<usize> {
        if self.in_library {
            return self.type_names[1].get(text).copied();
        }
        let own = self.type_names[0].get(self.own_name(text)).copied();
        let entry = self.sole_import(text, *span, true, own.is_some());
        own.or_else(|| self.type_names[1].get(&self.library.entries[entry?].name).copied())
    }

    pub(super) fn define_top(&mut self, name: &Name, binder: BinderId) {
        let is_taken = self.top[usize::from(self.in_library)].insert(name.text.clone(), binder).is_some();
        if is_taken && !self.module.is_session {
            self.defined_twice(name);
        }
    }

    pub(super) fn defined_twice(&mut self, Name { text, span }: &Name) {
        self.ill_formed(*span, format!("`{text}` is defined twice."));
    }
}
