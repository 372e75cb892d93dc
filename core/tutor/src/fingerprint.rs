//! A short name for what an exercise asks. Students' work holds it, so it is the same in every release.

use crate::block::Block;
use crate::kinds::Kind;
use typewalk_core::System;

/// FNV-1a of the words that decide the answer. An author may change the spacing, and the title, prompt,
/// hints and note, without costing anyone their score.
pub fn fingerprint(kind: &Kind, block: &Block, system: System) -> String {
    let fields = block.fields.iter().filter(|field| kind.fields.contains(&field.name.as_str()));
    let texts = fields.flat_map(|field| [field.name.as_str(), field.value.as_str()]);
    let words =
        [kind.name, system.name(), &block.body].into_iter().chain(texts).flat_map(str::split_whitespace);
    let bytes = words.flat_map(|word| word.bytes().chain([b' ']));
    let hash = bytes.fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{hash:08x}")
}
