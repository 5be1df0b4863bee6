mod backing_up;
mod syncing;
