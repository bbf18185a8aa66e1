//! Code rules: a Tree-sitter query finds the places, and a JavaScript `visit` judges each.
