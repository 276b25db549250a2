title: Only the sponsor changes a domain's DNSSEC data
covers: [RFC 5910 9]
applies_if: ns.secDNS in greeting.extensions
sessions: [sponsor, other]
vars: {kind: "{{ policy.dnssec.interfaces[0] }}", records: "{{ policy.samples[kind] }}"}
steps:
  - use: domain
    with: {fields: {dnssec: {"{{ kind }}": "{{ records[0] }}"}}}
  - as: other
    domain.update: {name: "{{ domain }}"}
    unchanged: {as: sponsor, domain.info: {name: "{{ domain }}"}}
    verifies: secdns/sponsor-only
    expect: {result: 2201}
    cases:
      - with: {dnssec: {add: {"{{ kind }}": "{{ records[1] }}"}}}
      - with: {dnssec: {rem: {all: true}}}
