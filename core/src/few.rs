//! A list that nearly always has one item or two, which take no allocation.

#[derive(Clone)]
pub enum Few<T> {
    One(T),
    Two([T; 2]),
    Any(Box<[T]>),
}

impl<T: Copy> Few<T> {
    pub fn of(items: &[T]) -> Self {
        match *items {
            [only] => Few::One(only),
            [first, second] => Few::Two([first, second]),
            _ => Few::Any(items.into()),
        }
    }
}

impl<T: Copy> FromIterator<T> for Few<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut items = items.into_iter().fuse();
        match [items.next(), items.next(), items.next()] {
            [Some(only), None, _] => Few::One(only),
            [Some(first), Some(second), None] => Few::Two([first, second]),
            start => Few::Any(start.into_iter().flatten().chain(items).collect()),
        }
    }
}

impl<T> std::ops::Deref for Few<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        match self {
            Few::One(only) => std::slice::from_ref(only),
            Few::Two(both) => both,
            Few::Any(all) => all,
        }
    }
}
