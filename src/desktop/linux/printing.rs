//! Printing through the desktop's portal, from a file that is only in memory.

use std::collections::HashMap;
use std::fs::File;
use std::os::unix::fs::FileExt;

use rustix::fs::{MemfdFlags, memfd_create};
use zbus::zvariant::{Fd, Value};

use super::portal;
use crate::desktop::{Error, runtime};
use crate::util::secret::Secret;

pub fn print(title: &str, pdf: &Secret) -> Result<(), Error> {
    let print = async {
        let file = File::from(memfd_create("sheet", MemfdFlags::CLOEXEC).ok()?);
        file.write_all_at(pdf.expose(), 0).ok()?;
        let printer =
            portal::proxy(&portal::connect().await.ok()?, "org.freedesktop.portal.Print").await.ok()?;
        let arguments =
            |token| ("", title, Fd::from(&file), HashMap::from([("handle_token", Value::from(token))]));
        portal::request(&printer, "Print", arguments).await.ok()
    };
    runtime().block_on(print).map(drop).ok_or(Error::NoPrinting)
}
