//! A change in a repository: its files at the head, in its earlier commits, and its messages.

use std::collections::BTreeSet;

use anyhow::Result;
use rayon::prelude::*;

use super::Scanner;
use super::outcome::Outcome;
use crate::finding::{Counts, Level};
use crate::select::{Found, removed_secrets};
use crate::source::{self, Entry, Source, Target};

impl Scanner<'_> {
    pub(super) fn scan_change(&self, target: &Target) -> Result<Outcome> {
        let mut changes =
            source::changes(target, &self.settings.exclusions, self.settings.history)?;
        let given = self.texts.iter().map(|(origin, text)| Source::message(*origin, text.clone()));
        changes.messages.extend(given.map(Entry::Source));
        let scan = |entries: Vec<Entry>| self.scan_all(entries.into_par_iter(), target.repo());
        let (mut head, (earlier, messages)) = rayon::join(
            || scan(changes.head),
            || rayon::join(|| scan(changes.history), || scan(changes.messages)),
        );
        head.counts.commits = changes.commits;
        let removed = self.removed(earlier, &mut head, target)?;
        Ok(head.merge(removed.uncounted()).merge(messages.uncounted()))
    }

    /// Leaves of `earlier` each secret that the head lacks, once.
    fn removed(
        &self,
        mut earlier: Outcome,
        head: &mut Outcome,
        target: &Target,
    ) -> Result<Outcome> {
        let is_gone = |found: &Found, head: &Outcome| {
            let present = if found.is_in_comment { &head.secrets } else { &head.in_use };
            found.secret().is_some_and(|secret| !present.contains(secret))
        };
        earlier.found.retain(|found| is_gone(found, head));
        // A file that ends up as it began is not among the changes, yet its secrets are at the head.
        let paths: BTreeSet<&str> =
            earlier.found.iter().map(|it| it.finding.path.as_str()).collect();
        for path in paths {
            // If it cannot be read, the secret counts as gone and is reported, which is the safe side.
            for source in source::at_head(target, path)? {
                let unchanged = self.scan_source(&source, target.repo()).unwrap_or_default();
                head.secrets.extend(unchanged.secrets);
                head.in_use.extend(unchanged.in_use);
            }
        }
        earlier.found.retain(|found| is_gone(found, head));
        let mut found = removed_secrets(
            std::mem::take(&mut earlier.found),
            &earlier.held,
            &self.settings.silencers,
        );
        let has_leaked = |it: &&mut Found| {
            it.finding.level == Level::Error && !matches!(target, Target::Push { .. })
        };
        found.iter_mut().filter(has_leaked).for_each(|it| it.finding.message += ", so rotate it");
        Ok(Outcome { found, rejections: Vec::new(), ..earlier })
    }
}

impl Outcome {
    /// The counts are of the files at the head, but no candidate is dropped unseen.
    pub(super) fn uncounted(self) -> Self {
        let unverified_dropped = self.counts.unverified_dropped;
        Self { counts: Counts { unverified_dropped, ..Default::default() }, ..self }
    }
}
