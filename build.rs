//! A release build embeds these folders, so a new file in them must rebuild it. A debug build reads them from disk.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var_os("CARGO_CFG_DEBUG_ASSERTIONS").is_none() {
        println!("cargo::rerun-if-changed=scenarios");
        println!("cargo::rerun-if-changed=golden");
    }
}
