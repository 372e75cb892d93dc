//! Runs a student's command once, within limits, and leaves none of its processes running.

use crate::CliError;
use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::{Duration, Instant};
use typewalk_tester::{Ending, Run};

/// In bytes, of standard output and of standard error, which may hold a log.
const FLOOD: [usize; 2] = [1 << 20, 16 << 20];
/// In bytes, of each end of a long stream.
const KEPT: usize = 32 << 10;
/// After the command has ended: for its children to finish writing, and then for the pipes to be drained.
const GRACE: [Duration; 2] = [Duration::from_millis(30), Duration::from_secs(1)];
/// Once one run has hung, the limit falls to so many times the slowest answer, but not under a second.
const PATIENCE: u32 = 10;

pub struct Inferencer {
    command: Vec<OsString>,
    timeout: Duration,
    slowest: Duration,
    has_hung: bool,
}

enum Event {
    Wrote(usize, Vec<u8>),
    Closed,
    Ended(io::Result<ExitStatus>),
}

impl Inferencer {
    /// The command is not empty.
    pub fn new(command: Vec<OsString>, timeout: Duration) -> Inferencer {
        group::end_with_this_process();
        Inferencer { command, timeout, slowest: Duration::ZERO, has_hung: false }
    }

    pub fn run(&mut self, source: &str) -> Result<Run, CliError> {
        let name = self.command[0].to_string_lossy().into_owned();
        let mut command = Command::new(&self.command[0]);
        command.args(&self.command[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = group::start(&mut command).map_err(|error| {
            let advice = match error.kind() {
                io::ErrorKind::NotFound if name.contains(' ') => {
                    "; give the command's words without quotes around them"
                }
                io::ErrorKind::NotFound if std::path::Path::new(&name).is_file() && !name.contains('/') => {
                    "; for a file of this folder, write ./ before its name"
                }
                _ => "",
            };
            CliError(format!("cannot start `{name}`: {error}{advice}"))
        })?;
        let (start, (sender, events)) = (Instant::now(), sync_channel(16));
        // One line fits in the pipe, so this never waits. The command need not read it.
        let _ = child.stdin.take().map(|mut input| input.write_all(format!("{source}\n").as_bytes()));
        forward(0, child.stdout.take(), sender.clone());
        forward(1, child.stderr.take(), sender.clone());
        thread::spawn(move || sender.send(Event::Ended(child.wait())));

        let short = (self.slowest * PATIENCE).max(Duration::from_secs(1));
        let limit = if self.has_hung { short.min(self.timeout) } else { self.timeout };
        let mut watch =
            Watch { events, streams: Default::default(), lengths: [0; 2], closed: 0, status: None };
        watch.until(limit, |watch| watch.status.is_some());
        let (has_ended, took) = (watch.status.is_some(), start.elapsed());
        let is_drained = |watch: &Watch| watch.closed == 2 && watch.status.is_some();
        if has_ended {
            watch.until(GRACE[0], is_drained);
            self.slowest = self.slowest.max(took);
        }
        // Windows has no group to outlive the command, and soon gives its number to another process.
        if cfg!(unix) || !has_ended {
            group::kill();
        }
        watch.until(GRACE[1], is_drained);
        let ending = match watch.status.take().filter(|_| has_ended) {
            _ if watch.is_flooded() => Ending::Flooded,
            Some(status) => {
                ending(status.map_err(|error| CliError(format!("cannot wait for `{name}`: {error}")))?)
            }
            None => Ending::Hung,
        };
        self.has_hung |= matches!(ending, Ending::Hung);
        let [output, errors] = watch.streams.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Ok(Run { ending, output, errors })
    }
}

fn ending(status: ExitStatus) -> Ending {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return Ending::Signalled(signal);
    }
    Ending::Exited(status.code().unwrap_or(1))
}

fn forward(stream: usize, pipe: Option<impl Read + Send + 'static>, sender: SyncSender<Event>) {
    let Some(mut pipe) = pipe else { return };
    thread::spawn(move || {
        let mut buffer = vec![0; KEPT];
        while let Ok(length @ 1..) = pipe.read(&mut buffer)
            && sender.send(Event::Wrote(stream, buffer[..length].into())).is_ok()
        {}
        let _ = sender.send(Event::Closed);
    });
}

struct Watch {
    events: Receiver<Event>,
    streams: [Vec<u8>; 2],
    lengths: [usize; 2],
    closed: usize,
    status: Option<io::Result<ExitStatus>>,
}

impl Watch {
    fn until(&mut self, limit: Duration, is_done: impl Fn(&Watch) -> bool) {
        let start = Instant::now();
        while !is_done(self) && !self.is_flooded() {
            match limit.checked_sub(start.elapsed()).and_then(|left| self.events.recv_timeout(left).ok()) {
                Some(Event::Wrote(stream, bytes)) => {
                    self.lengths[stream] += bytes.len();
                    let kept = &mut self.streams[stream];
                    kept.extend(bytes);
                    if kept.len() > 2 * KEPT {
                        kept.drain(KEPT..kept.len() - KEPT);
                    }
                }
                Some(Event::Closed) => self.closed += 1,
                Some(Event::Ended(status)) => self.status = Some(status),
                None => return,
            }
        }
    }

    fn is_flooded(&self) -> bool {
        self.lengths.iter().zip(FLOOD).any(|(&length, most)| length > most)
    }
}

/// The running command and all that it has started.
mod group {
    use std::io;
    use std::process::{Child, Command};
    use std::sync::{Mutex, MutexGuard, PoisonError};

    fn leader() -> MutexGuard<'static, Option<u32>> {
        static LEADER: Mutex<Option<u32>> = Mutex::new(None);
        LEADER.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn start(command: &mut Command) -> io::Result<Child> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        let mut leader = leader();
        command.spawn().inspect(|child| *leader = Some(child.id()))
    }

    pub fn kill() {
        leader().take().into_iter().for_each(kill_all);
    }

    /// It fails only if they have all ended.
    #[cfg(unix)]
    fn kill_all(leader: u32) {
        use rustix::process::{Pid, Signal, kill_process_group};
        let _ = Pid::from_raw(leader as i32).map(|leader| kill_process_group(leader, Signal::KILL));
    }

    #[cfg(not(unix))]
    fn kill_all(leader: u32) {
        let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &leader.to_string()]).output();
    }

    /// A group of its own does not get the terminal's Ctrl-C.
    pub fn end_with_this_process() {
        #[cfg(unix)]
        {
            use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
            let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGINT, SIGTERM, SIGHUP]) else {
                return;
            };
            std::thread::spawn(move || {
                for signal in signals.forever() {
                    // The lock is kept, so that no other run starts.
                    let mut leader = leader();
                    leader.take().into_iter().for_each(kill_all);
                    let _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            });
        }
    }
}
