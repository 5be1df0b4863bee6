//! The command line's contract. These need nothing but the program.

mod accounts;
pub mod bridge;
pub mod exporting;
pub mod frozen;
mod importing;
mod keyfiles;
mod tiqr;
mod vault;
