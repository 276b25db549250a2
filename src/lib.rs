//! Conformance scenarios for EPP registries.
