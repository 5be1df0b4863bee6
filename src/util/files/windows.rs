//! Owner-only files and durable renames, on Windows.

#![expect(unsafe_code, reason = "the standard library cannot give a new file its permissions")]

use std::fs::{self, File};
use std::io;
use std::os::windows::ffi::OsStrExt;
use std::os::windows::io::FromRawHandle;
use std::path::{Path, PathBuf};
use std::ptr::null_mut;
use std::time::Duration;

use tempfile::TempPath;
use windows_sys::Win32::Foundation::*;
use windows_sys::Win32::Security::Authorization::*;
use windows_sys::Win32::Security::{GetTokenInformation, SECURITY_ATTRIBUTES, TOKEN_USER, TokenUser};
use windows_sys::Win32::Storage::FileSystem::{
    CREATE_NEW, CreateFileW, FILE_ATTRIBUTE_NORMAL, FILE_SHARE_DELETE,
};

/// What `GetCurrentProcessToken` returns, which is inline and so in no library.
const OWN_TOKEN: HANDLE = std::ptr::without_provenance_mut(-4_isize as usize);

/// It is the files that are closed to others, so a folder keeps what it inherits.
pub fn create_folder(path: &Path) -> io::Result<()> {
    fs::create_dir_all(path)
}

pub fn open_lock(path: &Path) -> io::Result<File> {
    File::options().create(true).truncate(false).write(true).open(path)
}

pub fn create_new(path: &Path) -> io::Result<File> {
    // The owner is another than the user on a network share, and when run as administrator. The last two are as root is.
    let rules = format!("D:P(A;;FA;;;{})(A;;FA;;;OW)(A;;FA;;;SY)(A;;FA;;;BA)", own_user()?);
    let rules: Vec<_> = rules.encode_utf16().chain([0]).collect();
    let name: Vec<_> = unlimited(path).as_os_str().encode_wide().chain([0]).collect();
    let mut attributes =
        SECURITY_ATTRIBUTES { nLength: size_of::<SECURITY_ATTRIBUTES>() as u32, ..Default::default() };
    // SAFETY: both strings end in a zero. The descriptor is freed once, after its use, and the new handle has one owner.
    unsafe {
        succeeded(ConvertStringSecurityDescriptorToSecurityDescriptorW(
            rules.as_ptr(),
            SDDL_REVISION_1,
            &mut attributes.lpSecurityDescriptor,
            null_mut(),
        ))?;
        let access = GENERIC_READ | GENERIC_WRITE;
        let handle = CreateFileW(
            name.as_ptr(),
            access,
            FILE_SHARE_DELETE,
            &attributes,
            CREATE_NEW,
            FILE_ATTRIBUTE_NORMAL,
            null_mut(),
        );
        let file = succeeded((handle != INVALID_HANDLE_VALUE).into()).map(|()| File::from_raw_handle(handle));
        LocalFree(attributes.lpSecurityDescriptor);
        file
    }
}

/// In the `\\?\` form, without which the system's own calls refuse a path of 260 characters.
fn unlimited(path: &Path) -> PathBuf {
    match (fs::canonicalize(super::folder_of(path)), path.file_name()) {
        (Ok(folder), Some(name)) => folder.join(name),
        _ => path.into(),
    }
}

/// As `S-1-5-…`.
fn own_user() -> io::Result<String> {
    // Room for the structure and the longest id, aligned for its pointer.
    let mut buffer = [0_u64; 16];
    let mut length = 0;
    let mut text = null_mut();
    // SAFETY: the buffer's size is passed with it, and it is read as the documented type only after success.
    // The text ends in a zero, and is freed once.
    unsafe {
        let size = size_of_val(&buffer) as u32;
        succeeded(GetTokenInformation(OWN_TOKEN, TokenUser, buffer.as_mut_ptr().cast(), size, &mut length))?;
        succeeded(ConvertSidToStringSidA(buffer.as_ptr().cast::<TOKEN_USER>().read().User.Sid, &mut text))?;
        let user = std::ffi::CStr::from_ptr(text.cast()).to_string_lossy().into_owned();
        LocalFree(text.cast());
        Ok(user)
    }
}

fn succeeded(result: i32) -> io::Result<()> {
    if result == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

pub fn rename_over(aside: TempPath, target: &Path) -> io::Result<()> {
    retrying(|| atomicwrites::replace_atomic(&unlimited(&aside), &unlimited(target)))
}

pub fn rename_to_new(aside: TempPath, target: &Path) -> io::Result<()> {
    retrying(|| atomicwrites::move_atomic(&unlimited(&aside), &unlimited(target)))
}

/// Windows refuses while a virus scanner, a sync tool or another reader has either file open.
fn retrying(rename: impl Fn() -> io::Result<()>) -> io::Result<()> {
    let busy =
        [ERROR_ACCESS_DENIED, ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION].map(|code| Some(code as i32));
    for _ in 0..100 {
        match rename() {
            Err(error) if busy.contains(&error.raw_os_error()) => {
                std::thread::sleep(Duration::from_millis(20))
            }
            outcome => return outcome,
        }
    }
    rename()
}

/// The drive or share that the path starts with.
pub fn disk_of(path: &Path) -> Option<std::ffi::OsString> {
    Some(super::resolve(path).components().next()?.as_os_str().to_ascii_lowercase())
}

pub fn sync(file: &File) -> io::Result<()> {
    file.sync_all()
}
