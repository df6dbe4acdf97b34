//! A sign of life during long work.

use std::io::IsTerminal;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// Does the `work`. If it lasts over a second and standard error is a terminal, a spinner shows the time.
pub(crate) fn while_working<T>(work: impl FnOnce() -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    let (running, finished) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let style = ProgressStyle::with_template("{spinner} working for {elapsed}")
                .expect("the template is well formed");
            let (spinner, mut wait) = (ProgressBar::new_spinner().with_style(style), Duration::from_secs(1));
            while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                spinner.tick();
                wait = Duration::from_millis(100);
            }
            spinner.finish_and_clear();
        });
        let result = work();
        drop(running);
        result
    })
}
