//! A sum of small decision trees, read from `weights.txt`, which `scripts/refit-blame` writes.
//!
//! The file's first line is the price of a byte of span. Its second names the features: one that is a class
//! lists the names of its classes, as `seat_kind=head,left`. Each further line is a tree in prefix order: `3<7`
//! goes left if feature 3 is below 7, `3&6` if its class is at a position whose bit is set in 6, and a bare
//! number is a leaf, in hundredths of the logarithm of the place's odds.

use super::features::{Features, Value};
use std::sync::OnceLock;

pub struct Model {
    pub price_of_byte: f32,
    /// Each feature's name, and those of its classes.
    pub features: Vec<(&'static str, Vec<&'static str>)>,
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
        let feature = |word: &'static str| match word.split_once('=') {
            Some((name, classes)) => (name, classes.split(',').collect()),
            None => (word, Vec::new()),
        };
        let features = lines.next()?.split(' ').map(feature).collect();
        let trees =
            lines.map(|line| Tree::read(&mut line.split_ascii_whitespace())).collect::<Option<_>>()?;
        Some(Model { price_of_byte, features, trees })
    }

    /// In proportion to the chance that a place is the mistake, among the places of one error.
    pub fn odds(&self, features: &Features) -> f32 {
        let value = |(at, (name, classes)): (usize, &(&str, Vec<&str>))| match features.get(name, at) {
            Some(Value::Amount(amount)) => amount,
            // No test has the last bit set, so a class that the model never saw always goes right.
            Some(Value::Class(class)) => classes.iter().position(|&it| it == class).unwrap_or(63) as u8,
            None => 0,
        };
        let values: Vec<u8> = self.features.iter().enumerate().map(value).collect();
        (self.trees.iter().map(|tree| tree.score(&values)).sum::<i32>() as f32 / 100.0).exp()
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
