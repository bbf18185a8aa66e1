//! Resolves and reopens review threads, which only GraphQL can do.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::{ApiError, Client};

const MAX_PAGES: usize = 50;
const THREADS: &str = "query($owner: String!, $name: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $name) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes { id isResolved comments(first: 1) { nodes { fullDatabaseId } } }
      }
    }
  }
}";
const RESOLVE: &str = "mutation($threadId: ID!) { resolveReviewThread(input: {threadId: $threadId}) { thread { id } } }";
const REOPEN: &str = "mutation($threadId: ID!) { unresolveReviewThread(input: {threadId: $threadId}) { thread { id } } }";

/// `wanted` maps the id of a thread's first comment to whether the thread should be resolved.
pub fn set_resolved(
    client: &Client,
    number: u64,
    mut wanted: HashMap<u64, bool>,
) -> Result<(), ApiError> {
    let (owner, name) = client.owner_and_name();
    let mut after = Value::Null;
    for _ in 0..MAX_PAGES {
        if wanted.is_empty() {
            break;
        }
        let variables = json!({ "owner": owner, "name": name, "number": number, "after": after });
        let data = client.graphql(THREADS, variables)?;
        let page = &data["repository"]["pullRequest"]["reviewThreads"];
        for thread in page["nodes"].as_array().into_iter().flatten() {
            if let Some(resolved) = first_comment(thread).and_then(|id| wanted.remove(&id))
                && thread["isResolved"] != resolved
            {
                let mutation = if resolved { RESOLVE } else { REOPEN };
                client.graphql(mutation, json!({ "threadId": thread["id"] }))?;
            }
        }
        if page["pageInfo"]["hasNextPage"] != true {
            break;
        }
        after = page["pageInfo"]["endCursor"].clone();
    }
    Ok(())
}

/// `fullDatabaseId` is a string, and takes over from the 32-bit `databaseId`.
fn first_comment(thread: &Value) -> Option<u64> {
    let comment = &thread["comments"]["nodes"][0];
    let id = comment.get("fullDatabaseId").or(comment.get("databaseId"))?;
    id.as_u64().or_else(|| id.as_str()?.parse().ok())
}
