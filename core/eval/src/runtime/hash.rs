//! `Hashtbl.hash`. It gives OCaml's numbers for data, so that a table is walked in OCaml's order:
//! MurmurHash3 over a breadth-first sample of the value as OCaml lays it out.

use super::value::{Object, Value};
use super::{Outcome, Runtime};
use crate::Features;

const MOST_PARTS: usize = 256;

struct Murmur(u32);

impl Murmur {
    fn word(&mut self, word: u32) {
        let word = word.wrapping_mul(0xcc9e_2d51).rotate_left(15).wrapping_mul(0x1b87_3593);
        self.0 = (self.0 ^ word).rotate_left(13).wrapping_mul(5).wrapping_add(0xe654_6b64);
    }

    fn int(&mut self, number: i64) {
        let tagged = number << 1 | 1;
        self.word((tagged >> 32 ^ tagged >> 63 ^ tagged) as u32);
    }

    fn float(&mut self, number: f64) {
        let bits = if number.is_nan() { 0x7ff0_0000_0000_0001 } else { (number + 0.0).to_bits() };
        self.word(bits as u32);
        self.word((bits >> 32) as u32);
    }

    fn text(&mut self, text: &[u8]) {
        for chunk in text.chunks(4) {
            self.word(chunk.iter().rfold(0, |word, &byte| word << 8 | u32::from(byte)));
        }
        self.0 ^= text.len() as u32;
    }

    fn finish(self) -> u32 {
        let hash = (self.0 ^ self.0 >> 16).wrapping_mul(0x85eb_ca6b);
        let hash = (hash ^ hash >> 13).wrapping_mul(0xc2b2_ae35);
        (hash ^ hash >> 16) & 0x3fff_ffff
    }
}

impl Runtime {
    /// Looks at no more than `meaningful` leaves among the first `total` parts.
    pub fn hash(&mut self, mut meaningful: i64, total: i64, seed: i64, value: Value) -> Outcome {
        let total = usize::try_from(total).map_or(MOST_PARTS, |total| total.min(MOST_PARTS));
        let (mut hash, mut queue) = (Murmur(seed as u32), vec![value]);
        let (mut next, mut bytes, subsumes) = (0, 0, Features::of(self.options.system).has_subtyping);
        while let Some(&value) = queue.get(next).filter(|_| meaningful > 0) {
            next += 1;
            if let Some((tag, parts)) = self.block(value) {
                hash.word((parts.len() as u32) << 10 | tag);
                queue.extend(parts.iter().take(total.saturating_sub(queue.len())));
                continue;
            }
            meaningful -= 1;
            match (value, self.heap.get(value)) {
                // Under subtyping an integer equals its float, so the two must have one hash.
                (Value::Int(number), _) if subsumes => hash.int(number as f64 as i64),
                (Value::Float(number), _) if subsumes && number.fract() == 0.0 => hash.int(number as i64),
                (Value::Int(number), _) => hash.int(number),
                (Value::Bool(truth), _) => hash.int(truth.into()),
                (Value::Char(byte), _) => hash.int(byte.into()),

                (Value::Constant(id), _) => hash.int(
                    self.declarations
                        .tag_hash(id)
                        .map_or(self.declarations.constructor(id).tag.into(), i64::from),
                ),
                (Value::Float(number), _) => hash.float(number),
                (_, Some(Object::Text(text))) => {
                    hash.text(text);
                    bytes += text.len();
                }
                _ => hash.int(0),
            }
        }
        self.spend(next + bytes / 16)?;
        Ok(Value::Int(hash.finish().into()))
    }

    /// The tag and the fields that OCaml would give a value.
    fn block(&self, value: Value) -> Option<(u32, &[Value])> {
        Some(match self.heap.get(value)? {
            Object::Record(shape, _) if self.declarations.is_object(*shape) => return None,
            Object::Cons(parts) => (0, parts),
            Object::Tuple(parts) | Object::Array(parts) | Object::Record(_, parts) => (0, parts),
            Object::Data(id, argument) => {
                let constructor = self.declarations.constructor(*id);
                match self.heap.get(*argument) {
                    Some(Object::Tuple(parts)) if constructor.arity > 1 => (constructor.tag, parts),
                    _ => (constructor.tag, std::slice::from_ref(argument)),
                }
            }
            _ => return None,
        })
    }
}
