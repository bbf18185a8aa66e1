//! Talks to GitHub. No other module knows tokio or the network.
