//! A short name for what an exercise asks. Students' work holds it, so it is the same in every release.

use crate::block::Block;
use crate::kinds::Kind;
use typewalk_core::{Algorithm, Options, Preset};

/// FNV-1a of the words that decide the answer. An author may change the spacing, and the title, prompt,
/// hints and note, without costing anyone their score.
pub fn fingerprint(kind: &Kind, block: &Block, options: &Options) -> String {
    let fields = block.fields.iter().filter(|field| kind.fields.contains(&field.name.as_str()));
    let texts = fields.flat_map(|field| [field.name.as_str(), field.value.as_str()]);
    // Each of these is empty where it is not used, which leaves the other exercises their fingerprints.
    let preset = if options.preset == Preset::None { "" } else { options.preset.name() };
    let is_by_hand = kind.name == "constraints" && options.algorithm == Algorithm::ByHand;
    let given = [preset, options.prelude, if is_by_hand { options.algorithm.name() } else { "" }];
    let all = [kind.name, options.system.name(), &block.body].into_iter().chain(texts).chain(given);
    let words = all.flat_map(str::split_whitespace);
    let bytes = words.flat_map(|word| word.bytes().chain([b' ']));
    format!("{:08x}", fnv_1a(bytes, 0))
}

/// With a salt of 0 it is the usual hash. Stored formats hold its values, so they never change.
pub fn fnv_1a(bytes: impl Iterator<Item = u8>, salt: u32) -> u32 {
    bytes.fold(0x811c_9dc5 ^ salt, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
