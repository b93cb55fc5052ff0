//! The playground's page. It holds the user's work and shows what the worker makes of it.
//!
//! `app` has the state and its reducer, and `view` draws it. The other modules each wrap one thing
//! outside the page (a worker, the editors, storage) or hold content.

mod app;
mod browser;
mod clutter;
mod compiler;
mod engine;
mod gallery;
mod glue;
mod language;
mod lessons;
mod library;
mod storage;
mod view;
mod worker;

fn main() {
    yew::Renderer::<app::App>::new().render();
}
