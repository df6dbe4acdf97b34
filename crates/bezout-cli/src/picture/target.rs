//! Where a picture goes.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::failure::Failure;
use crate::report::{Answer, Report};

/// Endings that promise a file of another kind.
const OTHER_FORMATS: [&str; 15] = [
    "png", "jpg", "jpeg", "gif", "webp", "bmp", "tif", "tiff", "avif", "pdf", "eps", "ps", "svgz", "txt",
    "csv",
];

pub(crate) enum Target {
    StandardOutput,
    File(PathBuf),
}

impl Target {
    pub(crate) fn new(path: PathBuf, json: bool) -> Result<Self, Failure> {
        let name = path.to_string_lossy();
        let ending = path.extension().unwrap_or_default();
        let cause = match &*name {
            "-" if json => "--svg - and --json both need standard output: give --svg a file".into(),
            "-" => return Ok(Self::StandardOutput),
            _ if name.starts_with("--") => format!("--svg needs the name of a file before {name}"),
            _ if OTHER_FORMATS.iter().any(|format| ending.eq_ignore_ascii_case(format)) => {
                format!("--svg writes only SVG: name the file {}", path.with_extension("svg").display())
            }
            _ => return Ok(Self::File(path)),
        };
        Err(Failure::bad_input(cause))
    }

    /// Saves the picture and answers with the `report`, or answers with the picture in its place.
    pub(crate) fn deliver(&self, svg: String, report: Report) -> Answer {
        let Self::File(path) = self else { return Ok(report.replaced_by(svg.trim_end().into())) };
        replace(path, &svg)
            .map_err(|error| Failure::bad_input(format!("cannot write {}: {error}", path.display())))?;
        Ok(report)
    }
}

/// Writes beside the file and then renames, so that a failure leaves the old one whole.
fn replace(path: &Path, contents: &str) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A device or a pipe is not to be replaced, and a file that is read-only is not to be changed.
    if old.as_ref().is_some_and(|old| !old.is_file() || old.permissions().readonly()) {
        return fs::write(path, contents);
    }
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let draft = path.with_file_name(format!(".bezout-{}.tmp", std::process::id()));
    fs::write(&draft, contents)
        .and_then(|()| old.map_or(Ok(()), |old| fs::set_permissions(&draft, old.permissions())))
        .and_then(|()| fs::rename(&draft, &path))
        .inspect_err(|_| _ = fs::remove_file(&draft))
}
