//! The EPP wire: framing, TLS, transports, commands, responses and the target file.
