//! A whole rule: its statements, sorted by kind and checked against each other.

use std::collections::HashSet;

use super::declarations::{
    Clause, Definition, Requirement, RuleStatement, SolutionForm, TableDeclaration,
};
use super::declarations::{MistakeWords, Sample};
use super::declarations::{Naming, PictureRequest};
use super::names::{Scope, TableName};
use super::statements::statements;
use super::tree::{Expr, ExprKind, Name, Operator, Template};
use crate::rule::Datum;
use crate::rule::limits::MAX_TABLES;
use crate::rule::{Limit, Result, RuleFault, Span};

#[derive(Debug)]
pub struct Rule {
    pub source: String,
    pub title: Option<Template>,
    pub solution_name: Option<Template>,
    pub solution_form: Option<SolutionForm>,
    pub definitions: Vec<Definition>,
    pub tables: Vec<TableDeclaration>,
    pub requirements: Vec<Requirement>,
    /// Each is told where its condition holds.
    pub warnings: Vec<Requirement>,
    pub namings: Vec<Naming>,
    pub picture: Option<PictureRequest>,
    pub cost: Option<Template>,
    pub mistakes: Vec<MistakeWords>,
    pub samples: Vec<Sample>,
    pub answer: Clause,
    /// Whether any text builds the solution. If none does, the labels are the solution.
    pub has_gives: bool,
    pub most_locals: usize,
    /// Some index runs over a string or a list.
    pub has_keys: bool,
    /// Each text that has translations.
    translated_texts: Vec<Template>,
    translate_statements: Vec<Span>,
}

#[derive(Default)]
struct Statements {
    title: Option<Template>,
    solution_name: Option<Template>,
    solution_form: Option<SolutionForm>,
    definitions: Vec<Definition>,
    tables: Vec<TableDeclaration>,
    clauses: Vec<(Name, Clause)>,
    requirements: Vec<Requirement>,
    warnings: Vec<Requirement>,
    namings: Vec<Naming>,
    picture: Option<PictureRequest>,
    cost: Option<Template>,
    mistakes: Vec<MistakeWords>,
    samples: Vec<Sample>,
    answer: Option<Clause>,
    translated: Vec<Template>,
    translate_statements: Vec<Span>,
}

fn set_once<T>(slot: &mut Option<T>, keyword: &str, span: Span, new: T) -> Result<()> {
    slot.replace(new).map_or(Ok(()), |_| Err(RuleFault::NamedTwice(keyword.into()).at(span)))
}

fn group_statements(source: &str) -> Result<Statements> {
    let mut all = Statements::default();
    for statement in statements(source)? {
        match statement {
            RuleStatement::Definition(definition) => all.definitions.push(definition),
            RuleStatement::Table(table) => all.tables.push(table),
            RuleStatement::Clause(table, clause) => all.clauses.push((table, clause)),
            RuleStatement::Require(requirement) => all.requirements.push(requirement),
            RuleStatement::Warn(warning) => all.warnings.push(warning),
            RuleStatement::Names(naming) => all.namings.push(naming),
            RuleStatement::Mistake(words) => all.mistakes.push(words),
            RuleStatement::Sample(sample) => all.samples.push(sample),
            RuleStatement::Picture(it) => set_once(&mut all.picture, "picture", it.span, it)?,
            RuleStatement::Cost(it) => set_once(&mut all.cost, "cost", it.span, it)?,
            RuleStatement::Answer(it) => set_once(&mut all.answer, "answer", it.value.span, it)?,
            RuleStatement::Title(it) => set_once(&mut all.title, "title", it.span, it)?,
            RuleStatement::Solution(it, form) => {
                all.solution_form = form;
                set_once(&mut all.solution_name, "solution", it.span, it)?
            }
            RuleStatement::Translate(text, span) => {
                all.translated.push(text);
                all.translate_statements.push(span);
            }
        }
    }
    if let Some(spare) = all.tables.get(MAX_TABLES) {
        return Err(RuleFault::Limit(Limit::Tables).at(spare.name.span));
    }
    let mut seen = HashSet::new();
    let mut names = all
        .definitions
        .iter()
        .map(|it| &it.name)
        .chain(all.tables.iter().map(|it| &it.name))
        .chain(all.namings.iter().map(|it| &it.name));
    if let Some(name) = names.find(|name| !seen.insert(&name.text)) {
        return Err(RuleFault::NamedTwice(name.text.clone()).at(name.span));
    }
    Ok(all)
}

/// Makes a definition of what each index over a string or a list runs over, named by its text.
fn define_keys(all: &mut Statements, source: &str) {
    for index in all.tables.iter_mut().flat_map(|table| &mut table.indices) {
        let (Some(slot), ExprKind::Call(_, keys)) = (&mut index.keys, &index.bounds[1].form) else {
            continue;
        };
        *slot = all.definitions.len();
        let name = Name {
            text: format!("({})", &source[keys.span.start..keys.span.end]),
            span: keys.span,
        };
        all.definitions.push(Definition {
            name,
            value: (**keys).clone(),
            first_index: None,
            parameters: None,
        });
    }
}

/// The first name in an expression.
fn first_name(expression: &Expr) -> Option<Span> {
    match &expression.form {
        ExprKind::Name(_) | ExprKind::Apply { .. } => Some(expression.span),
        form => form.operands().into_iter().find_map(first_name),
    }
}

fn check_definition(scope: &mut Scope, definition: &mut Definition) -> Result<()> {
    if let Some(span) = definition.first_index.and(first_name(&definition.value)) {
        return Err(RuleFault::NotConstant.at(span));
    }
    scope.definition(definition)
}

fn check_table(scope: &mut Scope, table: &mut TableDeclaration) -> Result<()> {
    scope.locals.clear();
    for index in &mut table.indices {
        scope.all(&mut index.bounds)?;
        scope.declare(&index.name)?;
    }
    scope.text(&mut table.captions.label)?;
    // A heading stands beside a whole row or column, so it knows only its own index.
    for index in &mut table.indices {
        scope.locals = vec![index.name.text.clone()];
        scope.text(&mut index.heading)?;
    }
    Ok(())
}

/// A sample sees only the samples above it. Gives how many variables they need.
fn check_samples(
    samples: &mut [Sample],
    definitions: &[Definition],
    source: &str,
) -> Result<usize> {
    let mut scope = Scope { source, ..Scope::default() };
    for Sample { name, value, is_addition } in samples {
        let inputs = || {
            definitions.iter().filter(|it| it.first_index.is_some()).map(|it| it.name.text.clone())
        };
        if *is_addition && !inputs().any(|input| input == name.text) {
            return Err(RuleFault::UnknownInput {
                name: name.text.clone(),
                known: inputs().collect(),
            }
            .at(name.span));
        }
        scope.may_pick = !*is_addition;
        scope.expression(value)?;
        if !*is_addition {
            scope.declare(name)?;
        }
    }
    Ok(scope.most_locals)
}

/// Refuses a name that is no index of any table.
fn check_index(name: &Name, tables: &[TableDeclaration]) -> Result<()> {
    let indices = tables.iter().flat_map(|table| &table.indices);
    let known = Vec::from_iter(indices.map(|index| index.name.text.clone()));
    match known.contains(&name.text) {
        true => Ok(()),
        false => Err(RuleFault::UnknownName { name: name.text.clone(), known }.at(name.span)),
    }
}

fn add_clause(
    scope: &mut Scope,
    tables: &mut [TableDeclaration],
    name: Name,
    mut clause: Clause,
) -> Result<()> {
    let place =
        scope.table_named(&name.text).ok_or_else(|| scope.unknown(&name.text, name.span))?;
    scope.check_index_count(place, clause.pattern.len(), name.span)?;
    let table = &mut tables[place];
    scope.locals = table.indices.iter().map(|index| index.name.text.clone()).collect();
    let indices = format!("{}[{}]", name.text, scope.locals.join(", "));
    scope.all(&mut clause.pattern).map_err(|mut error| {
        if let RuleFault::UnknownName { name, .. } = &error.fault
            && name.chars().count() == 1
        {
            error.fault = RuleFault::UnknownIndex { name: name.clone(), indices };
        }
        error
    })?;
    scope.to_positions(place, &mut clause.pattern);
    scope.clause(&mut clause)?;
    table.clauses.push(clause);
    Ok(())
}

impl Rule {
    pub fn parse(source: &str) -> Result<Self> {
        Self::checked(source, group_statements(source)?, true)
    }

    /// A reference needs no table. With no inputs of its own, it has those of the rule under test.
    pub fn parse_reference(source: &str, tested: &Self, inputs: &[Datum]) -> Result<Self> {
        let mut all = group_statements(source)?;
        if all.tables.is_empty() && all.definitions.iter().all(|it| it.first_index.is_none()) {
            let inherited = tested.inputs().zip(inputs).map(|(input, datum)| Definition {
                name: Name { span: Span::default(), ..input.name.clone() },
                value: Expr::implied(ExprKind::Constant(datum.clone()), Span::default()),
                ..input.clone()
            });
            all.definitions.splice(..0, inherited);
        }
        Self::checked(source, all, false)
    }

    fn checked(source: &str, mut all: Statements, needs_table: bool) -> Result<Self> {
        define_keys(&mut all, source);
        let table_name = |table: &TableDeclaration| TableName {
            name: table.name.text.clone(),
            keys: table.indices.iter().map(|index| index.keys).collect(),
        };
        let scope = &mut Scope {
            source,
            globals: all.definitions.iter().map(|it| it.name.text.clone()).collect(),
            tables: all.tables.iter().map(table_name).collect(),
            translated: all.translated,
            ..Scope::default()
        };
        all.definitions.iter_mut().try_for_each(|it| check_definition(scope, it))?;
        scope.text(&mut all.title)?;
        scope.text(&mut all.solution_name)?;
        all.tables.iter_mut().try_for_each(|table| check_table(scope, table))?;
        if needs_table && all.tables.is_empty() {
            return Err(RuleFault::MissingStatement("table").into());
        }
        if let Some(SolutionForm { index: Some(index), part, .. }) = &mut all.solution_form {
            check_index(index, &all.tables)?;
            scope.locals = vec![index.text.clone()];
            scope.text(part)?;
        }
        scope.locals.clear();
        scope.text(&mut all.cost)?;
        all.mistakes.iter_mut().try_for_each(|mistake| scope.template(&mut mistake.words))?;
        let sample_locals = check_samples(&mut all.samples, &all.definitions, source)?;
        all.picture.iter_mut().try_for_each(|picture| scope.all(&mut picture.arguments))?;
        all.namings.iter_mut().try_for_each(|naming| scope.expression(&mut naming.last))?;
        scope.may_read_tables = true;
        for table in &mut all.tables {
            scope.locals = table.indices.iter().map(|index| index.name.text.clone()).collect();
            scope.text(&mut table.captions.gives)?;
            scope.why(&mut table.captions.why)?;
        }
        for (name, clause) in all.clauses {
            add_clause(scope, &mut all.tables, name, clause)?;
        }
        scope.locals.clear();
        for requirement in all.requirements.iter_mut().chain(&mut all.warnings) {
            scope.expression(&mut requirement.condition)?;
            scope.text(&mut requirement.message)?;
        }
        let mut answer = all.answer.ok_or(RuleFault::MissingStatement("answer"))?;
        scope.clause(&mut answer)?;
        let is_unknown = |name: &&Name| {
            !scope.variables.contains(&name.text) && !scope.globals.contains(&name.text)
        };
        if let Some(name) = all.namings.iter().flat_map(|naming| &naming.variables).find(is_unknown)
        {
            return Err(scope.unknown(&name.text, name.span));
        }
        let is_unused = |text: &&Template| !scope.used_translations.contains(&text.span.start);
        if let Some(text) = scope.translated.iter().find(is_unused) {
            return Err(RuleFault::UnusedTranslation.at(text.span));
        }
        Ok(Self {
            source: source.into(),
            title: all.title,
            solution_name: all.solution_name,
            solution_form: all.solution_form,
            definitions: all.definitions,
            has_keys: all.tables.iter().flat_map(|it| &it.indices).any(|it| it.keys.is_some()),
            tables: all.tables,
            requirements: all.requirements,
            warnings: all.warnings,
            namings: all.namings,
            picture: all.picture,
            cost: all.cost,
            mistakes: all.mistakes,
            samples: all.samples,
            answer,
            has_gives: scope.has_gives,
            most_locals: scope.most_locals.max(sample_locals),
            translated_texts: std::mem::take(&mut scope.texts),
            translate_statements: all.translate_statements,
        })
    }

    /// Whether it adds cells up and never chooses among them. Then there is nothing to trace back.
    pub fn only_counts(&self) -> bool {
        let adds = |part: &Expr| matches!(&part.form, ExprKind::Binary(Operator::Add, both) if both.iter().all(|it| it.reads_table));
        let chooses = |part: &Expr| matches!(part.form, ExprKind::Choice(goal, _) if part.reads_table && goal.has_winners());
        let values =
            || self.tables.iter().flat_map(|table| &table.clauses).map(|clause| &clause.value);
        !self.has_gives
            && values().any(|it| it.holds(&adds))
            && !values().any(|it| it.holds(&chooses))
    }

    pub fn inputs(&self) -> impl Iterator<Item = &Definition> {
        self.definitions.iter().filter(|definition| definition.first_index.is_some())
    }

    pub fn typed(&self, span: Span) -> &str {
        &self.source[span.start..span.end]
    }

    /// The source with its texts in one language and no `translate` statements, for users to copy.
    pub fn source_in(&self, language: &str) -> String {
        let texts = self.translated_texts.iter();
        let texts = texts.map(|text| (text.span, self.typed(text.in_language(language).span)));
        let statements = self.translate_statements.iter().map(|&span| (span, ""));
        let mut changes = Vec::from_iter(texts.chain(statements));
        changes.sort_by_key(|(span, _)| span.start);
        let mut copy = String::new();
        let mut done = 0;
        for (span, replacement) in changes {
            // Skips a text that is nested in one that was already replaced.
            if let Some(between) = self.source.get(done..span.start) {
                copy.extend([between, replacement]);
                done = span.end;
            }
        }
        copy += &self.source[done..];
        format!("{}\n", copy.trim_end())
    }
}
