//! What is pasted along with code: a Markdown fence, and a top level's side of a session.

const BANNERS: [&str; 6] = ["Standard ML of", "Poly/ML ", "Moscow ML ", "Enter `quit", "$ sml", "$ poly"];

/// The first and the later prompts of SML/NJ, and of Poly/ML.
const PROMPTS: [[char; 2]; 2] = [['-', '='], ['>', '#']];

fn has_prompt(line: &str, prompt: char) -> bool {
    line.strip_prefix(prompt).is_some_and(|rest| rest.chars().next().is_none_or(char::is_whitespace))
}

fn is_padding(line: &str) -> bool {
    line.starts_with("```") || BANNERS.iter().any(|banner| line.starts_with(banner))
}

/// The text with blanks in place of all that is not the program.
pub fn program_in(text: &str) -> String {
    let opening = text.lines().map(str::trim).find(|line| !line.is_empty() && !is_padding(line));
    let prompts = PROMPTS.into_iter().find(|[first, _]| opening.is_some_and(|line| has_prompt(line, *first)));
    let (mut program, mut has_begun, mut is_unfinished) = (String::with_capacity(text.len()), false, false);
    for line in text.split_inclusive('\n') {
        let code = line.trim_start();
        let skipped = match prompts {
            _ if code.starts_with("```") => line.len(),
            // With no prompt it is no session, and a line like a banner is code.
            None => 0,
            Some(_) if is_padding(code) && !has_begun => line.len(),
            Some([first, later]) if has_prompt(code, first) || has_prompt(code, later) => {
                line.len() - code.len() + 1
            }
            // Books leave out the later prompts.
            Some(_) if is_unfinished => 0,
            Some(_) => line.len(),
        };
        let typed = line[skipped..].trim_end();
        if !typed.is_empty() {
            has_begun = true;
            let before_comment = typed.strip_suffix("*)").and_then(|it| it.rsplit_once("(*"));
            is_unfinished = !before_comment.map_or(typed, |(code, _)| code.trim_end()).ends_with(';');
        }
        program.extend(std::iter::repeat_n(' ', skipped));
        program.push_str(&line[skipped..]);
    }
    program
}
