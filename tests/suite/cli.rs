//! The command line's contract. These need nothing but the program.

mod accounts;
mod authen;
pub mod bridge;
mod clock;
pub mod exporting;
pub mod frozen;
mod importing;
mod keyfiles;
pub mod sharing;
pub mod tinyauth;
mod tiqr;
pub mod titan;
mod vault;
