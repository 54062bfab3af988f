//! Files written for yacc, bison, lark, nearley and the like. What is not grammar in them becomes
//! blanks.

mod scanner;
mod sections;
mod strip;

pub(crate) use sections::is_tool_file;
pub(crate) use strip::{ToolFile, strip};
