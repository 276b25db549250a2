//! Drop-time and steady load for EPP servers, on goose.
