//! Folds a tree of the Chomsky normal form back into a tree of the given grammar, by undoing the
//! passes in turn.

use super::unit::{closure, unit_rules};
use super::{Conversion, Origin, Pass, RuleId, Stage};
use crate::grammar::{Symbol, Variable};
use crate::limit::{Limit, TREE_NODES};
use crate::tree::{Node, NodeId, Tree};

impl Conversion {
    /// `tree` is a complete tree of [`Conversion::result`] from [`Conversion::chomsky`]. Returns
    /// the tree after each undone pass that changes it; the last is a tree of the given
    /// grammar. Their rules are numbers in the history.
    pub fn fold(&self, tree: &Tree) -> Result<Vec<(Pass, Tree)>, Limit> {
        let ids = self.history.live_after(self.last_step());
        let mut tree = tree.clone();
        tree.nodes.iter_mut().for_each(|node| node.rule = node.rule.map(|rule| ids[rule]));
        let mut folded = Vec::new();
        for stage in self.stages.iter().rev() {
            let mut undoing =
                Undoing { conversion: self, stage, units: unit_rules(&stage.before), tree };
            let changed = undoing.run()?;
            tree = undoing.tree.in_preorder();
            if changed {
                folded.push((stage.pass, tree.clone()));
            }
        }
        Ok(folded)
    }
}

struct Undoing<'a> {
    conversion: &'a Conversion,
    stage: &'a Stage,
    units: Vec<Vec<(usize, Variable)>>,
    tree: Tree,
}

impl Undoing<'_> {
    fn new_rule_at(&self, node: NodeId) -> Option<RuleId> {
        let is_new = |rule: &RuleId| {
            self.conversion.history.entries()[*rule].added >= self.stage.steps.start
        };
        self.tree.nodes[node].rule.filter(is_new)
    }

    fn is_new_variable(&self, node: NodeId) -> bool {
        self.tree.nodes[node]
            .variable()
            .is_some_and(|variable| variable.index() >= self.stage.before.variable_count())
    }

    fn run(&mut self) -> Result<bool, Limit> {
        let mut changed = false;
        let mut pending = vec![Tree::ROOT];
        while let Some(node) = pending.pop() {
            while let Some(rule) = self.new_rule_at(node) {
                self.undo(node, rule)?;
                changed = true;
            }
            pending.extend(&self.tree.nodes[node].children);
        }
        Ok(changed)
    }

    fn undo(&mut self, node: NodeId, rule: RuleId) -> Result<(), Limit> {
        let mut children = std::mem::take(&mut self.tree.nodes[node].children);
        let older = match *self.conversion.origin(rule) {
            Origin::Variant { of, ref dropped } => {
                children.retain(|&child| self.tree.nodes[child].symbol.is_some());
                for &at in dropped {
                    children
                        .insert(at, self.vanishing(self.conversion.history.value(of).body[at])?);
                }
                Some(of)
            }
            Origin::Copy { of, .. } => return self.unfold_units(node, of, children),
            Origin::WithProxies { of } => {
                for child in &mut children {
                    if self.is_new_variable(*child) {
                        *child = self.tree.nodes[*child].children[0];
                    }
                }
                Some(of)
            }
            Origin::Front { of } => {
                while let Some(tail) = children.pop_if(|&mut last| self.is_new_variable(last)) {
                    children.extend(&self.tree.nodes[tail].children);
                }
                Some(of)
            }
            Origin::NewStart => {
                self.tree.nodes[node] = self.tree.nodes[children[0]].clone();
                return Ok(());
            }
            _ => None,
        };
        self.tree.nodes[node].rule = older;
        self.tree.nodes[node].children = children;
        Ok(())
    }

    /// Puts the chain of unit rules from the node's variable to the head of `of` back in.
    fn unfold_units(
        &mut self,
        node: NodeId,
        of: RuleId,
        children: Vec<NodeId>,
    ) -> Result<(), Limit> {
        let mut variable = self.conversion.history.value(of).head;
        let reached = self.tree.nodes[node]
            .variable()
            .map(|top| closure(&self.units, top))
            .unwrap_or_default();
        let mut lower = Node { symbol: Some(variable.into()), rule: Some(of), children };
        for link in reached.iter().rev() {
            if link.variable == variable {
                variable = self.stage.before.rules[link.last].head;
                let children = vec![self.push(lower)?];
                lower = Node {
                    symbol: Some(variable.into()),
                    rule: Some(self.stage.rule_ids[link.last]),
                    children,
                };
            }
        }
        self.tree.nodes[node] = lower;
        Ok(())
    }

    /// A tree in which the nullable `symbol` derives ε.
    fn vanishing(&mut self, symbol: Symbol) -> Result<NodeId, Limit> {
        let top = self.push(Node::leaf(Some(symbol)))?;
        let mut next = top;
        while let Some(node) = self.tree.nodes.get(next) {
            if let Some(rule) =
                node.variable().and_then(|variable| self.stage.vanishes_by[variable.index()])
            {
                self.tree.expand(next, rule, self.conversion.history.value(rule));
                TREE_NODES.check(self.tree.nodes.len())?;
            }
            next += 1;
        }
        Ok(top)
    }

    fn push(&mut self, node: Node) -> Result<NodeId, Limit> {
        TREE_NODES.check(self.tree.nodes.len())?;
        self.tree.nodes.push(node);
        Ok(self.tree.nodes.len() - 1)
    }
}
