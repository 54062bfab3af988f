//! Directed graphs, given by the successors of each vertex.

/// Kosaraju's algorithm: a number for each vertex, equal within a strongly connected component. No
/// arrow leads to a higher number.
pub(crate) fn components(arrows: &[Vec<usize>]) -> Vec<usize> {
    let mut arrows_back = vec![Vec::new(); arrows.len()];
    for (from, targets) in arrows.iter().enumerate() {
        targets.iter().for_each(|&to| arrows_back[to].push(from));
    }
    let mut seen = vec![false; arrows.len()];
    let mut finished = Vec::new();
    let mut stack: Vec<(usize, bool)> = (0..arrows.len()).map(|vertex| (vertex, false)).collect();
    while let Some((vertex, is_done)) = stack.pop() {
        if is_done {
            finished.push(vertex);
        } else if !std::mem::replace(&mut seen[vertex], true) {
            stack.push((vertex, true));
            stack.extend(arrows_back[vertex].iter().map(|&from| (from, false)));
        }
    }
    let (mut numbers, mut count) = (vec![usize::MAX; arrows.len()], 0);
    for &root in finished.iter().rev() {
        if numbers[root] < count {
            continue;
        }
        let mut stack = vec![root];
        while let Some(vertex) = stack.pop() {
            if numbers[vertex] == usize::MAX {
                numbers[vertex] = count;
                stack.extend(&arrows[vertex]);
            }
        }
        count += 1;
    }
    numbers
}
