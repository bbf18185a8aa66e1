//! Reads a gitleaks config: its rules, its allowlists and what it extends.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;

use super::expression::Expression;
use super::pattern::{Pattern, SecretPart};
use super::rule::{Matcher, Rule, Shape};
use super::{go_regex, trigger};
use crate::text::parse_toml;

/// Keys that only describe, so that nothing is lost by passing over them.
const DESCRIPTIVE_KEYS: [&str; 4] = ["title", "description", "tags", "minversion"];

#[derive(Default)]
pub struct Config {
    pub rules: Vec<Rule>,
    pub allowlists: Vec<Allowlist>,
    pub uses_default: bool,
    pub extends: Option<String>,
    pub disabled_rules: Vec<String>,
    pub notices: Vec<String>,
}

#[derive(Default)]
pub struct Allowlist {
    /// Empty for every rule.
    pub rules: Vec<String>,
    pub needs_all: bool,
    pub commits: Vec<String>,
    pub paths: Vec<Expression>,
    pub regexes: Vec<Expression>,
    pub target: Target,
    /// In lower case.
    pub stopwords: Vec<String>,
}

impl Allowlist {
    /// Silencing a disabled rule, rather than removing it, keeps a generic one from taking over.
    pub fn of_whole_rules(rules: Vec<String>) -> Self {
        // Every secret holds the empty word.
        Self { rules, stopwords: vec![String::new()], ..Self::default() }
    }
}

#[derive(Clone, Copy, Default)]
pub enum Target {
    #[default]
    Secret,
    Match,
    Line,
}

type Others = BTreeMap<String, toml::Value>;

// gitleaks reads keys in any case, so they are lowered before these types see them.
#[derive(Default, Deserialize)]
#[serde(default)]
struct File {
    extend: Extend,
    rules: Vec<toml::Value>,
    allowlist: Option<AllowlistEntry>,
    allowlists: Vec<AllowlistEntry>,
    #[serde(flatten)]
    others: Others,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Extend {
    usedefault: bool,
    path: Option<String>,
    disabledrules: Vec<String>,
    #[serde(flatten)]
    others: Others,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct RuleEntry {
    id: String,
    description: Option<String>,
    regex: Option<String>,
    secretgroup: usize,
    entropy: f32,
    path: Option<String>,
    keywords: Vec<String>,
    skipreport: bool,
    allowlist: Option<AllowlistEntry>,
    allowlists: Vec<AllowlistEntry>,
    #[serde(flatten)]
    others: Others,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct AllowlistEntry {
    condition: String,
    commits: Vec<String>,
    paths: Vec<String>,
    regexes: Vec<String>,
    regextarget: String,
    stopwords: Vec<String>,
    targetrules: Vec<String>,
    #[serde(flatten)]
    others: Others,
}

pub fn parse(text: &str) -> Result<Config> {
    let file: File = from_value(with_lower_keys(toml::Value::Table(parse_toml(text)?)))?;
    let mut config = Config {
        uses_default: file.extend.usedefault,
        extends: file.extend.path.filter(|path| !path.is_empty()),
        disabled_rules: file.extend.disabledrules,
        ..Config::default()
    };
    config.note_others(&file.others, "the config");
    config.note_others(&file.extend.others, "[extend]");
    for entry in file.allowlist.into_iter().chain(file.allowlists) {
        config.add_allowlist(entry, None).context("allowlist")?;
    }
    for (index, value) in file.rules.into_iter().enumerate() {
        let id = value.get("id").and_then(toml::Value::as_str).filter(|id| !id.is_empty());
        let id = id.with_context(|| format!("rule number {} has no `id`", index + 1))?.to_owned();
        let added = from_value(value).and_then(|entry| config.add_rule(entry));
        added.with_context(|| format!("rule {id}"))?;
    }
    Ok(config)
}

impl Config {
    fn add_rule(&mut self, entry: RuleEntry) -> Result<()> {
        let place = format!("rule {}", entry.id);
        self.note_others(&entry.others, &place);
        for allowlist in entry.allowlist.into_iter().chain(entry.allowlists) {
            self.add_allowlist(allowlist, Some(&entry.id)).context("allowlist")?;
        }
        let is_extending = self.uses_default || self.extends.is_some();
        let path = entry.path.as_deref().map(expression).transpose().context("`path`")?;
        let (matcher, trigger) = match entry.regex.as_deref().filter(|regex| !regex.is_empty()) {
            Some(regex) => pattern(regex, entry.secretgroup, &entry.keywords)?,
            None if path.is_some() => (Matcher::WholeFile, None),
            None => {
                ensure!(is_extending, "it needs a `regex` or a `path`");
                if entry.entropy > 0.0 || entry.secretgroup > 0 || !entry.keywords.is_empty() {
                    let notice = "only allowlists can be added to an inherited rule";
                    self.notices.push(format!("{place}: {notice}, so its other keys are ignored"));
                }
                return Ok(());
            }
        };
        if entry.skipreport {
            self.notices.push(format!("{place} has `skipReport`, so it does not run"));
            return Ok(());
        }
        let defaults = Rule::new(entry.id, matcher, trigger);
        self.rules.push(Rule {
            name: entry.description.filter(|text| !text.is_empty()).unwrap_or(defaults.name),
            min_entropy: entry.entropy,
            path,
            // The config's own entropy and allowlists say what is noise.
            shape: Shape::Any,
            generic: defaults.id.starts_with("generic"),
            ..defaults
        });
        Ok(())
    }

    fn add_allowlist(&mut self, entry: AllowlistEntry, rule: Option<&str>) -> Result<()> {
        self.note_others(&entry.others, "an allowlist");
        if !entry.commits.is_empty() {
            let notice = "an allowlist's `commits` silence only secrets that are gone at the head";
            self.notices.push(notice.to_owned());
        }
        let expressions = |sources: &[String]| -> Result<Vec<Expression>> {
            sources.iter().map(|source| expression(source)).collect()
        };
        self.allowlists.push(Allowlist {
            rules: rule.map_or(entry.targetrules, |rule| vec![rule.to_owned()]),
            needs_all: match entry.condition.to_uppercase().as_str() {
                "AND" | "&&" => true,
                "OR" | "||" | "" => false,
                _ => bail!("`condition` must be AND or OR"),
            },
            commits: entry.commits,
            paths: expressions(&entry.paths).context("`paths`")?,
            regexes: expressions(&entry.regexes).context("`regexes`")?,
            target: match entry.regextarget.as_str() {
                "secret" | "" => Target::Secret,
                "match" => Target::Match,
                "line" => Target::Line,
                _ => bail!("`regexTarget` must be secret, match or line"),
            },
            stopwords: entry.stopwords.iter().map(|word| word.to_lowercase()).collect(),
        });
        Ok(())
    }

    fn note_others(&mut self, others: &Others, place: &str) {
        for key in others.keys().filter(|key| !DESCRIPTIVE_KEYS.contains(&key.as_str())) {
            self.notices.push(format!("`{key}` is not supported and is ignored in {place}"));
        }
    }
}

fn pattern(regex: &str, group: usize, keywords: &[String]) -> Result<(Matcher, Option<String>)> {
    let secret = if group == 0 { SecretPart::FirstGroup } else { SecretPart::Group(group) };
    let (mut pattern, mut trigger) = Pattern::new(&go_regex::translate(regex), secret)?;
    if !keywords.is_empty() {
        pattern.searches_whole_file = true;
        trigger = Some(trigger::of_keywords(keywords, false));
    }
    Ok((Matcher::Pattern(pattern), trigger))
}

fn expression(source: &str) -> Result<Expression> {
    Expression::new(&go_regex::translate(source))
}

fn from_value<T: serde::de::DeserializeOwned>(value: toml::Value) -> Result<T> {
    value
        .try_into()
        .map_err(|error| anyhow::anyhow!("{}", error.to_string().replace('\n', " ").trim()))
}

fn with_lower_keys(value: toml::Value) -> toml::Value {
    match value {
        toml::Value::Table(table) => toml::Value::Table(
            table
                .into_iter()
                .map(|(key, value)| (key.to_lowercase(), with_lower_keys(value)))
                .collect(),
        ),
        toml::Value::Array(items) => {
            items.into_iter().map(with_lower_keys).collect::<Vec<_>>().into()
        }
        other => other,
    }
}

/// Those of `ours` that stand for one of gitleaks' default rules, named by its id there.
pub fn counterparts<'a>(theirs: &str, ours: &[&'a str]) -> Vec<&'a str> {
    let prefixes: &[&str] = match theirs {
        "generic-api-key" => &["generic."],
        "private-key" => &["private-key."],
        "jwt" | "jwt-base64" => &["jwt."],
        "curl-auth-header" => &["http."],
        "curl-auth-user" => &["command.curl"],
        "aws-access-token" => &["aws.access-key"],
        "gcp-api-key" => &["google.api-key"],
        "github-pat" => &["github.personal"],
        "github-fine-grained-pat" => &["github.fine-grained"],
        "github-app-token" => &["github.app-"],
        "stripe-access-token" => &["stripe.secret-key", "stripe.restricted-key", "stripe.test-key"],
        _ => return nearest_in_kind(&theirs.replace("-pat", "-personal"), ours),
    };
    ours.iter().copied().filter(|id| prefixes.iter().any(|prefix| id.starts_with(prefix))).collect()
}

/// The vendor must be the same, and every word that tells its tokens apart. Of several, those with
/// the fewest other such words are meant: `api-key` is not `admin-key`.
fn nearest_in_kind<'a>(theirs: &str, ours: &[&'a str]) -> Vec<&'a str> {
    let (vendor, kind) = theirs.split_once('-').unwrap_or((theirs, ""));
    let is_filler = |word: &&str| ["api", "access", "token", "key", "url"].contains(word);
    let distance = |id: &str| {
        let own = id.strip_prefix(vendor)?.strip_prefix('.')?;
        kind.split('-')
            .filter(|word| !is_filler(word))
            .all(|word| own.contains(word))
            .then_some(())?;
        let others = || own.split('-').filter(|word| !kind.contains(word));
        Some((others().filter(|word| !is_filler(word)).count(), others().count()))
    };
    let nearest = ours.iter().filter_map(|id| distance(id)).min();
    ours.iter().copied().filter(|id| nearest.is_some() && distance(id) == nearest).collect()
}
