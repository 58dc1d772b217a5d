//! A string table's recurrence written as a rule, so that small changes can be made to it.

use std::sync::Arc;

use itertools::Itertools;

use crate::engine::{Border, Cost, Ends, Family, Goal, Problem, Reach, Term, When};
use crate::rule::{Datum, Inputs, Rule};

const EQUAL: &str = "x[i] == y[j]";
const SWAPPED: &str = "i > 1 and j > 1 and x[i] == y[j-1] and x[i-1] == y[j]";

fn plus(cell: &str, weight: Cost) -> String {
    match weight.cmp(&Cost::ZERO) {
        std::cmp::Ordering::Less => format!("{cell} - {}", -weight),
        std::cmp::Ordering::Equal => cell.into(),
        std::cmp::Ordering::Greater => format!("{cell} + {weight}"),
    }
}

fn border(border: Border, index: &str, gap: Cost) -> String {
    match border {
        Border::Charged if gap == Cost::ONE => index.into(),
        Border::Charged => format!("{index} * {gap}"),
        Border::Free | Border::Unused => "0".into(),
    }
}

fn goal_name(goal: Goal) -> &'static str {
    if goal == Goal::Min { "min" } else { "max" }
}

/// The inner cells as one choice.
fn as_one_choice(problem: &Problem) -> String {
    let weights = problem.weights;
    let option = |term: &Term| match term.reach {
        Reach::Diagonal => format!(
            "M[i-1, j-1] + ({} if {EQUAL} else {}) \"↖\"",
            weights.matched, weights.substitute
        ),
        Reach::Up => format!("{} \"↑\"", plus("M[i-1, j]", weights.delete)),
        Reach::Left => format!("{} \"←\"", plus("M[i, j-1]", weights.insert)),
        Reach::Swap | Reach::DistantSwap => {
            format!("{} if {SWAPPED}", plus("M[i-2, j-2]", weights.transpose))
        }
        Reach::Restart => "0".into(),
    };
    format!(
        "M[i, j] = {}({})",
        goal_name(problem.recurrence.goal),
        problem.recurrence.terms.iter().map(option).join(", ")
    )
}

/// The inner cells as a case for equal symbols, and one for the others.
fn by_cases(problem: &Problem) -> String {
    let (recurrence, weights) = (problem.recurrence, problem.weights);
    let option = |term: &Term| match term.reach {
        Reach::Diagonal => "M[i-1, j-1] \"↖ (x[i] ≠ y[j])\"".into(),
        Reach::Up => "M[i-1, j] \"↑\"".into(),
        Reach::Left => "M[i, j-1] \"←\"".into(),
        Reach::Swap | Reach::DistantSwap => format!("M[i-2, j-2] if {SWAPPED}"),
        Reach::Restart => "0".into(),
    };
    let others =
        recurrence.terms.iter().filter(|term| term.when != When::Equal).map(option).join(", ");
    let cost = if recurrence.family == Family::Lengths { Cost::ZERO } else { weights.substitute };
    let unequal = plus(&format!("{}({others})", goal_name(recurrence.goal)), cost);
    format!("M[i, j] = {} if {EQUAL}\nM[i, j] = {unequal}", plus("M[i-1, j-1]", weights.matched))
}

fn source(problem: &Problem, inner_cells: &str) -> Option<String> {
    let (recurrence, weights, goal) =
        (problem.recurrence, problem.weights, goal_name(problem.recurrence.goal));
    let answer = match recurrence.ends {
        Ends::Corner => "M[m, n]".into(),
        Ends::LastRow => format!("{goal}(M[m, j] for j in 0..n)"),
        Ends::Anywhere => format!("{goal}(M[i, j] for i in 0..m for j in 0..n)"),
        Ends::Edges { .. } => return None,
    };
    let row_zero = border(recurrence.row_zero, "j", weights.insert);
    let column_zero = border(recurrence.column_zero, "i", weights.delete);
    Some(format!(
        "input x = \"\"\ninput y = \"\"\nlet m = len(x)\nlet n = len(y)\ntable M[i in 0..m, j in 0..n]\n\
         M[0, j] = {row_zero}\nM[i, 0] = {column_zero}\n{inner_cells}\nanswer {answer}"
    ))
}

/// In each form that students write. A table that is more than three or four terms has none.
pub fn rule_forms(problem: &Problem) -> Vec<Arc<Rule>> {
    let recurrence = problem.recurrence;
    let is_variant = problem.has_matrix()
        || problem.gap_open.is_some()
        || problem.band().is_some()
        || problem.is_over_suffixes
        || !problem.free_ends.is_empty();
    if is_variant || recurrence.diagonal_only() || recurrence.has(Reach::DistantSwap) {
        return Vec::new();
    }
    let one_choice = (recurrence.family != Family::Lengths).then(|| as_one_choice(problem));
    let cases = problem.fits_cases_form().then(|| by_cases(problem));
    let sources = one_choice.into_iter().chain(cases).filter_map(|inner| source(problem, &inner));
    sources.filter_map(|source| Rule::parse(&source).ok()).map(Arc::new).collect()
}

/// The strings as lists of numbers, in which equal symbols have equal numbers. None is 0.
pub fn rule_inputs(problem: &Problem) -> Inputs {
    let strings = [problem.x(), problem.y()];
    strings
        .map(|it| {
            Datum::list(it.ids().iter().map(|id| Datum::whole(id.index() as i64 + 1)).collect())
        })
        .into()
}
