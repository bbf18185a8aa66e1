//! What a file is for, as far as its path says.

use anyhow::Result;
use ignore::Match;
use ignore::gitignore::Gitignore;

use super::data::{Convention, ROLES};
use crate::lexicon::pieces;

/// The more lenient a role, the earlier it comes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    LockFile,
    Translation,
    Test,
    Docs,
    Vendored,
    Ci,
    /// Seeds, and the settings of a developer's own machine.
    Local,
    /// Examples, defaults and compose files, which people do fill in with real secrets.
    Example,
    Ordinary,
    Production,
}

/// The conventions, and what the config's `fixtures` adds to them or takes out.
pub struct Roles {
    fixtures: Gitignore,
}

impl Default for Roles {
    fn default() -> Self {
        Self { fixtures: Gitignore::empty() }
    }
}

impl Roles {
    pub fn new(fixtures: &[String]) -> Result<Self> {
        Ok(Self { fixtures: crate::globs::of_setting("fixtures", fixtures)? })
    }

    /// A member of an archive is a fixture if the archive is one, or by its own name.
    pub fn of(&self, path: &str, member: Option<&str>) -> Role {
        // The folders above a file outside the project say nothing about it.
        let is_outside = std::path::Path::new(path).has_root();
        let path = if is_outside { path.rsplit('/').next().unwrap_or(path) } else { path };
        let by_convention = |with_fixtures| {
            let inner = member.map(|member| conventional(&member.replace('!', "/"), with_fixtures));
            inner.into_iter().fold(conventional(path, with_fixtures), |outer, inner| {
                if outer == Role::Ordinary { inner } else { outer.min(inner) }
            })
        };
        match self.fixtures.matched_path_or_any_parents(path, false) {
            Match::Ignore(_) => by_convention(true).min(Role::Test),
            Match::Whitelist(_) => by_convention(false),
            Match::None => by_convention(true),
        }
    }
}

fn conventional(path: &str, with_fixtures: bool) -> Role {
    let (folders, file) = path.rsplit_once('/').unwrap_or(("", path));
    let fits = |convention: &Convention| convention.fits(folders, file);
    if fits(&ROLES.lock_file) {
        return Role::LockFile;
    }
    if ROLES.translation.has_ending(file)
        || (fits(&ROLES.translation) && is_in_a_language(folders, file))
    {
        return Role::Translation;
    }
    let fixtures =
        [(&ROLES.test, Role::Test), (&ROLES.docs, Role::Docs), (&ROLES.vendored, Role::Vendored)];
    let others = [
        (&ROLES.production, Role::Production),
        (&ROLES.ci, Role::Ci),
        (&ROLES.local, Role::Local),
        (&ROLES.example, Role::Example),
    ];
    let mut roles = fixtures.into_iter().filter(|_| with_fixtures).chain(others);
    roles.find(|(convention, _)| fits(convention)).map_or(Role::Ordinary, |(_, role)| role)
}

impl Convention {
    fn fits(&self, folders: &str, file: &str) -> bool {
        let stem = file.split('.').next().unwrap_or(file);
        // In `.env.test`, what follows the dot is no extension.
        let name = file
            .rsplit_once('.')
            .filter(|(name, _)| !matches!(*name, "" | ".env"))
            .map_or(file, |it| it.0);
        let words: Vec<&str> = pieces(name).collect();
        let is_folder = |folder: &str| {
            self.folders.has(folder.trim_matches(['.', '_']))
                || pieces(folder).last().is_some_and(|last| self.folders.has(last))
                || folder.split(['-', '_', '.']).any(|word| self.folder_words.has(word))
        };
        folders.split('/').any(is_folder)
            || self.stems.has(stem)
            || self.has_ending(file)
            || self.in_folder.iter().filter_map(|it| it.split_once('/')).any(|(folder, ending)| {
                folders.rsplit('/').next() == Some(folder) && file.ends_with(ending)
            })
            || matches!(words[..], [first, _, ..] if self.first_words.has(first))
            || matches!(words[..], [_, .., last] if self.last_words.has(last))
            || self.last_words.has(name.rsplit_once('.').map_or("", |it| it.1))
            || pieces(file).any(|word| self.words.has(word))
    }

    fn has_ending(&self, file: &str) -> bool {
        let file = file.to_ascii_lowercase();
        self.endings.iter().any(|ending| file.ends_with(ending))
    }
}

/// Whether the file is data, or is named or filed as `de`, `pt-BR` or `messages_fr`.
fn is_in_a_language(folders: &str, file: &str) -> bool {
    const DATA: [&str; 7] = ["json", "properties", "resx", "toml", "xml", "yaml", "yml"];
    let is_code = |part: &str| {
        let mut words = part.split(['-', '_', '.']);
        let is_short =
            |word: &str| word.len() == 2 && word.bytes().all(|it| it.is_ascii_lowercase());
        words.next().is_some_and(is_short) || words.next_back().is_some_and(is_short)
    };
    let (stem, extension) = file.rsplit_once('.').unwrap_or((file, ""));
    let is_bundle = ROLES.translation.stems.has(pieces(stem).next().unwrap_or_default());
    let is_plain_folder = |folder: &&str| !["messages", "values"].contains(folder);
    let is_in_translations = folders
        .split('/')
        .filter(is_plain_folder)
        .any(|folder| ROLES.translation.folders.has(folder));
    is_code(stem)
        || folders.rsplit('/').take(2).any(is_code)
        || (DATA.contains(&extension) && (is_bundle || is_in_translations))
}
