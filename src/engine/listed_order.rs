//! An order of fill that is not arithmetic, and so is kept as a list.

/// Cells are known by their places: their numbers among all that the table has room for.
#[derive(Clone, Debug, Default)]
pub struct ListedOrder {
    places: Vec<u32>,
    /// For each place. Zero where it is never filled.
    steps: Vec<u32>,
}

impl ListedOrder {
    /// `area` is how many places there are.
    pub fn new(places: Vec<u32>, area: usize) -> Self {
        let mut steps = vec![0; area];
        for (step, &place) in (1..).zip(&places) {
            steps[place as usize] = step;
        }
        Self { places, steps }
    }

    pub fn cell_count(&self) -> usize {
        self.places.len()
    }

    /// For a step from 1 to `cell_count()`.
    pub fn place_at(&self, step: usize) -> usize {
        self.places[step - 1] as usize
    }

    pub fn step_of(&self, place: usize) -> Option<usize> {
        self.steps.get(place).map(|&step| step as usize).filter(|&step| step > 0)
    }

    pub fn places(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.places.iter().map(|&place| place as usize)
    }
}
