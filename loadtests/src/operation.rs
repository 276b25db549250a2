//! The commands that load is made of.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

macro_rules! operations {
    ($($(#[$meta:meta])* $name:literal => $variant:ident,)*) => {
        /// A command, by its name in a scenario.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema, strum::VariantArray)]
        pub(crate) enum Operation {
            $($(#[$meta])* #[serde(rename = $name)] $variant,)*
        }

        impl Operation {
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

operations! {
    "hello" => Hello,
    /// Logs out, reconnects and logs in. Its time runs from the connect to the login's answer.
    "login" => Login,
    "logout" => Logout,
    /// Reads a message, and acknowledges it on an account that the run has made.
    "poll" => Poll,
    "poll.ack" => PollAck,
    "domain.check" => DomainCheck,
    "domain.info" => DomainInfo,
    "domain.create" => DomainCreate,
    "domain.update" => DomainUpdate,
    "domain.delete" => DomainDelete,
    "contact.check" => ContactCheck,
    "contact.info" => ContactInfo,
    "contact.create" => ContactCreate,
    "contact.delete" => ContactDelete,
}

impl Operation {
    /// Whether it only ever follows from another.
    pub fn is_implied(self) -> bool {
        matches!(self, Self::Logout | Self::PollAck)
    }

    /// Whether the account must have a contact first.
    pub fn needs_contact(self) -> bool {
        matches!(
            self,
            Self::DomainInfo
                | Self::DomainCreate
                | Self::DomainUpdate
                | Self::DomainDelete
                | Self::ContactInfo
        )
    }
}
