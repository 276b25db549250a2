title: A digest is the same in upper and in lower case
covers: [RFC 5910 4.1, RFC 5910 5.2.5]
applies_if: ns.secDNS in greeting.extensions and 'ds' in policy.dnssec.interfaces
vars: {ds: "{{ policy.samples.ds }}"}
steps:
  - use: domain
    with: {fields: {dnssec: {ds: [{like: "{{ ds[0] }}", digest: "{{ ds[0].digest | upper }}"}, "{{ ds[1] }}"]}}}
  - domain.update: {name: "{{ domain }}", dnssec: {rem: {ds: {like: "{{ ds[0] }}", digest: "{{ ds[0].digest | lower }}"}}}}
  - use: dnssec-holds
    with: {domain: "{{ domain }}", interface: ds, records: "{{ ds[1:2] }}"}
    verifies: secdns/remove
