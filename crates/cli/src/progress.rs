//! A line on the terminal that shows that long work goes on. Where standard error is no terminal,
//! there is none.

use cflab_core::grouped;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{self, Write};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// The line shows once nothing has been read or written for this long.
const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

struct Status {
    /// `None` while no line is shown.
    line: Option<ProgressBar>,
    message: String,
    quiet_since: Instant,
}

static STATUS: LazyLock<Mutex<Status>> = LazyLock::new(|| {
    Mutex::new(Status { line: None, message: "Working".to_owned(), quiet_since: Instant::now() })
});

fn status() -> MutexGuard<'static, Status> {
    STATUS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Starts a thread that keeps the line up to date until the program ends.
pub fn watch() {
    if ProgressDrawTarget::stderr().is_hidden() {
        return;
    }
    let began = Instant::now();
    std::thread::spawn(move || {
        loop {
            std::thread::sleep(TICK);
            draw_if_quiet(began);
        }
    });
}

fn draw_if_quiet(began: Instant) {
    let mut status = status();
    if status.quiet_since.elapsed() < PATIENCE {
        return;
    }
    let message = format!("{}, {} s", status.message, began.elapsed().as_secs());
    let line = status.line.get_or_insert_with(new_spinner);
    line.set_message(message);
    line.tick();
}

fn new_spinner() -> ProgressBar {
    ProgressBar::new_spinner().with_style(ProgressStyle::default_spinner())
}

/// Says how far the work has come: `count(3, 10, "files")`.
pub fn count(done: usize, all: usize, things: &str) {
    status().message = format!("{} of {} {things}", grouped(done), grouped(all));
}

/// Runs `work`, which reads from or writes to the terminal. The progress line is cleared first, and
/// holding the lock keeps the line from being drawn meanwhile.
pub fn aside<T>(work: impl FnOnce() -> T) -> T {
    let mut status = status();
    if let Some(line) = status.line.take() {
        line.finish_and_clear();
    }
    let result = work();
    status.quiet_since = Instant::now();
    result
}

/// Prints a line on standard error.
pub fn warn(message: &str) {
    aside(|| eprintln!("{message}"));
}

/// Standard output, with the progress line cleared before each write.
pub struct Output;

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        aside(|| io::stdout().write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        aside(|| io::stdout().flush())
    }
}
