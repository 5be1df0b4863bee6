//! Drawing an SVG icon or QR code, unless a few bytes of it could stand for much work.

use std::collections::HashMap;

use image::RgbaImage;
use resvg::usvg::roxmltree::{Document, Node, NodeId};
use resvg::{tiny_skia, usvg};

use super::xml::Element;
use crate::account::Logo;
use crate::qr::Picture;
use crate::util::{panics, text};

const LARGEST_ICON: usize = 256 * 1024;
/// Room for a rectangle for each module of the largest code.
const LARGEST_CODE: usize = 1536 * 1024;
const CODE_SIDE: u32 = 900;
pub const CODE_PIXELS: u64 = (CODE_SIDE as u64).pow(2);
/// How many times over the shapes of a code may cover its canvas.
const MOST_OVERDRAW: f32 = 100.0;
/// An element costs as much as this many bytes of path, and one that is drawn as a layer much more.
const ELEMENT_COST: usize = 40;
const LAYER_COST: usize = 2000;
/// A style sheet's references cannot be followed here, so it may have few things to refer to.
const MOST_STYLED_LAYERS: usize = 3;
const DEEPEST_REFERENCE: usize = 120;

pub fn draw_icon(bytes: &[u8]) -> Option<Logo> {
    let tree = parse(std::str::from_utf8(bytes).ok()?, LARGEST_ICON, usvg::ShapeRendering::default())?;
    Logo::from_image(render(&tree, Logo::SIDE)?.into())
}

pub fn draw_code(svg: &str) -> Option<Picture> {
    let draw = || {
        // Smoothing would leave seams between the modules.
        let tree = parse(text::trim(svg), LARGEST_CODE, usvg::ShapeRendering::CrispEdges)?;
        let canvas = tree.size().width().max(tree.size().height()).powi(2);
        let image = (overdraw(tree.root(), canvas) <= MOST_OVERDRAW).then(|| render(&tree, CODE_SIDE))??;
        Picture::from_rgba(image.width() as usize, image.height() as usize, &image).ok()
    };
    panics::contained(draw)?
}

fn overdraw(group: &usvg::Group, canvas: f32) -> f32 {
    let share = |area: usvg::Rect| (area.width() * area.height() / canvas).min(1.0);
    let of = |node: &usvg::Node| match node {
        usvg::Node::Group(inner) if inner.should_isolate() => 5.0 + overdraw(inner, canvas),
        usvg::Node::Group(inner) => overdraw(inner, canvas),
        shape => share(shape.abs_stroke_bounding_box()),
    };
    group.children().iter().map(of).sum()
}

fn parse(svg: &str, largest: usize, shape_rendering: usvg::ShapeRendering) -> Option<usvg::Tree> {
    if svg.len() > largest || svg.contains("<!ENTITY") {
        return None;
    }
    // The other parser recurses without a limit, and ours has one.
    Element::parse(svg).ok()?;
    let parsing = usvg::roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = Document::parse_with_options(svg, parsing).ok().filter(|it| is_cheap(it, 2 * largest))?;
    let mut options = usvg::Options { shape_rendering, ..Default::default() };
    // By default a picture may name files on this computer.
    options.image_href_resolver.resolve_string = Box::new(|_, _| None);
    options.image_href_resolver.resolve_data = Box::new(|_, _, _| None);
    let tree = usvg::Tree::from_xmltree(&document, &options).ok()?;
    // Either can ask for a canvas of any size.
    (tree.filters().is_empty() && tree.patterns().is_empty()).then_some(tree)
}

fn render(tree: &usvg::Tree, side: u32) -> Option<RgbaImage> {
    let scale = side as f32 / tree.size().width().max(tree.size().height());
    let size = tree.size().to_int_size().scale_by(scale)?;
    let mut pixmap = tiny_skia::Pixmap::new(size.width().min(side), size.height().min(side))?;
    resvg::render(tree, tiny_skia::Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    let pixels = pixmap.pixels().iter().map(|pixel| pixel.demultiply());
    let rgba = pixels.flat_map(|pixel| [pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()]).collect();
    RgbaImage::from_raw(pixmap.width(), pixmap.height(), rgba)
}

/// `largest` is for the drawing with every reference written out.
fn is_cheap(document: &Document<'_>, largest: usize) -> bool {
    let named =
        |names: &'static [&str]| document.descendants().filter(|it| names.contains(&it.tag_name().name()));
    let sheet: String = named(&["style"]).flat_map(|it| it.children()).filter_map(|it| it.text()).collect();
    let attributes = || document.descendants().flat_map(|node| node.attributes());
    let is_geometry = |name: &str| ["d", "r", "rx", "ry", "width", "height"].contains(&name);
    let mut expansion = Expansion { by_id: HashMap::new(), known: HashMap::new(), largest };
    for (id, node) in document.descendants().filter_map(|node| Some((node.attribute("id")?, node))) {
        // Such a reference could be read in two ways.
        if id.contains(|c| c == '#' || ends_name(c))
            && attributes().any(|it| it.name() != "id" && it.value().contains(id))
        {
            return false;
        }
        expansion.by_id.entry(id).or_default().push(node);
    }
    let nodes = document.descendants().count();
    let styled: Vec<_> =
        if sheet.contains("url(") { named(&["clipPath", "mask"]).collect() } else { Vec::new() };
    let is_costly = |it: usvg::roxmltree::Attribute<'_, '_>| {
        (it.name() == "stroke-dasharray" && it.value().trim() != "none")
            || has_dashes(it.value())
            || (is_geometry(it.name()) && has_huge_number(it.value()))
    };
    let Some(whole) = expansion.cost(document.root(), 0) else { return false };
    let styled_cost: usize = styled.iter().filter_map(|&layer| expansion.cost(layer, 0)).sum();
    named(&["marker"]).next().is_none()
        && !has_dashes(&sheet)
        && !attributes().any(is_costly)
        && styled.len() <= MOST_STYLED_LAYERS
        && styled_cost * (whole / ELEMENT_COST) <= 100 * largest
        && sheet.matches('{').count() * nodes <= largest
}

fn ends_name(c: char) -> bool {
    c.is_whitespace() || [')', '"', '\''].contains(&c)
}

/// A short dash makes millions of pieces of one line.
fn has_dashes(style: &str) -> bool {
    style.split("dasharray").skip(1).any(|rest| !rest.trim_start_matches([':', ' ']).starts_with("none"))
}

/// An arc is cut into more curves the larger it is.
fn has_huge_number(numbers: &str) -> bool {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let has_exponent = numbers.split(['e', 'E']).skip(1).any(|rest| digits(rest.trim_start_matches('+')) > 1);
    has_exponent || numbers.split(|c: char| !c.is_ascii_digit() && c != '.').any(|number| digits(number) > 9)
}

struct Expansion<'a, 'input> {
    by_id: HashMap<&'a str, Vec<Node<'a, 'input>>>,
    known: HashMap<NodeId, usize>,
    largest: usize,
}

impl<'a, 'input> Expansion<'a, 'input> {
    /// `None` if it is too high, or if references go round in a circle.
    fn cost(&mut self, node: Node<'a, 'input>, depth: usize) -> Option<usize> {
        if let Some(&cost) = self.known.get(&node.id()) {
            return Some(cost);
        }
        if depth > DEEPEST_REFERENCE {
            return None;
        }
        let is_layer = ["clipPath", "mask"].contains(&node.tag_name().name());
        let mut cost = if is_layer { LAYER_COST } else { ELEMENT_COST };
        let mut parts: Vec<_> = node.children().filter(Node::is_element).collect();
        for attribute in node.attributes() {
            cost += attribute.value().len();
            let names = attribute.value().split('#').skip(1).filter_map(|it| it.split(ends_name).next());
            parts.extend(names.filter_map(|name| self.by_id.get(name)).flatten());
        }
        for part in parts {
            cost = Some(cost + self.cost(part, depth + 1)?).filter(|&cost| cost <= self.largest)?;
        }
        self.known.insert(node.id(), cost);
        Some(cost)
    }
}

#[cfg(test)]
mod tests {
    fn is_drawn(body: &str) -> bool {
        let svg = format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{body}</svg>"#);
        super::draw_icon(svg.as_bytes()).is_some()
    }

    #[test]
    fn what_real_icons_use_is_drawn() {
        assert!(is_drawn(
            r##"<style>.a{fill:url(#g);stroke-dasharray:none}</style><linearGradient id="g"><stop stop-color="#1e9999"/>
            </linearGradient><clipPath id="c"><circle r="5"/></clipPath>
            <path id="p" class="a" clip-path="url(#c)" d="M0 0h9v9.123456789012a1e-12 2 0 0 1 1 1z"/><use href="#p"/>"##
        ));
    }

    #[test]
    fn a_few_bytes_that_stand_for_much_work_are_not() {
        let doubling = |tag: &str, part: fn(usize) -> String| {
            (1..40)
                .map(|n| format!(r#"<{tag} id="n{n}">{}</{tag}>"#, part(n - 1).repeat(2)))
                .collect::<String>()
        };
        for body in [
            r#"<path d="M0 0L9 9" stroke="red" stroke-dasharray="0.001"/>"#.into(),
            r#"<path d="M0 0L9 9" style="stroke:red;stroke-dash&#97;rray: .001"/>"#.into(),
            r#"<style>path{stroke-dasharray:.001}</style><path d="M0 0L9 9"/>"#.into(),
            r#"<path d="M0 0A1e300 1e300 0 1 1 1 1"/>"#.into(),
            r##"<g id="a"><use href="#a"/></g>"##.into(),
            r##"<path id="p)" d="M0 0h9v9"/><use href="#p)"/>"##.into(),
            doubling("g", |n| format!(r##"<use href="#n{n}"/>"##)),
            doubling("mask", |n| format!(r#"<path d="M0 0h9v9" mask="url(#n{n})"/>"#)),
        ] {
            assert!(!is_drawn(&body), "{body}");
        }
    }
}
