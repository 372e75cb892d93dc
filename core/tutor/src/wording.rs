//! The words that the page needs around exercises. The page fills in `{name}`.

pub const WORDING: &[(&str, &str)] = &[
    ("exercise", "Exercise"),
    ("solved", "Solved"),
    ("solvedEarlier", "Solved earlier"),
    ("hintsUsed", "{solved}, with a hint"),
    ("traceUsed", "{solved}, with the trace"),
    ("answerUsed", "{solved}, after seeing the answer"),
    ("rewritten", "This exercise has changed since you worked on it, so its score starts again."),
    ("otherAnswer", "Show my other answer"),
    (
        "framed",
        "Inside another site, a browser may forget your work when it closes. To keep it, save it to a file.",
    ),
    ("right", "Right."),
    ("onward", "Right."),
    ("wrong", "Not yet."),
    ("unread", ""),
    ("earlier", "Of your last answer:"),
    ("compared", "A model answer."),
    ("undo", "Undo"),
    ("reset", "Start again"),
    ("insert", "Insert {symbol}"),
    ("pickRule", "rule…"),
    ("flawed", "This exercise has a mistake in it"),
    ("notSaved", "This browser does not let the page keep your work, so it will be gone when you leave."),
    // Progress.
    ("progress", "Your progress"),
    ("solvedOf", "{solved} of {count} solved"),
    ("afterAnswer", "{count} after seeing the answer"),
    ("afterHints", "{count} with hints"),
    (
        "progressHint",
        "Your answers stay in this browser, and are sent nowhere. A browser may forget them (Safari does after a \
         week away), so save them to a file to keep or move them.",
    ),
    ("export", "Save to a file"),
    ("import", "Load from a file"),
    ("imported", "Loaded. Exercises updated: {count}."),
    (
        "keptBoth",
        "Exercises with one answer here and another in the file: {count}. Both are kept: in the exercise, choose \
         “Show my other answer”.",
    ),
    ("clear", "Clear progress"),
    ("clearQuestion", "Remove all your answers to this course from this browser?"),
    ("clearYes", "Remove them"),
    ("clearNo", "Keep them"),
    ("cleared", "Your progress was cleared."),
    ("notProgress", "That is not a file of Typewalk progress. Nothing was changed."),
    ("newerProgress", "That file is from a newer release of Typewalk. Nothing was changed."),
    ("skipped", "Entries that could not be read, and were left out: {count}."),
    // Handing in.
    ("handIn", "Hand in"),
    (
        "handInHint",
        "This saves one file, with your answers and the help that you used. Nothing is sent: give the file to your \
         instructor.",
    ),
    ("yourName", "Your name"),
    ("yourId", "Your student id"),
    ("saveHandIn", "Save the file to hand in"),
    ("answeredOf", "Answered: {answered} of {count}."),
    ("nameNeeded", "Give your name or your student id first."),
    ("handedIn", "Saved as {file}. If you change an answer, save the file again."),
    ("notLoaded", "The exercises have not loaded, so there is nothing to hand in yet."),
    // Practice.
    (
        "practiceHint",
        "Each exercise is made from a number, so the address of this page is a link to the one that you see.",
    ),
    ("numbered", "Exercise {seed}"),
    ("another", "Next exercise"),
    ("badSeed", "The seed of this link is not a whole number from 0 to 4294967295."),
    ("newerPractice", "This link is from a newer release of Typewalk."),
    ("tally", "Solved so far: {count}"),
];
