//! A quick look at a text, to tell whether Haskell's parser is worth trying.

/// What follows a prompt of GHCi, and whether the prompt continues an input.
pub(crate) fn ghci_prompt(line: &str) -> Option<(&str, bool)> {
    let end = line.find(['>', '|'])?;
    let is_module = |word: &str| word.chars().all(|it| it.is_alphanumeric() || "*._".contains(it));
    let name = &line[..end];
    let is_loaded = name.strip_prefix('*').is_some_and(|rest| rest.starts_with(char::is_uppercase));
    let is_prompt = matches!(name, "ghci" | "GHCi" | "λ" | "Main" | "Hugs")
        || (name.starts_with("Prelude") || is_loaded) && name.split(' ').all(is_module);
    let rest = &line[end + 1..];
    is_prompt.then(|| (rest.strip_prefix(' ').unwrap_or(rest), line[end..].starts_with('|')))
}

/// Whether some line starts as only Haskell's do, and none before it as only ML's do.
pub fn looks_like_haskell(source: &str) -> bool {
    let mut plain_equations = 0;
    for line in source.trim_start().trim_start_matches('\u{feff}').lines() {
        let is_name = |it: char| it.is_alphanumeric() || "_'".contains(it);
        let (word, rest) = line.split_at(line.find(|it| !is_name(it)).unwrap_or(line.len()));
        let next = rest.trim_start();
        let is_capital = |text: &str| text.trim_start_matches(['(', '[']).starts_with(char::is_uppercase);
        match word {
            _ if ghci_prompt(line).is_some() || line.starts_with("{-") || line.starts_with("--") => {
                return true;
            }
            "import" | "data" | "newtype" | "instance" | "type" if is_capital(next) => return true,
            "import" if next.starts_with("qualified ") => return true,
            "module" if next.split_whitespace().nth(1) == Some("where") => return true,
            "module" if is_capital(next) && !next.contains(['=', ':']) && source.contains("where") => {
                return true;
            }
            "class" if next.trim_end().ends_with(" where") || next.contains(" where ") => return true,
            "infixl" => return true,
            "infix" | "infixr" if !source.contains("fun ") && !source.contains("val ") => return true,
            "let" | "fun" | "val" | "type" | "module" | "open" | "exception" | "datatype" | "structure"
            | "class" | "if" | "match" | "fn" | "function" | "while" | "for" | "try" => break,
            _ if line.starts_with("(*") || line.starts_with('#') => break,
            _ if !word.starts_with(|it: char| it.is_ascii_lowercase()) && !line.starts_with(['(', '[']) => {}
            _ if next.strip_prefix("::").is_some_and(|ty| is_capital(ty.trim()) || ty.contains("->")) => {
                return true;
            }
            _ if next.starts_with("= ") || word.is_empty() && line.contains(") = ") => {
                plain_equations += 1;
                if plain_equations == 2 || word == "main" || has_haskell_operator(next) {
                    return true;
                }
            }
            _ if rest.starts_with(' ') && !word.is_empty() && is_equation(next) => return true,
            _ => {}
        }
    }
    let is_ml = source.contains(";;") || source.contains("(*") || source.contains("let ");
    !is_ml && (has_haskell_operator(source) || source.contains("\n  | ") && source.contains("otherwise"))
}

/// Whether parameters, and then `=` or a guard, follow a name.
fn is_equation(rest: &str) -> bool {
    let parameters = rest.split_once(" = ").or(rest.split_once(" | ")).map(|(parameters, _)| parameters);
    parameters.or(rest.trim_end().strip_suffix(" =")).is_some()
        && rest.starts_with(|it: char| it.is_alphanumeric() || "_([`'\"~".contains(it))
}

fn has_haskell_operator(text: &str) -> bool {
    [" $ ", " ++ ", " <$> ", " >>= ", " where ", " /= ", "(+)", "(+1)", "`div`", "`mod`", "..]", "= do"]
        .iter()
        .any(|sign| text.contains(sign))
        || text.contains(" | ") && text.contains(" <- ") && text.contains('[')
}
