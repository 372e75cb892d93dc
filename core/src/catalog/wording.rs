//! The page's own words. Those about a program come from the trace.

/// Each phrase under its key. The page fills in `{name}`.
pub const WORDING: &[(&str, &str)] = &[
    // The toolbar.
    ("tagline", "Type inference, one step at a time"),
    ("examples", "Examples"),
    ("options", "Options"),
    ("refusedExample", "type error"),
    ("theme", "Theme"),
    ("themeAuto", "Automatic"),
    ("themeLight", "Light"),
    ("themeDark", "Dark"),
    ("damagedLink", "Part of this link is not properly percent-encoded, so it was taken as written."),
    // The program and its result.
    ("program", "Program"),
    ("placeholder", "Type a program, such as  fun x -> x"),
    ("result", "Result"),
    ("readAs", "Read as {syntax}"),
    ("checked", "Checked"),
    ("checkedHint", "A checker that shares no code with the algorithm verified this answer, rule by rule."),
    ("assuming", "assuming"),
    ("noType", "has no type"),
    ("stepThrough", "Step through this definition"),
    ("showFailure", "Go to the step that fails"),
    ("showPlace", "Show the place"),
    ("moreProblems", "{count} more not shown"),
    ("stale", "The steps shown are those of the last program that could be read."),
    // Broken rules, and running.
    ("warning", "Warning."),
    ("objection", "The checker objects"),
    ("run", "Run"),
    ("runHint", "Evaluate the program"),
    ("runRefused", "Only a program that has a type can be run"),
    ("running", "Running…"),
    ("closeRun", "Close the run"),
    ("earlierValues", "{count} earlier lines are not shown."),
    ("notRun", "The program could not be run"),
    ("unavailableRun", "The evaluator did not arrive, or this browser would not start it ({cause})."),
    ("crashedRun", "The evaluator stopped. The fault is Typewalk’s, not your program’s ({cause})."),
    // The controls.
    ("controls", "Steps"),
    ("first", "First step (Home)"),
    ("previousPhase", "Previous phase (Page Up)"),
    ("back", "Back (←)"),
    ("play", "Play (Space)"),
    ("pause", "Pause (Space)"),
    ("forward", "Forward (→)"),
    ("nextPhase", "Next phase (Page Down)"),
    ("last", "Last step (End)"),
    ("slider", "Step"),
    ("position", "Step {step} of {steps}"),
    ("startHint", "The ← and → keys step too. Point at a piece of the program to see its type so far."),
    ("step", "Step"),
    ("narration", "This step"),
    // The phases.
    ("generate", "generate"),
    ("unify", "unify"),
    ("instantiate", "instantiate"),
    ("generalize", "generalise"),
    ("simplify", "simplify"),
    ("fail", "fail"),
    // The lists, and the marks on their rows.
    ("views", "Views"),
    ("earlierRows", "{count} more above"),
    ("laterRows", "{count} more below"),
    ("current", "in hand"),
    ("new", "new"),
    ("changed", "changed"),
    ("done", "done"),
    ("failed", "failed"),
    // When there is no answer.
    ("loading", "Loading…"),
    ("retry", "Try again"),
    ("badOption", "Unknown setting"),
    ("unavailable", "Typewalk could not load"),
    ("unavailableDetail", "Its engine did not arrive, or this browser would not start it ({cause})."),
    ("crashed", "The engine stopped"),
    (
        "crashedDetail",
        "The fault is Typewalk’s, not your program’s ({cause}). Your program is kept, and the next edit \
         starts a new engine.",
    ),
    ("silent", "no answer in {seconds} seconds"),
];

/// The words that the editor sets apart: those of all the syntaxes, since it colours a program
/// before it is known which one the program is in.
pub const KEYWORDS: &str = "and as assert begin do done downto else end exception fi fn for fun function if in \
                            let match mutable of rec then to try type val when while with";
