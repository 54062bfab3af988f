//! How a command ends.

/// Input that cannot be used, or output that cannot be written.
pub type Failure = Box<dyn std::error::Error>;
pub type Outcome = Result<(), Failure>;
