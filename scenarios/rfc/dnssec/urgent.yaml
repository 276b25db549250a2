title: An urgent update is carried out, or refused as unimplemented or impossible
covers: [RFC 5910 5.2.5]
applies_if: ns.secDNS in greeting.extensions
vars: {kind: "{{ policy.dnssec.interfaces[0] }}", records: "{{ policy.samples[kind] }}"}
steps:
  - use: domain
  - title: An update that says it is not urgent is an ordinary one
    domain.update: {name: "{{ domain }}", dnssec: {urgent: false, add: {"{{ kind }}": "{{ records[0] }}"}}}
  - domain.update: {name: "{{ domain }}", dnssec: {urgent: true, add: {"{{ kind }}": "{{ records[1] }}"}}}
    capture: {code: "//epp:result/@code"}
    expect: {result: [1000, 2102, 2306]}
  - use: dnssec-holds
    with: {domain: "{{ domain }}", interface: "{{ kind }}", records: "{{ records[:2] if code == '1000' else records[:1] }}"}
    verifies: secdns/urgent
