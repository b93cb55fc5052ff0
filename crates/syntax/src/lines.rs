//! From byte offsets to lines and columns.

use std::ops::{Range, RangeInclusive};

/// Where each line of a text starts. Lines count from 1.
pub struct Lines(Vec<u32>);

impl Lines {
    pub fn new(text: &str) -> Self {
        let later = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        Self([0].into_iter().chain(later).collect())
    }

    pub fn line(&self, offset: u32) -> u32 {
        self.0.partition_point(|&start| start <= offset) as u32
    }

    pub fn covering(&self, bytes: Range<u32>) -> RangeInclusive<u32> {
        self.line(bytes.start)..=self.line(bytes.end.saturating_sub(1).max(bytes.start))
    }

    /// With its newline. Empty for a line that does not exist.
    pub fn bytes(&self, line: u32) -> Range<u32> {
        let start = |index| self.0.get(index as usize).copied().unwrap_or(u32::MAX);
        start(line.wrapping_sub(1))..start(line)
    }

    /// What stands before `offset` on its line. Terminals and JavaScript count columns differently.
    pub fn before<'a>(&self, text: &'a str, offset: u32) -> &'a str {
        let start = self.bytes(self.line(offset)).start;
        &text[start as usize..text.floor_char_boundary(offset as usize)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offsets_find_their_lines() {
        let text = "a\né😀x\n";
        let lines = Lines::new(text);
        assert_eq!((lines.line(8), lines.before(text, 8)), (2, "é😀"));
        assert_eq!((lines.line(99), lines.before(text, 99)), (3, ""));
        assert_eq!(lines.covering(0..2), 1..=1);
        assert_eq!(lines.bytes(2), 2..10);
        assert!(lines.bytes(0).is_empty() && lines.bytes(4).is_empty());
    }
}
