//! Runs rules on one parsed file, on a thread that can be left behind.
//!
//! Queries and scripts watch their own deadline, but only between steps. One step, such as a
//! built-in string function on huge input, can take any time, and the scan must not wait for it.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use super::limits::{Deadline, Failure, THREAD_STACK_BYTES};
use super::query::Query;
use super::rule::Rule;
use super::script;
use super::syntax::Parsed;
use super::violation::Found;

/// A rule is left behind after this many times its limit on the clock, plus `GRACE`.
const PATIENCE: u32 = 2;
const GRACE: Duration = Duration::from_secs(2);

#[derive(Clone)]
pub struct Job {
    pub rule: Arc<Rule>,
    pub query: Arc<Query>,
    pub arguments: BTreeMap<String, String>,
}

pub struct Outcome {
    pub found: Result<Vec<Found>, Failure>,
    pub console: Vec<String>,
}

impl From<Failure> for Outcome {
    fn from(failure: Failure) -> Self {
        Self { found: Err(failure), console: Vec::new() }
    }
}

/// One outcome for each job, in order. `limit` is for each job alone.
pub fn run_all(jobs: &[Job], file: &Arc<Parsed>, limit: Duration) -> Vec<Outcome> {
    let mut outcomes = Vec::with_capacity(jobs.len());
    let patience = limit.saturating_mul(PATIENCE).saturating_add(GRACE);
    while outcomes.len() < jobs.len() {
        let (sender, receiver) = mpsc::channel();
        let (rest, file) = (jobs[outcomes.len()..].to_vec(), Arc::clone(file));
        let work = move || rest.iter().try_for_each(|job| sender.send(run(job, &file, limit)));
        if let Err(error) = thread::Builder::new().stack_size(THREAD_STACK_BYTES).spawn(work) {
            outcomes.push(Failure::Engine(error.to_string()).into());
            continue;
        }
        while outcomes.len() < jobs.len() {
            let failure = match receiver.recv_timeout(patience) {
                Ok(outcome) => {
                    outcomes.push(outcome);
                    continue;
                }
                Err(RecvTimeoutError::Timeout) => Failure::Time(limit),
                Err(RecvTimeoutError::Disconnected) => Failure::Engine("the engine failed".into()),
            };
            outcomes.push(failure.into());
            break;
        }
    }
    outcomes
}

fn run(job: &Job, file: &Arc<Parsed>, limit: Duration) -> Outcome {
    let deadline = Deadline::after(limit);
    let (reported, console) = match job.query.matches(file, deadline) {
        Ok(matches) if matches.is_empty() => (Ok(Vec::new()), Vec::new()),
        Ok(matches) => script::run(job, file, matches, deadline),
        Err(failure) => return failure.into(),
    };
    let found = reported.map(|all| all.into_iter().map(|one| one.resolve(file)).collect());
    Outcome { found, console }
}
