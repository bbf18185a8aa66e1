//! Whether a text could give a finding under any path, for content whose paths are not yet known.

use anyhow::Result;

use super::{DEEPEST_ENCODING, Detector, gate, keyword, pattern};
use crate::rules::rule::{Matcher, Rule};
use crate::rules::vectorscan::Hit;
use crate::text::alphanumeric_runs;
use crate::unpack;

/// As `Assessor::could_count`.
type CouldCount<'a> = &'a dyn Fn(&Rule, &str) -> Result<bool>;

impl Detector<'_> {
    pub fn may_find(&self, text: &str, could_count: CouldCount) -> Result<bool> {
        self.may_find_at(0, text, could_count)
    }

    fn may_find_at(&self, depth: usize, text: &str, could_count: CouldCount) -> Result<bool> {
        let runs = alphanumeric_runs(text);
        let hits = self.rules.hits(text, &runs)?;
        for (index, hits) in self.rules.to_apply(&hits) {
            if self.may_match(index, text, hits, could_count)? {
                return Ok(true);
            }
        }
        if depth < DEEPEST_ENCODING {
            for decoded in unpack::decoded_spans(text, &runs) {
                if self.may_find_at(depth + 1, &decoded.text, could_count)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn may_match(
        &self,
        index: usize,
        text: &str,
        hits: &[Hit],
        could_count: CouldCount,
    ) -> Result<bool> {
        let rule = &self.rules.rules()[index];
        match &rule.matcher {
            Matcher::WholeFile => return Ok(true),
            Matcher::Pattern(pattern) => {
                for (span, _) in pattern::confirm(pattern, text, hits)? {
                    if could_count(rule, &text[span])? {
                        return Ok(true);
                    }
                }
            }
            Matcher::Assignment(keywords) => {
                for at in hits.iter().map(|hit| hit.end as usize) {
                    // Outside source code, a name may be several words without quotes.
                    let name = keyword::name_around(text, at);
                    let may_be_longer = text[..name.start].ends_with([' ', '/', ':'])
                        && text[name.end..].trim_start_matches(' ').starts_with(['=', ':', ',']);
                    if may_be_longer || gate::may_be_telling(text, &name, at, keywords)? {
                        return Ok(true);
                    }
                }
            }
        }
        Ok(false)
    }
}
