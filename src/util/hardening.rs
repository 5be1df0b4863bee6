//! Keeping secrets out of core dumps, and out of memory that is no longer in use.

use zeroizing_alloc::ZeroAlloc;

/// Deeper than any of our calls goes. Windows gives the main thread 1 MiB.
const STACK_IN_USE: usize = if cfg!(debug_assertions) { 512 } else { 256 } * 1024;

/// The toolkit and the parsers copy what they are given into memory that we never see. So all of it is wiped when freed.
#[global_allocator]
static ALLOCATOR: ZeroAlloc<std::alloc::System> = ZeroAlloc(std::alloc::System);

/// Marking the process as not dumpable would do this too, but the desktop's portals refuse such a process.
#[cfg(unix)]
pub fn forbid_core_dumps() {
    use rustix::process::{Resource, Rlimit, setrlimit};
    let _ = setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) });
    // A crash reporter that takes dumps through a pipe is not bound by that limit. This leaves all memory out.
    let _ = std::fs::write("/proc/self/coredump_filter", "0");
}

/// Ciphers leave copies of their keys below the caller.
pub fn wipe_stack() {
    zeroize::zeroize_stack::<STACK_IN_USE>();
}
