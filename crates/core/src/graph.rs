//! Directed graphs, given by the successors of each vertex.

/// Kosaraju's algorithm: a number for each vertex, equal within a strongly connected component. No
/// arrow leads to a higher number.
pub(crate) fn components(successors: &[Vec<usize>]) -> Vec<usize> {
    const UNNUMBERED: usize = usize::MAX;
    let finished = finishing_order(&predecessors(successors));
    let mut numbers = vec![UNNUMBERED; successors.len()];
    let mut next_number = 0;
    // Of the vertices without a number, the one that finished last in the reversed graph lies in a
    // component from which arrows lead only to numbered ones. So a search from it finds just that
    // component.
    for &root in finished.iter().rev() {
        if numbers[root] != UNNUMBERED {
            continue;
        }
        let mut pending = vec![root];
        while let Some(vertex) = pending.pop() {
            if numbers[vertex] == UNNUMBERED {
                numbers[vertex] = next_number;
                pending.extend(&successors[vertex]);
            }
        }
        next_number += 1;
    }
    numbers
}

/// The graph with every arrow turned round.
fn predecessors(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (from, targets) in successors.iter().enumerate() {
        for &to in targets {
            predecessors[to].push(from);
        }
    }
    predecessors
}

/// What a depth-first search has yet to do with a vertex.
enum Visit {
    Enter(usize),
    Finish(usize),
}

/// All vertices, in the order in which a depth-first search finishes them.
fn finishing_order(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut is_entered = vec![false; successors.len()];
    let mut finished = Vec::new();
    let mut pending: Vec<Visit> = (0..successors.len()).map(Visit::Enter).collect();
    while let Some(visit) = pending.pop() {
        match visit {
            Visit::Enter(vertex) if is_entered[vertex] => {}
            Visit::Enter(vertex) => {
                is_entered[vertex] = true;
                pending.push(Visit::Finish(vertex));
                pending.extend(successors[vertex].iter().copied().map(Visit::Enter));
            }
            Visit::Finish(vertex) => finished.push(vertex),
        }
    }
    finished
}
