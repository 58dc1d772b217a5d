//! Chooses how a grid of characters is spaced, how its layers are tiled, and where its panel goes.

use ratatui::layout::Size;

use super::layout::{Placement, Planner, RULE_WIDTH, fits};
use super::pen::length;
use super::window::{LAYER_GAP, Tiling, Window};
use crate::figure::chars::{CharGrid, LabelWidths, Spacing};
use crate::step::Grid;

/// From the roomiest down.
const ROOMY_SPACINGS: [Spacing; 3] = [
    Spacing::Open { gap: 3, padding: 2, cell_lines: 3 },
    Spacing::Open { gap: 3, padding: 2, cell_lines: 1 },
    Spacing::Open { gap: 3, padding: 1, cell_lines: 1 },
];
/// With tall cells, to fill a large window that cannot have larger letters.
const VAST_SPACINGS: [Spacing; 5] = [
    Spacing::Open { gap: 5, padding: 5, cell_lines: 5 },
    Spacing::Open { gap: 5, padding: 3, cell_lines: 5 },
    Spacing::Open { gap: 5, padding: 3, cell_lines: 3 },
    ROOMY_SPACINGS[0],
    Spacing::Open { gap: 1, padding: 2, cell_lines: 3 },
];
const TIGHT_SPACINGS: [Spacing; 2] = [Spacing::TEXTBOOK, Spacing::Compact];
/// The columns that a panel is to have before the cells are spread out.
pub const ROOMY_PANEL: u16 = 48;

/// Of more layers than this, it is enough to show the current one and one that it reads.
const MOST_NEEDED_LAYERS: usize = 3;
/// Layers that scroll stay in view together as long as each shows this many rows, or columns.
const FEWEST_ROWS: usize = 4;
const FEWEST_COLUMNS: usize = 2;

#[derive(Clone, Copy)]
pub struct Plan<'g> {
    pub chars: CharGrid<'g>,
    pub tiling: Tiling,
    pub placement: Placement,
    /// With its scrollbars. It may be more than there is room for.
    pub size: Size,
    pub scrolls: bool,
}

struct Scrolled<'g> {
    plan: Plan<'g>,
    /// How many are in view.
    cells: usize,
}

pub struct Chooser<'g, 'p> {
    pub grid: &'g Grid<'g>,
    pub labels: LabelWidths,
    pub planner: &'p Planner<'p>,
}

impl<'g> Chooser<'g, '_> {
    fn chars(&self, spacing: Spacing) -> CharGrid<'g> {
        let chars = CharGrid::new(self.grid, self.labels, spacing, true).with_losses();
        match spacing {
            _ if self.is_interleaved() && TIGHT_SPACINGS.contains(&spacing) => {
                chars.without_arrows(0)
            }
            Spacing::Compact if !self.grid.has_arrows => chars.without_arrows(1),
            _ => chars,
        }
    }

    fn is_interleaved(&self) -> bool {
        self.grid.shape.is_interleaved
    }

    fn layers(&self) -> usize {
        self.grid.shape.corner().layer + 1
    }

    fn needed_layers(&self) -> usize {
        if self.layers() <= MOST_NEEDED_LAYERS { self.layers() } else { 2 }
    }

    /// With as many whole layers as fit a room, if those are at least `least`.
    fn whole(
        &self,
        chars: CharGrid<'g>,
        placement: Placement,
        room: Size,
        least: usize,
    ) -> Option<Plan<'g>> {
        let shows_two = self.grid.layers_in_use().is_some();
        let layers = length(if shows_two { self.needed_layers() } else { self.layers() });
        let most_across = ((room.width + LAYER_GAP.width)
            / (length(chars.layer_width()) + LAYER_GAP.width))
            .min(layers);
        let most_down =
            (room.height + LAYER_GAP.height) / (length(chars.tallest_layer()) + LAYER_GAP.height);
        let down = layers.div_ceil(most_across.max(1));
        let all = Tiling { across: layers.div_ceil(down), down };
        let some = Tiling { across: most_across.max(1), down: most_down.clamp(1, down) };
        // Interleaved layers stand in one row or in one column.
        let is_ragged = |it: &Tiling| self.is_interleaved() && it.across > 1 && it.down > 1;
        let suits =
            |it: &Tiling| it.count() >= least && !is_ragged(it) && fits(it.size(&chars), room);
        let tiling = [all, some].into_iter().find(suits)?;
        Some(Plan { chars, tiling, placement, size: tiling.size(&chars), scrolls: false })
    }

    fn scrolled(&self, chars: CharGrid<'g>, placement: Placement) -> Scrolled<'g> {
        let room = self.planner.room(placement);
        let corner = self.grid.shape.corner();
        let capacity = |tiling: Tiling| Window::capacity(&chars, tiling.share(room), corner);
        let needed = length(self.needed_layers());
        let (abreast, stacked) =
            (Tiling { across: needed, down: 1 }, Tiling { across: 1, down: needed });
        let tiling = if self.is_interleaved() && capacity(abreast)[1] >= FEWEST_COLUMNS {
            abreast
        } else if capacity(stacked)[0] >= FEWEST_ROWS.min(corner.i + 1) {
            stacked
        } else {
            Tiling { across: 1, down: 1 }
        };
        let [rows, columns] = capacity(tiling);
        let whole = tiling.size(&chars);
        let size = Size::new(
            whole.width + tiling.across * u16::from(rows <= corner.i),
            whole.height + tiling.down * u16::from(columns <= corner.j),
        );
        let scrolls = rows <= corner.i || columns <= corner.j;
        Scrolled {
            plan: Plan { chars, tiling, placement, size, scrolls },
            cells: rows * columns * tiling.count(),
        }
    }

    /// Whatever shows the most cells of a table that cannot be whole.
    pub fn scrolling(&self) -> Plan<'g> {
        let [open, compact] = TIGHT_SPACINGS.map(|spacing| self.chars(spacing));
        let mut best = self.scrolled(compact, Placement::Under);
        // A cell reads all interleaved layers, so they need the whole width.
        if self.is_interleaved() && best.plan.tiling.across > 1 {
            return best.plan;
        }
        for (chars, placement) in
            [(compact, Placement::Beside), (open, Placement::Under), (open, Placement::Beside)]
        {
            let other = self.scrolled(chars, placement);
            if other.cells > best.cells {
                best = other;
            }
        }
        best.plan
    }

    /// With one line a row, if the layers that are needed are whole then.
    pub fn compact(&self, placement: Placement) -> Option<Plan<'g>> {
        self.whole(
            self.chars(Spacing::Compact),
            placement,
            self.planner.room(placement),
            self.needed_layers(),
        )
    }

    /// The roomiest that shows whole layers: all of them, or else those that are needed.
    pub fn usual(&self) -> Option<Plan<'g>> {
        let body = self.planner.body;
        // Spread cells are not worth a cramped panel or note.
        let spread_room = Size::new(
            body.width.saturating_sub(RULE_WIDTH + ROOMY_PANEL),
            body.height - self.planner.wide_note(Placement::Beside),
        );
        let spread = |least| {
            let vast = VAST_SPACINGS.into_iter().filter(|_| self.planner.fills_body);
            vast.chain(ROOMY_SPACINGS)
                .find_map(|it| self.whole(self.chars(it), Placement::Beside, spread_room, least))
        };
        let placed = |chars, placement, least| {
            self.whole(chars, placement, self.planner.room(placement), least)
        };
        let needed = self.needed_layers();
        let mut spacings =
            ROOMY_SPACINGS.into_iter().chain(TIGHT_SPACINGS).filter(|_| self.is_interleaved());
        let abreast = spacings.find_map(|it| {
            placed(self.chars(it), Placement::Under, needed).filter(|it| it.tiling.down == 1)
        });
        let open = self.chars(Spacing::TEXTBOOK);
        let beside = |least| spread(least).or_else(|| placed(open, Placement::Beside, least));
        // Only arrows are worth the lines that an open grid takes from a panel under it.
        let under = || placed(open, Placement::Under, needed).filter(|_| self.grid.has_arrows);

        let with_arrows =
            abreast.or_else(|| beside(self.layers())).or_else(|| beside(needed)).or_else(under);
        with_arrows
            .or_else(|| self.compact(Placement::Beside))
            .or_else(|| self.compact(Placement::Under))
    }
}
