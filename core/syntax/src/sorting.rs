//! Sorting that is compiled once. The standard library's is compiled for each type and each key, and each
//! copy adds about 5 kB to the page's engine.

use std::cmp::Ordering;

/// Stable sorts.
pub trait SharedSort<T> {
    fn shared_sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    fn shared_sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.shared_sort_by(|left, right| key(left).cmp(&key(right)));
    }

    fn shared_sort(&mut self)
    where
        T: Ord,
    {
        self.shared_sort_by(T::cmp);
    }
}

impl<T> SharedSort<T> for [T] {
    fn shared_sort_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        for (left, right) in swaps(self.len(), &mut |left, right| compare(&self[left], &self[right])) {
            self.swap(left, right);
        }
    }
}

/// The distinct items, in ascending order.
pub fn sorted_set<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items = Vec::from_iter(items);
    items.shared_sort();
    items.dedup();
    items
}

/// The swaps that sort so many items, which are compared by their places.
#[inline(never)]
fn swaps(length: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut swaps = Vec::new();
    if (1..length).all(|place| compare(place - 1, place).is_le()) {
        return swaps;
    }
    let mut sources = Vec::from_iter(0..length);
    sources.sort_by(|&left, &right| compare(left, right));
    // Each cycle of the permutation is followed once.
    for start in 0..length {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::SharedSort;

    proptest::proptest! {
        #[test]
        fn it_agrees_with_the_stable_sort(mut items: Vec<(u8, u8)>) {
            let mut expected = items.clone();
            expected.sort_by_key(|&(key, _)| key % 8);
            items.shared_sort_by_key(|&(key, _)| key % 8);
            assert_eq!(items, expected);
        }
    }
}
