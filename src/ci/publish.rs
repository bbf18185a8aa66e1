//! The comments and the upload. Whatever goes wrong here is a warning that says what to do.

use std::cell::OnceCell;

use anyhow::{Result, anyhow};

use super::event::Event;
use super::log;
use super::runner::Runner;
use crate::finding::Problem;
use crate::github::{self, ApiError, Client, Conversation, Outcome, Processing};

pub struct Publisher<'a> {
    runner: &'a Runner,
    event: &'a Event,
    head: &'a str,
    is_dry_run: bool,
    client: OnceCell<Result<Client>>,
}

impl<'a> Publisher<'a> {
    pub fn new(runner: &'a Runner, event: &'a Event, head: &'a str, is_dry_run: bool) -> Self {
        Self { runner, event, head, is_dry_run, client: OnceCell::new() }
    }

    pub fn comment(&self, outcome: &Outcome) {
        let Event::PullRequest(pull) = self.event else { return };
        if self.is_dry_run {
            return log::print(&github::preview(outcome));
        }
        let updated = self.client().and_then(|client| {
            let mut conversation = Conversation::new(client, pull.number, self.head, outcome);
            let updated = conversation.update();
            conversation.log.iter().for_each(|line| log::info(line));
            Ok(updated?)
        });
        if let Err(error) = updated {
            let needs = "Commenting takes the permission `pull-requests: write`.";
            self.warn("Could not comment", &error, needs);
        }
    }

    pub fn upload(&self, sarif: &[u8], problems: &[Problem]) {
        let Some(reference) = self.event.upload_reference() else { return };
        if let Some(problem) = problems.first() {
            return log::warning(&format!(
                "Nothing was uploaded, since code scanning would close the alerts that an \
                 incomplete scan missed. {problem}"
            ));
        }
        if self.is_dry_run {
            return log::info(&format!("Would upload the SARIF file to {reference}."));
        }
        match self.client().and_then(|client| github::upload(client, sarif, self.head, &reference))
        {
            Ok(Processing::Complete) => {
                log::info(&format!("Uploaded to code scanning as {reference}."))
            }
            Ok(Processing::Unknown(why)) => {
                log::info(&format!(
                    "Uploaded to code scanning, with no word on the result: {why}."
                ));
            }
            Ok(Processing::Failed(why)) => {
                log::warning(&format!("Code scanning turned the upload down: {why}"));
            }
            Err(error) => {
                let needs = "Uploading takes the permission `security-events: write`, and code \
                             scanning switched on. To do without, set `upload: false`.";
                self.warn("Could not upload to code scanning", &error, needs);
            }
        }
    }

    fn client(&self) -> Result<&Client> {
        let client = self.client.get_or_init(|| self.runner.client());
        client.as_ref().map_err(|error| anyhow!("{error:#}"))
    }

    fn warn(&self, what: &str, error: &anyhow::Error, needs: &str) {
        let mut message = format!("{what}: {error:#}").trim_end_matches('.').to_owned() + ".";
        if error.downcast_ref().is_some_and(ApiError::is_refusal) {
            message = format!("{message} {needs}");
            if matches!(self.event, Event::PullRequest(pull) if pull.is_from_fork && !pull.is_target)
            {
                message += " The token of a pull request from a fork is always read-only.";
            }
        }
        log::warning(&message);
    }
}
