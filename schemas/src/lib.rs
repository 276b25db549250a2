//! The EPP schemas, embedded, with validation and XPath.
