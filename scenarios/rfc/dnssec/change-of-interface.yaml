title: A domain uses one interface at a time, and changes it by removing all
covers: [RFC 5910 4]
applies_if: ns.secDNS in greeting.extensions and policy.dnssec.interfaces | length == 2
vars: {ds: "{{ policy.samples.ds[0] }}", key: "{{ policy.samples.key[0] }}"}
steps:
  - use: domain
    with: {fields: {dnssec: {ds: "{{ ds }}"}}}
  - domain.update: {name: "{{ domain }}", dnssec: {add: {key: "{{ key }}"}}}
    expect: {result: [2306, 1000]}
  - domain.info: {name: "{{ domain }}"}
    verifies: secdns/interface
    expect:
      xpath:
        "//secDNS:infData/secDNS:dsData/secDNS:keyTag": {includes: ["{{ ds.key_tag }}"], optional: "{{ not policy.dnssec.shown }}"}
        "//secDNS:infData/secDNS:keyData": {exists: false}
  - domain.update: {name: "{{ domain }}", dnssec: {rem: {all: true}, add: {key: "{{ key }}"}}}
  - use: dnssec-holds
    with: {domain: "{{ domain }}", interface: key, records: "{{ [key] }}"}
    verifies: secdns/change-of-interface
