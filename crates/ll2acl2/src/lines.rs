//! From the bytes that spans count to the lines and columns that people do.

use std::fmt;

/// The lines of a text. They count from 1.
pub struct Lines<'a> {
    text: &'a str,
    starts: ll2acl2_ir::Lines,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        let starts = ll2acl2_ir::Lines::new(text);
        Self { text, starts }
    }

    /// The line that holds this byte, or the last if the text is shorter.
    pub fn line(&self, offset: u32) -> u32 {
        self.starts.line(offset)
    }

    /// What stands before this byte on its line. Its length is the column, in the caller's units.
    pub fn before(&self, offset: u32) -> &'a str {
        self.starts.before(self.text, offset)
    }
}

impl fmt::Debug for Lines<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Lines").finish_non_exhaustive()
    }
}
