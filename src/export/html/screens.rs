//! Every screen of one example: its slides, its steps, and the other solutions that it shows.

use serde_json::{Value, json};

use super::board::{Board, CellShapes, view_at};
use super::panel::{panel, spoken};
use super::pieces::{PieceId, Pieces};
use super::prose::prose_paragraph;
use crate::engine::{Interrupted, Progress};
use crate::explain::say;
use crate::export::Page;
use crate::export::document_text::escaped;
use crate::export::format::MAX_PAGE_STEPS;
use crate::lesson::{AnchorPoint, Illustration, Slide, View};
use crate::stepping::{Count, Request, Reveal, Step, Steppable, Walkthrough};

/// What a screen shows, with its cell's value or without.
#[derive(Default)]
pub struct Content {
    pub panel: Vec<PieceId>,
    pub note: Vec<PieceId>,
    /// The cells that stand out, by their places.
    pub marks: Vec<(usize, CellShapes)>,
    /// The place of the cell that is kept in view.
    pub centre: usize,
    /// The part of the figure that is in view, if not all of it is.
    pub view: Option<String>,
    /// For a screen reader, before the note.
    pub spoken: String,
}

#[derive(Default)]
pub struct Screen {
    /// Its part of the page's address.
    pub address: String,
    pub status: String,
    /// `None` where no table is shown.
    pub step: Option<usize>,
    pub shown: Content,
    pub hidden: Option<Content>,
    pub is_stop: bool,
}

impl Content {
    pub fn json(&self) -> Value {
        json!({"panel": self.panel, "note": self.note, "marks": self.marks, "centre": self.centre, "view": self.view, "spoken": escaped(&self.spoken)})
    }
}

pub struct Writer<'a> {
    pub page: &'a Page,
    /// For the last step, with the solutions counted.
    pub finished: Request,
    pub board: Option<&'a Board<'a>>,
    pub pieces: &'a mut Pieces,
    pub progress: &'a Progress,
}

impl Writer<'_> {
    fn request(&self, step: usize, view: View) -> Result<Request, Interrupted> {
        let mut request = Request { step, view, ..self.finished.clone() };
        if let Some(walk) = self.page.subject.table().filter(|_| view == View::Tree) {
            request.calls = Count::Known(walk.count_calls(walk.at(step).centre(), self.progress)?);
        }
        Ok(request)
    }

    fn content(&mut self, step: &Step) -> Content {
        let mut content = Content {
            panel: self.pieces.ids(panel(step, self.page.locale)),
            note: self.pieces.ids(step.note.iter().map(prose_paragraph)),
            spoken: spoken(step),
            ..Content::default()
        };
        if let Some((grid, board)) = step.grid.as_ref().zip(self.board) {
            content.centre = board.place(grid.centre);
            content.view = board.view(grid);
            for &cell in grid.sources.iter().chain(&grid.focus) {
                let shapes = board.look(&(grid.look)(cell), &[], self.pieces);
                content.marks.push((board.place(cell), shapes));
            }
        }
        content
    }

    fn step_screen(&mut self, number: usize) -> Result<Screen, Interrupted> {
        let Page { subject, locale, .. } = self.page;
        let request = self.request(number, view_at(&**subject, number))?;
        let step = subject.step(&request);
        let has_value_to_hide = step.grid.as_ref().is_some_and(|grid| grid.focus.is_some());
        let hidden = has_value_to_hide
            .then(|| subject.step(&Request { reveal: Reveal::Sources, ..request }));
        Ok(Screen {
            address: format!("step={number}"),
            status: subject.status(number, *locale).join(" ").trim_end().into(),
            step: step.grid.as_ref().map(|_| number),
            shown: self.content(&step),
            hidden: hidden.map(|step| self.content(&step)),
            is_stop: subject.is_stop(number),
        })
    }

    fn slide_screen(&mut self, number: usize, slide: &Slide) -> Result<Screen, Interrupted> {
        let Page { subject, locale, .. } = self.page;
        let request = match slide.illustration {
            Illustration::Cell { cell, view: Some(view) } => self
                .request(subject.step_of(AnchorPoint::Cell(cell)).min(subject.last_step()), view)?,
            _ => Request::at(0, *locale),
        };
        let step = subject.slide(slide, &request);
        let count = subject.example().slides.len();
        Ok(Screen {
            address: format!("slide={number}"),
            status: format!("{} {number}/{count}", say!(locale, StatusSlide)),
            step: step.grid.as_ref().map(|_| request.step),
            shown: self.content(&step),
            hidden: None,
            is_stop: true,
        })
    }

    /// The result with another solution. It marks the cells that look otherwise than at the result.
    fn solution_screen(
        &mut self,
        number: usize,
        walk: &Walkthrough,
    ) -> Result<Screen, Interrupted> {
        let (last, other) = (self.page.subject.last_step(), walk as &dyn Steppable);
        let request = self.request(last, view_at(&*self.page.subject, last))?;
        let step = other.step(&Request { step: other.last_step(), ..request });
        let mut shown = self.content(&step);
        if let Some((grid, board)) = step.grid.as_ref().zip(self.board) {
            shown.marks = board.changes_from_result(grid, self.pieces);
        }
        Ok(Screen {
            address: format!("solution={number}"),
            status: other.status(other.last_step(), self.page.locale).concat(),
            step: Some(last),
            shown,
            hidden: None,
            is_stop: true,
        })
    }

    pub fn screens(&mut self) -> Result<Vec<Screen>, Interrupted> {
        let page = self.page;
        let mut screens = Vec::new();
        for (number, slide) in (1..).zip(&page.subject.example().slides) {
            screens.push(self.slide_screen(number, slide)?);
        }
        for step in 0..=page.subject.last_step() {
            self.progress.check()?;
            screens.push(self.step_screen(step)?);
        }
        let count = self.finished.solutions.clone();
        if let Some((walk, count)) = page.subject.table().zip(count.known()) {
            for (number, further) in (2..).zip(walk.solutions_in_turn(count).take(MAX_PAGE_STEPS)) {
                self.progress.check()?;
                screens.push(self.solution_screen(number, &further)?);
            }
        }
        Ok(screens)
    }
}
