//! A sum of small decision trees, read from `weights.txt`, which `scripts/refit-blame` writes.
//!
//! The file's first line is the price of a byte of span; its second names the features. Each further line is a
//! tree in prefix order: `3<7` goes left if feature 3 is below 7, `3&6` if bit (feature 3) of 6 is set, and a
//! bare number is a leaf, in hundredths of the log-odds that the place is changed.

use super::features::Features;
use std::sync::OnceLock;

pub struct Model {
    pub price_of_byte: f32,
    pub names: Vec<&'static str>,
    trees: Vec<Tree>,
}

enum Tree {
    Leaf(i32),
    Fork { feature: usize, test: Test, sides: Box<[Tree; 2]> },
}

enum Test {
    Below(u8),
    Among(u64),
}

impl Model {
    pub fn fitted() -> &'static Model {
        static FITTED: OnceLock<Model> = OnceLock::new();
        FITTED.get_or_init(|| Model::read(include_str!("weights.txt")).expect("the weights are well formed"))
    }

    fn read(text: &'static str) -> Option<Model> {
        let mut lines = text.lines();
        let price_of_byte = lines.next()?.parse::<u16>().ok().map(|price| f32::from(price) / 10_000.0)?;
        let names = lines.next()?.split(' ').collect();
        let trees =
            lines.map(|line| Tree::read(&mut line.split_ascii_whitespace())).collect::<Option<_>>()?;
        Some(Model { price_of_byte, names, trees })
    }

    /// The chance that a place is changed.
    pub fn chance(&self, features: &Features) -> f32 {
        let values: Vec<u8> =
            self.names.iter().enumerate().map(|(at, name)| features.get(name, at)).collect();
        let log_odds = self.trees.iter().map(|tree| tree.score(&values)).sum::<i32>() as f32 / 100.0;
        1.0 / (1.0 + (-log_odds).exp())
    }
}

impl Tree {
    fn read(words: &mut dyn Iterator<Item = &str>) -> Option<Tree> {
        let word = words.next()?;
        let Some(at) = word.bytes().position(|byte| matches!(byte, b'<' | b'&')) else {
            return word.parse().ok().map(Tree::Leaf);
        };
        let (feature, operand) = (&word[..at], &word[at + 1..]);
        let test = match word.as_bytes()[at] {
            b'<' => Test::Below(operand.parse().ok()?),
            _ => Test::Among(operand.parse().ok()?),
        };
        let sides = Box::new([Tree::read(words)?, Tree::read(words)?]);
        Some(Tree::Fork { feature: feature.parse().ok()?, test, sides })
    }

    fn score(&self, values: &[u8]) -> i32 {
        match self {
            Tree::Leaf(score) => *score,
            Tree::Fork { feature, test, sides } => {
                let goes_left = match *test {
                    Test::Below(bound) => values[*feature] < bound,
                    Test::Among(classes) => classes >> values[*feature] & 1 == 1,
                };
                sides[usize::from(!goes_left)].score(values)
            }
        }
    }
}
