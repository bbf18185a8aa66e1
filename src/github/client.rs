//! A blocking client over octocrab, with timeouts, paging and bounded retries.
//!
//! Replies are read as plain JSON, since octocrab's models fail a whole page over one odd field.

use std::cell::Cell;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use anyhow::{Context, Result, ensure};
use http::header::{ACCEPT, CONTENT_LENGTH, LINK, USER_AGENT};
use http::{HeaderMap, Method, Request, StatusCode, Uri};
use octocrab::Octocrab;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tokio::runtime::Runtime;

use super::error::{ApiError, explanation};
use super::retry;
use crate::secret::Secret;

const ATTEMPTS: u32 = 4;
/// For all the waits of one run together.
const PATIENCE: Duration = Duration::from_secs(150);
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
const PAGE_SIZE: usize = 100;
const MAX_PAGES: usize = 200;

pub struct Endpoints {
    pub rest: String,
    pub graphql: String,
    /// `OWNER/NAME`.
    pub repository: String,
}

pub struct Client {
    octocrab: Octocrab,
    runtime: Runtime,
    endpoints: Endpoints,
    patience: Cell<Duration>,
    /// When we last gave up on a rate limit, and how long it was to last.
    limited: Cell<Option<(Instant, Duration)>>,
}

struct Reply {
    status: StatusCode,
    headers: HeaderMap,
    body: String,
}

impl Client {
    pub fn new(endpoints: Endpoints, token: &Secret) -> Result<Self> {
        ensure!(
            token.expose().bytes().all(|byte| byte.is_ascii_graphic()),
            "the token holds characters that no token has"
        );
        let rest: Uri = endpoints.rest.parse().context("GITHUB_API_URL is not a URL")?;
        let (scheme, host) =
            rest.scheme_str().zip(rest.authority()).context("GITHUB_API_URL is not a URL")?;
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        let octocrab = {
            let _entered = runtime.enter();
            // The base has no path, since octocrab would put `/api/v3` before the GraphQL URL too.
            Octocrab::builder()
                .base_uri(format!("{scheme}://{host}"))?
                .personal_token(token.expose().to_owned())
                .add_header(ACCEPT, "application/vnd.github+json".into())
                .add_header(
                    USER_AGENT,
                    concat!("kingfisher-action/", env!("CARGO_PKG_VERSION")).into(),
                )
                .build_with_reqwest(transport(scheme == "https")?)?
        };
        let (patience, limited) = (Cell::new(PATIENCE), Cell::new(None));
        Ok(Self { octocrab, runtime, endpoints, patience, limited })
    }

    /// `path` is below the repository, here and in the other methods.
    pub(super) fn get(&self, path: &str) -> Result<Value, ApiError> {
        self.call(Method::GET, &self.url(path), None)?.json()
    }

    pub(super) fn patch(&self, path: &str, body: &Value) -> Result<(), ApiError> {
        self.call(Method::PATCH, &self.url(path), Some(body)).map(drop)
    }

    /// Repeated only when it surely did not land. Null if it landed and the reply is not JSON.
    pub(super) fn post(&self, path: &str, body: &Value) -> Result<Value, ApiError> {
        Ok(self.call(Method::POST, &self.url(path), Some(body))?.json().unwrap_or_default())
    }

    /// The token's user. Refused for the token of an app, which includes that of Actions.
    pub(super) fn user(&self) -> Result<Value, ApiError> {
        self.call(Method::GET, &format!("{}/user", self.endpoints.rest), None)?.json()
    }

    pub(super) fn graphql(&self, query: &str, variables: Value) -> Result<Value, ApiError> {
        let body = json!({ "query": query, "variables": variables });
        let mut reply = self.call(Method::POST, &self.endpoints.graphql, Some(&body))?.json()?;
        let status = match &reply["errors"][0] {
            Value::Null => return Ok(reply.get_mut("data").map(Value::take).unwrap_or_default()),
            error if error["type"] == "FORBIDDEN" => StatusCode::FORBIDDEN,
            _ => StatusCode::BAD_REQUEST,
        };
        Err(ApiError::Rejected { status, message: explanation(&reply) })
    }

    pub(super) fn owner_and_name(&self) -> (&str, &str) {
        self.endpoints.repository.split_once('/').unwrap_or_default()
    }

    /// Reads pages until they end or the items are `enough`. Items of another shape are left out.
    pub(super) fn list<T: DeserializeOwned>(
        &self,
        path: &str,
        enough: impl Fn(&[T]) -> bool,
    ) -> Result<Vec<T>, ApiError> {
        let mut items = Vec::new();
        for page in 1..=MAX_PAGES {
            let url = format!("{}?per_page={PAGE_SIZE}&page={page}", self.url(path));
            let reply = self.call(Method::GET, &url, None)?;
            let Value::Array(values) = reply.json()? else {
                return Err(ApiError::Unsure(format!("GitHub's reply for {path} is not a list")));
            };
            let has_next = match reply.headers.get(LINK).and_then(|link| link.to_str().ok()) {
                Some(link) => link.contains("rel=\"next\""),
                None => values.len() == PAGE_SIZE,
            };
            items.extend(values.into_iter().filter_map(|item| serde_json::from_value(item).ok()));
            if !has_next || enough(&items) {
                return Ok(items);
            }
        }
        Err(ApiError::Unsure(format!("{path} has more than {MAX_PAGES} pages")))
    }

    fn url(&self, path: &str) -> String {
        format!("{}/repos/{}/{path}", self.endpoints.rest, self.endpoints.repository)
    }

    fn call(&self, method: Method, url: &str, body: Option<&Value>) -> Result<Reply, ApiError> {
        if let Some((since, length)) = self.limited.get()
            && let Some(left) = length.checked_sub(since.elapsed())
        {
            return Err(ApiError::RateLimited { seconds: left.as_secs() });
        }
        let mut attempt = 0;
        loop {
            attempt += 1;
            let (error, wait) = match self.runtime.block_on(self.send(&method, url, body)) {
                Ok(reply) if reply.status.is_success() => return Ok(reply),
                Ok(Reply { status, headers, body }) => {
                    match retry::rate_limit(status, &headers, &body) {
                        Some(wait) => (ApiError::RateLimited { seconds: wait.as_secs() }, wait),
                        None => (
                            ApiError::from_reply(status, &body),
                            retry::backoff(attempt, Some(&headers)),
                        ),
                    }
                }
                Err(error) => (transport_error(&error), retry::backoff(attempt, None)),
            };
            let may_repeat = match error {
                ApiError::Rejected { .. } => false,
                ApiError::Unsure(_) => method != Method::POST,
                ApiError::RateLimited { .. } | ApiError::Unreachable(_) => true,
            };
            if !may_repeat || attempt == ATTEMPTS || wait > self.patience.get() {
                if matches!(error, ApiError::RateLimited { .. }) {
                    self.limited.set(Some((Instant::now(), wait)));
                }
                return Err(error);
            }
            self.patience.set(self.patience.get() - wait);
            thread::sleep(wait);
        }
    }

    async fn send(
        &self,
        method: &Method,
        url: &str,
        body: Option<&Value>,
    ) -> octocrab::Result<Reply> {
        let mut request = Request::builder().method(method).uri(url);
        if let Some(body) = body {
            // Without a length the body goes out in chunks, which some proxies refuse.
            request = request.header(CONTENT_LENGTH, body.to_string().len());
        }
        let response = self.octocrab.execute(self.octocrab.build_request(request, body)?).await?;
        let (status, headers) = (response.status(), response.headers().clone());
        Ok(Reply { status, headers, body: self.octocrab.body_to_string(response).await? })
    }
}

impl Reply {
    fn json(&self) -> Result<Value, ApiError> {
        serde_json::from_str(&self.body)
            .map_err(|error| ApiError::Unsure(format!("GitHub's reply is not JSON: {error}")))
    }
}

/// reqwest reads the proxy variables, and its verifier `SSL_CERT_FILE` and `SSL_CERT_DIR`.
fn transport(uses_tls: bool) -> Result<reqwest::Client> {
    // Fails only if a provider is installed already.
    #[expect(deprecated, reason = "ring has no post-quantum key exchange, but builds quickly")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    let timeout = match env::var("KINGFISHER_HTTP_TIMEOUT") {
        Ok(seconds) if !seconds.is_empty() => Duration::from_secs(
            seconds.parse::<u32>().context("KINGFISHER_HTTP_TIMEOUT is not whole seconds")?.into(),
        ),
        _ => DEFAULT_TIMEOUT,
    };
    let mut builder = reqwest::Client::builder().connect_timeout(timeout / 3).timeout(timeout);
    if !uses_tls {
        // Loading the system's roots takes time, and fails where there are none.
        builder = builder.tls_certs_only([]);
    } else if let Some(path) = env::var_os("NODE_EXTRA_CA_CERTS")
        // Node, too, goes on without a file that it cannot read.
        && let Ok(bundle) = fs::read(path)
    {
        let roots = reqwest::Certificate::from_pem_bundle(&bundle);
        builder = builder.tls_certs_merge(roots.context("NODE_EXTRA_CA_CERTS is not a PEM file")?);
    }
    builder.build().context("cannot set up HTTPS")
}

fn transport_error(error: &octocrab::Error) -> ApiError {
    let mut never_left = false;
    let mut cause: &dyn std::error::Error = error;
    while let Some(deeper) = cause.source() {
        never_left |= deeper.downcast_ref().is_some_and(reqwest::Error::is_connect);
        cause = deeper;
    }
    let cause = cause.to_string().lines().next().unwrap_or_default().to_owned();
    if never_left {
        ApiError::Unreachable(cause)
    } else {
        ApiError::Unsure(format!("no reply from GitHub: {cause}"))
    }
}
