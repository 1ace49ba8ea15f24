//! The two ways to match the slots of a commutative operator.

use crate::store::Field;

/// The pair as it is and then swapped, unless that is the same.
#[inline]
pub fn both_ways<'a, T: Field>(left: T::Ref<'a>, right: T::Ref<'a>) -> Ways<T::Ref<'a>> {
    let left_to_try = 2 - u8::from(T::same(left, right));
    Ways((right, left), left_to_try)
}

/// The same, for the arguments of a call, whose result must not depend on their order.
#[inline]
pub fn ascending_ways<'a, T: Field>(left: T::Ref<'a>, right: T::Ref<'a>) -> Ways<T::Ref<'a>> {
    match T::order(left, right).is_gt() {
        true => both_ways::<T>(right, left),
        false => both_ways::<T>(left, right),
    }
}

/// A named type without drop glue, so that its borrow ends where a loop over it is left.
pub struct Ways<R>((R, R), u8);

impl<R: Copy> Iterator for Ways<R> {
    type Item = (R, R);

    #[inline(always)]
    fn next(&mut self) -> Option<(R, R)> {
        self.1 = self.1.checked_sub(1)?;
        self.0 = (self.0.1, self.0.0);
        Some(self.0)
    }
}
