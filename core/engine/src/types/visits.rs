//! The stack and the marks of a walk over the graph.
//!
//! Inference makes very many short walks, so they share one `Walk`, and none allocates or hashes.

use super::graph::{Graph, Ty};

#[derive(Default)]
pub struct Walk {
    /// The nodes to come to, the next one last, each with whether its arguments are done.
    pub pending: Vec<(Ty, bool)>,
    /// The nodes that are marked, in order, each with what the walk has made of it.
    visited: Vec<(Ty, Option<Ty>)>,
    /// Where each node is in `visited`. An entry counts only if that place has the node, so none is cleared.
    places: Vec<u32>,
    /// The walk's own stack of results.
    pub results: Vec<Ty>,
}

impl Graph {
    /// Runs a walk that starts at `root`.
    pub(super) fn walking<T>(&mut self, root: Ty, work: impl FnOnce(&mut Graph, &mut Walk) -> T) -> T {
        self.with_walk(|graph, walk| {
            walk.pending.push((root, false));
            work(graph, walk)
        })
    }

    /// Lends a walk that has nothing pending and nothing marked.
    #[inline]
    pub(super) fn with_walk<T>(&mut self, work: impl FnOnce(&mut Graph, &mut Walk) -> T) -> T {
        let mut walk = self.empty_walk();
        let result = work(self, &mut walk);
        self.spare_walk = Some(walk);
        result
    }

    fn empty_walk(&mut self) -> Box<Walk> {
        let mut walk = self.spare_walk.take().unwrap_or_default();
        let nodes = self.next().0 as usize;
        if walk.places.len() < nodes {
            walk.places.resize(nodes + 1024, 0);
        }
        walk.visited.clear();
        walk.results.clear();
        walk.pending.clear();
        walk
    }
}

impl Walk {
    pub fn with_room(nodes: usize) -> Walk {
        Walk { places: Vec::with_capacity(nodes), ..Walk::default() }
    }

    /// The next node, with its links followed, and whether its arguments are done.
    #[inline]
    pub fn next(&mut self, graph: &mut Graph) -> Option<(Ty, bool)> {
        let (node, arguments_done) = self.pending.pop()?;
        Some((graph.find(node), arguments_done))
    }

    /// Goes on with a node's arguments, from left to right.
    #[inline]
    pub fn descend(&mut self, graph: &mut Graph, node: Ty) {
        graph.count_arguments(node);
        for &argument in graph.arguments(node).iter().rev() {
            self.pending.push((argument, false));
        }
    }

    /// Likewise, and then comes back to the node.
    #[inline]
    pub fn descend_and_return(&mut self, graph: &mut Graph, node: Ty) {
        self.pending.push((node, true));
        self.descend(graph, node);
    }

    /// Marks a node, and says whether it was unmarked.
    #[inline]
    pub fn first_visit(&mut self, node: Ty) -> bool {
        let place = &mut self.places[node.0 as usize];
        let is_marked = matches!(self.visited.get(*place as usize), Some(&(other, _)) if other == node);
        if !is_marked {
            *place = self.visited.len() as u32;
            self.visited.push((node, None));
        }
        !is_marked
    }

    /// What the walk has made of a marked node.
    #[inline]
    pub fn image(&mut self, node: Ty) -> &mut Option<Ty> {
        &mut self.visited[self.places[node.0 as usize] as usize].1
    }

    /// Marks a node, with what the walk has made of it.
    #[inline]
    pub fn set_image(&mut self, node: Ty, image: Ty) {
        self.first_visit(node);
        *self.image(node) = Some(image);
    }

    /// What the walk has made of a node, which need not be marked.
    #[inline]
    pub fn known_image(&self, node: Ty) -> Option<Ty> {
        match self.visited.get(self.places[node.0 as usize] as usize) {
            Some(&(other, image)) if other == node => image,
            _ => None,
        }
    }

    pub fn visited(&self) -> impl Iterator<Item = Ty> {
        self.visited.iter().map(|&(node, _)| node)
    }
}
