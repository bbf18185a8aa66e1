//! Reads from a reply how long GitHub wants us to wait.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use http::{HeaderMap, StatusCode};

/// What GitHub's documentation asks for when no header gives a time.
const UNSTATED_WAIT: u64 = 60;

/// The wait, if the reply is a rate limit. Those come as 403 as well as 429.
pub fn rate_limit(status: StatusCode, headers: &HeaderMap, body: &str) -> Option<Duration> {
    if !matches!(status.as_u16(), 403 | 429) {
        return None;
    }
    let until_reset = || {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).ok()?.as_secs();
        Some(number(headers, "x-ratelimit-reset")?.saturating_sub(now).max(1))
    };
    let seconds = if let Some(seconds) = number(headers, "retry-after") {
        seconds
    } else if number(headers, "x-ratelimit-remaining") == Some(0) {
        until_reset().unwrap_or(UNSTATED_WAIT)
    } else if status == StatusCode::TOO_MANY_REQUESTS || body.contains("rate limit") {
        UNSTATED_WAIT
    } else {
        return None;
    };
    Some(Duration::from_secs(seconds))
}

/// The wait after the given failed attempt, counted from 1.
pub fn backoff(attempt: u32, headers: Option<&HeaderMap>) -> Duration {
    let asked = headers.and_then(|headers| number(headers, "retry-after"));
    asked.map_or(Duration::from_millis(250) * 2u32.pow(attempt), Duration::from_secs)
}

fn number(headers: &HeaderMap, name: &str) -> Option<u64> {
    headers.get(name)?.to_str().ok()?.trim().parse().ok()
}
