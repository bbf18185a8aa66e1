//! The Tree-sitter grammars, shared by the verifier and the code rules.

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
