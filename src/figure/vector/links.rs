//! Keeps the way of a long arrow free.

use crate::step::{CellId, CellLook, Link};

/// A long arrow runs between two rows. The short arrows that it would run over are left out.
pub fn make_way_for_links(row: &[CellId], looks: &mut [CellLook]) {
    let links: Vec<Link> = looks.iter().flat_map(|look| look.links.iter().copied()).collect();
    for Link { from, to, .. } in links {
        if from.layer != to.layer || from.i.abs_diff(to.i) != 1 {
            continue;
        }
        let passed = from.j.min(to.j)..=from.j.max(to.j);
        for (cell, look) in row.iter().zip(&mut *looks) {
            if passed.contains(&cell.j) && *cell != from {
                look.pointers =
                    look.pointers.iter().filter(|it| look.lit.contains(it.arrow)).collect();
            }
        }
    }
}
