//! Which subterm a judgement is about.

use super::page::{Assumption, Page};
use super::pieces::respelled;
use typewalk_core::view::worksheet::outline::{Outline, Rule};

/// The subterms that a text may mean, from the left, with patterns last. It may have `…` for any stretch.
pub fn meant(outline: &Outline, text: &str) -> Vec<usize> {
    let text = text.trim().trim_start_matches("pattern ");
    let those = |is_meant: &dyn Fn(&str) -> bool| {
        let all = outline.parts.iter().enumerate().filter(|(_, part)| {
            let name =
                if let Rule::Binds(name, _) = part.rule { &outline.names[name] } else { &part.quotation };
            is_meant(&part.text) || is_meant(name)
        });
        let (patterns, mut terms): (Vec<_>, Vec<_>) =
            all.map(|(index, _)| index).partition(|&index| outline.parts[index].is_pattern);
        terms.extend(patterns);
        Some(terms).filter(|terms| !terms.is_empty())
    };
    let (exact_key, loose_key, prefix_key) = (exact(text), loose(text), operators_last(&loose(text)));
    let is_prefix = |text: &str| exact(text).split('(').any(|rest| rest.starts_with(is_operator));
    if loose_key.is_empty() && exact_key != "()" || loose_key == "…" {
        return Vec::new();
    }
    those(&|other| exact(other) == exact_key)
        .or_else(|| those(&|other| loose(other) == loose_key))
        .or_else(|| {
            those(&|other| {
                (is_prefix(text) || is_prefix(other)) && operators_last(&loose(other)) == prefix_key
            })
        })
        .or_else(|| those(&|other| fits(&loose_key.replace(".…", "…"), &loose(other))))
        .unwrap_or_default()
}

/// Those that have all of an environment's names in scope, if any has; and first those that have no others.
pub fn in_scope(outline: &Outline, mut candidates: Vec<usize>, environment: &[Assumption]) -> Vec<usize> {
    let has_all = |&part: &usize| {
        environment
            .iter()
            .all(|it| outline.parts[part].scope.iter().any(|&(name, _)| outline.names[name] == it.name))
    };
    if candidates.iter().any(has_all) {
        candidates.retain(has_all);
    }
    let is_exact = |&part: &usize| {
        outline.parts[part].scope.len() == environment.len() && !outline.parts[part].is_pattern
    };
    let (exact, others): (Vec<_>, Vec<_>) =
        candidates.into_iter().partition(|part| !environment.is_empty() && is_exact(part));
    [exact, others].concat()
}

/// Without spaces, or parentheses around the whole.
fn exact(text: &str) -> String {
    let text = respelled(text).replace(' ', "");
    let is_balanced = |inner: &&str| {
        let mut depth = 0;
        !inner.is_empty()
            && inner.chars().all(|letter| {
                depth += i32::from(letter == '(') - i32::from(letter == ')');
                depth >= 0
            })
    };
    let inner = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inner.filter(is_balanced).unwrap_or(&text).into()
}

/// Without any parentheses, and with one spelling of a function of several parameters.
fn loose(text: &str) -> String {
    let text = respelled(text).replace([' ', '(', ')'], "").replace("fun", "λ").replace('\\', "λ");
    text.replace("->", ".").replace("=>", ".").replace(".λ", "").replace('≤', "<=").replace("::", ":")
}

fn is_operator(letter: char) -> bool {
    "+-*/<>=^@&".contains(letter)
}

/// The same for `x + 1` and `( + ) x 1`.
fn operators_last(key: &str) -> (String, Vec<usize>) {
    let counts = "+-*/<>=^@&".chars().map(|operator| key.matches(operator).count());
    (key.replace(is_operator, ""), counts.collect())
}

fn fits(pattern: &str, text: &str) -> bool {
    let Some(((first, _), (earlier, last))) = pattern.split_once('…').zip(pattern.rsplit_once('…'))
    else {
        return false;
    };
    let Some(middle) = text.strip_prefix(first).and_then(|rest| rest.strip_suffix(last)) else {
        return false;
    };
    earlier.split('…').skip(1).try_fold(middle, |rest, stretch| Some(rest.split_once(stretch)?.1)).is_some()
}

/// For each judgement, the first subterm that it may mean and that no other has taken.
pub fn first_places(page: &Page) -> Vec<usize> {
    let mut places = vec![usize::MAX; page.judgements.len()];
    let most = page.judgements.iter().map(|judgement| judgement.candidates.len()).max().unwrap_or(0);
    // Those with fewer to choose from go first.
    for count in 1..=most {
        for (index, judgement) in page.judgements.iter().enumerate() {
            if judgement.candidates.len() == count {
                let free = judgement.candidates.iter().find(|part| !places.contains(part));
                places[index] = *free.unwrap_or(&judgement.candidates[0]);
            }
        }
    }
    places
}

/// Each way to move one judgement, or to exchange two, that could change the mark.
pub fn other_places(outline: &Outline, page: &Page, places: &[usize]) -> Vec<Vec<usize>> {
    let name = |part: usize| match outline.parts[part].rule {
        Rule::Use(name) | Rule::Binds(name, _) => Some(name),
        _ => None,
    };
    let mut all = Vec::new();
    for (index, judgement) in page.judgements.iter().enumerate() {
        let mut namesakes = page.judgements.iter().filter(|other| other.candidates == judgement.candidates);
        let all_agree = namesakes.all(|other| other.ty == judgement.ty);
        for &part in judgement.candidates.iter().filter(|&&part| part != places[index]) {
            let mut moved = places.to_vec();
            moved[index] = part;
            if let Some(holder) = places.iter().position(|&place| place == part)
                && page.judgements[holder].candidates.contains(&places[index])
            {
                moved[holder] = places[index];
            }
            let is_idle = all_agree
                && judgement.ty.arguments().is_empty()
                && outline.parts[part].text == outline.parts[places[index]].text
                && !outline.parts.iter().any(|other| other.parent == Some(part))
                && name(part) == name(places[index]);
            if !is_idle && !all.contains(&moved) {
                all.push(moved);
            }
        }
    }
    all
}
