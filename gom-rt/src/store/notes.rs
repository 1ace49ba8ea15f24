//! Values that hang on nodes from outside: a table from a node's address to a list of notes.
//!
//! Reading takes no lock. A note is added while its node is held and the thread is inside, and
//! removed only by the sweep that frees the node.

use super::boxed::Payload;
use super::cell::{Address, HEADER_WORDS};
use std::ops::Range;
use std::ptr::null_mut;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};

/// No two nodes are closer, since one without slots is a padded static.
const PLACE_BYTES: u64 = (HEADER_WORDS as u64 + 1) * 8;
const PAGE_BYTES: u64 = 1 << 12;
const FANOUT: usize = 1 << 10;
const DIRECTORY_BYTES: u64 = PAGE_BYTES * FANOUT as u64;
const REGION_BYTES: u64 = DIRECTORY_BYTES * FANOUT as u64;

type Page = [AtomicPtr<Note>; PAGE_BYTES.div_ceil(PLACE_BYTES) as usize];
type Directory = [AtomicPtr<Page>; FANOUT];

/// A process has few of these, so they are a list. None is ever freed, nor is a directory.
struct Region {
    number: u64,
    next: AtomicPtr<Region>,
    directories: [AtomicPtr<Directory>; FANOUT],
}

static REGIONS: AtomicPtr<Region> = AtomicPtr::new(null_mut());

/// Gives up a count of a node.
pub type Release<'a> = &'a mut dyn FnMut(Address);

/// A node has at most one note of each kind, and the kind's address tells the note's type.
pub struct Kind {
    /// Frees a note of the dead node, or returns what has to be dropped after the sweep.
    pub end: unsafe fn(*mut Note, Address, Release<'_>) -> Option<Box<dyn Payload>>,
}

/// What comes before the value.
pub struct Note {
    pub kind: &'static Kind,
    pub next: *mut Note,
}

fn nulls<T, const N: usize>() -> [AtomicPtr<T>; N] {
    [const { AtomicPtr::new(null_mut()) }; N]
}

/// What `link` leads to, which must outlive `'a`.
#[inline(always)]
unsafe fn follow<'a, T>(link: &AtomicPtr<T>) -> Option<&'a T> {
    // SAFETY: a link is null, or was published with its target.
    unsafe { link.load(Acquire).as_ref() }
}

/// As `follow`, but fills a null link.
unsafe fn follow_or<'a, T>(link: &AtomicPtr<T>, make: impl FnOnce() -> T) -> &'a T {
    // SAFETY: the contract is the same, and a box that was not published is still ours.
    unsafe {
        follow(link).unwrap_or_else(|| {
            let new = Box::into_raw(Box::new(make()));
            match link.compare_exchange(null_mut(), new, AcqRel, Acquire) {
                Ok(_) => &*new,
                Err(other) => {
                    drop(Box::from_raw(new));
                    &*other
                }
            }
        })
    }
}

#[inline(always)]
fn index(address: u64, bytes: u64) -> usize {
    (address / bytes) as usize % FANOUT
}

#[inline(always)]
fn page_link(address: u64) -> Option<&'static AtomicPtr<Page>> {
    // SAFETY: regions and directories live for ever.
    unsafe {
        let mut region = follow(&REGIONS)?;
        while region.number != address / REGION_BYTES {
            region = follow(&region.next)?;
        }
        let directory = follow(&region.directories[index(address, DIRECTORY_BYTES)])?;
        Some(&directory[index(address, PAGE_BYTES)])
    }
}

/// The start of the list of `node`, which must stay allocated for `'a`.
#[inline(always)]
unsafe fn list<'a>(node: Address) -> Option<&'a AtomicPtr<Note>> {
    let address = node.0.addr().get() as u64;
    // SAFETY: a page is freed only with the memory that it is for.
    let page = unsafe { follow(page_link(address)?) }?;
    Some(&page[(address % PAGE_BYTES / PLACE_BYTES) as usize])
}

/// As `list`, but makes what is missing.
unsafe fn new_list<'a>(node: Address) -> &'a AtomicPtr<Note> {
    let address = node.0.addr().get() as u64;
    let number = address / REGION_BYTES;
    let new_region = || Region {
        number,
        next: AtomicPtr::default(),
        directories: nulls(),
    };
    // SAFETY: as in `page_link` and `list`.
    let page: &Page = unsafe {
        let mut region = follow_or(&REGIONS, new_region);
        while region.number != number {
            region = follow_or(&region.next, new_region);
        }
        let directory = follow_or(&region.directories[index(address, DIRECTORY_BYTES)], nulls);
        follow_or(&directory[index(address, PAGE_BYTES)], nulls)
    };
    &page[(address % PAGE_BYTES / PLACE_BYTES) as usize]
}

#[inline(always)]
unsafe fn search(mut note: *mut Note, kind: &'static Kind) -> Option<*mut Note> {
    // SAFETY: the caller keeps the node, and so its notes, which do not change.
    unsafe {
        while !std::ptr::eq(note.as_ref()?.kind, kind) {
            note = (*note).next;
        }
    }
    Some(note)
}

/// The note of this kind. The caller must hold `node`.
#[inline(always)]
pub unsafe fn find(node: Address, kind: &'static Kind) -> Option<*mut Note> {
    // SAFETY: the node is held.
    unsafe { search(list(node)?.load(Acquire), kind) }
}

/// Gives `note` to `node`, unless it has one of that kind, which is then returned. The caller must
/// hold the node, own the note and be inside.
pub unsafe fn add(node: Address, note: *mut Note) -> Result<(), *mut Note> {
    // SAFETY: the node is held, and the note is ours until the exchange succeeds.
    unsafe {
        let list = list(node).unwrap_or_else(|| new_list(node));
        loop {
            let first = list.load(Acquire);
            if let Some(other) = search(first, (*note).kind) {
                return Err(other);
            }
            (*note).next = first;
            if list.compare_exchange(first, note, AcqRel, Relaxed).is_ok() {
                return Ok(());
            }
        }
    }
}

/// Whether any node ever had a note. That does not change while the world is stopped.
#[inline(always)]
pub fn exist() -> bool {
    !REGIONS.load(Relaxed).is_null()
}

/// Ends the notes of a plain node that the calling task has marked free, and that still holds its
/// children.
#[inline]
pub unsafe fn end(node: Address, release: Release<'_>, dead_values: &mut Vec<Box<dyn Payload>>) {
    let values = dead_values.len();
    let mut set_aside = |value| match dead_values.try_reserve(1) {
        Ok(()) => dead_values.push(value),
        Err(_) => std::mem::forget(value),
    };
    // SAFETY: nobody else can reach the node, or its notes.
    unsafe {
        let Some(list) = list(node) else { return };
        let mut note = list.load(Relaxed);
        list.store(null_mut(), Relaxed);
        while let Some(&Note { kind, next }) = note.as_ref() {
            (kind.end)(note, node, release).map(&mut set_aside);
            note = next;
        }
        if dead_values.len() > values && dead_values.try_reserve(1).is_ok() {
            dead_values.extend(Suspects::under(node));
        }
    }
}

/// Counts of the nodes that a user's value probably holds. They are looked at again once it is
/// dropped, or each link of a chain would wait for a sweep of its own.
struct Suspects(Vec<Address>);

// SAFETY: counts are atomic.
unsafe impl Send for Suspects {}
// SAFETY: as above.
unsafe impl Sync for Suspects {}

impl Suspects {
    /// `node` must be plain, and still hold its children.
    unsafe fn under(node: Address) -> Option<Box<dyn Payload>> {
        let mut suspects = Vec::new();
        // SAFETY: each of these slots has a count of its child.
        unsafe {
            for slot in 0..node.header().shape.children() {
                let child = *node.slots().add(slot).cast::<Address>();
                // A child with notes that dies now will name its own suspects.
                let has_notes = list(child).is_some_and(|list| !list.load(Relaxed).is_null());
                let dies = child.header().count.load(Relaxed) == 1;
                if !(child.is_constant() || dies && has_notes) && suspects.try_reserve(1).is_ok() {
                    child.retain();
                    suspects.push(child);
                }
            }
        }
        (!suspects.is_empty()).then(|| Box::new(Self(suspects)) as _)
    }
}

impl Payload for Suspects {
    fn give_up(&mut self, release: &mut dyn FnMut(Address)) {
        self.0.drain(..).for_each(release);
    }
}

/// Frees the pages for this memory, which must hold no node meanwhile.
pub unsafe fn forget(memory: Range<usize>) {
    let pages = (memory.start as u64).div_ceil(PAGE_BYTES)..memory.end as u64 / PAGE_BYTES;
    for link in pages.filter_map(|page| page_link(page * PAGE_BYTES)) {
        let page = link.swap(null_mut(), Relaxed);
        if !page.is_null() {
            // SAFETY: only who holds a node in that memory reads the page.
            drop(unsafe { Box::from_raw(page) });
        }
    }
}
