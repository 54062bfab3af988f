//! What a sentence claims is checked against the grammar or run that it speaks of.

mod closure;
mod cyk;
mod normal_forms;
mod pda;
mod practice;
mod reading;
