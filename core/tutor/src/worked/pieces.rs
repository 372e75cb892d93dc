//! Cuts a line of working into its pieces, in the spellings of mathematics, ASCII and LaTeX.

use typewalk_syntax::terms::BASE_TYPES;

/// A spelling comes before any that it starts with.
const SPELLINGS: [(&str, &str); 9] = [
    ("", "` $ \u{feff} \u{200b}"),
    ("↦", "|--> |-> \\mapsto ⟼"),
    ("⊢", "|-- |- \\vdash ├"),
    ("⊣", "--| -| \\dashv ┤"),
    ("…", "... \\ldots \\dots"),
    ("∪", "\\cup"),
    ("∅", "\\emptyset \\varnothing Ø"),
    ("'", "’ ‘"),
    ("->", "→ ⟶"),
];
const LINKS: [&str; 12] =
    [" and ", " so ", " gives ", " hence ", " yields ", " with ", " where ", " then ", "/\\", "⟹", "~>", "⇝"];
const REMARKS: &str = "by from because since fresh new";
const LEADS: &str = "so then hence thus therefore and now next finally also we get have need gives giving eliminate \
    decompose delete substitute";
const FAILURES: &str = "fail|clash|occurs|no solution|no unifier|no mgu|no type|not typ|not well|not unif|untyp|\
    ill-typed|ill typed|error|unsolvable|cannot|can't|contradict|mismatch|conflict|impossible|infinite|circular|≠|!=|<>|⊥";

const REASSURANCES: &str =
    "pass|succe| ok| fine|no clash|no error|no occurs|no problem|not fail|not occur|not in ";

pub fn respelled(line: &str) -> String {
    let mut line = line.replace("\\{", "{").replace("\\}", "}");
    for (sign, spellings) in SPELLINGS {
        spellings.split(' ').for_each(|spelling| line = line.replace(spelling, sign));
    }
    line.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Without its comment, its number or bullet, and its full stop.
pub fn content(line: &str) -> &str {
    let comment = ["(* ", "//", " -- "].iter().filter_map(|opener| line.find(opener)).min();
    let line = line[..comment.unwrap_or(line.len())].trim_start_matches(['#', '%', ' ']);
    let (first, rest) = line.split_once(' ').unwrap_or_default();
    let number = first.trim_start_matches(['(', '[']).strip_suffix(['.', ')', ']']).unwrap_or_default();
    let is_label = ["-", "*", "•", "|"].contains(&first) || number.parse::<u8>().is_ok();
    without_lead(if is_label && !rest.starts_with(':') { rest } else { line }.trim_end_matches(['.', ' ']))
}

/// Without `So we get` at its start.
pub fn without_lead(mut text: &str) -> &str {
    while let Some((word, rest)) = text.split_once(' ')
        && LEADS.split(' ').any(|lead| lead.eq_ignore_ascii_case(word.trim_end_matches(',')))
    {
        text = rest;
    }
    text
}

/// Where the colons are that are no part of `::` or `:=`.
pub fn colons(text: &str) -> impl Iterator<Item = usize> {
    let is_alone = |&at: &usize| !text[..at].ends_with(':') && !text[at + 1..].starts_with([':', '=']);
    text.match_indices(':').map(|(at, _)| at).filter(is_alone)
}

/// Whether it has the sign of an equation or of a substitution.
pub fn has_sign(text: &str) -> bool {
    text.contains(['=', '↦', '/', '≐', '≡', '≟', '~', '⇒'])
}

/// Whether it is only words, or has enough words to be a remark about some types.
pub fn is_prose(text: &str) -> bool {
    let words = || text.split(' ').map(|word| word.trim_matches([',', '.', ':', '(', ')']));
    let is_word = |word: &&str| word.len() > 1 && word.chars().all(|it| it.is_ascii_alphabetic());
    let is_type =
        |word: &&str| BASE_TYPES.iter().chain(&["list", "nat"]).any(|it| it.eq_ignore_ascii_case(word));
    let is_plain = text.chars().all(|it| it.is_alphanumeric() || " ,.;:!?()-_".contains(it));
    is_plain && words().any(|word| word.len() > 2)
        || !has_sign(text) && words().filter(is_word).filter(|word| !is_type(word)).count() > 1
}

pub fn says_failure(text: &str) -> bool {
    let text = text.to_lowercase();
    FAILURES.split('|').any(|words| text.contains(words))
        && !REASSURANCES.split('|').any(|it| text.contains(it))
}

/// `C`, `C1` or `S₂`, if it starts with one of these letters.
pub fn is_name_of(letters: &str, text: &str) -> bool {
    let rest = text.trim().strip_prefix(|first| letters.contains(first));
    rest.is_some_and(|rest| rest.chars().all(|it| it.is_numeric() || "_'".contains(it)))
}

/// Whether a piece says nothing of its own: `C1 U C2`, `∅`, `unify`.
pub fn is_filler(piece: &str) -> bool {
    let is_known = |word: &str| "∅ … + o id unify mgu".split(' ').any(|known| known == word);
    piece
        .split([' ', '(', ')', '[', ']', '='])
        .all(|it| it.is_empty() || is_known(it) || is_name_of("CESUσθ", it))
}

/// The items of a list or a set. Brackets around equations only set them apart.
pub fn pieces(text: &str) -> Vec<String> {
    let mut text =
        LINKS.iter().fold(text.to_string(), |text, link| text.replace(link, ";")).replace("=>", "⇒");
    let is_implication = text.contains(['=', '↦', '/']);
    text = text.replace('⇒', if is_implication { ";" } else { "↦" });
    let mut letters: Vec<char> = text.chars().collect();
    let (mut open, mut has_signs) = (Vec::new(), 0);
    for at in 0..letters.len() {
        match letters[at] {
            '(' | '[' => open.push(at),
            '=' | '↦' | '/' => has_signs = open.len(),
            ')' | ']' => {
                if let Some(start) = open.pop().filter(|_| has_signs > open.len()) {
                    (letters[start], letters[at], has_signs) = (';', ';', open.len());
                }
            }
            _ => {}
        }
    }
    let (mut all, mut depth) = (vec![String::new()], 0);
    for letter in letters {
        depth += i32::from("([".contains(letter)) - i32::from(")]".contains(letter));
        match all.last_mut() {
            Some(last) if depth > 0 || !",;{}∪∧∘⊣|&".contains(letter) => last.push(letter),
            _ => all.push(String::new()),
        }
    }
    all.iter().map(|piece| piece.trim().to_string()).filter(|piece| !piece.is_empty()).collect()
}

/// Without `by App` or `(fresh)` at its end.
pub fn without_remark(piece: &str) -> &str {
    let is_remark = |&at: &usize| {
        let word =
            piece[at..].trim_start_matches([' ', '(', '[']).split(|it: char| !it.is_alphabetic()).next();
        REMARKS.split(' ').any(|remark| Some(remark) == word)
    };
    let end = [0].into_iter().chain(piece.match_indices(' ').map(|(at, _)| at)).find(is_remark);
    &piece[..end.unwrap_or(piece.len())]
}

/// Without the name of a rule at its end, as in `'a = int (App)`.
pub fn without_tag(piece: &str) -> Option<&str> {
    let start = piece.rfind(" (").max(piece.rfind(" ["))?;
    let tag = piece[start + 2..].strip_suffix([')', ']'])?;
    tag.chars().all(|it| it.is_alphanumeric() || " -".contains(it)).then_some(&piece[..start])
}
