//! The frame pointers that the open calls will restore.

use crate::Machine;

impl Machine {
    /// Innermost first, the C library's included.
    pub fn saved_frames(&self) -> impl Iterator<Item = u64> {
        self.engine.state.calls.iter().rev().map(|call| call.frame)
    }
}
