//! Actions on domain names.

use std::net::IpAddr;

use jiff::Timestamp;

use super::{choices, fields};

fields! {
    pub struct OnDomain {
        pub domain: String,
    }

    pub struct SetDns {
        pub domain: String,
        pub verdict: DnsVerdict,
    }

    pub struct Restriction {
        pub domain: String,
        pub by: Requester,
    }

    /// Takes exactly one of `domain`, `contact` and `host`.
    pub struct SetStatuses {
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub domain: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub contact: Option<String>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub host: Option<String>,
        #[serde(default)]
        pub add: Vec<String>,
        #[serde(default)]
        pub remove: Vec<String>,
    }

    pub struct EndChallenge {
        pub domain: String,
        pub outcome: ChallengeOutcome,
    }

    pub struct Assignment {
        pub domain: String,
        pub registrar: String,
        pub registrant: String,
        #[serde(default)]
        pub ns: Vec<AssignedNameserver>,
    }

    pub struct AssignedNameserver {
        pub name: String,
        #[serde(default)]
        pub addr: Vec<IpAddr>,
    }

    pub struct Reserve {
        pub domain: String,
        #[serde(default)]
        pub kind: Listing,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub school_code: Option<String>,
    }

    pub struct StartBulkTransfer {
        pub from: String,
        pub to: String,
        pub domains: Vec<String>,
    }

    pub struct EndBulkTransfer {
        pub id: super::Scalar,
        pub outcome: BulkOutcome,
    }

    pub struct AnswerBulkTransfer {
        pub id: super::Scalar,
        pub outcome: BulkAnswer,
    }

    pub struct StartVerification {
        pub domain: String,
        pub kind: VerificationKind,
        /// The e-mail address of the third party that asks for it.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub applicant: Option<String>,
    }

    pub struct RejectRequest {
        pub kind: WrittenRequest,
        pub domain: String,
        pub reason: String,
        /// The one that the request names, for a `reserved_name` or a `reassignment`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub registrar: Option<String>,
        /// The e-mail address of whoever asked for a `verification`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub applicant: Option<String>,
    }

    pub struct EndVerification {
        pub domain: String,
        pub outcome: VerificationOutcome,
    }

    #[derive(Default)]
    pub struct ZoneFilter {
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub domain: Option<String>,
    }

    pub struct StageDrop {
        pub domains: Vec<String>,
        #[schemars(with = "String")]
        pub at: Timestamp,
    }
}

choices! {
    #[derive(Default)]
    pub enum DnsVerdict {
        #[default]
        Pass,
        Warn,
        Fail,
        /// No check completes.
        Pending,
    }

    pub enum Requester {
        Registrant,
        ThirdParty,
        Server,
    }

    pub enum ChallengeOutcome {
        Dismissed,
        Upheld,
    }

    #[derive(Default)]
    pub enum Listing {
        #[default]
        Reserved,
        Unassignable,
        Geographic,
        None,
    }

    pub enum WrittenRequest {
        ReservedName,
        Reassignment,
        RegistrantData,
        Verification,
    }

    pub enum VerificationKind {
        /// The written document of registration, which the registrar must send.
        Document,
        /// The registrant's subjective requirements.
        Requirements,
    }

    pub enum VerificationOutcome {
        /// The documents have come in time, and await their assessment.
        Received,
        Confirmed,
        Failed,
    }

    pub enum BulkAnswer {
        Accepted,
        Rejected,
    }

    pub enum BulkOutcome {
        Completed,
        Cancelled,
    }
}
