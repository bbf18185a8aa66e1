//! Finds an id in a pack's index. Ids are spread evenly, so one's value says about where it is. In
//! a large index that touches a few cache lines, where halving the range touches a dozen.

use std::cmp::Ordering;

use gix_hash::oid;
use gix_pack::index::File;

/// Each brings the distance down to about its square root.
const GUESSES: usize = 3;
const MOST_STEPS: usize = 8;

pub fn position(index: &File, id: &oid) -> Option<u32> {
    guess(index.num_objects(), |at| index.oid_at_index(at), id).unwrap_or_else(|| index.lookup(id))
}

/// `None` if the ids are too uneven to tell.
fn guess<'a>(count: u32, id_at: impl Fn(u32) -> &'a oid, id: &oid) -> Option<Option<u32>> {
    let last = count.checked_sub(1)?;
    let expected = |id: &oid| {
        let start = id.as_bytes().first_chunk().map_or(0, |bytes| u32::from_be_bytes(*bytes));
        ((u64::from(start) * u64::from(count)) >> u32::BITS) as i64
    };
    let mut at = expected(id) as u32;
    for _ in 1..GUESSES {
        at = (i64::from(at) + expected(id) - expected(id_at(at))).clamp(0, last.into()) as u32;
    }
    let direction = id.cmp(id_at(at));
    for _ in 0..MOST_STEPS {
        at = match id.cmp(id_at(at)) {
            Ordering::Equal => return Some(Some(at)),
            Ordering::Less if direction.is_lt() && at > 0 => at - 1,
            Ordering::Greater if direction.is_gt() && at < last => at + 1,
            _ => return Some(None),
        };
    }
    None
}

#[cfg(test)]
mod tests {
    use gix_hash::ObjectId;
    use proptest::collection::btree_set;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn a_guess_is_right_or_says_that_it_cannot_tell(
            ids in btree_set(any::<[u8; 20]>(), 0..60),
            crowded in 0..4_usize,
        ) {
            let crowd = |mut id: [u8; 20]| {
                id[..crowded].fill(0xff);
                ObjectId::from(id)
            };
            let mut all: Vec<ObjectId> = ids.into_iter().map(crowd).collect();
            all.sort();
            let held: Vec<ObjectId> = all.iter().copied().skip(1).step_by(2).collect();
            for id in &all {
                let found = super::guess(held.len() as u32, |at| &held[at as usize], id);
                let expected = held.binary_search(id).ok().map(|at| at as u32);
                prop_assert!(found.is_none_or(|found| found == expected));
                prop_assert!(found.is_some() || held.is_empty() || held.len() >= super::MOST_STEPS);
            }
        }
    }
}
