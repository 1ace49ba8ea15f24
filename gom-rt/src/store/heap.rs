//! Memory for nodes: segments from the system, cut into chunks, each cut into cells of one size.
//!
//! A cell has a 32-bit index, its offset in words among all the segments, which is what table
//! entries hold. There are no free lists: a thread walks its chunk for cells marked free, so
//! nodes that are built together lie together.

use super::cell::{Address, FREE, HEADER_WORDS, Header, Shape, VACANT};
use super::platform::atomic::{AtomicPtr, AtomicU32, Ordering::Relaxed};
use super::platform::{CHUNK_WORDS, FIRST_SEGMENT_WORDS, MAX_SEGMENTS, Pages, SEGMENT_SHIFT};
use std::ptr::{NonNull, null_mut};

const SEGMENT_WORDS: usize = 1 << SEGMENT_SHIFT;
pub const CHUNK_BYTES: usize = CHUNK_WORDS * 8;
/// Cells are classed by their number of slots.
pub const CLASSES: usize = 256;

fn segment_words(number: usize) -> usize {
    if number == 1 {
        FIRST_SEGMENT_WORDS
    } else {
        SEGMENT_WORDS
    }
}

/// Turns an index into an address. Segment 0 does not exist, which leaves small indices for markers.
pub struct Segments(Box<[AtomicPtr<u64>]>);

impl Segments {
    pub fn new() -> Self {
        Self(
            (0..MAX_SEGMENTS)
                .map(|_| AtomicPtr::new(null_mut()))
                .collect(),
        )
    }

    /// `index` must be in a chunk that is in use.
    #[inline(always)]
    pub unsafe fn address(&self, index: u32) -> Address {
        let index = index as usize;
        // SAFETY: the chunk's segment was recorded before the chunk was handed out, and whatever
        // brought the index to this thread orders that store before this load.
        unsafe {
            let segment = self.0.get_unchecked(index >> SEGMENT_SHIFT).load(Relaxed);
            Address(NonNull::new_unchecked(
                segment.add(index % SEGMENT_WORDS).cast(),
            ))
        }
    }
}

/// A chunk that is in use: every cell in it has a valid header.
#[derive(Clone, Copy)]
pub struct Chunk {
    first: u32,
    pub slots: u8,
}

impl Chunk {
    fn stride(self) -> usize {
        HEADER_WORDS + usize::from(self.slots)
    }

    fn capacity(self) -> usize {
        CHUNK_WORDS / self.stride()
    }

    #[inline]
    pub fn cells(self, segments: &Segments) -> impl DoubleEndedIterator<Item = Address> {
        // SAFETY: the chunk is in use, and its cells lie inside it.
        let first = unsafe { segments.address(self.first) }.0;
        // SAFETY: as above.
        (0..self.capacity())
            .map(move |cell| Address(unsafe { first.byte_add(cell * self.stride() * 8) }))
    }

    fn free_cells(self, segments: &Segments) -> impl Iterator<Item = Address> {
        // SAFETY: every cell of a chunk in use has a header.
        self.cells(segments)
            .filter(|cell| unsafe { cell.header() }.count.load(Relaxed) == FREE)
    }

    /// Whether enough of it is free to be worth walking.
    pub fn has_room(self, segments: &Segments) -> bool {
        self.free_cells(segments).nth(self.capacity() / 4).is_some()
    }
}

/// A thread's place in the chunk that it allocates one class from.
#[derive(Clone, Copy)]
pub struct Cursor {
    next: *mut Header,
    end: *mut Header,
    index: u32,
}

impl Cursor {
    pub const EXHAUSTED: Self = Self {
        next: null_mut(),
        end: null_mut(),
        index: 0,
    };

    pub fn new(chunk: Chunk, segments: &Segments) -> Self {
        // SAFETY: the chunk is in use.
        let next = unsafe { segments.address(chunk.first) }.0.as_ptr();
        let end = next.wrapping_byte_add(chunk.capacity() * chunk.stride() * 8);
        Self {
            next,
            end,
            index: chunk.first,
        }
    }

    /// The next free cell and its index, which stay free until they are written. `slots` must be the
    /// class of the chunk, and the chunk still in use.
    #[inline(always)]
    pub unsafe fn peek(&mut self, slots: usize) -> Option<(Address, u32)> {
        while self.next != self.end {
            // SAFETY: short of the end, `next` is a cell of the chunk.
            unsafe {
                if (*self.next).count.load(Relaxed) == FREE {
                    return Some((Address(NonNull::new_unchecked(self.next)), self.index));
                }
            }
            self.advance(slots);
        }
        None
    }

    #[inline(always)]
    pub fn advance(&mut self, slots: usize) {
        self.next = self.next.wrapping_byte_add((HEADER_WORDS + slots) * 8);
        self.index = self.index.wrapping_add((HEADER_WORDS + slots) as u32);
    }
}

/// The chunks that no thread holds.
pub struct Pool {
    segments: Vec<Option<Pages>>,
    /// The first index of each chunk that has no class. The last is taken next.
    blank: Vec<u32>,
    /// By class, the chunks in which the last full sweep found room.
    roomy: Vec<Vec<Chunk>>,
    pub in_use: Vec<Chunk>,
}

impl Pool {
    pub fn new() -> Self {
        Self {
            segments: vec![None],
            blank: Vec::new(),
            roomy: vec![Vec::new(); CLASSES],
            in_use: Vec::new(),
        }
    }

    pub fn reserved_bytes(&self) -> usize {
        let mapped = (0..self.segments.len()).filter(|&number| self.segments[number].is_some());
        mapped.map(segment_words).sum::<usize>() * 8
    }

    /// A chunk with room, for the caller alone, or `None` when memory or indices have run out.
    pub fn take(&mut self, slots: u8, segments: &Segments) -> Option<Taken> {
        if let Some(chunk) = self.roomy[usize::from(slots)].pop() {
            return Some(Taken {
                chunk,
                is_blank: false,
            });
        }
        if self.blank.is_empty() {
            self.add_segment(segments)?;
        }
        let chunk = Chunk {
            first: self.blank.pop()?,
            slots,
        };
        self.in_use.push(chunk);
        Some(Taken {
            chunk,
            is_blank: true,
        })
    }

    pub fn blank_bytes(&self) -> usize {
        self.blank.len() * CHUNK_BYTES
    }

    /// Whether it can hand out enough chunks of this class to make up for a full sweep.
    pub fn can_supply(&mut self, slots: u8, segments: &Segments) -> bool {
        let spare = self.blank.len() + self.roomy[usize::from(slots)].len();
        spare > self.in_use.len() / 128 || self.add_segment(segments).is_some()
    }

    fn add_segment(&mut self, segments: &Segments) -> Option<()> {
        let number = (1..MAX_SEGMENTS)
            .find(|&number| self.segments.get(number).is_none_or(Option::is_none))?;
        let pages = Pages::new(segment_words(number) * 8)?;
        pages.start().expose_provenance();
        segments.0[number].store(pages.start().cast(), Relaxed);
        self.segments
            .resize_with(self.segments.len().max(number + 1), || None);
        self.segments[number] = Some(pages);
        let starts = (0..segment_words(number) / CHUNK_WORDS)
            .rev()
            .map(|chunk| number * SEGMENT_WORDS + chunk * CHUNK_WORDS);
        self.blank.extend(starts.map(|start| start as u32));
        Some(())
    }

    /// Takes back every chunk, and sorts them by how full they are. No thread may still hold one.
    pub unsafe fn take_stock(&mut self, segments: &Segments) {
        self.roomy.iter_mut().for_each(Vec::clear);
        self.in_use
            .sort_unstable_by_key(|chunk| std::cmp::Reverse(chunk.first));
        self.in_use.retain(|&chunk| {
            let free = chunk.free_cells(segments).count();
            if free == chunk.capacity() {
                self.blank.push(chunk.first);
            } else if free > chunk.capacity() / 4 {
                self.roomy[usize::from(chunk.slots)].push(chunk);
            }
            free < chunk.capacity()
        });
        self.blank
            .sort_unstable_by_key(|&first| std::cmp::Reverse(first));
    }

    /// Returns to the system the segments that are wholly blank.
    pub fn release_blank_segments(&mut self) {
        let segment_of = |first: &u32| (first >> SEGMENT_SHIFT) as usize;
        for run in self.blank.chunk_by(|a, b| segment_of(a) == segment_of(b)) {
            let words = segment_words(segment_of(&run[0]));
            if run.len() * CHUNK_WORDS == words {
                if let Some(pages) = self.segments[segment_of(&run[0])].take() {
                    let start = pages.start().addr();
                    // SAFETY: the segment is blank, and stays mapped until this is done.
                    unsafe { super::notes::forget(start..start + words * 8) };
                }
            }
        }
        self.blank
            .retain(|first| self.segments[segment_of(first)].is_some());
    }
}

/// A chunk fresh from the pool, which is made ready outside the pool's lock.
pub struct Taken {
    chunk: Chunk,
    is_blank: bool,
}

impl Taken {
    /// Must run before the world next stops, since a sweep reads every chunk in use.
    pub fn prepare(self, segments: &Segments) -> Chunk {
        if self.is_blank {
            for cell in self.chunk.cells(segments) {
                let header = Header {
                    count: AtomicU32::new(FREE),
                    parent: AtomicU32::new(VACANT),
                    shape: Shape::STRING,
                    hash: 0,
                };
                // SAFETY: the chunk was blank and is ours alone.
                unsafe { cell.0.write(header) };
            }
        }
        self.chunk
    }
}
