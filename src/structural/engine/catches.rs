//! QuickJS reports exhausted memory and stack as ordinary exceptions. A blanket `catch` would turn
//! them into a clean result, so each one is made to show the host what it has caught.

use std::sync::OnceLock;

use tree_sitter::{Parser, Tree};

use crate::language::Language;

/// The global function that sees each exception before the script's own handler does.
pub const WATCHER: &str = "$onCaught";

#[derive(Default)]
pub struct Script {
    pub source: String,
    rewritten: OnceLock<Option<String>>,
}

impl Script {
    pub fn new(source: String) -> Self {
        Self { source, rewritten: OnceLock::new() }
    }

    /// The source with every `catch` watched, and its lines unmoved. Made on first use.
    pub fn watched(&self) -> &str {
        self.rewritten.get_or_init(|| rewrite(&self.source)).as_deref().unwrap_or(&self.source)
    }
}

fn rewrite(script: &str) -> Option<String> {
    let tree = script.contains("catch").then(|| parse(script))??;
    let opening = format!("catch ($caught) {{ {WATCHER}($caught); try {{ throw $caught }} ");
    let (mut insertions, mut pending) = (Vec::new(), vec![tree.root_node()]);
    while let Some(node) = pending.pop() {
        if node.kind() == "catch_clause"
            && !node.has_error()
            && let Some(body) = node.child_by_field_name("body")
        {
            // Inside the body's own braces, since a comment after them may count as part of it.
            let closer = body.children(&mut body.walk()).find(|child| child.kind() == "}");
            let end = closer.map_or(body.end_byte(), |brace| brace.start_byte());
            insertions.extend([(node.start_byte(), opening.as_str()), (end, "}")]);
        }
        pending.extend(node.named_children(&mut node.walk()));
    }
    insertions.sort_unstable();
    let (mut rewritten, mut copied) = (String::new(), 0);
    for (at, text) in insertions {
        rewritten.extend([&script[copied..at], text]);
        copied = at;
    }
    Some(rewritten + &script[copied..])
}

fn parse(script: &str) -> Option<Tree> {
    let mut parser = Parser::new();
    parser.set_language(&crate::grammar::of(Language::JavaScript)?).ok()?;
    parser.parse(script, None)
}
