//! Things that a solution calls by something else than their indices: labels, letters or inputs.

use itertools::Itertools;

use super::reader::{NumberReader, Thing};
use super::tokens::{Meaning, Reading, Token, letter_number, numbers_in, reading, tokens};
use crate::classroom::statements::IndexLabel;
use crate::engine::Value;

/// The most ways in which equal names are tried.
const MOST_TRIED: usize = 200;

/// Each way to pick one index for each thing. Equal things are different items of a set.
fn picks(choices: Vec<Vec<i64>>, meaning: Meaning) -> Vec<Reading> {
    let is_ambiguous = choices.iter().any(|indices| indices.len() > 1);
    let all = choices.into_iter().multi_cartesian_product().take(MOST_TRIED * MOST_TRIED);
    let distinct =
        all.filter(|indices| !is_ambiguous || indices.iter().all_unique()).take(MOST_TRIED);
    distinct.map(|indices| reading(indices.into_iter().map(Value::Whole), meaning)).collect()
}

impl NumberReader<'_> {
    /// The student's own lines of labels for the things.
    fn namings(&self, count: usize) -> impl Iterator<Item = Vec<&IndexLabel>> {
        let name = self.form.index.as_ref().map(|name| &name.text);
        // In a table of pairs of things, the rows name them as the columns do.
        let has_pairs = self.task.walk.shape().layers()[0].level.is_some();
        let lines =
            self.written.labels.iter().filter(move |line| has_pairs || Some(&line.axis) == name);
        let of_things =
            lines.map(|line| Vec::from_iter(line.labels.iter().filter(|it| it.index > 0)));
        of_things.filter(move |labels| labels.len() == count)
    }

    /// The names that were given with the inputs.
    fn given_names(&self) -> Vec<IndexLabel> {
        let names = &self.task.key.filled.names;
        let list =
            self.form.index.as_ref().and_then(|index| names.of(self.task.rule(), &index.text));
        let labels = list.iter().flat_map(|list| (list.first..).zip(&list.names));
        labels.map(|(index, name)| IndexLabel { index, text: name.clone() }).collect()
    }

    /// By the words that only one label has, or else by the letters of the alphabet.
    pub fn by_names(&self, stated: &[Token], count: usize) -> Vec<Reading> {
        let words = Vec::from_iter(stated.iter().filter_map(Token::word));
        let by = |named: &dyn Fn(&str) -> Option<i64>| {
            let of_letters = |word: &str| {
                word.chars().map(|it| named(&it.to_string())).collect::<Option<Vec<_>>>()
            };
            let indices = |&word: &&str| match named(word) {
                None if self.is_filler(word) => Some(Vec::new()),
                None => of_letters(word),
                Some(index) => Some(vec![index]),
            };
            let all = words.iter().map(indices).collect::<Option<Vec<_>>>()?.concat();
            (!all.is_empty()).then(|| reading(all.into_iter().map(Value::Whole), Meaning::Plain))
        };
        let by_labels = |labels: Vec<&IndexLabel>| {
            let having = |has: &dyn Fn(&str) -> bool| {
                let has_word = |label: &&&IndexLabel| {
                    tokens(&label.text).iter().filter_map(Token::word).any(has)
                };
                labels.iter().filter(has_word).exactly_one().ok().map(|label| label.index)
            };
            let by_initial = |word: &str| having(&|own| word.len() == 1 && own.starts_with(word));
            by(&|word| having(&|own| own == word).or_else(|| by_initial(word)))
        };
        let own = self.given_names();
        let namings = self.namings(count).chain((!own.is_empty()).then(|| own.iter().collect()));
        let labelled = Vec::from_iter(namings.filter_map(by_labels));
        let letter =
            |word: &str| letter_number(word.parse().ok()?).filter(|&it| it <= count as i64);
        if labelled.is_empty() { by(&letter).into_iter().collect() } else { labelled }
    }

    /// Where the student labels each thing with one number: its index from 0, or its weight.
    pub fn by_numbered_labels(&self, numbers: &[Value], count: usize) -> Vec<Reading> {
        let of_labels = |labels: Vec<&IndexLabel>| {
            let number = |label: &IndexLabel| numbers_in(&tokens(&label.text)).first().cloned();
            let having = |stated: &Value| {
                labels
                    .iter()
                    .filter(|it| number(it) == Some(stated.clone()))
                    .map(|it| it.index)
                    .collect()
            };
            picks(numbers.iter().map(having).collect(), Meaning::Plain)
        };
        self.namings(count).flat_map(of_labels).collect()
    }

    /// By an input that a word names, as in "weights 3 and 4".
    pub fn by_input(&self, stated: &[Token], things: &[Thing]) -> Option<Vec<Reading>> {
        let before =
            stated.iter().take_while(|token| token.number().is_none()).filter_map(Token::word);
        let words = Vec::from_iter(self.caption.iter().map(String::as_str).chain(before));
        let is_named = |name: &str| {
            words.iter().any(|word| word.trim_end_matches('s') == name.trim_end_matches('s'))
        };
        let items = self
            .task
            .walk
            .inputs()
            .into_iter()
            .find(|it| is_named(&it.name) && it.items().len() == things.len())?
            .items();
        let having = |number: Value| {
            things
                .iter()
                .zip(&items)
                .filter(|(_, item)| **item == number)
                .map(|(it, _)| it.index)
                .collect()
        };
        Some(picks(numbers_in(stated).into_iter().map(having).collect(), Meaning::Plain))
    }

    /// By the rule's own headings, as in `(3, 4), (4, 8)` or `1-3, 4-6`.
    pub fn by_headings(&self, stated: &[Token], things: &[Thing]) -> Vec<Reading> {
        let size = things.first().map_or(0, |thing| thing.heading.len());
        let numbers = numbers_in(stated);
        let groups = stated.iter().filter(|token| token.is_sign("([-–")).count();
        if size < 2 || !numbers.len().is_multiple_of(size) || groups < numbers.len() / size {
            return Vec::new();
        }
        let having = |group: &[Value]| {
            things.iter().filter(|it| it.heading == group).map(|it| it.index).collect()
        };
        let meaning = if numbers.len() > size { Meaning::Plain } else { Meaning::Possible };
        picks(numbers.chunks(size).map(having).collect(), meaning)
    }
}
