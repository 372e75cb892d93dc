//! Sets a tree compactly: subtrees are pushed together until their outlines nearly touch.

use super::measure::{LINE, MARGIN};
use super::model::{Figure, FigureNode, Stroke, StrokeRole};
use super::outline::Tree;

/// Between the rows of a derivation, with the bar in the middle.
const LEADING: i32 = 12;
const BRANCH_HEIGHT: i32 = 24;

#[derive(Clone, Copy, PartialEq)]
pub enum Growth {
    /// As a derivation, with bars.
    Up,
    /// As a syntax tree, with branches.
    Down,
}

/// The leftmost and rightmost point of each row, from the root on.
type Contour = Vec<(i32, i32)>;

/// Gives each node an `x` that is measured from its parent's.
fn pack(tree: &mut Tree, growth: Growth) -> Contour {
    let gap = if growth == Growth::Up { 18 } else { 12 };
    let mut contour = Contour::new();
    for child in &mut tree.children {
        let own = pack(child, growth);
        let overlaps = contour.iter().zip(&own).map(|(before, row)| before.1 + gap - row.0);
        let x = overlaps.max().unwrap_or(0);
        child.node.area.x = x;
        for (depth, (left, right)) in own.into_iter().enumerate() {
            match contour.get_mut(depth) {
                Some(row) => row.1 = right + x,
                None => contour.push((left + x, right + x)),
            }
        }
    }
    let (left, right) = span(&tree.children).unwrap_or((0, 0));
    let shift = (tree.node.area.width - left - right) / 2;
    tree.children.iter_mut().for_each(|child| child.node.area.x += shift);
    contour.iter_mut().for_each(|row| *row = (row.0 + shift, row.1 + shift));
    let own = match growth {
        Growth::Up => (bar(tree).0, bar(tree).1 + tree.node.badge_area.width),
        Growth::Down => (0, tree.node.area.width),
    };
    // Nothing may hang just over an axiom, where it would pass for its premise.
    contour.extend((growth == Growth::Up && tree.children.is_empty()).then_some(own));
    contour.insert(0, own);
    contour
}

fn span(trees: &[Tree]) -> Option<(i32, i32)> {
    let (first, last) = (trees.first()?.node.area, trees.last()?.node.area);
    Some((first.x, last.x + last.width))
}

fn bar(tree: &Tree) -> (i32, i32) {
    let (left, right) = span(&tree.children).unwrap_or((0, 0));
    (left.min(0), right.max(tree.node.area.width))
}

fn row_heights(tree: &Tree, depth: usize, heights: &mut Vec<i32>) {
    heights.resize(heights.len().max(depth + 1), LINE);
    heights[depth] = heights[depth].max(tree.node.area.height);
    tree.children.iter().for_each(|child| row_heights(child, depth + 1, heights));
}

pub fn set(mut tree: Tree, growth: Growth) -> Figure {
    let contour = pack(&mut tree, growth);
    let left = contour.iter().map(|row| row.0).min().unwrap_or(0);
    let right = contour.iter().map(|row| row.1).max().unwrap_or(0);
    let mut rows = Vec::new();
    row_heights(&tree, 0, &mut rows);
    let (gap, above) = if growth == Growth::Up { (LEADING, LEADING) } else { (BRANCH_HEIGHT, 0) };
    let mut next = MARGIN + above;
    for row in &mut rows {
        (*row, next) = (next, next + *row + gap);
    }
    if growth == Growth::Up {
        rows.reverse();
    }
    let mut figure =
        Figure { width: right - left + 2 * MARGIN, height: next - gap + MARGIN, ..Figure::default() };
    tree.node.area.x = MARGIN - left;
    place(tree, 0, &rows, growth, &mut figure);
    figure
}

fn place(tree: Tree, depth: usize, rows: &[i32], growth: Growth, figure: &mut Figure) {
    let (left, right) = bar(&tree);
    let mut node = FigureNode { depth: depth as u32, ..tree.node };
    node.area.y = rows[depth];
    let (key, area) = (node.key, node.area);
    if !node.badge.is_empty() {
        let y = area.y - LEADING / 2;
        (node.badge_area.x, node.badge_area.y) = (area.x + right, y - node.badge_area.height / 2);
        let path = format!("M{} {y}H{}", area.x + left + 2, area.x + right - 2);
        figure.strokes.push(Stroke { mark: node.mark, ..Stroke::new(StrokeRole::Bar, key, key, path) });
    }
    figure.nodes.push(node);
    for mut child in tree.children {
        child.node.area.x += area.x;
        if growth == Growth::Down {
            let (x, y) = (child.node.area.x + child.node.area.width / 2, rows[depth + 1]);
            let (stem, fork) = (area.x + area.width / 2, y - BRANCH_HEIGHT / 2);
            let path = format!("M{x} {y}V{fork}H{stem}V{}", area.y + area.height);
            figure.strokes.push(Stroke::new(StrokeRole::Branch, child.node.key, key, path));
        }
        place(child, depth + 1, rows, growth, figure);
    }
}
