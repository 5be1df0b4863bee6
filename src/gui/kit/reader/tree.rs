//! From a window's outline to AccessKit's tree: names, identities, order and the focus.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use accesskit::{
    Action, Node, NodeId, Rect, Role, TextPosition, TextSelection, TreeId, TreeInfo, TreeUpdate,
};
use iced::Rectangle;
use unicode_segmentation::UnicodeSegmentation;

use super::outline::{Item, Place};
use crate::gui::kit::widgets::describe::Part;

pub const ROOT: NodeId = NodeId(0);
/// Of a page's text, in characters. The rest is reached by Tab.
const LONGEST_SUMMARY: usize = 700;

#[derive(Default)]
pub struct Tree {
    nodes: Vec<(NodeId, Node)>,
    pub places: HashMap<NodeId, Place>,
    /// The control that has the keyboard focus.
    pub focus: Option<NodeId>,
    /// What it holds, if it is a field and not for a secret.
    pub focused_value: Option<String>,
    /// What has just appeared or gone wrong, a toast first.
    pub announcements: Vec<(NodeId, String)>,
    parents: HashMap<NodeId, NodeId>,
    dialog: Option<NodeId>,
    chosen_row: Option<NodeId>,
}

impl Tree {
    pub fn new(mut window: Item) -> Self {
        tidy(&mut window);
        let mut tree = Self::default();
        tree.add(window, ROOT);
        // The arrows move through the list while its search field has the keyboard focus.
        if let Some(row) = tree.chosen_row
            && let Some(field) = tree.node(tree.focus).filter(|node| node.role() == Role::TextInput)
        {
            field.set_active_descendant(row);
        }
        tree
    }

    fn node(&mut self, id: Option<NodeId>) -> Option<&mut Node> {
        self.nodes.iter_mut().find(|(own, _)| Some(*own) == id).map(|(_, node)| node)
    }

    /// Makes these words the description of what has the focus, which every screen reader speaks.
    pub fn tell_at_focus(&mut self, words: &str) {
        let spoken = self.spoken();
        if let Some(node) = self.node(Some(spoken)) {
            node.set_description(words);
        }
    }

    /// What a screen reader takes to have the focus.
    pub fn spoken(&mut self) -> NodeId {
        let focus = self.focus.or(self.dialog).unwrap_or(ROOT);
        self.node(Some(focus)).and_then(|node| node.active_descendant()).unwrap_or(focus)
    }

    /// From a node up to the window.
    pub fn path(&self, id: NodeId) -> Vec<NodeId> {
        std::iter::successors(Some(id), |id| self.parents.get(id).copied()).collect()
    }

    /// Leaves a blank in the place of a node that has gone, given its old path. Orca names the dialog or page that the
    /// focus enters only if what had it before still exists.
    pub fn keep_alive(&mut self, path: &[NodeId]) {
        let survivor = path.iter().copied().find(|id| self.places.contains_key(id));
        if let Some(&gone) = path.first()
            && survivor != Some(gone)
            && let Some(parent) = self.node(survivor)
        {
            parent.push_child(gone);
            self.nodes.push((gone, Node::new(Role::Unknown)));
        }
    }

    /// `scale` is in pixels per point.
    pub fn take_update(&mut self, scale: f32) -> TreeUpdate {
        if let Some(window) = self.node(Some(ROOT)) {
            window.set_transform(accesskit::Affine::scale(scale.into()));
        }
        let focus = self.focus.or(self.dialog).unwrap_or(ROOT);
        TreeUpdate {
            nodes: std::mem::take(&mut self.nodes),
            tree: Some(TreeInfo::new(ROOT)),
            tree_id: TreeId::ROOT,
            focus,
        }
    }

    fn add(&mut self, Item { part, mut node, place, is_focused, children, .. }: Item, id: NodeId) {
        let shown = place.bounds - place.moved;
        node.set_bounds(rect(shown));
        if place.stop.is_some() {
            node.add_action(Action::Focus);
        }
        if !place.scrollers.is_empty() {
            node.add_action(Action::ScrollIntoView);
        }
        if is_focused {
            self.focus = Some(id);
        }
        match node.role() {
            Role::Dialog => self.dialog = Some(id),
            Role::ListBoxOption if node.aria_current().is_some() => self.chosen_row = Some(id),
            Role::Label if node.live().is_some() => self.announcements.insert(0, (id, name(&node).into())),
            _ => {}
        }
        if let Part::Field { value, selection } = part {
            self.add_text(&mut node, id, &value, selection);
            if is_focused && node.role() != Role::PasswordInput && !value.is_empty() {
                self.focused_value = Some(value);
            }
        }
        // An identity comes from what a thing is called, so that a new screen is announced even where it looks like the last.
        let mut seen = HashMap::new();
        for child in children {
            let what = hash((id, child.node.role(), child.key.ok_or_else(|| name(&child.node))));
            let child_id = NodeId(hash((what, super::outline::count(seen.entry(what).or_insert(0)))));
            node.push_child(child_id);
            self.parents.insert(child_id, id);
            self.add(child, child_id);
        }
        self.places.insert(id, place);
        self.nodes.push((id, node));
    }

    /// A run for each line, which is what lets a screen reader follow the caret.
    fn add_text(&mut self, field: &mut Node, id: NodeId, value: &str, (anchor, caret): (usize, usize)) {
        field.add_action(Action::SetValue);
        let lines =
            value.split_inclusive('\n').chain((value.is_empty() || value.ends_with('\n')).then_some(""));
        let mut before = 0;
        let mut ends = [None, None];
        for (number, line) in lines.enumerate() {
            // AccessKit counts a letter's bytes in a byte.
            let letters: Vec<_> =
                line.graphemes(true).map(|it| if it.len() > 255 { "\u{fffd}" } else { it }).collect();
            let run_id = NodeId(hash((id, number)));
            let mut run = Node::new(Role::TextRun);
            run.set_value(letters.concat());
            run.set_character_lengths(letters.iter().map(|letter| letter.len() as u8).collect::<Vec<_>>());
            for (end, at) in ends.iter_mut().zip([anchor, caret]).filter(|&(_, at)| at >= before) {
                *end = Some(TextPosition { node: run_id, character_index: (at - before).min(letters.len()) });
            }
            before += letters.len();
            field.push_child(run_id);
            self.nodes.push((run_id, run));
        }
        if let [Some(anchor), Some(focus)] = ends {
            field.set_text_selection(TextSelection { anchor, focus });
        }
    }
}

fn hash(value: impl std::hash::Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(value)
}

fn name(node: &Node) -> &str {
    node.label().or(node.value()).unwrap_or_default()
}

/// AccessKit takes plain text's name from its value.
fn set_name(node: &mut Node, name: String) {
    if node.role() == Role::Label {
        node.clear_label();
        node.set_value(name);
    } else {
        node.set_label(name);
    }
}

/// Gives each item its name, drops what says nothing, and puts the rest in reading order.
fn tidy(item: &mut Item) {
    item.children.iter_mut().for_each(tidy);
    // The chosen row's buttons follow the list, or they would be read out with every row.
    if let Some(at) = item.children.iter().position(|child| child.node.size_of_set().is_some()) {
        let buttons = item.children[at].children.iter_mut().flat_map(|row| row.children.drain(..));
        let buttons: Vec<_> = buttons.filter(|button| button.place.stop.is_some()).collect();
        item.children.splice(at + 1..at + 1, buttons);
    }
    let (footers, body): (Vec<_>, Vec<_>) =
        item.children.drain(..).partition(|child| child.part == Part::Footer);
    item.children = body.into_iter().chain(footers.into_iter().flat_map(|footer| footer.children)).collect();
    item.children.retain(|child| !matches!(&child.part, Part::Words(words) if words.is_empty()));
    match &mut item.part {
        Part::Words(words) => {
            // Icons are letters of a font of our own.
            *words = words.replace(|c| matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{200e}'), "").trim().into();
            set_name(&mut item.node, words.clone());
            item.children.clear();
        }
        Part::Control => {
            let words: Vec<_> =
                item.children.extract_if(.., |child| matches!(child.part, Part::Words(_))).collect();
            let words: Vec<_> = words.iter().map(|words| name(&words.node)).collect();
            let name = item.node.label().map_or_else(|| words.join(", "), String::from);
            set_name(&mut item.node, name);
        }
        Part::Group if item.node.role() == Role::Group => {
            // The field takes the label, which would otherwise be read twice.
            if let Some(field) =
                item.children.iter_mut().find(|child| matches!(child.part, Part::Field { .. }))
            {
                let example = name(&field.node).to_owned();
                field.node.set_placeholder(example);
                field.node.set_label(name(&item.node));
                item.node.set_role(Role::GenericContainer);
            }
        }
        Part::Page => name_page(item),
        Part::Group | Part::Field { .. } | Part::Footer => {}
    }
}

fn name_page(page: &mut Item) {
    let is_text = |child: &&Item| matches!(child.part, Part::Words(_)) && child.node.live().is_none();
    let mut texts: Vec<_> = page.children.iter().filter(is_text).map(|child| &child.node).collect();
    if texts.is_empty() {
        return page.node.set_role(Role::GenericContainer);
    }
    let heading = texts.iter().position(|text| text.role() == Role::Heading);
    let title = name(texts.remove(heading.unwrap_or(0)));
    page.node.set_label(title);
    let sentences: Vec<_> = texts.into_iter().map(|text| name(text).trim_end_matches('.')).collect();
    if !sentences.is_empty() {
        page.node.set_description(crate::util::text::excerpt(&sentences.join(". "), LONGEST_SUMMARY));
    }
    if page.node.role() == Role::Dialog {
        page.node.set_modal();
    }
}

pub(super) fn rect(area: Rectangle) -> Rect {
    Rect::new(area.x.into(), area.y.into(), (area.x + area.width).into(), (area.y + area.height).into())
}
