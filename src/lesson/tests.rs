//! Lesson files: written and read again, and damaged at random.

use std::path::Path;

use proptest::prelude::*;

use super::builtin::COURSE;
use super::*;
use crate::engine::Progress;
use crate::engine::tests::{sampled, seeded_or_quick};
use crate::explain::Locale;
use crate::input;
use crate::subjects::{Subject, check_all_but};

#[test]
fn every_built_in_example_meets_its_expectation_and_survives_saving() {
    for example in sampled(COURSE, 2).flat_map(|entry| entry.open().unwrap().examples) {
        let result = Subject::new(example.clone(), &Progress::default()).unwrap().result();
        example.check_expectation(result).unwrap();
        let again = file::parse(&example.to_toml(&None), Path::new("saved.toml")).unwrap();
        assert_eq!(again.examples[0].options, example.options.applicable());
        let illustrations =
            |it: &Example| Vec::from_iter(it.slides.iter().map(|it| it.illustration.clone()));
        let views = |it: &Example| Vec::from_iter(it.notes.iter().map(|note| note.view));
        assert_eq!(illustrations(&again.examples[0]), illustrations(&example));
        assert_eq!(views(&again.examples[0]), views(&example));
        assert_eq!(again.examples[0].notes.len(), example.notes.len());
        assert_eq!(again.examples[0].stops.len(), example.stops.len());
    }
}

#[test]
fn a_mistake_gets_its_line_and_its_cause() {
    for (rest, wanted) in [
        ("subsitute = 2", "4: unknown key “subsitute”. Did you mean substitute?"),
        ("origin = 'botom'", "4: origin: unknown value “botom”. Did you mean bottom?"),
        ("title = “Mine”", "4: curly quotes"),
        ("\ninsert = -1", "5: the cost insert cannot be negative"),
        ("k = 2", "4: edit has no use for k"),
        ("format_version = 2", "4: format_version is 2"),
        ("[[note]]\ncell = [9, 1]\ntext = 'Here'", "5: there is no cell 9,1"),
        ("[[example]]\nalignment = 'SM'", "5: the alignment fails at position 2"),
        ("[[slide]]\nalignment = 'SM'\ntext = 'Here'", "5: the alignment fails at position 2"),
        ("[[slide]]\ncell = [3, 0]\ntext = 'Here'", "5: there is no cell 3,0"),
        ("[[slide]]\nedits = true\nview = 'why'\ntext = 'Here'", "4: a slide shows at most one"),
        ("expect = 7", "4: expect is 7, but the result is 2"),
    ] {
        let text = format!("algorithm = 'Edit'\nx = 'ab'\ny = 'cd'\n{rest}");
        let checked =
            file::parse(&text, Path::new("l.toml")).and_then(|Lesson { examples, .. }| {
                let subject = Subject::new(examples[0].clone(), &Progress::default())?;
                examples[0].check_expectation(subject.result())
            });
        let message = Locale::default().error(&checked.unwrap_err());
        assert!(message.starts_with(&format!("l.toml:{wanted}")), "{message}");
    }
}

const SAMPLES: [&str; 11] = [
    "algorithm='damerau'\nx='ca'\ny='abc'\ninsert=0.5\nfrom=[2,3]\nalignment='TI'\nstops=[[1,1],3,'fill']\n[[example]]\n[[example.note]]\nstep=2\ntext.it='è'",
    "algorithm='local'\nx='AC'\ny='CA'\ngap=-2\nmatrix='''\n A C\nA 1 -1\nC -1 1'''",
    "algorithm='hash'\nkeys=[1,8,15]\nbuckets=7\nprobe='step:3'\nmax-load=0.5\nfind='1*'",
    ",ε,b,c\nε,0,1,2\na,1,1,2\nb,2,1,2",
    "[[0. 1. 2.]\n [1. 1. 2.]\n [2. 1. 2.]]",
    "| | # | b | c |\n|---|---|---|---|\n| # | 0 | ← 1 | 2 |\n| a | 1 | **1** | 2 |",
    "\\begin{tabular}{c|c}\n & & b & c \\\\ \\hline\n & \\textbf{0} & 1 & 2 \\\\\na & 1 & $\\nwarrow 1$ & 2 \\\\\nb & 2 & 1 & 2\n\\end{tabular}",
    "0 1 2\n1 1 2\n2 1 2\n\nd(ab, bc) = 2\nAlignment:\na b -\nD M I\n- b c\nops: DMI",
    "     [,1] [,2]\n[1,]    0    1\n[2,]    1    1\n[3,]    2    1\n     [,3]\n[1,]    2\n[2,]    2\n[3,]    2",
    ",,b,c,,,,1,0\n,0,1,2,,,0,1,2\na,1,1,2,,0,1,1,1\nb,2,1,2,,\"two\nlines\"",
    ">gene\nACGT\nword;12\n\"two words\",3",
];
const SCRAPS: &str = "\n|,|;|\t| |\"|'|[|]|=|-|.|0|9|99999999999999999999|1e308|#|>|è|\u{301}|\\|*|true|[[example]]|x=''";

/// One of the samples, with a few characters replaced by scraps.
pub fn damaged_text() -> impl Strategy<Value = String> {
    let scraps = prop::sample::select(Vec::from_iter(SCRAPS.split('|')));
    let edits = prop::collection::vec((any::<prop::sample::Index>(), 0..3usize, scraps), 1..4);
    (prop::sample::select(SAMPLES.to_vec()), edits).prop_map(|(sample, edits)| {
        let mut text = Vec::from_iter(sample.chars());
        for (place, removed, scrap) in edits {
            let start = place.index(text.len());
            text.splice(start..(start + removed).min(text.len()), scrap.chars());
        }
        String::from_iter(text)
    })
}

proptest! {
    #![proptest_config(seeded_or_quick(6000, 20))]

    #[test]
    fn every_parser_answers_or_refuses_whatever_the_damage(text in damaged_text()) {
        let opened = file::parse(&text, Path::new("l.toml")).and_then(|lesson| check_all_but(&lesson, usize::MAX));
        prop_assert!(opened.err().is_none_or(|error| Locale::default().error(&error).starts_with("l.toml:") || matches!(error.cause, Cause::Input(_))));
        prop_assert!(input::parse_matrix(&text).ok().is_none_or(|m| m.weights.len() == m.rows.len() * m.columns.len()));
        prop_assert!(input::parse_words(&text).ok().is_none_or(|list| list.iter().all(|listed| !listed.word.is_empty())));
        prop_assert!(input::sequences(text.clone(), Default::default()).ok().is_none_or(|records| records[0].text.len() <= text.len()));
    }
}
