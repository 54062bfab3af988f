//! Tidy trees: subtrees are pushed together until their contours touch, and a parent is centred
//! over its children.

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

/// Nodes come in preorder, each with its width and its parent. Returns each node's x and depth.
/// With `leaves_in_order`, nothing passes under a leaf, so the leaves read from left to right.
pub fn tidy(nodes: &[(f32, Option<usize>)], leaves_in_order: bool) -> Vec<(f32, usize)> {
    let mut depths = vec![0; nodes.len()];
    let mut children = vec![Vec::new(); nodes.len()];
    for (node, &(_, parent)) in nodes.iter().enumerate() {
        if let Some(parent) = parent {
            depths[node] = depths[parent] + 1;
            children[parent].push(node);
        }
    }
    let levels = depths.iter().max().map_or(0, |deepest| deepest + 1);

    // In reverse preorder, children come before their parent. Each gets its x relative to that.
    let mut xs = vec![0.0; nodes.len()];
    let mut contours: Vec<Contour> = vec![Vec::new(); nodes.len()];
    for (node, &(width, _)) in nodes.iter().enumerate().rev() {
        let mut below = Contour::new();
        for &child in &children[node] {
            xs[child] = push_against(&mut below, std::mem::take(&mut contours[child]));
        }
        // The first child is at 0, so this is halfway between it and the last.
        let middle = children[node].last().map_or(0.0, |&last| xs[last] / 2.0);
        for &child in &children[node] {
            xs[child] -= middle;
        }

        let reaches_bottom = leaves_in_order && children[node].is_empty();
        let levels_taken = if reaches_bottom { levels - depths[node] } else { 1 };
        contours[node] = vec![Span { left: -width / 2.0, right: width / 2.0 }; levels_taken];
        contours[node].extend(below.into_iter().map(|span| span.shifted(-middle)));
    }

    // In preorder, a parent has its final x before its children need it.
    for (node, &(_, parent)) in nodes.iter().enumerate() {
        if let Some(parent) = parent {
            xs[node] += xs[parent];
        }
    }
    xs.into_iter().zip(depths).collect()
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
    /// In preorder, each node with its width and its parent.
    fn random_tree(seed: u64) -> Vec<(f32, Option<usize>)> {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut nodes = vec![(30.0, None)];
        let mut path = vec![0];
        for node in 1..200 {
            let least_depth = path.len().saturating_sub(3).max(1);
            path.truncate(rng.usize(least_depth..=path.len()));
            nodes.push((rng.u8(20..90).into(), path.last().copied()));
            path.push(node);
        }
        nodes
    }

    #[test]
    fn nodes_do_not_overlap_and_leaves_are_in_order() {
        for seed in 0..100 {
            let nodes = random_tree(seed);
            let (xs, depths): (Vec<f32>, Vec<usize>) =
                super::tidy(&nodes, true).into_iter().unzip();
            let (widths, parents): (Vec<f32>, Vec<Option<usize>>) = nodes.into_iter().unzip();
            let is_leaf = |node: usize| !parents.contains(&Some(node));
            for left in 0..xs.len() {
                for right in left + 1..xs.len() {
                    if depths[left] == depths[right] || (is_leaf(left) && is_leaf(right)) {
                        let least_distance = (widths[left] + widths[right]) / 2.0;
                        assert!(xs[right] - xs[left] >= least_distance - 0.01);
                    }
                }
            }
        }
    }
}
