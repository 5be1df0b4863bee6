//! Clients for servers, over one careful HTTP client.

pub mod http;
pub mod tiqr;
