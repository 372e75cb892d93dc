//! A built course or sheet as a SCORM 1.2 package. The package is one activity with one score: a page that
//! talks to the platform (`static/scorm`) stays open, and shows the other pages in a frame.

use crate::course::File;
use crate::escape::escaped;
use crate::links::UNSAFE;
use crate::packer::Packer;
use percent_encoding::utf8_percent_encode;
use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;
use typewalk_tutor::fnv_1a;
use zip::ZipArchive;

const MANIFEST: &str = "imsmanifest.xml";
const PLAYER: &str = "typewalk-scorm.html";
/// One of the widget's files.
const SCRIPT: &str = "scorm.js";
/// The schema's limit.
const LONGEST_TITLE: usize = 200;

/// The bytes of the zip. It opens at the first of `pages`, each of which loads the widget's `frame.js`. Their
/// exercises that have a `progress` attribute make up the score. `others` are the widget's files and any
/// pictures, by their paths in the package.
pub fn package(title: &str, pages: &[File], others: &BTreeMap<String, Vec<u8>>) -> Result<Vec<u8>, String> {
    let title: String = title.chars().filter(|&c| is_xml(c)).take(LONGEST_TITLE).collect();
    let start = pages.first().ok_or("there is no page to put in the package")?;
    let is_script = |name: &&String| {
        let beside = |folder| others.contains_key(&format!("{folder}frame.js"));
        name.strip_suffix(SCRIPT).is_some_and(beside)
    };
    let script = others.keys().find(is_script).ok_or(format!("the widget's files lack {SCRIPT}"))?;
    let mut files: BTreeMap<&str, &[u8]> =
        others.iter().map(|(name, bytes)| (name.as_str(), bytes.as_slice())).collect();
    files.extend(pages.iter().map(|page| (page.name.as_str(), page.text.as_bytes())));
    if let Some(name) = files.keys().find(|name| [MANIFEST, PLAYER].contains(&name.to_lowercase().as_str())) {
        return Err(format!("a SCORM package needs the name {name} for itself; rename that file"));
    }
    let player = player(&title, start, pages, script);
    files.insert(PLAYER, player.as_bytes());
    let manifest = manifest(&title, files.keys().copied());
    let mut packer = Packer::default();
    for (name, bytes) in [(MANIFEST, manifest.as_bytes())].into_iter().chain(files) {
        packer.add(name, bytes)?;
    }
    packer.finish()
}

/// Whether [`package`] made these bytes.
pub fn is_package(bytes: &[u8]) -> bool {
    ZipArchive::new(Cursor::new(bytes)).is_ok_and(|zip| zip.index_for_name(PLAYER).is_some())
}

fn is_xml(c: char) -> bool {
    !c.is_control() && !matches!(c, '\u{FFFE}' | '\u{FFFF}')
}

fn address(name: &str) -> String {
    utf8_percent_encode(name, UNSAFE).to_string()
}

fn manifest<'a>(title: &str, names: impl Iterator<Item = &'a str>) -> String {
    let files: String = names.map(|name| format!("      <file href=\"{}\"/>\n", address(name))).collect();
    let (key, title) = (key(title, 0), escaped(title));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="typewalk-{key}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="activity" identifierref="pages" isvisible="true">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="pages" type="webcontent" adlcp:scormtype="sco" href="{PLAYER}">
{files}    </resource>
  </resources>
</manifest>
"#
    )
}

fn player(title: &str, start: &File, pages: &[File], script: &str) -> String {
    let (mut taken, mut exercises) = (BTreeSet::new(), String::new());
    for name in pages.iter().flat_map(|page| exercises_of(&page.text)) {
        let key = (0..).map(|salt| key(name, salt)).find(|key| taken.insert(key.clone())).unwrap_or_default();
        exercises += &format!("<data value=\"{name}\" data-key=\"{key}\"></data>\n");
    }
    let pages: Vec<_> = pages.iter().map(|page| address(&page.name)).collect();
    let (title, start, pages, script) =
        (escaped(title), address(&start.name), pages.join(" "), address(script));
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{title}</title>
<style>
body {{ display: flex; flex-direction: column; height: 100vh; height: 100dvh; margin: 0; font: 15px system-ui, sans-serif }}
header {{ display: flex; flex-wrap: wrap; justify-content: space-between; gap: .4em 1em; padding: .6em 1em; border-bottom: 1px solid #8886 }}
a {{ color: inherit; font-weight: 600 }}
p {{ margin: 0 }}
[role=alert] {{ flex-basis: 100%; padding: .4em .7em; border-radius: 4px; background: #f803 }}
iframe {{ flex: 1; width: 100%; border: 0 }}
</style>
<script defer src="{script}"></script>
<header>
<a href="{start}" target="typewalk-page">{title}</a>
<p id="score" role="status" hidden>Your score: <output></output>%</p>
<p id="absent" role="alert" hidden>No learning platform answers, so your score is not recorded. Open this from your course's page.</p>
<p id="refused" role="alert" hidden>The platform did not save your score. Check your connection, and keep this page open: it will try again.</p>
<p id="uncounted" role="alert" hidden>The platform opened this for reading only, so new answers do not change your score.</p>
<noscript>This needs JavaScript.</noscript>
</header>
<iframe name="typewalk-page" title="{title}" data-pages="{pages}" allow="clipboard-write"></iframe>
{exercises}</html>
"#
    )
}

/// The `progress` attributes, still escaped. An author's own `<` and `"` never reach a page as they are.
fn exercises_of(html: &str) -> impl Iterator<Item = &str> {
    html.split("<type-exercise").skip(1).filter_map(|rest| {
        let (_, value) = rest.split_once('>')?.0.split_once(" progress=\"")?;
        Some(value.split_once('"')?.0)
    })
}

/// Five characters that stand for an exercise in `suspend_data`. Platforms hold these, so they never change.
fn key(name: &str, salt: u32) -> String {
    let hash = fnv_1a(name.bytes(), salt);
    (0..5).filter_map(|place| char::from_digit(hash / 36_u32.pow(place) % 36, 36)).collect()
}
