//! Contact commands, RFC 5733, with the .it extensions.

use super::writer::{Write, Writer};
use super::{AuthInfo, Body, Status};
use crate::yaml::TextOr;

fields! {
    ContactCheck { id: Vec<String> }

    ContactInfo { id: Vec<String>, auth_info: Vec<TextOr<AuthInfo>> }

    ContactDelete { id: Vec<String> }

    ContactTransfer { op: Option<String>, id: Vec<String>, auth_info: Vec<TextOr<AuthInfo>> }

    ContactCreate {
        id: Vec<String>,
        postal_info: Vec<PostalInfo>,
        voice: Vec<TextOr<Phone>>,
        fax: Vec<TextOr<Phone>>,
        email: Vec<String>,
        auth_info: Vec<TextOr<AuthInfo>>,
        disclose: Vec<Disclose>,
        /// .it: `consentForPublishing`.
        consent: Vec<String>,
        registrant: Vec<Registrant>,
        gov: Vec<GovRegistrant>,
    }

    ContactUpdate {
        id: Vec<String>,
        add: Vec<ContactStatuses>,
        rem: Vec<ContactStatuses>,
        chg: Vec<ContactChange>,
        /// .it: `consentForPublishing`.
        consent: Vec<String>,
        registrant: Vec<Registrant>,
    }

    ContactStatuses { status: Vec<TextOr<Status>> }

    ContactChange {
        postal_info: Vec<PostalInfo>,
        voice: Vec<TextOr<Phone>>,
        fax: Vec<TextOr<Phone>>,
        email: Vec<String>,
        auth_info: Vec<TextOr<AuthInfo>>,
        disclose: Vec<Disclose>,
    }

    /// `<addr>` is sent when one of its fields is.
    PostalInfo {
        /// `loc` or `int`.
        r#type: Option<String>,
        name: Vec<String>,
        org: Vec<String>,
        street: Vec<String>,
        city: Vec<String>,
        sp: Vec<String>,
        pc: Vec<String>,
        cc: Vec<String>,
    }

    /// A number with its extension.
    Phone { number: String, x: Option<String> }

    /// `name`, `org` and `addr` list postal types.
    Disclose {
        flag: Option<String>,
        name: Vec<String>,
        org: Vec<String>,
        addr: Vec<String>,
        voice: Option<bool>,
        fax: Option<bool>,
        email: Option<bool>,
    }

    /// .it: what makes a contact a registrant.
    Registrant {
        nationality: Vec<String>,
        entity_type: Vec<String>,
        reg_code: Vec<String>,
        school_code: Vec<String>,
    }

    /// gov.it: the public body.
    GovRegistrant { ipa_code: Vec<String>, uo_code: Vec<String> }
}

impl Body for ContactCheck {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("contact", "check", None, |xml| xml.texts("id", &self.id));
    }
}

impl Body for ContactInfo {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("contact", "info", None, |xml| {
            xml.texts("id", &self.id);
            xml.each("authInfo", &self.auth_info);
        });
    }
}

impl Body for ContactDelete {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("contact", "delete", None, |xml| xml.texts("id", &self.id));
    }
}

impl Body for ContactTransfer {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("contact", "transfer", self.op.as_deref(), |xml| {
            xml.texts("id", &self.id);
            xml.each("authInfo", &self.auth_info);
        });
    }
}

/// Writes the fields that a create and a change have in common.
macro_rules! contact_data {
    ($xml:ident, $data:ident) => {
        $data.postal_info.write($xml);
        phones($xml, "voice", &$data.voice);
        phones($xml, "fax", &$data.fax);
        $xml.texts("email", &$data.email);
        $xml.each("authInfo", &$data.auth_info);
        $data.disclose.write($xml);
    };
}

impl Body for ContactCreate {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("contact", "create", None, |xml| {
            xml.texts("id", &self.id);
            contact_data!(xml, self);
        });
    }

    fn extension(&self, xml: &mut Writer) {
        it_extension(xml, "create", &self.consent, &self.registrant);
        if !self.gov.is_empty() {
            xml.namespaced("extgovcon", "create", &[], |xml| {
                xml.each("govRegistrant", &self.gov)
            });
        }
    }
}

impl Body for ContactUpdate {
    fn body(&self, xml: &mut Writer) {
        xml.object_command("contact", "update", None, |xml| {
            xml.texts("id", &self.id);
            xml.each("add", &self.add);
            xml.each("rem", &self.rem);
            xml.each("chg", &self.chg);
        });
    }

    fn extension(&self, xml: &mut Writer) {
        it_extension(xml, "update", &self.consent, &self.registrant);
    }
}

fn it_extension(xml: &mut Writer, verb: &str, consent: &[String], registrant: &[Registrant]) {
    if !consent.is_empty() || !registrant.is_empty() {
        xml.namespaced("extcon", verb, &[], |xml| {
            xml.texts("consentForPublishing", consent);
            xml.each("registrant", registrant);
        });
    }
}

fn phones(xml: &mut Writer, element: &str, phones: &[TextOr<Phone>]) {
    for phone in phones {
        match phone {
            TextOr::Text(number) => xml.leaf(element, number),
            TextOr::Map(long) => xml.leaf_with(element, &[("x", long.x.as_deref())], &long.number),
        }
    }
}

impl Write for ContactStatuses {
    fn write(&self, xml: &mut Writer) {
        self.status.write(xml);
    }
}

impl Write for ContactChange {
    fn write(&self, xml: &mut Writer) {
        contact_data!(xml, self);
    }
}

impl Write for PostalInfo {
    fn write(&self, xml: &mut Writer) {
        xml.element_with("postalInfo", &[("type", self.r#type.as_deref())], |xml| {
            xml.texts("name", &self.name);
            xml.texts("org", &self.org);
            xml.element_if_filled("addr", |xml| {
                xml.texts("street", &self.street);
                xml.texts("city", &self.city);
                xml.texts("sp", &self.sp);
                xml.texts("pc", &self.pc);
                xml.texts("cc", &self.cc);
            });
        });
    }
}

impl Write for Disclose {
    fn write(&self, xml: &mut Writer) {
        xml.element_with("disclose", &[("flag", self.flag.as_deref())], |xml| {
            for (element, types) in [
                ("name", &self.name),
                ("org", &self.org),
                ("addr", &self.addr),
            ] {
                for postal_type in types {
                    xml.leaf_with(element, &[("type", postal_type.as_str())], "");
                }
            }
            for (element, listed) in [
                ("voice", self.voice),
                ("fax", self.fax),
                ("email", self.email),
            ] {
                if listed == Some(true) {
                    xml.element(element, |_| ());
                }
            }
        });
    }
}

impl Write for Registrant {
    fn write(&self, xml: &mut Writer) {
        xml.texts("nationalityCode", &self.nationality);
        xml.texts("entityType", &self.entity_type);
        xml.texts("regCode", &self.reg_code);
        xml.texts("schoolCode", &self.school_code);
    }
}

impl Write for GovRegistrant {
    fn write(&self, xml: &mut Writer) {
        xml.texts("ipaCode", &self.ipa_code);
        xml.texts("uoCode", &self.uo_code);
    }
}
