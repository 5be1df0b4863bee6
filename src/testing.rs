//! What the unit and journey tests share: a throw-away home, a pretend desktop, and seeded property tests.

pub mod dice;
#[path = "../tests/suite/server.rs"]
pub mod server;
#[path = "../tests/suite/stand_ins/mod.rs"]
pub mod stand_ins;

pub use self::stand_ins::yubikey;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use proptest::test_runner::{Config, RngSeed};
use tempfile::TempDir;

use crate::account::{Account, Credential, Id, Kind, Parameters, Recipe, RecoveryCode, RecoveryCodes};
use crate::app::App;
use crate::desktop::camera::{Camera, Feed};
use crate::desktop::hotkey::Shortcut;
use crate::desktop::screen::{Capture, Permission};
use crate::desktop::typing::{self, Origin};
use crate::desktop::{Desktop, Error};
use crate::intake::Input;
use crate::qr::{Frame, Modules, Picture};
use crate::security_key;
use crate::util::secret::{Secret, SecretText};
use crate::vault::{self, Cost, RecoveryKey, Store, Vault};

pub const PASSWORD: &str = "correct horse battery";
pub const CHEAP: Cost = Cost::with_log_n(4);

/// Stands in for the password where a test sets the scene.
pub struct Tester;

impl crate::app::Authority for Tester {}

pub fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

impl Credential {
    pub fn totp(secret: Secret, parameters: Parameters) -> Self {
        Self::new(secret, Recipe { parameters, ..Recipe::of(Kind::Totp) }).unwrap()
    }

    pub fn hotp(secret: Secret, parameters: Parameters) -> Self {
        Self::new(secret, Recipe { parameters, ..Recipe::of(Kind::Hotp) }).unwrap()
    }
}

/// A TOTP account with a random key.
pub fn account(issuer: &str, name: &str) -> Account {
    Account::new(issuer, name, Credential::totp(Secret::random(20), Parameters::default())).unwrap()
}

pub fn recovery_codes(codes: &[&str]) -> RecoveryCodes {
    let mut all = RecoveryCodes::default();
    all.add(&codes.iter().map(|code| RecoveryCode::new(code)).collect::<Vec<_>>()).unwrap();
    all
}

pub fn qr_picture(text: &str) -> Picture {
    let grey = Modules::new(&text.into()).unwrap().to_image();
    Picture::from_grey(grey.width(), grey.height(), grey.into_raw()).unwrap()
}

pub fn keyfile_sample(name: &str) -> PathBuf {
    data("keyfiles").join(name)
}

pub fn data(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/data", name].iter().collect()
}

pub fn png(width: u32, height: u32) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    image::GrayImage::new(width, height).write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    bytes.into_inner()
}

pub struct Sandbox {
    pub folder: TempDir,
    pub app: App,
    pub recovery: RecoveryKey,
    desktop: Arc<FakeDesktop>,
}

impl Sandbox {
    pub fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let desktop = Arc::new(FakeDesktop::default());
        let app = App {
            store: Store::new(&folder.path().join("data/vault"), folder.path().join("state")),
            data_folder: folder.path().join("data"),
            settings_file: folder.path().join("settings.toml"),
            vault_is_given: false,
            instance: String::new(),
            desktop: desktop.clone(),
            default_cost: CHEAP,
            locks: Arc::default(),
            offset: Arc::default(),
            server_time: Default::default(),
            keys: Default::default(),
        };
        Self { folder, app, recovery: RecoveryKey::random(), desktop }
    }

    pub fn create(&self, accounts: impl IntoIterator<Item = Account>) -> Vault {
        let vault = Vault::create(&self.app.store, &PASSWORD.into(), &self.recovery, CHEAP).unwrap();
        vault.apply(|editor| accounts.into_iter().for_each(|account| editor.add(account))).unwrap()
    }

    /// The vault as it is on disk, without touching the keyring.
    pub fn stored(&self) -> Vault {
        let opener = vault::Opener::Password(PASSWORD.into());
        Vault::open(&self.app.store, &self.app.store.read().unwrap(), &opener).unwrap()
    }

    pub fn desktop(&self) -> MutexGuard<'_, DesktopState> {
        self.desktop.state()
    }
}

#[derive(Default)]
pub struct DesktopState {
    pub time: u64,
    pub copied: Option<String>,
    pub to_paste: Vec<Input>,
    pub keyring: HashMap<Id, SecretText>,
    pub no_keyring: bool,
    /// What the file dialog returns. Without it, the desktop has no dialog.
    pub picked: Option<PathBuf>,
    pub screen: Option<Picture>,
    pub screen_permission: Permission,
    pub screen_is_locked: bool,
    /// How many questions the desktop has put to the user, and whether they say no.
    pub questions: usize,
    pub declines: bool,
    pub can_check_user: bool,
    /// Each camera's name, and the frames that it gives before it stops.
    pub cameras: Vec<(&'static str, Vec<Frame>)>,
    pub opened: Vec<String>,
    pub printed: Option<Secret>,
    /// The other program's window that has the keys, or will have when ours goes.
    pub focus: Option<u64>,
    pub typed: Vec<(u64, String)>,
    pub clock_is_synchronised: Option<bool>,
    /// It moves with `time` when the clock is set.
    pub started_at: i64,
    pub starts_at_login: bool,
    pub lacks_menu_entry: bool,
    pub browsers_are_set_up: bool,
    /// Those that are plugged in.
    pub security_keys: Vec<yubikey::StandIn>,
}

impl DesktopState {
    fn answer(&mut self) -> bool {
        self.questions += 1;
        !self.declines
    }
}

#[derive(Default)]
struct FakeDesktop(Mutex<DesktopState>);

impl FakeDesktop {
    fn state(&self) -> MutexGuard<'_, DesktopState> {
        self.0.lock().unwrap()
    }

    fn with_keyring<T>(&self, action: impl FnOnce(&mut HashMap<Id, SecretText>) -> T) -> Result<T, Error> {
        let mut state = self.state();
        if state.no_keyring { Err(Error::NoKeyring) } else { Ok(action(&mut state.keyring)) }
    }
}

impl security_key::Card for yubikey::StandIn {
    fn transmit(&mut self, command: &[u8]) -> Result<Secret, security_key::Error> {
        if let Some(left) = &mut self.state().lasts {
            *left = left.checked_sub(1).ok_or(security_key::Error::PulledOut)?;
        }
        Ok(self.answer(command).into())
    }
}

impl Desktop for FakeDesktop {
    fn card_readers(&self) -> Result<Vec<String>, security_key::Error> {
        Ok((0..self.state().security_keys.len()).map(|number| format!("Yubico {number}")).collect())
    }

    fn connect_card(&self, reader: &str) -> Result<Box<dyn security_key::Card>, security_key::Error> {
        let number: usize = reader["Yubico ".len()..].parse().unwrap();
        let key = self.state().security_keys.get(number).cloned().ok_or(security_key::Error::PulledOut)?;
        if key.state().is_held_by_another { Err(security_key::Error::InUse) } else { Ok(Box::new(key)) }
    }

    fn now(&self) -> Duration {
        Duration::from_secs(self.state().time)
    }

    fn boot(&self) -> crate::desktop::Boot {
        crate::desktop::Boot { id: Some("only".into()), time: self.state().started_at }
    }

    fn check(&self, service: crate::desktop::Service) -> Result<(), Error> {
        if service == crate::desktop::Service::Tray { Err(Error::NoTray) } else { Ok(()) }
    }

    fn copy(&self, text: &SecretText) -> Result<(), Error> {
        self.state().copied = Some(text.expose().into());
        Ok(())
    }

    fn copy_over_ours(&self, text: &SecretText) -> bool {
        let is_ours = self.state().copied.is_some();
        is_ours && self.copy(text).is_ok()
    }

    fn can_check_user(&self) -> bool {
        self.state().can_check_user
    }

    fn check_user(&self) -> Result<bool, Error> {
        Ok(self.state().answer())
    }

    fn clear_clipboard(&self) {
        self.state().copied = None;
    }

    fn clear_held_codes(&self) {}

    fn paste(&self) -> Result<Vec<Input>, Error> {
        Some(self.state().to_paste.clone()).filter(|inputs| !inputs.is_empty()).ok_or(Error::ClipboardEmpty)
    }

    fn load_key(&self, vault: Id) -> Result<Option<SecretText>, Error> {
        self.with_keyring(|keys| keys.get(&vault).cloned())
    }

    fn store_key(&self, vault: Id, key: &SecretText) -> Result<(), Error> {
        self.with_keyring(|keys| drop(keys.insert(vault, key.clone())))
    }

    fn remove_key(&self, vault: Id) -> Result<(), Error> {
        self.with_keyring(|keys| drop(keys.remove(&vault)))
    }

    fn pick_files(&self) -> Result<Vec<PathBuf>, Error> {
        self.state().picked.clone().map(|path| vec![path]).ok_or(Error::NoPicker)
    }

    fn pick_folder(&self) -> Result<Option<PathBuf>, Error> {
        self.pick_file()
    }

    fn pick_destination(&self, _suggested_name: &str) -> Result<Option<PathBuf>, Error> {
        self.pick_file()
    }

    fn open_in_browser(&self, url: &url::Url) -> Result<(), Error> {
        self.state().opened.push(url.to_string());
        Ok(())
    }

    fn open_page(&self, file: &Path) -> Result<(), Error> {
        self.state().opened.push(file.to_str().unwrap().into());
        Ok(())
    }

    fn print(&self, _title: &str, pdf: &Secret) -> Result<(), Error> {
        self.state().printed = Some(pdf.clone());
        Ok(())
    }

    fn cameras(&self) -> Result<Vec<Camera>, Error> {
        let cameras: Vec<_> = self
            .state()
            .cameras
            .iter()
            .map(|&(name, _)| Camera { name: name.into(), path: name.into() })
            .collect();
        if cameras.is_empty() { Err(Error::NoCamera) } else { Ok(cameras) }
    }

    fn open_camera(&self, path: &Path) -> Result<Box<dyn Feed>, Error> {
        let frames =
            self.state().cameras.iter().find(|(name, _)| path == *name).map(|(_, frames)| frames.clone());
        Ok(Box::new(frames.ok_or(Error::NoCamera)?.into_iter()))
    }

    fn origin(&self) -> Option<Origin> {
        self.state().focus.map(Origin::Window)
    }

    fn can_type(&self) -> bool {
        true
    }

    fn type_text(&self, text: &SecretText, origin: Origin) -> Result<(), typing::Error> {
        let mut state = self.state();
        let window =
            state.focus.filter(|&focus| origin == Origin::Window(focus)).ok_or(typing::Error::NoWindow)?;
        state.typed.push((window, text.expose().into()));
        Ok(())
    }

    fn clock_is_synchronised(&self) -> Option<bool> {
        self.state().clock_is_synchronised
    }

    fn starts_at_login(&self) -> bool {
        self.state().starts_at_login
    }

    fn start_at_login(&self, on: bool, _vault: Option<&Path>) -> Result<(), Error> {
        self.state().starts_at_login = on;
        Ok(())
    }

    fn lacks_menu_entry(&self) -> bool {
        self.state().lacks_menu_entry
    }

    fn add_menu_entry(&self) -> Result<(), Error> {
        self.state().lacks_menu_entry = false;
        Ok(())
    }

    fn set_up_browsers(&self, on: bool) -> Result<(), Error> {
        self.state().browsers_are_set_up = on;
        Ok(())
    }

    fn screen_permission(&self) -> Permission {
        self.state().screen_permission
    }

    fn forget_screen_refusal(&self) -> Result<(), Error> {
        self.state().screen_permission = Permission::Undecided;
        Ok(())
    }

    fn capture_screen(&self, capture: Capture) -> Result<Picture, Error> {
        let mut state = self.state();
        if capture != Capture::Area {
            if state.screen_permission == Permission::Undecided {
                state.screen_permission =
                    if state.answer() { Permission::Granted } else { Permission::Denied };
            }
            if state.screen_permission == Permission::Denied {
                return Err(Error::CaptureRefused);
            }
        }
        state.screen.clone().ok_or(Error::NoCapture)
    }

    fn screen_is_locked(&self) -> bool {
        self.state().screen_is_locked
    }

    fn ask_for_shortcut(&self, _shortcut: &Shortcut) -> bool {
        self.state().answer()
    }
}

impl Feed for std::vec::IntoIter<Frame> {
    fn next_frame(&mut self) -> Result<Frame, Error> {
        self.next().ok_or(Error::CameraStopped)
    }
}
