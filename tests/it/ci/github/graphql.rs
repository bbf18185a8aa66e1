//! The GraphQL operations on review threads. A thread's id is that of its first comment.

use serde_json::{Value, json};

use super::State;

impl State {
    pub(super) fn graphql(&mut self, body: &Value) -> Value {
        let (query, variables) = (body["query"].as_str().unwrap(), &body["variables"]);
        if query.contains("viewer") {
            return json!({ "data": { "viewer": { "login": self.login } } });
        }
        if query.contains("reviewThreads") {
            let threads =
                self.threads(variables["after"].as_str().map_or(0, |at| at.parse().unwrap()));
            return json!({ "data": { "repository": { "pullRequest": { "reviewThreads": threads } } } });
        }
        if self.cannot_resolve || self.is_read_only {
            let message = "Resource not accessible by integration";
            return json!({ "data": null, "errors": [{ "type": "FORBIDDEN", "message": message }] });
        }
        let id = variables["threadId"].as_str().unwrap().parse().unwrap();
        if query.contains("unresolveReviewThread") {
            self.resolved.remove(&id);
        } else {
            self.resolved.insert(id);
        }
        json!({ "data": {} })
    }

    fn threads(&self, skip: usize) -> Value {
        let ids: Vec<u64> =
            self.inline.iter().filter(|it| it.reply_to.is_none()).map(|it| it.id).collect();
        let nodes = ids.iter().skip(skip).take(100).map(|id| {
            json!({
                "id": id.to_string(),
                "isResolved": self.resolved.contains(id),
                "comments": { "nodes": [{ "fullDatabaseId": id.to_string() }] },
            })
        });
        let end = skip + 100;
        json!({
            "pageInfo": { "hasNextPage": end < ids.len(), "endCursor": end.to_string() },
            "nodes": nodes.collect::<Vec<_>>(),
        })
    }
}
