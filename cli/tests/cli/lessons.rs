use crate::{Outcome, command};
use serde_json::json;
use std::fs;
use std::path::PathBuf;
use tempfile::TempDir;

/// A working folder with the starter in `course`, and a stand-in for the built site in `widget`.
struct Workspace(TempDir);

impl Workspace {
    fn new() -> Workspace {
        let workspace = Workspace(TempDir::new().unwrap());
        workspace.put_widget("widget", env!("CARGO_PKG_VERSION"));
        assert_eq!(workspace.run("new course").status, 0);
        workspace
    }

    fn put_widget(&self, folder: &str, release: &str) {
        let list = json!({"version": 1, "release": release, "files": ["lesson.js", "fonts/text.woff2"]});
        self.write(&format!("{folder}/widget.json"), list.to_string());
        for name in ["lesson.js", "fonts/text.woff2", "prove.html"] {
            self.write(&format!("{folder}/{name}"), folder);
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn run_with(&self, arguments: &str, variable: &str) -> Outcome {
        let mut command = command(&["lessons"]);
        command.args(arguments.split(' ')).current_dir(self.0.path()).env("TYPEWALK_WIDGET", variable);
        Outcome::of(command.spawn().unwrap())
    }

    fn run(&self, arguments: &str) -> Outcome {
        self.run_with(arguments, "widget")
    }

    #[track_caller]
    fn succeeds(&self, arguments: &str) {
        let done = self.run(arguments);
        assert_eq!(done.status, 0, "{}{}", done.stdout, done.stderr);
    }

    #[track_caller]
    fn refuses(&self, arguments: &str, cause: &str) {
        let done = self.run(arguments);
        assert!(done.status == 2 && done.stderr.contains(cause), "{}{}", done.stdout, done.stderr);
    }
}

const BUILD: &str = "build course --out site";

#[test]
fn faults_are_named_by_file_and_line_and_nothing_is_built() {
    let workspace = Workspace::new();
    workspace.write("course/README.md", "No lesson: [a](b.md)");
    workspace.succeeds("check course");
    workspace.write(
        "course/03-wrong.md",
        "# A\n\n```typewalk\ntype: bool\n---\n1\n```\n[\u{1b}](\u{1b}.md) [a](b.md)\n",
    );
    let done = workspace.run(BUILD);
    let lines: Vec<_> = done.stdout.lines().collect();
    assert!(
        lines[0].starts_with("course/03-wrong.md:4: the type is")
            && lines[1].starts_with("course/03-wrong.md:8: ")
    );
    assert!(done.status == 1 && !done.stdout.contains('\u{1b}') && !workspace.path("site").exists());
}

#[test]
fn a_folder_that_is_no_course_is_wrong_usage() {
    let workspace = Workspace::new();
    workspace.refuses("check nowhere", "cannot read nowhere");
    workspace.refuses("check widget", "has no lessons");
    workspace.refuses("check course/index.md", "is a file");
    workspace.refuses("new course", "already has lessons");
    workspace.refuses("build course --out course/index.md", "is a file");
}

#[test]
fn every_encoding_and_line_end_gives_the_same_page() {
    let workspace = Workspace::new();
    let text = "---\npart: Läufer\n---\n# Café\n\n$$\na\n$$\n\n```typewalk\ntype: int\n---\n1 +\n2\n```\n";
    let built = |bytes: &[u8]| {
        workspace.write("course/03-a.md", bytes);
        workspace.succeeds(BUILD);
        workspace.read("site/a.html")
    };
    let clean = built(text.as_bytes());
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    for variant in [
        marked.clone().into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(|c| c as u8).collect(),
    ] {
        assert_eq!(built(&variant), clean);
    }
}

#[test]
fn a_build_has_what_its_pages_link_to_and_no_more() {
    let workspace = Workspace::new();
    workspace.write("course/exam.txt", "secret");
    workspace.write("course/figures/a b.svg", "figure");
    workspace.write("course/03-a.md", "# A\n![a](figures/a%20b.svg)");
    workspace.succeeds(BUILD);
    assert_eq!(
        [workspace.read("site/figures/a b.svg"), workspace.read("site/typewalk/fonts/text.woff2")],
        ["figure", "widget"]
    );
    assert!(
        !workspace.path("site/exam.txt").exists() && !workspace.path("site/typewalk/prove.html").exists()
    );
    workspace.write("course/03-a.md", "# A\n[a](typewalk:prove.html)");
    workspace.succeeds(BUILD);
    assert!(
        workspace.path("site/typewalk/prove.html").exists()
            && !workspace.path("site/figures/a b.svg").exists()
    );
    workspace.write("course/03-a.md", "# A\n[a](typewalk:unify.html)");
    workspace.refuses(BUILD, "site archive");
}

#[test]
fn a_build_never_destroys_what_it_did_not_write() {
    let workspace = Workspace::new();
    workspace.write("site/index.html", "mine");
    workspace.refuses(BUILD, "site/index.html");
    assert_eq!(
        (workspace.read("site/index.html"), fs::read_dir(workspace.path("site")).unwrap().count()),
        ("mine".into(), 1)
    );

    fs::rename(workspace.path("site/index.html"), workspace.path("site/home.html")).unwrap();
    workspace.write("course/03-a.md", "# A");
    workspace.succeeds(BUILD);
    workspace.write("site/a.html", "edited");
    workspace.refuses(BUILD, "site/a.html");
    fs::remove_file(workspace.path("course/03-a.md")).unwrap();
    workspace.succeeds(BUILD);
    assert_eq!([workspace.read("site/a.html"), workspace.read("site/home.html")], ["edited", "mine"]);

    workspace.write("site/.typewalk-build.json", r#"{"version": 2, "files": []}"#);
    workspace.refuses(BUILD, "newer Typewalk");
}

#[test]
fn a_course_that_is_built_into_its_own_folder_keeps_its_figures() {
    let workspace = Workspace::new();
    workspace.write("course/a.svg", "figure");
    for text in ["# A\n![a](a.svg)", "# A"] {
        workspace.write("course/03-a.md", text);
        workspace.succeeds("build course --out course");
    }
    assert_eq!(workspace.read("course/a.svg"), "figure");
}

#[test]
fn the_widget_is_that_of_the_flag_or_the_variable_or_the_npm_package() {
    let workspace = Workspace::new();
    workspace.put_widget("flagged", env!("CARGO_PKG_VERSION"));
    workspace.put_widget("node_modules/typewalk", env!("CARGO_PKG_VERSION"));
    for (flag, variable, found) in [
        (" --widget flagged", "widget", "flagged"),
        ("", "widget", "widget"),
        ("", "", "node_modules/typewalk"),
    ] {
        assert_eq!(workspace.run_with(&format!("{BUILD}{flag}"), variable).status, 0);
        assert_eq!(workspace.read("site/typewalk/lesson.js"), found);
    }
    workspace.refuses("build course --out site --widget course", "has no widget.json");
    workspace.put_widget("widget", "0.0.1");
    workspace.refuses(BUILD, "release 0.0.1");
}

#[test]
fn an_installed_program_looks_beside_itself_and_says_what_it_lacks() {
    let workspace = Workspace::new();
    // A link and no copy, which could not be started while another test's child held it open.
    let bin = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let program = bin.path().join("typewalk");
    fs::hard_link(env!("CARGO_BIN_EXE_typewalk"), &program).unwrap();
    let build = || {
        let mut command = std::process::Command::new(&program);
        command
            .arg("lessons")
            .args(BUILD.split(' '))
            .current_dir(workspace.0.path())
            .env_remove("TYPEWALK_WIDGET");
        command.output().unwrap()
    };
    let failed = build();
    assert!(failed.status.code() == Some(2) && String::from_utf8_lossy(&failed.stderr).contains("--widget"));
    assert!(!workspace.path("site").exists());
    workspace.put_widget(bin.path().join("typewalk-site").to_str().unwrap(), env!("CARGO_PKG_VERSION"));
    assert!(build().status.success());
}

#[test]
fn a_linked_file_with_a_name_that_the_build_needs_is_refused() {
    for (name, status) in [
        ("a.html", 1),
        ("A.html", 1),
        ("index.html/b.png", 1),
        ("typewalk/Lesson.js", 2),
        ("typewalk", 2),
        ("typewalk/mine.png", 0),
    ] {
        let workspace = Workspace::new();
        workspace.write(&format!("course/{name}"), "mine");
        workspace.write("course/03-a.md", format!("# A\n[a]({name})"));
        let done = workspace.run(BUILD);
        assert_eq!(
            (done.status, (done.stdout + &done.stderr).contains("rename")),
            (status, status != 0),
            "{name}"
        );
    }
    let workspace = Workspace::new();
    workspace.write("course/03-a.md", "# A\n[a](a.html)");
    (0..2).for_each(|_| workspace.succeeds("build course --out course"));
}

#[test]
fn a_course_that_moves_into_its_built_folder_keeps_its_only_figures() {
    let workspace = Workspace::new();
    workspace.write("course/figures/a.svg", "figure");
    workspace.write("course/demo.html", "demo");
    workspace.write("course/03-a.md", "# A\n![a](figures/a.svg) [b](demo.html)");
    workspace.succeeds(BUILD);
    fs::remove_dir_all(workspace.path("course")).unwrap();
    workspace.write("site/03-b.md", "# B");
    workspace.succeeds("build site --out site");
    assert_eq!([workspace.read("site/figures/a.svg"), workspace.read("site/demo.html")], ["figure", "demo"]);
    assert!(!workspace.path("site/a.html").exists());
}

#[test]
#[cfg(unix)]
fn a_failed_write_leaves_no_part_of_a_file() {
    let workspace = Workspace::new();
    workspace.write("course/a.svg", "a".repeat(100_000));
    workspace.write("course/03-a.md", "# A\n![a](a.svg)");
    let limited = format!("trap '' XFSZ; ulimit -f 50; exec \"$0\" lessons {BUILD} --widget widget");
    let mut shell = std::process::Command::new("sh");
    let done = shell
        .args(["-c", &limited, env!("CARGO_BIN_EXE_typewalk")])
        .current_dir(&workspace.0)
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&done.stderr).contains("cannot write site/a.svg"), "{done:?}");
    let mut names = fs::read_dir(workspace.path("site")).unwrap().map(|entry| entry.unwrap().path());
    assert!(names.all(|name| name.extension().is_none_or(|end| end != "tmp" && end != "svg")));
    workspace.succeeds(BUILD);
}

#[test]
fn a_new_course_keeps_its_progress_under_another_title() {
    let workspace = Workspace::new();
    workspace.succeeds("new CS_101");
    let front = workspace.read("CS_101/index.md").replace("# My course on types", "# Types");
    workspace.write("CS_101/index.md", &front);
    workspace.succeeds("build CS_101 --out site");
    assert!(workspace.read("site/polymorphism.html").contains(r#"progress="cs-101/polymorphism/"#));
    assert_eq!(workspace.run("check CS_101").stderr, "");

    workspace.write("CS_101/index.md", front.replace("course: cs-101\n", ""));
    assert!(workspace.run("check CS_101").stderr.contains("write `course: types`"));
}

#[test]
fn a_scorm_package_replaces_only_an_earlier_package() {
    let workspace = Workspace::new();
    workspace.refuses("build course --scorm --out course.zip", "lack scorm.js");
    let list = json!({"version": 1, "release": env!("CARGO_PKG_VERSION"), "files": ["frame.js", "scorm.js"]});
    workspace.write("widget/widget.json", list.to_string());
    ["widget/frame.js", "widget/scorm.js"].iter().for_each(|name| workspace.write(name, ""));
    workspace.succeeds("build course --scorm --out course.zip");
    let first = fs::read(workspace.path("course.zip")).unwrap();
    workspace.succeeds("build course --scorm --out course.zip");
    assert!(first.starts_with(b"PK") && first == fs::read(workspace.path("course.zip")).unwrap());
    workspace.refuses("build course --scorm --out site", "such as course.zip");
    workspace.write("marks.zip", "mine");
    workspace.refuses("build course --scorm --out marks.zip", "nothing was written");
    assert_eq!(workspace.read("marks.zip"), "mine");
}
