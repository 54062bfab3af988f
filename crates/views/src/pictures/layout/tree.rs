//! Tidy trees: subtrees are pushed together until their contours touch, and a parent is centred
//! over its children.

/// The left and right edge of a subtree on each level from its root down, relative to that root.
type Contour = Vec<(f32, f32)>;

/// Nodes come in preorder, each with its width and its parent. Returns each node's x and depth.
/// With `leaves_in_order`, nothing passes under a leaf, so the leaves read from left to right.
pub fn tidy(nodes: &[(f32, Option<usize>)], leaves_in_order: bool) -> Vec<(f32, usize)> {
    let mut places = vec![(0.0, 0); nodes.len()];
    let mut children = vec![Vec::new(); nodes.len()];
    for (node, parent) in
        nodes.iter().enumerate().filter_map(|(node, (_, parent))| Some((node, (*parent)?)))
    {
        places[node].1 = places[parent].1 + 1;
        children[parent].push(node);
    }
    let levels = places.iter().map(|place| place.1 + 1).max().unwrap_or(0);
    let mut contours: Vec<Contour> = vec![Vec::new(); nodes.len()];
    for node in (0..nodes.len()).rev() {
        let own = (-nodes[node].0 / 2.0, nodes[node].0 / 2.0);
        let mut below = Contour::new();
        for &child in &children[node] {
            let contour = std::mem::take(&mut contours[child]);
            let shift = below
                .iter()
                .zip(&contour)
                .map(|(left, right)| left.1 - right.0)
                .fold(0.0, f32::max);
            places[child].0 = shift;
            for (level, (left, right)) in contour.into_iter().enumerate() {
                match below.get_mut(level) {
                    Some(edges) => edges.1 = right + shift,
                    None => below.push((left + shift, right + shift)),
                }
            }
        }
        let middle = children[node].last().map_or(0.0, |&last| places[last].0 / 2.0);
        children[node].iter().for_each(|&child| places[child].0 -= middle);
        let own_levels =
            if below.is_empty() && leaves_in_order { levels - places[node].1 } else { 1 };
        contours[node] = vec![own; own_levels];
        contours[node]
            .extend(below.into_iter().map(|(left, right)| (left - middle, right - middle)));
    }
    for node in 0..nodes.len() {
        places[node].0 += nodes[node].1.map_or(0.0, |parent| places[parent].0);
    }
    places
}

#[cfg(test)]
mod tests {
    #[test]
    fn nodes_do_not_overlap_and_leaves_are_in_order() {
        for seed in 0..100 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let (mut nodes, mut path) = (vec![(30.0, None)], vec![0]);
            for node in 1..200 {
                path.truncate(rng.usize(path.len().saturating_sub(3).max(1)..=path.len()));
                nodes.push((rng.u8(20..90).into(), path.last().copied()));
                path.push(node);
            }
            let places = super::tidy(&nodes, true);
            let is_leaf = |node: usize| nodes.iter().all(|other| other.1 != Some(node));
            for (a, b) in (0..200).flat_map(|a| (a + 1..200).map(move |b| (a, b))) {
                if places[a].1 == places[b].1 || is_leaf(a) && is_leaf(b) {
                    assert!(places[b].0 - places[a].0 >= (nodes[a].0 + nodes[b].0) / 2.0 - 0.01);
                }
            }
        }
    }
}
