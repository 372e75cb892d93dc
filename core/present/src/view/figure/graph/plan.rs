//! Where each member of a subgraph stands, and the paths between them.
//!
//! Points are given across the layers and along them, so that the graph can run down or to the right.

use super::super::measure::MARGIN;
use super::super::model::Area;
use super::layers::{Layers, Wire, lay_out};

/// Between the members of a class, around them, and between layers.
const SPACING: i32 = 16;
const PADDING: i32 = 4;
const LAYER_GAP: i32 = 42;
/// Room for the arcs over the first layer.
const BORDER: i32 = MARGIN + 18;

type Point = (i32, i32);

/// An edge between two members: the `index`th of the `count` that leave the first.
#[derive(Clone, Copy)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub index: usize,
    pub count: usize,
}

pub struct Plan {
    is_sideways: bool,
    /// Of each member: its size, its block, and where its middle is in the block.
    sizes: Vec<Point>,
    blocks: Vec<(usize, i32)>,
    layers: Layers,
    /// Where each layer starts and ends.
    bands: Vec<Point>,
}

impl Plan {
    /// Runs down, unless running to the right fits a screen much better.
    pub fn new(areas: &[Area], rows: &[&[usize]], edges: &[Edge], structural: usize) -> Plan {
        let [down, sideways] = [false, true].map(|way| Plan::running(way, areas, rows, edges, structural));
        let need = |plan: &Plan| plan.size().0.max(plan.size().1 * 8 / 5).max(720);
        if need(&sideways) * 6 < need(&down) * 5 { sideways } else { down }
    }

    fn running(
        is_sideways: bool,
        areas: &[Area],
        rows: &[&[usize]],
        edges: &[Edge],
        structural: usize,
    ) -> Plan {
        let turn =
            |area: &Area| if is_sideways { (area.height, area.width) } else { (area.width, area.height) };
        let sizes: Vec<Point> = areas.iter().map(turn).collect();
        let (mut blocks, mut lengths) = (vec![(0, 0); areas.len()], Vec::new());
        let spacing = if is_sideways { SPACING / 2 } else { SPACING };
        for (block, row) in rows.iter().enumerate() {
            let mut next = PADDING;
            for &member in *row {
                blocks[member] = (block, next + sizes[member].0 / 2);
                next += sizes[member].0 + spacing;
            }
            lengths.push(next - spacing + PADDING);
        }
        let wire = |edge: &Edge| {
            let (from, to) = (blocks[edge.from], blocks[edge.to]);
            let lean = (2 * edge.index as i32 + 1 - edge.count as i32) * 12;
            Wire { from: from.0, to: to.0, from_offset: from.1 + lean, to_offset: to.1 }
        };
        let layers = lay_out(&lengths, &edges.iter().map(wire).collect::<Vec<_>>(), structural);
        let mut next = BORDER;
        let band = |layer| {
            let members = blocks.iter().zip(&sizes).filter(|(block, _)| layers.slots[block.0].layer == layer);
            let thickness = members.map(|(_, size)| size.1).max().unwrap_or(0);
            next += thickness + LAYER_GAP;
            (next - thickness - LAYER_GAP, next - LAYER_GAP)
        };
        let bands = (0..layers.count).map(band).collect();
        Plan { is_sideways, sizes, blocks, layers, bands }
    }

    fn turned(&self, (across, along): Point) -> Point {
        if self.is_sideways { (along, across) } else { (across, along) }
    }

    pub fn size(&self) -> Point {
        self.turned((self.layers.breadth + 2 * MARGIN, self.bands.last().map_or(0, |band| band.1) + BORDER))
    }

    fn band(&self, member: usize) -> Point {
        self.bands[self.layers.slots[self.blocks[member].0].layer]
    }

    /// The middle of the side at which edges arrive.
    fn top(&self, member: usize) -> Point {
        let ((block, offset), band) = (self.blocks[member], self.band(member));
        (MARGIN + self.layers.slots[block].start + offset, (band.0 + band.1 - self.sizes[member].1) / 2)
    }

    pub fn area(&self, member: usize) -> Area {
        let (top, size) = (self.top(member), self.sizes[member]);
        let ((x, y), (width, height)) = (self.turned((top.0 - size.0 / 2, top.1)), self.turned(size));
        Area { x, y, width, height }
    }

    /// A rounded box around some members.
    pub fn hull(&self, members: &[usize]) -> String {
        let areas = || members.iter().map(|&member| self.area(member));
        let least = |side: fn(Area) -> i32| areas().map(side).min().unwrap_or(0) - PADDING;
        let (left, top) = (least(|area| area.x), least(|area| area.y));
        let (right, bottom) = (-least(|area| -area.x - area.width), -least(|area| -area.y - area.height));
        let r = ((bottom - top) / 2).min((right - left) / 2).min(11);
        let corner = |x: i32, y: i32| format!("a{r} {r} 0 0 1 {x} {y}");
        let (x, y) = (left + r, top + r);
        let [a, b, c, d] = [corner(r, r), corner(-r, r), corner(-r, -r), corner(r, -r)];
        format!("M{x} {top}H{}{a}V{}{b}H{x}{c}V{y}{d}Z", right - r, bottom - r)
    }

    fn trace(&self, command: char, points: &[Point]) -> String {
        let pairs = points.iter().map(|&point| self.turned(point)).map(|(x, y)| format!("{x} {y}"));
        format!("{command}{}", pairs.collect::<Vec<_>>().join(" "))
    }

    fn arrowhead(&self, (across, along): Point) -> String {
        self.trace('M', &[(across - 3, along - 7), (across, along), (across + 3, along - 7)]) + "Z"
    }

    /// The path and arrowhead of the `number`th edge. It may by now lead to another member of the same block.
    pub fn route(&self, number: usize, edge: Edge) -> (String, String) {
        let to = edge.to;
        let (top, size) = (self.top(edge.from), self.sizes[edge.from]);
        let lean = (2 * edge.index as i32 + 1 - edge.count as i32) * size.0 / (2 * edge.count as i32 + 1);
        let mut at = (top.0 + lean, self.band(edge.from).1);
        let mut path = self.trace('M', &[(at.0, top.1 + size.1 - 1)]) + &self.trace('L', &[at]);
        let is_back = self.band(to).0 <= self.band(edge.from).0;
        let lanes = self.layers.lanes[number].clone().map(|lane| {
            let (slot, band) = (&self.layers.slots[lane], self.bands[self.layers.slots[lane].layer]);
            (MARGIN + slot.start, if is_back { (band.1, band.0) } else { band }, if is_back { -1 } else { 1 })
        });
        let end = self.top(to);
        let mut heading = 1;
        for (across, (enter, leave), onward) in lanes.chain([(end.0, (self.band(to).0 - 6, end.1), 1)]) {
            let reach = if heading == onward { (enter - at.1).abs() / 2 } else { 26 };
            path += &self.trace(
                'C',
                &[(at.0, at.1 + heading * reach), (across, enter - onward * reach), (across, enter)],
            );
            (at, heading) = ((across, leave), onward);
            path += &self.trace('L', &[at]);
        }
        (path, self.arrowhead(end))
    }

    /// The points of a curve from one member to another, over the nodes between them.
    fn curve(&self, from: usize, to: usize) -> [Point; 4] {
        let (start, end) = (self.top(from), self.top(to));
        let under = (0..self.blocks.len()).filter(|&member| self.band(member) == self.band(from));
        let under = under.map(|member| self.top(member)).filter(|top| (top.0 < start.0) != (top.0 < end.0));
        let highest = under.map(|top| top.1).fold(start.1.min(end.1), i32::min);
        let height = highest - 16 - ((end.0 - start.0).abs() / 12).min(16);
        let aside = if start.0 < end.0 { 6 } else { -6 };
        let (left, right) = (start.0 + aside, end.0 - aside);
        [(left, start.1), (left, height), (right, height), (right, end.1)]
    }

    pub fn arc(&self, from: usize, to: usize) -> (String, String) {
        let curve = self.curve(from, to);
        (self.trace('M', &curve[..1]) + &self.trace('C', &curve[1..]), self.arrowhead(curve[3]))
    }

    /// An arc with `=` or `≠` over it.
    pub fn equation(&self, left: usize, right: usize, has_failed: bool) -> (String, String) {
        let [start, (_, height), _, end] = self.curve(left, right);
        let (x, y) = self.turned(((start.0 + end.0) / 2, (start.1 + end.1 + 6 * height) / 8 - 10));
        let stroke = if has_failed { format!("M{} {}h2l-6 14h-2z", x + 2, y - 7) } else { String::new() };
        (self.arc(left, right).0, format!("M{} {}h10v2h-10zm0 4h10v2h-10z{stroke}", x - 5, y - 3))
    }
}
