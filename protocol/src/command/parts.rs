//! Fields that several kinds of object share.

use super::writer::{Write, Writer};
use crate::Secret;
use crate::yaml::TextOr;

fields! {
    /// The long form of `auth_info`.
    AuthInfo {
        pw: Vec<Secret>,
        roid: Option<String>,
        /// Sends `<null/>`.
        clear: bool,
    }

    /// The long form of a status.
    Status {
        s: Option<String>,
        text: String,
        lang: Option<String>,
    }

    /// The long form of an address. Without `ip` no attribute is sent.
    IpAddress {
        address: String,
        ip: Option<String>,
    }
}

impl Write for TextOr<AuthInfo> {
    fn write(&self, xml: &mut Writer) {
        match self {
            Self::Text(password) => xml.leaf("pw", password),
            Self::Map(long) => {
                for password in &long.pw {
                    xml.leaf_with("pw", &[("roid", long.roid.as_deref())], password.expose());
                }
                if long.clear {
                    xml.element("null", |_| ());
                }
            }
        }
    }
}

impl Write for TextOr<Status> {
    fn write(&self, xml: &mut Writer) {
        match self {
            Self::Text(status) => xml.leaf_with("status", &[("s", status.as_str())], ""),
            Self::Map(long) => xml.leaf_with(
                "status",
                &[("s", long.s.as_deref()), ("lang", long.lang.as_deref())],
                &long.text,
            ),
        }
    }
}

impl Writer {
    pub(super) fn addresses(&mut self, element: &str, addresses: &[TextOr<IpAddress>]) {
        for address in addresses {
            let (address, version) = match address {
                TextOr::Text(address) => (
                    address,
                    Some(if address.contains(':') { "v6" } else { "v4" }),
                ),
                TextOr::Map(long) => (&long.address, long.ip.as_deref()),
            };
            self.leaf_with(element, &[("ip", version)], address);
        }
    }
}
