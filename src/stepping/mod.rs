//! The model of a table, and the description of a step.
//!
//! Each kind of table implements [`TableModel`], in `subjects/`. From that, `describe/` writes a
//! [`Step`], which is all that the screen, the web page and the slides know of it.

mod answer_key;
mod answers;
mod calls;
mod candidate;
mod cell;
mod comparison;
mod cost;
mod describe;
pub mod facts;
mod grading;
mod model;
mod moment;
mod narrator;
mod notation;
mod pacing;
mod pointer;
mod profile;

mod queries;
mod remembered;
pub mod scene;
mod shape;
mod sketch;
mod slip;
mod speed;
mod step;
mod steppable;

mod texts;
mod walkthrough;
mod wording;

pub use crate::engine::Value;
pub use answer_key::{AnswerKey, RuleKey, StringKey};
pub use answers::Answers;
pub use calls::Call;
pub use candidate::{Candidate, Reveal};
pub use cell::CellId;
pub use comparison::Comparison;
pub use describe::CandidateWindow;
pub use grading::{Explanation, Grading, Rules, Values};
pub use model::{
    NEVER, NamedInput, Paths, SolutionChoice, Solutions, TableModel, TracedMove, Variants,
};
pub use moment::Moment;
pub use narrator::Narrator;
pub use notation::Notation;
pub use pointer::{Arrow, Bearing, Compass, MoveName, Pointer, Pointers};
pub use profile::{Answer, KeptLines, LineKind, Profile, ValueKinds};

pub use shape::{Axis, Headings, Layer, Level, Shape};
pub use sketch::{Node, Sketch, item_line, sign_legend, sketch, word_end_sign};
pub use slip::{Slip, alternatives, either, likeliest};
pub use speed::{STEP_MILLISECONDS, USUAL_SPEED};
pub use step::{
    Alignment, Block, CellLook, CellRole, CellWidths, Count, Detour, Flow, Focus, Grid, KeyNames,
    Labels, Link, LitHeadings, PanelNeeds, Picture, Prompt, Request, Role, Room, Step, StripColumn,
    first_shown, in_strips, named_rows, scrolled, strip_rows,
};
pub use steppable::{LessonCost, Passage, Steppable, seek};
pub use texts::{MatrixInput, Outcome, SolutionOrder, Texts};
pub use walkthrough::{Exercise, Walkthrough};
pub use wording::{
    AlignmentWording, Case, CellRemarks, CodeLine, CodePosition, ExcludedCase, FormulaPart, Given,
    LongSums, ReasonWording, TitleRoom, Wording,
};
