//! Where each language lets a string literal become a call. Rust, C and C++ have no row, since
//! reading the environment changes the value's type there.

use super::{Site, ancestors};
use crate::language::Language;

pub struct Dialect {
    pub language: Language,
    /// `NAME` stands for the variable, and `'` for the quote that the literal used.
    pub read: &'static str,
    /// Node kinds, as the grammar names them.
    pub literals: &'static [&'static str],
    /// Nodes that start with a name and end with its value.
    pub holders: &'static [&'static str],
    pub never_inside: &'static [&'static str],
    pub allows: fn(&Site) -> bool,
}

pub fn of(extension: &str) -> Option<&'static Dialect> {
    Some(match extension {
        "py" => &PYTHON,
        "js" | "mjs" | "cjs" => &JAVASCRIPT,
        "ts" | "mts" | "cts" => &TYPESCRIPT,
        "go" => &GO,
        "java" => &JAVA,
        "cs" => &C_SHARP,
        "rb" => &RUBY,
        "php" => &PHP,
        "sh" | "bash" => &SHELL,
        _ => return None,
    })
}

const PYTHON: Dialect = Dialect {
    language: Language::Python,
    read: "os.environ['NAME']",
    literals: &["string"],
    holders: &["assignment", "keyword_argument", "pair"],
    never_inside: &["interpolation", "type"],
    allows: |site| {
        let imports_os = site.uses("os").any(|name| {
            let path: Vec<_> = ancestors(name).map(|node| node.kind()).collect();
            path == ["dotted_name", "import_statement", "module"]
                && name.prev_sibling().is_none()
                && name.end_byte() < site.literal.start_byte()
        });
        imports_os && !site.may_shadow("os")
    },
};

const JAVASCRIPT: Dialect = Dialect {
    language: Language::JavaScript,
    read: "process.env.NAME",
    literals: &["string"],
    holders: &[
        "variable_declarator",
        "assignment_expression",
        "pair",
        "field_definition",
        "public_field_definition",
    ],
    never_inside: &["import_attribute", "ambient_declaration"],
    allows: |site| {
        let elsewhere = ["document", "window", "localStorage", "navigator", "Deno"];
        let is_node = !elsewhere.into_iter().any(|global| site.uses(global).next().is_some())
            && !["</", "/>", "import.meta.env", "@angular/"]
                .iter()
                .any(|it| site.text.contains(it));
        is_node && !site.may_shadow("process")
    },
};

const TYPESCRIPT: Dialect =
    Dialect { language: Language::TypeScript, read: "process.env.NAME!", ..JAVASCRIPT };

const GO: Dialect = Dialect {
    language: Language::Go,
    read: "os.Getenv(\"NAME\")",
    literals: &["interpreted_string_literal"],
    // A literal fits any string type and a call does not, so the type must be in sight.
    holders: &["short_var_declaration", "var_spec"],
    never_inside: &[],
    allows: |site| {
        let imports_os = site.uses("\"os\"").any(|path| {
            path.parent()
                .is_some_and(|spec| spec.kind() == "import_spec" && spec.child_count() == 1)
        });
        let declared = site.holder.child_by_field_name("type").map(|node| site.source(node));
        imports_os
            && site.literal.prev_sibling().is_none()
            && declared.is_none_or(|name| name == "string")
            && !site.may_shadow("os")
    },
};

const JAVA: Dialect = Dialect {
    language: Language::Java,
    read: "System.getenv(\"NAME\")",
    literals: &["string_literal"],
    holders: &["variable_declarator", "assignment_expression"],
    never_inside: &["constant_declaration"],
    // A final string is a constant, on which annotations and case labels may depend.
    allows: |site| {
        let needs_constant = |kind: &str| kind.starts_with("annotation") || kind == "switch_label";
        let is_field = site.holder.parent().is_some_and(|node| node.kind() == "field_declaration");
        let is_needed = (site.uses(site.source(site.key)))
            .any(|name| ancestors(name).any(|node| needs_constant(node.kind())));
        !site.is_declared("final") || ((!is_field || site.is_declared("private")) && !is_needed)
    },
};

const C_SHARP: Dialect = Dialect {
    language: Language::CSharp,
    read: "System.Environment.GetEnvironmentVariable(\"NAME\")",
    literals: &["string_literal"],
    holders: &["variable_declarator", "assignment_expression", "property_declaration"],
    never_inside: &["attribute"],
    allows: |site| site.holder.kind() != "variable_declarator" || !site.is_declared("const"),
};

const RUBY: Dialect = Dialect {
    language: Language::Ruby,
    read: "ENV.fetch('NAME')",
    literals: &["string"],
    holders: &["assignment", "pair"],
    never_inside: &[],
    allows: |_| true,
};

const PHP: Dialect = Dialect {
    language: Language::Php,
    read: "getenv('NAME')",
    literals: &["string", "encapsed_string"],
    holders: &["assignment_expression", "array_element_initializer"],
    never_inside: &[
        "attribute",
        "const_declaration",
        "enum_case",
        "formal_parameters",
        "property_declaration",
        "static_variable_declaration",
    ],
    allows: |_| true,
};

const SHELL: Dialect = Dialect {
    language: Language::Bash,
    read: "\"${NAME:?}\"",
    literals: &["string", "raw_string", "word"],
    holders: &["variable_assignment"],
    never_inside: &[],
    allows: |_| true,
};
