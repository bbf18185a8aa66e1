//! Where the commands' output goes.

use std::fs::File;
use std::io::{BufWriter, ErrorKind, Write};
use std::path::Path;

use anstream::{AutoStream, ColorChoice};
use anyhow::{Context, Result};

use crate::finding::Level;
use crate::report::text;

/// One line on standard error. If even that is closed, there is nobody left to tell.
pub fn tell(level: Level, message: &str) {
    let _ = text::write_message(&mut anstream::stderr(), level, message);
}

/// Writes to a file, or to standard output if there is none. Only a terminal gets colour.
pub fn write(
    file: Option<&Path>,
    has_colour: bool,
    content: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let file = file.filter(|file| *file != Path::new("-"));
    let written = || -> Result<()> {
        let (sink, colour): (Box<dyn Write>, _) = match file {
            Some(file) => (Box::new(create(file)?), ColorChoice::Never),
            None => (Box::new(std::io::stdout()), AutoStream::choice(&std::io::stdout())),
        };
        let sink: Box<dyn Write> = Box::new(BufWriter::with_capacity(64 << 10, sink));
        let mut out = AutoStream::new(sink, if has_colour { colour } else { ColorChoice::Always });
        content(&mut out)?;
        Ok(out.flush()?)
    };
    match written() {
        // A reader such as `head` has seen enough, and the exit code must still be the scan's.
        Err(error)
            if error
                .downcast_ref()
                .is_some_and(|e: &std::io::Error| e.kind() == ErrorKind::BrokenPipe) =>
        {
            Ok(())
        }
        result => result.with_context(|| {
            format!("cannot write {}", file.map_or("the output".into(), Path::to_string_lossy))
        }),
    }
}

fn create(file: &Path) -> std::io::Result<File> {
    file.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    File::create(file)
}
