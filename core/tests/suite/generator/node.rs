//! Program text as a tree that knows just enough to be mutated, and to be written with the fewest
//! parentheses.

/// OCaml's precedence levels, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Also `as` in a pattern.
    Sequence,
    /// Also `|` in a pattern.
    Assign,
    Tuple,
    Or,
    And,
    Compare,
    Append,
    Cons,
    Add,
    Multiply,
    Power,
    /// Also `let`, `if` and the like, which may be the last operand of any operator.
    Negate,
    Apply,
    Dot,
    Atom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Expression,
    Pattern,
    Type,
    /// A phrase, an arm, a binding: nothing else can stand in its place.
    Other,
}

/// What comes after a node in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Follower {
    Closer,
    Else,
    Bar,
    Semicolon,
    Operator,
}

impl Follower {
    fn of(text: &str) -> Follower {
        match text.split_whitespace().next().unwrap_or(")") {
            "else" => Follower::Else,
            "|" => Follower::Bar,
            ";" => Follower::Semicolon,
            ")" | "]" | "|]" | "}" | ";;" | "in" | "and" | "then" | "with" | "do" | "done" | "to"
            | "downto" | "end" => Follower::Closer,
            _ => Follower::Operator,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Part {
    Text(String),
    /// A child, and the loosest level at which it needs no parentheses.
    Child(Level, Node),
}

#[derive(Clone, Debug)]
pub struct Node {
    pub sort: Sort,
    pub level: Level,
    pub parts: Vec<Part>,
    /// Some variable that is in scope here, for a mutation to use.
    pub in_scope: Option<String>,
}

/// `node!(Level; parts…)` is an expression; `node!(Sort, Level; parts…)` is of that sort.
macro_rules! node {
    ($level:ident; $($part:expr),+) => { node!(Expression, $level; $($part),+) };
    ($sort:ident, $level:ident; $($part:expr),+) => {
        Node::new(Sort::$sort, Level::$level, [$(Vec::<Part>::from(Parts::from($part))),+].into_iter().flatten())
    };
}

/// Whatever can be written as a part of a node.
pub struct Parts(Vec<Part>);

impl<Text: AsRef<str>> From<Text> for Parts {
    fn from(text: Text) -> Parts {
        Parts(vec![Part::Text(text.as_ref().to_owned())])
    }
}

impl From<Node> for Parts {
    fn from(node: Node) -> Parts {
        node.at(Level::Sequence)
    }
}

impl From<Parts> for Vec<Part> {
    fn from(parts: Parts) -> Vec<Part> {
        parts.0
    }
}

pub fn joined(nodes: Vec<Node>, level: Level, separator: &str) -> Parts {
    let pairs =
        nodes.into_iter().flat_map(|node| [Part::Text(separator.to_owned()), Part::Child(level, node)]);
    Parts(pairs.skip(1).collect())
}

impl Node {
    pub fn new(sort: Sort, level: Level, parts: impl IntoIterator<Item = Part>) -> Node {
        Node { sort, level, parts: parts.into_iter().collect(), in_scope: None }
    }

    pub fn at(self, level: Level) -> Parts {
        Parts(vec![Part::Child(level, self)])
    }

    /// Its parts, to be spliced into another node.
    pub fn parts_only(self) -> Parts {
        Parts(self.parts)
    }

    pub fn with_sort(self, sort: Sort) -> Node {
        Node { sort, ..self }
    }

    pub fn children(&self) -> impl Iterator<Item = &Node> {
        self.parts.iter().filter_map(|part| match part {
            Part::Child(_, child) => Some(child),
            Part::Text(_) => None,
        })
    }

    pub fn children_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        self.parts.iter_mut().filter_map(|part| match part {
            Part::Child(_, child) => Some(child),
            Part::Text(_) => None,
        })
    }

    /// The node and all below it, parents first.
    pub fn descendants(&self) -> Vec<&Node> {
        std::iter::once(self).chain(self.children().flat_map(Node::descendants)).collect()
    }

    /// The node at this index of [`Node::descendants`].
    pub fn descendant_mut(&mut self, index: usize) -> &mut Node {
        let Some(mut index) = index.checked_sub(1) else { return self };
        for child in self.children_mut() {
            match index.checked_sub(child.descendants().len()) {
                Some(beyond) => index = beyond,
                None => return child.descendant_mut(index),
            }
        }
        panic!("no such descendant")
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        self.write(Level::Sequence, Follower::Closer, &mut text);
        text
    }

    /// Whether the node would take what follows it as a part of itself.
    fn swallows(&self, follower: Follower) -> bool {
        let (Sort::Expression, Some(Part::Text(start))) = (self.sort, self.parts.first()) else {
            return false;
        };
        match (start.split(' ').next().unwrap_or_default(), follower) {
            ("if", Follower::Else) => self.children().count() == 2,
            ("if", Follower::Operator)
            | ("let" | "fun", Follower::Operator | Follower::Semicolon)
            | ("match" | "function" | "try", Follower::Operator | Follower::Semicolon | Follower::Bar) => {
                true
            }
            _ => false,
        }
    }

    fn write(&self, level: Level, follower: Follower, out: &mut String) {
        if self.level < level || self.swallows(follower) {
            out.push('(');
            self.write(Level::Sequence, Follower::Closer, out);
            return out.push(')');
        }
        for (index, part) in self.parts.iter().enumerate() {
            match (part, self.parts.get(index + 1)) {
                (Part::Text(text), _) => out.push_str(text),
                (Part::Child(level, child), Some(Part::Text(next))) => {
                    child.write(*level, Follower::of(next), out)
                }
                (Part::Child(level, child), _) => child.write(*level, follower, out),
            }
        }
    }
}
