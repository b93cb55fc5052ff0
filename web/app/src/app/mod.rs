//! The page's state, and the one reducer that changes it. Each submodule adds the actions of one concern.

pub mod arranging;
mod calling;
pub mod checking;
pub mod compiling;
pub mod editing;
pub mod exporting;
pub mod inspecting;
pub mod learning;
pub mod linking;
pub mod opening;
pub mod running;
pub mod translating;

use std::pin::Pin;

use gloo::{
    events::{EventListener, EventListenerOptions},
    timers::callback::{Interval, Timeout},
    utils::{document, window},
};
use ll2acl2_protocol::{Choice, Language, Reply, Request, Theme, Work};
use wasm_bindgen::{JsCast, closure::Closure};
use yew::{html::Scope, prelude::*};

use self::{
    arranging::{Arrange, Room},
    checking::Check,
    compiling::{Compilation, Compile},
    editing::{Edit, Editors},
    exporting::Take,
    inspecting::{Inspect, Inspection},
    learning::{Course, Learn},
    linking::{Link, Links},
    opening::{Open, Ownership},
    running::{Drive, Run},
    translating::{Translate, Translation},
};
use crate::{browser, engine::Engine, glue, storage};

pub struct App {
    pub scope: Scope<Self>,
    /// Its sources lag behind the editors while the user types.
    pub work: Work,
    pub ownership: Ownership,
    pub editors: Editors,
    pub compilation: Compilation,
    pub translation: Translation,
    pub links: Links,
    pub run: Run,
    pub inspection: Inspection,
    pub course: Course,
    pub room: Room,
    pub notice: Option<Notice>,
    /// Unlike a notice, the offer outlasts the work on the page.
    pub offers_release: bool,
    /// Says for a moment that something was done.
    pub toast: Option<(String, Timeout)>,
    pub dialog: Option<Dialog>,
    pub theme: Theme,
    pub embedded: bool,
    pub engine_is_slow: bool,
    engine: Engine,
    /// What is being asked together.
    batch: Option<Vec<Awaited>>,
    _watchers: (Vec<EventListener>, Interval),
}

type Awaited = Pin<Box<dyn Future<Output = Option<Action>>>>;

pub enum Action {
    Edit(Edit),
    Compile(Compile),
    Translate(Translate),
    Link(Link),
    Drive(Drive),
    Check(Check),
    Take(Take),
    Open(Open),
    Inspect(Inspect),
    Learn(Learn),
    Arrange(Arrange),
    ShowDialog(Option<Dialog>),
    SetTheme(Theme),
    Notify(Option<Notice>),
    OfferRelease(bool),
    Toast(Option<String>),
    /// The page may be about to close.
    Leave,
    Tick,
}

/// Something that the user should know, until they dismiss it.
#[derive(Clone)]
pub enum Notice {
    Problem(String),
    /// This text, plainly in this language, was pasted into the other editor.
    Misplaced(Language, String),
    Unsaved,
}

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    Lessons,
    Saved(Vec<opening::Summary>),
    Notes,
    Help,
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let scope = context.link().clone();
        let theme = Theme::from_key(&storage::preference("theme").unwrap_or_default());
        browser::show_theme(theme);
        let mut app = Self {
            work: Work::default(),
            ownership: Ownership::Borrowed,
            editors: Editors::new(&scope),
            compilation: Compilation::default(),
            translation: Translation::default(),
            links: Links::default(),
            run: Run::default(),
            inspection: Inspection::default(),
            course: Course::default(),
            room: Room::of_window(),
            notice: None,
            offers_release: false,
            toast: None,
            dialog: None,
            theme,
            embedded: browser::is_embedded(),
            engine_is_slow: false,
            engine: Engine::new(scope.callback(|why| Action::Translate(Translate::Failed(why)))),
            batch: None,
            _watchers: watch_browser(&scope),
            scope,
        };
        app.open_first_work();
        app
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        match action {
            Action::Edit(action) => self.edit(action),
            Action::Compile(action) => self.compile(action),
            Action::Translate(action) => self.translate(action),
            Action::Link(action) => self.link(action),
            Action::Drive(action) => self.drive(action),
            Action::Check(action) => self.check(action),
            Action::Take(action) => self.take(action),
            Action::Open(action) => self.open(action),
            Action::Inspect(action) => self.inspect(action),
            Action::Learn(action) => self.learn(action),
            Action::Arrange(action) => self.arrange(action),
            Action::ShowDialog(dialog) => self.dialog = dialog,
            Action::SetTheme(theme) => {
                self.theme = theme;
                browser::show_theme(theme);
                storage::set_preference("theme", theme.key());
            }
            Action::Notify(notice) => self.notice = notice,
            Action::OfferRelease(offered) => self.offers_release = offered,
            Action::Toast(text) => {
                self.toast = text.map(|text| (text, self.after(3000, Action::Toast(None))));
            }
            Action::Leave => self.save(),
            Action::Tick => {
                let is_slow = self.engine.is_slow();
                return std::mem::replace(&mut self.engine_is_slow, is_slow) != is_slow;
            }
        }
        self.judge_if_due();
        self.explain_if_due();
        self.fetch_scene_if_due();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        crate::view::page(self)
    }

    /// The editors are slow to draw. After a slow `update`, Yew would leave the other views to a later frame.
    fn rendered(&mut self, _: &Context<Self>, _first: bool) {
        if let Some(text) = self.translation.unshown_text.take() {
            self.editors.acl2.replace(&text);
            self.editors.acl2.fold(&crate::library::folds(&text));
        }
        self.reveal_in_new_pane();
        self.mark_editors();
    }
}

impl App {
    /// Dropping the timeout cancels the action.
    fn after(&self, milliseconds: u32, action: Action) -> Timeout {
        let scope = self.scope.clone();
        Timeout::new(milliseconds, move || scope.send_message(action))
    }

    fn ask(&mut self, request: &Request, then: impl FnOnce(Reply) -> Action + 'static) {
        let reply = self.engine.ask(request);
        let action = Box::pin(async move { reply.await.ok().map(then) });
        match &mut self.batch {
            Some(batch) => batch.push(action),
            None => self.scope.send_future_batch(action),
        }
    }

    /// The replies to what `asks` asks are taken at once, so that the views change in one frame.
    fn ask_together(&mut self, asks: fn(&mut Self)) {
        self.batch = Some(Vec::new());
        asks(self);
        let batch = self.batch.take().unwrap_or_default();
        self.scope.send_future_batch(async move {
            let mut actions = Vec::new();
            for action in batch {
                actions.extend(action.await);
            }
            actions
        });
    }
}

fn watch_browser(scope: &Scope<App>) -> (Vec<EventListener>, Interval) {
    let listen = |target: &web_sys::EventTarget, kind, react: fn(&Event) -> Option<Action>| {
        let (scope, options) = (
            scope.clone(),
            EventListenerOptions::enable_prevent_default(),
        );
        EventListener::new_with_options(target, kind, options, move |event| {
            scope.send_message_batch(Vec::from_iter(react(event)));
        })
    };
    let listeners = vec![
        listen(&window(), "hashchange", |_| {
            Some(Action::Open(Open::Fragment))
        }),
        listen(&window(), "resize", |_| {
            Some(Action::Arrange(Arrange::Resized))
        }),
        listen(&window(), "pagehide", |_| Some(Action::Leave)),
        listen(&document(), "visibilitychange", |_| Some(Action::Leave)),
        listen(&window(), "keydown", |event| {
            running::shortcut(event.dyn_ref()?)
        }),
        listen(&window(), "dragover", |event| {
            let kinds = event.dyn_ref::<DragEvent>()?.data_transfer()?.types();
            kinds
                .includes(&"Files".into(), 0)
                .then(|| event.prevent_default());
            None
        }),
        listen(&window(), "drop", |event| {
            let file = event
                .dyn_ref::<DragEvent>()?
                .data_transfer()?
                .files()?
                .get(0)?;
            event.prevent_default();
            Some(Action::Open(Open::File(file.into())))
        }),
    ];
    let on_word = scope.callback(|(word, is_typed)| Action::Inspect(Inspect::Word(word, is_typed)));
    let on_word = move |word, is_typed| on_word.emit((word, is_typed));
    glue::watch_words(&Closure::<dyn Fn(String, bool)>::new(on_word).into_js_value());
    let on_release = scope.callback(|()| Action::OfferRelease(true));
    glue::work_offline(&Closure::<dyn Fn()>::new(move || on_release.emit(())).into_js_value());
    let scope = scope.clone();
    (
        listeners,
        Interval::new(500, move || scope.send_message(Action::Tick)),
    )
}
