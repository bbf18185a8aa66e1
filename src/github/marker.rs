//! The hidden first line by which a later run knows its own comments.

use std::fmt;

use crate::finding::Finding;

const OPENING: &str = "<!-- kingfisher-action:v1 ";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Open,
    /// Gone from the head, but still in a commit of the pull request.
    Removed,
    Fixed,
    Silenced,
}

impl State {
    const ALL: [Self; 4] = [Self::Open, Self::Removed, Self::Fixed, Self::Silenced];

    fn as_str(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Removed => "removed",
            Self::Fixed => "fixed",
            Self::Silenced => "silenced",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marker<'a> {
    Summary,
    Finding(Mark<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark<'a> {
    pub fingerprint: &'a str,
    /// The fingerprint of the first copy in the file. Written only if it is another.
    pub first: &'a str,
    pub state: State,
}

impl<'a> Mark<'a> {
    pub fn open(finding: &'a Finding) -> Self {
        Self {
            fingerprint: &finding.fingerprint,
            first: &finding.first_fingerprint,
            state: State::Open,
        }
    }
}

impl<'a> Marker<'a> {
    /// A marker further down is a quotation, and does not count.
    pub fn of(body: &'a str) -> Option<Self> {
        let fields = body.lines().next()?.strip_prefix(OPENING)?.strip_suffix(" -->")?;
        if fields == "summary" {
            return Some(Self::Summary);
        }
        let (fingerprint, state) = fields.strip_prefix("finding=")?.split_once(" state=")?;
        let (state, first) = state.split_once(" first=").unwrap_or((state, fingerprint));
        let state = State::ALL.into_iter().find(|known| known.as_str() == state)?;
        Some(Self::Finding(Mark { fingerprint, first, state }))
    }
}

impl fmt::Display for Marker<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Summary => write!(formatter, "{OPENING}summary -->"),
            Self::Finding(Mark { fingerprint, first, state }) => {
                write!(formatter, "{OPENING}finding={fingerprint} state={}", state.as_str())?;
                if first != fingerprint {
                    write!(formatter, " first={first}")?;
                }
                formatter.write_str(" -->")
            }
        }
    }
}
