//! The journeys as a screen reader gets them, through the same consumer that the platforms' adapters use.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use accesskit::{Action, ActionData, ActionRequest, Role, TreeUpdate};
use accesskit_consumer::{NodeRef, Tree, TreeChangeHandler};
use iced::{Event, Rectangle, window};

use super::{Journey, PASSWORD};
use crate::desktop::screen_reader::TreeSink;
use crate::gui::kit::reader::{self, Asked, Outline};
use crate::gui::shell::Message;

impl Journey {
    /// What must hold on every screen.
    #[track_caller]
    pub(super) fn check_tree(&mut self) {
        let mut outline = Outline::new("Countersign", Rectangle::default());
        if self.operate(&mut outline).is_none() {
            return;
        }
        let update = reader::Tree::new(outline.finish()).take_update(1.0);
        assert!(!format!("{update:?}").contains(PASSWORD));
        // The consumer panics on a malformed tree.
        let tree = Tree::new(update, true);
        let nodes = in_order(tree.state().root());
        let mut faults: Vec<_> =
            nodes.iter().filter_map(|node| Some(format!("{}: {}", words(node), fault(node)?))).collect();
        let focused = self.survey().stops.iter().filter(|(_, is_focused)| *is_focused).count();
        if focused > 1 || nodes.iter().filter(|node| node.is_focused()).count() != 1 {
            faults.push("there is not one focus".into());
        }
        assert!(faults.is_empty(), "{faults:#?} in {:#?}", nodes.iter().map(words).collect::<Vec<_>>());
    }

    /// Turns a screen reader on, for the window that has the keys.
    pub fn listen(&mut self) -> Listener {
        let window = self.operate(&mut Outline::new("", Rectangle::default())).unwrap();
        let listener = Listener { window, tree: Rc::default(), published: Rc::default() };
        reader::connect(window, Box::new(listener.clone()), 1.0);
        self.let_settle();
        listener
    }

    /// Draws the frame that the window asks for after a change.
    pub fn let_settle(&mut self) {
        self.deliver(&[Event::Window(window::Event::RedrawRequested(
            Instant::now() + Duration::from_secs(1),
        ))]);
    }
}

fn fault(node: &NodeRef<'_>) -> Option<&'static str> {
    let is_silent = matches!(node.role(), Role::GenericContainer | Role::TextRun);
    let said =
        [name(node), node.value().unwrap_or_default(), node.description().unwrap_or_default()].concat();
    let children: Vec<_> = node.children().filter_map(|child| child.raw_bounds()).collect();
    // Within a dialog, what lies lower may have scrolled under the buttons.
    let is_backwards = |pair: &[accesskit::Rect]| {
        pair[1].y1 <= pair[0].y0 && pair[1].x0 < pair[0].x1 && pair[0].x0 < pair[1].x1
    };
    let in_view = children
        .iter()
        .filter(|child| node.raw_bounds().is_some_and(|own| child.y1 < own.y1 - 70.0))
        .copied()
        .collect::<Vec<_>>();
    let first = node.children().next().map(|child| child.role());
    if !is_silent && name(node).trim().is_empty() {
        Some("has no name")
    } else if said.contains(|c| ('\u{e000}'..='\u{f8ff}').contains(&c)) {
        Some("has a letter of the icon font")
    } else if node.role() == Role::PasswordInput
        && !node.value().unwrap_or_default().chars().all(|c| c == '•')
    {
        Some("gives a password away")
    } else if in_view.windows(2).any(is_backwards)
        || (node.role() == Role::Dialog && first == Some(Role::Button))
    {
        Some("is read out of order")
    } else {
        None
    }
}

fn in_order(node: NodeRef<'_>) -> Vec<NodeRef<'_>> {
    [node].into_iter().chain(node.children().flat_map(in_order)).collect()
}

fn name(node: &NodeRef<'_>) -> String {
    if node.role() == Role::Label { node.value() } else { node.label() }.unwrap_or_default()
}

fn words(node: &NodeRef<'_>) -> String {
    format!("{} ({:?})", name(node), node.role())
}

#[derive(Clone)]
pub struct Listener {
    window: window::Id,
    tree: Rc<RefCell<Option<Tree>>>,
    /// All that it was ever given.
    pub published: Rc<RefCell<String>>,
}

struct Unheeded;

impl TreeChangeHandler for Unheeded {
    fn node_added(&mut self, _: &NodeRef<'_>) {}
    fn node_updated(&mut self, _: &NodeRef<'_>, _: &NodeRef<'_>) {}
    fn focus_moved(&mut self, _: Option<&NodeRef<'_>>, _: Option<&NodeRef<'_>>) {}
    fn node_removed(&mut self, _: &NodeRef<'_>) {}
}

impl TreeSink for Listener {
    fn is_read(&self) -> bool {
        true
    }

    fn publish(&mut self, update: TreeUpdate) {
        *self.published.borrow_mut() += &format!("{update:?}");
        match &mut *self.tree.borrow_mut() {
            Some(tree) => tree.update_and_process_changes(update, &mut Unheeded),
            none => *none = Some(Tree::new(update, true)),
        }
    }
}

impl Listener {
    /// Each node's name and role, in reading order.
    pub fn all(&self) -> Vec<String> {
        in_order(self.tree.borrow().as_ref().unwrap().state().root()).iter().map(words).collect()
    }

    pub fn focus(&self) -> String {
        self.of_focus(words)
    }

    pub fn of_focus<T>(&self, read: impl FnOnce(&NodeRef<'_>) -> T) -> T {
        read(&self.tree.borrow().as_ref().unwrap().state().focus().unwrap())
    }

    /// Of the first node whose name and role begin like this.
    #[track_caller]
    pub fn of<T>(&self, start: &str, read: impl FnOnce(&NodeRef<'_>) -> T) -> T {
        let tree = self.tree.borrow();
        let node = in_order(tree.as_ref().unwrap().state().root())
            .into_iter()
            .find(|node| words(node).starts_with(start));
        read(&node.unwrap_or_else(|| panic!("no {start} among {:#?}", self.all())))
    }

    #[track_caller]
    pub fn ask(&self, journey: &mut Journey, start: &str, action: Action, value: Option<&str>) {
        let (target_node, target_tree) = self.of(start, |node| node.locate());
        let request = ActionRequest {
            action,
            target_tree,
            target_node,
            data: value.map(|it| ActionData::Value(it.into())),
        };
        journey.send(Message::ScreenReader(self.window, Some(Asked(request))));
        journey.let_settle();
        journey.let_settle();
    }
}
