//! Context verification: which values in a file really are assigned to a name.

use std::ops::Range;

use crate::language::Language;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verifier {
    #[default]
    Lexer,
    TreeSitter,
}

/// A literal value given to a name. Both ranges are byte offsets into the file's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    /// The name as written, without quotes or sigil.
    pub key: Range<usize>,
    /// The literal as written, without its prefix, delimiters or surrounding blank space.
    pub value: Range<usize>,
    /// False for a bare value, as in YAML, dotenv or a shell.
    pub quoted: bool,
}

/// Why a verifier did not run on a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unverifiable {
    TooLarge { limit: usize },
    NoGrammar,
    ParseFailed,
}

impl Verifier {
    /// The assignments in `text`, ordered by where the value starts.
    pub fn assignments(
        self,
        _text: &str,
        _language: Language,
    ) -> Result<Vec<Assignment>, Unverifiable> {
        Err(Unverifiable::NoGrammar)
    }
}
