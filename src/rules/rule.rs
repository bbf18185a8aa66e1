//! A secret rule, whatever file format it came from. `build.rs` stores the built-in ones this way.

use std::sync::atomic::{AtomicU32, Ordering};

use serde::{Deserialize, Serialize};

use super::confidence::Confidence;
use super::expression::Expression;
use super::pattern::Pattern;

#[derive(Debug, Serialize, Deserialize)]
pub struct Rule {
    pub id: String,
    pub name: String,
    pub revoke: Option<String>,
    pub references: Vec<String>,
    pub confidence: Confidence,
    pub matcher: Matcher,
    /// What Vectorscan looks for. Without one, the matcher runs on every file.
    pub trigger: Option<String>,
    pub min_entropy: f32,
    pub path: Option<Expression>,
    pub except: Option<Expression>,
    pub shape: Shape,
    pub check: Option<Check>,
    pub generic: bool,
    /// Made to be published in a web page or an app.
    pub public: bool,
    /// By `--disable`. It still runs, so that a generic rule does not report its secrets instead.
    pub is_disabled: bool,
    pub examples: Vec<Example>,
    pub negative_examples: Vec<Example>,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Matcher {
    Pattern(Pattern),
    Assignment(Keywords),
    /// The file's path alone gives it away.
    WholeFile,
}

/// A value that is known only by the name it is assigned to.
#[derive(Debug, Serialize, Deserialize)]
pub struct Keywords {
    /// In lower case, without separators.
    pub keywords: Vec<String>,
    /// Must match the name in `snake_case`.
    pub names: Option<Expression>,
    /// Anchored at both ends.
    pub value: Expression,
    /// The value holds a long run of letters and digits, and the name is looked for only near one.
    pub is_near_long_run: bool,
    #[serde(skip)]
    pub serial: Serial,
}

/// Unique in this process, so that what is remembered of one rule is never taken for another's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Serial(u32);

impl Default for Serial {
    fn default() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Profile {
    #[serde(alias = "self_identifying", alias = "selfidentifying")]
    SelfIdentifying,
    #[serde(alias = "context_dependent", alias = "contextdependent")]
    ContextDependent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    Any,
    Token,
    Random,
    Password,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Check {
    Crc32Base62,
    Jwt,
    Pem,
    Base64Pair,
    RealHost,
    RandomBytes,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Example {
    pub path: Option<String>,
    pub text: String,
}

impl Rule {
    /// A rule with every option at its default.
    pub fn new(id: String, matcher: Matcher, trigger: Option<String>) -> Self {
        let is_assignment = matches!(matcher, Matcher::Assignment(_));
        Self {
            name: id.clone(),
            id,
            revoke: None,
            references: Vec::new(),
            confidence: Confidence::default(),
            matcher,
            trigger,
            min_entropy: 0.0,
            path: None,
            except: None,
            shape: if is_assignment { Shape::Random } else { Shape::Token },
            check: None,
            generic: false,
            public: false,
            is_disabled: false,
            examples: Vec::new(),
            negative_examples: Vec::new(),
        }
    }

    #[allow(dead_code, reason = "build.rs calls it")]
    pub fn is_near_long_run(&self) -> bool {
        match &self.matcher {
            Matcher::Pattern(pattern) => pattern.is_near_long_run,
            Matcher::Assignment(keywords) => keywords.is_near_long_run,
            Matcher::WholeFile => false,
        }
    }

    pub fn profile(&self) -> Profile {
        match &self.matcher {
            Matcher::Pattern(pattern) => pattern.profile,
            Matcher::Assignment(_) => Profile::ContextDependent,
            Matcher::WholeFile => Profile::SelfIdentifying,
        }
    }
}
