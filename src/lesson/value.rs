//! How each kind of option value is read from text, and written back.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Arc;

use itertools::Itertools;

use crate::dictionary::{KeyRule, ListedWord, Probe};
use crate::engine::{
    Cell, Choice, Cost, CostError, FillOrder, FreeEnds, Op, PairMatrix, Preference, StringEnd,
    TieBreak,
};
use crate::input;

#[derive(Debug)]
pub enum BadValue {
    Number(CostError),
    Below(Cost),
    WholeRange(RangeInclusive<usize>),
    Count,
    Share,
    Cell,
    Inputs,
    Switch,
    Label,
    /// A table or a date, where text or a number belongs.
    Shape,
    Choice(Vec<&'static str>),
    Repeated(&'static str),
    OpLetter {
        letter: char,
        position: usize,
    },
    OpLetters,
    Inline(Box<input::Error>),
}

/// The text that an option was given, and why it is invalid.
#[derive(Debug)]
pub struct RefusedValue {
    pub key: &'static str,
    pub value: String,
    pub why: BadValue,
}

impl BadValue {
    pub fn in_option(self, key: &'static str, value: &str) -> RefusedValue {
        RefusedValue { key, value: value.into(), why: self }
    }
}

pub fn whole(text: &str, range: RangeInclusive<usize>) -> Result<usize, BadValue> {
    let number = text.trim().parse().ok().filter(|number| range.contains(number));
    number.ok_or(BadValue::WholeRange(range))
}

pub trait OptionValue: Sized {
    fn read(text: &str) -> Result<Self, BadValue>;

    fn write(&self) -> String;

    /// Every possible value, if there are few.
    fn choices() -> Vec<&'static str> {
        Vec::new()
    }

    const WRITTEN: TomlValue = TomlValue::Quoted;
}

/// How a lesson file holds a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TomlValue {
    Bare,
    Quoted,
    Listed,
}

impl<T: Choice> OptionValue for T {
    fn read(text: &str) -> Result<Self, BadValue> {
        T::named(text).ok_or_else(|| BadValue::Choice(T::names()))
    }

    fn write(&self) -> String {
        self.name().into()
    }

    fn choices() -> Vec<&'static str> {
        T::names()
    }
}

/// A value that `Display` writes.
macro_rules! plain_value {
    ($type:ty, $written:ident, $read:expr) => {
        impl OptionValue for $type {
            const WRITTEN: TomlValue = TomlValue::$written;

            fn read(text: &str) -> Result<Self, BadValue> {
                $read(text)
            }

            fn write(&self) -> String {
                self.to_string()
            }
        }
    };
}

plain_value!(String, Quoted, |text: &str| Ok(text.into()));
plain_value!(Cost, Bare, |text| Cost::parse_weight(text).map_err(BadValue::Number));
plain_value!(usize, Bare, |text: &str| text.trim().parse().map_err(|_| BadValue::Count));
plain_value!(u64, Bare, |text: &str| text.trim().parse().map_err(|_| BadValue::Count));
plain_value!(bool, Bare, |text: &str| {
    text.trim().to_lowercase().parse().map_err(|_| BadValue::Switch)
});
plain_value!(Cell, Quoted, |text: &str| {
    let pair = text.trim().trim_matches(['(', ')', '[', ']']).split_once(',');
    let cell =
        pair.and_then(|(i, j)| Some(Cell::new(i.trim().parse().ok()?, j.trim().parse().ok()?)));
    cell.ok_or(BadValue::Cell)
});

impl OptionValue for PathBuf {
    fn read(text: &str) -> Result<Self, BadValue> {
        Ok(text.into())
    }

    fn write(&self) -> String {
        self.display().to_string()
    }
}

impl OptionValue for Preference {
    fn read(text: &str) -> Result<Self, BadValue> {
        let mut tie_breaks = Vec::new();
        for name in text.split(',') {
            let tie_break = TieBreak::read(name)?;
            if tie_breaks.contains(&tie_break) {
                return Err(BadValue::Repeated(tie_break.name()));
            }
            tie_breaks.push(tie_break);
        }
        Ok(Self(tie_breaks))
    }

    fn write(&self) -> String {
        self.0.iter().map(|tie_break| tie_break.name()).join(",")
    }
}

impl OptionValue for FreeEnds {
    fn read(text: &str) -> Result<Self, BadValue> {
        let unknown = |_| BadValue::Choice([StringEnd::names(), vec!["all"]].concat());
        let mut ends = Vec::new();
        for name in text.split(',') {
            match name.trim().eq_ignore_ascii_case("all") {
                true => ends.extend(StringEnd::all()),
                false => ends.push(StringEnd::read(name).map_err(unknown)?),
            }
        }
        Ok(Self::from_iter(ends))
    }

    fn write(&self) -> String {
        if *self == Self::ALL { "all".into() } else { self.iter().map(StringEnd::name).join(",") }
    }
}

/// A short piece of notation, such as the table's letter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label(pub String);

impl Label {
    pub const LONGEST: usize = 8;
}

impl OptionValue for Label {
    fn read(text: &str) -> Result<Self, BadValue> {
        let fits = (1..=Self::LONGEST).contains(&text.chars().count());
        if fits { Ok(Self(text.into())) } else { Err(BadValue::Label) }
    }

    fn write(&self) -> String {
        self.0.clone()
    }
}

/// How many significant digits a long value is rounded to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digits(pub u8);

impl Digits {
    const RANGE: RangeInclusive<usize> = 2..=60;
}

impl OptionValue for Digits {
    const WRITTEN: TomlValue = TomlValue::Bare;

    fn read(text: &str) -> Result<Self, BadValue> {
        whole(text, Self::RANGE).map(|count| Self(count as u8))
    }

    fn write(&self) -> String {
        self.0.to_string()
    }
}

/// A part of a whole, from `0.4` or `40%`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Share {
    pub percent: usize,
}

impl OptionValue for Share {
    fn read(text: &str) -> Result<Self, BadValue> {
        let share = Cost::parse(text).ok().filter(|it| (Cost::ZERO..=Cost::ONE).contains(it));
        let of_share = share.map(|share| share.thousandths() as usize / 10);
        let percent = text.strip_suffix('%').map_or(of_share, |it| whole(it, 0..=100).ok());
        percent.map(|percent| Self { percent }).ok_or(BadValue::Share)
    }

    fn write(&self) -> String {
        format!("{}%", self.percent)
    }
}

/// An alignment, as letters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ops(pub Vec<Op>);

impl OptionValue for Ops {
    fn read(text: &str) -> Result<Self, BadValue> {
        let letters = (1..).zip(text.chars().filter(|&c| !c.is_whitespace() && c != ','));
        let op = |(position, letter)| {
            Op::from_letter(letter).ok_or(BadValue::OpLetter { letter, position })
        };
        letters.map(op).collect::<Result<_, _>>().map(Self)
    }

    fn write(&self) -> String {
        self.0.iter().map(|op| op.letter()).collect()
    }
}

/// The order of a table's fill, or of a B-tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OrderOption {
    Fill(FillOrder),
    Branching(usize),
}

impl OrderOption {
    pub const BRANCHING: RangeInclusive<usize> = 3..=64;
}

impl OptionValue for OrderOption {
    fn read(text: &str) -> Result<Self, BadValue> {
        usize::read(text).map(Self::Branching).or_else(|_| FillOrder::read(text).map(Self::Fill))
    }

    fn write(&self) -> String {
        match self {
            Self::Fill(order) => order.write(),
            Self::Branching(most) => most.write(),
        }
    }
}

/// Parses one of `all`, with the number after its colon if it takes one, as in `step:3`.
fn name_and_number(text: &str, all: &[&'static str]) -> Result<(&'static str, u16), BadValue> {
    let (name, number) = text.split_once(':').map_or((text, None), |(a, b)| (a, Some(b)));
    let is_named =
        |rule: &&str| rule.split(':').next().is_some_and(|r| r.eq_ignore_ascii_case(name.trim()));
    let rule = all.iter().copied().find(is_named);
    let rule = rule.filter(|rule| rule.contains(':') == number.is_some());
    let rule = rule.ok_or_else(|| BadValue::Choice(all.into()))?;
    let number = number.map_or(Some(1), |number| number.trim().parse().ok().filter(|&n| n > 0));
    Ok((rule, number.ok_or(BadValue::WholeRange(1..=u16::MAX.into()))?))
}

impl OptionValue for Probe {
    fn read(text: &str) -> Result<Self, BadValue> {
        Ok(match name_and_number(text, &["chain", "linear", "quadratic", "step:C", "double"])? {
            ("chain", _) => Self::Chain,
            ("linear", _) => Self::Linear,
            ("quadratic", _) => Self::Quadratic,
            ("double", _) => Self::Double,
            (_, stride) => Self::Step(stride),
        })
    }

    fn write(&self) -> String {
        match self {
            Self::Step(stride) => format!("step:{stride}"),
            other => format!("{other:?}").to_lowercase(),
        }
    }
}

impl OptionValue for KeyRule {
    fn read(text: &str) -> Result<Self, BadValue> {
        let (name, base) = name_and_number(text, &["sum", "poly:A"])?;
        Ok(if name == "sum" { Self::Sum } else { Self::Poly(base) })
    }

    fn write(&self) -> String {
        if let Self::Poly(base) = self { format!("poly:{base}") } else { "sum".into() }
    }
}

/// A list of words, separated by spaces, or by line breaks if a word has a space in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct List(pub Vec<String>);

impl OptionValue for List {
    const WRITTEN: TomlValue = TomlValue::Listed;

    fn read(text: &str) -> Result<Self, BadValue> {
        Ok(Self(match text.contains('\n') {
            true => text.lines().map_into().collect(),
            false => text.split_whitespace().map_into().collect(),
        }))
    }

    fn write(&self) -> String {
        let spaced = self.0.iter().any(|word| word.contains(char::is_whitespace));
        if spaced { self.0.join("\n") + "\n" } else { self.0.join(" ") }
    }
}

/// Data that is given as a file's name, or inline as text of several lines.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Data<T> {
    /// Not read yet.
    File(PathBuf),
    Read {
        content: Arc<T>,
        text: Arc<str>,
    },
    /// Compiled into the program.
    Builtin {
        content: Arc<T>,
        name: &'static str,
    },
}

pub type Matrix = Data<PairMatrix>;
pub type WordList = Data<Vec<ListedWord>>;

pub trait FileContent: Sized {
    const PARSE: fn(&str) -> Result<Self, input::Error>;
}

impl FileContent for PairMatrix {
    const PARSE: fn(&str) -> Result<Self, input::Error> = input::parse_matrix;
}

impl FileContent for Vec<ListedWord> {
    const PARSE: fn(&str) -> Result<Self, input::Error> = input::parse_words;
}

impl<T: FileContent> Data<T> {
    pub fn parse(text: &str) -> Result<Self, input::Error> {
        Ok(Self::Read { content: Arc::new(T::PARSE(text)?), text: text.trim_end().into() })
    }

    pub fn content(&self) -> Option<&Arc<T>> {
        match self {
            Self::File(_) => None,
            Self::Read { content, .. } | Self::Builtin { content, .. } => Some(content),
        }
    }
}

impl WordList {
    pub fn listed(&self) -> &[ListedWord] {
        self.content().map_or(&[], |words| words)
    }
}

impl<T: FileContent> OptionValue for Data<T> {
    fn read(text: &str) -> Result<Self, BadValue> {
        if !text.contains('\n') {
            return Ok(Self::File(text.into()));
        }
        Self::parse(text).map_err(|error| BadValue::Inline(Box::new(error)))
    }

    fn write(&self) -> String {
        match self {
            Self::File(path) => path.write(),
            Self::Read { text, .. } => format!("{text}\n"),
            Self::Builtin { name, .. } => (*name).into(),
        }
    }
}
