//! Edits the strings, the algorithm and the costs, or the inputs of a rule.

use super::{Field, InputForm};
use crate::engine::{Choice, FillOrder, StringEnd, recurrences};
use crate::explain::visible;
use crate::input::MATRICES;
use crate::lesson::{Algorithm, Cause, Example, GivenInput, GivenInputs, Key, Matrix};
use crate::subjects::{NamedInput, Subject};

/// Stands in the field for a matrix or word list that has been read.
const LOADED: &str = "(...)";
/// The order that the program finds for a rule.
const FOUND_ORDER: &str = "auto";

/// What an empty field shows: its default, or in brackets what it takes.
fn placeholder(key: Key, algorithm: Algorithm) -> String {
    let names = match key {
        Key::GapExtend => return placeholder(Key::Gap, algorithm),
        Key::FreeEnds => StringEnd::names(),
        Key::Matrix if Key::Gap.usual_weight(algorithm).is_some() => {
            MATRICES.iter().map(|it| it.name).collect()
        }
        _ => return key.usual_weight(algorithm).map(|it| it.to_string()).unwrap_or_default(),
    };
    format!("({})", names.join(", "))
}

pub struct Editor {
    pub form: InputForm,
    example: Example,
    /// Of a rule. Its form has a field for each, and then one for the order.
    inputs: Vec<NamedInput>,
}

impl Editor {
    fn of_named_inputs(example: Example, inputs: Vec<NamedInput>) -> Self {
        let field = |input: &NamedInput| Field {
            label: Some(input.name.clone()),
            ..Field::new("", input.text.clone(), Vec::new())
        };
        let orders = [FOUND_ORDER].into_iter().chain(FillOrder::names()).collect();
        let order = example.options.get(Key::Order).unwrap_or(FOUND_ORDER.into());
        let order = Field::new(Key::Order.name(), order, orders);
        let fields = inputs.iter().map(field).chain([order]).collect();
        Self { form: InputForm::new(fields), example, inputs }
    }

    /// An input that has the rule's own value is left to the rule, whose file may change.
    fn edited_inputs(&self) -> Result<Example, Cause> {
        let old = &self.example.options;
        let typed =
            || self.inputs.iter().zip(self.form.fields.iter().map(|field| field.input.value()));
        let changed = typed().filter(|(input, text)| input.usual != *text);
        let given =
            changed.map(|(input, text)| GivenInput { name: input.name.clone(), text: text.into() });
        let is_as_before = old.against.is_none() && typed().all(|(input, text)| input.text == text);
        let mut options =
            if is_as_before { old.clone() } else { old.with_inputs(GivenInputs(given.collect())) };
        options.step = None;
        match self.form.value(Key::Order.name()) {
            FOUND_ORDER => options.clear(Key::Order),
            order => options.set(Key::Order, order)?,
        }
        Ok(self.example.with_options(options))
    }

    pub fn of(subject: &Subject) -> Self {
        Self::new(subject.example().clone(), subject.named_inputs())
    }

    pub fn new(example: Example, inputs: Vec<NamedInput>) -> Self {
        if example.options.takes(Key::Inputs) {
            return Self::of_named_inputs(example, inputs);
        }
        let field = |&key: &Key| {
            let info = key.info();
            let mut choices =
                if info.value_name.is_empty() { vec!["false", "true"] } else { (info.choices)() };
            // A rule has a form of its own.
            choices.retain(|&name| name != Algorithm::Rule.name());
            let value = match key {
                Key::Matrix if let Some(Matrix::Builtin { name, .. }) = example.options.matrix => {
                    Some(name.into())
                }
                Key::Matrix | Key::Words => example.options.has(key).then(|| LOADED.into()),
                Key::Order if example.options.recurrence().is_some() => None,
                _ => example.options.get(key),
            };
            let value = value.or(choices.first().map(|&first| first.into()));
            let own_name = match key {
                Key::X => example.options.get(Key::XName),
                Key::Y => example.options.get(Key::YName),
                _ => None,
            };
            let label = own_name.map(|name| visible(&name));
            Field { label, ..Field::new(info.name, value.unwrap_or_default(), choices) }
        };
        let form = InputForm::new(Key::editable().iter().map(field).collect());
        let mut editor = Self { form, example, inputs };
        editor.follow_algorithm();
        editor.form.current = editor.form.fields.iter().position(|field| field.shown).unwrap_or(0);
        editor
    }

    fn algorithm(&self) -> Algorithm {
        Algorithm::named(self.form.value(Key::Algorithm.name()))
            .unwrap_or(Algorithm::Table(recurrences::EDIT))
    }

    /// Shows the fields that the chosen algorithm uses. The others keep what was typed.
    pub fn follow_algorithm(&mut self) {
        if self.example.options.takes(Key::Inputs) {
            return;
        }
        let algorithm = self.algorithm();

        let is_affine = !self.form.value(Key::GapOpen.name()).trim().is_empty();
        let unused_gap = if is_affine { Key::Gap } else { Key::GapExtend };
        for (field, key) in self.form.fields.iter_mut().zip(Key::editable()) {
            field.shown = (key.info().applies)(algorithm)
                && key != unused_gap
                && (key != Key::Order || algorithm.recurrence().is_none());
            field.usual = placeholder(key, algorithm);
        }
    }

    /// Whether the cursor is on X of a new form whose Y is still empty.
    pub fn is_y_wanted(&self) -> bool {
        self.form.fields[self.form.current].name == Key::X.name()
            && self.form.value(Key::Y.name()).is_empty()
            && self.example.options.y.is_none()
    }

    pub fn edited(&self) -> Result<Example, Cause> {
        if self.example.options.takes(Key::Inputs) {
            return self.edited_inputs();
        }
        let old = &self.example.options;
        let mut options = old.clone();
        if self.algorithm().recurrence().is_some() != old.recurrence().is_some() {
            options.order = None;
        }
        for (field, key) in
            self.form.fields.iter().zip(Key::editable()).filter(|(field, _)| field.shown)
        {
            match field.input.value() {
                text if matches!(key, Key::X | Key::Y | Key::Word) => options.set(key, text)?,
                LOADED if old.has(key) => {}
                text if key != Key::Algorithm
                    && !old.has(key)
                    && field.choices.first() == Some(&text) => {}
                text if text.trim().is_empty() => options.clear(key),
                text => options.set(key, text)?,
            }
        }
        options.clear(if options.gap_open.is_some() { Key::Gap } else { Key::GapExtend });
        if !options.same_answers(old) {
            // These were about the old table, and have no field in which to mend them.
            (options.from, options.step, options.blank, options.start) = Default::default();
            let problem = Example::of(options.clone()).problem();
            if problem.is_err_and(|error| matches!(error.cause, Cause::CasesForm)) {
                options.form = None;
            }
        }
        Ok(self.example.with_options(options))
    }
}
