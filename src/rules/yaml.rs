//! Reads our YAML rule files, and those of Kingfisher and Nosey Parker, which share the core keys.

use std::collections::BTreeMap;

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};

use super::confidence::Confidence;
use super::expression::Expression;
use super::pattern::{Pattern, SecretPart};
use super::rule::{Check, Example, Keywords, Matcher, Profile, Rule, Shape};
use super::trigger;

const VERSION: u32 = 1;

/// Other tools' keys that only describe a rule, so that nothing is lost by passing over them.
const DESCRIPTIVE_KEYS: [&str; 3] = ["description", "categories", "tags"];

#[derive(Default)]
pub struct Parsed {
    pub rules: Vec<Rule>,
    pub notices: Vec<String>,
}

#[derive(Deserialize)]
struct File {
    version: Option<u32>,
    rules: Vec<Entry>,
}

/// Choices are read as text, so that a wrong one can be reported with its rule's id.
#[derive(Deserialize)]
struct Entry {
    id: Option<String>,
    name: Option<String>,
    token: Option<String>,
    pattern: Option<String>,
    keywords: Option<Vec<String>>,
    names: Option<String>,
    value: Option<String>,
    confidence: Option<String>,
    revoke: Option<String>,
    references: Option<Vec<String>>,
    profile: Option<String>,
    min_entropy: Option<f32>,
    path: Option<String>,
    except: Option<String>,
    shape: Option<String>,
    check: Option<String>,
    generic: Option<bool>,
    public: Option<bool>,
    /// Kingfisher's name for a helper rule, whose matches it does not show.
    visible: Option<bool>,
    examples: Option<Vec<ExampleEntry>>,
    negative_examples: Option<Vec<ExampleEntry>>,
    #[serde(flatten)]
    others: BTreeMap<String, IgnoredAny>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "an example must be a string, or a map with `path` and `text`")]
enum ExampleEntry {
    Text(String),
    File { path: String, text: String },
}

/// Errors give the line and column but never quote the file.
pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_saphyr::from_str(text).map_err(|error| anyhow!("{}", error.without_snippet()))
}

pub fn parse(text: &str) -> Result<Parsed> {
    let file: File = from_str(text)?;
    let version = file.version.unwrap_or(VERSION);
    ensure!(version == VERSION, "rule format version {version} needs a newer kingfisher-action");

    let mut parsed = Parsed::default();
    let mut ignored: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for (index, mut entry) in file.rules.into_iter().enumerate() {
        let id = entry.id.take().filter(|id| !id.trim().is_empty());
        let id = id.with_context(|| format!("rule number {} has no `id`", index + 1))?;
        for key in entry.others.keys().filter(|key| !DESCRIPTIVE_KEYS.contains(&key.as_str())) {
            ignored.entry(key.clone()).or_default().push(id.clone());
        }
        // Other tools' files have no version, and say by entropy alone what is noise.
        if file.version.is_none() && entry.pattern.is_some() {
            entry.shape.get_or_insert_with(|| "any".to_owned());
        }
        parsed.rules.push(entry.into_rule(&id).with_context(|| format!("rule {id}"))?);
    }
    for (key, ids) in ignored {
        parsed
            .notices
            .push(format!("`{key}` is not supported and is ignored in {}", ids.join(", ")));
    }
    Ok(parsed)
}

impl Entry {
    fn into_rule(self, id: &str) -> Result<Rule> {
        let (matcher, trigger) = self.matcher()?;
        let defaults = Rule::new(id.to_owned(), matcher, trigger);
        let confidence = choice("confidence", self.confidence.as_deref())?;
        Ok(Rule {
            name: self.name.unwrap_or(defaults.name),
            revoke: self.revoke,
            references: self.references.unwrap_or_default(),
            confidence: match self.visible {
                Some(false) => Confidence::Low,
                _ => confidence.unwrap_or_default(),
            },
            min_entropy: self.min_entropy.unwrap_or_default(),
            path: expression("path", self.path.as_deref())?,
            except: expression("except", self.except.as_deref())?,
            shape: choice::<Shape>("shape", self.shape.as_deref())?.unwrap_or(defaults.shape),
            check: choice::<Check>("check", self.check.as_deref())?,
            generic: self.generic.unwrap_or_default(),
            public: self.public.unwrap_or_default(),
            examples: examples(self.examples),
            negative_examples: examples(self.negative_examples),
            ..defaults
        })
    }

    fn matcher(&self) -> Result<(Matcher, Option<String>)> {
        let (source, secret) = match (&self.token, &self.pattern, &self.keywords, &self.value) {
            (Some(token), None, None, None) => (token, SecretPart::Token),
            (None, Some(pattern), None, None) => (pattern, SecretPart::FirstGroup),
            (None, None, Some(keywords), Some(value)) => return self.assignment(keywords, value),
            _ => bail!("it needs exactly one of `token`, `pattern`, or `keywords` with `value`"),
        };
        ensure!(self.names.is_none(), "`names` goes with `keywords`");
        let (mut pattern, trigger) = Pattern::new(&without_comment_groups(source), secret)?;
        if let Some(profile) = choice::<Profile>("profile", self.profile.as_deref())? {
            pattern.profile = profile;
        }
        Ok((Matcher::Pattern(pattern), trigger))
    }

    fn assignment(&self, keywords: &[String], value: &str) -> Result<(Matcher, Option<String>)> {
        let squeezed = |keyword: &String| -> String {
            keyword.to_ascii_lowercase().chars().filter(char::is_ascii_alphanumeric).collect()
        };
        let squeezed: Vec<String> = keywords.iter().map(squeezed).collect();
        ensure!(
            !squeezed.is_empty() && squeezed.iter().all(|keyword| !keyword.is_empty()),
            "`keywords` must list at least one keyword, each with a letter or digit"
        );
        let (_, parsed) = Expression::parse(value).context("`value`")?;
        let matcher = Matcher::Assignment(Keywords {
            serial: Default::default(),
            keywords: squeezed,
            is_near_long_run: trigger::is_near_long_run(&parsed),
            names: expression("names", self.names.as_deref())?,
            value: Expression::new(&format!(r"\A(?:{value})\z")).context("`value`")?,
        });
        Ok((matcher, Some(trigger::of_keywords(keywords, true))))
    }
}

fn choice<T: DeserializeOwned>(key: &str, text: Option<&str>) -> Result<Option<T>> {
    use serde::de::value::{Error, StringDeserializer};
    let read = |text: &str| T::deserialize(StringDeserializer::<Error>::new(text.to_lowercase()));
    text.map(read).transpose().with_context(|| format!("`{key}`"))
}

fn expression(key: &str, source: Option<&str>) -> Result<Option<Expression>> {
    source.map(Expression::new).transpose().with_context(|| format!("`{key}`"))
}

fn examples(entries: Option<Vec<ExampleEntry>>) -> Vec<Example> {
    let example = |entry| match entry {
        ExampleEntry::Text(text) => Example { path: None, text },
        ExampleEntry::File { path, text } => Example { path: Some(path), text },
    };
    entries.into_iter().flatten().map(example).collect()
}

/// Nosey Parker's patterns have `(?# comments)`, which the `regex` crate does not know.
fn without_comment_groups(mut source: &str) -> String {
    let mut kept = String::new();
    while let Some((before, rest)) = source.split_once("(?#") {
        kept.push_str(before);
        source = match rest.split_once(')') {
            Some((_, after)) if !before.ends_with('\\') => after,
            _ => {
                kept.push_str("(?#");
                rest
            }
        };
    }
    kept + source
}
