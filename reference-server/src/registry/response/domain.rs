//! A domain's data (RFC 5731 3.1.2, RFC 3915, RFC 5910; guidelines 4.2.2, 5.9).

use eppspec_protocol::xml::Writer;

use super::contact::registrant_fields;
use super::objects::{addresses, status};
use super::{DomainView, Response};
use crate::registry::policy::Service;
use crate::registry::state::{Delegation, DnsKey, Dnssec, Nameserver, Vocabulary};

impl Response {
    pub(super) fn domain_info(&self, xml: &mut Writer, extension: &mut Writer, view: &DomainView) {
        xml.top("domain", "infData", |xml| self.domain_fields(xml, view));
        for (service, element, vocabulary) in [
            (Service::ExtDom, "ownStatus", Vocabulary::It),
            (Service::Rgp, "rgpStatus", Vocabulary::Grace),
        ] {
            if self.uses(service) && view.statuses.of(vocabulary).next().is_some() {
                extension.top(service.prefix(), "infData", |xml| {
                    view.statuses
                        .of(vocabulary)
                        .for_each(|current| status(xml, element, current));
                });
            }
        }
        self.delegation(extension, view);
        self.contact_data(extension, view);
    }

    fn domain_fields(&self, xml: &mut Writer, view: &DomainView) {
        let domain = &view.domain;
        xml.leaf("name", &domain.name);
        self.roid_and_statuses(xml, &domain.record, view.statuses, &domain.flags);
        if view.in_full {
            domain
                .registrant
                .iter()
                .for_each(|id| xml.leaf("registrant", id));
            domain.contacts.iter().for_each(|(role, id)| {
                xml.leaf_with("contact", &[("type", <&str>::from(role))], id)
            });
        }
        if view.shows_nameservers && !domain.nameservers().is_empty() {
            xml.element("ns", |xml| self.nameservers(xml, domain.nameservers()));
        }
        view.hosts.iter().for_each(|host| xml.leaf("host", host));
        self.history(xml, &domain.record);
        xml.leaf("exDate", &self.date(domain.expires));
        self.transfer_date(xml, &domain.record);
        if view.in_full && !domain.auth_info.is_empty() {
            xml.element("authInfo", |xml| xml.leaf("pw", &domain.auth_info));
        }
    }

    fn nameservers(&self, xml: &mut Writer, nameservers: &[Nameserver]) {
        for host in nameservers {
            if self.policy.offers(Service::Host) {
                xml.leaf("hostObj", &host.name);
            } else {
                xml.element("hostAttr", |xml| {
                    xml.leaf("hostName", &host.name);
                    addresses(xml, "hostAddr", &host.addresses);
                });
            }
        }
    }

    /// What is signed, and whatever differs in a delegation that waits for its check.
    fn delegation(&self, xml: &mut Writer, view: &DomainView) {
        let none = Delegation::default();
        let validated = view.domain.delegation.as_deref().unwrap_or(&none);
        let waiting = view
            .domain
            .candidate
            .as_ref()
            .map_or(validated, |candidate| &candidate.delegation);
        if !waiting.has_nameservers_of(validated) {
            xml.top("extdom", "infNsToValidateData", |xml| {
                xml.element("nsToValidate", |xml| {
                    xml.using("domain", |xml| self.nameservers(xml, &waiting.nameservers))
                });
            });
        }
        if !self.uses(Service::SecDns) {
            return;
        }
        if !(validated.dnssec.ds.is_empty() && validated.dnssec.keys.is_empty()) {
            xml.top("secDNS", "infData", |xml| dnssec(xml, &validated.dnssec));
        }
        if !waiting.has_ds_of(validated) {
            xml.top("extsecDNS", "infDsOrKeyToValidateData", |xml| {
                if waiting.dnssec.ds.is_empty() {
                    xml.leaf("remAll", "");
                } else {
                    xml.element("dsOrKeysToValidate", |xml| {
                        xml.using("secDNS", |xml| dnssec(xml, &waiting.dnssec))
                    });
                }
            });
        }
    }

    fn contact_data(&self, xml: &mut Writer, view: &DomainView) {
        if view.contacts.is_empty() {
            return;
        }
        xml.top("extdom", "infContactsData", |xml| {
            for (role, contact) in &view.contacts {
                let attribute = role.map(|role| ("type", <&str>::from(role)));
                xml.element_with(
                    if role.is_some() {
                        "contact"
                    } else {
                        "registrant"
                    },
                    attribute.as_slice(),
                    |xml| {
                        xml.element("infContact", |xml| {
                            xml.using("contact", |xml| self.contact_fields(xml, contact, false))
                        });
                        xml.element("extInfo", |xml| {
                            xml.using("extcon", |xml| registrant_fields(xml, &contact.details))
                        });
                    },
                );
            }
        });
        for (_, registrant) in view.contacts.iter().filter(|(role, _)| role.is_none()) {
            self.public_body(
                xml,
                Service::ExtGovDom,
                "infContactsData",
                &registrant.details,
            );
        }
    }
}

fn dnssec(xml: &mut Writer, data: &Dnssec) {
    if let Some(seconds) = data.max_sig_life {
        xml.leaf("maxSigLife", &seconds.to_string());
    }
    for ds in &data.ds {
        xml.element("dsData", |xml| {
            xml.leaf("keyTag", &ds.key_tag.to_string());
            xml.leaf("alg", &ds.algorithm.to_string());
            xml.leaf("digestType", &ds.digest_type.to_string());
            xml.leaf("digest", &ds.digest);
            ds.key.iter().for_each(|key| key_data(xml, key));
        });
    }
    data.keys.iter().for_each(|key| key_data(xml, key));
}

fn key_data(xml: &mut Writer, key: &DnsKey) {
    xml.element("keyData", |xml| {
        xml.leaf("flags", &key.flags.to_string());
        xml.leaf("protocol", &key.protocol.to_string());
        xml.leaf("alg", &key.algorithm.to_string());
        xml.leaf("pubKey", &key.public_key);
    });
}
