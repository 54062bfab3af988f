//! Tidy trees: subtrees are pushed together until their contours touch, and a parent is centred
//! over its children.

/// A node, by its place in the preorder of its tree.
#[derive(Clone, Copy, PartialEq)]
pub struct PreorderId(pub usize);

/// A node, as far as its layout depends on it.
#[derive(Clone, Copy)]
pub struct Slot {
    pub width: f32,
    pub parent: Option<PreorderId>,
}

/// Where a node stands.
#[derive(Clone, Copy)]
pub struct Position {
    /// Of its centre. The root has 0.
    pub x: f32,
    pub depth: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Leaves {
    /// Nothing passes under a leaf, so the leaves read from left to right.
    InOrder,
    /// Other subtrees may use the room under a leaf.
    Packed,
}

/// How far a subtree reaches to the left and right on one level.
#[derive(Clone, Copy)]
struct Span {
    left: f32,
    right: f32,
}

impl Span {
    fn shifted(self, shift: f32) -> Span {
        Span { left: self.left + shift, right: self.right + shift }
    }
}

/// The span of a subtree on each level from its root down, relative to that root.
type Contour = Vec<Span>;

/// Takes the nodes in preorder, and returns their positions in that order.
pub fn tidy(nodes: &[Slot], leaves: Leaves) -> Vec<Position> {
    let mut positions = vec![Position { x: 0.0, depth: 0 }; nodes.len()];
    let mut children = vec![Vec::new(); nodes.len()];
    for (node, slot) in nodes.iter().enumerate() {
        if let Some(PreorderId(parent)) = slot.parent {
            positions[node].depth = positions[parent].depth + 1;
            children[parent].push(PreorderId(node));
        }
    }
    let levels = positions.iter().map(|position| position.depth + 1).max().unwrap_or(0);

    // In reverse preorder, children come before their parent. Each gets its x relative to that.
    let mut contours: Vec<Contour> = vec![Vec::new(); nodes.len()];
    for (node, &Slot { width, .. }) in nodes.iter().enumerate().rev() {
        let below = place_children(&children[node], &mut contours, &mut positions);
        // A leaf that nothing may pass under claims its width on all levels down to the last.
        let reaches_bottom = leaves == Leaves::InOrder && children[node].is_empty();
        let levels_taken = if reaches_bottom { levels - positions[node].depth } else { 1 };
        contours[node] = vec![Span { left: -width / 2.0, right: width / 2.0 }; levels_taken];
        contours[node].extend(below);
    }

    // In preorder, a parent has its final x before its children need it.
    for (node, slot) in nodes.iter().enumerate() {
        if let Some(PreorderId(parent)) = slot.parent {
            positions[node].x += positions[parent].x;
        }
    }
    positions
}

/// Sets the subtrees of one parent side by side, centred under it, and uses up their `contours`.
/// Each child's x, and the joint contour that is returned, are relative to that parent.
fn place_children(
    children: &[PreorderId],
    contours: &mut [Contour],
    positions: &mut [Position],
) -> Contour {
    let mut joint = Contour::new();
    for &PreorderId(child) in children {
        positions[child].x = push_against(&mut joint, std::mem::take(&mut contours[child]));
    }
    // The first child is at 0, so this is halfway between it and the last.
    let middle = children.last().map_or(0.0, |&PreorderId(last)| positions[last].x / 2.0);
    for &PreorderId(child) in children {
        positions[child].x -= middle;
    }
    for span in &mut joint {
        *span = span.shifted(-middle);
    }
    joint
}

/// Puts a subtree as close to the right of its earlier `siblings` as it fits, and adds it to their
/// contour. Returns the x of its root, relative to that of the first sibling.
fn push_against(siblings: &mut Contour, subtree: Contour) -> f32 {
    let overlaps = siblings.iter().zip(&subtree).map(|(earlier, new)| earlier.right - new.left);
    let shift = overlaps.fold(0.0, f32::max);
    for (level, span) in subtree.into_iter().enumerate() {
        let span = span.shifted(shift);
        match siblings.get_mut(level) {
            Some(joint) => joint.right = span.right,
            None => siblings.push(span),
        }
    }
    shift
}

#[cfg(test)]
mod tests {
    use super::{Leaves, PreorderId, Slot, tidy};

    fn random_tree(seed: u64) -> Vec<Slot> {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut nodes = vec![Slot { width: 30.0, parent: None }];
        let mut path = vec![PreorderId(0)];
        for node in 1..200 {
            let least_depth = path.len().saturating_sub(3).max(1);
            path.truncate(rng.usize(least_depth..=path.len()));
            nodes.push(Slot { width: rng.u8(20..90).into(), parent: path.last().copied() });
            path.push(PreorderId(node));
        }
        nodes
    }

    #[test]
    fn nodes_do_not_overlap_and_leaves_are_in_order() {
        for seed in 0..100 {
            let nodes = random_tree(seed);
            let positions = tidy(&nodes, Leaves::InOrder);
            let is_leaf =
                |node: usize| nodes.iter().all(|slot| slot.parent != Some(PreorderId(node)));
            for left in 0..nodes.len() {
                for right in left + 1..nodes.len() {
                    let share_level = positions[left].depth == positions[right].depth;
                    if share_level || (is_leaf(left) && is_leaf(right)) {
                        let least_distance = (nodes[left].width + nodes[right].width) / 2.0;
                        assert!(positions[right].x - positions[left].x >= least_distance - 0.01);
                    }
                }
            }
        }
    }
}
