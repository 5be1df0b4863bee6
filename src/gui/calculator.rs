//! The calculator: its bridge to the network, and its keyfiles.

mod bridge;
mod bridge_options;
#[cfg(test)]
mod journeys;
mod keyfile;
mod pane;

pub use self::pane::{PANE, view};
use super::kit::command::FeatureCommand;
use crate::calculator::bridge::{Destination, Permission};

#[derive(Debug, Clone)]
pub enum BridgeCommand {
    Start,
    Stop,
    ChooseTls(bool),
    Answer { destination: Destination, permission: Permission },
    ShowPayloads(bool),
}

impl FeatureCommand for BridgeCommand {}
