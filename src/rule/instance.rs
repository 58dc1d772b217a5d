//! A rule with values for its inputs: its `let` values, and the sizes of its tables.

use std::collections::HashSet;
use std::sync::Arc;

use super::error::Message;
use super::evaluation::{Budget, Eval, Evaluator, Store};
use super::limits::{MAX_CELLS, MAX_KEPT_ITEMS, MAX_LAYERS, MAX_WORK};
use super::syntax::declarations::{Requirement, TableDeclaration};
use super::{Datum, Extent, IndexRange, Limit, Result, Rule, RuleFault, texts};

/// A value for each of a rule's inputs, in its order.
pub type Inputs = Vec<Datum>;

#[derive(Debug)]
pub struct Instance {
    pub rule: Arc<Rule>,
    pub inputs: Inputs,
    pub globals: Vec<Datum>,
    pub extents: Vec<Extent>,
}

impl Rule {
    /// The default values of the inputs.
    pub fn own_inputs(&self) -> Result<Inputs> {
        let mut evaluator = Evaluator::new(self, &[], Budget::new(MAX_WORK, None));
        self.inputs().map(|input| Ok(evaluator.datum(&input.value)?.into_owned())).collect()
    }

    pub fn input_names(&self) -> impl Iterator<Item = &str> {
        self.inputs().map(|input| input.name.text.as_str())
    }

    pub fn input_named(&self, name: &str) -> Option<usize> {
        self.input_names().position(|own| own == name)
    }
}

/// Calls `visit` with the layer, row and columns of each row of a table. The first `level` indices
/// already have their values, and `outer` holds them.
fn each_row<'a>(
    evaluator: &mut Evaluator<'a>,
    table: &'a TableDeclaration,
    level: usize,
    outer: [i64; 2],
    visit: &mut dyn FnMut([i64; 2], IndexRange) -> Eval<()>,
) -> Eval<()> {
    let range = evaluator.range(&table.indices[level].bounds)?;
    if level + 1 == table.indices.len() {
        return visit(outer, range);
    }
    if range.count > MAX_CELLS {
        return Err(RuleFault::Limit(Limit::Cells).at(table.name.span).into());
    }
    for skipped in 0..range.count {
        evaluator.budget.spend(1)?;
        evaluator.locals[level] = evaluator.index_value(&table.indices[level], range.at(skipped));
        each_row(evaluator, table, level + 1, [outer[1], range.at(skipped)], visit)?;
    }
    Ok(())
}

fn measure<'a>(
    evaluator: &mut Evaluator<'a>,
    table: &'a TableDeclaration,
    offset: usize,
) -> Result<Extent> {
    let empty = Extent::empty(table.indices.len(), offset);
    let mut extent = empty;
    let too_large = |limit| Err(RuleFault::Limit(limit).at(table.name.span).into());
    each_row(evaluator, table, 0, [0; 2], &mut |[layer, row], columns| {
        let own = [IndexRange::of(layer, layer), IndexRange::of(row, row), columns];
        extent.axes.iter_mut().zip(own).for_each(|(axis, own)| *axis = axis.joined(own));
        let rows = extent.axes[0].count.saturating_mul(extent.axes[1].count);
        match extent.area().max(rows) > MAX_CELLS - offset {
            true => too_large(Limit::Cells),
            false if extent.axes[0].count > MAX_LAYERS => too_large(Limit::Layers),
            false => Ok(()),
        }
    })?;
    Ok(if extent.area() == 0 { empty } else { extent })
}

pub(super) fn check<'a>(evaluator: &mut Evaluator<'a>, requirement: &'a Requirement) -> Eval<()> {
    if evaluator.condition(&requirement.condition)? {
        return Ok(());
    }
    let mut messages = Vec::new();
    if let Some(text) = &requirement.message {
        let translated = text.translations.iter().map(|it| it.language.as_str());
        for language in [""].into_iter().chain(translated) {
            let text = texts::message(evaluator, text, language);
            messages.push(Message { language: language.into(), text });
        }
    }
    Err(RuleFault::Unmet(messages).at(requirement.condition.span).into())
}

impl Instance {
    /// It has no cells until `allocate` is called.
    pub fn new(rule: Arc<Rule>, inputs: Inputs) -> Self {
        let extents =
            rule.tables.iter().map(|table| Extent::empty(table.indices.len(), 0)).collect();
        let globals = vec![Datum::whole(0); rule.definitions.len()];
        Self { rule, inputs, globals, extents }
    }

    fn define(&mut self, budget: &mut Budget) -> Result<()> {
        let mut inputs = self.inputs.iter();
        let mut kept_items = 0;
        for (slot, definition) in self.rule.definitions.iter().enumerate() {
            if let Some(first) = definition.first_index {
                self.globals[slot] =
                    inputs.next().map_or(Datum::whole(0), |it| it.numbered_from(first));
                continue;
            }
            if definition.parameters.is_some() {
                continue;
            }
            let mut evaluator = Evaluator::new(&self.rule, &self.globals, *budget);
            let datum = evaluator.datum(&definition.value).map(|it| it.into_owned());
            budget.spent = evaluator.budget.spent;
            self.globals[slot] = datum?;
            kept_items += self.globals[slot].size();
            if kept_items > MAX_KEPT_ITEMS {
                return Err(RuleFault::Limit(Limit::Items).at(definition.name.span));
            }
        }
        Ok(())
    }

    /// The value of each input and each `let`.
    pub fn globals(rule: Arc<Rule>, inputs: Inputs) -> Result<Vec<Datum>> {
        let mut instance = Self::new(rule, inputs);
        instance.define(&mut Budget::new(MAX_WORK, None))?;
        Ok(instance.globals)
    }

    /// A cell is found by its key, so no two keys of an index may be equal.
    fn check_keys(&self) -> Result<()> {
        for index in self.rule.tables.iter().flat_map(|table| &table.indices) {
            let mut seen = HashSet::new();
            let mut keys = index.keys.iter().flat_map(|&slot| self.globals[slot].items());
            if let Some(key) = keys.find(|key| !seen.insert(key.to_string())) {
                return Err(RuleFault::RepeatedKey(key.quoted()).at(index.bounds[1].span));
            }
        }
        Ok(())
    }

    /// Evaluates definitions, bounds and the requirements that read no table. Returns empty tables.
    pub(super) fn allocate(&mut self, budget: &mut Budget) -> Result<Store> {
        self.define(budget)?;
        let evaluator = &mut Evaluator::new(&self.rule, &self.globals, *budget);
        for requirement in self.rule.requirements.iter().filter(|it| !it.condition.reads_table) {
            check(evaluator, requirement)?;
        }
        self.check_keys()?;
        let mut extents = Vec::new();
        let mut area = 0;
        for table in &self.rule.tables {
            let extent = measure(evaluator, table, area)?;
            area += extent.area();
            extents.push(extent);
        }
        evaluator.budget.spend(area)?;
        let mut store = Store::default();
        let reserved =
            store.values.try_reserve_exact(area).and(store.lines.try_reserve_exact(area));
        reserved.map_err(|_| RuleFault::OutOfMemory)?;
        store.values.resize(area, Default::default());
        store.lines.resize(area, Store::OUTSIDE);
        for (table, extent) in self.rule.tables.iter().zip(&extents) {
            each_row(evaluator, table, 0, [0; 2], &mut |[layer, row], columns| {
                if let Some(first) = extent.place([layer, row, columns.first]) {
                    store.lines[first..first + columns.count].fill(Store::EMPTY);
                }
                Ok(())
            })?;
        }
        budget.spent = evaluator.budget.spent;
        self.extents = extents;
        Ok(store)
    }
}
