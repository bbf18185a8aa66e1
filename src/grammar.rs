//! The Tree-sitter grammars, shared by the verifier and the code rules.

use std::collections::HashSet;

use crate::language::Language;

pub fn of(language: Language) -> Option<tree_sitter::Language> {
    let grammar = match language {
        Language::Bash => tree_sitter_bash::LANGUAGE,
        Language::C => tree_sitter_c::LANGUAGE,
        Language::CSharp => tree_sitter_c_sharp::LANGUAGE,
        Language::Cpp => tree_sitter_cpp::LANGUAGE,
        Language::Css => tree_sitter_css::LANGUAGE,
        Language::Go => tree_sitter_go::LANGUAGE,
        Language::Html => tree_sitter_html::LANGUAGE,
        Language::Java => tree_sitter_java::LANGUAGE,
        Language::JavaScript => tree_sitter_javascript::LANGUAGE,
        Language::Php => tree_sitter_php::LANGUAGE_PHP,
        Language::Python => tree_sitter_python::LANGUAGE,
        Language::Ruby => tree_sitter_ruby::LANGUAGE,
        Language::Rust => tree_sitter_rust::LANGUAGE,
        Language::Toml => tree_sitter_toml_ng::LANGUAGE,
        // Published TypeScript rules name JSX nodes, which only this grammar has.
        Language::TypeScript => tree_sitter_typescript::LANGUAGE_TSX,
        Language::Yaml => tree_sitter_yaml::LANGUAGE,
        _ => return None,
    };
    Some(grammar.into())
}

/// Whether the grammar can be given this text at all. Ask before parsing.
///
/// Some grammars keep a stack in a fixed buffer and abort the process when it overflows. HTML's
/// copies its stack of open tags for every token.
pub fn withstands(language: Language, text: &str) -> bool {
    let lines = || text.split(['\n', '\r']);
    let margin = |line: &str, bytes: &[u8]| line.bytes().take_while(|b| bytes.contains(b)).count();
    match language {
        // A level starts at an indicator or after the last one, and a column holds two at most.
        Language::Yaml => {
            let columns = lines().flat_map(|line| {
                let width = margin(line, b" \t-?:");
                let is_indicator =
                    |&(at, _): &(usize, &str)| line[at + 1..].starts_with([' ', '\t']);
                let indicators = line[..width].match_indices(['-', '?', ':']).filter(is_indicator);
                indicators
                    .map(|(at, _)| at)
                    .chain([margin(line, b" \t"), width])
                    .collect::<Vec<_>>()
            });
            columns.collect::<HashSet<_>>().len() <= 120
        }
        Language::Python => {
            lines().map(|line| &line[..margin(line, b" \t\x0c")]).collect::<HashSet<_>>().len()
                <= 350
        }
        Language::Ruby => lines().all(|line| {
            let tags = line.split("<<").skip(1).map(|rest| rest.trim_start_matches(['-', '~']));
            tags.map(|tag| 4 + heredoc_tag_length(tag)).sum::<usize>() < 256
        }),
        Language::Html => {
            let mut depth = 0_usize;
            text.split('<').all(|tag| {
                depth = if tag.starts_with('/') { depth.saturating_sub(1) } else { depth + 1 };
                depth <= 4000
            })
        }
        _ => true,
    }
}

fn heredoc_tag_length(rest: &str) -> usize {
    match rest.as_bytes() {
        [quote @ (b'"' | b'\'' | b'`'), tag @ ..] => tag.iter().take_while(|b| *b != quote).count(),
        tag => tag.iter().take_while(|b| b.is_ascii_alphanumeric() || **b == b'_').count(),
    }
}
