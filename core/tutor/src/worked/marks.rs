//! What each stage of a worked answer has earned, and what is wrong with it.

use super::page::Page;
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::rich;
use typewalk_syntax::sorting::SharedSort;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// Of a line that cannot be read. It has no share.
    Reading,
    Judgements,
    Equations,
    Unifier,
    Type,
}

impl Stage {
    pub const MARKED: [Stage; 4] = [Stage::Judgements, Stage::Equations, Stage::Unifier, Stage::Type];

    pub fn name(self) -> &'static str {
        ["", "Judgements", "Equations", "Unifier", "Type"][self as usize]
    }

    /// Out of 100.
    pub fn share(self) -> u32 {
        [0, 30, 30, 25, 15][self as usize]
    }
}

#[derive(Clone)]
pub struct Fault {
    pub stage: Stage,
    /// From 1. None for something that is missing.
    pub line: Option<usize>,
    pub text: Rich,
}

#[derive(Default)]
pub struct Marks {
    /// By their lines, and then what is missing.
    pub faults: Vec<Fault>,
    earned: [u32; 5],
    /// The stages that earn their share by following from a slip.
    pub carried: Vec<Stage>,
}

impl Marks {
    pub(super) fn new(page: &Page) -> Marks {
        let mut marks = Marks::default();
        for (line, complaint) in &page.unread {
            marks.fault(Stage::Reading, Some(*line), rich![&**complaint]);
        }
        marks
    }

    pub(super) fn fault(&mut self, stage: Stage, line: Option<usize>, text: Rich) {
        self.faults.push(Fault { stage, line, text });
    }

    /// A stage with a fault never earns its whole share.
    pub(super) fn award(&mut self, stage: Stage, right: usize, all: usize) {
        let most = stage.share() - u32::from(self.has_fault(stage));
        self.earned[stage as usize] = (stage.share() * right as u32 / all.max(1) as u32).min(most);
    }

    pub fn has_fault(&self, stage: Stage) -> bool {
        self.faults.iter().any(|fault| fault.stage == stage)
    }

    pub fn earned(&self, stage: Stage) -> u32 {
        self.earned[stage as usize]
    }

    pub fn percent(&self) -> u32 {
        self.earned.iter().sum()
    }

    pub(super) fn is_better_than(&self, other: &Marks) -> bool {
        (other.faults.len(), self.percent()) > (self.faults.len(), other.percent())
    }

    pub(super) fn sorted(mut self) -> Marks {
        self.faults.shared_sort_by_key(|fault| fault.line.unwrap_or(usize::MAX));
        self
    }
}
