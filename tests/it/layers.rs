//! Imports run one way.

use std::path::Path;

/// A module may import only those before it.
const ORDER: [&str; 25] = [
    "testing",
    "secret",
    "finding",
    "text",
    "globs",
    "lexicon",
    "language",
    "grammar",
    "rules",
    "advice",
    "source",
    "unpack",
    "verify",
    "structural",
    "detect",
    "judge",
    "suggest",
    "select",
    "validate",
    "redact",
    "scan",
    "config",
    "fix",
    "report",
    "github",
];
const DRIVERS: [&str; 2] = ["ci", "cli"];
/// What a stage must know nothing of, though it comes later.
const STRANGERS: [(&str, &[&str]); 6] = [
    ("source", &["rules"]),
    ("unpack", &["rules", "source"]),
    ("detect", &["source"]),
    ("judge", &["source", "advice"]),
    ("redact", &["judge", "detect", "source"]),
    ("report", &["source", "judge", "detect"]),
];

/// Each file's text, with the top-level module that it belongs to.
fn sources(folder: &Path, module: Option<&str>, all: &mut Vec<(String, String, String)>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let module = module.unwrap_or(path.file_stem().unwrap().to_str().unwrap());
        if path.is_dir() {
            sources(&path, Some(module), all);
        } else if path.extension().is_some_and(|it| it == "rs")
            && !["lib", "main"].contains(&module)
        {
            all.push((
                module.to_owned(),
                path.display().to_string(),
                std::fs::read_to_string(&path).unwrap(),
            ));
        }
    }
}

fn all_sources() -> Vec<(String, String, String)> {
    let mut all = Vec::new();
    sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), None, &mut all);
    assert!(all.len() > ORDER.len());
    all
}

fn imports(text: &str) -> Vec<&str> {
    let first_word =
        |path: &'_ str| path.find(|c: char| !c.is_ascii_lowercase()).unwrap_or(path.len());
    let paths = text.split("crate::").skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list[..list.find('}').unwrap()].split(',').map(str::trim).collect(),
        None => vec![rest],
    });
    paths.map(|path| &path[..first_word(path)]).filter(|name| !name.is_empty()).collect()
}

#[test]
fn no_module_imports_a_later_one() {
    let rank = |name: &str| {
        let position = ORDER.iter().chain(&DRIVERS).position(|known| *known == name);
        position.unwrap_or_else(|| panic!("give `{name}` its place in the order"))
    };
    for (module, file, text) in all_sources() {
        let strangers = STRANGERS.iter().find(|it| it.0 == module).map_or(&[][..], |it| it.1);
        for import in imports(&text) {
            assert!(
                rank(import) <= rank(&module) && !strangers.contains(&import),
                "{file} imports `{import}`"
            );
        }
    }
}

#[test]
fn only_two_modules_know_the_network() {
    for (module, file, text) in all_sources() {
        let knows =
            ["reqwest::", "octocrab::", "tokio::", "TcpStream"].iter().any(|it| text.contains(it));
        assert!(!knows || ["github", "validate"].contains(&&*module), "{file}");
    }
}
