//! The hidden first line by which a later run knows its own comments.

use std::fmt;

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
    Finding { fingerprint: &'a str, state: State },
}

impl<'a> Marker<'a> {
    /// A marker further down is a quotation, and does not count.
    pub fn of(body: &'a str) -> Option<Self> {
        let fields = body.lines().next()?.strip_prefix(OPENING)?.strip_suffix(" -->")?;
        if fields == "summary" {
            return Some(Self::Summary);
        }
        let (fingerprint, state) = fields.strip_prefix("finding=")?.split_once(" state=")?;
        let state = State::ALL.into_iter().find(|known| known.as_str() == state)?;
        Some(Self::Finding { fingerprint, state })
    }
}

impl fmt::Display for Marker<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Summary => write!(formatter, "{OPENING}summary -->"),
            Self::Finding { fingerprint, state } => {
                write!(formatter, "{OPENING}finding={fingerprint} state={} -->", state.as_str())
            }
        }
    }
}
