//! The words of the Teach page. The page fills in `{name}`. Backticks mark code.

pub const WORDING: &[(&str, &str)] = &[
    ("title", "Set homework, and mark it"),
    (
        "about",
        "Each student gets a variant of their own, and hands in one file. All of it happens in this browser: no sheet, \
         name or answer is sent anywhere.",
    ),
    (
        "notExam",
        "Anyone can ask the playground for an answer, so this is for homework, and not for an exam that nobody watches.",
    ),
    // The sheet.
    ("sheetStep", "1. Write or pick a sheet"),
    ("sheet", "The sheet, in Markdown"),
    ("pick", "Start from…"),
    ("openSheet", "Open a file"),
    ("saveSheet", "Save the sheet"),
    ("undo", "Bring back the earlier sheet"),
    ("add", "Add a generated exercise"),
    ("addLink", "Add an exercise from its link"),
    ("linkLabel", "The link of a shared exercise"),
    ("notExercise", "That is not the link of a shared exercise."),
    ("fault", "Line {line}: {message}"),
    (
        "keepSheet",
        "Keep the sheet: you need it for marking. Its title, or its field `sheet`, decides the variants.",
    ),
    ("unsaved", "This browser does not let the page keep your sheet. Save it before you leave."),
    ("preview", "Preview"),
    ("previewCopy", "A student’s copy"),
    ("previewSolutions", "Its solutions"),
    // The class.
    ("classStep", "2. Give it to the class"),
    ("roster", "The roster: CSV from Excel, Canvas or Moodle, or a name on each line"),
    ("rosterExample", "name,id\nAda Lovelace,s1815\nAlan Turing,s1912"),
    ("openRoster", "Open a roster"),
    ("students", "Students: {count}, from {first} to {last}."),
    ("noRoster", "With no roster, there is one copy for everyone."),
    ("badRoster", "The roster cannot be read: {message}."),
    ("format", "Format"),
    ("html", "HTML, to solve or to print"),
    ("latex", "LaTeX"),
    ("typst", "Typst"),
    ("single", "Make each copy one file, which loads Typewalk from this site"),
    ("download", "Download the copies and solutions"),
    (
        "downloadHint",
        "Give students only what is in the folder `students`. `all-students` has every copy, to print at once.",
    ),
    ("scorm", "Download a SCORM package"),
    (
        "scormHint",
        "For Moodle, Blackboard or Canvas, whose gradebook then gets the score. It is one variant for everyone, with \
         answers and help as in a lesson.",
    ),
    ("mendFirst", "Correct the sheet and the roster first."),
    ("preparing", "Preparing the download…"),
    ("working", "Done: {done} of {count}"),
    ("saved", "Saved as {file}."),
    ("noWidget", "Typewalk’s files could not be fetched from this site: {cause}"),
    // The marks.
    ("marksStep", "3. Mark what comes back"),
    ("drop", "Drop the handed-in files here: single files, folders, or the zip from your platform."),
    ("chooseFiles", "Choose files"),
    ("chooseFolder", "Choose a folder"),
    ("files", "Files given: {count}."),
    ("forget", "Remove the files"),
    ("saveMarks", "Download the marks as CSV"),
    ("saveReport", "Download the report"),
    ("marks", "Marks"),
    ("tallies", "The exercises, and their commonest wrong answers"),
    // Beside homework.
    ("moreStep", "For your own pages"),
    ("program", "A program"),
    ("embed", "Embed a stepper"),
    (
        "embedHint",
        "Get a link, an iframe or an element that steps through a program, for your notes or slides.",
    ),
    ("maker", "Make one exercise"),
    (
        "makerHint",
        "Share it as a link, or embed it. Students can hand it in too: add its link to a sheet to mark it.",
    ),
];
