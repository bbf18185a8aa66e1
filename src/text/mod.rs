//! Bytes to text, offsets to lines, and text made safe to print. Every stage works on the result.

mod decode;
mod lines;
mod printable;

pub use decode::{Encoding, Text};
pub use lines::LineIndex;
pub use printable::printable;
