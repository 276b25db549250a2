fn main() -> std::process::ExitCode {
    eppspec::cli::main()
}
