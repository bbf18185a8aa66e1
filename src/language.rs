//! The language hint of a file, from its name, extension or shebang.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Language {
    Bash,
    C,
    CSharp,
    Cpp,
    Css,
    Go,
    Html,
    Java,
    JavaScript,
    Php,
    Python,
    Ruby,
    Rust,
    Toml,
    TypeScript,
    Yaml,
    Plain,
}

impl Language {
    pub fn of(_path: &str, _text: &str) -> Self {
        Self::Plain
    }

    /// Whether a value can stand without quotes, as in YAML, dotenv or a shell.
    pub fn has_bare_values(self) -> bool {
        matches!(self, Self::Bash | Self::Yaml | Self::Html | Self::Plain)
    }
}
