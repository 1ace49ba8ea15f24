//! A stack under Unix: mapped memory, and a call with the stack pointer moved there.

use std::arch::asm;
use std::io;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

pub const CAN_SWITCH: bool = true;

/// What is left inaccessible at each end. Valgrind takes a shorter jump for a large frame.
const GUARD_BYTES: usize = if usize::BITS > 32 { 2 << 20 } else { 64 << 10 };

#[cfg(any(target_os = "linux", target_os = "android"))]
const PURPOSE: libc::c_int = libc::MAP_NORESERVE;
#[cfg(target_os = "openbsd")]
const PURPOSE: libc::c_int = libc::MAP_STACK;
#[cfg(not(any(target_os = "linux", target_os = "android", target_os = "openbsd")))]
const PURPOSE: libc::c_int = 0;

pub struct Stack {
    mapping: *mut libc::c_void,
    len: usize,
}

// SAFETY: it owns the mapping, which holds nothing between calls.
unsafe impl Send for Stack {}

impl Stack {
    pub fn new(bytes: usize) -> io::Result<Self> {
        let len = (bytes.checked_next_multiple_of(64 << 10))
            .and_then(|bytes| bytes.checked_add(2 * GUARD_BYTES))
            .ok_or(io::ErrorKind::OutOfMemory)?;
        let map = |start, len, access, flags| {
            let flags = flags | libc::MAP_PRIVATE | libc::MAP_ANON;
            // SAFETY: the first call makes a new mapping, and the second replaces a part of that.
            match unsafe { libc::mmap(start, len, access, flags, -1, 0) } {
                libc::MAP_FAILED => Err(io::Error::last_os_error()),
                mapping => Ok(mapping),
            }
        };
        let mapping = map(null_mut(), len, libc::PROT_NONE, 0)?;
        let stack = Self { mapping, len };
        map(
            mapping.wrapping_byte_add(GUARD_BYTES),
            len - 2 * GUARD_BYTES,
            libc::PROT_READ | libc::PROT_WRITE,
            libc::MAP_FIXED | PURPOSE,
        )?;
        Ok(stack)
    }

    /// Aborts if `work` panics.
    #[inline]
    pub fn run(&mut self, mut work: &mut dyn FnMut()) {
        let top = self.mapping.wrapping_byte_add(self.len - GUARD_BYTES);
        // SAFETY: the top is page-aligned, there is a guard below, and `&mut self` keeps others off.
        unsafe { call_on(top, &mut work) }
    }
}

impl Drop for Stack {
    fn drop(&mut self) {
        // SAFETY: the mapping is ours, and no call runs on it.
        unsafe { libc::munmap(self.mapping, self.len) };
    }
}

extern "C" fn enter(work: &mut &mut dyn FnMut()) {
    work();
}

/// `top` must be the aligned end of an unused stack.
#[inline(never)]
unsafe fn call_on(top: *mut libc::c_void, work: &mut &mut dyn FnMut()) {
    // To align this, the compiler must describe the frame by a frame pointer and not by the stack
    // pointer. A backtrace then finds its way from the new stack to the old one.
    #[repr(align(64))]
    struct Aligned(#[expect(dead_code)] u8);
    std::hint::black_box(&MaybeUninit::<Aligned>::uninit());

    let enter: extern "C" fn(_) = enter;
    // SAFETY: each keeps the stack pointer in a register that `enter` preserves, calls it as C does,
    // and restores the pointer. `enter` does not unwind.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!("mov r12, rsp", "mov rsp, {top}", "call {enter}", "mov rsp, r12",
            top = in(reg) top, enter = in(reg) enter, in("rdi") work, out("r12") _, clobber_abi("C"));
        #[cfg(target_arch = "x86")]
        asm!("mov edi, esp", "lea esp, [eax - 12]", "push edx", "call ecx", "mov esp, edi",
            in("eax") top, in("ecx") enter, in("edx") work, out("edi") _, clobber_abi("C"));
        #[cfg(target_arch = "aarch64")]
        asm!("mov x20, sp", "mov sp, {top}", "blr {enter}", "mov sp, x20",
            top = in(reg) top, enter = in(reg) enter, in("x0") work, out("x20") _, clobber_abi("C"));
        #[cfg(target_arch = "riscv64")]
        asm!("mv s2, sp", "mv sp, {top}", "jalr {enter}", "mv sp, s2",
            top = in(reg) top, enter = in(reg) enter, in("a0") work, out("s2") _, clobber_abi("C"));
        #[cfg(target_arch = "loongarch64")]
        asm!("move $s0, $sp", "move $sp, {top}", "jirl $ra, {enter}, 0", "move $sp, $s0",
            top = in(reg) top, enter = in(reg) enter, in("$a0") work, out("$s0") _, clobber_abi("C"));
    }
}
