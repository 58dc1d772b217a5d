//! The list of built-in lessons.

use crate::lesson::Lesson;
use crate::lesson::builtin::{COURSE, Chapter};

pub struct Picker {
    pub lessons: Vec<Listed>,
    pub chosen: usize,
}

pub struct Listed {
    pub chapter: Chapter,
    pub lesson: Lesson,
}

impl Picker {
    pub fn new() -> Self {
        let listed = COURSE.iter().filter_map(|entry| {
            Some(Listed { chapter: entry.chapter, lesson: entry.open().ok()? })
        });
        Self { lessons: listed.collect(), chosen: 0 }
    }
}
