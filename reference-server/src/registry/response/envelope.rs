//! The greeting, and what surrounds every other response (RFC 5730 2.4, 2.6; guidelines 6.3).

use eppspec_protocol::xml::{Writer, writable};
use eppspec_schemas::ns;
use jiff::Timestamp;

use super::{Data, Reply, Response};
use crate::registry::policy::Service;
use crate::registry::refusal::Refusal;
use crate::registry::state::Payload;

impl Response {
    pub fn render(&self, server_id: &str) -> String {
        let mut xml = Writer::default();
        // Just within what the allocator keeps at hand.
        xml.text.reserve(1024);
        xml.markup(r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#);
        xml.markup(r#"<epp xmlns=""#);
        xml.markup(ns::EPP);
        for service in self
            .policy
            .services
            .iter()
            .filter(|service| service.is_object() || self.uses(**service))
        {
            xml.text
                .extend(["\" xmlns:", service.prefix(), "=\"", service.uri()]);
        }
        xml.markup("\">");
        match &self.verdict {
            Ok(Reply {
                data: Data::Greeting(now),
                ..
            }) => xml.element("greeting", |xml| self.greeting(xml, *now)),
            _ => xml.element("response", |xml| self.response(xml, server_id)),
        }
        xml.markup("</epp>");
        // Control can supply any character.
        writable(xml.text).into_owned()
    }

    fn greeting(&self, xml: &mut Writer, now: Timestamp) {
        let policy = &self.policy;
        let uris = |objects| {
            policy
                .services
                .iter()
                .filter(move |service| service.is_object() == objects)
                .map(|service| service.uri())
        };
        xml.leaf("svID", &policy.server_name);
        xml.leaf("svDate", &self.date(now));
        xml.element("svcMenu", |xml| {
            xml.leaf("version", "1.0");
            policy
                .languages
                .iter()
                .for_each(|language| xml.leaf("lang", language));
            uris(true).for_each(|uri| xml.leaf("objURI", uri));
            xml.element_if_filled("svcExtension", |xml| {
                uris(false).for_each(|uri| xml.leaf("extURI", uri))
            });
        });
        xml.markup(concat!(
            "<dcp><access><all/></access><statement><purpose><admin/><prov/></purpose>",
            "<recipient><ours/><public/></recipient><retention><stated/></retention></statement></dcp>"
        ));
    }

    fn response(&self, xml: &mut Writer, server_id: &str) {
        let code = self.code();
        let (mut data, mut extension) = (Writer::default(), Writer::default());
        if let Ok(reply) = &self.verdict {
            data.text.reserve(512);
            self.data(&mut data, &mut extension, &reply.data);
        }
        self.answers.iter().for_each(|write| write(&mut extension));
        xml.element_with("result", &[("code", &*code.to_string())], |xml| {
            xml.leaf_with("msg", &[("lang", "en")], result_text(code));
            match &self.verdict {
                Ok(reply) => self.set_aside(xml, &reply.data, &mut data),
                Err(refusal) => self.explain(xml, refusal),
            }
        });
        if let Ok(reply) = &self.verdict {
            self.queue(xml, &reply.data);
        }
        for (name, content) in [("resData", data), ("extension", extension)] {
            if !content.text.is_empty() {
                xml.element(name, |xml| xml.markup(&content.text));
            }
        }
        xml.element("trID", |xml| {
            xml.leaf_if_any("clTRID", self.client_id.as_deref().unwrap_or_default());
            xml.leaf("svTRID", server_id);
        });
    }

    fn explain(&self, xml: &mut Writer, refusal: &Refusal) {
        let number = self.reason();
        let gives_reason_codes = self.policy.offers(Service::EXTEPP);
        if let Some(wrong) = refusal.wrong_value.as_ref().filter(|_| gives_reason_codes) {
            xml.element("value", |xml| {
                xml.top("extepp", "wrongValue", |xml| {
                    xml.leaf("element", wrong.element);
                    xml.leaf("namespace", wrong.namespace);
                    xml.leaf("value", &wrong.value);
                });
            });
        }
        if gives_reason_codes && number.is_none() {
            return;
        }
        xml.element("extValue", |xml| {
            xml.element("value", |xml| match (number, &refusal.wrong_value) {
                (Some(number), _) => {
                    xml.using("extepp", |xml| xml.leaf("reasonCode", &number.to_string()))
                }
                (None, Some(wrong)) => {
                    xml.leaf_with(wrong.element, &[("xmlns", wrong.namespace)], &wrong.value)
                }
                (None, None) => xml.leaf("undef", ""),
            });
            let text = if gives_reason_codes {
                refusal.text()
            } else {
                refusal.rfc_text()
            };
            xml.leaf_with("reason", &[("lang", "en")], text);
        });
    }

    fn queue(&self, xml: &mut Writer, data: &Data) {
        let (id, count, message) = match data {
            Data::Message { message, count } => (message.serial, count, Some(message)),
            Data::Queue { id, count } => (*id, count, None),
            _ => return,
        };
        xml.element_with(
            "msgQ",
            &[("count", &*count.to_string()), ("id", &*id.to_string())],
            |xml| {
                let Some(message) = message else { return };
                xml.leaf("qDate", &self.date(message.queued));
                let text = match &message.payload {
                    Payload::Text(text) => text,
                    Payload::Extended(extended) => &extended.text,
                    _ if self.policy.offers(Service::EXTEPP) => &message.topic.live_text(),
                    _ => message.topic.text(),
                };
                xml.leaf_with("msg", &[("lang", "en")], text);
            },
        );
    }
}

pub(crate) fn result_text(code: u16) -> &'static str {
    match code {
        1000 => "Command completed successfully",
        1001 => "Command completed successfully; action pending",
        1300 => "Command completed successfully; no messages",
        1301 => "Command completed successfully; ack to dequeue",
        1500 => "Command completed successfully; ending session",
        2000 => "Unknown command",
        2001 => "Command syntax error",
        2002 => "Command use error",
        2003 => "Required parameter missing",
        2004 => "Parameter value range error",
        2005 => "Parameter value syntax error",
        2100 => "Unimplemented protocol version",
        2101 => "Unimplemented command",
        2102 => "Unimplemented option",
        2103 => "Unimplemented extension",
        2104 => "Billing failure",
        2106 => "Object is not eligible for transfer",
        2200 => "Authentication error",
        2201 => "Authorization error",
        2202 => "Invalid authorization information",
        2300 => "Object pending transfer",
        2301 => "Object not pending transfer",
        2302 => "Object exists",
        2303 => "Object does not exist",
        2304 => "Object status prohibits operation",
        2305 => "Object association prohibits operation",
        2306 => "Parameter value policy error",
        2307 => "Unimplemented object service",
        2308 => "Data management policy violation",
        2500 => "Command failed; server closing connection",
        2501 => "Authentication error; server closing connection",
        2502 => "Session limit exceeded; server closing connection",
        _ => "Command failed",
    }
}
