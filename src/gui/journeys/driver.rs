//! Plays the part of iced's runtime and of the user.
//!
//! iced's simulator runs no tasks, and its emulator hides the state and prints the clipboard.

use iced::advanced::clipboard;
use iced::advanced::renderer::Headless;
use iced::advanced::widget::Id;
use iced::advanced::widget::operation::{Operation, Outcome, Scrollable, TextInput};
use iced::futures::stream::{BoxStream, SelectAll};
use iced::futures::{FutureExt, StreamExt};
use iced::keyboard::key::{Named, NativeCode, Physical};
use iced::keyboard::{self, Key, Modifiers};
use iced::{Event, Point, Rectangle, Renderer, Size, Theme, Vector, mouse, window};
use iced_test::runtime::user_interface::Cache;
use iced_test::runtime::{self, Action, UserInterface};
use tokio::sync::watch;

use crate::desktop::instance::Request;
use crate::desktop::tray;
use crate::gui::shell::{Message, Shell};
use crate::gui::theme;
use crate::testing::Sandbox;

const SIZE: Size = Size::new(460.0, 640.0);

pub struct Journey {
    pub sandbox: Sandbox,
    pub has_window: bool,
    pub has_quit: bool,
    shell: Shell,
    renderer: Renderer,
    cache: Cache,
    cursor: Point,
    tasks: SelectAll<BoxStream<'static, Action<Message>>>,
}

impl Journey {
    pub fn start(sandbox: Sandbox) -> Self {
        theme::load_fonts();
        let renderer =
            <Renderer as Headless>::new(theme::REGULAR, theme::TEXT_SIZE.into(), Some("tiny-skia"));
        let renderer = renderer.now_or_never().flatten().unwrap();
        let (shell, task) = Shell::new(sandbox.app.clone(), None);
        let (cache, tasks) = (Cache::default(), SelectAll::new());
        let mut journey = Self {
            sandbox,
            has_window: false,
            has_quit: false,
            shell,
            renderer,
            cache,
            cursor: Point::ORIGIN,
            tasks,
        };
        journey.tasks.extend(runtime::task::into_stream(task));
        journey.ask(Request::Show);
        journey
    }

    /// Quits and starts again with the same files and keyring.
    pub fn relaunch(self) -> Self {
        Self::start(self.sandbox)
    }

    /// Delivers a message, and waits for everything that follows from it.
    pub fn send(&mut self, message: Message) {
        self.update(message);
        self.settle();
    }

    pub fn ask(&mut self, request: Request) {
        self.send(Message::Asked(request, None));
    }

    pub fn wait(&mut self, seconds: u64) {
        self.sandbox.desktop().time += seconds;
        self.send(Message::Tick);
    }

    /// For what the bridge does on its own thread, and tells the real window through a subscription.
    #[track_caller]
    pub fn comes_to_see(&mut self, part: &str) {
        for _ in 0..3000 {
            self.send(Message::BridgeChanged);
            if self.texts().iter().any(|text| text.contains(part)) {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        self.fail("never", part);
    }

    /// Gives the app a tray, and returns its menu.
    pub fn host_tray(&mut self) -> watch::Receiver<tray::Menu> {
        let (sender, menu) = watch::channel(tray::Menu::Locked);
        self.send(Message::Tray(tray::Event::Started(sender)));
        self.send(Message::Tray(tray::Event::Hosted(true)));
        menu
    }

    pub fn theme(&self) -> Option<Theme> {
        self.shell.theme()
    }

    pub fn copied(&self) -> Option<String> {
        self.sandbox.desktop().copied.clone()
    }

    pub fn type_text(&mut self, text: &str) {
        for c in text.chars() {
            self.key(Key::Character(c.to_string().into()), Modifiers::empty(), Some(c.to_string()));
        }
    }

    pub fn submit(&mut self, text: &str) {
        self.type_text(text);
        self.press(Named::Enter);
    }

    pub fn press(&mut self, key: Named) {
        self.key(Key::Named(key), Modifiers::empty(), None);
    }

    pub fn shift(&mut self, key: Named) {
        self.key(Key::Named(key), Modifiers::SHIFT, None);
    }

    pub fn control_enter(&mut self) {
        self.key(Key::Named(Named::Enter), Modifiers::CTRL, None);
    }

    pub fn control(&mut self, letter: char) {
        self.key(Key::Character(letter.to_string().into()), Modifiers::CTRL, None);
    }

    fn key(&mut self, key: Key, modifiers: Modifiers, text: Option<String>) {
        let pressed = keyboard::Event::KeyPressed {
            modified_key: key.clone(),
            key,
            physical_key: Physical::Unidentified(NativeCode::Unidentified),
            location: keyboard::Location::Standard,
            modifiers,
            text: text.map(Into::into),
            repeat: false,
        };
        let holding = keyboard::Event::ModifiersChanged;
        self.deliver(&[holding(modifiers), pressed, holding(Modifiers::empty())].map(Event::Keyboard));
    }

    /// Scrolls down to the text if need be, and clicks it.
    #[track_caller]
    pub fn click(&mut self, text: &str) {
        for _ in 0..40 {
            let texts = self.survey();
            let Some(found) = texts.iter().find(|found| found.text == text) else { self.fail("no", text) };
            self.cursor =
                if found.in_view { found.centre } else { Point::new(SIZE.width / 2.0, SIZE.height / 2.0) };
            if found.in_view {
                let button = mouse::Button::Left;
                return self.deliver(
                    &[mouse::Event::ButtonPressed(button), mouse::Event::ButtonReleased(button)]
                        .map(Event::Mouse),
                );
            }
            self.deliver(&[Event::Mouse(mouse::Event::WheelScrolled {
                delta: mouse::ScrollDelta::Pixels { x: 0.0, y: -100.0 },
            })]);
        }
        self.fail("cannot reach", text);
    }

    pub fn texts(&mut self) -> Vec<String> {
        self.survey().into_iter().map(|found| found.text).collect()
    }

    #[track_caller]
    pub fn sees(&mut self, part: &str) {
        if !self.texts().iter().any(|text| text.contains(part)) {
            self.fail("no", part);
        }
    }

    #[track_caller]
    pub fn sees_no(&mut self, part: &str) {
        if self.texts().iter().any(|text| text.contains(part)) {
            self.fail("unwanted", part);
        }
    }

    #[track_caller]
    fn fail(&mut self, why: &str, text: &str) -> ! {
        panic!("{why} {text:?} among {:#?}", self.texts())
    }

    fn survey(&mut self) -> Vec<Found> {
        let mut survey =
            Survey { found: Vec::new(), frame: (Vector::ZERO, Rectangle::with_size(SIZE)), entering: None };
        self.with_interface(|interface, renderer| interface.operate(renderer, &mut survey));
        survey.found
    }

    fn deliver(&mut self, events: &[Event]) {
        let cursor = mouse::Cursor::Available(self.cursor);
        let redraw = [Event::Window(window::Event::RedrawRequested(std::time::Instant::now()))];
        for events in [events, &redraw] {
            let mut messages = Vec::new();
            self.with_interface(|interface, renderer| {
                let _ = interface.update(events, cursor, renderer, &mut clipboard::Null, &mut messages);
            });
            messages.into_iter().for_each(|message| self.update(message));
            self.settle();
        }
    }

    fn update(&mut self, message: Message) {
        self.tasks.extend(runtime::task::into_stream(self.shell.update(message)));
    }

    fn settle(&mut self) {
        while let Some(action) = iced::futures::executor::block_on(self.tasks.next()) {
            match action {
                Action::Output(message) => self.update(message),
                Action::Widget(mut operation) => self.with_interface(|interface, renderer| {
                    interface.operate(renderer, operation.as_mut());
                    while let Outcome::Chain(next) = operation.finish() {
                        operation = next;
                        interface.operate(renderer, operation.as_mut());
                    }
                }),
                Action::Window(runtime::window::Action::Open(id, _, opened)) => {
                    (self.has_window, self.cache) = (true, Cache::default());
                    opened.send(id).unwrap();
                }
                Action::Window(runtime::window::Action::Close(_)) => self.has_window = false,
                Action::Exit => self.has_quit = true,
                _ => {}
            }
        }
    }

    fn with_interface(
        &mut self,
        action: impl FnOnce(&mut UserInterface<'_, Message, Theme, Renderer>, &mut Renderer),
    ) {
        let view = self.shell.view(window::Id::unique());
        let mut interface =
            UserInterface::build(view, SIZE, std::mem::take(&mut self.cache), &mut self.renderer);
        action(&mut interface, &mut self.renderer);
        self.cache = interface.into_cache();
    }
}

struct Found {
    text: String,
    centre: Point,
    in_view: bool,
}

/// Every text that the user can reach, with where it is on screen.
struct Survey {
    found: Vec<Found>,
    /// How far the surrounding scrollables have moved, and the area that they show.
    frame: (Vector, Rectangle),
    entering: Option<(Vector, Rectangle)>,
}

impl Operation for Survey {
    fn traverse(&mut self, operate: &mut dyn FnMut(&mut dyn Operation)) {
        let outer = self.frame;
        self.frame = self.entering.take().unwrap_or(outer);
        operate(self);
        self.frame = outer;
    }

    fn scrollable(
        &mut self,
        _: Option<&Id>,
        bounds: Rectangle,
        _: Rectangle,
        moved: Vector,
        _: &mut dyn Scrollable,
    ) {
        self.entering = Some((self.frame.0 + moved, bounds - self.frame.0));
    }

    fn text(&mut self, _: Option<&Id>, bounds: Rectangle, text: &str) {
        let centre = bounds.center() - self.frame.0;
        self.found.push(Found {
            text: text.into(),
            centre,
            in_view: self.frame.1.contains(centre) && bounds.height > 0.0,
        });
    }

    fn text_input(&mut self, id: Option<&Id>, bounds: Rectangle, state: &mut dyn TextInput) {
        self.text(id, bounds, state.text());
    }
}
