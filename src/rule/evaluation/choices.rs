//! `min`, `max`, `sum`, `product`, `any` and `all`.

use std::ops::Range;

use super::expressions::mismatch;
use super::state::{Eval, Evaluator, Halt};
use super::working::{Exclusion, MAX_EXCLUSIONS, MainChoice, Way};
use crate::engine::Value;
use crate::rule::syntax::tree::{Aggregate, Expr, Filter, Offer, Operator};
use crate::rule::{Datum, Span, Wanted};

/// The running result of a choice.
struct Accumulator {
    goal: Aggregate,
    value: Value,
    /// Its options are the cell's candidates, and are being recorded.
    is_main: bool,
    /// The index of the current option.
    option: usize,
    count: usize,
    excluded: usize,
    is_waiting: bool,
    /// The range of the best option's sources in the recorder's list.
    best_sources: Range<usize>,
}

impl<'a> Evaluator<'a> {
    pub(super) fn choice(
        &mut self,
        expression: &'a Expr,
        goal: Aggregate,
        offers: &'a [Offer],
    ) -> Eval<Value> {
        let mut is_main = false;
        if let Some(recorder) = &mut self.recorder {
            is_main =
                expression.reads_table && !recorder.is_consulting && recorder.choice.is_none();
            if is_main {
                recorder.choice = Some(MainChoice { expression, goal, value: goal.identity() });
                if let Some(forced) = recorder.forced.as_ref().filter(|_| recorder.skips_choice) {
                    return Ok(forced.clone());
                }
            }
        }
        let earlier = self.source_count();
        let best_sources = earlier..earlier;
        let acc = &mut Accumulator {
            goal,
            value: goal.identity(),
            is_main,
            option: 0,
            count: 0,
            excluded: 0,
            is_waiting: false,
            best_sources,
        };
        if let [only] = offers
            && only.filters.is_empty()
            && !expression.reads_table
        {
            return self.over_items(&only.value, acc);
        }
        for (option, offer) in offers.iter().enumerate() {
            acc.option = option;
            self.offer(offer, &offer.filters, acc)?;
        }
        if acc.is_waiting {
            return Err(Halt::Waiting);
        }
        if expression.reads_table {
            // The outermost choice ends last.
            self.read_stats.candidates = acc.count;
            self.read_stats.cases = acc.count + acc.excluded;
        }
        match self.recorder.as_mut().filter(|_| is_main) {
            Some(recorder) => {
                recorder.choice = Some(MainChoice { expression, goal, value: acc.value.clone() });
                Ok(recorder.forced.clone().unwrap_or(acc.value.clone()))
            }
            None => Ok(acc.value.clone()),
        }
    }

    /// `max(list)` chooses among the list's items.
    #[inline(never)]
    fn over_items(&mut self, expression: &'a Expr, acc: &mut Accumulator) -> Eval<Value> {
        let datum = self.datum(expression)?;
        let items = if let Datum::List(list) = &*datum {
            &list.items
        } else {
            std::slice::from_ref(&*datum)
        };
        self.budget.spend(items.len())?;
        for item in items {
            let value =
                item.number().ok_or_else(|| mismatch(Wanted::Number, item, expression.span))?;
            self.accumulate(&value, expression.span, acc)?;
        }
        Ok(acc.value.clone())
    }

    /// If an option reads an unfilled cell, the others still run, so all missing cells are found.
    #[inline(always)]
    fn offer(
        &mut self,
        offer: &'a Offer,
        filters: &'a [Filter],
        acc: &mut Accumulator,
    ) -> Eval<()> {
        let outcome = match filters {
            [] => self.add_candidate(offer, acc),
            [filter, rest @ ..] => self.filter(offer, filter, rest, acc),
        };
        if matches!(outcome, Err(Halt::Waiting)) {
            acc.is_waiting = true;
            return Ok(());
        }
        outcome
    }

    fn filter(
        &mut self,
        offer: &'a Offer,
        filter: &'a Filter,
        rest: &'a [Filter],
        acc: &mut Accumulator,
    ) -> Eval<()> {
        match filter {
            Filter::For { variables, over } => {
                self.for_each_item(variables, over, |evaluator| evaluator.offer(offer, rest, acc))
            }
            Filter::If(condition) if self.condition(condition)? => self.offer(offer, rest, acc),
            Filter::If(condition) => {
                acc.excluded += 1;
                if acc.is_main {
                    self.record_exclusion(offer, condition, rest);
                }
                Ok(())
            }
        }
    }

    /// Folds in a value, and returns whether it is better than all before it.
    #[inline(always)]
    fn accumulate(&mut self, value: &Value, span: Span, acc: &mut Accumulator) -> Eval<bool> {
        let truth = || {
            value
                .truth()
                .ok_or_else(|| mismatch(Wanted::Truth, &Datum::Number(value.clone()), span))
        };
        let is_first = acc.count == 0;
        acc.count += 1;
        let is_best = match acc.goal {
            Aggregate::Min => is_first || self.order(value, &acc.value)?.is_lt(),
            Aggregate::Max => is_first || self.order(value, &acc.value)?.is_gt(),
            Aggregate::Sum | Aggregate::Product => {
                let operator =
                    if acc.goal == Aggregate::Sum { Operator::Add } else { Operator::Multiply };
                acc.value = self.arithmetic(operator, &acc.value, value, span)?;
                return Ok(false);
            }
            Aggregate::Any => {
                let is_first_true = truth()? && acc.value != Value::ONE;
                if is_first_true {
                    acc.value = Value::TRUE;
                }
                return Ok(is_first_true);
            }
            Aggregate::All => {
                acc.value = Value::from(truth()? && acc.value == Value::ONE);
                return Ok(false);
            }
        };
        if is_best {
            acc.value = value.clone();
        }
        Ok(is_best)
    }

    #[inline(always)]
    fn add_candidate(&mut self, offer: &'a Offer, acc: &mut Accumulator) -> Eval<()> {
        let earlier = self.source_count();
        let value = self.number(&offer.value)?;
        let is_best = self.accumulate(&value, offer.value.span, acc)?;
        if self.recorder.is_some() {
            self.record_candidate(offer, value, earlier, is_best, acc);
        }
        Ok(())
    }

    #[inline(never)]
    fn record_exclusion(&mut self, offer: &'a Offer, condition: &'a Expr, rest: &[Filter]) {
        let Some(recorder) = &mut self.recorder else { return };
        recorder.consulted.clear();
        // Only the last condition rules out one whole case. Those before it say what the cases are.
        if rest.is_empty() && recorder.exclusions.len() < MAX_EXCLUSIONS {
            recorder.exclusions.push(Exclusion { offer, condition, locals: self.locals.clone() });
        }
    }

    /// The option's own sources are the recorder's sources from index `earlier` on.
    #[inline(never)]
    fn record_candidate(
        &mut self,
        offer: &'a Offer,
        value: Value,
        earlier: usize,
        is_best: bool,
        acc: &mut Accumulator,
    ) {
        let Some(recorder) = &mut self.recorder else { return };
        if acc.is_main {
            let way = Way {
                offer: Some(offer),
                number: if offer.has_loop() { acc.count - 1 } else { acc.option },
                locals: self.locals.clone(),
                value,
                sources: recorder.sources.split_off(earlier),
                consulted: std::mem::take(&mut recorder.consulted),
                wins: false,
            };
            recorder.keep(way, is_best);
        } else if is_best {
            recorder.demote(acc.best_sources.clone());
            acc.best_sources.end = recorder.sources.len();
        } else if acc.goal.has_winners() {
            recorder.demote(earlier..recorder.sources.len());
        }
    }
}
