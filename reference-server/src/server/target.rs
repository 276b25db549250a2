//! Describes a running server to its clients.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use eppspec_protocol::{
    Target,
    control::action::DnsVerdict,
    target::{Control, Endpoint, Pem, Registrar, Scheme},
    tls,
    yaml::Node,
};
use serde_json::{Value, json};

use super::{Error, Options, listeners::Addresses, service::Service};
use crate::registry::HostModel;

pub(super) fn describe(service: &Service, addresses: &Addresses) -> Result<Target, Error> {
    let options = &service.options;
    let (scheme, policy) = (options.scheme(), service.keeper().registry().policy.clone());
    let at = |scheme, socket| reachable(options, scheme, socket);
    let nodes = Vec::from_iter(addresses.nodes.iter().map(|node| at(scheme, *node)));
    let mut target = Target::new(options.profile, nodes[0].clone());
    if nodes.len() > 1 {
        target.nodes = nodes;
    }
    if let Some(side) = &addresses.side {
        target.drop_url = Some(at(scheme, side.drops[0]));
        if side.drops.len() > 1 {
            target.drop_nodes = side.drops.iter().map(|node| at(scheme, *node)).collect();
        }
        target.drop_list_url = Some(at(Scheme::Http, side.drop_lists));
        target.whois = Some(at(scheme, side.whois).address().clone());
        target.das = Some(at(scheme, side.das).address().clone());
    }
    target.zone = Some(policy.zone.clone());
    target.tls.ca = service
        .authority
        .as_ref()
        .map(|authority| {
            let own = options
                .identity
                .as_ref()
                .map(|(cert, _)| tls::certificates_in(cert));
            own.unwrap_or_else(|| Ok(authority.root.cert.clone()))
                .map(Pem::from)
        })
        .transpose()?;
    target.registrars = registrars(service)?;
    target.control = Some(Control::http(
        at(Scheme::Http, addresses.control),
        service.token.as_str(),
    ));
    target.allow_writes = !target.url.address().is_loopback();
    target.limits.lifted = options.no_limits;
    target.namespaces = options.namespaces.iter().cloned().collect();
    target.policy = Some(Node::from(&self::policy(service)));
    if let Some(describe) = &options.describe {
        describe(&mut target);
    }
    Ok(target)
}

/// By the server's first name, or else by an address that it listens on.
fn reachable(options: &Options, scheme: Scheme, mut socket: SocketAddr) -> Endpoint {
    match socket.ip() {
        ip if !ip.is_unspecified() => {}
        IpAddr::V4(_) => socket.set_ip(Ipv4Addr::LOCALHOST.into()),
        IpAddr::V6(_) => socket.set_ip(Ipv6Addr::LOCALHOST.into()),
    }
    let named = options
        .names
        .first()
        .and_then(|name| match name.parse::<IpAddr>() {
            Ok(ip) => Some(Endpoint::new(scheme, (ip, socket.port()).into())),
            Err(_) => format!("{scheme}://{name}:{}", socket.port()).parse().ok(),
        });
    named.unwrap_or_else(|| Endpoint::new(scheme, socket))
}

fn registrars(service: &Service) -> Result<Vec<Registrar>, Error> {
    let authority = service
        .authority
        .as_ref()
        .filter(|_| service.options.requires_certificate());
    let mut registrars = Vec::new();
    for account in service.options.all_accounts() {
        let mut registrar = Registrar::new(account.id, account.password);
        [registrar.dnssec, registrar.edu, registrar.gov] =
            [account.dnssec, account.edu, account.gov].map(Option::unwrap_or_default);
        if let Some(authority) = authority {
            let credentials = authority.default_client(&registrar.id)?;
            (registrar.cert, registrar.key) =
                (Some(credentials.cert.into()), Some(credentials.key.into()));
        }
        registrars.push(registrar);
    }
    Ok(registrars)
}

/// What a client cannot learn from the specification or the greeting.
fn policy(service: &Service) -> Value {
    let options = &service.options;
    let policy = service.keeper().registry().policy.clone();
    if options.dialect().states_prices_only {
        let passes = options.real_dns.is_none() && options.dns_verdict == DnsVerdict::Pass;
        let passing: &[&str] = if passes {
            &["ns1.example.com", "ns2.example.com"]
        } else {
            &[]
        };
        return json!({"passing_nameservers": passing, "prices": {
            "create": policy.price_create,
            "renew": policy.price_renew,
            "transfer": policy.price_transfer,
            "restore": policy.price_restore,
        }});
    }
    let setting = |name: &str| {
        let found = (policy.settings.iter()).find(|(setting, _)| setting.name == name);
        found.map_or("", |(_, value)| value.as_str())
    };
    let is_on = |name| setting(name) == "true";
    json!({
        "icann": true,
        "host_model": if options.host_model == HostModel::Objects { "objects" } else { "attributes" },
        "client_certificates": options.client_certificates().to_string(),
        "auth_info_shown": !is_on("secure_auth_info"),
        "auth_info_sent_empty": is_on("secure_auth_info") && is_on("empty_auth_info_at_create"),
        "login": {"max_failures": policy.max_failed_logins, "enforces_services": true, "password_lifetime": "180d", "reports_failures": 3},
        "switches": [
            "launch_phase", "launch_trademark_check", "secure_auth_info", "unhandled_namespaces", "announces_changes",
            "idn_only", "idn_variants", "strong_auth_info",
        ],
        "fees": {"currency": "USD", "balance": true, "credit_limit": true},
        "launch": {"applications": is_on("launch_applications"), "inline_marks": true},
        "idn": {"only": is_on("idn_only"), "variants": setting("idn_variants"), "tables": [
            {"tag": "de", "letters": "äöüß", "variants": [["ß", "ss"]], "outside": "ñ"},
            {"tag": "es", "letters": "áéíñóúü", "outside": "ß"},
        ]},
        "dnssec": {"interfaces": ["ds", "key"]},
    })
}
