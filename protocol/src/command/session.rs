//! Hello, login, logout and poll.

use super::{Body, Writer};
use crate::response::Greeting;
use crate::target::{Registrar, Target};
use crate::{Profile, Secret};
use eppspec_schemas::ns::{
    CONTACT, DOMAIN, EXTCON, EXTDOM, EXTEPP, EXTGOVCON, EXTGOVDOM, EXTSECDNS, HOST, RGP, SECDNS,
};

fields! {
    Hello {}

    Login {
        id: Vec<String>,
        password: Vec<Secret>,
        new_password: Vec<Secret>,
        version: Vec<String>,
        lang: Vec<String>,
        objects: Vec<String>,
        extensions: Vec<String>,
    }

    Logout {}

    Poll {
        /// `req` or `ack`.
        op: Option<String>,
        /// The message to acknowledge.
        id: Option<String>,
    }
}

impl Login {
    /// The usual login of an account: the services that the greeting offers, of those that the target lists
    /// or else those that the engine knows and the account is entitled to.
    pub fn usual(target: &Target, account: &Registrar, greeting: &Greeting) -> Self {
        let (objects, extensions) = match target.profile {
            Profile::It => (vec![CONTACT, DOMAIN], it_extensions(account)),
            Profile::Rfc => (vec![CONTACT, DOMAIN, HOST], vec![RGP, SECDNS]),
        };
        let offered = |offer: &[String], listed: &Option<Vec<String>>, known: &[&str]| {
            let is_wanted = |uri: &&String| {
                listed
                    .as_ref()
                    .map_or(known.contains(&uri.as_str()), |listed| listed.contains(uri))
            };
            offer.iter().filter(is_wanted).cloned().collect()
        };
        let has_english = greeting.languages.iter().any(|language| language == "en");
        let language = greeting
            .languages
            .first()
            .filter(|_| !has_english)
            .map_or("en", String::as_str);
        Self {
            id: vec![account.id.clone()],
            password: vec![account.password.clone()],
            new_password: Vec::new(),
            version: vec!["1.0".into()],
            lang: vec![language.into()],
            objects: offered(&greeting.objects, &target.services.objects, &objects),
            extensions: offered(
                &greeting.extensions,
                &target.services.extensions,
                &extensions,
            ),
        }
    }
}

fn it_extensions(account: &Registrar) -> Vec<&'static str> {
    let mut extensions = vec![EXTEPP, EXTCON, EXTDOM, RGP];
    if account.dnssec {
        extensions.extend([SECDNS, EXTSECDNS]);
    }
    if account.gov {
        extensions.extend([EXTGOVCON, EXTGOVDOM]);
    }
    extensions
}

impl Body for Hello {
    fn body(&self, xml: &mut Writer) {
        xml.element("hello", |_| ());
    }
}

impl Body for Login {
    fn body(&self, xml: &mut Writer) {
        xml.element("login", |xml| {
            xml.texts("clID", &self.id);
            for (name, passwords) in [("pw", &self.password), ("newPW", &self.new_password)] {
                for password in passwords {
                    xml.leaf(name, password.expose());
                }
            }
            xml.element_if_filled("options", |xml| {
                xml.texts("version", &self.version);
                xml.texts("lang", &self.lang);
            });
            xml.element_if_filled("svcs", |xml| {
                xml.texts("objURI", &self.objects);
                xml.element_if_filled("svcExtension", |xml| xml.texts("extURI", &self.extensions));
            });
        });
    }
}

impl Body for Logout {
    fn body(&self, xml: &mut Writer) {
        xml.element("logout", |_| ());
    }
}

impl Body for Poll {
    fn body(&self, xml: &mut Writer) {
        xml.element_with(
            "poll",
            &[("op", self.op.as_deref()), ("msgID", self.id.as_deref())],
            |_| (),
        );
    }
}
