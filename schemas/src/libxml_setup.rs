//! Tames libxml, whose defaults repair broken documents, read disk and network, and print to stderr.

use std::cell::{Cell, RefCell};
use std::ffi::{c_char, c_void};
use std::sync::{Mutex, Once, PoisonError};

use libxml::bindings;
use libxml::error::StructuredError;
use libxml::parser::{Parser, ParserOptions};
use libxml::schemas::{SchemaParserContext, SchemaValidationContext};

use crate::NotWellFormed;

const SCHEME: &str = "eppspec:///";

thread_local! {
    /// The schema files that the compilation on this thread may read.
    static FILES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    static SILENCED: Cell<bool> = const { Cell::new(false) };
}

/// The URL under which [`compile`] serves the file at this index.
pub fn file_url(index: usize) -> String {
    format!("{SCHEME}{index}")
}

pub fn file_index(url: &str) -> Option<usize> {
    url.strip_prefix(SCHEME)?.parse().ok()
}

/// Must precede any use of libxml on a thread.
pub fn prepare_thread() {
    static PROCESS: Once = Once::new();
    PROCESS.call_once(|| {
        // Every URL is claimed and answered, since a declined one goes to the default loaders.
        libxml::io::register_input_callback(
            |_| true,
            |url| {
                let text = FILES.with_borrow(|files| files.get(file_index(url)?).cloned());
                Some(text.unwrap_or_default().into_bytes())
            },
        );
        // SAFETY: sets a global flag, before any other thread can be inside libxml.
        unsafe { bindings::xmlCatalogSetDefaults(bindings::xmlCatalogAllow_XML_CATA_ALLOW_NONE) };
    });
    if !SILENCED.replace(true) {
        type Fixed = unsafe extern "C" fn(*mut c_void, *const c_char);
        type Variadic = unsafe extern "C" fn(*mut c_void, *const c_char, ...);
        unsafe extern "C" fn discard(_: *mut c_void, _: *const c_char) {}
        // SAFETY: stable Rust cannot define a variadic function. In the C calling convention the
        // caller removes the arguments, and `discard` reads none. The setting is per thread.
        unsafe {
            let handler = std::mem::transmute::<Fixed, Variadic>(discard);
            bindings::xmlSetGenericErrorFunc(std::ptr::null_mut(), Some(handler));
        }
    }
}

/// Parses text that is already decoded, whatever encoding it declares.
pub fn parse(xml: &str) -> Result<libxml::tree::Document, NotWellFormed> {
    prepare_thread();
    let options = ParserOptions {
        recover: false,
        no_net: true,
        ignore_enc: true,
        ..ParserOptions::default()
    };
    Parser::default()
        .parse_string_with_options(xml.trim_start_matches('\u{feff}'), options)
        .map_err(|_| {
            // SAFETY: the last error is thread-local, and is copied before the next libxml call.
            let error = unsafe {
                let last = bindings::xmlGetLastError();
                (!last.is_null()).then(|| StructuredError::from_raw(last))
            };
            NotWellFormed {
                line: error.as_ref().map_or(1, line_of),
                message: error.as_ref().map_or("unreadable XML", message_of).into(),
            }
        })
}

pub fn line_of(error: &StructuredError) -> u32 {
    error.line.and_then(|n| n.try_into().ok()).unwrap_or(1)
}

pub fn message_of(error: &StructuredError) -> &str {
    error.message.as_deref().unwrap_or_default().trim()
}

/// A compiled set of schemas, for one thread at a time.
pub struct Validator(pub SchemaValidationContext);

// SAFETY: the context owns its schema and its error log, and holds nothing of the thread that
// made it. Using it takes `&mut`.
unsafe impl Send for Validator {}

/// Compiles `main`, which refers to `files` by [`file_url`].
pub fn compile(main: &str, files: Vec<String>) -> Result<Validator, Vec<StructuredError>> {
    // Before libxml 2.13, concurrent reads through input callbacks can deadlock.
    static COMPILING: Mutex<()> = Mutex::new(());
    prepare_thread();
    let _alone = COMPILING.lock().unwrap_or_else(PoisonError::into_inner);
    FILES.set(files);
    let context = SchemaValidationContext::from_parser(&mut SchemaParserContext::from_buffer(main));
    FILES.take();
    context.map(Validator)
}
