//! A quiz over one table: what is asked, whether an answer is right, and the summary.

mod answers;
mod question;
mod state;
mod summary;

pub use state::{Ask, Quiz};
