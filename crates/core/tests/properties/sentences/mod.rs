//! What a sentence claims is checked against the grammar or run that it speaks of.

mod normal_forms;
