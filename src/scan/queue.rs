//! Hands the walker's entries to the workers. Waking a thread for each would cost about as much as
//! scanning a small file, so they travel in batches.

use std::sync::mpsc::{SyncSender, sync_channel};
use std::sync::{Mutex, PoisonError};

const BATCH: usize = 128;
/// How far the walker may run ahead.
const MOST_BATCHES: usize = 64;

/// Sends its last batch when it is dropped.
pub struct Sender<T> {
    batch: Mutex<Vec<T>>,
    channel: SyncSender<Vec<T>>,
}

pub fn batched<T: Send>() -> (Sender<T>, impl Iterator<Item = T> + Send) {
    let (channel, batches) = sync_channel(MOST_BATCHES);
    (Sender { batch: Mutex::default(), channel }, batches.into_iter().flatten())
}

impl<T> Sender<T> {
    pub fn send(&self, item: T) {
        let mut batch = self.batch.lock().unwrap_or_else(PoisonError::into_inner);
        batch.push(item);
        if batch.len() == BATCH {
            // The receiver outlives the walk, so sending cannot fail.
            let _ = self.channel.send(std::mem::replace(&mut batch, Vec::with_capacity(BATCH)));
        }
    }
}

impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        let batch = self.batch.get_mut().unwrap_or_else(PoisonError::into_inner);
        let _ = self.channel.send(std::mem::take(batch));
    }
}

#[cfg(test)]
mod tests {
    use super::{BATCH, batched};

    #[test]
    fn every_item_arrives_whatever_the_count() {
        for count in [0, 1, BATCH - 1, BATCH, BATCH + 1, 3 * BATCH] {
            let (sender, items) = batched();
            (0..count).for_each(|item| sender.send(item));
            drop(sender);
            assert!(items.eq(0..count));
        }
    }
}
