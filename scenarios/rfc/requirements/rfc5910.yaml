version: 1
group: rfc5910
title: "RFC 5910: DNSSEC"
requirements:
  - id: secdns/interface
    text: "One of the DS and key interfaces is supported, and a response uses only one"
    section: RFC 5910 4
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/unsupported-interface
    text: An interface that is not supported is refused with 2306
    section: RFC 5910 4
    level: must
    applies_if: ns.secDNS in greeting.extensions and policy.dnssec.interfaces | length == 1
  - id: secdns/change-of-interface
    text: Removing all lets a domain change to the other supported interface
    section: RFC 5910 4
    level: must
    applies_if: ns.secDNS in greeting.extensions and policy.dnssec.interfaces | length == 2
  - id: secdns/syntax
    text: "DS records and keys have their four fields, each in its range"
    section: RFC 5910 4
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/ds-with-key
    text: A DS record that carries its key is kept or refused as a whole
    section: RFC 5910 4.1
    level: must
    applies_if: ns.secDNS in greeting.extensions and 'ds' in policy.dnssec.interfaces
  - id: secdns/info
    text: "Info returns a domain's DNSSEC data, and none for an unsigned domain"
    section: RFC 5910 5.1.2
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/create
    text: A create can carry DNSSEC data
    section: RFC 5910 5.2.1
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/max-sig-life
    text: "A maximum signature lifetime is kept, or refused with 2102 where it is not supported"
    section: RFC 5910 5.2.1
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/signature-life-applied
    text: The parent's signature over the DS records keeps to that lifetime
    section: RFC 5910 3.3
    level: should
    applies_if: ns.secDNS in greeting.extensions
    out_of_reach: The zone cannot be seen through EPP.
  - id: secdns/update-not-empty
    text: "An update must add, remove or change something"
    section: RFC 5910 5.2.5
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/add
    text: An update adds to the existing data
    section: RFC 5910 5.2.5
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/remove
    text: An update removes the records or keys that it names
    section: RFC 5910 5.2.5
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/remove-exact
    text: A record or key is identified by all four of its fields
    section: RFC 5910 5.2.5
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/remove-all
    text: "all removes everything when true, and nothing when false"
    section: RFC 5910 5.2.5
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/remove-before-add
    text: Removal comes before addition
    section: RFC 5910 5.2.5
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/urgent
    text: "An urgent update is carried out, or refused with 2102 or 2306"
    section: RFC 5910 5.2.5
    level: must
    applies_if: ns.secDNS in greeting.extensions
  - id: secdns/sponsor-only
    text: Only the sponsor changes DNSSEC data
    section: RFC 5910 9
    level: must
    applies_if: ns.secDNS in greeting.extensions
