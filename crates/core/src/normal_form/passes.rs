//! Runs the passes that a convention can name.

use super::workspace::Workspace;
use super::{Pass, empty, long_bodies, new_start, terminals, unit, useless};
use crate::grammar::Property;
use crate::limit::Limit;

pub(super) fn run(workspace: &mut Workspace, pass: Pass) -> Result<(), Limit> {
    workspace.run_stage(pass, |workspace| match pass {
        Pass::NewStart => new_start::add_if_wanted(workspace),
        Pass::EmptyRules => empty::remove(workspace),
        Pass::UnitRules => unit::remove(workspace),
        Pass::NonGenerating => useless::remove(workspace, Property::Generating),
        Pass::Unreachable => useless::remove(workspace, Property::Reachable),
        Pass::Terminals => terminals::replace(workspace),
        Pass::LongBodies => long_bodies::split(workspace),
        // The ways to Greibach normal form run these as stages of their own.
        Pass::LeftRecursion | Pass::LeftCorners | Pass::Substitution => Ok(()),
    })
}

pub(super) fn run_all(workspace: &mut Workspace, passes: &[Pass]) -> Result<(), Limit> {
    for &pass in passes {
        run(workspace, pass)?;
    }
    Ok(())
}
