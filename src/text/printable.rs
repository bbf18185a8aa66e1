//! Keeps other people's text from steering a terminal or a CI runner.

use std::fmt::Write;

/// One line that holds no control character, no direction override and no runner command.
pub fn printable(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for character in text.chars() {
        let reorders = matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        // A runner obeys `##[` anywhere in a line, and `::` at the start of one.
        let opens_command = (character == '[' && line.ends_with("##"))
            || (character == ':' && line.ends_with(':') && line.trim_start() == ":");
        if character.is_control() || reorders {
            let _ = write!(line, "{}", character.escape_default());
        } else if opens_command {
            line.push('\\');
            line.push(character);
        } else {
            line.push(character);
        }
    }
    line
}
