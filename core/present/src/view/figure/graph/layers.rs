//! A layered layout after Sugiyama. Wires run down; one that closes a cycle runs back up in a lane of its own.

use typewalk_syntax::sorting::SharedSort;

/// The room that a wire takes where it passes through a layer, and that between two blocks.
const LANE: i32 = 10;
const GAP: i32 = 22;
const ROUNDS: usize = 6;

/// Its ends are measured from the starts of their blocks.
pub struct Wire {
    pub from: usize,
    pub to: usize,
    pub from_offset: i32,
    pub to_offset: i32,
}

/// A block, or a wire's lane in one layer.
#[derive(Clone, Default)]
pub struct Slot {
    pub layer: usize,
    pub start: i32,
    size: i32,
    /// The slots that wires join it to, each with where it would start, from theirs, if the wire were straight.
    neighbours: Vec<(usize, i32)>,
}

pub struct Layers {
    /// The blocks first.
    pub slots: Vec<Slot>,
    /// For each wire, its lanes in the order that it takes them.
    pub lanes: Vec<std::ops::Range<usize>>,
    pub count: usize,
    pub breadth: i32,
}

/// The blocks in an order in which only wires that close a cycle lead backwards.
fn topological(blocks: usize, wires: &[Wire]) -> Vec<usize> {
    fn visit(block: usize, wires: &[Wire], seen: &mut [bool], order: &mut Vec<usize>) {
        if !std::mem::replace(&mut seen[block], true) {
            wires
                .iter()
                .rev()
                .filter(|wire| wire.from == block)
                .for_each(|wire| visit(wire.to, wires, seen, order));
            order.push(block);
        }
    }
    let (mut seen, mut order) = (vec![false; blocks], Vec::new());
    let sources = (0..blocks).rev().filter(|&block| wires.iter().all(|wire| wire.to != block));
    sources.chain(0..blocks).for_each(|block| visit(block, wires, &mut seen, &mut order));
    order.reverse();
    order
}

/// Only the first `structural` wires decide the layers.
pub fn lay_out(sizes: &[i32], wires: &[Wire], structural: usize) -> Layers {
    let mut slots: Vec<Slot> = sizes.iter().map(|&size| Slot { size, ..Slot::default() }).collect();
    let order = topological(sizes.len(), &wires[..structural]);
    for (position, &block) in order.iter().enumerate() {
        slots[block].start = position as i32;
    }
    let forward: Vec<_> =
        wires[..structural].iter().filter(|wire| slots[wire.from].start < slots[wire.to].start).collect();
    for &block in &order {
        let above = forward.iter().filter(|wire| wire.to == block).map(|wire| slots[wire.from].layer + 1);
        slots[block].layer = above.max().unwrap_or(0);
    }
    for &block in order.iter().rev() {
        let below = forward.iter().filter(|wire| wire.from == block).map(|wire| slots[wire.to].layer - 1);
        slots[block].layer = below.min().unwrap_or(slots[block].layer);
    }
    let lanes = wires.iter().map(|wire| thread(&mut slots, wire)).collect();
    let count = slots.iter().map(|slot| slot.layer + 1).max().unwrap_or(0);
    let mut rows = vec![Vec::new(); count];
    slots.iter().enumerate().for_each(|(index, slot)| rows[slot.layer].push(index));
    for round in 0..2 * ROUNDS + 1 {
        for step in 0..count {
            let row = &mut rows[if round % 2 == 0 { step } else { count - 1 - step }];
            settle(&mut slots, row, round);
        }
    }
    let least = slots.iter().map(|slot| slot.start).min().unwrap_or(0);
    slots.iter_mut().for_each(|slot| slot.start -= least);
    let breadth = slots.iter().map(|slot| slot.start + slot.size).max().unwrap_or(0);
    Layers { slots, lanes, count, breadth }
}

/// Gives a wire a lane in each layer that it passes.
fn thread(slots: &mut Vec<Slot>, wire: &Wire) -> std::ops::Range<usize> {
    let (from, to, first) = (slots[wire.from].layer, slots[wire.to].layer, slots.len());
    let passed: Vec<usize> = if from < to { (from + 1..to).collect() } else { (to..=from).rev().collect() };
    let start = slots[wire.from].start;
    slots.extend(passed.into_iter().map(|layer| Slot { layer, start, ..Slot::default() }));
    let mut previous = (wire.from, wire.from_offset);
    for (slot, offset) in (first..slots.len()).map(|lane| (lane, 0)).chain([(wire.to, wire.to_offset)]) {
        slots[slot].neighbours.push((previous.0, previous.1 - offset));
        slots[previous.0].neighbours.push((slot, offset - previous.1));
        previous = (slot, offset);
    }
    first..slots.len()
}

/// Moves a layer's slots towards their neighbours: in early rounds those on one side, and in a new order.
fn settle(slots: &mut [Slot], row: &mut Vec<usize>, round: usize) {
    let wish = |slot: &Slot| {
        let counts = |other: &Slot| {
            round > ROUNDS
                || other.layer == slot.layer
                || (other.layer < slot.layer) == round.is_multiple_of(2)
        };
        let pulls = slot.neighbours.iter().filter(|&&(other, _)| counts(&slots[other]));
        let (sum, count) =
            pulls.fold((0, 0), |(sum, count), &(other, by)| (sum + slots[other].start + by, count + 1));
        if count == 0 { slot.start } else { sum / count }
    };
    let mut wishes: Vec<(usize, i32)> = row.iter().map(|&slot| (slot, wish(&slots[slot]))).collect();
    if round <= ROUNDS {
        wishes.shared_sort_by_key(|&(slot, start)| start + slots[slot].size / 2);
        *row = wishes.iter().map(|&(slot, _)| slot).collect();
    }
    // Slots that would overlap move as one pool, by the mean of their wishes.
    let mut pools: Vec<(i32, i32)> = Vec::new();
    let (mut packed, mut was_block) = (0, false);
    for (slot, wish) in wishes {
        let is_block = slots[slot].size > 0;
        packed += if is_block && was_block { GAP } else { LANE };
        slots[slot].start = packed;
        let mut pool = (wish - packed, 1);
        while let Some(last) = pools.pop_if(|last| last.0 / last.1 > pool.0 / pool.1) {
            pool = (pool.0 + last.0, pool.1 + last.1);
        }
        pools.push(pool);
        (packed, was_block) = (packed + slots[slot].size, is_block);
    }
    let shifts = pools.into_iter().flat_map(|(sum, count)| std::iter::repeat_n(sum / count, count as usize));
    row.iter().zip(shifts).for_each(|(&slot, shift)| slots[slot].start += shift);
}
