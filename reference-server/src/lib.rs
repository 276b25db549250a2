//! A reference EPP registry: the .it profile and the plain RFCs.
