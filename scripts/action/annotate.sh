# shellcheck shell=bash
# Sourced by the action's steps: messages that show on the run's page.

# Prints message $2 at level $1. A line break in it would start a workflow command of its own.
annotate() {
  local message=${2//\%/%25}
  message=${message//$'\r'/%0D}
  printf '::%s title=kingfisher-action::%s\n' "$1" "${message//$'\n'/%0A}"
}

die() {
  annotate error "$*" >&2
  exit 2
}
