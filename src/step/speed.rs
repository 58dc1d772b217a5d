//! The speeds at which steps are played.

/// How long a step stays while playing, at each speed.
pub const STEP_MILLISECONDS: [u64; 7] = [2000, 1200, 700, 350, 150, 50, 15];
/// An index into `STEP_MILLISECONDS`.
pub const USUAL_SPEED: usize = 2;
