//! Load files with their thresholds, and the reports that `--compare` reads.
#![no_main]

use std::{path::Path, sync::LazyLock};

use eppspec::fuzzing::yaml_file;
use eppspec_loadtests::{Earlier, LoadFile};
use tempfile::NamedTempFile;

static REPORT: LazyLock<NamedTempFile> = LazyLock::new(|| NamedTempFile::new().unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    yaml_file(bytes, |node| {
        LoadFile::from_node(node, Path::new("/nonexistent/fuzz.yaml"))?.with(Default::default())
    });
    if bytes.starts_with(b"{") {
        std::fs::write(REPORT.path(), bytes).unwrap();
        let _ = Earlier::read(REPORT.path(), 0.1);
    }
});
