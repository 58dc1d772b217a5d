//! A stated alignment: two rows with gaps, or the letters M, S, D, I and T.

use super::caption::introduces_alignment;
use super::claim::{Claim, MarkedClaim};
use super::result::common_list;
use crate::classroom::files::{SheetField, SheetLine, plain_words};
use crate::engine;
use crate::engine::{Cell, Cost, Ends, Family, Op, Problem, Symbols, price, price_with_free_ends};
use crate::subjects::StringKey;

const GAP_SIGNS: &str = "-–—−_*.·␣ε#";
/// What stands between the two rows of an alignment that is written on one line.
const ROW_SEPARATORS: &[&str] = &["/", " over ", "', '", "','"];
const ARROWS: &[&str] = &[" -> ", " → "];
const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
/// The most places of one piece of a string that are tried as the alignment's own.
const MOST_PLACES: usize = 100;

/// A row of an alignment, column by column. `None` is a gap.
type Row = Vec<Option<String>>;

/// A line without a caption such as `X:`.
fn without_caption(text: &str) -> String {
    let text = text.replace("\\_", "_").replace(['"', '`', '$'], "");
    let field = text.split_once(DELIMITERS).filter(|(first, _)| introduces_alignment(first));
    text.rsplit_once([':', '=']).or(field).map_or(&*text, |(_, rest)| rest).into()
}

/// Without what is left of a form's line to write on. Fewer underscores are gaps.
fn without_blanks(text: &str) -> String {
    match text.contains("___") {
        true => text.split("___").map(|part| part.trim_matches('_')).collect(),
        false => text.into(),
    }
}

/// Where an empty field is a gap, the fields must stay in their columns.
#[derive(Clone, Copy)]
enum Cutting {
    Symbols,
    Fields,
    /// As symbols, where a word processor has made one dash of two gaps.
    LongDashes,
    /// As symbols, written on a form's line.
    OnBlanks,
}

fn row(text: &str, cutting: Cutting, key: &StringKey) -> Row {
    let problem = key.problem();
    let unit = problem.x().unit();
    let is_symbol = |text: &str| problem.x().iter().chain(problem.y().iter()).any(|it| it == text);
    let mut text = without_caption(text);
    match cutting {
        Cutting::LongDashes => text = text.replace(['—', '–'], "--"),
        Cutting::OnBlanks => text = without_blanks(&text),
        Cutting::Symbols | Cutting::Fields => {}
    }
    let parts = match cutting {
        Cutting::Fields => Vec::from_iter(text.split(DELIMITERS).map(|it| it.trim().to_owned())),
        Cutting::Symbols | Cutting::LongDashes | Cutting::OnBlanks => {
            let spaced = text.replace(DELIMITERS, " ");
            spaced.split_whitespace().flat_map(|it| unit.split(it)).map(String::from).collect()
        }
    };
    let is_gap = |part: &str| {
        (part == key.gap || part.chars().all(|c| GAP_SIGNS.contains(c))) && !is_symbol(part)
    };
    parts.iter().map(|part| (!is_gap(part)).then(|| SheetField::fold(part))).collect()
}

/// One column of a stated alignment.
#[derive(Clone, Copy)]
struct Pair<'r> {
    x: Option<&'r str>,
    y: Option<&'r str>,
}

impl Pair<'_> {
    fn has_gap(&self) -> bool {
        self.x.is_none() || self.y.is_none()
    }
}

fn pairs<'r>(x: &'r Row, y: &'r Row) -> Vec<Pair<'r>> {
    let pairs = x.iter().zip(y).map(|(x, y)| Pair { x: x.as_deref(), y: y.as_deref() });
    pairs.filter(|pair| pair.x.is_some() || pair.y.is_some()).collect()
}

/// The positions at which a piece ends in a string.
fn piece_ends(piece: &[&str], symbols: &Symbols) -> Vec<usize> {
    let ends_at = |&end: &usize| {
        let positions = end + 1 - piece.len()..=end;
        positions.zip(piece).all(|(at, &symbol)| SheetField::fold(symbols.at(at)) == symbol)
    };
    (piece.len()..=symbols.len()).rev().filter(ends_at).take(MOST_PLACES).collect()
}

/// Two substitutions of symbols that trade places, with any gaps between, as a transposition.
fn with_transpositions(pairs: &[Pair], ops: &[Op]) -> Vec<Op> {
    let mut merged = Vec::new();
    let mut place = 0;
    while place < ops.len() {
        let partner = (place + 1..ops.len()).find(|&other| !pairs[other].has_gap());
        let swaps = |&other: &usize| {
            ops[place] == Op::Substitute
                && pairs[place].x == pairs[other].y
                && pairs[place].y == pairs[other].x
        };
        match partner.filter(swaps) {
            Some(other) => {
                merged.push(Op::Transpose);
                merged.extend(&ops[place + 1..other]);
                place = other + 1;
            }
            None => {
                merged.push(ops[place]);
                place += 1;
            }
        }
    }
    merged
}

/// The operations of an alignment that ends in this cell.
fn operations(pairs: &[Pair], end: Cell, problem: &Problem) -> Vec<Op> {
    let mut at = end;
    let mut ops = Vec::new();
    for pair in pairs.iter().rev() {
        let op = match (pair.x, pair.y) {
            (Some(_), Some(_)) => Op::pairing(problem.equal_at(at)),
            (Some(_), None) => Op::Delete,
            _ => Op::Insert,
        };
        at = at.back(op.rows(), op.columns());
        ops.push(op);
    }
    ops.reverse();
    ops
}

/// An alignment that has been followed through the table.
struct Priced {
    cost: Cost,
    is_optimal: bool,
}

fn priced(ops: &[Op], end: Cell, key: &StringKey) -> Result<Priced, engine::Error> {
    // In a common subsequence, two unequal symbols in one column are both just left out.
    let is_dropped = |op| op == Op::Substitute && key.recurrence().family == Family::Lengths;
    let spelled_out =
        |&op: &Op| if is_dropped(op) { vec![Op::Delete, Op::Insert] } else { vec![op] };
    let priced = if key.problem().free_ends.is_empty() { price } else { price_with_free_ends };
    let given = priced(key.problem(), &Vec::from_iter(ops.iter().flat_map(spelled_out)), end)?;
    let (cost, end) = (given.cost, given.path.end);
    let is_end = key.traceback.end_number(end).is_some()
        || (!key.problem().free_ends.is_empty() && cost == key.best);
    let is_optimal = cost == key.table().value(end) && is_end;
    Ok(Priced { cost, is_optimal })
}

/// The alignment at each place where its rows spell pieces of X and Y.
fn placings(pairs: &[Pair], key: &StringKey) -> Vec<Priced> {
    let problem = key.problem();
    let rows = piece_ends(&Vec::from_iter(pairs.iter().filter_map(|it| it.x)), problem.x());
    let columns = piece_ends(&Vec::from_iter(pairs.iter().filter_map(|it| it.y)), problem.y());
    let may_end = |end: &Cell| match problem.recurrence.ends {
        Ends::Corner => key.traceback.end_number(*end).is_some(),
        Ends::Edges { .. } => problem.edge_cells().any(|cell| cell == *end),
        Ends::LastRow => end.i == problem.corner().i,
        Ends::Anywhere => true,
    };
    let ends = rows.iter().flat_map(|&i| columns.iter().map(move |&j| Cell::new(i, j)));
    let mut placings = Vec::new();
    for end in ends.filter(may_end) {
        let ops = operations(pairs, end, problem);
        placings.extend(priced(&with_transpositions(pairs, &ops), end, key).ok());
        placings.extend(priced(&ops, end, key).ok());
    }
    placings
}

/// Where the ends are free, the rest of the strings may be written beside the alignment.
fn without_overhang<'p, 'r>(pairs: &'p [Pair<'r>], key: &StringKey) -> &'p [Pair<'r>] {
    let is_overhang = |pair: &&Pair| match key.recurrence().ends {
        Ends::Corner | Ends::Edges { .. } => false,
        Ends::LastRow => pair.x.is_none(),
        Ends::Anywhere => pair.has_gap(),
    };
    let inner = &pairs[pairs.iter().take_while(is_overhang).count()..];
    &inner[..inner.len() - inner.iter().rev().take_while(is_overhang).count()]
}

/// What is known of a stated alignment, before it is given its place in the file.
struct Judged {
    claim: Claim,
    is_right: bool,
}

fn judged(placings: Vec<Priced>, key: &StringKey) -> Option<Judged> {
    let goal = key.recurrence().goal;
    let best = placings.iter().map(|it| it.cost).reduce(|a, b| goal.better(a, b))?;
    let optimal = placings.iter().find(|it| it.is_optimal);
    let claim = Claim::Alignment(Some(optimal.map_or(best, |it| it.cost)));
    Some(Judged { claim, is_right: optimal.is_some() })
}

fn judge_rows(top: &Row, bottom: &Row, is_introduced: bool, key: &StringKey) -> Option<Judged> {
    let has_symbols = |row: &Row| row.iter().any(Option::is_some);
    if top.len() != bottom.len() || !has_symbols(top) || !has_symbols(bottom) {
        return None;
    }
    let mut all = Vec::new();
    for pairs in [pairs(top, bottom), pairs(bottom, top)] {
        all.extend(placings(without_overhang(&pairs, key), key));
        all.extend(placings(&pairs, key));
    }
    let (problem, pairs) = (key.problem(), pairs(top, bottom));
    // With no gap and no caption, the two rows may be just the strings.
    let is_sure = is_introduced || pairs.iter().any(Pair::has_gap);
    // A local alignment may be written with the unaligned rest of both strings beside it.
    let symbols = top.iter().chain(bottom).flatten().count();
    let is_whole = symbols == problem.x().len() + problem.y().len();
    let may_have_flanks = is_whole && problem.recurrence.ends == Ends::Anywhere;
    if let Some(judged) = judged(all, key) {
        return (judged.is_right || (is_sure && !may_have_flanks)).then_some(judged);
    }
    let strings =
        Vec::from_iter(problem.x().iter().chain(problem.y().iter()).map(SheetField::fold));
    let is_misspelled = is_introduced
        && problem.recurrence.ends == Ends::Corner
        && pairs.len() + 1 >= problem.x().len().max(problem.y().len())
        && top.iter().chain(bottom).flatten().all(|symbol| strings.contains(symbol));
    is_misspelled.then_some(Judged { claim: Claim::MisspelledAlignment, is_right: false })
}

fn letters(text: &str) -> Option<Vec<Op>> {
    let names = "match keep sub substitute substitution replace mismatch del delete deletion \
        ins insert insertion transpose transposition";
    let mut letters = String::new();
    for word in plain_words(&without_caption(text)) {
        letters += match &*word {
            "keep" => "m",
            "mismatch" => "s",
            _ if names.split(' ').any(|name| name == word) => &word[..1],
            _ => &word,
        };
    }
    let ops: Option<Vec<Op>> = letters.chars().map(Op::from_letter).collect();
    ops.filter(|ops| !ops.is_empty())
}

fn judge_letters(
    text: &str,
    is_introduced: bool,
    is_transposed: bool,
    key: &StringKey,
) -> Option<Judged> {
    let ops = letters(text)?;
    let mut readings = vec![ops.clone()];
    if is_transposed {
        readings.push(ops.iter().map(|op| op.mirrored()).collect());
    }
    if plain_words(text).iter().any(|word| word == "traceback" || word == "path") {
        readings.push(ops.iter().rev().copied().collect());
    }
    let at_each_end = |ops| key.traceback.ends().filter_map(move |end| priced(ops, end, key).ok());
    let placings = readings.iter().flat_map(|ops| at_each_end(&ops[..])).collect();
    let has_one_end = key.recurrence().ends == Ends::Corner;
    // With no caption, only capitals are surely letters of an alignment, and not a word.
    let is_sure = is_introduced || (has_one_end && !text.contains(char::is_lowercase));
    match judged(placings, key) {
        Some(judged) => (judged.is_right || is_sure).then_some(judged),
        None if !is_introduced || text.contains('-') => None,
        None => {
            let error = priced(&ops, key.traceback.end(0)?, key).err().filter(|_| has_one_end);
            let claim = error.map_or(Claim::Alignment(None), Claim::ImpossibleAlignment);
            Some(Judged { claim, is_right: false })
        }
    }
}

/// Between its two rows, an alignment may have bars or its letters.
fn is_middle_row(text: &str) -> bool {
    letters(text).is_some() || text.chars().all(|c| " \t,;|:.*xX".contains(c))
}

/// The alignment that some lines begin with, if they begin with one.
pub fn stated_alignment(
    lines: &[SheetLine],
    is_transposed: bool,
    key: &StringKey,
) -> Option<MarkedClaim> {
    let is_introduced = introduces_alignment(&lines.first()?.text);
    let after_caption = without_caption(&lines[0].text);
    let is_caption_alone = is_introduced
        && (plain_words(&after_caption).is_empty() || introduces_alignment(&after_caption));
    let top = usize::from(is_caption_alone);
    let text = &lines.get(top)?.text;
    let of_rows = |top: &str, bottom: &str| {
        let of_cutting = |cutting| {
            judge_rows(&row(top, cutting, key), &row(bottom, cutting, key), is_introduced, key)
        };
        let cuttings = [Cutting::Symbols, Cutting::Fields, Cutting::LongDashes];
        let best = cuttings.into_iter().filter_map(of_cutting).min_by_key(|it| !it.is_right);
        // Underscores are gaps wherever that gives the two strings.
        let is_spelled = |it: &Judged| !matches!(it.claim, Claim::MisspelledAlignment);
        match best {
            Some(judged) if is_spelled(&judged) => Some(judged),
            _ => of_cutting(Cutting::OnBlanks).or(best),
        }
    };
    let line = lines[top].number;
    let statement = |Judged { claim, is_right }, last: usize| MarkedClaim {
        line,
        rows: last + 1,
        claim,
        is_right,
    };
    let has_middle = lines.get(top + 1).is_some_and(|line| is_middle_row(&line.text));
    let bottoms = has_middle.then_some(top + 2).into_iter().chain([top + 1]);
    let in_two_lines = bottoms
        .filter_map(|bottom| Some(statement(of_rows(text, &lines.get(bottom)?.text)?, bottom)));
    let own = without_caption(text);
    let unwrapped = own.trim().trim_matches(['(', ')', '[', ']', '\'']);
    // A title has an arrow between the two strings as well.
    let arrows = ARROWS.iter().filter(|_| introduces_alignment(text));
    let mut separators = ROW_SEPARATORS.iter().chain(arrows);
    let in_one_line = separators
        .find_map(|it| unwrapped.split_once(it))
        .or_else(|| own.trim_matches(DELIMITERS).trim().split_once([',', ';', '\t', ' ']));
    let in_one_line = in_one_line.and_then(|(top, bottom)| of_rows(top, bottom));
    let in_letters = judge_letters(text, is_introduced, is_transposed, key);
    let others = in_one_line.into_iter().chain(in_letters).map(|judged| statement(judged, top));
    let best = in_two_lines.chain(others).min_by_key(|statement| !statement.is_right)?;
    // Under "3 optimal alignments", a list of two subsequences looks like an alignment's two rows.
    (best.is_right || common_list(&lines[top], key).is_none()).then_some(best)
}
