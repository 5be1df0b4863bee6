//! Clients for servers, over one careful HTTP client.

pub mod authen;
pub mod http;
pub mod tinyauth;
pub mod tiqr;
pub mod titan;
