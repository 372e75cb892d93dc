//! Which choices of the menus work together. The engine is asked, so this cannot differ from its refusals.

use super::menus::menus;
use crate::view::overview;
use crate::{ErrorKind, Options};

/// The options that can rule one another out.
const DEPENDENT: [&str; 4] = ["system", "algorithm", "break", "forall-intro"];

/// Each is a value for every dependent option. They are in the order of the menus, so defaults come first.
pub fn combinations() -> Vec<Vec<(&'static str, &'static str)>> {
    let mut all = vec![Vec::new()];
    for menu in menus().into_iter().filter(|menu| DEPENDENT.contains(&menu.option)) {
        let settings = || menu.choices.iter().map(|choice| (menu.option, choice.value));
        all = all.iter().flat_map(|start| settings().map(move |it| [&start[..], &[it]].concat())).collect();
    }
    all.retain(|settings| is_supported(settings));
    all
}

fn is_supported(settings: &[(&str, &str)]) -> bool {
    let mut options = Options::default();
    settings.iter().all(|(option, value)| options.set(option, value).is_ok())
        && overview("true", &options).answer.error.is_none_or(|error| error.kind != ErrorKind::Unsupported)
}

#[test]
fn every_choice_works_with_some_of_the_others_but_not_with_all() {
    let all = combinations();
    let has = |settings: &[(&str, &str)]| all.iter().any(|it| settings.iter().all(|one| it.contains(one)));
    for menu in menus().into_iter().filter(|menu| DEPENDENT.contains(&menu.option)) {
        menu.choices.iter().for_each(|it| assert!(has(&[(menu.option, it.value)]), "{}", it.value));
    }
    assert!(!has(&[("system", "records"), ("algorithm", "w")]));
    assert!(!has(&[("system", "simple"), ("break", "side-condition")]));
}
