//! The `extern` types of `Wild.gom`, whose code does what a test tells it to.

use crate::wild::Thing;
use std::cell::RefCell;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;
use std::str::FromStr;

/// A value that holds terms.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Holder(pub Vec<Thing>);

/// A number whose methods all call the thread's observer. Numbers of one hundred have one hash.
pub struct Probe(pub u32);

/// A method of [`Probe`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is named after its trait")]
pub enum Method {
    Eq,
    Ord,
    Hash,
    Clone,
    Drop,
    Display,
    Debug,
    FromStr,
}

type Observer = Rc<dyn Fn(Method, u32)>;

thread_local! {
    static OBSERVER: RefCell<Option<Observer>> = const { RefCell::new(None) };
}

/// Runs `work`, and `observer` in each method that it calls on this thread.
pub fn observed<R>(observer: impl Fn(Method, u32) + 'static, work: impl FnOnce() -> R) -> R {
    struct Stop;

    impl Drop for Stop {
        fn drop(&mut self) {
            OBSERVER.take();
        }
    }

    let _stop = Stop;
    OBSERVER.set(Some(Rc::new(observer)));
    work()
}

fn call(method: Method, number: u32) -> u32 {
    if let Ok(Some(observer)) = OBSERVER.try_with(|observer| observer.borrow().clone()) {
        observer(method, number);
    }
    number
}

impl PartialEq for Probe {
    fn eq(&self, other: &Self) -> bool {
        call(Method::Eq, self.0) == other.0
    }
}

impl Eq for Probe {}

impl PartialOrd for Probe {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Probe {
    fn cmp(&self, other: &Self) -> Ordering {
        call(Method::Ord, self.0).cmp(&other.0)
    }
}

impl Hash for Probe {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (call(Method::Hash, self.0) / 100).hash(state);
    }
}

impl Clone for Probe {
    fn clone(&self) -> Self {
        Self(call(Method::Clone, self.0))
    }
}

impl Drop for Probe {
    fn drop(&mut self) {
        call(Method::Drop, self.0);
    }
}

impl fmt::Display for Probe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", call(Method::Display, self.0))
    }
}

impl fmt::Debug for Probe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", call(Method::Debug, self.0))
    }
}

impl FromStr for Probe {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Ok(Self(call(Method::FromStr, text.parse()?)))
    }
}
