//! The fenced blocks that become steppers, provers and exercises.

mod claims;
mod landmark;
mod recipe;

pub use recipe::Recipe;

use crate::anchors::{check_name, suggestion};
use crate::front::{is_yes, strangers};
use crate::settings::Settings;
use landmark::Steps;
use std::collections::BTreeMap;
use typewalk_core::view::bench::Bench;
use typewalk_core::view::{self, Frame, FrameRequest};
use typewalk_core::{Run, Trace, Units};
use typewalk_tutor::block::{AuthorError, Block};
use typewalk_tutor::logic::{Proof, prove};
use typewalk_tutor::{Exercise, Paper};

const VIEWS: [&str; 7] = ["work", "derivation", "graph", "syntax", "environment", "substitution", "none"];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Program,
    Equations,
    Formula,
    Exercise,
}

pub struct Live {
    pub kind: Kind,
    /// All that is between its fences.
    pub text: String,
    pub block: Block,
    /// How the text was made, if the author gave only a kind and a level.
    pub recipe: Option<Recipe>,
    pub points: f64,
    pub settings: Settings,
    /// Its id in HTML.
    pub anchor: String,
    pub outcome: Outcome,
    pub is_readonly: bool,
    /// The step that it opens on.
    pub step: u32,
    /// The steps that the text points at.
    pub pointed: BTreeMap<u32, Frame>,
}

/// What the engine makes of a block.
pub enum Outcome {
    /// The program is run only if the block says something of its run.
    Program(Box<Trace>, Option<Box<Run>>),
    Equations(Box<Bench>),
    Formula(Proof),
    Exercise(Paper),
    Flawed,
}

impl Kind {
    pub const ALL: [Kind; 4] = [Kind::Program, Kind::Equations, Kind::Formula, Kind::Exercise];

    pub fn language(self) -> &'static str {
        match self {
            Kind::Program => "typewalk",
            Kind::Equations => "unify",
            Kind::Formula => "prove",
            Kind::Exercise => "exercise",
        }
    }

    /// An exercise knows its own.
    fn fields(self) -> Option<&'static [&'static str]> {
        match self {
            Kind::Program => {
                Some(&["id", "title", "type", "error", "value", "run", "step", "views", "readonly"])
            }
            Kind::Equations => Some(&["id", "title", "solution", "error", "step"]),
            Kind::Formula => Some(&["id", "title", "holds"]),
            Kind::Exercise => None,
        }
    }
}

impl Live {
    /// Reads and checks a block, whose opening fence is at this line.
    pub fn read(
        kind: Kind,
        text: &str,
        fence: usize,
        defaults: &Settings,
        flaws: &mut Vec<AuthorError>,
    ) -> Live {
        let mut own = Vec::new();
        let recipe = (kind == Kind::Exercise).then(|| Recipe::read(text, defaults)).flatten();
        let drawn = recipe.map(|recipe| recipe.and_then(|recipe| Ok((recipe.draw(&recipe.id)?, recipe))));
        let (drawn, recipe) = drawn.and_then(|drawn| drawn.map_err(|flaw| own.push(flaw)).ok()).unzip();
        let text = drawn.as_deref().unwrap_or(if own.is_empty() { text } else { "" });
        let block = Block::parse(text).map_err(|flaw| own.push(flaw)).unwrap_or_default();
        let mut live = Live {
            kind,
            text: text.into(),
            settings: defaults.with(&block.fields, &mut own),
            block,
            recipe,
            points: 1.,
            anchor: String::new(),
            outcome: Outcome::Flawed,
            is_readonly: false,
            step: 0,
            pointed: BTreeMap::new(),
        };
        own.extend(live.missing_rule());
        // Under other options than the author meant, every claim might seem wrong.
        if own.is_empty() {
            live.outcome = live.work_out(&mut own).map_err(|flaw| own.push(flaw)).unwrap_or(Outcome::Flawed);
        }
        live.read_fields(&mut own);
        flaws.extend(own.into_iter().map(|flaw| AuthorError { line: fence + 1 + flaw.line, ..flaw }));
        live
    }

    pub fn id(&self) -> Option<&str> {
        self.block.value("id")
    }

    pub fn views(&self) -> impl Iterator<Item = &str> {
        self.block.value("views").unwrap_or_default().split([' ', ',', '\n']).filter(|name| !name.is_empty())
    }

    pub fn overview(&self) -> Option<view::Overview> {
        match &self.outcome {
            Outcome::Program(trace, _) => Some(trace.overview()),
            Outcome::Equations(bench) => Some(bench.overview()),
            _ => None,
        }
    }

    /// The step of a link's landmark.
    pub fn point_at(&mut self, landmark: &str) -> Result<u32, String> {
        let Some(steps) = self.steps()? else { return Ok(0) };
        let step = landmark::find(steps, &self.block.body, landmark)?;
        let frame = steps.frame(FrameRequest { step, ..FrameRequest::default() });
        self.pointed.insert(step, frame);
        Ok(step)
    }

    /// There are none if the block has a flaw, which is reported once.
    fn steps(&self) -> Result<Option<&dyn Steps>, String> {
        match &self.outcome {
            Outcome::Program(trace, _) => Ok(Some(&**trace)),
            Outcome::Equations(bench) => Ok(Some(&**bench)),
            Outcome::Flawed => Ok(None),
            _ => Err(format!("a block of the language `{}` has no steps to point at", self.kind.language())),
        }
    }

    fn missing_rule(&self) -> Option<AuthorError> {
        let (name, _) = self.block.body.split_once(": ").filter(|_| self.block.body_line == 0)?;
        let is_field = self.kind.fields().is_none_or(|fields| fields.contains(&name))
            || typewalk_core::catalog::menus().iter().any(|menu| menu.option == name);
        is_field.then(|| self.block.flaw("a line `---` must follow the block's fields"))
    }

    fn work_out(&self, flaws: &mut Vec<AuthorError>) -> Result<Outcome, AuthorError> {
        let (block, options) = (&self.block, self.settings.options());
        Ok(match self.kind {
            Kind::Program => {
                let trace = Box::new(Trace::new(&block.body, &options));
                let is_run = trace.answer().ok && block.field("value").or(block.field("run")).is_some();
                let run = is_run.then(|| Box::new(typewalk_core::run(&block.body, &options)));
                flaws.extend(claims::of_program(block, &trace, run.as_deref()));
                Outcome::Program(trace, run)
            }
            Kind::Equations => {
                flaws.extend(claims::of_equations(block).err());
                Outcome::Equations(Box::new(Bench::new(&block.body, Units::Utf8)))
            }
            Kind::Formula => {
                let proof = prove(&block.body).map_err(|error| block.flaw(error.message))?;
                flaws.extend(block.all("holds").filter_map(|field| claims::of_formula(field, &proof).err()));
                Outcome::Formula(proof)
            }
            Kind::Exercise => {
                let exercise = Exercise::new(block, options)?;
                flaws.extend(exercise.verify().err());
                Outcome::Exercise(exercise.paper())
            }
        })
    }

    /// Those that are not claims.
    fn read_fields(&mut self, flaws: &mut Vec<AuthorError>) {
        flaws.extend(self.block.all("id").filter_map(|field| check_name(field).err()));
        let Some(known) = self.kind.fields() else {
            if self.id().is_none() && !self.block.fields.is_empty() {
                flaws.push(AuthorError {
                    line: 0,
                    message: "an exercise needs an `id`, to keep progress under".into(),
                });
            }
            if let Some(field) = self.block.field("points") {
                match field.value.parse().ok().filter(|points| (0. ..=1000.).contains(points)) {
                    Some(points) => self.points = points,
                    None => flaws.push(field.flaw("`points` is a number from 0 to 1000, such as 2 or 1.5")),
                }
            }
            // `typewalk sheet` writes it, in place of the solution.
            flaws.extend(self.block.all("homework").map(|field| field.flaw("`homework` is not for authors")));
            return;
        };
        flaws.extend(strangers(&self.block.fields, known));
        if let Some(field) = self.block.field("views") {
            flaws.extend(self.views().filter(|view| !VIEWS.contains(view)).map(|view| {
                let meant = suggestion(view, VIEWS.into_iter());
                field.flaw(format!("`{view}` is none of the views {}{meant}", VIEWS.join(", ")))
            }));
        }
        if let Some(field) = self.block.field("readonly") {
            self.is_readonly = is_yes(field).map_err(|flaw| flaws.push(flaw)).unwrap_or_default();
        }
        if let (Some(field), Ok(Some(steps))) = (self.block.field("step"), self.steps()) {
            let step = landmark::find(steps, &self.block.body, &field.value);
            self.step = step.map_err(|message| flaws.push(field.flaw(message))).unwrap_or_default();
        }
    }
}
