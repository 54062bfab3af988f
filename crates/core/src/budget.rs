//! A bound on work that several algorithms share. It counts steps and not time, so a result is the
//! same on every machine.

use crate::limit::Limit;

/// The steps that are spent and allowed. A step is about as much work as one look into a table.
#[derive(Clone, Debug)]
pub(crate) struct Budget {
    spent: u64,
    most: u64,
}

impl Default for Budget {
    /// For work that has limits of its own.
    fn default() -> Budget {
        Budget::new(u64::MAX)
    }
}

impl Budget {
    pub fn new(most: u64) -> Budget {
        Budget { spent: 0, most }
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub fn is_used_up(&self) -> bool {
        self.spent >= self.most
    }

    /// Sets the most steps, including those that are spent already.
    pub fn allow(&mut self, most: u64) {
        self.most = most;
    }

    /// What it fails with.
    pub fn limit(&self) -> Limit {
        Limit::new("steps of work", self.most)
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Limit> {
        self.spend_wide(steps as u64)
    }

    /// As `spend`, for products that overflow the 32-bit `usize` of WebAssembly.
    pub fn spend_wide(&mut self, steps: u64) -> Result<(), Limit> {
        self.spent = self.spent.saturating_add(steps);
        if self.spent > self.most { Err(self.limit()) } else { Ok(()) }
    }

    /// Lets `work` spend up to `most` of the steps that are left.
    pub fn share<Value>(&mut self, most: u64, work: impl FnOnce(&mut Budget) -> Value) -> Value {
        let mut share = Budget::new(most.min(self.most.saturating_sub(self.spent)));
        let value = work(&mut share);
        self.spent += share.spent.min(share.most);
        value
    }
}
