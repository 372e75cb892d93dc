//! Vectors indexed by typed numbers.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut, Range};

/// A list that nearly always has one item or two, which take no allocation.
pub type Few<T> = smallvec::SmallVec<[T; 2]>;

pub trait Id: Copy {
    fn at(index: usize) -> Self;
    fn index(self) -> usize;
}

/// Declares an index type.
#[macro_export]
macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(pub u32);

        impl $crate::arena::Id for $name {
            fn at(index: usize) -> Self {
                Self(index as u32)
            }

            fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub use id;

pub fn ids<I: Id>(range: Range<I>) -> impl DoubleEndedIterator<Item = I> + Clone {
    (range.start.index()..range.end.index()).map(I::at)
}

#[derive(Clone)]
pub struct Arena<I, T> {
    items: Vec<T>,
    id: PhantomData<I>,
}

impl<I, T> Default for Arena<I, T> {
    fn default() -> Self {
        Self { items: Vec::new(), id: PhantomData }
    }
}

impl<I: Id, T> Arena<I, T> {
    pub fn filled(len: usize, item: T) -> Self
    where
        T: Clone,
    {
        Self { items: vec![item; len], id: PhantomData }
    }

    /// Room that is never touched costs nothing, while growing copies, and in WebAssembly keeps the old copy.
    pub fn with_room(items: usize) -> Self {
        Self { items: Vec::with_capacity(items), id: PhantomData }
    }

    pub fn add(&mut self, item: T) -> I {
        self.items.push(item);
        I::at(self.items.len() - 1)
    }

    pub fn reserve(&mut self, more: usize) {
        self.items.reserve_exact(more);
    }

    /// The id that the next item will get.
    pub fn next_id(&self) -> I {
        I::at(self.items.len())
    }

    /// Drops the items from `first` on.
    pub fn truncate(&mut self, first: I) {
        self.items.truncate(first.index());
    }

    /// The first item that fails a test which all before it pass.
    pub fn partition_point(&self, passes: impl FnMut(&T) -> bool) -> I {
        I::at(self.items.partition_point(passes))
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }

    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (I, &T)> {
        self.items.iter().enumerate().map(|(index, item)| (I::at(index), item))
    }
}

impl<I: Id, T> Index<I> for Arena<I, T> {
    type Output = T;

    fn index(&self, id: I) -> &T {
        &self.items[id.index()]
    }
}

impl<I: Id, T> IndexMut<I> for Arena<I, T> {
    fn index_mut(&mut self, id: I) -> &mut T {
        &mut self.items[id.index()]
    }
}
