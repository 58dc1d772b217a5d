//! Backpointers, as the grid draws them.

use super::CellId;
use crate::explain::{ColourRole, Hue};

/// Where a source lies from its cell, with row 0 at the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrow {
    Diagonal,
    Up,
    Left,
    /// Two or more steps up and to the left.
    Far,
    /// In any direction, in a table whose cells read more than those four.
    Toward(Bearing),
    /// In no one direction. No grid draws it: the source lights up, or a figure links to it.
    Jump,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compass {
    UpLeft,
    Up,
    UpRight,
    Left,
    Right,
    DownLeft,
    Down,
    DownRight,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bearing {
    pub compass: Compass,
    /// The source is no neighbour.
    pub is_far: bool,
}

impl Compass {
    pub const ALL: [Self; 8] = [
        Self::UpLeft,
        Self::Up,
        Self::UpRight,
        Self::Left,
        Self::Right,
        Self::DownLeft,
        Self::Down,
        Self::DownRight,
    ];

    /// `None` if the two cells have the same row and column.
    pub fn between(cell: CellId, source: CellId) -> Option<Self> {
        let [down, right] = [source.i.cmp(&cell.i), source.j.cmp(&cell.j)].map(|it| it as i32);
        Self::ALL.into_iter().find(|it| it.down() == down && it.right() == right)
    }

    /// -1, 0 or 1.
    pub fn down(self) -> i32 {
        match self {
            Self::UpLeft | Self::Up | Self::UpRight => -1,
            Self::Left | Self::Right => 0,
            _ => 1,
        }
    }

    /// -1, 0 or 1.
    pub fn right(self) -> i32 {
        match self {
            Self::UpLeft | Self::Left | Self::DownLeft => -1,
            Self::Up | Self::Down => 0,
            _ => 1,
        }
    }

    pub fn upside_down(self) -> Self {
        let is_mirror = |it: &Self| it.down() == -self.down() && it.right() == self.right();
        Self::ALL.into_iter().find(is_mirror).unwrap_or(self)
    }
}

impl Arrow {
    /// The arrows of a table of two strings. The quiz has keys for these.
    pub const PLAIN: [Self; 4] = [Self::Diagonal, Self::Up, Self::Left, Self::Far];
    const COUNT: usize = Self::PLAIN.len() + 2 * Compass::ALL.len();

    pub fn is_plain(self) -> bool {
        !matches!(self, Self::Toward(_) | Self::Jump)
    }

    pub fn bearing(self) -> Option<Bearing> {
        let near = |compass| Bearing { compass, is_far: false };
        match self {
            Self::Diagonal => Some(near(Compass::UpLeft)),
            Self::Up => Some(near(Compass::Up)),
            Self::Left => Some(near(Compass::Left)),
            Self::Far => Some(Bearing { compass: Compass::UpLeft, is_far: true }),
            Self::Toward(bearing) => Some(bearing),
            Self::Jump => None,
        }
    }

    pub fn is_to_neighbour(self) -> bool {
        self.bearing().is_some_and(|bearing| !bearing.is_far)
    }

    /// Its place among all arrows that a grid draws. The plain ones come first.
    pub fn number(self) -> Option<usize> {
        match self {
            Self::Diagonal => Some(0),
            Self::Up => Some(1),
            Self::Left => Some(2),
            Self::Far => Some(3),
            Self::Toward(Bearing { compass, is_far }) => {
                Some(Self::PLAIN.len() + 2 * compass as usize + usize::from(is_far))
            }
            Self::Jump => None,
        }
    }

    fn numbered(number: usize) -> Self {
        let Some(rest) = number.checked_sub(Self::PLAIN.len()) else { return Self::PLAIN[number] };
        Self::Toward(Bearing { compass: Compass::ALL[rest / 2], is_far: rest % 2 == 1 })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointer {
    pub arrow: Arrow,
    pub hue: Hue,
}

impl Pointer {
    pub const fn colour(self) -> ColourRole {
        ColourRole::Way(self.hue)
    }
}

/// What an arrow stands for.
#[derive(Clone)]
pub struct MoveName {
    pub arrow: Arrow,
    /// In a legend: "keep or substitute".
    pub meaning: String,
    /// Its key is called by the same words. The diagonal's are too long for that.
    pub names_key: bool,
}

/// At most one pointer for each arrow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pointers([Option<Hue>; Arrow::COUNT]);

impl Pointers {
    pub fn get(self, arrow: Arrow) -> Option<Pointer> {
        self.0[arrow.number()?].map(|hue| Pointer { arrow, hue })
    }

    pub fn contains(self, arrow: Arrow) -> bool {
        self.get(arrow).is_some()
    }

    pub fn iter(self) -> impl Iterator<Item = Pointer> {
        let numbered = self.0.into_iter().enumerate();
        numbered
            .filter_map(|(number, hue)| Some(Pointer { hue: hue?, arrow: Arrow::numbered(number) }))
    }

    pub fn len(self) -> usize {
        self.iter().count()
    }

    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    pub fn toggle(&mut self, pointer: Pointer) {
        let hue = (!self.contains(pointer.arrow)).then_some(pointer.hue);
        self.set(pointer.arrow, hue);
    }

    /// A jump is not kept.
    fn set(&mut self, arrow: Arrow, hue: Option<Hue>) {
        if let Some(number) = arrow.number() {
            self.0[number] = hue;
        }
    }
}

impl FromIterator<Pointer> for Pointers {
    fn from_iter<I: IntoIterator<Item = Pointer>>(pointers: I) -> Self {
        let mut all = Self::default();
        for Pointer { arrow, hue } in pointers {
            all.set(arrow, Some(hue));
        }
        all
    }
}
