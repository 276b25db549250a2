title: DS records and keys cannot stand side by side in a command
covers: [RFC 5910 4, RFC 5910 5.2.1, RFC 5910 5.2.5]
applies_if: ns.secDNS in greeting.extensions
vars:
  fresh: "{{ new_domain() }}"
  both: {ds: "{{ policy.samples.ds[0] }}", key: "{{ policy.samples.key[0] }}"}
steps:
  - use: domain
  - domain.create: {like: "{{ domain_data }}", name: "{{ fresh }}", dnssec: "{{ both }}"}
    unchanged: {domain.check: {name: "{{ fresh }}"}}
    verifies: secdns/interface
    expect: {result: [20xx, 2102, 2306, 2308]}
  - domain.update: {name: "{{ domain }}", dnssec: {add: "{{ both }}"}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    verifies: secdns/interface
    expect: {result: [20xx, 2102, 2306, 2308]}
