//! The only holder of a raw secret. It can be neither displayed nor serialised.

use std::fmt;

/// Stands for hidden text of any length, so that a mask does not give the length away.
pub const MASK: &str = "********";

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Secret(Box<str>);

impl Secret {
    pub fn new(value: &str) -> Self {
        Self(value.into())
    }

    /// For hashing, comparing and masking. Never for output.
    pub fn expose(&self) -> &str {
        &self.0
    }
}

impl fmt::Debug for Secret {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(MASK)
    }
}
