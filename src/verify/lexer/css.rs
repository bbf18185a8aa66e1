//! Reads CSS through `cssparser`: the values of declarations, and the arguments of functions.

use cssparser::{ParseError, Parser, Token};

use crate::verify::bytes::{Scan, Span};
use crate::verify::found::Found;
use crate::verify::inline;

/// `cssparser` recurses into blocks. Deeper ones are read as part of the block around them.
const DEEPEST: u8 = 32;

pub fn read(found: &mut Found) {
    let mut parser = Parser::new(found.text);
    parser.set_nested_block_limit(DEEPEST);
    block(found, &mut parser, None, None);
}

/// Reads a list of rules or declarations, or the arguments of a `function` in a `property`.
fn block(
    found: &mut Found,
    parser: &mut Parser,
    outer_property: Option<Span>,
    function: Option<Span>,
) {
    let (mut name, mut property) = (None, outer_property.clone());
    // The declaration's value so far, while it has neither string nor function.
    let mut bare: Option<Span> = None;
    loop {
        parser.skip_whitespace();
        let start = parser.position().byte_index();
        let token = parser.next().ok().cloned();
        let span = start..parser.position().byte_index();
        match token {
            None | Some(Token::Semicolon) => {
                if let Some((property, value)) = property.take().zip(bare.take()) {
                    found.setting(property, value, false);
                }
                if token.is_none() {
                    return;
                }
            }
            Some(Token::Colon) if property.is_none() => {
                property = name.take();
                bare = Some(span.end..span.end);
            }
            Some(Token::Ident(_) | Token::AtKeyword(_)) if property.is_none() => name = Some(span),
            Some(Token::QuotedString(_) | Token::UnquotedUrl(_)) => {
                bare = None;
                let is_url = matches!(token, Some(Token::UnquotedUrl(_)));
                let open =
                    if is_url { found.bytes.skip(start, |byte| byte != b'(') } else { start };
                let is_closed = span.end > open + 1 && b"\"')".contains(&found.bytes[span.end - 1]);
                let value = open + 1..span.end - usize::from(is_closed);
                let function = if is_url { Some(start..open) } else { function.clone() };
                for key in [property.clone(), function].into_iter().flatten() {
                    found.setting(key, value.clone(), !is_url);
                }
                // A URL's query, but not the text of `content`.
                if found.bytes[value.clone()].contains(&b'?') {
                    inline::read_inside(found, value);
                }
            }
            Some(Token::Function(_) | Token::CurlyBracketBlock | Token::ParenthesisBlock) => {
                bare = None;
                let function =
                    matches!(token, Some(Token::Function(_))).then(|| start..span.end - 1);
                if token == Some(Token::CurlyBracketBlock) {
                    (name, property) = (None, None);
                }
                // The only error is the depth limit.
                let _: Result<(), ParseError<()>> = parser.parse_nested_block(|inner| {
                    block(found, inner, property.clone(), function);
                    Ok(())
                });
            }
            Some(Token::Delim('!')) if found.bytes.has(span.end, "important") => {
                let _ = parser.next();
            }
            Some(_) => {
                bare = bare.map(|bare| if bare.is_empty() { span } else { bare.start..span.end })
            }
        }
    }
}
