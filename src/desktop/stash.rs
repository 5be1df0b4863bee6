//! A place for a wrapped key that dies with the process: on Linux the kernel's process keyring, and else memory.

use std::marker::PhantomData;

use crate::util::secret::Secret;

pub struct Stash {
    place: Place,
    /// The kernel gives the keyring only to the thread that made it, and to threads that it starts later.
    _thread: PhantomData<*const ()>,
}

enum Place {
    #[cfg(target_os = "linux")]
    Kernel(linux_keyutils::Key),
    Memory(Secret),
}

impl Stash {
    pub fn new(bytes: Vec<u8>) -> Self {
        let place = in_kernel(&bytes).unwrap_or_else(|| Place::Memory(bytes.into()));
        Self { place, _thread: PhantomData }
    }

    pub fn read(&self) -> Option<Secret> {
        match &self.place {
            #[cfg(target_os = "linux")]
            Place::Kernel(key) => {
                let mut bytes = vec![0; 4096];
                let length = key.read(&mut bytes).ok()?;
                bytes.truncate(length);
                Some(bytes.into())
            }
            Place::Memory(bytes) => Some(bytes.clone()),
        }
    }
}

#[cfg(target_os = "linux")]
impl Drop for Stash {
    fn drop(&mut self) {
        if let Place::Kernel(key) = &self.place {
            let _ = key.invalidate();
        }
    }
}

/// A sandbox may forbid it.
#[cfg(target_os = "linux")]
fn in_kernel(bytes: &[u8]) -> Option<Place> {
    use linux_keyutils::{KeyRing, KeyRingIdentifier};
    let keyring = KeyRing::from_special_id(KeyRingIdentifier::Process, true).ok()?;
    keyring.add_key(&format!("countersign:{}", crate::account::Id::random()), bytes).ok().map(Place::Kernel)
}

#[cfg(not(target_os = "linux"))]
fn in_kernel(_: &[u8]) -> Option<Place> {
    None
}
