//! What macOS asks of an app and winit does not pass on, and what the portable crates leave out. None of it has been run.

#![expect(unsafe_code, reason = "AppKit is reached through the Objective-C runtime")]

use std::ffi::CStr;
use std::sync::OnceLock;

use objc2::runtime::{AnyClass, AnyObject, Bool, Imp, Sel};
use objc2::{MainThreadMarker, sel};
use objc2_app_kit::{
    NSApplication, NSApplicationActivationOptions, NSApplicationActivationPolicy,
    NSApplicationTerminateReply, NSPasteboard, NSPasteboardContentsOptions, NSPasteboardTypeString,
    NSRunningApplication, NSWorkspace,
};
use objc2_core_foundation::{CFBoolean, CFString, CFType};
use objc2_core_graphics::{
    CGPreflightScreenCaptureAccess, CGRequestScreenCaptureAccess, CGSessionCopyCurrentDictionary,
};
use objc2_foundation::{NSArray, NSString, NSURL, ns_string};

use crate::desktop::instance::Request;
use crate::desktop::typing::Origin;
use crate::util::secret::SecretText;

pub struct Handlers {
    /// For a click on the Dock's icon, a link or a file.
    pub request: Box<dyn Fn(Request) + Send + Sync>,
    /// For Cmd+Q, the Dock's Quit and logging out. The process ends when it returns.
    pub quit: Box<dyn Fn() + Send + Sync>,
}

static HANDLERS: OnceLock<Handlers> = OnceLock::new();

extern "C-unwind" fn should_terminate(_: &AnyObject, _: Sel, _: &AnyObject) -> NSApplicationTerminateReply {
    // Quitting by our own route would mean saying no here, which cancels a logout.
    if let Some(handlers) = HANDLERS.get() {
        (handlers.quit)();
    }
    NSApplicationTerminateReply::TerminateNow
}

extern "C-unwind" fn should_reopen(_: &AnyObject, _: Sel, _: &AnyObject, _: Bool) -> Bool {
    if let Some(handlers) = HANDLERS.get() {
        (handlers.request)(Request::Show);
    }
    Bool::NO
}

extern "C-unwind" fn open_urls(_: &AnyObject, _: Sel, _: &AnyObject, urls: &NSArray<NSURL>) {
    let Some(handlers) = HANDLERS.get() else { return };
    for url in urls {
        if let Some(path) = url.path()
            && url.isFileURL()
        {
            (handlers.request)(Request::OpenFile(path.to_string().into()));
        } else if let Some(link) = url.absoluteString() {
            (handlers.request)(Request::OpenLink(link.to_string().into()));
        }
    }
}

/// Adds three methods to winit's delegate, which it lets nobody replace. Call it before the event loop runs.
pub fn listen(handlers: Handlers) {
    let (Some(class), Ok(())) = (AnyClass::get(c"WinitApplicationDelegate"), HANDLERS.set(handlers)) else {
        return;
    };
    let add = |name: Sel, function: *const (), types: &CStr| {
        // SAFETY: each function below has the signature that AppKit documents for its selector, as `types` says.
        unsafe {
            let function = std::mem::transmute::<*const (), Imp>(function);
            objc2::ffi::class_addMethod(std::ptr::from_ref(class).cast_mut(), name, function, types.as_ptr());
        }
    };
    add(sel!(applicationShouldTerminate:), should_terminate as *const (), c"Q@:@");
    add(sel!(applicationShouldHandleReopen:hasVisibleWindows:), should_reopen as *const (), c"B@:@B");
    add(sel!(application:openURLs:), open_urls as *const (), c"v@:@@");
}

/// The bundle starts with no icon in the Dock, which suits the tray. Only the main thread can change that.
pub fn show_in_dock(is_shown: bool) {
    let Some(app) = MainThreadMarker::new().map(NSApplication::sharedApplication) else { return };
    let policy = if is_shown {
        NSApplicationActivationPolicy::Regular
    } else {
        NSApplicationActivationPolicy::Accessory
    };
    if app.activationPolicy() != policy {
        app.setActivationPolicy(policy);
    }
}

/// `None` outside a graphical session. The entry is there only while the screen is locked.
pub fn is_screen_locked() -> Option<bool> {
    let session = CGSessionCopyCurrentDictionary()?;
    // SAFETY: the keys of a session's dictionary are strings, and its values Core Foundation objects.
    let session = unsafe { session.cast_unchecked::<CFString, CFType>() };
    let entry = session.get(&CFString::from_static_str("CGSSessionScreenIsLocked"));
    Some(entry.is_some_and(|entry| entry.downcast_ref::<CFBoolean>().is_none_or(CFBoolean::value)))
}

/// An app rather than a window, since windows have no names without the permission to record the screen.
pub fn frontmost_app() -> Option<Origin> {
    let process = NSWorkspace::sharedWorkspace().frontmostApplication()?.processIdentifier();
    Some(Origin::Window(process.try_into().ok()?))
}

/// macOS leaves an app active when its window closes.
pub fn give_focus_back(origin: Origin) -> Option<bool> {
    let Origin::Window(process) = origin else { return None };
    let app = NSRunningApplication::runningApplicationWithProcessIdentifier(process.try_into().ok()?)?;
    Some(app.activateWithOptions(NSApplicationActivationOptions::empty()))
}

/// Asks the user the first time. Without it, a screenshot shows only the wallpaper.
pub fn may_record_screen() -> bool {
    CGPreflightScreenCaptureAccess() || CGRequestScreenCaptureAccess()
}

/// Concealed from clipboard managers, and kept from the user's other devices.
pub fn copy(text: &SecretText) -> bool {
    let pasteboard = NSPasteboard::generalPasteboard();
    pasteboard.prepareForNewContentsWithOptions(NSPasteboardContentsOptions::CurrentHostOnly);
    pasteboard.setString_forType(ns_string!(""), ns_string!("org.nspasteboard.ConcealedType"));
    // SAFETY: AppKit sets this constant as it loads.
    pasteboard.setString_forType(&NSString::from_str(text.expose()), unsafe { NSPasteboardTypeString })
}
