//! Progress bars on standard error. They show only on a terminal, and are wiped when dropped.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// Counts bytes read. It is not drawn until some come, so that it leaves the terminal to the
/// command before it in a pipeline.
pub(crate) fn bytes(total: Option<u64>) -> ProgressBar {
    match total {
        Some(total) => styled(ProgressBar::new(total), "reading {wide_bar} {bytes}/{total_bytes}"),
        None => styled(ProgressBar::no_length(), "reading {bytes}"),
    }
}

/// Counts accepted edges, of which there can be no more than `most`.
pub(crate) fn edges(most: usize) -> ProgressBar {
    let template = "choosing edges {wide_bar} {human_pos} of at most {human_len}, {elapsed}";
    ticking(styled(ProgressBar::new(most as u64), template))
}

/// The positions of the bar of a search.
const SEARCH_POSITIONS: u64 = 1_000;

pub(crate) fn search() -> ProgressBar {
    let template = "{wide_bar} {percent}%, {elapsed} {msg}";
    ticking(styled(ProgressBar::new(SEARCH_POSITIONS), template))
}

/// Shows the share that is done, and the best so far.
pub(crate) fn show_search(bar: &ProgressBar, done: f64, best: Option<String>) {
    bar.set_position((done * SEARCH_POSITIONS as f64) as u64);
    bar.set_message(best.unwrap_or_default());
}

pub(crate) fn percent(name: &'static str) -> ProgressBar {
    ticking(
        styled(ProgressBar::new(100), "{msg} {wide_bar} {percent}%, {elapsed}").with_message(name),
    )
}

/// Does a job that cannot tell how far it has come.
pub(crate) fn during<T>(name: &'static str, job: impl FnOnce() -> T) -> T {
    let spinner = styled(ProgressBar::no_length(), "{msg} {spinner} {elapsed}");
    let _shown = ticking(spinner.with_message(name));
    job()
}

fn styled(bar: ProgressBar, template: &str) -> ProgressBar {
    bar.with_style(ProgressStyle::with_template(template).expect("the template is valid"))
}

fn ticking(bar: ProgressBar) -> ProgressBar {
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
}
