//! A lesson that stands alone as a homework sheet: its text, with places for the exercises.

pub use crate::html::form::write as form_html;
pub use crate::live::Recipe;
pub use crate::math::typst as typst_formula;

use crate::anchors::slug;
use crate::build::placed;
use crate::course::{Course, is_lesson};
use crate::html::{block, prose};
use crate::lesson::{Lesson, Piece};
use crate::links::Links;
use crate::live::{Kind, Live, Outcome};
use crate::settings::Settings;
use crate::site::{Built, Site};
use crate::translation::versions;
use pulldown_cmark::{Event, Tag, TagEnd};
use std::sync::OnceLock;
use typewalk_core::Options;
use typewalk_core::view::Typed;
use typewalk_core::view::worksheet::{code, math, rich};
use typewalk_tutor::block::Block;
use typewalk_tutor::paper::{Cell, Line};

/// Where an exercise stands in the HTML. No lesson has this character.
const PLACE: &str = "\0";

pub struct Handout {
    pub file: String,
    /// What its variants are drawn from, and what the files that are handed in call it.
    pub name: String,
    /// What they call it if it was solved as a lesson.
    pub progress_key: String,
    pub title: String,
    pub has_feedback: bool,
    pub questions: Vec<Question>,
    pub passages: Vec<Passage>,
    /// The same as HTML: what comes before each exercise, and after the last.
    pub html: Vec<String>,
}

pub enum Passage {
    Markdown(Event<'static>),
    /// A live block that is no exercise.
    Example(Vec<Line>),
    /// An index into the questions.
    Exercise(usize),
}

pub struct Question {
    pub id: String,
    /// From 1.
    pub line: usize,
    pub points: f64,
    /// Its block, as the lesson has it.
    pub text: String,
    pub recipe: Option<Recipe>,
    pub options: Options,
    /// The same, for the element.
    pub attributes: Vec<(String, String)>,
    settings: Settings,
    translations: OnceLock<Vec<Block>>,
}

impl Course {
    /// One for each file. What was built has no pages: only the faults, the doubts and the attachments.
    pub fn handouts(mut self, has_file: &dyn Fn(&str) -> bool) -> (Vec<Handout>, Built) {
        self.lessons.iter_mut().for_each(drop_links_to_other_pages);
        let (site, mut built) = (Site { root: String::new(), header: None }, Built::default());
        let mut handouts = Vec::new();
        for lesson in self.lessons.iter().filter(|lesson| !lesson.file.is_empty()) {
            let mut doubts = lesson.doubts.clone();
            let mut links = Links {
                course: &self,
                lesson,
                site: &site,
                has_file,
                built: &mut built,
                doubts: &mut doubts,
            };
            let (html, mut flaws) = prose::write(&mut links, &|index| match lesson.blocks[index].kind {
                Kind::Exercise => PLACE.into(),
                _ => block::write(lesson, index, "", false),
            });
            flaws.extend(lesson.flaws.iter().cloned());
            built.faults.extend(placed(flaws, lesson));
            built.doubts.extend(placed(doubts, lesson));
            handouts.push(Handout::new(lesson, self.progress_key(lesson), &html));
        }
        (handouts, built)
    }
}

impl Handout {
    fn new(lesson: &Lesson, progress_key: String, html: &str) -> Handout {
        let mut questions = Vec::new();
        let passages = lesson.pieces.iter().map(|(line, piece)| match piece {
            Piece::Markdown(event) => Passage::Markdown(event.clone()),
            Piece::StepLink { .. } => Passage::Markdown(Event::Start(Tag::Link {
                link_type: pulldown_cmark::LinkType::Inline,
                dest_url: "#".into(),
                title: "".into(),
                id: "".into(),
            })),
            Piece::Live(index) => match &lesson.blocks[*index] {
                live @ Live { kind: Kind::Exercise, .. } => {
                    questions.push(Question::new(live, line + 1));
                    Passage::Exercise(questions.len() - 1)
                }
                live => Passage::Example(example(live)),
            },
        });
        let passages = passages.collect();
        Handout {
            file: lesson.file.clone(),
            name: lesson.front.sheet.clone().unwrap_or_else(|| slug(&lesson.title)),
            progress_key,
            title: lesson.title.clone(),
            has_feedback: lesson.front.has_feedback,
            questions,
            passages,
            html: html.split(PLACE).map(String::from).collect(),
        }
    }
}

impl Question {
    /// Its block in each other language that a lesson may offer.
    pub fn translations(&self) -> &[Block] {
        self.translations.get_or_init(|| {
            let live = Live::read(Kind::Exercise, &self.text, 0, &self.settings, &mut Vec::new());
            let others = versions(&live).into_iter().flat_map(|(_, others)| others);
            others.filter_map(|version| Block::parse(&version.text).ok()).collect()
        })
    }

    fn new(live: &Live, line: usize) -> Question {
        let attributes = live.settings.attributes().into_iter();
        Question {
            id: live.id().unwrap_or_default().into(),
            line,
            points: live.points,
            text: live.text.clone(),
            settings: live.settings.clone(),
            translations: OnceLock::new(),
            recipe: live.recipe.clone(),
            options: live.settings.options(),
            attributes: attributes.map(|(name, value)| (name.into(), value.into())).collect(),
        }
    }
}

/// The rest of the course does not come with a sheet, so such a link becomes its text.
fn drop_links_to_other_pages(lesson: &mut Lesson) {
    let leads_away = |address: &str| {
        let path = address.split(['#', '?']).next().unwrap_or_default();
        address.starts_with("typewalk:")
            || !path.contains([':', '/']) && (is_lesson(path) || path.ends_with(".html"))
    };
    let mut is_dropped = false;
    lesson.pieces.retain(|(_, piece)| match piece {
        Piece::Markdown(Event::Start(Tag::Link { dest_url, .. })) => {
            is_dropped = leads_away(dest_url);
            !is_dropped
        }
        Piece::Markdown(Event::End(TagEnd::Link)) => !std::mem::take(&mut is_dropped),
        _ => true,
    });
}

/// Its text, and what the engine makes of it.
fn example(live: &Live) -> Vec<Line> {
    let told = |label: &str, text| Line::Row(vec![Cell::Label(format!("{label}.")), Cell::Text(text)]);
    let mut lines =
        Vec::from_iter(live.block.value("title").map(|title| Line::Heading(title.replace('`', ""))));
    lines.push(Line::Code(live.block.body.clone()));
    if let Some(overview) = live.overview() {
        lines.extend(overview.assumptions.into_iter().map(|assumption| told("Assuming", assumption)));
        let label = if live.kind == Kind::Equations { "Unifier" } else { "Type" };
        let results = overview.definitions.into_iter().filter(|it| !it.failed).flat_map(|it| it.results);
        let named = |Typed { name, ty }| rich![name.map(|name| rich![code(name), math(" : ")]), ty];
        lines.extend(results.map(|typed| told(label, named(typed))));
        lines.extend(overview.problems.into_iter().map(|problem| told(&problem.title, problem.message)));
    }
    lines.extend(match &live.outcome {
        Outcome::Formula(proof) => {
            let term = proof.term.as_ref().map(|term| rich![code(term)]);
            Some(told(proof.title(), term.unwrap_or_else(|| rich![proof.explanation()])))
        }
        Outcome::Program(_, Some(run)) => match (&run.answer.error, &run.value) {
            (Some(error), _) => Some(told("Its run fails", rich![&*error.message])),
            (None, value) => value.as_ref().map(|value| told("Value", rich![code(value)])),
        },
        _ => None,
    });
    lines
}
