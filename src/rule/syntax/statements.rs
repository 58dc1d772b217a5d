//! A rule's statements, one to a line.

use super::declarations::{
    Clause, Definition, Index, Requirement, RuleStatement, SolutionForm, SolutionKind,
    TableDeclaration,
};
use super::declarations::{MistakeWords, Sample};
use super::declarations::{Naming, PictureKind, PictureRequest};
use super::expressions::{Guarded, bound, captions, expression, guarded, text, text_if_any};
use super::strings::string;
use super::tokens::{
    self, Stream, comma_separated, eat, expect, is_next, name, span_from, unexpected,
};
use super::tree::{Expr, ExprKind, Function, Name, Template, Translation};
use crate::engine::Choice;
use crate::rule::limits::{MAX_BYTES, MAX_INDICES};
use crate::rule::{Datum, ForeignSyntax, Limit, Result, RuleFault, Wanted};

const KEYWORDS: [&str; 8] =
    ["input", "let", "table", "answer", "require", "title", "solution", "translate"];

/// A table may have one of these names, and a space before its bracket.
const YIELDING_KEYWORDS: [&str; 6] = ["names", "picture", "warn", "cost", "mistake", "sample"];

/// `[0..]` after an input's name.
fn first_index(input: &mut Stream) -> Result<u8> {
    if !eat(input, "[") {
        return Ok(1);
    }
    let first = zero_or_one(input)?;
    expect(input, "]").map(|()| first)
}

/// `0..` or `1..`
fn zero_or_one(input: &mut Stream) -> Result<u8> {
    let first = if eat(input, "0") { 0 } else { expect(input, "1").map(|()| 1)? };
    expect(input, "..").map(|()| first)
}

fn definition(input: &mut Stream, is_input: bool) -> Result<RuleStatement> {
    let name = name(input)?;
    let first_index = is_input.then(|| first_index(input)).transpose()?;
    let is_function = !is_input && eat(input, "(");
    let parameters = is_function.then(|| comma_separated(input, ")", tokens::name)).transpose()?;
    expect(input, "=")?;
    Ok(RuleStatement::Definition(Definition {
        name,
        value: expression(input)?,
        first_index,
        parameters,
    }))
}

fn index(input: &mut Stream) -> Result<Index> {
    let name = name(input)?;
    expect(input, "in")?;
    let first = bound(input)?;
    if eat(input, "..") {
        return Ok(Index {
            name,
            bounds: [first, bound(input)?],
            keys: None,
            heading: text_if_any(input)?,
        });
    }
    // The keys get their slot once all definitions are known.
    let span = first.span;
    let one = Expr::implied(ExprKind::Constant(Datum::whole(1)), span);
    let count = Expr::implied(ExprKind::Call(Function::Len, Box::new(first)), span);
    Ok(Index { name, bounds: [one, count], keys: Some(0), heading: text_if_any(input)? })
}

fn table(input: &mut Stream) -> Result<RuleStatement> {
    let name = name(input)?;
    expect(input, "[")?;
    if is_next(input, "]") {
        return Err(unexpected(input, RuleFault::Expected(Wanted::Name)));
    }
    let indices = comma_separated(input, "]", index)?;
    if let Some(spare) = indices.get(MAX_INDICES) {
        return Err(RuleFault::Limit(Limit::Indices).at(spare.name.span));
    }
    let captions = captions(input)?;
    Ok(RuleStatement::Table(TableDeclaration { name, indices, captions, clauses: Vec::new() }))
}

fn clause(input: &mut Stream, table: Name) -> Result<RuleStatement> {
    if !eat(input, "[") {
        let fault = match is_next(input, "(") {
            true => RuleFault::Habit(ForeignSyntax::RoundBrackets),
            false => RuleFault::Expected(Wanted::Statement),
        };
        return Err(fault.at(table.span));
    }
    let pattern = comma_separated(input, "]", expression)?;
    if is_next(input, "[") {
        return Err(unexpected(input, RuleFault::Habit(ForeignSyntax::DoubleBrackets)));
    }
    expect(input, "=")?;
    let Guarded { value, condition } = guarded(input)?;
    let captions = captions(input)?;
    Ok(RuleStatement::Clause(table, Clause { pattern, value, condition, captions }))
}

fn answer(input: &mut Stream) -> Result<RuleStatement> {
    // `answer = …` is accepted too.
    eat(input, "=");
    let value = expression(input)?;
    let captions = captions(input)?;
    Ok(RuleStatement::Answer(Clause { pattern: Vec::new(), value, condition: None, captions }))
}

/// `as set of i`, after a solution's name.
fn solution_form(input: &mut Stream) -> Result<Option<SolutionForm>> {
    if !eat(input, "as") {
        return Ok(None);
    }
    let kind = SolutionKind::all().iter().copied().find(|kind| eat(input, kind.name()));
    let kind = kind.ok_or_else(|| unexpected(input, RuleFault::Expected(Wanted::SolutionKind)))?;
    let index = eat(input, "of").then(|| name(input)).transpose()?;
    let part = if index.is_some() { text_if_any(input)? } else { None };
    Ok(Some(SolutionForm { kind, index, part }))
}

fn naming(input: &mut Stream) -> Result<RuleStatement> {
    let own_name = name(input)?;
    expect(input, "in")?;
    let first = zero_or_one(input)?.into();
    let last = bound(input)?;
    expect(input, "for")?;
    let mut variables = vec![name(input)?];
    while eat(input, ",") {
        variables.push(name(input)?);
    }
    Ok(RuleStatement::Names(Naming { name: own_name, first, last, variables }))
}

fn picture(input: &mut Stream) -> Result<RuleStatement> {
    let start = tokens::skip_space(input);
    let kind = PictureKind::all().iter().copied().find(|kind| eat(input, kind.name()));
    let kind = kind.ok_or_else(|| unexpected(input, RuleFault::Expected(Wanted::Picture)))?;
    let arguments =
        if eat(input, "(") { comma_separated(input, ")", expression)? } else { Vec::new() };
    let span = span_from(input, start);
    match kind.argument_counts().contains(&arguments.len()) {
        true => Ok(RuleStatement::Picture(PictureRequest { kind, arguments, span })),
        false => Err(RuleFault::Expected(Wanted::Picture).at(span)),
    }
}

fn mistake(input: &mut Stream) -> Result<RuleStatement> {
    let old = string(input)?;
    let new = if eat(input, "as") { string(input)? } else { String::new() };
    Ok(RuleStatement::Mistake(MistakeWords { old, new, words: text(input)? }))
}

fn sample(input: &mut Stream) -> Result<RuleStatement> {
    let name = name(input)?;
    let is_addition = eat(input, "also");
    if !is_addition {
        expect(input, "=")?;
    }
    Ok(RuleStatement::Sample(Sample { name, value: expression(input)?, is_addition }))
}

fn requirement(input: &mut Stream) -> Result<Requirement> {
    Ok(Requirement { condition: expression(input)?, message: text_if_any(input)? })
}

fn translate(input: &mut Stream, start: usize) -> Result<RuleStatement> {
    let original = text(input)?;
    expect(input, "(")?;
    let translations = comma_separated(input, ")", |input| {
        Ok(Translation { language: name(input)?.text, text: text(input)? })
    })?;
    Ok(RuleStatement::Translate(Template { translations, ..original }, span_from(input, start)))
}

fn statement(input: &mut Stream) -> Result<RuleStatement> {
    if input.starts_with(['+', '-', '*', '^']) || is_next(input, "if") {
        return Err(unexpected(input, RuleFault::Habit(ForeignSyntax::Continuation)));
    }
    let word = tokens::name_if_any(input);
    let word = word.ok_or_else(|| unexpected(input, RuleFault::Expected(Wanted::Statement)))?;
    let is_keyword = (KEYWORDS.contains(&word.text.as_str()) && !input.starts_with('['))
        || (YIELDING_KEYWORDS.contains(&word.text.as_str()) && !is_next(input, "["));
    match word.text.as_str() {
        _ if !is_keyword => clause(input, word),
        "input" | "let" => definition(input, word.text == "input"),
        "table" => table(input),
        "answer" => answer(input),
        "require" => requirement(input).map(RuleStatement::Require),
        "warn" => Ok(RuleStatement::Warn(Requirement {
            condition: expression(input)?,
            message: Some(text(input)?),
        })),
        "names" => naming(input),
        "picture" => picture(input),
        "mistake" => mistake(input),
        "sample" => sample(input),
        "cost" => text(input).map(RuleStatement::Cost),
        "title" => text(input).map(RuleStatement::Title),
        "solution" => Ok(RuleStatement::Solution(text(input)?, solution_form(input)?)),
        _ => translate(input, word.span.start),
    }
}

pub fn statements(source: &str) -> Result<Vec<RuleStatement>> {
    if source.len() > MAX_BYTES {
        return Err(RuleFault::Limit(Limit::Bytes).into());
    }
    let input = &mut tokens::input(source);
    let mut statements = Vec::new();
    loop {
        while eat(input, "\n") {}
        if input.is_empty() {
            return Ok(statements);
        }
        statements.push(statement(input)?);
        if !eat(input, "\n") && !input.is_empty() {
            return Err(unexpected(input, RuleFault::Expected(Wanted::LineEnd)));
        }
    }
}
