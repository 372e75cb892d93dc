//! The type of the subterm under the pointer, at the step in hand.

use super::model::Hover;
use crate::arena::ids;
use crate::explain::{Scene, math, rich};
use crate::kernel::Form;

pub fn hover(scene: Scene, offset: u32) -> Option<Hover> {
    let (kernel, offsets) = (scene.kernel, &scene.analysis.offsets);
    let offset = offsets.bytes(offset);
    let phrase =
        kernel.phrases.iter().position(|phrase| (phrase.span.start..phrase.span.end).contains(&offset))?;
    let scene = Scene::new(scene.analysis, scene.namings, phrase, scene.moment)?.at(scene.moment);
    let nodes = ids(kernel.definitions[kernel.phrases[phrase].definition?].nodes.clone());
    let around =
        nodes.filter(|&node| (kernel.nodes[node].span.start..kernel.nodes[node].span.end).contains(&offset));
    let node = around.min_by_key(|&node| kernel.nodes[node].span.end - kernel.nodes[node].span.start)?;

    let ty = match kernel.nodes[node].form {
        Form::Bound(binder) => scene.scheme(binder),
        _ => scene.node_type(node).map(|ty| scene.ty(ty)),
    };
    let content = match ty {
        Some(ty) => rich![scene.term(node), math(" : "), ty],
        None => rich![scene.term(node), " has no type yet at this step"],
    };
    Some(Hover { subterm: node.0, range: offsets.range(kernel.nodes[node].span), content })
}
