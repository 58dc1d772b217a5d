//! A stated solution. Any optimal one is right, however it is spelled.

use super::brackets;
use super::reader::NumberReader;
use super::result::BEST_WORDS;
use super::task::RuleTask;
use super::tokens::{Meaning, Reading, tokens};
use crate::classroom::files::{SheetLine, is_in, plain_words};
use crate::classroom::statements::sentence::names_result;
use crate::classroom::statements::{Statement, StatementKind, WrittenTable};
use crate::engine::Direction;
use crate::explain::{Locale, say};
use crate::rule;
use crate::rule::syntax::declarations::{SolutionForm, SolutionKind};
use crate::rule::{Part, Trace};

/// How many solutions are compared with a stated one, where a rule does not give their form.
const MOST_SOLUTIONS: usize = 100;
/// A longer line is not read, and a longer solution is cut short in a remark.
const LONGEST_LINE: usize = 2000;
const SOLUTION_ROOM: usize = 80;
const SOLUTION_WORDS: &str = "solution soluzione solucion solutia solutie chosen selected taken picked \
    subset selection parenthesization parenthesisation bracketing";
/// These may stand with them. Another word, such as "value", may make it something else.
const CAPTION_WORDS: &str = "the my an a one so thus hence is are optimal best final shortest longest \
    increasing most likely probable used to take set of item items objects la una mia ottima optima";
const TAKING: &str = "take taking choose choosing pick picking select selecting";
const JOINTS: [&str; 7] = [":", "=", "\t", "|", " is ", " are ", ","];

/// A line as a caption, and what follows that.
struct Stated {
    caption: Vec<String>,
    text: String,
    rows: usize,
}

/// What the rule calls its solution, in every language.
fn own_words(task: &RuleTask) -> Vec<String> {
    let names = task.key.solution_names.iter().flat_map(|name| plain_words(name));
    names.filter(|word| !is_in(SOLUTION_WORDS, word)).collect()
}

fn names_solution(caption: &[String], own_words: &[String]) -> bool {
    caption.iter().any(|word| is_in(SOLUTION_WORDS, word) || own_words.contains(word))
}

/// The end of a sentence such as "Take items 2 and 3" or "The best is 12, with items 2 and 3".
fn in_sentence(line: &str, own_words: &[String]) -> Option<Stated> {
    let is_own = |word: &&str| plain_words(word).first().is_some_and(|it| own_words.contains(it));
    let name = line.split(' ').find(is_own).filter(|name| !name.ends_with(':'))?;
    let (before, text) = line.split_once(name)?;
    let words = plain_words(before);
    let is_taken = words.last().is_some_and(|word| is_in(TAKING, word));
    // Before the name there may be the result, but a cell or a row makes it a part of the working.
    let numbers = words.iter().filter(|word| word.starts_with(char::is_numeric)).count();
    let follows_result =
        numbers == 1 && words.iter().any(|word| names_result(word) || is_in(BEST_WORDS, word));
    let is_whole =
        (numbers == 0 && is_taken && words.len() <= 3) || (follows_result && !before.contains('['));
    let text = text.trim_end_matches(['.', ')']);
    (is_whole && text.trim_start().starts_with(char::is_numeric)).then(|| Stated {
        caption: plain_words(name),
        text: text.into(),
        rows: 1,
    })
}

/// The items of a list with a bullet on each line.
fn bullets(lines: &[SheetLine]) -> Vec<&str> {
    lines
        .iter()
        .map_while(|line| line.text.trim_start().strip_prefix(['-', '*', '•'])?.strip_prefix(' '))
        .collect()
}

fn stated(lines: &[SheetLine], own_words: &[String]) -> Option<Stated> {
    if let Some(stated) = in_sentence(&lines.first()?.text, own_words) {
        return Some(stated);
    }
    let line = lines.first()?.text.trim_start_matches(['|', '\t', ',', ';', ' ']);
    // In "Result: 12, solution: 3 4", the caption is what follows the last number.
    let second = line.match_indices(':').nth(1).and_then(|(colon, _)| {
        let start = line[..colon].trim_end_matches(|c: char| !c.is_numeric()).len();
        names_solution(&plain_words(&line[start..colon]), own_words).then_some(start)
    });
    let line = line[second.unwrap_or(0)..].trim_start_matches([',', ';']);
    // "Solution 3 4" needs no sign, but "Solution 3" is a heading.
    let unjoined = line.split_once(' ').filter(|(caption, text)| {
        let numbers = plain_words(text);
        let is_list =
            numbers.len() > 1 && !text.contains(|c: char| c.is_alphabetic() || ".:=".contains(c));
        is_list && is_in(SOLUTION_WORDS, &caption.to_lowercase())
    });
    let (caption, text) =
        unjoined.or_else(|| JOINTS.iter().find_map(|joint| line.split_once(joint)))?;
    let caption = plain_words(caption);
    let is_blank = |text: &str| {
        text.trim_matches(|c: char| c.is_whitespace() || "_\\*,;|".contains(c)).is_empty()
    };
    let items = bullets(&lines[1..]);
    match lines.get(1) {
        _ if !is_blank(text) => Some(Stated { caption, text: text.into(), rows: 1 }),
        _ if !items.is_empty() => {
            Some(Stated { caption, text: items.join(", "), rows: 1 + items.len() })
        }
        // More lines may go on with a list.
        Some(next) if next.gap == 0 && lines.get(2).is_none_or(|it| it.gap > 0) => {
            Some(Stated { caption, text: next.text.clone(), rows: 2 })
        }
        _ => None,
    }
}

/// Whether it is one of the first solutions, as the key writes it.
fn is_as_written(task: &RuleTask, text: &str) -> bool {
    let words = |text: &str| {
        let words = text.split([' ', ',', ';', '"', '\t']).filter(|it| !it.is_empty());
        Vec::from_iter(words.map(str::to_lowercase))
    };
    let filled = task.key.filled;
    let next = |trace: &Trace| {
        Some(trace.next_solution(filled, Direction::Next)).filter(|it| !it.is_preferred())
    };
    let mut traces =
        std::iter::successors(Some(Trace::preferred(filled)), next).take(MOST_SOLUTIONS);
    let given = words(text);
    task.key.trace.is_solution()
        && traces
            .any(|trace| task.key.writers.iter().any(|it| words(&it.solution(&trace)) == given))
}

/// Flags such as `0011` and states such as `112` may be run together.
fn with_digits_parted(text: &str, form: &SolutionForm, key: &[Part]) -> String {
    let digits = text.trim();
    let is_run = match form.kind {
        SolutionKind::Set => digits.chars().all(|c| "01".contains(c)),
        _ => digits.len() == key.len() && digits.chars().all(|c| c.is_ascii_digit()),
    };
    match is_run && digits.len() > 2 && form.index.is_some() {
        true => digits.chars().flat_map(|digit| [digit, ' ']).collect(),
        false => text.into(),
    }
}

/// Whether any reading is optimal. `None` if nothing is sure.
fn verdict(
    task: &RuleTask,
    form: &SolutionForm,
    readings: &[Reading],
    is_introduced: bool,
) -> Option<bool> {
    let is_optimal = |reading: &Reading| match task.key.trace.is_solution() {
        true => rule::is_optimal(task.key.filled, &reading.parts, form.kind),
        false => Some(reading.parts.is_empty()),
    };
    let mut is_sure = is_introduced && readings.iter().any(|it| it.meaning == Meaning::Plain);
    for reading in readings {
        match is_optimal(reading) {
            // Without a caption, one number may be anything.
            Some(true)
                if reading.meaning != Meaning::Doubtful
                    && (is_introduced || reading.parts.len() > 1) =>
            {
                return Some(true);
            }
            Some(false) => {}
            _ => is_sure = false,
        }
    }
    is_sure.then_some(false)
}

/// "Path from 1 to 2" is about the solution only if that has these ends.
fn is_only_about_solution(caption: &[String], own_words: &[String], key: &[Part]) -> bool {
    let is_known = |word: &String| {
        is_in(CAPTION_WORDS, word) || is_in(SOLUTION_WORDS, word) || own_words.contains(word)
    };
    let others = Vec::from_iter(caption.iter().filter(|word| !is_known(word) && *word != "from"));
    let numbers = others.iter().flat_map(|word| rule::parts(word, SolutionKind::List));
    others.is_empty()
        || (others.len() == 2 && numbers.eq(key.first().into_iter().chain(key.last()).cloned()))
}

pub fn stated_solution(
    task: &RuleTask,
    lines: &[SheetLine],
    written: &WrittenTable,
    locale: Locale,
) -> Option<Statement> {
    let own_words = own_words(task);
    let Stated { caption, text, rows } =
        stated(lines, &own_words).filter(|it| it.text.len() <= LONGEST_LINE)?;
    let best = task.key.solution;
    let is_named = names_solution(&caption, &own_words);
    let is_right = match &task.rule().solution_form {
        _ if !caption.iter().any(|word| word.contains(char::is_alphabetic)) => None,
        Some(form) => {
            let key = rule::parts(best.unwrap_or_default(), form.kind);
            let stated = tokens(&with_digits_parted(&text, form, &key));
            let readings = match form.kind {
                SolutionKind::Brackets => brackets::readings(&stated, &key),
                _ => NumberReader {
                    task,
                    form,
                    written,
                    key: &key,
                    caption: &caption,
                    own_words: &own_words,
                }
                .readings(&stated),
            };
            let is_result = caption.first().is_some_and(|word| names_result(word));
            let verdict = verdict(task, form, &readings, is_named);
            verdict.filter(|&is_right| {
                is_right || (!is_result && is_only_about_solution(&caption, &own_words, &key))
            })
        }
        None => (!names_result(&caption[0]) && is_as_written(task, &text)).then_some(true),
    }?;
    let remark = match best {
        _ if is_right => say!(locale, StatedSolutionRight),
        None => say!(locale, StatedSolutionNone),
        Some("") => say!(locale, StatedSolutionWrong, best: say!(locale, RuleNothing)),
        Some(best) => say!(locale, StatedSolutionWrong, best: locale.clip(best, SOLUTION_ROOM)),
    };
    let words = text.split([' ', ',', ';', '"', '\t']).filter(|it| !it.is_empty());
    let given = Vec::from_iter(words).join(" ").to_lowercase().into();
    Some(Statement {
        kind: StatementKind::Solution,
        line: lines[0].number,
        rows,
        given,
        is_right,
        remark,
    })
}
