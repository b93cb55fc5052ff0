//! The scrolling element around the graph's picture, which Yew leaves to us.

use ll2acl2_protocol::Marks;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

const MARGIN: f64 = 24.0;

pub struct Frame(pub HtmlElement);

impl Frame {
    /// An edit keeps the user's zoom and place. Another function starts afresh.
    pub fn show(&self, markup: &str, afresh: bool) {
        // Each measure makes the browser lay out the page, so none is taken without need.
        let is_zoomed = !afresh && self.0.has_attribute("data-zoomed");
        let scale = is_zoomed.then(|| self.scale()).flatten();
        let place = (!afresh).then(|| (self.0.scroll_left(), self.0.scroll_top()));
        self.0.set_inner_html(markup);
        self.assemble();
        match scale {
            Some(scale) => _ = self.set_scale(scale),
            None => _ = self.0.remove_attribute("data-zoomed"),
        }
        let (left, top) =
            place.unwrap_or_else(|| ((self.0.scroll_width() - self.0.client_width()) / 2, 0));
        self.0.set_scroll_left(left);
        self.0.set_scroll_top(top);
    }

    fn assemble(&self) -> Option<()> {
        let (width, height) = self.natural_size()?;
        set_style(&self.0, "--natural-width", &format!("{width}px"));
        for band in self.all(".band") {
            let [_, top, _, rows] = view_box(&band)?;
            set_style(&band, "top", &format!("{}%", 100.0 * top / height));
            set_style(&band, "height", &format!("{}%", 100.0 * rows / height));
        }
        Some(())
    }

    fn natural_size(&self) -> Option<(f64, f64)> {
        let [_, _, width, height] = view_box(&self.all("svg").next()?)?;
        Some((width, height))
    }

    fn scale(&self) -> Option<f64> {
        Some(
            self.0
                .first_element_child()?
                .get_bounding_client_rect()
                .width()
                / self.natural_size()?.0,
        )
    }

    fn set_scale(&self, scale: f64) -> Option<()> {
        let width = self.natural_size()?.0 * scale.clamp(0.005, 4.0);
        set_style(&self.0, "--zoomed-width", &format!("{width}px"));
        self.0.set_attribute("data-zoomed", "").ok()
    }

    pub fn fit(&self) -> Option<()> {
        let ((width, height), room) = (self.natural_size()?, self.0.get_bounding_client_rect());
        self.set_scale(
            ((room.width() - MARGIN) / width)
                .min((room.height() - MARGIN) / height)
                .min(2.0),
        )
    }

    pub fn zoom(&self, factor: f64, about: Option<(f64, f64)>) -> Option<()> {
        let (picture, room) = (
            self.0.first_element_child()?,
            self.0.get_bounding_client_rect(),
        );
        let (x, y) = about.unwrap_or((
            room.x() + room.width() / 2.0,
            room.y() + room.height() / 2.0,
        ));
        let before = picture.get_bounding_client_rect();
        self.set_scale(self.scale()? * factor)?;
        let after = picture.get_bounding_client_rect();
        let grown = after.width() / before.width();
        self.scroll_by(
            after.x() + (x - before.x()) * grown - x,
            after.y() + (y - before.y()) * grown - y,
        );
        Some(())
    }

    pub fn scroll_by(&self, x: f64, y: f64) {
        self.0.scroll_by_with_x_and_y(x, y);
    }

    /// The first block, and then its instruction, in case the block is taller than the frame.
    pub fn reveal(&self, marks: &Marks) -> Option<()> {
        let block = format!("[data-block='{}']", marks.blocks.first()?);
        self.scroll_to(&block)?;
        let start = marks.instructions.first()?;
        self.scroll_to(&format!("{block} [data-start='{start}']"))
    }

    fn scroll_to(&self, selector: &str) -> Option<()> {
        let node = self.all(selector).next()?.get_bounding_client_rect();
        let room = self.0.get_bounding_client_rect();
        // A block that is larger than the frame shows its start.
        let shift = |start: f64, end: f64| (end + MARGIN).max(0.0).min(start - MARGIN);
        self.scroll_by(
            shift(node.left() - room.left(), node.right() - room.right()),
            shift(node.top() - room.top(), node.bottom() - room.bottom()),
        );
        Some(())
    }

    /// The block above or below, brought into view.
    pub fn neighbour(&self, of: Option<u32>, direction: isize) -> Option<u32> {
        let place = |node: Element| {
            Some((
                node.get_bounding_client_rect().top() as i64,
                block_of(&node)?,
            ))
        };
        let mut blocks: Vec<_> = self.all("[data-block]").filter_map(place).collect();
        blocks.sort_unstable();
        let index = blocks.iter().position(|&(_, block)| Some(block) == of);
        let (_, block) =
            *blocks.get(index.map_or(0, |index| index.saturating_add_signed(direction)))?;
        self.scroll_to(&format!("[data-block='{block}']"))?;
        Some(block)
    }

    pub fn mark(&self, class: &str, marks: &Marks) {
        for element in self.all(&format!(".{class}")) {
            let _ = element.class_list().remove_1(class);
        }
        let blocks = marks
            .blocks
            .iter()
            .map(|block| format!("[data-block='{block}']"));
        let lines = marks
            .instructions
            .iter()
            .map(|start| format!("[data-start='{start}']"));
        let edge = marks
            .edge
            .map(|(from, to)| format!("[data-from='{from}'][data-to='{to}']"));
        let selectors: Vec<_> = blocks.chain(lines).chain(edge).collect();
        if !selectors.is_empty() {
            for element in self.all(&selectors.join(",")) {
                let _ = element.class_list().add_1(class);
            }
        }
    }

    fn all(&self, selector: &str) -> impl Iterator<Item = Element> + use<> {
        let list = self
            .0
            .query_selector_all(selector)
            .expect("a valid selector");
        (0..list.length()).filter_map(move |index| list.item(index).map(JsCast::unchecked_into))
    }
}

pub fn block_of(node: &Element) -> Option<u32> {
    node.get_attribute("data-block")?.parse().ok()
}

/// Its left, top, width and height.
fn view_box(svg: &Element) -> Option<[f64; 4]> {
    let text = svg.get_attribute("viewBox")?;
    let mut numbers = text
        .split(' ')
        .map(|number| number.parse::<u32>().map(f64::from));
    let mut next = || numbers.next()?.ok();
    Some([next()?, next()?, next()?, next()?])
}

/// The Content-Security-Policy allows this, but no `style` in the markup.
fn set_style(element: &Element, property: &str, value: &str) {
    let style = element.unchecked_ref::<HtmlElement>().style();
    let _ = style.set_property(property, value);
}
