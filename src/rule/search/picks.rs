//! Enumerates the values that a series of numeric picks can build, in order of the picks' sum.

/// The greatest sum of picks that is tried.
const MAX_SUM: usize = 48;

/// What a pick is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Length,
    Letter,
    Number,
}

/// Gives a number below a bound.
pub type PickFn<'p> = dyn FnMut(Purpose, usize) -> usize + 'p;

/// All values whose picks add up to `size`.
fn of_size<T>(size: usize, build: impl Fn(&mut PickFn) -> T) -> impl Iterator<Item = T> {
    let mut next = Some(Vec::new());
    let up_to_size = std::iter::from_fn(move || {
        let mut picks: Vec<usize> = next.take()?;
        let mut bounds = Vec::new();
        let built = build(&mut |_, bound| {
            bounds.push(bound);
            picks.get(bounds.len() - 1).copied().unwrap_or(0)
        });
        picks.resize(bounds.len(), 0);
        let mut sum: usize = picks.iter().sum();
        let is_wanted = sum == size;
        // Increment the last pick that can grow, and drop those after it.
        while let Some(last) = picks.pop() {
            if sum < size && last + 1 < bounds[picks.len()] {
                picks.push(last + 1);
                next = Some(picks);
                break;
            }
            sum -= last;
        }
        Some(is_wanted.then_some(built))
    });
    up_to_size.flatten()
}

pub fn in_order_of_size<T>(build: impl Fn(&mut PickFn) -> T + Copy) -> impl Iterator<Item = T> {
    (0..=MAX_SUM).flat_map(move |size| of_size(size, build))
}
