//! Markdown has no syntax errors: what it cannot read, it shows as it was written. These are the usual slips.

use crate::anchors::suggestion;
use crate::live::Kind;
use std::ops::Range;
use typewalk_tutor::block::AuthorError;

pub const OPEN_COMMENT: &str = "this comment is never closed, and would be published; end it with `-->`, \
                                and start it on a line of its own if it has a blank line";

/// With a plain space for one that only looks like it, where a heading, a list, a table or a fence needs one.
pub fn with_plain_spaces(text: &str) -> String {
    let is_space =
        |c: char| (c.is_whitespace() && c != '\n') || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}');
    let plain = |text: &str| text.replace(|c: char| is_space(c) && !c.is_ascii(), " ");
    let lines = text.split_inclusive('\n').map(|line| {
        let content = line.trim_start_matches(is_space);
        let (mark, after) = content.split_at(content.find(is_space).unwrap_or(content.len()));
        let is_number = |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        let is_mark = ["-", "*", "+", ">"].contains(&mark)
            || (!mark.is_empty() && mark.bytes().all(|byte| byte == b'#'))
            || mark.strip_suffix(['.', ')']).is_some_and(is_number);
        if content.starts_with("```")
            || content.starts_with("~~~")
            || content.chars().all(|c| is_space(c) || "|:-=\n".contains(c))
        {
            plain(line)
        } else if is_mark {
            let rest = after.trim_start_matches(is_space);
            plain(&line[..line.len() - rest.len()]) + rest
        } else {
            line.into()
        }
    });
    lines.collect()
}

/// Of a run of plain text.
pub fn misread(text: &str, range: &Range<usize>) -> Option<String> {
    let source = &text[range.clone()];
    let has_unescaped =
        |sign: &str| source.match_indices(sign).any(|(at, _)| !text[..range.start + at].ends_with('\\'));
    let message = if source.contains("](step:") || source.contains("](<step:") {
        "this is not read as a link; write `[text](<step:ID LANDMARK>)` on one line, with `\\>` for a `>` within"
    } else if source.contains("$$") && !source.contains("\\$$") {
        "this `$$` has no partner; between the two, braces must match, and no line may be blank or start a list"
    } else if has_unescaped("<!--") {
        OPEN_COMMENT
    } else {
        return None;
    };
    Some(message.into())
}

/// Likewise.
pub fn unspaced_heading(text: &str, range: &Range<usize>) -> Option<String> {
    let starts_line = range.start == 0 || text[..range.start].ends_with('\n');
    (starts_line && text[range.clone()].starts_with("##"))
        .then(|| "this line is not read as a heading; put a space after its `#`s".into())
}

/// Of a block of code that is not live, with what follows its opening fence.
pub fn not_live(info: &str, code: &str) -> Option<String> {
    let languages = Kind::ALL.map(Kind::language);
    let lowered = info.to_lowercase();
    let words = lowered.split([' ', '\t', ',']).map(|word| word.trim_matches(|c: char| !c.is_alphanumeric()));
    // Other dialects of Markdown write `{typewalk}`, `{#id .typewalk}` or `{code-block} typewalk`.
    let mut names = words.take(if info.starts_with('{') { usize::MAX } else { 1 }).peekable();
    let first = names.peek().copied().unwrap_or_default();
    if let Some(language) = names.find(|name| languages.contains(name)) {
        return Some(format!(
            "a block that opens with `{info}` is not live; write `{language}` alone after the fence"
        ));
    }
    let meant = suggestion(first, languages.into_iter());
    (!meant.is_empty() && code.lines().any(|line| line == "---"))
        .then(|| format!("a block of the language `{first}` is not live{meant}"))
}

/// Text that was copied from a web page may have no other spaces.
pub fn unbreakable_lines(text: &str) -> impl Iterator<Item = AuthorError> {
    let is_unbreakable = |line: &str| line.split(' ').any(|run| run.trim().matches('\u{A0}').count() >= 5);
    text.lines().enumerate().filter(move |(_, text)| is_unbreakable(text)).map(|(line, _)| AuthorError {
        line,
        message: "this line has many no-break spaces (U+00A0), so a narrow screen cannot wrap it".into(),
    })
}

/// HTML has no way to hold them.
pub fn control_characters(text: &str) -> impl Iterator<Item = AuthorError> {
    text.lines().enumerate().filter_map(|(line, text)| {
        let code = text.chars().find(|&c| c.is_control() && !c.is_ascii_whitespace())? as u32;
        Some(AuthorError {
            line,
            message: format!("this line has the control character U+{code:04X}; remove it"),
        })
    })
}
