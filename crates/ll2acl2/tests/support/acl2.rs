//! ACL2 processes with the runtime loaded. They are used again, as loading takes longer than most tests.

use std::io::{Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;

use libtest_mimic::Failed;

const PROMPT: &str = "ACL2 !>";
const FINISHED: &str = "The script ran to its end.";
/// GCL's heap only grows.
const MOST_SCRIPTS: usize = 30;

/// On GCL, `certify-book` collects all garbage, which takes half as long as a small book does.
/// This leaves five seconds of work between collections.
const COLLECT_SELDOM: &str = ":q
#+gcl (let ((collect #'si::gbc) (due 0))
        (setf (symbol-function 'si::gbc)
              (lambda (kind)
                (when (> (get-internal-run-time) due)
                  (funcall collect kind)
                  (setq due (+ (get-internal-run-time) (* 5 internal-time-units-per-second)))))))
(lp)";

static IDLE: Mutex<Vec<Acl2>> = Mutex::new(Vec::new());

struct Acl2 {
    process: Child,
    scripts: usize,
}

pub fn command() -> Command {
    let mut acl2 = Command::new(std::env::var_os("ACL2").unwrap_or_else(|| "acl2".into()));
    acl2.env("ACL2_CUSTOMIZATION", "NONE");
    acl2
}

/// All that ACL2 prints for `script`, which is read in `folder`. Including the runtime from `library`
/// is command 1, and the script must undo its own.
pub fn run_over_runtime(library: &Path, folder: &Path, script: &str) -> Result<String, Failed> {
    let idle = IDLE.lock()?.pop();
    let mut acl2 = idle.map_or_else(|| Acl2::start(library), Ok)?;
    let file = folder.join("script.lsp");
    std::fs::write(&file, format!("{script}\n(cw \"~%{FINISHED}~%\")\n"))?;
    let log = acl2.ask(&format!(
        "(ld {file:?} :ld-error-action :continue :ld-prompt nil :ld-verbose nil)"
    ))?;
    acl2.scripts += 1;
    if log.contains(FINISHED) && acl2.scripts < MOST_SCRIPTS {
        IDLE.lock()?.push(acl2);
    }
    Ok(log)
}

/// For the end of the tests. GCL spins if it is left with nowhere to print.
pub fn stop_all() {
    IDLE.lock().expect("nothing panics with it").clear();
}

impl Drop for Acl2 {
    /// Waiting closes its input, at which it quits.
    fn drop(&mut self) {
        _ = self.process.wait();
    }
}

impl Acl2 {
    fn start(library: &Path) -> Result<Self, Failed> {
        let mut command = command();
        command.current_dir(library).stderr(Stdio::null());
        let process = (command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn())
            .map_err(|error| format!("cannot start {command:?}: {error}"))?;
        let mut acl2 = Self {
            process,
            scripts: 0,
        };
        acl2.read_to_prompt()?;
        acl2.ask(COLLECT_SELDOM)?;
        acl2.ask("(include-book \"runtime\")")?;
        acl2.ask("(set-inhibit-output-lst '(prove proof-tree event observation warning))")?;
        Ok(acl2)
    }

    fn ask(&mut self, form: &str) -> Result<String, Failed> {
        writeln!(self.process.stdin.as_ref().expect("it is piped"), "{form}")?;
        self.read_to_prompt()
    }

    fn read_to_prompt(&mut self) -> Result<String, Failed> {
        let output = self.process.stdout.as_mut().expect("it is piped");
        let (mut log, mut buffer) = (Vec::new(), [0; 8192]);
        while !log.ends_with(PROMPT.as_bytes()) {
            match output.read(&mut buffer)? {
                0 => return Err(format!("ACL2 quit:\n{}", String::from_utf8_lossy(&log)).into()),
                count => log.extend(&buffer[..count]),
            }
        }
        Ok(String::from_utf8_lossy(&log).into_owned())
    }
}
