//! The panel that says what keeping only the last lines saves, and what it loses.

use super::Describer;
use super::narrator::Narrator;
use crate::engine::{Choice, Phase};
use crate::explain::{ColourRole, Line, say};
use crate::step::{Block, Role};
use crate::subjects::Prompt;
use crate::subjects::table::KeptLines;

impl<'s> Describer<'s, '_> {
    fn saving(&self, kept: KeptLines) -> Vec<Block<'s>> {
        let Narrator { walk, locale, .. } = self.narrator;
        let all = walk.model.cell_count();
        let cells = (kept.count * kept.length).min(all);
        let title =
            say!(locale, RowsTitle, n: kept.count, lines: locale.name("lines", kept.kind.name()));
        let memory = say!(locale, RowsMemory, cells, all, percent: (all - cells) * 100 / all);
        let is_lost = self.moment.phase() >= Phase::Traceback;
        let loss = Line::of(say!(locale, RowsLost), ColourRole::Plain.bold_if(is_lost));
        vec![
            Block::sentence(Role::Meaning, Line::bold(title)),
            Block::sentence(Role::Reason, Line::plain(say!(locale, RowsWhy))),
            Block::sentence(Role::Headline, Line::plain(memory)),
            Block::sentence(Role::Findings, loss),
        ]
    }

    pub(super) fn two_rows(&self) -> Vec<Block<'s>> {
        let Narrator { walk, locale, .. } = self.narrator;
        let mut blocks = match walk.profile.kept_lines {
            Some(kept) => self.saving(kept),
            None => {
                let reason = self.narrator.texts().why_all_is_kept.clone();
                let reason = reason.unwrap_or_else(|| say!(locale, RowsAnyDistance));
                vec![Block::sentence(Role::Headline, Line::plain(reason))]
            }
        };
        let has_method = walk.model.task().example().options.hirschberg_clash().is_none();
        if let Some(key) = self.request.key(Prompt::OtherMethod).filter(|_| has_method) {
            blocks
                .push(Block::sentence(Role::Offer, Line::plain(say!(locale, RowsHirschberg, key))));
        }
        blocks.extend((self.moment.step >= walk.model.cell_count()).then(|| self.headline()));
        blocks
    }
}
