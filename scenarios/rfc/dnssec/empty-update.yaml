title: A DNSSEC update must add, remove or change something
covers: [RFC 5910 5.2.5]
applies_if: ns.secDNS in greeting.extensions
steps:
  - use: domain
  - domain.update: {name: "{{ domain }}", dnssec: {}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    verifies: secdns/update-not-empty
    expect: {result: [2003, 2001, 2306, 2308]}
    cases: [{title: nothing at all}, {title: an empty add, with: {dnssec: {add: {}}}}]
