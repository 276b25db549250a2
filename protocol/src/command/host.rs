//! Host commands, RFC 5732.

use super::writer::{Write, Writer};
use super::{Body, IpAddress, Status};
use crate::yaml::TextOr;

fields! {
    HostCheck { name: Vec<String> }

    HostInfo { name: Vec<String> }

    HostDelete { name: Vec<String> }

    HostCreate { name: Vec<String>, addr: Vec<TextOr<IpAddress>> }

    HostUpdate { name: Vec<String>, add: Vec<HostLists>, rem: Vec<HostLists>, chg: Vec<HostChange> }

    /// What an update adds or removes.
    HostLists { addr: Vec<TextOr<IpAddress>>, status: Vec<TextOr<Status>> }

    HostChange { name: Vec<String> }
}

impl Body for HostCheck {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("host", "check", None, |xml| xml.texts("name", &self.name));
    }
}

impl Body for HostInfo {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("host", "info", None, |xml| xml.texts("name", &self.name));
    }
}

impl Body for HostDelete {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("host", "delete", None, |xml| xml.texts("name", &self.name));
    }
}

impl Body for HostCreate {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("host", "create", None, |xml| {
            xml.texts("name", &self.name);
            xml.addresses("addr", &self.addr);
        });
    }
}

impl Body for HostUpdate {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("host", "update", None, |xml| {
            xml.texts("name", &self.name);
            xml.each("add", &self.add);
            xml.each("rem", &self.rem);
            xml.each("chg", &self.chg);
        });
    }
}

impl Write for HostLists {
    fn write(&self, xml: &mut Writer) {
        xml.addresses("addr", &self.addr);
        self.status.write(xml);
    }
}

impl Write for HostChange {
    fn write(&self, xml: &mut Writer) {
        xml.texts("name", &self.name);
    }
}
