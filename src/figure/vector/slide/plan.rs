//! Chooses a slide's scale, the spacing of its table, and where each part stands.
//!
//! The table is at the top left. There is a column under it, a column on the right, and a foot of
//! the whole width. Parts are left out before the text gets smaller than ten points.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::HashMap;
use std::rc::Rc;

use itertools::{Itertools, iproduct};

use super::contents::{
    Contents, NOTE_INDENT, PART_GAP, STRIP_HEIGHT, StepContents, TOO_TALL, strips,
};
use crate::figure::vector::Point;
use crate::figure::vector::spacing::Spacing;

/// In per cent. The last gives text of ten points.
const READABLE_SCALES: [i32; 5] = [120, 110, 100, 92, 84];
/// For a table that is too large for those.
const SMALL_SCALES: [i32; 14] = [78, 72, 66, 60, 55, 50, 45, 40, 35, 30, 25, 20, 10, 5];
const GAPS: [i32; 7] = [22, 18, 14, 12, 10, 8, 6];
/// Up to this gap, each point of it is worth `GAP_WORTH` per cent of scale. More only fills the slide.
const AMPLE_GAP: i32 = 12;
const GAP_WORTH: i32 = 6;
/// Where the right column may begin, besides at the table's edge, in per cent of the width.
const SPLITS: [i32; 5] = [50, 42, 58, 34, 66];
pub const COLUMN_GAP: i32 = 14;
const NARROWEST_COLUMN: i32 = 100;
const NARROWEST_FORMULA: i32 = 140;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Right,
    Under,
    Foot,
}

/// The parts that can be left out.
#[derive(Clone, Copy)]
pub struct Extras {
    pub formula: bool,
    pub scene: bool,
    pub meaning: bool,
    /// The alignment of the cell that is being filled.
    pub partial_alignment: bool,
}

const ALL: Extras = Extras { formula: true, scene: true, meaning: true, partial_alignment: true };
const NONE: Extras =
    Extras { formula: false, scene: false, meaning: false, partial_alignment: false };
/// From the most wanted to the least.
const EXTRAS: [Extras; 8] = [
    ALL,
    Extras { partial_alignment: false, ..ALL },
    Extras { formula: true, scene: true, ..NONE },
    Extras { formula: true, meaning: true, ..NONE },
    Extras { formula: true, ..NONE },
    Extras { scene: true, meaning: true, ..NONE },
    Extras { meaning: true, ..NONE },
    NONE,
];

/// What is asked of a plan, besides that it fits.
#[derive(Clone, Copy)]
struct Standard {
    /// How many of `EXTRAS` are good enough.
    extras: usize,
    least_gap: i32,
    /// A note may take the recurrence's room for its one step.
    hides_for_notes: bool,
}

const LOWEST: Standard = Standard { extras: EXTRAS.len(), least_gap: 0, hides_for_notes: true };
/// From the highest to the lowest.
const STANDARDS: [Standard; 4] = [
    Standard { extras: 2, least_gap: 10, hides_for_notes: false },
    Standard { extras: 2, least_gap: 10, ..LOWEST },
    Standard { extras: 3, least_gap: 8, ..LOWEST },
    LOWEST,
];

#[derive(Clone, Copy)]
pub struct Size {
    pub scale: i32,
    pub spacing: Spacing,
    /// The slide's room and the table, both before scaling.
    pub room: Point,
    pub table: Point,
}

#[derive(Clone, Copy)]
pub struct Plan {
    pub size: Size,
    /// Where the right column begins.
    pub split: i32,
    standard: Standard,
    pub extras: Extras,
    pub formula: Place,
    /// With the cell's meaning above it, and the alignment under it.
    pub working: Place,
    pub note: Place,
    /// It comes first in its place, so that it holds still.
    pub scene: Place,
}

/// Of one step's parts in one width.
struct StepHeights {
    meaning: i32,
    working: i32,
    alignment: i32,
    note: i32,
}

struct Heights {
    formula: i32,
    steps: Vec<StepHeights>,
}

pub struct Planner<'c, 'f> {
    contents: &'c Contents<'f>,
    by_width: RefCell<HashMap<i32, Rc<Heights>>>,
}

/// A part that is there has a gap under it.
fn with_gap(height: i32) -> i32 {
    if height > 0 { height + PART_GAP } else { 0 }
}

/// The readable sizes, the best first, and then the others. `table` measures it in a spacing.
pub fn sizes(room: Point, table: impl Fn(Spacing) -> Point) -> [Vec<Size>; 2] {
    let size = |(scale, gap): (i32, i32)| {
        let room = Point { x: room.x * 100 / scale, y: room.y * 100 / scale };
        let spacing = Spacing::of_slide(gap, room.x);
        Size { scale, spacing, room, table: table(spacing) }
    };
    let readable = iproduct!(READABLE_SCALES, GAPS)
        .sorted_by_key(|&(scale, gap)| Reverse(scale + GAP_WORTH * gap.min(AMPLE_GAP)));
    let small = SMALL_SCALES.map(|scale| size((scale, GAPS[GAPS.len() - 1])));
    [readable.map(size).collect(), small.into()]
}

impl Size {
    pub fn holds_table(&self) -> bool {
        self.table.x <= self.room.x && self.table.y <= self.room.y
    }
}

impl Plan {
    /// Down to a multiple of ten, so that fewer widths are measured.
    pub fn width(&self, place: Place) -> i32 {
        let width = match place {
            Place::Right => self.size.room.x - self.split,
            Place::Under => self.split - COLUMN_GAP,
            Place::Foot => self.size.room.x,
        };
        width / 10 * 10
    }

    /// The top of a column.
    pub fn top(&self, place: Place) -> i32 {
        let is_beside = place == Place::Right && self.split >= self.size.table.x + COLUMN_GAP;
        if is_beside { 0 } else { self.size.table.y + PART_GAP }
    }
}

impl<'c, 'f> Planner<'c, 'f> {
    pub fn new(contents: &'c Contents<'f>) -> Self {
        Self { contents, by_width: RefCell::default() }
    }

    fn measure(&self, width: i32) -> Heights {
        let step = |step: &StepContents| StepHeights {
            meaning: step.meaning.height(width),
            working: step.working.height(width),

            alignment: step.alignment.map_or(0, |alignment| {
                strips(alignment, width).map_or(TOO_TALL, |all| all.len() as i32 * STRIP_HEIGHT)
            }),
            note: step.note.height(width - NOTE_INDENT),
        };
        let formula = match self.contents.formula(width).height(width) {
            1.. if width < NARROWEST_FORMULA => TOO_TALL,
            height => height,
        };
        Heights { formula, steps: self.contents.steps.iter().map(step).collect() }
    }

    fn heights(&self, width: i32) -> Rc<Heights> {
        self.by_width
            .borrow_mut()
            .entry(width)
            .or_insert_with(|| Rc::new(self.measure(width)))
            .clone()
    }

    /// What one step puts in a place, with the gap under its last part.
    fn height(&self, plan: &Plan, place: Place, step: usize, extras: Extras) -> i32 {
        let Contents { steps, scene_size, .. } = self.contents;
        let has_scene = extras.scene && plan.scene == place && scene_size.y > 0;
        let has_formula = extras.formula && plan.formula == place;
        let has_note = plan.note == place && !steps[step].note.0.is_empty();
        if !(has_scene || has_formula || has_note || plan.working == place) {
            return 0;
        }
        let width = plan.width(place);
        if width < NARROWEST_COLUMN || (has_scene && scene_size.x > width) {
            return TOO_TALL;
        }
        let heights = self.heights(width);
        let own = &heights.steps[step];

        let has_alignment = extras.partial_alignment || !steps[step].is_filling;
        let working = own.working
            + if extras.meaning { own.meaning } else { 0 }
            + if has_alignment { own.alignment } else { 0 };
        let parts = [
            (has_scene, scene_size.y),
            (has_formula, heights.formula),
            (plan.working == place, working),
            (has_note, own.note),
        ];
        parts
            .into_iter()
            .filter(|&(is_there, _)| is_there)
            .map(|(_, height)| with_gap(height))
            .sum()
    }

    /// What the tallest step puts at the foot, over the footer.
    pub fn foot_height(&self, plan: &Plan) -> i32 {
        let steps = 0..self.contents.steps.len();
        let tallest = steps.map(|step| self.height(plan, Place::Foot, step, plan.extras)).max();
        tallest.unwrap_or(0) + with_gap(self.contents.footer.height(plan.width(Place::Foot)))
    }

    /// What a step shows above `bottom`. A note or the result may take the room of other parts.
    pub fn extras_at(&self, plan: &Plan, step: usize, bottom: i32) -> Option<Extras> {
        let fits = |extras: &Extras| {
            [Place::Right, Place::Under].into_iter().all(|place| {
                match self.height(plan, place, step, *extras) {
                    0 => true,
                    height => plan.top(place) + height - PART_GAP <= bottom,
                }
            })
        };
        let all = plan.extras;
        let fewer = [
            Extras { partial_alignment: false, ..all },
            Extras { partial_alignment: false, formula: false, ..all },
            Extras { scene: all.scene, ..NONE },
        ];
        let own = &self.contents.steps[step];
        let has_note = !own.note.0.is_empty();
        let tried = if own.is_result || (has_note && plan.standard.hides_for_notes) {
            fewer.len()
        } else {
            usize::from(has_note)
        };
        [all].into_iter().chain(fewer.into_iter().take(tried)).find(fits)
    }

    fn fits(&self, plan: &Plan) -> bool {
        let mut steps = 0..self.contents.steps.len();
        // Most plans fail even with nothing at the foot, which is quicker to see.
        if steps.clone().any(|step| self.extras_at(plan, step, plan.size.room.y).is_none()) {
            return false;
        }
        let bottom = plan.size.room.y - self.foot_height(plan);
        plan.size.table.y <= bottom
            && steps.all(|step| self.extras_at(plan, step, bottom).is_some())
    }

    /// Under a wide table, the left column is filled first.
    fn is_lopsided(&self, plan: &Plan) -> bool {
        let has_scene = plan.extras.scene && self.contents.scene_size.y > 0;
        let mut places =
            [plan.formula, plan.working].into_iter().chain(has_scene.then_some(plan.scene));
        plan.top(Place::Right) > 0 && !places.contains(&Place::Under)
    }

    /// The first that fits, of the arrangements in which the text is easiest to follow.
    fn arranged(&self, standard: Standard, extras: Extras, size: Size) -> Option<Plan> {
        use Place::{Foot, Right, Under};
        let beside =
            size.table.x.max(self.contents.scene_size.x * i32::from(extras.scene)) + COLUMN_GAP;
        let splits = [beside, size.table.x + COLUMN_GAP]
            .into_iter()
            .chain(SPLITS.map(|percent| size.room.x * percent / 100));
        let scenes = if extras.scene && self.contents.scene_size.y > 0 {
            &[Under, Right, Foot][..]
        } else {
            &[Under]
        };
        let texts = [
            [Right, Right],
            [Right, Under],
            [Under, Right],
            [Under, Under],
            [Right, Foot],
            [Under, Foot],
        ];
        iproduct!(texts, splits.dedup(), scenes, [Foot, Under, Right])
            .map(|([formula, working], split, &scene, note)| Plan {
                size,
                split,
                standard,
                extras,
                formula,
                working,
                note,
                scene,
            })
            .find(|plan| !self.is_lopsided(plan) && self.fits(plan))
    }

    pub fn plan(&self, [readable, small]: [Vec<Size>; 2]) -> Plan {
        let last_resort = Plan {
            size: small[small.len() - 1],
            split: small[small.len() - 1].table.x + COLUMN_GAP,
            standard: LOWEST,
            extras: NONE,
            formula: Place::Right,
            working: Place::Right,
            note: Place::Right,
            scene: Place::Under,
        };
        let under = |standard: Standard| {
            let sizes = readable
                .iter()
                .filter(|size| size.holds_table() && size.spacing.gap >= standard.least_gap);
            iproduct!(&EXTRAS[..standard.extras], sizes)
                .find_map(|(&extras, &size)| self.arranged(standard, extras, size))
        };
        let shrunk = || {
            iproduct!(small.iter().filter(|size| size.holds_table()), EXTRAS)
                .find_map(|(&size, extras)| self.arranged(LOWEST, extras, size))
        };
        STANDARDS.into_iter().find_map(under).or_else(shrunk).unwrap_or(last_resort)
    }
}
