//! A course's own letters for the operations, as in `D=B,M=C`.

use itertools::Itertools;

use super::{BadValue, Label, OptionValue};
use crate::engine::Op;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct OpLetters(Vec<Renaming>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Renaming {
    op: Op,
    letter: Label,
}

impl OpLetters {
    pub fn of(&self, op: Op) -> String {
        let renaming = self.0.iter().find(|it| it.op == op);
        renaming.map_or_else(|| op.letter().into(), |it| it.letter.0.clone())
    }
}

fn renaming(text: &str) -> Option<Renaming> {
    let (usual, own) = text.split_once('=')?;
    let op = Op::from_letter(usual.trim().parse().ok()?)?;
    Some(Renaming { op, letter: Label::read(own.trim()).ok()? })
}

impl OptionValue for OpLetters {
    fn read(text: &str) -> Result<Self, BadValue> {
        let letters = text.split(',').map(renaming).collect::<Option<_>>().map(Self);
        let is_clear = |it: &Self| {
            it.0.iter().map(|it| it.op.letter()).all_unique()
                && Op::ALL.into_iter().map(|op| it.of(op)).all_unique()
        };
        letters.filter(is_clear).ok_or(BadValue::OpLetters)
    }

    fn write(&self) -> String {
        self.0.iter().map(|it| format!("{}={}", it.op.letter(), it.letter.0)).join(",")
    }
}
