//! How much one input may hold, all its parts together. Each is checked before the memory is spent.

use crate::util::files::MIB;

/// Stops a large file of something else from producing millions of warnings.
pub const MOST_LINES: usize = 500_000;
pub const LONGEST_LINE_MIB: usize = 16;
pub const MOST_RECORDS: usize = 500_000;
/// Of names, tags, notes, keys and pictures. A small file can give one long tag to many accounts.
pub const MOST_RECORD_BYTES: usize = 256 << 20;
pub const MOST_CELLS: usize = 30_000_000;
/// Room for 100,000 accounts in the wordiest format, in well under a gigabyte.
pub const MOST_VALUES: usize = 6_000_000;
pub const MOST_ELEMENTS: usize = 4_000_000;
/// For all that is read from one archive together.
pub const MOST_UNPACKED: u64 = 256 * MIB;
/// Of all the pictures inside texts and pages together: some 3,800 QR codes as apps export them.
pub const MOST_SCANNED_PIXELS: u64 = 250_000_000;
/// In bytes.
pub const LONGEST_KEY: usize = 4096;
/// How many lines of title may stand above a table or a JSON value.
pub const MOST_TITLE_LINES: usize = 10;
