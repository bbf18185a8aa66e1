//! A loaded code rule, and the languages that rules can be written for.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use regex::Regex;
use serde::Deserialize;

use super::catches::Script;
use super::query::Query;
use crate::finding::{Level, RuleInfo};
use crate::language::Language;
use crate::structural::Listed;

/// Each language's name in a rule file, and its files' extensions.
const LANGUAGES: [(&str, Language, &[&str]); 11] = [
    ("BASH", Language::Bash, &["sh", "bash"]),
    ("CSHARP", Language::CSharp, &["cs"]),
    ("GO", Language::Go, &["go"]),
    ("JAVA", Language::Java, &["java"]),
    ("JAVASCRIPT", Language::JavaScript, &["js", "jsx", "mjs", "cjs"]),
    ("PHP", Language::Php, &["php"]),
    ("PYTHON", Language::Python, &["py", "py3"]),
    ("RUBY", Language::Ruby, &["rb"]),
    ("RUST", Language::Rust, &["rs"]),
    ("TYPESCRIPT", Language::TypeScript, &["ts", "tsx", "mts", "cts"]),
    ("YAML", Language::Yaml, &["yml", "yaml"]),
];

pub fn language_named(name: &str) -> Option<Language> {
    LANGUAGES.iter().find(|(known, ..)| known.eq_ignore_ascii_case(name)).map(|row| row.1)
}

pub fn language_of(path: &str) -> Option<Language> {
    let (_, extension) = path.rsplit_once('.')?;
    let has_it = |known: &[&str]| known.iter().any(|one| one.eq_ignore_ascii_case(extension));
    LANGUAGES.iter().find(|(.., extensions)| has_it(extensions)).map(|row| row.1)
}

pub fn extensions() -> impl Iterator<Item = &'static str> {
    LANGUAGES.iter().flat_map(|(.., extensions)| extensions.iter().copied())
}

#[derive(Default)]
pub struct Ruleset {
    pub name: String,
    /// Runs before each rule's script, in the global scope.
    pub shared_code: Script,
    pub except_paths: Option<Regex>,
}

pub struct Rule {
    pub ruleset: Arc<Ruleset>,
    pub info: Arc<RuleInfo>,
    pub level: Level,
    /// The file that it came from.
    pub origin: String,
    pub is_published: bool,
    pub targets: Vec<Target>,
    /// In lower case. If there are any, a file must hold one of them.
    pub keywords: Vec<String>,
    pub query: String,
    pub code: Script,
    pub tests: Vec<Test>,
}

#[derive(Deserialize)]
pub struct Test {
    pub filename: String,
    pub code: String,
    pub annotation_count: usize,
    /// `code` as `scan --fix` should leave it.
    pub fixed: Option<String>,
    #[serde(default)]
    pub arguments: BTreeMap<String, String>,
}

/// One of a rule's languages, and the query once it is compiled for it.
pub struct Target {
    pub language: Language,
    is_claimed: AtomicBool,
    query: OnceLock<Result<Arc<Query>, String>>,
}

impl Target {
    pub fn new(language: Language) -> Self {
        Self { language, is_claimed: AtomicBool::new(false), query: OnceLock::new() }
    }

    pub fn is_claimed(&self) -> bool {
        self.is_claimed.load(Ordering::Relaxed)
    }

    /// True for the first caller only.
    pub fn claim(&self) -> bool {
        !self.is_claimed.swap(true, Ordering::Relaxed)
    }
}

impl Rule {
    pub fn target(&self, language: Language) -> Option<&Target> {
        self.targets.iter().find(|target| target.language == language)
    }

    /// The cheap checks, which come before compiling the query or parsing the file.
    pub fn may_match<'a>(&self, path: &str, lowercase_text: impl Fn() -> &'a str) -> bool {
        let is_excepted = self.ruleset.except_paths.as_ref().is_some_and(|any| any.is_match(path));
        let is_present = |keyword: &String| lowercase_text().contains(keyword);
        !is_excepted && (self.keywords.is_empty() || self.keywords.iter().any(is_present))
    }

    /// Compiles on first use.
    pub fn compiled<'a>(&self, target: &'a Target) -> &'a Result<Arc<Query>, String> {
        target.query.get_or_init(|| Query::compile(&self.query, target.language).map(Arc::new))
    }

    /// Whether this is only a second copy of `other`.
    pub fn is_same_as(&self, other: &Self) -> bool {
        (&self.query, &self.code.source, self.level, self.is_published, self.languages())
            == (
                &other.query,
                &other.code.source,
                other.level,
                other.is_published,
                other.languages(),
            )
    }

    pub fn listed(&self) -> Listed<'_> {
        Listed { info: &self.info, level: self.level, languages: self.languages() }
    }

    fn languages(&self) -> String {
        let own = LANGUAGES.iter().filter(|(_, language, _)| self.target(*language).is_some());
        own.map(|(name, ..)| name.to_lowercase()).collect::<Vec<_>>().join(",")
    }

    pub fn remark(&self, text: &str) -> String {
        format!("{}: rule {}: {text}", self.origin, self.info.id)
    }
}
