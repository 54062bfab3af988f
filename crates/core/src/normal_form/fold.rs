//! Folds a tree of the Chomsky normal form back into a tree of the given grammar, by undoing the
//! passes in turn.

use super::unit::UnitGraph;
use super::{Conversion, Origin, Pass, RuleId, Stage};
use crate::grammar::Symbol;
use crate::limit::{Limit, TREE_NODES};
use crate::tree::{Node, NodeId, Tree};

impl Conversion {
    /// Undoes the passes on `tree`, the last pass first. It must be a complete tree of the
    /// [`Conversion::result`] of [`Conversion::chomsky`].
    ///
    /// Returns each pass that changes the tree, with the tree after undoing it. The last of those
    /// is a tree of the given grammar. Their nodes name rules by their numbers in the history.
    pub fn fold(&self, tree: &Tree) -> Result<Vec<(Pass, Tree)>, Limit> {
        let ids = self.history.live_after(self.last_step());
        let mut tree = tree.clone();
        for node in &mut tree.nodes {
            node.rule = node.rule.map(|rule| ids[rule]);
        }
        let mut folded = Vec::new();
        for stage in self.stages.iter().rev() {
            let units = UnitGraph::new(&stage.before);
            let mut undoing = Undoing { conversion: self, stage, units, tree };
            let is_changed = undoing.run()?;
            // This also drops the nodes that no longer hang in the tree.
            tree = undoing.tree.in_preorder();
            if is_changed {
                folded.push((stage.pass, tree.clone()));
            }
        }
        Ok(folded)
    }
}

/// A tree on its way from the grammar after one stage to the grammar before it. A rule or variable
/// is new if that stage made it.
struct Undoing<'a> {
    conversion: &'a Conversion,
    stage: &'a Stage,
    /// The unit rules of the grammar before the stage.
    units: UnitGraph,
    tree: Tree,
}

impl Undoing<'_> {
    fn new_rule_at(&self, node: NodeId) -> Option<RuleId> {
        let rule = self.tree.nodes[node].rule?;
        // The rules of later stages are undone already.
        let is_new = self.conversion.history.entries()[rule].added >= self.stage.steps.start;
        if is_new { Some(rule) } else { None }
    }

    fn has_new_variable(&self, node: NodeId) -> bool {
        // Variables are numbered in order of arrival.
        let old_count = self.stage.before.variable_count();
        self.tree.nodes[node].variable().is_some_and(|variable| variable.index() >= old_count)
    }

    /// Undoes every new rule, from the top down. Returns whether there was one.
    fn run(&mut self) -> Result<bool, Limit> {
        let mut is_changed = false;
        let mut pending = vec![Tree::ROOT];
        while let Some(node) = pending.pop() {
            // A new rule can be made from another new one.
            while let Some(rule) = self.new_rule_at(node) {
                self.undo(node, rule)?;
                is_changed = true;
            }
            pending.extend(&self.tree.nodes[node].children);
        }
        Ok(is_changed)
    }

    /// Replaces the new `rule` at `node` by what it was made from.
    fn undo(&mut self, node: NodeId, rule: RuleId) -> Result<(), Limit> {
        let symbol = self.tree.nodes[node].symbol;
        let children = std::mem::take(&mut self.tree.nodes[node].children);
        self.tree.nodes[node] = match *self.conversion.origin(rule) {
            Origin::Variant { of, ref dropped } => {
                let children = self.with_dropped_variables(children, of, dropped)?;
                Node { symbol, rule: Some(of), children }
            }
            Origin::Copy { of, .. } => self.unit_chain(node, of, children)?,
            Origin::WithProxies { of } => {
                Node { symbol, rule: Some(of), children: self.without_proxies(children) }
            }
            Origin::Front { of } => {
                Node { symbol, rule: Some(of), children: self.without_tails(children) }
            }
            // `S₀ → S` gives way to its only child.
            Origin::NewStart => self.tree.nodes[children[0]].clone(),
            // No other new rule is met here: proxies and tails go when their parent is undone.
            _ => Node { symbol, rule: None, children },
        };
        Ok(())
    }

    /// Puts back the variables that a variant of the rule `of` has dropped, each deriving ε.
    fn with_dropped_variables(
        &mut self,
        mut children: Vec<NodeId>,
        of: RuleId,
        dropped: &[usize],
    ) -> Result<Vec<NodeId>, Limit> {
        // A variant with an empty body has an ε leaf, which must go.
        children.retain(|&child| self.tree.nodes[child].symbol.is_some());
        let body = &self.conversion.history.value(of).body;
        // The positions ascend, so all to the left of each is in place.
        for &at in dropped {
            children.insert(at, self.add_empty_tree(body[at])?);
        }
        Ok(children)
    }

    /// Replaces each proxy among the children, the `Cₐ` of a rule `Cₐ → a`, by its terminal.
    fn without_proxies(&self, mut children: Vec<NodeId>) -> Vec<NodeId> {
        for child in &mut children {
            if self.has_new_variable(*child) {
                *child = self.tree.nodes[*child].children[0];
            }
        }
        children
    }

    /// Undoes the split of `A → XYZ` into `A → XD` and `D → YZ`: while the last child is such a new
    /// `D`, it is replaced by its children.
    fn without_tails(&self, mut children: Vec<NodeId>) -> Vec<NodeId> {
        while let Some(tail) = children.pop_if(|last| self.has_new_variable(*last)) {
            children.extend(&self.tree.nodes[tail].children);
        }
        children
    }

    /// Undoes the copying of a body. Builds a chain of unit rules from the variable at `node` down
    /// to the rule `of`, which gets these children, and returns the top node of the chain.
    fn unit_chain(
        &mut self,
        node: NodeId,
        of: RuleId,
        children: Vec<NodeId>,
    ) -> Result<Node, Limit> {
        let closure = match self.tree.nodes[node].variable() {
            Some(variable) => self.units.closure(variable),
            None => Vec::new(),
        };
        let mut top_variable = self.conversion.history.value(of).head;
        let mut top = Node { symbol: Some(top_variable.into()), rule: Some(of), children };
        // Nearer variables come first in the closure, so one pass backwards climbs the whole chain.
        for reached in closure.iter().rev() {
            if reached.variable == top_variable {
                top_variable = self.stage.before.rules[reached.last_rule].head;
                let rule = self.stage.rule_ids[reached.last_rule];
                let children = vec![self.push(top)?];
                top = Node { symbol: Some(top_variable.into()), rule: Some(rule), children };
            }
        }
        Ok(top)
    }

    /// Adds the nodes of a tree in which the nullable `symbol` derives ε, and returns its root.
    fn add_empty_tree(&mut self, symbol: Symbol) -> Result<NodeId, Limit> {
        let root = self.push(Node::leaf(Some(symbol)))?;
        // Children are added at the end of the list, so walking to its end expands them all.
        let mut next = root;
        while let Some(node) = self.tree.nodes.get(next) {
            if let Some(variable) = node.variable()
                && let Some(rule) = self.stage.vanishes_by[variable.index()]
            {
                self.tree.expand(next, rule, self.conversion.history.value(rule));
                TREE_NODES.check(self.tree.nodes.len())?;
            }
            next += 1;
        }
        Ok(root)
    }

    fn push(&mut self, node: Node) -> Result<NodeId, Limit> {
        TREE_NODES.check(self.tree.nodes.len())?;
        self.tree.nodes.push(node);
        Ok(self.tree.nodes.len() - 1)
    }
}
