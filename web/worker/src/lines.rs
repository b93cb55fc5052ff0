//! From the translator's byte offsets to the editors' lines and columns.

use std::ops::{Range, RangeInclusive};

use ll2acl2_protocol::Position;

/// Where each line starts. Lines count from 1.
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

    pub fn position(&self, text: &str, offset: u32) -> Position {
        let line = self.line(offset);
        let before = self.bytes(line).start as usize..text.floor_char_boundary(offset as usize);
        let column = text[before].encode_utf16().count() as u32;
        Position { line, column }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_as_javascript_does() {
        let text = "a\né😀x\n";
        let lines = Lines::new(text);
        assert_eq!(lines.position(text, 8), Position { line: 2, column: 3 });
        assert_eq!(lines.position(text, 99), Position { line: 3, column: 0 });
        assert_eq!(lines.covering(0..2), 1..=1);
        assert_eq!(lines.bytes(2), 2..10);
        assert!(lines.bytes(0).is_empty() && lines.bytes(4).is_empty());
    }
}
