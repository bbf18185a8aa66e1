//! How an API call fails, sorted by what the caller may do next.

use std::fmt;

use http::StatusCode;
use serde_json::Value;

use crate::secret::without_credentials;

#[derive(Clone, Debug)]
pub enum ApiError {
    /// GitHub answered, and did not act.
    Rejected { status: StatusCode, message: String },
    /// A rate limit lasts longer than we wait.
    RateLimited { seconds: u64 },
    /// The request never left.
    Unreachable(String),
    /// A server error, a timeout or a garbled reply. A write may have landed all the same.
    Unsure(String),
}

impl ApiError {
    pub(super) fn from_reply(status: StatusCode, body: &str) -> Self {
        let message = explanation(&serde_json::from_str(body).unwrap_or_default());
        let rejected = Self::Rejected { status, message };
        if status.is_server_error() { Self::Unsure(rejected.to_string()) } else { rejected }
    }

    /// Whether the token lacks a permission. GitHub hides some of those behind 404.
    pub fn is_refusal(&self) -> bool {
        matches!(self.status(), Some(401 | 403 | 404))
    }

    pub(super) fn status(&self) -> Option<u16> {
        match self {
            Self::Rejected { status, .. } => Some(status.as_u16()),
            _ => None,
        }
    }
}

/// The `message` and `errors` of a reply. Entries of `errors` are strings or objects.
pub(super) fn explanation(reply: &Value) -> String {
    let details = reply["errors"].as_array().into_iter().flatten();
    let details = details.filter_map(|error| error.as_str().or(error["message"].as_str()));
    let parts: Vec<&str> = reply["message"].as_str().into_iter().chain(details).collect();
    without_credentials(&parts.join(": ")).chars().take(500).collect()
}

impl fmt::Display for ApiError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rejected { status, message } if message.is_empty() => {
                write!(formatter, "GitHub answered {}", status.as_u16())
            }
            Self::Rejected { status, message } => {
                write!(formatter, "GitHub answered {}: {message}", status.as_u16())
            }
            Self::RateLimited { seconds } => {
                write!(formatter, "GitHub's rate limit lasts another {seconds} s")
            }
            Self::Unreachable(cause) => write!(formatter, "cannot reach GitHub: {cause}"),
            Self::Unsure(cause) => formatter.write_str(cause),
        }
    }
}

impl std::error::Error for ApiError {}
