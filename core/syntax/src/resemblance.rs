//! Whether a text may be Standard ML, at a glance and without its parser.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Resemblance {
    None,
    /// It has a form that `lambda` reads too, such as `fn x => x`.
    Possible,
    /// It also has one that no earlier syntax reads as Standard ML does.
    Strong,
}

/// Words, and single signs, outside comments and strings.
fn pieces(mut rest: &str) -> impl Iterator<Item = &str> {
    let is_letter = |it: char| it.is_alphanumeric() || it == '_' || it == '\'';
    let mut comments = 0_usize;
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start();
            let (first, was_in_comment) = (rest.chars().next()?, comments > 0);
            let length = match rest.as_bytes() {
                [b'(', b'*', ..] => (2, comments += 1).0,
                [b'*', b')', ..] if was_in_comment => (2, comments -= 1).0,
                [b'=', b'>', ..] | [b'-', b'>', ..] => 2,
                [b'"', ..] if !was_in_comment => {
                    let mut is_escaped = false;
                    let ends = |it| {
                        !std::mem::replace(&mut is_escaped, false) && (it == '"', is_escaped = it == '\\').0
                    };
                    rest[1..].find(ends).map_or(rest.len(), |at| at + 2)
                }
                _ if is_letter(first) => rest.find(|it| !is_letter(it)).unwrap_or(rest.len()),
                _ => first.len_utf8(),
            };
            let piece = &rest[..length];
            rest = &rest[length..];
            if !was_in_comment && comments == 0 {
                return Some(piece);
            }
        }
    })
}

/// It takes time linear in the text, and no memory.
pub fn resemblance_to_sml(source: &str) -> Resemblance {
    let is_name = |piece: &str| piece.starts_with(|it: char| it.is_alphabetic() || it == '\'');
    let (mut has_form, mut has_sign, mut has_case, mut in_list) = (false, false, false, false);
    // The keyword whose `=` or `=>` is still to come, and the pieces before this one.
    let (mut opener, mut before) = ("", ["", ""]);
    for piece in pieces(source) {
        match (opener, before[0], piece) {
            ("fun" | "val", _, "=") | ("fn", _, "=>" | "⇒") => (has_form, opener) = (true, ""),
            ("fun", "fun", "(") | ("fun", _, "->" | "→") | (_, _, "let") => opener = "",
            (_, _, "fun" | "fn" | "val") => opener = piece,
            (_, _, "=") if matches!(before[1], "datatype" | "structure" | "signature" | "abstype") => {
                (has_form, has_sign) = (true, true)
            }
            (_, "datatype" | "functor", _)
                if piece.starts_with('\'') || is_name(piece) && before[1].is_empty() =>
            {
                (has_form, has_sign) = (true, true)
            }
            (_, _, "andalso" | "orelse") => (has_form, has_sign) = (true, true),
            (_, _, "case" | "handle") => has_case = true,
            (_, _, "=>") if has_case => (has_form, has_sign) = (true, true),
            (_, "#", _) if piece.starts_with('"') => (has_form, has_sign) = (true, true),
            (_, "~", _) if piece.starts_with(|it: char| it.is_ascii_digit()) => {
                (has_form, has_sign) = (true, true)
            }
            (_, _, "SOME" | "NONE") => has_sign = true,
            (_, _, "[") => in_list = true,
            (_, _, "]" | "(") => in_list = false,
            (_, _, ",") => has_sign |= in_list,
            _ => {}
        }
        before = [piece, before[0]];
    }
    let has_prompt = source.trim_start().starts_with("- ") && source.contains(';') && !source.contains(";;");
    match (has_form || has_prompt, has_sign) {
        (false, _) => Resemblance::None,
        (true, false) => Resemblance::Possible,
        (true, true) => Resemblance::Strong,
    }
}
