//! A clause as lines, with each of its candidates in its colour.

use std::slice::from_ref;

use crate::engine::Choice;
use crate::explain::{ColourRole, Hue, Line, visible};
use crate::rule::syntax::declarations::{Clause, Index, TableDeclaration};
use crate::rule::syntax::tree::{Expr, ExprKind, Precedence};
use crate::rule::syntax::{Printer, as_written};

pub const INDENT: usize = 2;
/// Stands for the choice while what is round it is written.
pub const CHOICE_MARK: &str = "\0";
/// The candidates' colours, in order.
const HUES: [Hue; 5] = [Hue::Blue, Hue::Orange, Hue::Green, Hue::Purple, Hue::Yellow];

pub fn hue(number: usize) -> Hue {
    HUES[number % HUES.len()]
}

/// Broken between its phrases, and within one only if that is too long for a line.
fn phrased(phrases: Vec<Line>, indent: usize, room: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for phrase in phrases {
        match lines.last_mut() {
            None => lines = phrase.hanging(indent, room),
            Some(last) if last.width() + 1 + phrase.width() <= room => {
                *last = Line::joined([std::mem::take(last), phrase], " ")
            }
            Some(_) => lines.extend(phrase.hanging(indent + INDENT, room)),
        }
    }
    lines
}

/// `target = value`, with each option of its min or max on a line of its own.
pub fn assignment_lines(
    target: &str,
    value: &Expr,
    ending: &str,
    indent: usize,
    room: usize,
) -> Vec<Line> {
    let choice = value.main_choice();
    let replace =
        &mut |part: &Expr| choice.filter(|&it| std::ptr::eq(it, part)).map(|_| CHOICE_MARK.into());
    let text = format!("{target} = {}{ending}", Printer { replace, times: "*" }.expression(value));
    let (Some((before, after)), Some(ExprKind::Choice(goal, offers))) =
        (text.split_once(CHOICE_MARK), choice.map(|it| &it.form))
    else {
        return Line::plain(visible(&text)).hanging(indent, room);
    };
    let mut lines =
        Line::plain(format!("{}{}(", visible(before), goal.name())).hanging(indent, room);
    for (place, offer) in offers.iter().enumerate() {
        let has_one_colour = offer.value.reads_table && !offer.has_loop();
        let colour = if has_one_colour { ColourRole::Way(hue(place)) } else { ColourRole::Plain };
        let is_last = place + 1 == offers.len();
        let end = if is_last { format!("){}", visible(after)) } else { ",".into() };
        let phrases = Printer { replace: &mut |_| None, times: "*" }.offer(offer);
        let mut phrases = Vec::from_iter(phrases.iter().map(|it| Line::of(visible(it), colour)));
        phrases.last_mut().into_iter().for_each(|last| last.push(&end, ColourRole::Plain));
        lines.extend(phrased(phrases, indent + INDENT, room));
    }
    lines
}

/// When a clause fits, as the test of an `if`. Empty if it always does.
pub fn guard(table: &TableDeclaration, clause: &Clause) -> String {
    let pairs = table.indices.iter().zip(&clause.pattern);
    let test = |(index, pattern): (&Index, &Expr)| {
        let (name, value) = (&index.name.text, as_written(|it| it.indices(from_ref(pattern))));
        (*name != value).then(|| format!("{name} == {value}"))
    };
    let mut tests = Vec::from_iter(pairs.filter_map(test));
    let least = if tests.is_empty() { Precedence::If } else { Precedence::And };
    tests.extend(clause.condition.iter().map(|it| as_written(|own| own.operand(it, least))));
    tests.join(" and ")
}

pub fn clause_lines(table: &TableDeclaration, clause: &Clause, room: usize) -> Vec<Line> {
    let target = format!("{}[{}]", table.name.text, as_written(|it| it.indices(&clause.pattern)));
    let test = |condition| format!(" if {}", as_written(|it| it.expression(condition)));
    let ending = clause.condition.as_ref().map(test).unwrap_or_default();
    assignment_lines(&target, &clause.value, &ending, 0, room)
}
