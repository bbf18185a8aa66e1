//! The comments that earlier runs left on a pull request. Anyone can paste a marker, so the
//! author has to be us as well.

use std::cell::OnceCell;

use serde::Deserialize;
use serde_json::json;

use super::marker::Marker;
use super::{ApiError, Client};

const ACTIONS_BOT: &str = "github-actions[bot]";

#[derive(Deserialize)]
pub struct Comment {
    pub id: u64,
    pub body: String,
    /// The head at which an inline comment was made.
    pub original_commit_id: Option<String>,
    in_reply_to_id: Option<u64>,
    user: Author,
}

#[derive(Deserialize)]
struct Author {
    login: String,
}

pub struct Posted<'a> {
    client: &'a Client,
    number: u64,
    login: OnceCell<Result<String, ApiError>>,
}

impl<'a> Posted<'a> {
    pub fn new(client: &'a Client, number: u64) -> Self {
        Self { client, number, login: OnceCell::new() }
    }

    pub fn inline(&self) -> Result<Vec<Comment>, ApiError> {
        let path = format!("pulls/{}/comments", self.number);
        self.ours(&path, |marker| marker != Marker::Summary)
    }

    pub fn summary(&self) -> Result<Option<Comment>, ApiError> {
        let path = format!("issues/{}/comments", self.number);
        Ok(self.ours(&path, |marker| marker == Marker::Summary)?.into_iter().next())
    }

    fn ours(&self, path: &str, wanted: fn(Marker) -> bool) -> Result<Vec<Comment>, ApiError> {
        let mut ours = Vec::new();
        for comment in self.client.list::<Comment>(path, |_| false)? {
            if comment.in_reply_to_id.is_none()
                && Marker::of(&comment.body).is_some_and(wanted)
                && self.is_us(&comment.user.login)?
            {
                ours.push(comment);
            }
        }
        Ok(ours)
    }

    /// The usual token is that of Actions, so the usual run need not ask who it is.
    fn is_us(&self, login: &str) -> Result<bool, ApiError> {
        if login == ACTIONS_BOT {
            return Ok(true);
        }
        let own = self.login.get_or_init(|| self.ask_login()).as_ref().map_err(Clone::clone)?;
        Ok(own == login)
    }

    fn ask_login(&self) -> Result<String, ApiError> {
        match self.client.user() {
            Ok(user) => Ok(user["login"].as_str().unwrap_or(ACTIONS_BOT).to_owned()),
            // Only GraphQL tells an app its name.
            Err(ApiError::Rejected { .. }) => {
                let data = match self.client.graphql("query { viewer { login } }", json!({})) {
                    Err(ApiError::Rejected { .. }) => return Ok(ACTIONS_BOT.to_owned()),
                    reply => reply?,
                };
                let login = data["viewer"]["login"].as_str().unwrap_or(ACTIONS_BOT);
                Ok(format!("{}[bot]", login.trim_end_matches("[bot]")))
            }
            Err(error) => Err(error),
        }
    }
}
