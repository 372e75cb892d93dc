//! The objects of a run, with a mark-and-sweep collector.
//!
//! No object owns another, so neither depth nor a cycle matters when they are freed. The machine
//! collects only between instructions, when every live value is on its stack or in a global.

use super::value::{Address, Object, Value};

/// Sizes are nominal, so that the memory limit is the same on every machine.
pub const VALUE_BYTES: usize = 16;
const OBJECT_BYTES: usize = 40;
const LEAST_GROWTH: usize = 1 << 20;
const MOST_GROWTH: usize = 32 << 20;

#[derive(Default)]
pub struct Heap {
    objects: Vec<Object>,
    free: Vec<Address>,
    /// So many objects at the start are the program's literals, and are never freed.
    literals: usize,
    bytes: usize,
    next_collection: usize,
}

fn size(object: &mut Object) -> usize {
    OBJECT_BYTES
        + match object {
            Object::Text(bytes) => bytes.len(),
            Object::Cons(_) | Object::Data(..) => 0,
            _ => object.parts_mut().len() * VALUE_BYTES,
        }
}

impl Heap {
    pub fn add(&mut self, mut object: Object) -> Value {
        self.bytes += size(&mut object);
        let address = self.free.pop().unwrap_or_else(|| {
            self.objects.push(Object::Free);
            self.objects.len() as Address - 1
        });
        self.objects[address as usize] = object;
        Value::Object(address)
    }

    /// Only before the run starts.
    pub fn add_literal(&mut self, text: &[u8]) -> Value {
        self.literals += 1;
        self.add(Object::Text(text.to_vec()))
    }

    pub fn at(&self, address: Address) -> &Object {
        &self.objects[address as usize]
    }

    pub fn at_mut(&mut self, address: Address) -> &mut Object {
        &mut self.objects[address as usize]
    }

    pub fn get(&self, value: Value) -> Option<&Object> {
        if let Value::Object(address) = value { Some(self.at(address)) } else { None }
    }

    pub fn get_mut(&mut self, value: Value) -> Option<&mut Object> {
        if let Value::Object(address) = value { Some(self.at_mut(address)) } else { None }
    }

    pub fn wants_collection(&self) -> bool {
        self.bytes > self.next_collection
    }

    /// Frees what the roots do not reach, and gives the size of the rest with that of the roots.
    pub fn collect(&mut self, roots: impl Iterator<Item = Value>) -> usize {
        let mut marked = vec![false; self.objects.len()];
        marked[..self.literals].fill(true);
        let mut unvisited = Vec::new();
        let mut mark = |value, unvisited: &mut Vec<Address>| {
            if let Value::Object(address) | Value::Pending(address) = value
                && !std::mem::replace(&mut marked[address as usize], true)
            {
                unvisited.push(address);
            }
        };
        let root_bytes = roots.map(|root| mark(root, &mut unvisited)).count() * VALUE_BYTES;
        while let Some(address) = unvisited.pop() {
            self.at_mut(address).parts_mut().iter().for_each(|&part| mark(part, &mut unvisited));
        }
        self.bytes = 0;
        self.free.clear();
        for (address, object) in self.objects.iter_mut().enumerate().rev() {
            if marked[address] {
                self.bytes += size(object);
            } else {
                *object = Object::Free;
                self.free.push(address as Address);
            }
        }
        // Allocation pays for the next collection, which sweeps the free places too.
        let live = self.bytes + root_bytes;
        let growth = live.max(self.objects.len() * OBJECT_BYTES / 2);
        self.next_collection = self.bytes + growth.clamp(LEAST_GROWTH, MOST_GROWTH);
        live
    }

    /// Within a value, puts the contents of each filled cell for what stood for it. Gives the number
    /// of parts visited.
    pub fn tie(&mut self, root: Value) -> usize {
        let mut seen = rustc_hash::FxHashSet::default();
        let mut unvisited = vec![root];
        let mut visits = 0;
        while let Some(value) = unvisited.pop() {
            let Value::Object(address) = value else { continue };
            if !seen.insert(address) {
                continue;
            }
            for index in 0..self.at_mut(address).parts_mut().len() {
                let part = self.at_mut(address).parts_mut()[index];
                let part = self.settled(part);
                self.at_mut(address).parts_mut()[index] = part;
                unvisited.push(part);
                visits += 1;
            }
        }
        visits
    }

    pub fn settled(&self, mut value: Value) -> Value {
        while let Value::Pending(cell) = value
            && let Object::Cell(Some(contents)) = self.at(cell)
        {
            value = *contents;
        }
        value
    }
}
