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

/// Shows the share of a job that is done, and a message.
pub(crate) fn share() -> ProgressBar {
    ticking(styled(ProgressBar::new(1_000), "{wide_bar} {percent}%, {elapsed} {msg}"))
}

pub(crate) fn show_share(bar: &ProgressBar, done: f64, message: String) {
    bar.set_position((1_000.0 * done) as u64);
    bar.set_message(message);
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
